"""How the work on a word is shared and remembered changes no answer."""

import pytest

from wazn import Analyser
from wazn.encoding import simplifier
from wazn.grammars.formalism import usual_traits
from wazn.solver import search

WORDS = "إتصل", "الاداء", "المفتاحات", "أَسْهَام"


@pytest.mark.parametrize(
    ("module", "limits"),
    [
        (search, ["_CANDIDATES_PER_MODEL"]),
        (simplifier, ["_STEMS_REMEMBERED", "_STEM_SECTIONS_COMPARED", "_RUNS_REMEMBERED"]),
    ],
    ids=["small models", "few sections"],
)
def test_suggestions_are_the_same_under_the_lowest_limits(arabic, monkeypatch, module, limits):
    expected = list(map(arabic.suggest, WORDS))
    for limit in limits:
        monkeypatch.setattr(module, limit, 1)
    assert list(map(Analyser().suggest, WORDS)) == expected


def test_traits_stand_for_each_other_just_if_they_admit_the_same_rules(arabic):
    grammar, inventory = arabic._service.grammar, arabic._service.morphology.lexicon.inventory
    layers = grammar.layers[2:]
    usual, traits = usual_traits(layers), {template.traits for template in inventory.templates}

    def admitted(some):
        return tuple(rule.admits(some) for layer in layers for rule in layer.rules)

    assert all(admitted(usual[one]) == admitted(one) for one in traits)
    assert len({usual[one] for one in traits}) == len(set(map(admitted, traits))) < len(traits)
