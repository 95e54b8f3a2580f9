"""The names of patterns are a grammar's own, in any language."""

import pytest
from grammar_copies import GrammarCopy

from wazn import Analyser, GrammarError, InputError


def named(folder, items):
    copy = GrammarCopy(folder)
    copy.replace("grammar.yaml", "version: 1\n", f"version: 1\nwazn: {items}\n")
    return copy


def test_a_stem_has_the_first_name_that_fits(tmp_path):
    items = "[{name: faʕʕal, when: {Measure: 2}}, {name: faʕal, when: {pos: VERB}}]"
    analyser = Analyser(named(tmp_path, items).folder)
    assert {one.wazn for one in analyser.analyse("kattaba").analyses} == {"faʕʕal"}
    assert {one.wazn for one in analyser.analyse("kataba").analyses} == {"faʕal"}
    assert analyser.analyse("kataba", where={"wazn": "faʕʕal"}).analyses == ()


def test_a_grammar_with_no_names_says_so(paper):
    assert {one.wazn for one in paper.analyse("kataba").analyses} == {None}
    with pytest.raises(InputError, match="gives its patterns no names"):
        paper.analyse("kataba", where={"wazn": "faʕal"})


@pytest.mark.parametrize(
    ("items", "cause"), [("[{when: {Measure: 2}}]", "give `name` or `templates`"), ("[{name: فعل}]", "ف")]
)
def test_a_faulty_name_is_refused_with_its_line(tmp_path, items, cause):
    with pytest.raises(GrammarError, match=rf"grammar\.yaml:\d+.*{cause}"):
        Analyser(named(tmp_path, items).folder).analyse("kataba")
