"""Comparing two vocalisations of an Arabic word, across the conventions that corpora differ in."""

import re
import unicodedata
from functools import cache

FATHA, DAMMA, KASRA, SHADDA, SUKUN, FATHATAN = "\u064e\u064f\u0650\u0651\u0652\u064b"
MARKS = "\u064b-\u0652\u0670"
WORD = re.compile(f"[\u0621-\u063a\u0641-\u064a][\u0621-\u063a\u0641-\u064a{MARKS}]*")
_IMPLIED_BY_NEXT = {"ا": FATHA, "ى": FATHA, "ة": FATHA, "ي": KASRA, "و": DAMMA}
_ARTICLE = re.compile("[وف]?(?:[بك]?ال|لل)")

Marks = tuple[frozenset[str], ...]


def bare(word: str) -> str:
    return re.sub(f"[{MARKS}]", "", word).replace("ٱ", "ا")


@cache
def stem_and_ending(word: str) -> tuple[Marks, frozenset[str]]:
    """The marks that tell, letter by letter: no sukun, none before a long vowel, and none on an alef."""
    word = unicodedata.normalize("NFC", word).replace("\u0670", FATHA).replace("ٱ", "ا")
    word = re.sub(f"([اى]){FATHATAN}", FATHATAN + r"\1", word)
    letters = re.findall(f"(.)([{MARKS}]*)", word)
    article = _ARTICLE.match(bare(word))
    telling = []
    for at, (letter, marks) in enumerate(letters):
        following = letters[at + 1][0] if at + 1 < len(letters) else ""
        silent = {SUKUN, _IMPLIED_BY_NEXT.get(following), SHADDA if article and at == article.end() else None}
        telling.append(frozenset() if letter in "اإآ" else frozenset(marks) - silent)
    last = len(letters) - 1 - (letters[-1][0] in "اى" and FATHATAN in word and len(letters) > 1)
    return tuple(telling[:last]), telling[last]


def same_lemma(first: str, second: str) -> bool:
    return bare(first) == bare(second) and stem_and_ending(first)[0] == stem_and_ending(second)[0]
