"""The verbs and nouns of Arramooz Alwaseet, as the package arramooz-pysqlite ships them.

Its vowels are often incomplete, which is left for merging to mend. Its plural field is free text.
"""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from pathlib import Path

from wazn.lexicons.sources.arabic import shapes
from wazn.lexicons.sources.arabic.files import data_file
from wazn.lexicons.sources.arabic.records import Dictionary, Noun, Verb
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.spelling import (
    DAMMA,
    KASRA,
    bare,
    is_word,
    radicals,
    tidied,
    without_ending,
)
from wazn.lexicons.sqlite_files import connect_read_only

_VOWEL_NAMES = {"فتحة": "a", "ضمة": "u", "كسرة": "i"}
_BROKEN_PLURAL = "جمع تكسير"
_ADJECTIVES = ("اسم فاعل", "اسم مفعول", "صيغة مبالغة", "صفة مشبهة", "صفة", "اسم تفضيل", "منسوب")
# In the plural field: asides, and the words after which come duals, singulars or definitions.
_ASIDE = re.compile(r"\(.*?\)|\[.*?\]|\+\s*(?:ات|ون)|جج?\s*:|\u200e")
_FEMININE = re.compile("مؤ:;([^;،]+)")
_NO_MORE_PLURALS = re.compile(r"[:(]|\b(?:مؤ|مؤنث|مثنى|مثناه|مثناها|واحدة?|مفرد|مذكر|ذكر|أنثى)\b")


def rows(path: Path, query: str) -> list[sqlite3.Row]:
    with closing(connect_read_only(path)) as database:
        database.row_factory = sqlite3.Row
        return database.execute(query).fetchall()


def read(report: Report) -> Dictionary:
    return Dictionary(list(_verbs(report)), _nouns(report))


def _verbs(report: Report) -> Iterator[Verb]:
    query = "SELECT vocalized, root, future_type, transitive, double_trans FROM verbs ORDER BY id"
    for lemma, roots, vowel, transitive, twice in rows(data_file("arramooz"), query):
        if is_word(lemma):
            vowels = [_VOWEL_NAMES[vowel]]
            yield Verb(tidied(lemma), _roots(roots), "", vowels, bool(transitive), two_objects=bool(twice))
        else:
            report.dropped("not a word in Arabic letters")


def _nouns(report: Report) -> list[Noun]:
    query = """SELECT vocalized, wordtype, root, original, gender, feminin, number, single, broken_plural,
        feminable, masculin_plural, feminin_plural, mamnou3_sarf FROM nouns ORDER BY id"""
    nouns = []
    plural_rows = []
    for row in rows(data_file("arramooz"), query):
        if not (lemma := _word(row["vocalized"])):
            report.dropped("not a word in Arabic letters")
        elif row["number"] == _BROKEN_PLURAL:
            plural_rows.append((lemma, row))
        else:
            nouns.append(_noun(lemma, row))
    by_lemma = {noun.lemma: noun for noun in reversed(nouns)}
    for plural, row in plural_rows:
        singular = by_lemma.get(_word(row["single"]))
        if singular is None or plural in singular.plurals:
            continue
        if row["wordtype"].endswith("اسم فاعل"):
            # Each of فُعَّال, فَعَلَة and فَوَاعِل is filled in for hundreds of participles, used or not.
            report.dropped("a participle's plural that was made by rule")
        elif shapes.may_be_plural(plural):
            singular.doubtful_plurals.append(plural)
    return nouns


def _noun(lemma: str, row: sqlite3.Row) -> Noun:
    kind = row["wordtype"].partition(":")[2]
    describes = kind in _ADJECTIVES and not lemma.endswith("ة")
    noun = Noun(lemma, "ADJ" if describes else "NOUN", _roots(row["root"]))
    field = row["broken_plural"]
    noun.feminine = lemma.endswith("ة") or (not describes and (row["gender"] == "مؤنث" or "مؤ)" in field))
    noun.diptote = row["vocalized"].endswith(DAMMA) or bool(row["mamnou3_sarf"])
    noun.takes_feminine = bool(row["feminable"]) and not lemma.endswith("ة")
    noun.masculine_plural = bool(row["masculin_plural"]) or "+ون" in field
    # The flag is set on every deverbal noun, but the short ones of measure 1 take no ات.
    is_short = kind == "مصدر" and len(bare(lemma)) < 5 and not lemma.endswith("ة")
    noun.feminine_plural = (bool(row["feminin_plural"]) and not is_short) or "+ات" in field
    noun.defective = lemma.endswith(KASRA + "ي") and bool(noun.roots)
    noun.plurals = [plural for plural in plurals_in(field) if plural != lemma] if field else []
    feminines = [_word(row["feminin"]), *map(_word, _FEMININE.findall(field))]
    noun.feminines = [
        word for word in dict.fromkeys(feminines) if word and shapes.is_feminine_of(word, lemma)
    ]
    if row["wordtype"] == "مصدر:مصدر":
        noun.verbs += map(tidied, filter(is_word, re.split(r"[;،\s]+", row["original"])))
    return noun


def plurals_in(field: str) -> list[str]:
    """The plurals in a field such as `+ات أَلْسِنَةٌ;أَلْسُنٌ (مذ;مؤ)`."""
    plurals = []
    for item in re.split("[;،]", _ASIDE.sub(" ", field).lstrip(": ")):
        words = item.split()
        if not words:
            continue
        if _NO_MORE_PLURALS.match(bare(words[0])):
            break
        ends = _NO_MORE_PLURALS.search(bare(item))
        if (len(words) == 1 or ends) and not bare(words[0]).startswith("ال") and (word := _word(words[0])):
            plurals.append(word)
        if ends:
            break
    return list(dict.fromkeys(plurals))


@cache
def _word(text: str) -> str:
    text = text.strip()
    return without_ending(tidied(text)) if len(bare(text)) > 1 and is_word(text) else ""


def _roots(field: str) -> list[str]:
    return list(_roots_in(field or ""))


@cache
def _roots_in(field: str) -> list[str]:
    roots = (radicals(root.strip()) for root in re.split("[;،]", field))
    return [root for root in roots if len(root) in (3, 4) and is_word(root) and not set(root) & set("اىةآ")]
