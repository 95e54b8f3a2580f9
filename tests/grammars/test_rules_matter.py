"""The YAML is the grammar: take a rule out or change a cost, and the answers follow."""

import pytest
from grammar_copies import GrammarCopy

from wazn import Analyser


@pytest.fixture
def copy(paper, tmp_path):
    # With `paper` compiled first, a copy that changes only its errors needs no compiling.
    assert accepts(paper, "katab")
    return GrammarCopy(tmp_path)


def accepts(analyser, word):
    return bool(analyser.analyse(word).analyses)


def offers(analyser, word):
    return [suggestion.word for suggestion in analyser.suggest(word, n=None).suggestions]


# Error rules that name a rule in their contexts have to go with it.
@pytest.mark.parametrize(
    ("removed", "needs_it", "does_not"),
    [
        ("R0", "nkatab", "katab"),
        ("R2", "kutib", "ktb"),
        ("R3", "wakatab", "katab"),
        ("R5", "kattab", "katab"),
        ("R6", "katab", "kutib"),
        ("R7 E0a", "wkatab", "wakatab"),
        ("R8 E0", "ktib", "kutib"),
        ("R9 E1", "katb", "ktab"),
        ("glottal_change E4", "samaawiyy", "hawaaʔiyy"),
    ],
)
def test_a_word_fails_without_its_rule(paper, copy, removed, needs_it, does_not):
    assert accepts(paper, needs_it)
    copy.remove(*removed.split())
    without = Analyser(copy.folder)
    assert not accepts(without, needs_it)
    assert accepts(without, does_not)


@pytest.mark.parametrize("rule", ["R1", "R4"])
def test_only_whole_stems_survive_without_the_rules_that_read_a_root(tmp_path, rule):
    copy = GrammarCopy(tmp_path, "paper-syriac")
    copy.remove(rule)
    without = Analyser(copy.folder)
    assert not accepts(without, "ktab")
    assert accepts(without, "mdīntâ")


def test_an_optional_rule_no_longer_forbids_the_unchanged_spelling(copy):
    assert not accepts(Analyser(copy.folder), "samaaʔiyy")
    copy.replace("rules.yaml", "obligatory: true", "obligatory: false")
    optional = Analyser(copy.folder)
    assert accepts(optional, "samaaʔiyy")
    assert accepts(optional, "samaawiyy")


@pytest.mark.parametrize(
    ("removed", "typed", "right"),
    [
        ("E0", "dḥruǰi", "duḥriǰ"),
        ("E0a", "wkatubi", "wakutib"),
        ("E2 omission", "tuktib", "tukttib"),
        ("E3", "tuktib", "tukuutib"),
        ("E4 substitution", "samaaʔiyy", "samaawiyy"),
        ("substitution", "stadtab", "staktab"),
        ("transposition", "tsaktab", "staktab"),
        ("omission", "kafil", "kafiil"),
        ("insertion", "staktrab", "staktab"),
        ("broken_plural", "kidaaš", "kudš"),
        ("diminutive", "suwayhim", "suhaym"),
        ("deverbal_noun", "taktibat", "taktiib"),
    ],
)
def test_a_correction_is_lost_with_its_error_rule(paper, copy, removed, typed, right):
    assert right in offers(paper, typed)
    copy.remove(*removed.split())
    assert right not in offers(Analyser(copy.folder), typed)


@pytest.mark.parametrize(
    ("change", "first"),
    [
        ("costs: {E3: 0.5}", "tukuutib"),
        ("pairs: {E2: {ε s: 0.5}}", "stuktib"),
        ("pairs: {E2: {ε t: 0.5}}", "tukttib"),
        ("pairs: {substitution: {t ʔ: 0.5}}", "ʔuktib"),
    ],
)
def test_a_profile_changes_the_ranking(copy, change, first):
    copy.profile("changed", f"extends: paper\n{change}")
    best, second = Analyser(copy.folder, costs="changed").suggest("tuktib", n=2).suggestions
    assert (best.word, best.cost, second.cost) == (first, 0.5, 1)


def test_a_cost_in_the_grammar_changes_the_ranking(copy):
    copy.profile("own", "about: The costs that the rules give.")
    assert offers(Analyser(copy.folder, costs="own"), "tuktib")[0] != "tukuutib"
    copy.replace("errors.yaml", "surf: V V\n    cost: 1", "surf: V V\n    cost: 0.9")
    assert offers(Analyser(copy.folder, costs="own"), "tuktib")[0] == "tukuutib"


def test_each_further_use_in_a_run_costs_again(copy):
    copy.profile("runs", "extends: paper\nagain: 0.25")
    best = Analyser(copy.folder, costs="runs").suggest("wkatubi").suggestions[0]
    assert (best.word, best.cost) == ("wakutib", 1.5)
