"""The core lexicon, and a scholar's additions to it."""

from pathlib import Path

import pytest
from commands import run
from syriac_spelling import latin, script

from wazn import Analyser
from wazn.lexicons.records import read_lexicon

FOLDER = Path(__file__).parents[2] / "grammars" / "syriac" / "lexicon"


def test_the_size_of_the_core():
    entries = [entry for file in FOLDER.glob("*.yaml") for entry, _ in read_lexicon(file)]
    peals = [
        entry
        for entry in entries
        if entry.pos == "VERB"
        and entry.features.get("Measure") != "2"
        and not any("verb" in one.features for one in (entry, *entry.stems))
    ]
    assert len(peals) >= 400
    assert [entry.lemma for entry in peals if not {"perfect", "imperfect"} <= set(entry.features)] == []
    assert sum(entry.pos == "NOUN" for entry in entries) >= 600
    assert [entry.lemma for entry in entries if not entry.gloss] == []


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    rows = [
        ("glap", "glp", "VERB", ""),
        ("ʔetglep", "glp", "VERB", ""),
        ("ngeb", "ngb", "VERB", "imperfect=a"),
        ("gāluwpāʔ", "glp", "NOUN", ""),
        ("piylāʔ", "", "NOUN", ""),
        ("qamṭuwtāʔ", "", "NOUN", "Gender=Fem singular=ūt plural=wāt"),
    ]
    folder = tmp_path_factory.mktemp("scholar")
    lines = (f"{script(lemma)}\t{script(root)}\t{pos}\tnew\t{more}\n" for lemma, root, pos, more in rows)
    (folder / "list.tsv").write_text("".join(lines), encoding="utf-8")
    run("lexicon", "import", "-g", "syriac", folder / "list.tsv", "-o", folder / "list.yaml")
    return Analyser("syriac", words=folder / "list.yaml")


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("negluwp", "glap"),
        ("gliyp", "glap"),
        ("ʔetgalpat", "ʔetglep"),
        ("negab", "ngeb"),
        ("gĀlwOp¨Ēʔ", "gāluwpāʔ"),
        ("piyl¨eʔ", "piylāʔ"),
        ("pyIlĀk", "piylāʔ"),
        ("qamṭ¨wātāʔ", "qamṭuwtāʔ"),
    ],
)
def test_an_imported_word_inflects(extended, word, lemma):
    assert lemma in {latin(one.lemma) for one in extended.analyse(script(word)).analyses}
