"""The words that a few chosen error rules reach from a word that may itself be right."""

import pytest

from wazn.solver.correct.mending import ANY_RARITY, Commonness

CONFUSIONS = frozenset({"missing_hamza", "hamza_on_alef", "ha_for_ta_marbuta", "alef_maqsura"})


def neighbours(analyser, text, rules=CONFUSIONS, budget=None, common=ANY_RARITY):
    service = analyser._service
    word, judge = service.word(text), service.morphology.judge(service.profile)
    found = judge.neighbours(word.typed.symbols, word.restriction, word.effort, rules, budget, common)
    assert word.effort.complete
    return {service.grammar.script.write(one.symbols): one for one in found}


@pytest.mark.parametrize(
    "typed, wanted", [("ان", {"أن", "إن", "آن"}), ("علي", {"على"}), ("مدرسه", {"مدرسة"}), ("الي", {"إلى"})]
)
def test_a_right_word_has_its_neighbours_and_is_not_one(arabic, typed, wanted):
    found = neighbours(arabic, typed)
    assert wanted <= set(found) and typed not in found
    assert {use.rule for one in found.values() for use in one.uses()} <= CONFUSIONS


def test_a_neighbour_has_every_reading_of_its_spelling(arabic):
    describer = arabic._service.morphology.describer
    for spelling, one in neighbours(arabic, "امه").items():
        assert {(it.vocalised, it.lemma, str(it.features)) for it in describer.analyses(one.readings)} == {
            (it.vocalised, it.lemma, str(it.features)) for it in arabic.analyse(spelling).analyses
        }


def test_the_budget_and_the_rules_limit_the_neighbours(arabic):
    assert "إلى" not in neighbours(arabic, "الي", budget=0.2)
    assert "إلي" in neighbours(arabic, "الي", budget=0.2)
    assert neighbours(arabic, "علي", frozenset({"missing_hamza"})) == {}


def test_a_bound_on_rarity_leaves_the_common_neighbours_with_all_their_readings(arabic):
    def outline(found):
        return {word: (one.cost, sorted(it.rarity for it in one.readings)) for word, one in found.items()}

    kept = dropped = 0
    for typed in ("ان", "امه", "علي", "الي", "اَمَل"):
        every = neighbours(arabic, typed)
        for common in (Commonness(2.5, 0.0), Commonness(5.0, 5.0)):
            expected = {
                word: one for word, one in every.items() if common.allows(one.reading_rarity, one.cost)
            }
            assert outline(neighbours(arabic, typed, common=common)) == outline(expected)
            kept, dropped = kept + len(expected), dropped + len(every) - len(expected)
    assert kept and dropped
