from itertools import combinations, product
from random import Random

import pytest
from commands import objects, paper
from ortools.sat.python import cp_model

from wazn.encoding.assumptions import model_with_assumptions
from wazn.encoding.model import Model
from wazn.research.explaining import Explainer
from wazn.solver.cpsat import Effort, Limits
from wazn.solver.inspection import smallest_conflict
from wazn.solver.readings import ANYTHING


def explained(*arguments):
    (found,) = objects(paper("explain", *arguments, "--json"))
    return found


def blamed(found):
    return [one["rule"] or (one["start"], one["text"]) for one in found["conflict"]["constraints"]]


def test_a_good_word_shows_its_tapes():
    found = explained("dḥunriǰa")
    assert (found["correct"], found["model"]["minimum"], found["conflict"]) == (True, 0, None)
    shown = paper("explain", "dḥunriǰa").stdout
    assert all(word in shown for word in ("vocalism", "root", "pattern", "Booleans", " ms"))


def test_an_error_is_marked_and_its_rule_blamed():
    assert blamed(explained("samaaʔiyy")) == ["glottal_change", (5, "ʔ")]
    shown = paper("explain", "samaaʔiyy").stdout
    assert "samaa[ʔ]iyy" in shown and "samaa[w]iyy" in shown


def test_a_word_with_no_correction_still_has_a_conflict():
    found = explained("zzkatabzz")
    assert (found["suggestion"], found["model"]["minimum"]) == (None, None)
    assert [text for _, text in blamed(found)] == ["z"]
    assert "No morphemes" in paper("explain", "zzzz").stdout


@pytest.mark.parametrize(
    ("arguments", "path", "values"),
    [
        (["kidaaš"], "shape", ("fuʕl", "fiʕaal")),
        (["kufalaaʔ", "--where", "lemma=kaafil"], "shape", ("fuʕʕal", "fuʕalaaʔ")),
        (["kutib", "--where", "Voice=Act"], "Voice", ("Pass", "Act")),
    ],
)
def test_a_clash_shows_both_structures(arguments, path, values):
    clash = explained(*arguments)["clash"]
    assert clash["paths"] == [path]
    assert all(value in one["features"][path] for value, one in zip(values, clash["structures"], strict=True))


@pytest.mark.parametrize("flags", [[], ["--no-prune"], ["--no-simplify"]])
def test_the_saved_model_can_be_solved_by_cp_sat(tmp_path, flags):
    size = explained("samaaʔiyy", "--model", tmp_path / "word.pbtxt", *flags)["model"]
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    assert model.proto.parse_text_format((tmp_path / "word.pbtxt").read_text())
    solver.parameters.num_workers = 1
    assert (len(model.proto.variables), len(model.proto.constraints)) == (
        size["variables"],
        size["constraints"],
    )
    assert solver.solve(model) == cp_model.OPTIMAL
    assert solver.objective_value == 1000 * size["minimum"] == 1000


@pytest.mark.parametrize("seed", range(25))
def test_the_conflict_is_the_smallest(seed):
    random, assumptions = Random(seed), list(range(1, 9))
    clauses = [
        [~one for one in random.sample(assumptions, random.randint(2, 6))] + [random.choice([9, ~9])]
        for _ in range(5)
    ]
    worlds = [
        {at for at, value in enumerate(values, 1) if value}
        for values in product((0, 1), repeat=9)
        if all(any(values[one - 1] if one > 0 else not values[~one - 1] for one in row) for row in clauses)
    ]
    sets = (set(some) for size in range(9) for some in combinations(assumptions, size))
    conflicts = [some for some in sets if not any(some <= world for world in worlds)]
    found = smallest_conflict(Model(10, [[0], *clauses]), assumptions, Effort(Limits()))
    if conflicts:
        assert (
            set(found.literals) in conflicts and len(found.literals) == len(conflicts[0]) and found.smallest
        )
    else:
        assert found is None


@pytest.mark.parametrize("word", ["هذا", "وَالْكِتَابُ", "يقولون"])
def test_the_demands_of_a_real_reading_all_hold(arabic, word):
    symbols, effort = arabic._service.grammar.script.read(word).symbols, Effort(Limits())
    candidate = arabic._service.morphology.engine.readings(symbols, ANYTHING, effort)[0].derivation.candidate
    model, assumptions = model_with_assumptions(arabic._service.grammar, candidate, symbols)
    assert smallest_conflict(model, list(assumptions.values()), effort) is None and effort.complete


def test_arabic_affixes_that_exclude_each_other(arabic):
    found, _ = Explainer(arabic._service, "والمكتباتهم", {}).explain()
    assert [one.source.split()[1] for one in found.clash.structures] == ["article", "pronoun"]
