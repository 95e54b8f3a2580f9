"""A cheap look at a word that rules out most templates, so that the grammar is asked about few.

An outline is a word's sounds with C for each strong consonant. Its gaps are what lies between those.
A template gives every word the same gaps, but for those that a sound change may touch.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from wazn.lexicons.sources.arabic.facts import LETTERS, NOUNS

_OUTLINE = NOUNS.outline
_STRONG = re.compile(_OUTLINE.strong)

# None stands for a gap that may hold anything.
Gaps = tuple[str | None, ...]


@cache
def outline_of(said: str) -> str:
    """A first consonant that could be a prefix stays."""
    return said[0] + _STRONG.sub("C", said[1:]) if said[0] in _OUTLINE.prefixes else _STRONG.sub("C", said)


@cache
def without_suffix(outline: str, suffix: str) -> str:
    return re.sub(_OUTLINE.suffixes[suffix], "", outline)


def gaps_of(outline: str) -> list[str]:
    return _STRONG.split(outline)


def signs_of(pattern: Sequence[str]) -> re.Pattern[str]:
    """What the outline of every word of this pattern shows, whatever its root."""
    signs = [_OUTLINE.starts.get(pattern[0], _OUTLINE.starts["other"])]
    signs += [sign for part, sign in _OUTLINE.signs if re.search(part, " ".join(pattern))]
    return re.compile("".join(f"(?={sign})" for sign in signs))


def possible_gaps(pattern: Sequence[str], vocalism: Sequence[str], root: str) -> list[Gaps]:
    vowels = iter(vocalism)
    consonants: list[str] = []
    gaps: list[str | None] = [""]
    for before, symbol in zip(["", *pattern], pattern, strict=False):
        letter = root[int(symbol[1]) - 1] if symbol in _OUTLINE.radicals else symbol
        if letter in LETTERS.changing or symbol in _OUTLINE.changing:
            gaps[-1] = None
        elif sound := next(vowels) if symbol == _OUTLINE.vowel else _in_gap(symbol, before):
            gaps[-1] = None if gaps[-1] is None else gaps[-1] + sound
        else:
            consonants.append(letter)
            gaps.append("")
    return list(_merged(consonants, tuple(gaps), 0))


def _in_gap(symbol: str, before: str) -> str:
    return "~" if symbol == before else _OUTLINE.sounds.get(symbol, "")


def _merged(consonants: list[str], gaps: Gaps, start: int) -> Iterator[Gaps]:
    """The infix, or a consonant that follows its like, may merge with the one before and move a vowel."""
    yield gaps
    for at in range(start, len(consonants)):
        if consonants[at] == _OUTLINE.infix:
            yield (*gaps[:at], None, None, *gaps[at + 2 :])
        if at and consonants[at] in (_OUTLINE.infix, consonants[at - 1]):
            fewer = consonants[:at] + consonants[at + 1 :]
            yield from _merged(fewer, (*gaps[: at - 1], None, None, *gaps[at + 2 :]), at)
