"""The candidate filter for corrections: the skeletons that lie within the error budget of a typed one.

It ignores marks, partition contexts and features, so its costs and rarities are lower bounds. It names
no correction: the solver decides which morphemes fit, and by which errors.

A word's skeleton is one from each of three tries in turn. Each trie is walked once from each place
that the one before can reach, and the pieces are then joined from the right.
"""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from wazn.lexicons.tries import ALL_KINDS, KIND_BITS, RARITY_STEPS, Trie

MAX_STEPS = 400_000


class Change(NamedTuple):
    """What an error rule does to a skeleton at one place, with the least that it can cost and count."""

    cost: int
    errors: int
    length: int
    replacement: str


# A place in the typed skeleton, the symbols still owed by a change, and the errors that are left.
_Place = tuple[int, str, int]
# One of a trie's skeletons: the place after it, its cost and its symbols.
_Stretch = tuple[_Place, int, str]
# The rest of a word: its cost, its symbols, its kinds of word, and its rarity in steps.
_Rest = tuple[int, str, int, int]


class Changes:
    """Those that start at one place, cheapest first."""

    def __init__(self, changes: Sequence[Change]) -> None:
        least: dict[tuple[int, int, str], Change] = {}
        for change in sorted(changes):
            least.setdefault(change[1:], change)
        self.all = list(least.values())
        self.costs = [change.cost for change in self.all]
        self.uncounted = any(change.errors == 0 for change in self.all)
        self.by_first: dict[str, list[Change]] = {}
        for change in self.all:
            self.by_first.setdefault(change.replacement[:1], []).append(change)


class Neighbourhood:
    def __init__(self, typed: str, changes: Sequence[Changes], budget: int, max_errors: int) -> None:
        self._typed = typed
        self._changes = changes
        self._budget = budget
        self._start: _Place = 0, "", max_errors
        self._steps_left = MAX_STEPS
        # Past this place, a walk that has used up its errors can only follow the typed skeleton.
        self._last_uncounted = max((at for at, some in enumerate(changes) if some.uncounted), default=-1)

    @property
    def complete(self) -> bool:
        return self._steps_left > 0

    def skeletons(self, tries: Sequence[Trie]) -> dict[str, tuple[int, float]]:
        """Each with the least that it can cost, and the least rarity that a reading of it can have."""
        least_costs = {self._start: 0}
        walks: list[list[tuple[_Place, int, list[_Stretch]]]] = []
        for trie, exits in zip(tries, self._exits(tries), strict=True):
            starts, least_costs = least_costs, {}
            last = len(walks) == len(tries) - 1
            walks.append([(at, cost, self._walk(trie, at, cost, exits, last)) for at, cost in starts.items()])
            for _, cost, stretches in walks[-1]:
                for place, price, _ in stretches:
                    if cost + price < least_costs.get(place, self._budget + 1):
                        least_costs[place] = cost + price
        rests: dict[_Place, list[_Rest]] = {place: [(0, "", ALL_KINDS, 0)] for place in least_costs}
        for trie, walked in zip(reversed(tries), reversed(walks), strict=True):
            rests = {start: self._joined(trie, stretches, cost, rests) for start, cost, stretches in walked}
        found: dict[str, tuple[int, float]] = {}
        for cost, skeleton, _, steps in rests[self._start]:
            least, rarity = found.get(skeleton) or (cost, steps / RARITY_STEPS)
            found[skeleton] = least, min(rarity, steps / RARITY_STEPS)
        return found

    def _exits(self, tries: Sequence[Trie]) -> list[list[int]]:
        """For each trie, the places from which the later ones spell the rest with no change."""
        typed, exits = self._typed, [[len(self._typed)]]
        for trie in tries[:0:-1]:
            places = range(len(typed) + 1)
            exits.append(
                [at for at in places if any(typed[at:end] in trie.ends for end in exits[-1] if at <= end)]
            )
        return exits[::-1]

    def _joined(
        self, trie: Trie, stretches: list[_Stretch], spent: int, rests: dict[_Place, list[_Rest]]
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

    def _walk(self, trie: Trie, start: _Place, spent: int, exits: list[int], last: bool) -> list[_Stretch]:
        """The trie's skeletons that can stand at `start`."""
        typed, length, budget = self._typed, len(self._typed), self._budget - spent
        followers_of, ends = trie
        found: list[_Stretch] = []
        cheapest: dict[tuple[str, str, int, int], int] = {}
        stack = [("", start[1], start[0], start[2], 0)]
        while stack and self._steps_left > 0:
            self._steps_left -= 1
            key, owed, at, errors, cost = stack.pop()
            while True:
                followers = followers_of[key]
                if key in ends and not (last and (owed or at < length)):
                    found.append(((at, owed, errors), cost, key))
                if owed:
                    symbol, owed = owed[0], owed[1:]
                else:
                    here = self._changes[at]
                    affordable = bisect_right(here.costs, budget - cost) if errors or here.uncounted else 0
                    if affordable > 2 * len(followers) + 2:
                        changes = [one for first in ("", *followers) for one in here.by_first.get(first, ())]
                    else:
                        changes = here.all[:affordable]
                    for price, count, skipped, replacement in changes:
                        first, after = replacement[:1], at + skipped
                        if first not in followers or (price := cost + price) > budget or count > errors:
                            continue
                        if count == errors and first == replacement and after > self._last_uncounted:
                            for end in exits:
                                if end >= after and (whole := key + first + typed[after:end]) in ends:
                                    found.append(((end, "", 0), price, whole))
                            continue
                        state = key + first, replacement[1:], after, errors - count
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
