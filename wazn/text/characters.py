"""What reading text needs to know of a grammar's script."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from wazn.grammars.specs import UntouchedSpec

if TYPE_CHECKING:
    from wazn.grammars.script import Script


@dataclass(frozen=True)
class Characters:
    # The characters of its letters and marks.
    written: str
    ignored: str
    encodings: tuple[str, ...]
    untouched: UntouchedSpec = field(default_factory=UntouchedSpec, hash=False)
    # Where in a word each hyphen or apostrophe may stand.
    punctuation: tuple[tuple[str, tuple[str, ...]], ...] = ()
    lone_letters: bool = False

    @classmethod
    def of(cls, script: Script) -> Characters:
        written = "".join(sorted(script.letter_characters | script.mark_characters))
        return cls(
            written,
            "".join(sorted(script.ignored)),
            tuple(script.encodings),
            punctuation=tuple((one, tuple(sorted(places))) for one, places in script.punctuation.items()),
            lone_letters=script.lone_letters,
        )
