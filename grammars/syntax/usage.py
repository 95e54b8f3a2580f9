"""How often words, and pairs of words, occur in correct prose."""

import lzma
import math
from array import array
from bisect import bisect_left
from collections.abc import Mapping
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Annotated, NamedTuple

import msgspec

from wazn.grammars.memo import Memo
from wazn.grammars.yamlfile import Place

# It stands for punctuation, a number, a foreign word and the edge of a sentence.
NO_TEXT = "#"
_REMEMBERED = 2_000
# So much of each pair's count is set aside for the pairs that were not seen.
_DISCOUNT = 0.75
_MOST_UNPACKED = 1 << 26

_Count = Annotated[int, msgspec.Meta(ge=1, lt=1 << 32)]
_Step = Annotated[int, msgspec.Meta(ge=0, lt=1 << 40)]


class Table(NamedTuple):
    """A pair's key is its first word's number times the number of words, plus its second word's."""

    words: list[str]
    counts: list[_Count]
    steps_between_keys: list[_Step]
    counts_of_pairs: list[_Count]


def packed(words: Mapping[str, int], pairs: Mapping[tuple[str, str], int]) -> bytes:
    """Common words get small numbers, which pack best."""
    ranked = sorted(words, key=lambda one: (-words[one], one))
    numbers = {word: at for at, word in enumerate(ranked)}
    keyed = sorted((numbers[one] * len(ranked) + numbers[other], it) for (one, other), it in pairs.items())
    steps = [key - last for last, key in pairwise([0, *(key for key, _ in keyed)])]
    table = Table(ranked, [words[one] for one in ranked], steps, [count for _, count in keyed])
    return lzma.compress(msgspec.msgpack.encode(table), preset=7)


def unpacked(data: bytes, place: Place) -> "Counts":
    try:
        raw = lzma.LZMADecompressor(lzma.FORMAT_XZ).decompress(data, _MOST_UNPACKED)
        table = msgspec.msgpack.decode(raw, type=Table)
    except (lzma.LZMAError, msgspec.DecodeError, UnicodeError) as error:
        raise place.fault(f"these are not packed counts: {error}") from None
    if len(table.words) != len(table.counts) or len(table.steps_between_keys) != len(table.counts_of_pairs):
        raise place.fault("each word and each pair needs one count")
    if table.counts_of_pairs and sum(table.steps_between_keys) >= len(table.words) ** 2:
        raise place.fault("a pair has a word that is not counted")
    return Counts(table)


class Counts:
    """Of words, and of the pairs of them that stand side by side."""

    def __init__(self, table: Table | None = None) -> None:
        words, counts, steps, counts_of_pairs = table or Table([], [], [], [])
        self._numbers = {word: at for at, word in enumerate(words)}
        self._counts, self._size, self.total = array("I", counts), len(words), sum(counts) or 1
        self._keys, self._pairs = array("q", accumulate(steps)), array("I", counts_of_pairs)
        self._left: Memo[int, float] = Memo(self._left_of, _REMEMBERED)

    def __bool__(self) -> bool:
        return bool(self._numbers)

    def count(self, word: str) -> int:
        return 0 if (number := self._numbers.get(word)) is None else self._counts[number]

    def attraction(self, first: str, second: str) -> float:
        """The logarithm of how much likelier the second is after the first than anywhere.

        The words that have no count as its followers share what the others leave.
        """
        if (one := self._numbers.get(first)) is None:
            return 0.0
        times = self._left[one]
        if (other := self._numbers.get(second)) is not None:
            at = bisect_left(self._keys, key := one * self._size + other)
            if at < len(self._keys) and self._keys[at] == key:
                times += (self._pairs[at] - _DISCOUNT) * self.total / self._counts[other]
        return math.log10(times / self._counts[one])

    def _left_of(self, word: int) -> float:
        start, stop = (bisect_left(self._keys, one * self._size) for one in (word, word + 1))
        return max(self._counts[word] - sum(self._pairs[start:stop]), 0) + _DISCOUNT * (stop - start)

    @cached_property
    def _letters(self) -> list[str]:
        return sorted(set("".join(self._numbers)) - {NO_TEXT})

    def look_alikes(self, word: str) -> list[str]:
        """The counted words that have one letter more, less or other, or two letters swapped."""
        found: list[str] = []
        for at in range(len(word) + 1):
            start, end = word[:at], word[at:]
            found += [start + letter + rest for rest in (end, end[1:]) for letter in self._letters]
            found += start + end[1:], start + end[1:2] + end[:1] + end[2:]
        return sorted((self._numbers.keys() & found) - {word, NO_TEXT})


class Usage:
    """Only proofreading needs the counts, so they are unpacked when it first asks."""

    def __init__(self, packed: tuple[bytes, Place] | None) -> None:
        self._packed = packed

    @cached_property
    def counts(self) -> Counts:
        return unpacked(*self._packed) if self._packed else Counts()
