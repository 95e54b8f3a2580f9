"""How often words, and pairs of words, occur in correct prose."""

import math
from collections.abc import Mapping
from functools import cached_property

from wazn.grammars.memo import Memo

# It stands for punctuation, a number, a foreign word and the edge of a sentence.
NO_TEXT = "#"
_REMEMBERED = 2_000
# So much of each pair's count is set aside for the pairs that were not seen.
_DISCOUNT = 0.8


class Usage:
    """Each word's row is its count, and then each word that follows it with the count of the pair."""

    def __init__(self, rows: Mapping[str, str]) -> None:
        self._rows = rows
        self._followers: Memo[str, dict[str, int]] = Memo(self._followers_of, _REMEMBERED)
        self._left: Memo[str, float] = Memo(self._left_of, _REMEMBERED)

    def __bool__(self) -> bool:
        return bool(self._rows)

    def _followers_of(self, word: str) -> dict[str, int]:
        fields = self._rows.get(word, "").split()
        return dict(zip(fields[1::2], map(int, fields[2::2]), strict=True))

    def count(self, word: str) -> int:
        return int(self._rows.get(word, "0").partition(" ")[0])

    def count_of_pair(self, first: str, second: str) -> int:
        return self._followers[first].get(second, 0)

    @cached_property
    def _total(self) -> int:
        return sum(map(self.count, self._rows)) or 1

    def attraction(self, first: str, second: str) -> float:
        """The logarithm of how much likelier the second is after the first than anywhere.

        The words that have no count as its followers share what the others leave.
        """
        if not (count := self.count(first)):
            return 0.0
        own = max(self.count_of_pair(first, second) - _DISCOUNT, 0)
        return math.log10((own * self._total / max(self.count(second), 1) + self._left[first]) / count)

    def _left_of(self, word: str) -> float:
        followers = self._followers[word]
        return max(self.count(word) - sum(followers.values()), 0) + _DISCOUNT * len(followers)

    @cached_property
    def _letters(self) -> list[str]:
        return sorted(set("".join(self._rows)) - {NO_TEXT})

    def look_alikes(self, word: str) -> list[str]:
        """The counted words that have one letter more, less or other, or two letters swapped."""
        found = set[str]()
        for at in range(len(word) + 1):
            start, end = word[:at], word[at:]
            found.update(start + letter + rest for rest in (end, end[1:]) for letter in self._letters)
            found.update((start + end[1:], start + end[1:2] + end[:1] + end[2:]))
        return sorted(one for one in found - {word, NO_TEXT} if one in self._rows)
