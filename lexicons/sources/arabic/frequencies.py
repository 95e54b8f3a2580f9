"""How often lemmas and words occur. The counts of words hold misspellings, so they only rank."""

import gzip
import re

import msgspec

from wazn.lexicons.sources.arabic.arramooz import rows
from wazn.lexicons.sources.arabic.files import data_file
from wazn.lexicons.sources.arabic.spelling import FATHA, is_word, tidied, with_sukuns

_PARTS_OF_SPEECH = {
    "verb": "VERB",
    "noun_prop": "PROPN",
    **dict.fromkeys(("noun", "noun_quant"), "NOUN"),
    **dict.fromkeys(("adj", "adj_comp", "adj_num"), "ADJ"),
}
_RAREST_WORD = 6
_ARABIC_WORD = re.compile("[ء-غف-ي]+")


class CountedLemma(msgspec.Struct, frozen=True):
    lemma: str
    pos: str
    count: int


def counted_lemmas() -> list[CountedLemma]:
    """Arramooz's counts of the open classes' lemmas in tagged text, the commonest first."""
    query = "SELECT vocalized, word_type, freq FROM wordfreq ORDER BY freq DESC, id"
    counted = []
    for lemma, kind, count in rows(data_file("lemma counts"), query):
        if is_word(lemma) and (pos := _PARTS_OF_SPEECH.get(kind)):
            ending = FATHA if pos == "VERB" and lemma[-1] not in "اى" else ""
            counted.append(CountedLemma(with_sukuns(tidied(lemma + ending)), pos, count))
    return counted


def word_rarities() -> dict[str, float]:
    """From wordfreq: the base-10 logarithm of how much rarer each unmarked word is than the commonest."""
    # After a header, the list at place n holds the words of frequency 10 ** (-n / 100).
    _, *bands = msgspec.msgpack.decode(gzip.decompress(data_file("word counts").read_bytes()))
    commonest = next(place for place, band in enumerate(bands) if band)
    rarities: dict[str, float] = {}
    for steps, band in enumerate(bands[commonest : commonest + 100 * _RAREST_WORD]):
        rarities |= dict.fromkeys(filter(_ARABIC_WORD.fullmatch, band), steps / 100)
    return rarities
