"""The language of each grammar on offer, for clients that name a language and not a grammar."""

import json
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from wazn.grammars.faults import InputError

_EXAMPLES = Path(__file__).with_name("static") / "texts" / "examples.json"


@dataclass(frozen=True)
class Language:
    name: str
    code: str
    longCode: str


class Languages:
    """The default grammar, which comes first, and the others that are not transliterations.

    A grammar of the user's own has its name as its code.
    """

    def __init__(self, grammars: Sequence[str]) -> None:
        examples = json.loads(_EXAMPLES.read_text(encoding="utf-8"))
        self.of: dict[str, Language] = {}
        # With each of its locales too, as LibreOffice asks only about those that are listed.
        self.listed: list[tuple[str, Language]] = []
        self._scripts: dict[str, str] = {}
        for name in grammars:
            own = examples.get(name, {"language": name, "text": ""})
            tag = own["language"]
            if not self.of or "-" not in tag:
                tags = [tag, *own.get("locales", "").split()]
                languages = [Language(name.capitalize(), one.partition("-")[0], one) for one in tags]
                self.of[name] = languages[0]
                self.listed += [(name, language) for language in languages]
                self._scripts[name] = _script_of(own["text"][:1] or " ")

    def grammar_for(self, code: str, text: str) -> str:
        """A region, as in ar-EG, makes no difference. `auto` goes by the text's script."""
        if code == "auto":
            letters = Counter(_script_of(letter) for letter in text if letter.isalpha())
            default = next(iter(self.of))
            is_known = self._scripts[default] != _script_of(" ")
            return max(self.of, key=lambda name: letters[self._scripts[name]]) if is_known else default
        by_code = {language.longCode.lower(): name for name, language in self.listed}
        if name := by_code.get(code.lower()) or by_code.get(code.lower().partition("-")[0]):
            return name
        known = ", ".join(language.longCode for language in self.of.values())
        raise InputError(
            f"{code!r} is not a language code known to this server: give auto, or one of {known}"
        )


def _script_of(letter: str) -> str:
    return unicodedata.name(letter, "?").split()[0]
