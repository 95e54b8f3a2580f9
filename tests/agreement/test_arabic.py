"""The shortcuts on the real Arabic grammar, over a lexicon small enough to search without them."""

import pytest
from arabic_lexicons import analyser_of

from agreement.comparisons import check_round_trip, whole
from wazn import Analyser

PLURAL = {"base": "plural", "count": "Plur", "nisba": "no"}
ENTRIES = [
    {
        "lemma": "قَالَ",
        "root": "قول",
        "pos": "VERB",
        "features": {"Measure": 1, "perfect": "a", "imperfect": "u"},
    },
    {
        "lemma": "سَهْم",
        "root": "سهم",
        "pos": "NOUN",
        "stems": [{"features": {"template": "faʕl"}}, {"features": {"template": "ʔafʕul", **PLURAL}}],
    },
]


@pytest.fixture(scope="module")
def pruned(tmp_path_factory):
    return analyser_of(ENTRIES, tmp_path_factory.mktemp("tiny"), closed_classes=False)


@pytest.mark.parametrize("word", ["وأسهم", "لِيَقُلْ"])
def test_pruning_changes_no_analysis(pruned, word):
    found = whole(pruned.analyse(word))
    assert found.analyses
    assert found == Analyser(pruned._service.grammar.folder, prune=False).analyse(word)


@pytest.mark.parametrize("word", ["الاسهم", "يقوول", "سُهُوم", "قلو"])
def test_the_best_few_are_the_head_of_all(pruned, word):
    every = whole(pruned.suggest(word, n=None)).suggestions
    assert every
    for n in (1, 3):
        assert whole(pruned.suggest(word, n=n)).suggestions == every[:n]


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry["pos"])
def test_every_form_analyses_back(pruned, entry):
    forms = whole(pruned.generate(entry["lemma"])).forms
    assert len(forms) > 20
    for form in forms:
        check_round_trip(pruned, form)
