"""The candidate filter for corrections: the skeletons that lie within the error budget of a typed one.

It ignores marks, partition contexts and features, so its costs are lower bounds. It names no
correction: the solver decides which morphemes fit, and by which errors.
"""

from collections.abc import Sequence
from typing import NamedTuple

from wazn.lexicons.tries import END, Trie

MAX_STEPS = 400_000


class Change(NamedTuple):
    """What an error rule does to a skeleton at one place, with the least that it can cost and count."""

    cost: int
    errors: int
    length: int
    replacement: str


def near_skeletons(
    tries: Sequence[Trie], typed: str, changes: Sequence[Sequence[Change]], budget: int, max_errors: int
) -> tuple[dict[str, int], bool]:
    """Each skeleton with its least cost, and whether the search ran to its end.

    `changes` lists those that start at each place of `typed`, cheapest first. A word's skeleton is
    one from each trie in turn.
    """
    found: dict[str, int] = {}
    best: dict[tuple[int, str, str, int, int], int] = {}
    last, end = len(tries) - 1, len(typed)
    # The trie, the place in it, the word so far, symbols still owed by a change, the typed place,
    # cost, count.
    stack = [(0, "", "", "", 0, 0, 0)]
    for _ in range(MAX_STEPS):
        if not stack:
            return found, True
        part, key, word, owed, at, cost, count = stack.pop()
        trie = tries[part]
        while True:
            followers = trie[key]
            ends = END in followers
            if ends and part < last:
                stack.append((part + 1, "", word, owed, at, cost, count))
            if owed:
                symbol, owed = owed[0], owed[1:]
            else:
                if ends and part == last and at == end and cost < found.get(word, budget + 1):
                    found[word] = cost
                for price, errors, length, replacement in changes[at]:
                    if cost + price > budget:
                        break
                    first = replacement[:1]
                    if first in followers and count + errors <= max_errors:
                        state = (part, key + first, word + replacement, at + length, count + errors)
                        if cost + price < best.get(state, budget + 1):
                            best[state] = cost + price
                            stack.append(
                                (
                                    part,
                                    state[1],
                                    word + first,
                                    replacement[1:],
                                    state[3],
                                    cost + price,
                                    state[4],
                                )
                            )
                if at == end:
                    break
                symbol = typed[at]
                at += 1
            if symbol not in followers:
                break
            key += symbol
            word += symbol
    return found, not stack
