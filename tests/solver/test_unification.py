"""The contract of `unify`."""

from itertools import permutations
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import features as oracle

from wazn.grammars.features import Features, FeatureSystem
from wazn.grammars.yamlfile import Place
from wazn.solver.unification import clashing_paths, unify

SYSTEM = FeatureSystem(dict.fromkeys("abc"), ())


def structure(**features):
    return SYSTEM.read(features, Place(Path("test"), {}))


def values(*structures):
    return unify(*structures).as_data()[0]


def test_nothing_unifies_to_the_empty_structure():
    assert unify() == Features()


def test_an_absent_feature_unifies_with_anything():
    assert values(structure(a="x"), structure(b="y")) == {"a": ["x"], "b": ["y"]}


def test_different_values_clash():
    assert unify(structure(a="x"), structure(a="y")) is None


def test_sets_of_values_intersect():
    assert values(structure(a=["x", "y", "z"]), structure(a=["w", "y", "z"])) == {"a": ["y", "z"]}


def test_sets_that_overlap_only_in_pairs_clash():
    assert unify(structure(a=["x", "y"]), structure(a=["y", "z"]), structure(a=["z", "x"])) is None


def test_nested_structures_merge():
    assert values(structure(a={"b": "x"}), structure(a={"c": "y"})) == {"a.b": ["x"], "a.c": ["y"]}


@pytest.mark.parametrize("other", [{"b": {"c": "y"}}, {"b": "x"}, "x"])
def test_a_nested_value_clashes_with_another_or_with_a_value_above_it(other):
    assert unify(structure(a={"b": {"c": "x"}}), structure(a=other)) is None


def test_a_variable_carries_a_value():
    assert values(structure(a="$n", b={"c": "$n"}), structure(a="x")) == {"a": ["x"], "b.c": ["x"]}


def test_a_variable_narrows_both_sides():
    tied = structure(a="$n", b="$n")
    assert values(tied, structure(a=["x", "y"], b=["y", "z"])) == {"a": ["y"], "b": ["y"]}
    assert unify(tied, structure(a="x", b="y")) is None


def test_a_variable_carries_a_whole_structure():
    unified = values(structure(a="$n", b="$n"), structure(a={"p": "x"}, b={"q": "y"}))
    assert unified == {"a.p": ["x"], "a.q": ["y"], "b.p": ["x"], "b.q": ["y"]}


def test_variables_of_two_structures_are_different_variables():
    apart = [structure(a={"p": "$n", "q": "$n"}), structure(b="$n", c="$n")]
    assert values(*apart, structure(b="x")) == {"b": ["x"], "c": ["x"]}


def test_ties_chain_and_outlive_a_unification():
    chained = unify(structure(a="$n", b="$n"), structure(b="$m", c="$m"))
    assert unify(chained, structure(a="x", c="y")) is None


def test_a_structure_that_would_contain_itself_is_a_clash():
    assert unify(structure(a="$n", b={"c": "$n"}), structure(a="$n", b="$n"), structure(a={"p": "x"})) is None


def test_clashing_paths_names_only_those_that_clash():
    assert clashing_paths(structure(a="x", b={"p": "x"}, c="x"), structure(a="x", b={"p": "y"})) == ["b.p"]


# A variable stands for values or for structures, never both, so no structure can contain itself.
LEAF = st.sampled_from(["x", "y", ["x", "y"], ["y", "z"], "$n", "$m"])
NESTED = st.one_of(st.dictionaries(st.sampled_from("pq"), LEAF, min_size=1), st.sampled_from(["$s", "x"]))
SPEC = st.fixed_dictionaries({}, optional={"a": LEAF, "b": NESTED, "c": NESTED})
# A variable that stands only once ties nothing, and is read as an absent feature.
SPECS = st.lists(
    SPEC.filter(lambda spec: all(str(spec).count(v) != 1 for v in ("$n", "$m", "$s"))), max_size=3
)


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(SPECS)
def test_any_order_agrees_with_graph_unification_and_changes_no_argument(specs):
    structures = [structure(**spec) for spec in specs]
    (result,) = {unify(*order) for order in permutations(structures)}
    assert structures == [structure(**spec) for spec in specs]
    expected = oracle.unify(specs)
    assert (result is None) == (expected is None)
    if result is not None:
        top = {path: allowed for path, allowed in result.values.items() if "." not in path}
        assert top == {name: allowed for name, (_, allowed) in expected.items()}
