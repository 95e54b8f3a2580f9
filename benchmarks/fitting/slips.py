"""Made-up slips of spelling and of marks, for the kinds of text that the essays lack."""

import re
from collections.abc import Callable
from itertools import pairwise
from random import Random

from marks import DAMMA, FATHA, KASRA, MARKS, WORD, bare

_VOWELS = FATHA + DAMMA + KASRA
# What is right, and what a writer puts for it.
_SLIPS = (
    (r"ة\b", "ه"),
    (r"ى\b", "ي"),
    (r"(?<=\w{2})ي\b", "ى"),
    (r"\b[أإ]", "ا"),
    (r"(?<=\w{2})وا\b", "و"),
    (r"(?<=\w{2}[^نهموي ])ا\b", "ن"),
)
# The first of those are habits: a writer who has one slips most times.
_HABITS, _HABIT_SHARE = _SLIPS[:5], 0.7
_SOUNDING_ALIKE = dict(zip("أإةظضذ", "ااهضظز", strict=True))
_KEYS = "ضصثقفغعهخحجد شسيبلاتنمكط ئءؤر ىةوزظ"
_SHORTEST_MISTYPED = 4


def with_a_wrong_ending(rows: list[str], seed: int) -> list[tuple[str, str]]:
    """Vocalised lines, each with the last vowel of one long word changed, beside the lines as they were."""
    random, pairs = Random(seed), []
    for row in rows:
        places = [
            one.end() - 1 for one in WORD.finditer(row) if len(bare(one[0])) > 4 and one[0][-1] in _VOWELS
        ]
        if places:
            at = random.choice(places)
            pairs.append((row[:at] + random.choice(_VOWELS.replace(row[at], "")) + row[at + 1 :], row))
    return pairs


def with_a_slip(rows: list[str], copies: int) -> list[tuple[str, str]]:
    """Plain lines, each with one slip of a common kind, beside the lines as they were."""
    random, pairs = Random(1995), []
    for row in rows:
        ways = [
            [row[: one.start()] + wrong + row[one.end() :] for one in re.finditer(right, row)]
            for right, wrong in _SLIPS
        ]
        kinds = [some for some in ways if some]
        pairs += [(random.choice(some), row) for some in random.sample(kinds, min(copies, len(kinds)))]
    return pairs


def with_habits(rows: list[str]) -> list[tuple[str, str]]:
    """Plain lines as a careless writer would type them, beside the lines as they were."""
    random, pairs = Random(1995), []
    for row in rows:
        typed = row
        for right, wrong in random.sample(_HABITS, random.randint(1, 3)):
            typed = re.sub(
                right, lambda one, it=wrong: it if random.random() < _HABIT_SHARE else one[0], typed
            )
        pairs.append((typed, row))
    return pairs


def with_a_typo(rows: list[str]) -> list[tuple[str, str]]:
    """Plain lines, each with a letter of one word dropped, doubled, swapped with the next or a key off."""
    return _with_one_word(rows, _mistyped)


def with_wrong_marks(rows: list[str]) -> list[tuple[str, str]]:
    """Vocalised lines, each with one word that has another inner vowel, or a vowel typed a letter late."""
    return _with_one_word(rows, _mismarked)


def with_a_slip_among_marks(rows: list[str]) -> list[tuple[str, str]]:
    """Vocalised lines, each with one hamza left out, or one letter for another that sounds like it."""
    random, pairs = Random(1995), []
    for row in rows:
        if places := [at for at, one in enumerate(row) if one in _SOUNDING_ALIKE]:
            at = random.choice(places)
            pairs.append((row[:at] + _SOUNDING_ALIKE[row[at]] + row[at + 1 :], row))
    return pairs


def _with_one_word(rows: list[str], spoil: Callable[[str, Random], str]) -> list[tuple[str, str]]:
    random, pairs = Random(1995), []
    for row in rows:
        if words := [one for one in WORD.finditer(row) if len(bare(one[0])) >= _SHORTEST_MISTYPED]:
            word = random.choice(words)
            pairs.append((row[: word.start()] + spoil(word[0], random) + row[word.end() :], row))
    return pairs


def _mistyped(word: str, random: Random) -> str:
    at = random.randrange(1, len(word) - 1)
    first, second = word[at : at + 2]
    beside = [
        other for keys in pairwise(_KEYS) if first in keys for other in keys if other not in (first, " ")
    ]
    ways = [second, first + first + second, second + first]
    ways += [random.choice(beside) + second] if beside else []
    return word[:at] + random.choice(ways) + word[at + 2 :]


def _mismarked(word: str, random: Random) -> str:
    vowels = list(re.finditer(f"(?<![{MARKS}])([{_VOWELS}])([^{MARKS}])(?=([{MARKS}])?.)", word))
    if not vowels:
        return word
    place = random.choice(vowels)
    vowel, letter, its_mark = place.groups()
    ways = [other + letter for other in _VOWELS.replace(vowel, "")]
    new = random.choice(ways if its_mark else [*ways, letter + vowel])
    return word[: place.start()] + new + word[place.end() :]
