"""The solver against the oracle, and against itself without shortcuts, on the paper's two grammars."""

from random import Random

import pytest
from grammar_copies import GRAMMARS
from oracle import Oracle
from oracle.random_grammars import words_to_try

from agreement.comparisons import (
    check_analyse,
    check_generate,
    check_round_trip,
    check_shortcuts,
    check_suggest,
)
from wazn import Analyser


@pytest.fixture(scope="module", params=["paper", "paper-syriac"])
def oracle(request):
    return Oracle(GRAMMARS / request.param)


@pytest.fixture(scope="module")
def analyser(oracle):
    return Analyser(oracle.grammar.folder)


def test_analyses_are_the_oracles(oracle, analyser):
    found = [bool(check_analyse(oracle, analyser, word)) for word in words_to_try(Random(1), oracle, 200)]
    assert min(found.count(True), found.count(False)) >= 5


def test_corrections_are_the_oracles(oracle, tmp_path):
    # The oracle makes no repairs.
    repairs = ", ".join(repair["name"] for repair in oracle.grammar.data.get("repairs", []))
    costs = tmp_path / "costs.yaml"
    costs.write_text(f"version: 1\nextends: paper\nagain: 0.1\noff: [{repairs}]\n")
    analyser = Analyser(oracle.grammar.folder, costs=costs)
    found = [check_suggest(oracle, analyser, word, costs) for word in words_to_try(Random(2), oracle, 7)]
    assert sum(map(bool, found)) >= 2


@pytest.mark.parametrize("lemma", ["kattab", "kaatib", "sahm"])
def test_derived_stems_are_generated_only_when_named(paper, lemma):
    features = [form.features for form in paper.generate(lemma).forms]
    assert features
    assert not any("Derivation" in one or one.get("VerbForm") == "Vnoun" for one in features)


def test_forms_are_the_oracles_and_analyse_back(oracle, analyser):
    for entry in oracle.grammar.entries:
        forms = check_generate(oracle, analyser, entry["lemma"])
        assert forms
        for form in forms:
            check_round_trip(analyser, form)


def test_pruning_and_stopping_early_change_nothing(oracle, analyser):
    unpruned = Analyser(oracle.grammar.folder, prune=False)
    found = [check_shortcuts(analyser, unpruned, word) for word in words_to_try(Random(3), oracle, 5)]
    assert any(found)


@pytest.mark.parametrize("word", ["wakidaaš", "dḥruǰi"])
def test_pruning_loses_no_repair_or_shift(paper, word):
    assert check_shortcuts(paper, Analyser("paper", prune=False), word)
