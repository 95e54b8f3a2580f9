"""The corrections of one word found so far: their scores, their order, and the score to beat."""

from collections.abc import Callable, Iterator
from operator import attrgetter

from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import COST_UNIT, Profile, in_units
from wazn.solver.correct.corrections import Correction, host_of
from wazn.solver.readings import Reading

UNLIMITED = 10**9
# A clitic may really be missing, and `fix` must see the true runner-up.
_FREE_WITH_ONE_HOST = 2


class Shortlist:
    """`wanted` is how many are needed, or None for all. `allows` judges a reading's rarity at a cost."""

    def __init__(
        self,
        grammar: Grammar,
        profile: Profile,
        typed: str,
        wanted: int | None,
        allows: Callable[[float, int], bool],
    ) -> None:
        self._grammar, self._script = grammar, grammar.script
        self._profile = profile
        self._typed = typed
        self._wanted = wanted
        self._found: dict[str, Correction] = {}
        self._repeat_cost = in_units(profile.repeat_cost or 0)
        self._hosts: dict[str, str] = {}
        self._allows = allows
        # The score of the last correction wanted, once there are that many.
        self.cutoff = UNLIMITED

    def __contains__(self, symbols: str) -> bool:
        return symbols in self._found

    def weight(self, word_rarity: float, reading_rarity: float) -> int:
        """What rarity adds to a score."""
        profile = self._profile
        weight = round(profile.word_weight * word_rarity * COST_UNIT)
        return (
            weight + round(profile.reading_weight * reading_rarity * COST_UNIT)
            if reading_rarity > 0
            else weight
        )

    def offer(self, new: Correction) -> None:
        """Of two ways to the same word, the cheaper is kept."""
        if new.symbols == self._typed or not self._allows(new.reading_rarity, new.cost):
            return
        old = self._found.get(new.symbols)
        if old is not None:
            new, other = sorted((old, new), key=lambda one: (one.cost, one.precedence))
            if other.cost == new.cost:
                new.readings += other.readings
                new.reading_rarity = min(new.reading_rarity, other.reading_rarity)
        new.score = new.cost + self.weight(new.word_rarity, new.reading_rarity)
        self._found[new.symbols] = new
        if self._repeat_cost and (self._wanted or UNLIMITED) > _FREE_WITH_ONE_HOST:
            self._hosts[new.symbols] = self._host(new)
        if self._wanted is not None and len(self._found) >= self._wanted:
            by_score = sorted(self._found.values(), key=attrgetter("score"))
            self.cutoff = sorted(self._with_repeats(by_score))[self._wanted - 1]

    def _host(self, correction: Correction) -> str:
        if " " in correction.symbols:
            return correction.symbols
        return host_of(min(correction.readings, key=Reading.sort_key), self._grammar)

    def _with_repeats(self, ordered: list[Correction]) -> Iterator[int]:
        """Their scores, raised for each that is one word too many with the same host."""
        seen: dict[str, int] = {}
        for one in ordered:
            host = self._hosts.get(one.symbols, one.symbols)
            seen[host] = seen.get(host, 0) + 1
            yield one.score + self._repeat_cost * (seen[host] > _FREE_WITH_ONE_HOST)

    def best(self) -> list[Correction]:
        ordered = sorted(self._found.values(), key=self._order)
        for one, score in zip(ordered, list(self._with_repeats(ordered)), strict=True):
            one.score = score
        return sorted(ordered, key=attrgetter("score"))[: self._wanted]

    def _order(self, one: Correction) -> tuple[object, ...]:
        """At the same score: repairs, nearest first; then what keeps the typed marks; then the commoner.

        A shift is likelier to have gone on than to have stopped short.
        """
        lost_marks = max(self._marks(self._typed) - self._marks(one.symbols), 0)
        distance = UNLIMITED if one.distance is None else one.distance
        return (
            one.score,
            distance,
            lost_marks,
            one.word_rarity,
            one.reading_rarity,
            -one.restored,
            one.precedence,
            one.symbols,
        )

    def _marks(self, symbols: str) -> int:
        return len(symbols) - len(self._script.skeleton(symbols))
