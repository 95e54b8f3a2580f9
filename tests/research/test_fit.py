from dataclasses import replace
from itertools import product
from pathlib import Path
from random import Random

import numpy as np
import pytest
from commands import objects, paper, run
from scipy import optimize

from wazn import Analyser
from wazn.grammars.profiles import Profile, read_profile
from wazn.grammars.specs import DoubtSpec
from wazn.research import fitting
from wazn.research.pairs import Pair
from wazn.research.profile_files import profile_text
from wazn.research.rescoring import Lists
from wazn.research.trials import Offer, Outcome, Trial

# A language so crowded that most misspellings lie one error from several words. Its three live rules have
# about as many places in a word, so that their costs should follow their rates.
LETTERS = "abcde"
WORDS = [
    "".join(letters)
    for length, count in ((3, 30), (4, 110), (5, 160))
    for letters in Random(length).sample(list(product(LETTERS, repeat=length)), count)
]
CROWDED = """
version: 1
tapes: [text]
script: {letters: [a, b, c, d, e], marks: [o]}
words: {word: {slots: [stem]}}
layers:
  - name: spelling
    rules: [{name: copy, lex: X, surf: X, where: {X: letter}}, {name: boundary, lex: +, surf: ε}]
errors:
  - {name: omission, surf: letter}
  - {name: transposition, errsurf: X Y, surf: Y X, where: {X: letter, Y: letter}}
  - {name: next_letter, errsurf: X, surf: Y, where: {X Y: [a b, b c, c d, d e, e a]}}
  - {name: needless_mark, errsurf: mark, cost: 0.7}
lexicon: {files: [lexicon.yaml]}
"""
# Commonest first. Under `paper` ties go to the rule listed first, so no fit could beat it on that order.
ORDERS = [("transposition", "next_letter", "omission"), ("next_letter", "omission", "transposition")]
GRAMMAR = Analyser("paper")._service.grammar


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("crowded")
    (folder / "grammar.yaml").write_text(CROWDED, encoding="utf-8")
    entries = "".join(f"  - {{lemma: {word}, pos: X}}\n" for word in WORDS)
    (folder / "lexicon.yaml").write_text(f"version: 1\nentries:\n{entries}")
    return folder


def corrupt(grammar, path, order, seed):
    rates = [f"--rate={rule}={rate}" for rule, rate in zip(order, (0.7, 0.23, 0.07), strict=True)]
    result = run("corrupt", "-g", grammar, *rates, "--seed", seed, "-o", path, "-j", 1, stdin=" ".join(WORDS))
    assert result.exit_code == 0, result.stderr
    return path


@pytest.fixture(scope="module", params=ORDERS, ids=lambda order: order[0])
def fitted(request, crowded, tmp_path_factory):
    folder = tmp_path_factory.mktemp("fit")
    pairs = corrupt(crowded, folder / "pairs.tsv", request.param, 1)
    arguments = "-g", crowded, "-o", folder / "fitted.yaml", "-j", 1, "--json"
    (found,) = objects(run("costs", "fit", pairs, *arguments))
    return request.param, folder / "fitted.yaml", found


def test_the_order_of_known_rates_is_recovered(crowded, fitted):
    order, file, _ = fitted
    costs = Analyser(crowded, costs=file)._service.profile.costs
    assert costs[order[0]] < costs[order[1]] < costs[order[2]]


def test_fitted_costs_beat_paper_on_other_pairs(crowded, fitted, tmp_path):
    order, file, found = fitted
    unseen = corrupt(crowded, tmp_path / "unseen.tsv", order, 2)
    arguments = "-g", crowded, "--costs", "paper", "--costs", file, "-j", 1, "--json"
    unit, learnt = objects(run("costs", "compare", unseen, *arguments))
    assert learnt["mrr"] > unit["mrr"]
    assert found["held_out"]["mrr"] > found["base"]["mrr"]


def test_rescoring_whole_lists_equals_solving_again(fitted):
    *_, found = fitted
    assert found["mismatches"] == 0
    assert found["rescored"] == found["solved"] != found["base"]


def test_a_rule_that_no_pair_exercises_keeps_its_cost(crowded, fitted):
    analyser = Analyser(crowded, costs=fitted[1])
    assert analyser._service.profile.cost(analyser._service.grammar.errors[-1]) == 1000


def choice(typed, *offers):
    """The first offer is the right one. Each is a letter in place of the first, and a rarity."""
    made = [
        Offer(one + typed[1:], 1.0, rarity, 0.0, (("substitution", 0, 1, one),)) for one, rarity in offers
    ]
    right = (False,) * (len(made) - 1) + (True,)
    return Outcome(Pair("", 1, typed, ()), Trial(typed, True, True, 0.0, tuple(made[::-1])), right)


def fit(outcomes, **method):
    base = read_profile(GRAMMAR, "paper")
    lists = Lists(outcomes, GRAMMAR, base)
    return fitting.fit(lists, np.ones(len(outcomes), bool), GRAMMAR, base, fitting.Method(10, 2, **method))


def test_a_pair_of_letters_gets_a_cost_only_with_enough_evidence():
    profile = fit([choice("qb", ("k", 0), ("t", 0))] * 5 + [choice("zb", ("s", 0), ("t", 0))] * 4)
    assert list(profile.pairs) == [("substitution", "q", "k")]
    assert profile.pairs["substitution", "q", "k"] < profile.costs["substitution"]


def test_the_weight_of_rarity_is_learnt_unless_it_is_kept():
    outcomes = [choice(f"{typed}b", ("k", 1), ("t", 4)) for typed in "qzsdrf"]
    assert fit(outcomes).word_weight > 0.05
    assert fit(outcomes, keep=frozenset({"word_weight"})).word_weight == 0


def test_a_held_out_word_does_not_train_its_own_costs():
    outcomes, base = [choice("qb", ("k", 0), ("t", 0))] * 10, read_profile(GRAMMAR, "paper")
    lists = Lists(outcomes, GRAMMAR, base)
    assert lists.ranks(fit(outcomes)) == [1] * 10
    assert fitting.cross_validate(lists, ["qb"] * 10, GRAMMAR, base, fitting.Method(10, 2), 5, 0) == [2] * 10


@pytest.mark.parametrize(
    ("cost", "region"),
    [(0.1, (0.05, 0.2)), (0.4, (0.2, 0.5)), (0.6, (0.501, 1.2)), (1, (0.701, 1.4)), (1.5, (1.401, 3))],
)
def test_the_trust_region_crosses_no_threshold(cost, region):
    base = Profile("", max_errors=2, budget=1.4, doubt=DoubtSpec(rarity=6, cost=0.5, margin=2))
    assert fitting.trust_region(cost, base, 2) == pytest.approx(region)


def test_a_written_profile_reads_back(arabic, tmp_path):
    grammar = arabic._service.grammar
    fatha, kasra = (grammar.script.read(mark).symbols for mark in "\u064e\u0650")
    pairs = {("wrong_vowel", fatha, kasra): 0.2, ("insertion", "t", ""): 0.9}
    profile = replace(read_profile(grammar, "learner"), pairs=pairs, off=frozenset({"dots"}))
    (tmp_path / "copy.yaml").write_text(profile_text(profile, grammar, ["note"]), encoding="utf-8")
    assert read_profile(grammar, tmp_path / "copy.yaml").digest() == profile.digest()


def test_the_learner_profile_puts_a_wrong_pattern_first(arabic):
    (best,) = Analyser("arabic", costs="learner").suggest("أَسْهَام", 1).suggestions
    assert best.errors[0].rule == "broken_plural"


def test_the_profiles_of_the_study_name_real_rules(arabic):
    semitic = read_profile(arabic._service.grammar, Path(__file__).parents[2] / "docs/study/semitic.yaml")
    assert semitic.costs["shifted_mark"] == semitic.costs["insertion"] == semitic.budget < semitic.every


def test_swapped_columns_are_not_fitted_in_silence(tmp_path):
    (tmp_path / "pairs.tsv").write_text("tukttib\ttuktib\n")
    result = paper("costs", "fit", tmp_path / "pairs.tsv", "-o", tmp_path / "out.yaml")
    assert result.exit_code == 2 and "first column" in result.stderr
    assert not (tmp_path / "out.yaml").exists()


def test_the_gradient_is_that_of_the_loss(monkeypatch):
    errors = []

    def checking(loss, start, **options):
        point = start + np.linspace(-0.2, 0.3, len(start))
        errors.append(optimize.check_grad(lambda at: loss(at)[0], lambda at: loss(at)[1], point))
        return optimize.minimize(loss, start, **options)

    monkeypatch.setattr(fitting, "minimize", checking)
    fit([choice("qb", ("k", 2), ("t", 1), ("s", 3))] * 5 + [choice("qb", ("t", 1), ("k", 2))])
    assert errors == pytest.approx([0], abs=1e-4)
