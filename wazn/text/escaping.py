"""How a format writes the characters that it cannot hold as they are."""

import re
from collections.abc import Mapping
from typing import NamedTuple

_NUMBERED = re.compile(r"(\\u|&(?:amp;)?#[xX]|&(?:amp;)?#)([0-9a-fA-F]{3,6})")


class Escaping(NamedTuple):
    special: Mapping[str, str] = {}
    # What comes before a character's number, if the format can give one by number.
    numbered: str = ""

    def written(self, text: str, models: tuple[str, ...], codec: str) -> str:
        """`text` in the file. It is given by number if the first of its `models` that is ASCII does so."""
        like = next((found for one in models if one.isascii() and (found := _NUMBERED.findall(one))), [])
        prefix = like[0][0] if like else self.numbered
        upper = any(digits.isupper() for _, digits in like)
        return "".join(
            _by_number(one, prefix, upper)
            if prefix and not can_encode(one, "ascii" if like else codec)
            else self.special.get(one, one)
            for one in text
        )


def can_encode(text: str, codec: str) -> bool:
    try:
        text.encode(codec)
    except UnicodeEncodeError:
        return False
    return True


def _by_number(character: str, prefix: str, upper: bool) -> str:
    hexadecimal = "X" if upper else "x"
    if prefix != "\\u":
        return f"{prefix}{ord(character):{'d' if prefix.endswith('#') else hexadecimal}};"
    units = character.encode("utf-16-be")
    return "".join(
        f"\\u{int.from_bytes(units[at : at + 2]):04{hexadecimal}}" for at in range(0, len(units), 2)
    )


_CONTROLS = {"\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"}
_XML = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
PLAIN = Escaping()
MARKDOWN = Escaping({one: f"\\{one}" for one in "\\`*_[]<|"})
HTML = Escaping(_XML, "&#")
PO = Escaping(_CONTROLS | {'"': '\\"'})
JSON = Escaping(PO.special, "\\u")
PROPERTIES = Escaping(_CONTROLS, "\\u")
ANDROID = Escaping({**PO.special, **_XML, "'": "\\'"}, "\\u")
