"""The candidate filter for corrections: the skeletons that lie within the error budget of a typed one.

It ignores marks, partition contexts and features, so its costs and rarities are lower bounds. It names
no correction: the solver decides which morphemes fit, and by which errors.

A word's skeleton is one from each of three tries in turn. Each trie is walked once from each place
that the one before can reach, and the pieces are then joined from the right.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, islice, product
from operator import itemgetter
from typing import NamedTuple

from wazn.lexicons.tries import ALL_KINDS, ENDING, KIND_BITS, RARITY_STEPS, Trie

MAX_STEPS = 400_000
# In a trie of affixes, it is quick to see that no skeleton ends as the typed one does.
_SMALL_TRIE = 2_000
# With fewer at a place, trying each is quicker than asking the trie which would fit.
_MANY_CHANGES = 8
_MANY_REPLACEMENTS = 8
_NEVER = 10**12


class Change(NamedTuple):
    """What an error rule does to a skeleton at one place, with the least that it can cost and count."""

    cost: int
    errors: int
    length: int
    replacement: str


# A place in the typed skeleton, the symbols still owed by a change, and the errors that are left.
_WalkState = tuple[int, str, int]
# A change with its replacement's first symbol apart, as a plain tuple, which unpacks faster.
_Move = tuple[int, int, int, str, str]
# One of a trie's skeletons: the place after it, its cost and its symbols.
_Stretch = tuple[_WalkState, int, str]
# From each typed place: where the later tries can go on with no change, and the symbols up to there.
# If those are many, also the gaps that a change may fill before them.
_Exits = list[list[tuple[_WalkState, str, dict[str, list[str]] | None]]]
# One of `Changes.short` without its length, and an exit after it.
_Finish = tuple[int, int, dict[str, int], _WalkState, str, dict[str, list[str]] | None]
# The rest of a word: its cost, its symbols, its kinds of word, and its rarity in steps.
_Rest = tuple[int, str, int, int]


@lru_cache(4_000)
def _move(change: Change) -> _Move:
    return change.cost, change.errors, change.length, change.replacement[:1], change.replacement[1:]


class Changes:
    """Those that start at one place, cheapest first."""

    def __init__(self, changes: Sequence[Change]) -> None:
        least: dict[tuple[int, int, str], Change] = {}
        for change in sorted(changes):
            least.setdefault(change[1:], change)
        self.all = list(least.values())
        self.least = self.all[0].cost if self.all else _NEVER
        self.uncounted = any(change.errors == 0 for change in self.all)
        self.moves = list(map(_move, self.all))
        self.long_moves = [move for move in self.moves if move[-1]]
        by_length: dict[int, dict[str, int]] = {}
        for change in self.all:
            if len(change.replacement) <= 1:
                by_length.setdefault(change.length, {}).setdefault(change.replacement, change.cost)
        # The others, by how much they replace: that length, their least cost, the cost from which they
        # are many, and each replacement's.
        self.short = [
            (
                length,
                min(costs.values()),
                next(islice(costs.values(), _MANY_REPLACEMENTS, None), _NEVER),
                costs,
            )
            for length, costs in by_length.items()
        ]


class Neighbourhood:
    def __init__(self, typed: str, changes: Sequence[Changes], budget: int, max_errors: int) -> None:
        self._typed = typed
        self._changes = changes
        self._budget = budget
        self._start: _WalkState = 0, "", max_errors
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
        least_costs = {self._start: 0}
        walks: list[list[tuple[_WalkState, int, list[_Stretch]]]] = []
        for trie, exits in zip(tries, self._exits(tries), strict=True):
            starts, least_costs = least_costs, {}
            last = len(walks) == len(tries) - 1
            finishes = [
                [(*short[1:], *one) for short in some.short for one in exits[at + short[0]]]
                for at, some in enumerate(self._changes)
            ]
            walks.append(
                [(at, cost, self._walk(trie, at, cost, finishes, last)) for at, cost in starts.items()]
            )
            for _, cost, stretches in walks[-1]:
                for place, price, _ in stretches:
                    if cost + price < least_costs.get(place, self._budget + 1):
                        least_costs[place] = cost + price
        rests: dict[_WalkState, list[_Rest]] = {place: [(0, "", ALL_KINDS, 0)] for place in least_costs}
        for trie, walked in zip(reversed(tries), reversed(walks), strict=True):
            rests = {start: self._joined(trie, stretches, cost, rests) for start, cost, stretches in walked}
        found: dict[str, tuple[int, float]] = {}
        for cost, skeleton, _, steps in rests[self._start]:
            if (known := found.get(skeleton)) is None:
                found[skeleton] = cost, steps / RARITY_STEPS
            elif steps / RARITY_STEPS < known[1]:
                found[skeleton] = known[0], steps / RARITY_STEPS
        return found

    def _exits(self, tries: Sequence[Trie]) -> list[_Exits]:
        typed, places = self._typed, range(len(self._typed) + 1)
        found: list[_Exits] = []
        ends = [len(typed)]
        for trie in reversed(tries):
            exits: _Exits = [[] for _ in places]
            for at, end in product(places, ends):
                if at <= end:
                    rest = typed[at:end]
                    gaps = trie.gaps_before(rest) if len(rest) >= ENDING and self._has_many_changes else None
                    if gaps != {} and (len(trie.ends) > _SMALL_TRIE or rest in trie.endings):
                        exits[at].append(((end, "", 0), rest, gaps))
            ends = [at for at in places if any(rest in trie.ends for _, rest, _ in exits[at])]
            found.append(exits)
        return found[::-1]

    def _joined(
        self, trie: Trie, stretches: list[_Stretch], spent: int, rests: dict[_WalkState, list[_Rest]]
    ) -> list[_Rest]:
        joined = []
        ends, budget = trie.ends, self._budget - spent
        for place, price, key in stretches:
            most, end = budget - price, 0
            for cost, rest, kinds, steps in rests[place]:
                if cost > most:
                    break
                if kinds := kinds & (end := end or ends[key]):
                    joined.append((price + cost, key + rest, kinds, steps + (end >> KIND_BITS)))
            if end and len(joined) > MAX_STEPS:
                self._steps_left = 0
                break
        joined.sort(key=itemgetter(0))
        return joined

    def _walk(
        self, trie: Trie, start: _WalkState, spent: int, finishes: list[list[_Finish]], last: bool
    ) -> list[_Stretch]:
        """The trie's skeletons that can stand at `start`.

        Most of the search is for a word's last change, after which the typed symbols up to an exit must
        end a skeleton. That is looked up. Only a change that leaves room for another is walked on from.
        """
        typed, length, budget = self._typed, len(self._typed), self._budget - spent
        followers_of, ends = trie.followers, trie.ends
        changes_at, least_from, last_uncounted = self._changes, self._least_from, self._last_uncounted
        found: list[_Stretch] = []
        # With two changes at most, a state is seldom met twice, and it is quicker not to ask.
        may_repeat = start[2] > 2 or start[0] <= last_uncounted
        cheapest: dict[tuple[str, str, int, int], int] = {}
        stack = [("", start[1], start[0], start[2], 0)]
        while stack and self._steps_left > 0:
            self._steps_left -= 1
            key, owed, at, errors, cost = stack.pop()
            most = budget - cost
            while True:
                followers = followers_of.get(key, "")
                if key in ends and not (last and (owed or at < length)):
                    found.append(((at, owed, errors), cost, key))
                if owed:
                    symbol, owed = owed[0], owed[1:]
                else:
                    here = changes_at[at]
                    if here.least <= most and (errors or here.uncounted):
                        # A short change that costs more than `room` is the last.
                        room = most if at <= last_uncounted else most - least_from[at] if errors > 1 else -1
                        if room < most and (some := finishes[at]) and some[0][0] <= most:
                            _finish(found, ends, key, followers, some, cost, room, most)
                        for price, count, skipped, first, more in (
                            here.moves if here.least <= room else here.long_moves
                        ):
                            if price > most:
                                break
                            if first in followers and (price <= room or more) and count <= errors:
                                if may_repeat:
                                    state = key + first, more, at + skipped, errors - count
                                    if cost + price >= cheapest.get(state, _NEVER):
                                        continue
                                    cheapest[state] = cost + price
                                stack.append((key + first, more, at + skipped, errors - count, cost + price))
                    if at == length:
                        break
                    symbol = typed[at]
                    at += 1
                if symbol not in followers:
                    break
                key += symbol
        return found


def _finish(
    found: list[_Stretch],
    ends: dict[str, int],
    key: str,
    followers: str,
    finishes: list[_Finish],
    cost: int,
    above: int,
    most: int,
) -> None:
    """Add the skeletons that one more change makes of a prefix, at a price between `above` and `most`."""
    for least, many, costs, place, rest, gaps in finishes:
        if least > most:
            break
        if gaps is not None:
            for symbol in gaps.get(key, ()):
                if above < (price := costs.get(symbol, _NEVER)) <= most:
                    found.append((place, cost + price, key + symbol + rest))
        elif most < many:
            for symbol, price in costs.items():
                if price > most:
                    break
                if price > above and symbol in followers and (whole := f"{key}{symbol}{rest}") in ends:
                    found.append((place, cost + price, whole))
        else:
            for symbol in ("", *followers):
                if above < (price := costs.get(symbol, _NEVER)) <= most and f"{key}{symbol}{rest}" in ends:
                    found.append((place, cost + price, key + symbol + rest))
