"""wazn grammar check finds each kind of problem at its line, and nothing in a sound grammar."""

from pathlib import Path

import pytest
from commands import objects, run


def findings(starter):
    result = run("grammar", "check", starter.folder, "--json")
    found = objects(result)
    assert result.exit_code == bool(found)
    return found


def messages(starter, kind):
    return [one["message"] for one in findings(starter) if one["kind"] == kind]


@pytest.mark.parametrize("name", ["paper", "paper-syriac", "syriac"])
def test_a_built_in_grammar_has_no_problems(name):
    result = run("grammar", "check", "-g", name)
    assert (result.exit_code, result.stdout) == (0, "")


@pytest.mark.parametrize(
    ("file", "old", "new", "kind", "cause"),
    [
        ("grammar.yaml", "lex: (c, C, ε)", "lex: (c, K, ε)", "fault", "unknown symbol or set 'K'"),
        ("grammar.yaml", "{Number: Plur}", "{Numbre: Plur}", "fault", "unknown feature 'Numbre'"),
        ("grammar.yaml", "sets:", "setts:", "fault", "unknown key"),
        ("grammar.yaml", "  segment:", "\tsegment:", "fault", "a tab"),
        ("lexicon.yaml", "root: slm", "root: slx", "fault", "'x'"),
        ("costs/default.yaml", "max_errors: 1", "off: [slip]", "fault", "'slip'"),
        ("grammar.yaml", "example: ktb", "example: ktt", "example", "ktt has no analysis"),
        ("grammar.yaml", "example: ktb", "example: katab", "example", "no analysis of katab uses this rule"),
        ("grammar.yaml", "example: ktb", "example: ktx", "example", "cannot be read"),
        ("grammar.yaml", "example: ktb", 'example: [ktb, "*ktt", "*slm"]', "example", "slm is starred"),
        ("grammar.yaml", "kadab -> katab", "kadab", "example", "typed -> correct"),
        ("grammar.yaml", "kadab -> katab", "kadab -> salam", "example", "it gives katab"),
        ("grammar.yaml", "kadab -> katab", "kadab -> kabab", "example", "kabab has no analysis"),
        ("grammar.yaml", "kadab -> katab", "salam -> katab", "example", "salam is accepted as it is"),
        ("grammar.yaml", "naktib -> naktub", "nakdub -> naktub", "example", "does not correct"),
        ("lexicon.yaml", "root: slm", "root: slmm", "barren", "salam generates nothing"),
        ("lexicon.yaml", "slm, pos: VERB", "slm, pos: NOUN", "fault", "unknown pos 'NOUN'"),
        ("lexicon.yaml", "slm, pos: VERB", "slm, pos: X", "barren", "salam generates nothing"),
        ("lexicon.yaml", "gloss: greet", "stems: [{}, {features: {pos: X}}]", "barren", "stem 2 of salam"),
        ("lexicon.yaml", "lemma: salam", "lemma: salim", "lemma", "salim is not among"),
    ],
)
def test_a_problem_is_found_at_its_line(starter, file, old, new, kind, cause):
    line = starter.replace(file, old, new)
    [found] = findings(starter)
    assert (Path(found["file"]), found["line"], found["kind"]) == (starter.folder / file, line, kind)
    assert cause in found["message"]


def test_one_run_reports_every_faulty_rule_and_morpheme(starter):
    spoilt = [
        ("form: u m", "form: u x"),
        ("surf: V", "surf: W"),
        ("surf: D", "surf: E"),
        ("[imperfect]", "[x]"),
    ]
    lines = [starter.replace("grammar.yaml", old, new) for old, new in spoilt]
    assert [one["line"] for one in findings(starter)] == lines


def test_one_run_reports_every_faulty_entry(starter):
    lines = [starter.replace("lexicon.yaml", f"imperfect: {vowel}", "imperfect: a") for vowel in "ui"]
    assert [one["line"] for one in findings(starter)] == lines


def test_a_rule_is_unused_unless_some_example_needs_it(starter):
    starter.replace("grammar.yaml", "        example: katabum\n", "")
    assert findings(starter) == []
    starter.replace("grammar.yaml", "    example: kadab -> katab\n", "")
    starter.add_rules("{name: idle, lex: r, surf: l}")
    assert messages(starter, "unused") == [
        f"no example uses the rule {name}" for name in ("idle", "substitution")
    ]


def test_a_stem_that_needs_a_clitic_is_not_barren(starter):
    starter.replace("grammar.yaml", "  number:\n", "  pronoun: [{form: i}]\n  number:\n")
    kind = "  bound: {slots: [stem, pronoun], features: {pos: ADP}}\n"
    starter.replace("grammar.yaml", "words:\n", f"clitics: [pronoun]\nwords:\n{kind}")
    starter.append("  - {lemma: l, pos: ADP}", "lexicon.yaml")
    assert findings(starter) == []


@pytest.mark.parametrize(
    ("first", "second", "where"),
    [
        ("", "", ""),
        ("llc: a", "rlc: b", " after a and before b"),
        ("llc: a", "llc: k V", " after k a"),
        ("llc: k ...", "llc: a", " after k a"),
        ("rlc: '#'", "rlc: V*", ""),
        ("lsc: n", "llc: '[m n]'", " after n"),
        ("if: {Aspect: Imp}", "if: {imperfect: u}", ""),
        ("llc: a", "llc: i", None),
        ("llc: a", "llc: '!a'", None),
        ("rlc: '#'", "rlc: C", None),
        ("lsc: n", "llc: m", None),
        ("if: {Aspect: Imp}", "if: {Aspect: Perf}", None),
        ("if: {Aspect: Imp}", "unless: {Aspect: Imp}", None),
    ],
)
def test_obligatory_rules_conflict_where_both_apply(starter, first, second, where):
    starter.add_rules(
        f"{{name: one, lex: r, surf: l, obligatory: true, {first}}}",
        f"{{name: two, lex: r, surf: d, obligatory: true, {second}}}",
    )
    expected = [] if where is None else [f"one and two are both obligatory for r{where}, and write l and d"]
    assert messages(starter, "conflict") == expected


def test_rules_that_agree_or_are_ordered_do_not_conflict(starter):
    starter.add_rules(*(f"{{name: {to}, lex: r, surf: '[{to}]', obligatory: true}}" for to in ("l d", "l")))
    assert messages(starter, "conflict") == []
    starter.add_rules("{name: third, lex: r, surf: n, obligatory: true}")
    assert len(messages(starter, "conflict")) == 2
    starter.replace("grammar.yaml", "- name: writing\n", "- name: writing\n    ordered: true\n")
    assert messages(starter, "conflict") == []


def test_a_grammar_cannot_write_to_the_terminal(starter):
    starter.add_rules(r'{name: "\e[2J", lex: r, surf: l}')
    assert r"the rule \x1b[2J" in run("grammar", "check", starter.folder).stdout


def test_a_missing_grammar_is_bad_usage(tmp_path):
    result = run("grammar", "check", tmp_path)
    assert (result.exit_code, "no grammar" in result.stderr) == (2, True)
