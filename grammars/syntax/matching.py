"""Many word patterns matched at once, since each new kind of word meets every pattern of every rule."""

from collections.abc import Sequence

from wazn.grammars.memo import Memo
from wazn.grammars.syntax.formalism import Condition, Facts, WordPattern

_NONE: frozenset[str] = frozenset()
_REMEMBERED = 20_000


class Patterns:
    """Each alternative has a bit: the first ones of all patterns in a row, then the second ones, etc."""

    def __init__(self, patterns: Sequence[WordPattern], ignored: str = "") -> None:
        """Conditions on the `ignored` feature count as met."""
        self._width = len(patterns)
        self._alternatives = 0
        self._conditions: dict[str, dict[Condition, int]] = {}
        for at, pattern in enumerate(patterns):
            for row, conditions in enumerate(pattern.alternatives):
                bit = 1 << row * self._width + at
                self._alternatives |= bit
                for one in conditions:
                    asking = self._conditions.setdefault(one.feature, {})
                    asking[one] = asking.get(one, 0) | bit
        self._conditions.pop(ignored, None)
        self._failing: Memo[tuple[str, frozenset[str]], int] = Memo(self._failed_by, _REMEMBERED)

    def _failed_by(self, fact: tuple[str, frozenset[str]]) -> int:
        failed = 0
        for (_, values, wanted), bits in self._conditions[fact[0]].items():
            if values.isdisjoint(fact[1]) == wanted:
                failed |= bits
        return failed

    def fitted(self, facts: Facts) -> int:
        """A bit for each pattern that the word fits."""
        met = self._alternatives
        for feature in self._conditions:
            met &= ~self._failing[feature, facts.get(feature, _NONE)]
        found = 0
        while met:
            found, met = found | met, met >> self._width
        return found & (1 << self._width) - 1


def places_of(bits: int) -> list[int]:
    """Those of the bits that are set, lowest first."""
    places = []
    while bits:
        lowest = bits & -bits
        places.append(lowest.bit_length() - 1)
        bits ^= lowest
    return places
