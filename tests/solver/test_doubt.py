"""A rare word is doubted if a cheap correction is far commoner. A slope asks more of a dearer one."""

import pytest
from grammar_copies import GrammarCopy

from wazn import Analyser


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """kadab, of rarity 8, is one substitution from katab, of rarity 2."""
    copy = GrammarCopy(tmp_path_factory.mktemp("doubt"))
    (copy.folder / "lexicon.yaml").write_text(
        "version: 1\nentries:\n"
        "  - {lemma: katab, root: ktb, pos: VERB, rarity: 2, features: {Measure: 1}}\n"
        "  - {lemma: kadab, root: kdb, pos: VERB, rarity: 8, features: {Measure: 1}}\n",
        encoding="utf-8",
    )
    return copy


@pytest.mark.parametrize("prune", [True, False])
@pytest.mark.parametrize(
    ("doubt", "doubted"),
    [
        ("rarity: 8, cost: 0.5, margin: 6", True),
        ("rarity: 8.1, cost: 0.5, margin: 6", False),
        ("rarity: 8, cost: 0.4, margin: 6", False),
        ("rarity: 8, cost: 0.5, margin: 6.1", False),
        # At the cost of 0.5, this slope raises both thresholds by 2.
        ("rarity: 6, cost: 0.9, margin: 4, slope: 4", True),
        ("rarity: 6.1, cost: 0.9, margin: 4, slope: 4", False),
        ("rarity: 6, cost: 0.9, margin: 4.1, slope: 4", False),
        ("rarity: 6, cost: 0.4, margin: 4, slope: 4", False),
        ("rarity: 8, cost: 0.9, margin: 0, slope: 4", False),
    ],
)
def test_each_threshold_decides(copy, doubt, doubted, prune):
    costs = copy.profile("doubting", f"extends: paper\ncosts: {{substitution: 0.5}}\ndoubt: {{{doubt}}}")
    analyser = Analyser(copy.folder, costs=costs, prune=prune)
    found = analyser.suggest("kadab", n=1)
    assert (found.correct, found.rare) == (not doubted, doubted)
    assert [one.word for one in found.suggestions] == ["katab"] * doubted
    assert analyser.suggest("katab").correct
