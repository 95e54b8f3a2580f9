"""The candidate filter for corrections: the skeletons that lie within the error budget of a typed one.

It ignores marks, partition contexts and features, so its costs and rarities are lower bounds. It names
no correction: the solver decides which morphemes fit, and by which errors.

A word's skeleton is one from each of three tries in turn. Each trie is walked once from each place
that the one before can reach, and the pieces are then joined.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, islice
from operator import attrgetter
from typing import Final, NamedTuple

from mypy_extensions import mypyc_attr

from wazn.lexicons.tries import ALL_KINDS, ENDING, KIND_BITS, RARITY_STEPS, Trie

MAX_STEPS = 400_000
# In a trie of affixes, it is quick to see that no skeleton ends as the typed one does.
_SMALL_TRIE: Final = 2_000
# With fewer at a place, trying each is quicker than asking the trie which would fit.
_MANY_CHANGES: Final = 8
_MANY_REPLACEMENTS = 8
_NEVER: Final = 10**12
_NO_SYMBOLS: Final[list[str]] = []


class Change(NamedTuple):
    """What an error rule does to a skeleton at one place, with the least that it can cost and count."""

    cost: int
    errors: int
    length: int
    replacement: str


# By prefix: each symbol, or none, between it and some ending.
_Gaps = dict[str, list[str]]


@mypyc_attr(acyclic=True)
class _Move:
    """A change, with its replacement's first symbol apart."""

    __slots__ = ("cost", "errors", "first", "length", "more")

    def __init__(self, change: Change) -> None:
        self.cost = change.cost
        self.errors = change.errors
        self.length = change.length
        self.first = change.replacement[:1]
        self.more = change.replacement[1:]


_move = lru_cache(4_000)(_Move)


@mypyc_attr(acyclic=True)
class _ShortChanges:
    """Those that put one symbol, or none, in place of `length` symbols. `costs` has the cheapest first."""

    def __init__(self, length: int, costs: dict[str, int]) -> None:
        self.length = length
        self.costs = costs
        self.least = min(costs.values())
        # The cost from which they are many.
        self.many = next(islice(costs.values(), _MANY_REPLACEMENTS, None), _NEVER)


class Changes:
    """Those that start at one place, cheapest first."""

    def __init__(self, changes: Sequence[Change]) -> None:
        least: dict[tuple[int, int, str], Change] = {}
        for change in sorted(changes):
            least.setdefault(change[1:], change)
        self.all = list(least.values())
        self.least = self.all[0].cost if self.all else _NEVER
        self.uncounted = any(change.errors == 0 for change in self.all)
        self.moves: list[_Move] = list(map(_move, self.all))
        self.long_moves = [move for move in self.moves if move.more]
        by_length: dict[int, dict[str, int]] = {}
        for change in self.all:
            if len(change.replacement) <= 1:
                by_length.setdefault(change.length, {}).setdefault(change.replacement, change.cost)
        self.short = [_ShortChanges(length, costs) for length, costs in by_length.items()]


@mypyc_attr(acyclic=True)
class _Piece:
    """One of a trie's skeletons, with what it costs there and its value in `Trie.ends`."""

    __slots__ = ("cost", "end", "onward", "skeleton")

    def __init__(self, skeleton: str, cost: int, end: int, onward: "_Junction") -> None:
        self.skeleton = skeleton
        self.cost = cost
        self.end = end
        self.onward = onward


@mypyc_attr(acyclic=True)
class _Junction:
    """Where a trie starts: a typed place, the symbols still owed by a change, and the errors left."""

    __slots__ = ("at", "errors", "least", "owed", "pieces")

    def __init__(self, at: int, owed: str, errors: int) -> None:
        self.at = at
        self.owed = owed
        self.errors = errors
        # The least that reaching it costs.
        self.least = _NEVER
        self.pieces: list[_Piece] = []


@mypyc_attr(acyclic=True)
class _Exit:
    """The typed symbols up to a place from which the later tries can go on with no change.

    If they are many, `gaps` has what a change may put before them.
    """

    __slots__ = ("gaps", "onward", "rest")

    def __init__(self, rest: str, gaps: _Gaps | None, onward: _Junction) -> None:
        self.rest = rest
        self.gaps = gaps
        self.onward = onward


class _Leg:
    """One trie in one search."""

    def __init__(self, trie: Trie, places: int, is_last: bool) -> None:
        self.trie = trie
        self.is_last = is_last
        # From each typed place.
        self.exits: list[list[_Exit]] = [[] for _ in range(places)]
        self.junctions: dict[tuple[int, str, int], _Junction] = {}

    def junction(self, at: int, owed: str, errors: int) -> _Junction:
        """After this trie."""
        if (known := self.junctions.get((at, owed, errors))) is None:
            known = self.junctions[at, owed, errors] = _Junction(at, owed, errors)
        return known


class Neighbourhood:
    def __init__(self, typed: str, changes: Sequence[Changes], budget: int, max_errors: int) -> None:
        self._typed = typed
        self._changes = changes
        self._budget = budget
        self._max_errors = max_errors
        self._steps_left = MAX_STEPS
        self._has_many_changes = any(len(some.all) >= _MANY_CHANGES for some in changes)
        # Past this place, a walk that has used up its errors can only follow the typed skeleton.
        self._last_uncounted = max((at for at, some in enumerate(changes) if some.uncounted), default=-1)
        # The cheapest change at each place or after it.
        self._least_from = list(accumulate([some.least for some in reversed(changes)], min))[::-1]

    @property
    def steps(self) -> int:
        return MAX_STEPS - self._steps_left

    @property
    def complete(self) -> bool:
        return self._steps_left > 0

    def skeletons(self, tries: Sequence[Trie]) -> dict[str, tuple[int, float]]:
        """Each with the least that it can cost, and the least rarity that a reading of it can have."""
        origin = _Junction(0, "", self._max_errors)
        origin.least = 0
        starts = [origin]
        for leg in self._legs(tries):
            reached: list[_Junction] = []
            for start in starts:
                self._walk(leg, start)
                for piece in start.pieces:
                    onward = piece.onward
                    if onward.least == _NEVER:
                        reached.append(onward)
                    onward.least = min(onward.least, start.least + piece.cost)
                start.pieces.sort(key=attrgetter("cost"))
            starts = reached
        return self._joined(origin)

    def _legs(self, tries: Sequence[Trie]) -> list[_Leg]:
        typed, places = self._typed, len(self._typed) + 1
        legs: list[_Leg] = []
        ends = [len(typed)]
        for trie in reversed(tries):
            leg = _Leg(trie, places, is_last=not legs)
            for end in ends:
                for at in range(end + 1):
                    rest = typed[at:end]
                    gaps = trie.gaps_before(rest) if len(rest) >= ENDING and self._has_many_changes else None
                    if gaps != {} and (len(trie.ends) > _SMALL_TRIE or rest in trie.endings):
                        leg.exits[at].append(_Exit(rest, gaps, leg.junction(end, "", 0)))
            ends = [at for at in range(places) if any(one.rest in trie.ends for one in leg.exits[at])]
            legs.append(leg)
        return legs[::-1]

    def _joined(self, origin: _Junction) -> dict[str, tuple[int, float]]:
        found: dict[str, tuple[int, float]] = {}
        budget, words = self._budget, 0
        for before in origin.pieces:
            for stem in before.onward.pieces:
                if (spent := before.cost + stem.cost) > budget:
                    break
                if not (kinds := before.end & stem.end & ALL_KINDS):
                    continue
                steps = (before.end >> KIND_BITS) + (stem.end >> KIND_BITS)
                for after in stem.onward.pieces:
                    if (cost := spent + after.cost) > budget:
                        break
                    if kinds & after.end:
                        words += 1
                        skeleton = f"{before.skeleton}{stem.skeleton}{after.skeleton}"
                        rarity = (steps + (after.end >> KIND_BITS)) / RARITY_STEPS
                        if (known := found.get(skeleton)) is None:
                            found[skeleton] = cost, rarity
                        elif cost < known[0] or rarity < known[1]:
                            found[skeleton] = min(cost, known[0]), min(rarity, known[1])
            if words > MAX_STEPS:
                self._steps_left = 0
                break
        return found

    def _walk(self, leg: _Leg, start: _Junction) -> None:
        """Find the trie's skeletons that can stand at `start`.

        Most of the search is for a word's last change, after which the typed symbols up to an exit must
        end a skeleton. That is looked up. Only a change that leaves room for another is walked on from.
        """
        typed, length, budget = self._typed, len(self._typed), self._budget - start.least
        followers_of, ends, found = leg.trie.followers, leg.trie.ends, start.pieces
        changes_at, least_from, last_uncounted = self._changes, self._least_from, self._last_uncounted
        # With two changes at most, a state is seldom met twice, and it is quicker not to ask.
        may_repeat = start.errors > 2 or start.at <= last_uncounted
        cheapest: dict[tuple[str, str, int, int], int] = {}
        stack = [("", start.owed, start.at, start.errors, 0)]
        while stack and self._steps_left > 0:
            self._steps_left -= 1
            key, owed, at, errors, cost = stack.pop()
            most = budget - cost
            while True:
                followers = followers_of.get(key, "")
                if not (leg.is_last and (owed or at < length)) and (end := ends.get(key)) is not None:
                    found.append(_Piece(key, cost, end, leg.junction(at, owed, errors)))
                if owed:
                    symbol, owed = owed[0], owed[1:]
                else:
                    here = changes_at[at]
                    if here.least <= most and (errors or here.uncounted):
                        # A short change that costs more than `room` is the last.
                        room = most if at <= last_uncounted else most - least_from[at] if errors > 1 else -1
                        if room < most:
                            for short in here.short:
                                if short.least > most:
                                    break
                                for one in leg.exits[at + short.length]:
                                    _finish(found, ends, key, followers, short, one, cost, room, most)
                        for move in here.moves if here.least <= room else here.long_moves:
                            if move.cost > most:
                                break
                            if (
                                (move.cost <= room or move.more)
                                and move.first in followers
                                and move.errors <= errors
                            ):
                                longer, after, left = key + move.first, at + move.length, errors - move.errors
                                if may_repeat:
                                    state = longer, move.more, after, left
                                    if cost + move.cost >= cheapest.get(state, _NEVER):
                                        continue
                                    cheapest[state] = cost + move.cost
                                stack.append((longer, move.more, after, left, cost + move.cost))
                    if at == length:
                        break
                    symbol = typed[at]
                    at += 1
                if symbol not in followers:
                    break
                key += symbol


def _finish(
    found: list[_Piece],
    ends: dict[str, int],
    key: str,
    followers: str,
    short: _ShortChanges,
    way_out: _Exit,
    cost: int,
    above: int,
    most: int,
) -> None:
    """Add the skeletons that one more change makes of a prefix, at a price between `above` and `most`."""
    costs, rest = short.costs, way_out.rest
    if way_out.gaps is not None:
        for symbol in way_out.gaps.get(key, _NO_SYMBOLS):
            if above < (price := costs.get(symbol, _NEVER)) <= most:
                whole = f"{key}{symbol}{rest}"
                found.append(_Piece(whole, cost + price, ends[whole], way_out.onward))
    elif most < short.many:
        for symbol, price in costs.items():
            if price > most:
                break
            if price > above and symbol in followers and (end := ends.get(whole := f"{key}{symbol}{rest}")):
                found.append(_Piece(whole, cost + price, end, way_out.onward))
    else:
        for symbol in ["", *followers]:
            if above < (price := costs.get(symbol, _NEVER)) <= most and (
                end := ends.get(whole := f"{key}{symbol}{rest}")
            ):
                found.append(_Piece(whole, cost + price, end, way_out.onward))
