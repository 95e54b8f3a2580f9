"""What a document is checked with: the command's options, then its wazn.toml, then the defaults."""

import io
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import msgspec
from platformdirs import user_config_path

from wazn.grammars.decoding import TextStream
from wazn.grammars.faults import InputError
from wazn.grammars.script import Script
from wazn.sentences.checking import Check
from wazn.service.settings import Settings
from wazn.text.escaping import can_encode
from wazn.text.passages import LINE_END
from wazn.text.project import Options, project_of
from wazn.text.saving import save


@dataclass(frozen=True)
class Setup:
    """`word_list` is where "add to my words" writes."""

    settings: Settings
    check: Check
    wrapped: bool
    word_list: Path
    is_skipped: bool


def setup_for(path: Path, settings: Settings, given: Mapping[str, Any]) -> Setup:
    """`given` has the options that the command line stated, by their names in wazn.toml."""
    project = project_of(path)
    options = project.options if project else Options()
    if project:
        options = msgspec.structs.replace(options, grammar=project.grammar, costs=project.costs)
    options = msgspec.structs.replace(options, **given)
    grammar = options.grammar or settings.grammar
    lists = project.checked_words() if project else ()
    own = user_config_path("wazn") / f"{Path(grammar).name}-words.txt"
    named = [settings.words, *lists, own]
    word_list = next(
        one for one in named if isinstance(one, Path) and one.suffix.lower() not in (".yaml", ".yml")
    )
    # A diagnostic's reason is that of its first suggestion, so one is always needed.
    n = max(1, Check.n if options.n is None else options.n)
    return Setup(
        replace(settings, grammar=grammar, costs=options.costs, lists=(*lists, *[own] * own.is_file())),
        Check(n, options.marks, context=options.context, style=options.style, lang=options.lang or "en"),
        options.wrapped,
        word_list,
        project is not None and project.skips(path),
    )


def add_word(path: Path, word: str, script: Script) -> None:
    """On a line of its own, in the list's encoding and with its line ends."""
    script.read(word)
    data = path.read_bytes() if path.exists() else b""
    stream = TextStream(io.BytesIO(data), str(path), None, script.encodings)
    text = "".join(stream)
    if word in LINE_END.split(text):
        return
    end = next(iter(LINE_END.findall(text)), "\n")
    addition = (end if text and text[-1] not in "\r\n" else "") + word + end
    if not can_encode(addition, stream.codec):
        raise InputError(f"{word} cannot be written in the encoding of {path}, {stream.codec}")
    path.parent.mkdir(parents=True, exist_ok=True)
    save(path, data + addition.encode(stream.codec))
