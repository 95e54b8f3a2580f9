"""Roots of one shape inflect alike, so the grammar is asked about one stand-in for each shape."""

from functools import cache

from msgspec import Struct

from wazn.lexicons.sources.arabic.facts import LETTERS


class StandIn(Struct, frozen=True):
    root: str
    _to_real: dict[int, int]

    def real(self, form: str) -> str:
        """A form of the stand-in, with the real root's letters."""
        return form.translate(self._to_real)


@cache
def stand_in(root: str, before_infix: bool = False) -> StandIn:
    kept = LETTERS.changing + (root[0] if before_infix and root[0] in LETTERS.dentals else "")
    shape = "".join(letter if letter in kept else LETTERS.plain[root.index(letter)] for letter in root)
    return StandIn(shape, str.maketrans(shape, root))
