"""The candidate filter for corrections: the skeletons that lie within the error budget of a typed one.

It ignores marks, partition contexts and features, so its costs and rarities are lower bounds. It names
no correction: the solver decides which morphemes fit, and by which errors.

A word's skeleton is one from each of three tries in turn. Each trie is walked once from each place
that the one before can reach, and the pieces are then joined.
"""

from collections.abc import Sequence
from typing import NamedTuple

from wazn.grammars.memo import Memo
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
# A skeleton so far: its cost, its symbols, its kinds of word and its rarity in steps.
_Piece = tuple[int, str, int, int]


class Neighbourhood:
    """`changes` lists those that start at each place of `typed`, cheapest first."""

    def __init__(self, typed: str, changes: Sequence[Sequence[Change]], budget: int, max_errors: int) -> None:
        self._typed = typed
        self._changes = changes
        self._budget = budget
        self._max_errors = max_errors
        self._steps_left = MAX_STEPS
        self._affordable: Memo[tuple[int, int], list[tuple[list[Change], dict[str, list[Change]]]]] = Memo(
            self._within
        )

    @property
    def complete(self) -> bool:
        return self._steps_left > 0

    def skeletons(self, tries: Sequence[Trie]) -> dict[str, tuple[int, float]]:
        """Each with the least that it can cost, and the least rarity that a reading of it can have."""
        reached: dict[_Place, list[_Piece]] = {(0, "", self._max_errors): [(0, "", ALL_KINDS, 0)]}
        for trie in tries:
            reached = self._extended(reached, trie, last=trie is tries[-1])
        found: dict[str, tuple[int, float]] = {}
        for pieces in reached.values():
            for cost, skeleton, _, steps in pieces:
                least, rarity = found.get(skeleton, (cost, steps / RARITY_STEPS))
                found[skeleton] = min(least, cost), min(rarity, steps / RARITY_STEPS)
        return found

    def _extended(
        self, reached: dict[_Place, list[_Piece]], trie: Trie, last: bool
    ) -> dict[_Place, list[_Piece]]:
        onward: dict[_Place, list[_Piece]] = {}
        for start, pieces in reached.items():
            pieces.sort()
            for place, price, key in self._walk(trie, start, self._budget - pieces[0][0], last):
                end, most = trie.ends[key], self._budget - price
                for cost, skeleton, kinds, steps in pieces:
                    if cost > most or not self.complete:
                        break
                    if kinds & end:
                        self._steps_left -= 1
                        piece = cost + price, skeleton + key, kinds & end, steps + (end >> KIND_BITS)
                        onward.setdefault(place, []).append(piece)
        return onward

    def _within(self, allowance: tuple[int, int]) -> list[tuple[list[Change], dict[str, list[Change]]]]:
        """For each place, the changes that a budget and a number of errors allow; and by their first symbol."""
        found = []
        for changes in self._changes:
            allowed = [one for one in changes if one.cost <= allowance[0] and one.errors <= allowance[1]]
            by_first: dict[str, list[Change]] = {}
            for change in allowed:
                by_first.setdefault(change.replacement[:1], []).append(change)
            found.append((allowed, by_first))
        return found

    def _walk(self, trie: Trie, start: _Place, budget: int, last: bool) -> list[tuple[_Place, int, str]]:
        """The trie's skeletons that can stand at `start`, each with the place after it and its cost."""
        typed, length = self._typed, len(self._typed)
        followers_of, ends = trie
        found = []
        cheapest: dict[tuple[str, str, int, int], int] = {}
        stack = [("", start[1], start[0], start[2], 0)]
        while stack and self._steps_left > 0:
            self._steps_left -= 1
            key, owed, at, errors, cost = stack.pop()
            affordable = self._affordable[(budget - cost, errors) if errors else (self._budget, 0)]
            while True:
                followers = followers_of[key]
                if key in ends and not (last and (owed or at < length)):
                    found.append(((at, owed, errors), cost, key))
                if owed:
                    symbol, owed = owed[0], owed[1:]
                else:
                    changes, by_first = affordable[at]
                    if len(changes) > 2 * len(followers) + 2:
                        changes = [one for first in ("", *followers) for one in by_first.get(first, ())]
                    for price, count, skipped, replacement in changes:
                        first, price = replacement[:1], cost + price
                        if first in followers:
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
