"""The candidate filter for corrections: the skeletons that lie within the error budget of a typed one.

It ignores marks, partition contexts and features, so its costs and rarities are lower bounds. It names
no correction: the solver decides which morphemes fit, and by which errors.

A word's skeleton is one from each of three tries in turn. Each trie is walked once from each place
that the one before can reach, and the pieces are then joined from the right.
"""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from wazn.lexicons.tries import ALL_KINDS, ENDING, KIND_BITS, RARITY_STEPS, Trie

MAX_STEPS = 400_000
# In a trie of affixes, it is quick to see that no skeleton ends as the typed one does.
_SMALL_TRIE = 2_000
# With fewer at a place, trying each is quicker than asking the trie which would fit.
_MANY_CHANGES = 8


class Change(NamedTuple):
    """What an error rule does to a skeleton at one place, with the least that it can cost and count."""

    cost: int
    errors: int
    length: int
    replacement: str


# A place in the typed skeleton, the symbols still owed by a change, and the errors that are left.
_WalkState = tuple[int, str, int]
# One of a trie's skeletons: the place after it, its cost and its symbols.
_Stretch = tuple[_WalkState, int, str]
# From each typed place: where the later tries can go on with no change, and the symbols up to there.
# If those are many, also the gaps that a change may fill before them.
_Exits = list[list[tuple[_WalkState, str, dict[str, list[str]] | None]]]
# The rest of a word: its cost, its symbols, its kinds of word, and its rarity in steps.
_Rest = tuple[int, str, int, int]


class Changes:
    """Those that start at one place, cheapest first."""

    def __init__(self, changes: Sequence[Change]) -> None:
        least: dict[tuple[int, int, str], Change] = {}
        for change in sorted(changes):
            least.setdefault(change[1:], change)
        self.all = list(least.values())
        self.uncounted = any(change.errors == 0 for change in self.all)
        self.long = [change for change in self.all if len(change.replacement) > 1]
        by_length: dict[int, dict[str, int]] = {}
        for change in self.all:
            if len(change.replacement) <= 1:
                by_length.setdefault(change.length, {}).setdefault(change.replacement, change.cost)
        # The others, by how much they replace: that length, their least cost, and each replacement's.
        self.short = [(length, min(costs.values()), costs) for length, costs in by_length.items()]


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
            walks.append([(at, cost, self._walk(trie, at, cost, exits, last)) for at, cost in starts.items()])
            for _, cost, stretches in walks[-1]:
                for place, price, _ in stretches:
                    if cost + price < least_costs.get(place, self._budget + 1):
                        least_costs[place] = cost + price
        rests: dict[_WalkState, list[_Rest]] = {place: [(0, "", ALL_KINDS, 0)] for place in least_costs}
        for trie, walked in zip(reversed(tries), reversed(walks), strict=True):
            rests = {start: self._joined(trie, stretches, cost, rests) for start, cost, stretches in walked}
        found: dict[str, tuple[int, float]] = {}
        for cost, skeleton, _, steps in rests[self._start]:
            least, rarity = found.get(skeleton) or (cost, steps / RARITY_STEPS)
            found[skeleton] = least, min(rarity, steps / RARITY_STEPS)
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
        for place, price, key in stretches:
            end, most = trie.ends[key], self._budget - spent - price
            for cost, rest, kinds, steps in rests[place]:
                if cost > most:
                    break
                if kinds & end:
                    joined.append((price + cost, key + rest, kinds & end, steps + (end >> KIND_BITS)))
            if len(joined) > MAX_STEPS:
                self._steps_left = 0
                break
        return sorted(joined)

    @staticmethod
    def _last_changes(
        trie: Trie, key: str, here: Changes, at: int, cost: int, budget: int, exits: _Exits
    ) -> list[_Stretch]:
        """Most of the search: after the last error, the typed symbols up to an exit must end a skeleton."""
        followers, ends, most = trie.followers.get(key, ""), trie.ends, budget - cost
        found, dear = [], budget + 1
        for skipped, least, costs in here.short:
            if least > most:
                break
            for place, rest, gaps in exits[at + skipped]:
                if gaps is not None:
                    for symbol in gaps.get(key, ()):
                        if (price := costs.get(symbol, dear)) <= most:
                            found.append((place, cost + price, key + symbol + rest))
                    continue
                for symbol in costs if len(costs) <= len(followers) else ("", *followers):
                    if (price := costs.get(symbol, dear)) <= most and (whole := key + symbol + rest) in ends:
                        found.append((place, cost + price, whole))
        return found

    def _walk(self, trie: Trie, start: _WalkState, spent: int, exits: _Exits, last: bool) -> list[_Stretch]:
        """The trie's skeletons that can stand at `start`."""
        typed, length, budget = self._typed, len(self._typed), self._budget - spent
        followers_of, ends = trie.followers, trie.ends
        found: list[_Stretch] = []
        cheapest: dict[tuple[str, str, int, int], int] = {}
        stack = [("", start[1], start[0], start[2], 0)]
        while stack and self._steps_left > 0:
            self._steps_left -= 1
            key, owed, at, errors, cost = stack.pop()
            while True:
                followers = followers_of.get(key, "")
                if key in ends and not (last and (owed or at < length)):
                    found.append(((at, owed, errors), cost, key))
                if owed:
                    symbol, owed = owed[0], owed[1:]
                else:
                    here = self._changes[at]
                    if errors == 1 and at > self._last_uncounted:
                        found += self._last_changes(trie, key, here, at, cost, budget, exits)
                        changes = here.long
                    elif errors or here.uncounted:
                        changes = here.all
                    else:
                        changes = []
                    for price, count, skipped, replacement in changes:
                        if (price := cost + price) > budget:
                            break
                        if (first := replacement[:1]) in followers and count <= errors:
                            state = key + first, replacement[1:], at + skipped, errors - count
                            if price < cheapest.get(state, budget + 1):
                                cheapest[state] = price
                                stack.append((*state, price))
                    if at == length:
                        break
                    symbol = typed[at]
                    at += 1
                if symbol not in followers:
                    break
                key += symbol
        return found
