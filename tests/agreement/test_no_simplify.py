"""CP-SAT, aligning and licensing every layer of real words, gives the simplifier's answers."""

from random import Random

import pytest
from commands import objects, run

from agreement.comparisons import whole
from wazn import Analyser

# Strong, weak, doubled and hamzated roots, with clitics, and with no, some or all marks.
ARABIC = [
    "والمعلمون",
    "فليقولوا",
    "بمستشفياتهم",
    "يَدْعُونَ",
    "استردّوا",
    "سيأتيكم",
    "للمرأة",
    "اِزْدَهَرَتْ",
    "آباؤنا",
    "تُلقي",
    "مصطفاه",
    "اتصلنا",
]
ARABIC_ERRORS = ["الإستنساخ", "المستشفياث", "النضافة", "المعلمبين", "والمرافىء", "المفتاحات", "استخِراجهم"]
SYRIAC = ["ܘܐܬܟܬܒ", "ܕܡܠܟܘܬܐ", "ܢܩܘܡܘܢ", "ܠܬܠܡܝܕܘܗܝ", "ܐܶܙܰܠ", "ܡܫܬܡܥܝܢ", "ܚܙܝܬܘܢ", "ܒܡܕܝܢܬܐ"]
SYRIAC_ERRORS = ["ܡܠܟܘܛܐ", "ܬܠܡܕܝܐ", "ܐܬܟܬܒܒ", "ܒܡܕܢܬܐ"]


def sample(words, count):
    return Random(1995).sample(words, count)


@pytest.fixture(scope="module")
def pairs(arabic):
    return {
        "arabic": (arabic, Analyser("arabic", simplify=False)),
        "syriac": (Analyser("syriac"), Analyser("syriac", simplify=False)),
    }


@pytest.mark.parametrize(
    ("grammar", "word"),
    [("arabic", word) for word in sample(ARABIC, 5)] + [("syriac", word) for word in sample(SYRIAC, 4)],
)
def test_analyses_are_the_same(pairs, grammar, word):
    fast, full = (whole(analyser.analyse(word)) for analyser in pairs[grammar])
    assert fast.analyses and full == fast


@pytest.mark.parametrize(
    ("grammar", "word"),
    [("arabic", word) for word in sample(ARABIC_ERRORS, 2)]
    + [("syriac", word) for word in sample(SYRIAC_ERRORS, 2)],
)
def test_corrections_are_the_same(pairs, grammar, word):
    fast, full = (whole(analyser.suggest(word, 2)) for analyser in pairs[grammar])
    assert fast.suggestions and full == fast


def test_forms_are_the_same(pairs):
    asked = {"Aspect": "Perf", "Voice": "Act", "Person": 1}
    fast, full = (whole(analyser.generate("قَالَ", **asked)) for analyser in pairs["arabic"])
    assert fast.forms and full == fast


def test_explain_saves_the_model_that_licenses(tmp_path):
    clauses = []
    for flags in ([], ["--no-simplify"]):
        file = tmp_path / "word.pbtxt"
        [found] = objects(run("explain", "-g", "syriac", "ܕܡܠܟܘܬܐ", "--json", "--model", file, *flags))
        assert found["correct"] and found["model"]["minimum"] == 0
        clauses.append(file.read_text().count("bool_or"))
    assert clauses[0] == 1 and clauses[1] > 100
