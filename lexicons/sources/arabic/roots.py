"""The roots that a word could have."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import combinations

from wazn.grammars.memo import Memo
from wazn.lexicons.sources.arabic.facts import LETTERS, NOUNS
from wazn.lexicons.sources.arabic.shapes import sounds_like
from wazn.lexicons.sources.arabic.spelling import radicals, sounds
from wazn.lexicons.sources.arabic.translations import translation

WEAK = LETTERS.weak
_UNSTABLE = translation(str.maketrans("", "", LETTERS.unstable))
_ONE_GLIDE = translation(str.maketrans(WEAK[0], WEAK[1]))
_USUAL = {root.translate(_ONE_GLIDE): root for root in LETTERS.usual_roots.split()}
_WEAK_SOUNDS = sounds(WEAK)
_REPEATED = re.compile(r"(.)(?=\1)")
_LONG_PLURAL = re.compile(NOUNS.long_plural)


@cache
def strong_letters(text: str) -> str:
    """The letters that no sound change touches, with a repeated one written once."""
    return _REPEATED.sub("", radicals(text).translate(_UNSTABLE))


def with_other_glides(roots: Iterable[str]) -> list[str]:
    """The roots, and then each with و for ي or ي for و, which dictionaries file together."""
    given = list(roots)
    return list(dict.fromkeys(given + [other for root in given for other in _with_another_glide(root)]))


@cache
def _with_another_glide(root: str) -> list[str]:
    return [
        root[:at] + WEAK.replace(letter, "") + root[at + 1 :]
        for at, letter in enumerate(root)
        if at and letter in WEAK
    ]


def one_glide(root: str) -> str:
    return root.translate(_ONE_GLIDE)


def usual_first(roots: list[str]) -> list[str]:
    """For a word that does not show whether its radical is و or ي."""
    return agreed_first(roots, filter(None, (_USUAL.get(one_glide(root)) for root in roots[:1])))


def agreed_first(roots: list[str], others: Iterable[str]) -> list[str]:
    """Another dictionary's root goes first if it differs from one of these only in و and ي."""
    alike = {root.translate(_ONE_GLIDE) for root in roots}
    return list(dict.fromkeys([*(root for root in others if root.translate(_ONE_GLIDE) in alike), *roots]))


def shows_in(root: str, word: str) -> bool:
    """Whether the word has only a pattern's letters and the radicals, as sound changes leave them."""
    return _traces_of(root).fullmatch(sounds(root) + sounds(word)) is not None


@cache
def _traces_of(root: str) -> re.Pattern[str]:
    kinds = tuple(
        "weak" if radical in _WEAK_SOUNDS else "doubled" if at and root[at - 1] == root[at] else "strong"
        for at, radical in enumerate(sounds(root))
    )
    return _traces(kinds)


@cache
def _traces(kinds: tuple[str, ...]) -> re.Pattern[str]:
    """Matches a root and then a word, so that one expression serves all roots with such radicals."""
    traces = ["(.)" * len(kinds), LETTERS.of_patterns]
    for place, kind in enumerate(kinds, 1):
        if kind != "weak":
            radical = rf"(?:\{place}|~)" if kind == "doubled" else rf"\{place}"
            traces += [radical, LETTERS.after_first_radical * (place == 1), LETTERS.of_patterns]
    return re.compile("".join(traces))


def of_long_plural(plural: str) -> str | None:
    """The four consonants on which it is made, if it is such a plural."""
    match = _LONG_PLURAL.fullmatch(radicals(plural))
    return "".join(match.groups()) if match and sounds_like(plural, "diptote_plural") else None


class KnownRoots:
    """The roots that have a verb, the most productive first."""

    def __init__(self, roots: Iterable[str]) -> None:
        self._verbs = Counter(roots)
        self._by_strong_letters: defaultdict[str, list[str]] = defaultdict(list)
        for root in self._verbs:
            self._by_strong_letters[strong_letters(root)].append(root)
        self._guesses = Memo(self._within)

    def __contains__(self, root: str) -> bool:
        return root in self._verbs

    def guesses(self, word: str) -> list[str]:
        """Those that hold all the word's strong letters but for some that a pattern could have added."""
        return list(self._guesses[radicals(word).translate(_UNSTABLE)])

    def _within(self, letters: str) -> list[str]:
        added = [at for at, letter in enumerate(letters) if letter in LETTERS.added]
        remainders = dict.fromkeys(
            strong_letters("".join(letter for at, letter in enumerate(letters) if at not in left_out))
            for many in range(LETTERS.most_added + 1)
            for left_out in combinations(added, many)
        )
        found = (root for remainder in remainders for root in self._by_strong_letters.get(remainder, ()))
        return sorted(found, key=lambda root: -self._verbs[root])
