"""Tries of skeletons, as flat maps."""

import math
from bisect import bisect_left
from collections.abc import Iterable
from operator import itemgetter
from typing import Final

# Kinds of word past this many share bits, which only loosens the filter.
KIND_BITS: Final = 16
ALL_KINDS: Final = (1 << KIND_BITS) - 1
RARITY_STEPS: Final = 16
# So many last symbols leave few skeletons to choose from.
ENDING: Final = 3
_backwards = itemgetter(slice(None, None, -1))

# The skeletons and their ends, and then the prefixes by what can follow them. Each list of keys is one text.
Packed = tuple[str, list[int], dict[str, str]]


class Trie:
    def __init__(self, followers: dict[str, str], ends: dict[str, int]) -> None:
        # For each prefix that goes on, the symbols that can follow it.
        self.followers = followers
        # For each skeleton, its least rarity in steps, and below that a bit for each kind of word it can be
        # in. They are sorted by their last symbols, so that those with one ending lie together.
        self.ends = ends
        self._by_ending = list(ends)
        self._endings: frozenset[str] | None = None

    @property
    def endings(self) -> frozenset[str]:
        if self._endings is None:
            self._endings = frozenset([one[at:] for one in self.ends for at in range(len(one) + 1)])
        return self._endings

    def gaps_before(self, ending: str) -> dict[str, list[str]]:
        """By prefix: the one symbol, or none, between it and an ending."""
        gaps: dict[str, list[str]] = {}
        skeletons = self._by_ending
        for at in range(bisect_left(skeletons, _backwards(ending), key=_backwards), len(skeletons)):
            if not skeletons[at].endswith(ending):
                break
            head = skeletons[at].removesuffix(ending)
            gaps.setdefault(head, []).append("")
            if head:
                gaps.setdefault(head[:-1], []).append(head[-1])
        return gaps

    def packed(self) -> Packed:
        """A form that loads several times quicker than the maps themselves."""
        prefixes: dict[str, list[str]] = {}
        for prefix, symbols in self.followers.items():
            prefixes.setdefault(symbols, []).append(prefix)
        by_followers = {symbols: " ".join(some) for symbols, some in prefixes.items()}
        return " ".join(self.ends), list(self.ends.values()), by_followers

    @classmethod
    def unpacked(cls, packed: Packed) -> "Trie":
        skeletons, ends, by_followers = packed
        followers = {prefix: symbols for symbols, text in by_followers.items() for prefix in text.split(" ")}
        return cls(followers, dict(zip(skeletons.split(" ") if ends else (), ends, strict=True)))


def kind_bit(number: int) -> int:
    return 1 << number % KIND_BITS


def end_of(kinds: int, rarity: float) -> int:
    return math.floor(rarity * RARITY_STEPS) << KIND_BITS | kinds


def rarity_of(end: int) -> float:
    return (end >> KIND_BITS) / RARITY_STEPS


def trie_of(ends: Iterable[tuple[str, int]], base: Trie | None = None) -> Trie:
    trie = Trie(dict(base.followers), dict(base.ends)) if base else Trie({}, {})
    for skeleton, end in ends:
        known = trie.ends.get(skeleton, end)
        trie.ends[skeleton] = min(known, end) & ~ALL_KINDS | (known | end) & ALL_KINDS
        for length in reversed(range(len(skeleton))):
            prefix, symbol = skeleton[:length], skeleton[length]
            if symbol in (followers := trie.followers.get(prefix, "")):
                break
            trie.followers[prefix] = followers + symbol
    return Trie(trie.followers, {one: trie.ends[one] for one in sorted(trie.ends, key=_backwards)})
