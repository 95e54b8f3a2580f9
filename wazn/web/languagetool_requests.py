"""What a client of LanguageTool sends. The names are LanguageTool's."""

from dataclasses import dataclass
from typing import Literal

import msgspec
from pydantic import BaseModel, Field

from wazn.grammars.faults import InputError
from wazn.web.limits import MOST_CHARACTERS

STYLE_CATEGORY = "PUNCTUATION"


class _Part(msgspec.Struct):
    text: str | None = None
    markup: str | None = None
    interpretAs: str = ""


class _Data(msgspec.Struct):
    text: str | None = None
    annotation: list[_Part] | None = None


@dataclass(frozen=True)
class Prose:
    """A text without its markup. `spans` has each character's place in what was sent, in UTF-16 units."""

    plain: str
    spans: list[tuple[int, int]]


class CheckForm(BaseModel):
    """Any other field, such as `username`, is accepted and has no effect."""

    language: str = Field(description="A code of /v2/languages, with or without a region, or `auto`.")
    text: str | None = Field(None, description="Plain text. Give this or `data`.")
    data: str | None = Field(None, description="JSON with `text`, or an `annotation` of text and markup.")
    disabledRules: str = Field("", description="Rule ids, with commas between.")
    disabledCategories: str = Field("", description="Of TYPOS, GRAMMAR and PUNCTUATION.")
    enabledRules: str = ""
    enabledCategories: str = ""
    enabledOnly: bool = Field(False, description="Only the enabled rules and categories.")
    level: str = Field("default", description="`picky` checks punctuation too.")
    mode: Literal["all", "textLevelOnly", "allButTextLevelOnly", "batch"] = "all"
    motherTongue: str = Field("", description="`ar` or `en` is the language of the reasons.")

    @property
    def wants_style(self) -> bool:
        return self.level == "picky" or STYLE_CATEGORY in _ids(self.enabledCategories)

    @property
    def reasons_language(self) -> str | None:
        code = self.motherTongue.partition("-")[0]
        return code if code in ("ar", "en") else None

    def wants(self, rule: str, category: str) -> bool:
        if rule in _ids(self.enabledRules):
            return True
        if rule in _ids(self.disabledRules) or category in _ids(self.disabledCategories):
            return False
        return not self.enabledOnly or category in _ids(self.enabledCategories)

    def prose(self) -> Prose:
        if self.enabledOnly and not (self.enabledRules or self.enabledCategories):
            raise InputError("enabledOnly needs enabledRules or enabledCategories")
        parts = self._parts()
        plain = "".join(part.interpretAs if part.text is None else part.text for part in parts)
        if len(plain) > MOST_CHARACTERS:
            raise InputError(f"the text is too long: send at most {MOST_CHARACTERS:,} characters at a time")
        spans, at = [], 0
        for part in parts:
            for character in part.text or "":
                spans.append((at, at := at + units(character)))
            if part.markup is not None:
                spans += [(at, at := at + units(part.markup))] * len(part.interpretAs)
        # It would be dropped as a byte order mark, and every offset would be one short.
        return Prose(f" {plain[1:]}" if plain.startswith("\ufeff") else plain, spans)

    def _parts(self) -> list[_Part]:
        if (self.text is None) == (self.data is None):
            raise InputError("give one of 'text' and 'data'")
        try:
            data = _Data(self.text) if self.data is None else msgspec.json.decode(self.data, type=_Data)
        except msgspec.DecodeError as error:
            raise InputError(f"data: {error}") from None
        if (data.text is None) == (data.annotation is None):
            raise InputError("data: give one of 'text' and 'annotation'")
        parts = [_Part(data.text)] if data.annotation is None else data.annotation
        if any((part.text is None) == (part.markup is None) for part in parts):
            raise InputError("data: each part of the annotation has one of 'text' and 'markup'")
        return parts


def units(text: str) -> int:
    """Its length as Java and JavaScript count."""
    return len(text.encode("utf-16-le")) // 2


def _ids(field: str) -> set[str]:
    return {one.strip() for one in field.split(",")}
