"""Personal word lists."""

import re
import warnings
from collections.abc import Callable
from pathlib import Path

from wazn.grammars.decoding import read_text
from wazn.grammars.faults import InputError
from wazn.grammars.script import Script
from wazn.text.characters import Characters
from wazn.text.passages import cut
from wazn.text.tokens import Tokeniser

_SHOWN = 70


def read_words(path: Path, script: Script, warn: Callable[[str], None] = warnings.warn) -> list[str]:
    """The words of the script that a file holds, found as `check` finds them. `#` starts a comment.

    So a name of two words adds both, and a list may be shared with a checker of another language.
    """
    tokeniser = Tokeniser(Characters.of(script))
    text = re.sub(r"#[^\r\n]*", "", read_text(path, legacy=script.encodings))
    words: dict[str, None] = {}
    found = False
    for passages in cut(str(path), [text]):
        for passage in passages:
            for word in tokeniser.words(passage):
                try:
                    script.read(word.text)
                except InputError as error:
                    warn(f"{path}:{passage.line}: {word.text[:_SHOWN]} is passed over: {error}")
                else:
                    words[word.text] = None
                found = True
    if text.strip() and not found:
        raise InputError(f"{path} has no word in this grammar's script")
    return list(words)
