"""One way to vocalise a word, for dictionaries that each have their own."""

import re
from collections.abc import Iterable
from functools import cache
from unicodedata import normalize

from wazn.lexicons.sources.arabic.facts import LETTERS
from wazn.lexicons.sources.arabic.translations import translation

FATHA, DAMMA, KASRA, SHADDA, SUKUN, DAGGER = "\u064e\u064f\u0650\u0651\u0652\u0670"
FATHATAN, DAMMATAN, KASRATAN = "\u064b\u064c\u064d"
VOWELS = FATHA + DAMMA + KASRA
NUNATIONS = FATHATAN + DAMMATAN + KASRATAN
MARKS = VOWELS + NUNATIONS + SHADDA + SUKUN + DAGGER

_LATIN = "'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyauiFNK~o`"
_SCRIPT = "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي" + MARKS
_TO_SCRIPT = translation(str.maketrans(_LATIN + "{", _SCRIPT + "ا"))
_NO_MARKS = translation(str.maketrans("", "", MARKS))
_NO_SEATS = translation(str.maketrans(LETTERS.seats))
_CARELESS = translation(str.maketrans(LETTERS.careless))
_LATIN_OF = {**dict(zip(_SCRIPT, _LATIN, strict=True)), "آ": "'aA", SUKUN: ""}
_TO_SOUNDS = translation(
    str.maketrans(_LATIN_OF | {seat: _LATIN_OF[hamza] for seat, hamza in LETTERS.seats.items()})
)
_VOWEL_BEFORE_SHADDA = re.compile("[auiFNK]~")
_WORD = re.compile(f"[ء-غف-ي][ء-غف-ي{MARKS}]*")
_CELL = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_MARKED_ALEF = re.compile(f"(?<=.)([اى])([{FATHA}{FATHATAN}{SHADDA}]+)")
_LENGTHENS = LETTERS.lengthens
_VOWELLESS = {"", SHADDA, DAGGER, SHADDA + DAGGER}

# A letter with its marks.
Cell = tuple[str, str]


def from_buckwalter(text: str) -> str:
    return text.translate(_TO_SCRIPT)


def is_word(text: str) -> bool:
    return _WORD.fullmatch(text) is not None


@cache
def bare(word: str) -> str:
    return word.translate(_NO_MARKS)


@cache
def careless(word: str) -> str:
    """The skeleton as typed by someone who ignores hamza on alef and the dots of ي and ة."""
    return bare(word).translate(_CARELESS)


def all_careless(unmarked: Iterable[str]) -> list[str]:
    """The same for many words at once, which is far quicker."""
    text = " ".join(unmarked)
    for letter, typed in LETTERS.careless.items():
        text = text.replace(letter, typed)
    return text.split()


@cache
def radicals(root: str) -> str:
    return bare(root).translate(_NO_SEATS)


def cells(word: str) -> list[Cell]:
    return _CELL.findall(word)


def joined(parts: list[Cell]) -> str:
    return normalize("NFC", "".join(map("".join, parts)))


@cache
def sounds(word: str) -> str:
    """The word in Buckwalter's letters, as it is said: `kitaAb`, `Eal~am`, `mas'uwl`.

    Every hamza is `'` and sukun is left out, so that spellings of one word compare equal.
    """
    said = word.translate(_TO_SOUNDS)
    return _VOWEL_BEFORE_SHADDA.sub(lambda pair: pair[0][::-1], said) if "~" in said else said


def without_vowels(word: str) -> str:
    """The same for words that differ in short vowels alone."""
    return sounds(word).replace("a", "").replace("i", "").replace("u", "")


@cache
def loose_sounds(word: str) -> str:
    """The same for spellings that differ in hamza at the start, or in ى, ة or shadda at the end."""
    said = sounds(word).replace("`", "").replace("Y", "A").replace("p", "h")
    return ("'" + said[1:] if said[0] == "A" else said).replace("iy~", "iy")


@cache
def tidied(word: str) -> str:
    """Add the marks that the letters imply, and mend marks that are doubled or misplaced."""
    in_place = _MARKED_ALEF.sub(lambda match: match[2] + match[1], word)
    parts = [(letter, _one_vowel(marks)) for letter, marks in cells(in_place)]
    for at, (letter, marks) in enumerate(parts):
        if letter in "اىآ":
            connects = at == 0 and letter == "ا"
            marks = (marks or ("" if bare(word).startswith("ال") else KASRA)) if connects else ""
        elif letter in _LENGTHENS and marks in ("", SUKUN) and at and _LENGTHENS[letter] in parts[at - 1][1]:
            marks = FATHA if _is_alef(parts, at + 1) else DAMMA if _starts_yu(parts, at) else ""
        elif marks in _VOWELLESS:
            marks += _implied_vowel(parts, at)
        else:
            continue
        parts[at] = letter, marks
    return joined(parts)


@cache
def _one_vowel(marks: str) -> str:
    vowels = [mark for mark in marks if mark in VOWELS + NUNATIONS + SUKUN * (SHADDA not in marks)]
    return SHADDA * (SHADDA in marks) + "".join(vowels[-1:]) + DAGGER * (DAGGER in marks)


def _is_alef(parts: list[Cell], at: int) -> bool:
    """Whether the letter is one that only fatha can precede."""
    return at < len(parts) and parts[at][0] in "اىة"


def _starts_yu(parts: list[Cell], at: int) -> bool:
    """As in رَادِيُو, where the و and not the ي is the long vowel."""
    return parts[at][0] == "ي" and parts[at + 1 : at + 2] == [("و", "")] and not _is_alef(parts, at + 2)


def _implied_vowel(parts: list[Cell], at: int) -> str:
    letter, marks = parts[at]
    if letter == "إ":
        return KASRA
    if at + 1 == len(parts):
        return ""
    following, its_marks = parts[at + 1]
    if DAGGER in marks or _is_alef(parts, at + 1):
        return FATHA
    if following in _LENGTHENS and not its_marks and not _is_alef(parts, at + 2):
        return _LENGTHENS[following]
    if following == "ي" and its_marks == SHADDA and at + 2 == len(parts):
        return KASRA
    if at and letter in _LENGTHENS and not marks and FATHA in parts[at - 1][1]:
        return SUKUN
    return FATHA if at == 0 and letter == "أ" else ""


def gaps(word: str) -> list[int]:
    """The places of the letters, but for the last, that need a vowel or sukun and have none."""
    parts = cells(word)
    return [
        at
        for at, (letter, marks) in enumerate(parts[:-1])
        if marks in ("", SHADDA)
        and letter not in "اىآ"
        and not (at and not marks and letter in _LENGTHENS and _LENGTHENS[letter] in parts[at - 1][1])
        and not (at and letter == "ل" and parts[at - 1][0] == "ا" and SHADDA in parts[at + 1][1])
    ]


@cache
def with_sukuns(word: str) -> str:
    """Read each gap as a consonant cluster, which is how Buckwalter leaves foreign words."""
    if not (places := gaps(word)):
        return normalize("NFC", word.lstrip(MARKS))
    parts = cells(word)
    for at in places:
        letter, marks = parts[at]
        parts[at] = letter, marks + (FATHA if marks else SUKUN)
    return joined(parts)


@cache
def without_ending(word: str) -> str:
    """A noun without its case ending: كِتَابٌ is كِتَاب, قَاضٍ is قَاضِي, and فَتًى is فَتَى."""
    unended = word.rstrip(MARKS)
    body, letter, marks = unended[:-1].lstrip(MARKS), unended[-1], word[len(unended) :]
    if letter in "اى":
        return word.replace(FATHATAN, FATHA)
    doubled = SHADDA * (SHADDA in marks)
    if KASRATAN in marks and letter != "ة":
        return normalize("NFC", body + ("ئ" if letter == "ء" else letter) + doubled + KASRA + "ي")
    return normalize("NFC", body + letter + doubled)


def agrees(partial: str, full: str) -> bool:
    """Whether `full` has the letters of `partial`, and its marks wherever it has any."""
    return bare(partial) == bare(full) and all(
        set(some) <= set(every) and (not some or (SHADDA in some) == (SHADDA in every))
        for (_, some), (_, every) in zip(cells(partial), cells(full), strict=True)
    )


def split_suffix(word: str, plural: bool = True, shortest: int = 5) -> tuple[str, str]:
    """A noun's stem, and what follows it: `ta` for ة, `aat` for ات if `plural`, or else `bare`."""
    if word.endswith("اة"):
        return word[:-2] + "ى", "ta"
    if word.endswith("ة"):
        return without_ending(word[:-1]), "ta"
    if plural and word.endswith("ات") and len(bare(word)) >= shortest:
        return without_ending(word[:-2]), "aat"
    if plural and word.endswith("آت"):
        return word[:-2] + "أ", "aat"
    return word, "bare"
