"""How likely some words are between their neighbours, by counts. It informs proposals and their costs."""

import math
from collections.abc import Sequence
from itertools import pairwise, starmap

from wazn.grammars.syntax.usage import Counts
from wazn.proofreading.written import Written

# What each source adds to a word's chance: the counts of usage, the lexicon's list of words, and its reading.
_OF_COUNTS, _OF_THE_LIST, _OF_A_READING = 0.75, 0.006, 3e-4
# A list made from the web has typos too, so it says less for a word with no reading.
_OF_THE_LIST_IF_UNREAD = 0.0006
# A name might be any string, and each letter makes any one string so many times rarer.
_OF_A_NAME, _FOR_EACH_LETTER = 0.0016, 12.5
_LEAST_CHANCE = 1e-30


class Likelihood:
    """Every figure is a base-10 logarithm."""

    def __init__(self, counts: Counts, rarity_if_unlisted: float) -> None:
        self._counts = counts
        self._unlisted = 10**-rarity_if_unlisted

    def anywhere(self, word: Written) -> float:
        """The chance of a word, whatever its neighbours are."""
        listed, likeliest = max(10**-word.rarity - self._unlisted, 0), word.choices.members[0]
        if likeliest.reading:
            more = _OF_THE_LIST * listed + _OF_A_READING * 10**-likeliest.rarity
        else:
            more = _OF_THE_LIST_IF_UNREAD * listed + _OF_A_NAME * _FOR_EACH_LETTER ** -len(word.letters)
        return self.by_count(word.letters, more)

    def by_count(self, letters: str, more: float = 0.0) -> float:
        """The same for letters that have not been read yet."""
        counted = max(self._counts.count(letters) - 0.5, 0) / self._counts.total
        return math.log10(max(_OF_COUNTS * counted + more, _LEAST_CHANCE))

    def between(self, before: Written, letters: Sequence[str], after: Written) -> float:
        """How many times likelier those neighbours make the words."""
        return sum(starmap(self._counts.attraction, pairwise([before.letters, *letters, after.letters])))
