"""The steps of `make weights` that need neither the data nor PyTorch."""

import math
from importlib import import_module
from pathlib import Path

import pytest


@pytest.fixture
def step(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent.parent / "benchmarks" / "fitting")
    return import_module


def test_a_cue_that_marks_right_changes_lowers_their_cost(step):
    changes = step("changes")

    def sites(value, cost, times_right):
        evidence = [[], [(("change", value), 1.0)]]
        return [changes.Site([0, cost], [0, 0], evidence, int(at < times_right)) for at in range(1000)]

    weights, scale = changes.fitted_weights(
        sites("sure", 0, 900) + sites("sure", 2, 500) + sites("no", 0, 100)
    )
    assert weights == pytest.approx({("change", "sure"): -2, ("change", "no"): 2}, abs=0.15)
    assert scale == pytest.approx(math.log10(3), abs=0.03)


def test_the_margin_to_fix_is_where_changes_become_right(step):
    margins = step("margins")
    outcomes = [margins.Outcome(["space"], at / 10, at / 10, at >= 50, at >= 25) for at in range(80)]
    found = margins.margins_of(outcomes)
    assert 5 < found["fix_margins"]["space"] < 5.6
    assert 1.8 < found["check_margins"]["space"] < 2.5


def test_a_words_near_misses_are_its_other_forms_and_its_confusions(step):
    near_misses = step("near_misses")
    words = [("قلم", "pen"), ("قلما", "pen"), ("سنة", "year"), ("سنه", "tooth"), ("أقلام", "pen")]
    entries = [near_misses.Entry(letters, [], [], [], [(family,)], True) for letters, family in words]
    near, far = near_misses.other_inflections(entries)
    assert (near, far) == ([[1], [0], [], [], []], [[4], [4], [], [], [0, 1]])
    assert near_misses.confusions(entries) == [[], [], [3], [2], []]
    assert near_misses.without_accusative(entries, near) == [0, 0, 2, 3, 4]
