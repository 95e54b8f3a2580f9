"""Tries of skeletons, as flat maps, which load in one call."""

import math
from collections.abc import Iterable
from typing import NamedTuple

# Kinds of word past this many share bits, which only loosens the filter.
KIND_BITS = 16
ALL_KINDS = (1 << KIND_BITS) - 1
RARITY_STEPS = 16


class Trie(NamedTuple):
    # For each prefix, the symbols that can follow it.
    followers: dict[str, str]
    # For each skeleton, its least rarity in steps, and below that a bit for each kind of word it can be in.
    ends: dict[str, int]


def kind_bit(number: int) -> int:
    return 1 << number % KIND_BITS


def end_of(kinds: int, rarity: float) -> int:
    return math.floor(rarity * RARITY_STEPS) << KIND_BITS | kinds


def trie_of(ends: Iterable[tuple[str, int]], base: Trie | None = None) -> Trie:
    trie = Trie(dict(base.followers), dict(base.ends)) if base else Trie({"": ""}, {})
    for skeleton, end in ends:
        known = trie.ends.get(skeleton, end)
        trie.ends[skeleton] = min(known, end) & ~ALL_KINDS | (known | end) & ALL_KINDS
        follower = ""
        for length in range(len(skeleton), -1, -1):
            prefix = skeleton[:length]
            is_new = prefix not in trie.followers
            trie.followers[prefix] = trie.followers.get(prefix, "") + follower
            if not is_new:
                break
            follower = prefix[-1:]
    return trie
