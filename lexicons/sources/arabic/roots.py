"""The roots that a word could have."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import combinations

from wazn.lexicons.sources.arabic.spelling import bare, radicals

WEAK = "وي"
_UNSTABLE = str.maketrans("", "", "ءآاوىية")
# Letters that a pattern adds, with what the infix of measure 8 can turn into.
_ADDED = "متنسطد"
_MOST_ADDED = 3


def strong_letters(text: str) -> str:
    """The letters that no sound change touches, with a repeated one written once."""
    return re.sub(r"(.)\1+", r"\1", radicals(text).translate(_UNSTABLE))


def with_other_glides(roots: Iterable[str]) -> list[str]:
    """The roots, and then each with و for ي or ي for و, which dictionaries file together."""
    given = list(roots)
    swapped = (
        root[:at] + WEAK.replace(letter, "") + root[at + 1 :]
        for root in given
        for at, letter in enumerate(root)
        if at and letter in WEAK
    )
    return list(dict.fromkeys([*given, *swapped]))


def shows_in(root: str, word: str) -> bool:
    """Whether the word has the root's strong radicals in order, and its hamza."""
    letters = iter(bare(word))
    has_hamza = "ء" in radicals(word) or "آ" in word
    return all(radical in letters for radical in strong_letters(root)) and (has_hamza or "ء" not in root)


class KnownRoots:
    """The roots that have a verb, the most productive first."""

    def __init__(self, roots: Iterable[str]) -> None:
        self._verbs = Counter(roots)
        self._by_strong_letters: defaultdict[str, list[str]] = defaultdict(list)
        for root in self._verbs:
            self._by_strong_letters[strong_letters(root)].append(root)

    def __contains__(self, root: str) -> bool:
        return root in self._verbs

    def guesses(self, word: str) -> list[str]:
        """Those that hold all the word's strong letters but for some that a pattern could have added."""
        letters = radicals(word).translate(_UNSTABLE)
        added = [at for at, letter in enumerate(letters) if letter in _ADDED]
        remainders = dict.fromkeys(
            strong_letters("".join(letter for at, letter in enumerate(letters) if at not in left_out))
            for many in range(_MOST_ADDED + 1)
            for left_out in combinations(added, many)
        )
        found = (root for remainder in remainders for root in self._by_strong_letters.get(remainder, ()))
        return sorted(found, key=lambda root: -self._verbs[root])
