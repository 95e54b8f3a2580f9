"""What any language in Latin script needs: capitals, digraphs, hyphens and apostrophes."""

import shutil
from pathlib import Path

import pytest
from commands import objects, run

from wazn import Analyser
from wazn.authoring.checking import check_grammar

LATIN = Path(__file__).with_name("latin")


@pytest.fixture(scope="module")
def latin():
    return Analyser(LATIN)


def changed(tmp_path, *replacements):
    folder = shutil.copytree(LATIN, tmp_path / "latin")
    text = (folder / "grammar.yaml").read_text(encoding="utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    (folder / "grammar.yaml").write_text(text, encoding="utf-8")
    return folder


def flagged(analyser, text):
    return [error.word for error in analyser.check(text, 0)]


def test_the_grammar_passes_its_check():
    assert check_grammar(LATIN).findings == []


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("Ktieg", "Ktieb"),
        ("Gtieb", "Ktieb"),
        ("Tkieb", "Ktieb"),
        ("Tieb", "Ktieb"),
        ("Sktieb", "Ktieb"),
        ("Ħalliem", "Għalliem"),
        ("ĦALLIEM", "GĦALLIEM"),
        ("KTIEG", "KTIEB"),
        ("il-Gtieb", "il-Ktieb"),
        ("Il-Tieb", "Il-Ktieb"),
        ("Il-gtieb", "Il-ktieb"),
    ],
)
def test_a_suggestion_keeps_the_capitals(latin, typed, right):
    best = latin.suggest(typed).suggestions[0]
    assert best.word == right
    [edit] = best.errors
    assert typed[: edit.start] + edit.replacement + typed[edit.end :] == right


def test_fix_keeps_capitals_that_are_declared_as_aliases(tmp_path):
    folder = changed(tmp_path, ("  capitals: true\n", ""), ("aliases: {", "aliases: {K: k, G: g, "))
    assert run("fix", "-g", folder, "-", stdin="Gtieb u gtieb.\n").stdout == "Ktieb u ktieb.\n"


def test_a_capital_that_is_another_letter_is_not_kept(tmp_path):
    folder = changed(
        tmp_path, ("  capitals: true\n", ""), ("letters: [", "letters: [K, G, "), ("sound: ", "sound: K G ")
    )
    assert Analyser(folder).suggest("Gtieb").suggestions[0].word == "ktieb"


def test_letters_that_spell_a_digraph_are_read_both_ways(latin):
    [plural] = latin.generate("baħri", Number="Plur").forms
    assert plural.vocalised == "baħriet"
    assert [one.lemma for one in latin.analyse("baħriet").analyses] == ["baħri"]
    assert flagged(latin, "Il-baħriet u l-ktieb u BAĦRIET") == ["l-ktieb"]
    assert latin.suggest("bagriet").suggestions[0].word == "baħriet"
    assert latin.analyse_text("baħriet")[0].tokens[0].analyses[0].lemma == "baħri"


def test_a_letter_and_a_mark_that_unicode_composes_are_read_apart(tmp_path):
    marks = ("  capitals:", '  marks: {´: "\\u0301"}\n  capitals:')
    analyser = Analyser(
        changed(tmp_path, marks, ("form: e t", "form: e ´ t"), ("X: letter", "X: letter mark"))
    )
    [plural] = analyser.generate("dar", Number="Plur").forms
    assert plural.vocalised == "darét"
    assert flagged(analyser, "darét dárét") == ["dárét"]


@pytest.mark.parametrize(
    ("change", "form"),
    [
        (("  capitals:", "  respell: {r e: r a}\n  capitals:"), "daret"),
        (("{name: boundary, lex: +, surf: ε,", "{name: boundary, lex: +, surf: +,"), "dar+"),
        (('"-": [inside]', '"-": [end]'), "id-dar"),
    ],
)
def test_the_check_finds_a_generated_word_that_is_rejected(tmp_path, change, form):
    findings = check_grammar(changed(tmp_path, change)).findings
    assert f"dar generates {form}, which is not accepted" in [one.message for one in findings]


@pytest.mark.parametrize(
    ("text", "errors"),
    [
        ("id-dar - il-ktieb -- dar- -dar", []),
        ("il-dar", ["il-dar"]),
        ("ktieb ta' għalliem, ta’ dar", []),
        ("'dar' u ‘ktieb’", []),
        ("'dar u ktieb' ta' dar, 'dar.' ta' dar", []),
        ("dar' u", ["dar'"]),
        ("dar u a", ["a"]),
        ("l-2020", []),
        ("id\u2011dar il\u2011dar", ["il\u2011dar"]),
        ("għa\u01c9iem għal\u01c9iem", ["għal\u01c9iem"]),
    ],
)
def test_the_script_says_what_belongs_to_a_word(latin, text, errors):
    assert flagged(latin, text) == errors
    assert not any(latin.analyse(word).analyses for word in errors)


def test_lone_letters_are_passed_over_unless_they_are_words(tmp_path):
    assert flagged(Analyser(changed(tmp_path, ("  lone_letters: true\n", ""))), "dar u a") == []


def test_punctuation_must_be_in_the_script(tmp_path):
    [finding] = check_grammar(changed(tmp_path, ('"-": [inside]', '"·": [inside]'))).findings
    assert "'·' is not one character under letters" in finding.message


def test_a_listed_word_with_a_foreign_letter_is_passed_over_each_time(tmp_path):
    (words := tmp_path / "words.txt").write_text("tè\nbieb\n", encoding="utf-8")
    for _ in ("solved", "from the cache"):
        result = run("check", "-g", LATIN, "--words", words, "-", stdin="il-bieb\n")
        assert result.exit_code == 0
        assert result.stderr.count("words.txt:1: tè is passed over: 'è'") == 1


def test_an_entry_that_yields_no_word_is_reported(tmp_path):
    entries = ["{lemma: bieb, pos: NOUN}", "{lemma: mara, pos: X}", "{lemma: tè, pos: NOUN}"]
    (words := tmp_path / "words.yaml").write_text(
        "version: 1\nentries:\n" + "".join(f"  - {one}\n" for one in entries), encoding="utf-8"
    )
    result = run("check", "-g", LATIN, "--words", words, "-", stdin="il-bieb\n")
    assert result.exit_code == 0
    assert "words.yaml:4: mara yields no word" in result.stderr
    assert "words.yaml:5: tè is passed over" in result.stderr
    assert "bieb" not in result.stderr


def test_a_program_is_warned_of_a_personal_word():
    analyser = Analyser(LATIN, words=["tè", "bieb"])
    with pytest.warns(UserWarning, match="'tè' is passed over"):
        assert analyser.analyse("biebet").analyses


def tried(*arguments, grammar=LATIN):
    return run("grammar", "try", *arguments, "-g", grammar)


def test_trying_a_layer_shows_what_fired_and_what_was_blocked():
    [outcome] = objects(tried("sounds", "il-+sema", "Definite=Def", "--json"))
    assert outcome["text"] == "is-sema"
    assert outcome["places"][1] == {
        "reads": "l",
        "writes": "s",
        "fired": "sun_letter",
        "allowed": [],
        "blocked": {"copy": "sun_letter is obligatory"},
    }
    assert "blocked (right context): sun_letter" in tried("sounds", "il-+bieb", "Definite=Def").stdout
    assert "blocked (if Definite=Def): sun_letter" in tried("sounds", "il-+sema").stdout


def test_trying_a_layer_that_has_no_output_shows_where_it_stops(tmp_path):
    folder = changed(tmp_path, ("{name: copy,", "{name: copy, llc: '!s',"))
    result = tried("sounds", "sema", grammar=folder)
    assert result.exit_code == 1
    assert "  e  no rule applies\n      blocked (left context): copy\n" in result.stdout


def test_trying_a_layer_of_several_tapes(starter):
    result = tried("stem", "c v c v c, l m d, a i", grammar=starter.folder)
    assert result.stdout.startswith("Output: l a m i d  (lamid)\n  (c, l, ε) -> l  radical\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["sound", "dar"], "no layer 'sound'; there are: sounds"),
        (["sounds", "daz"], "unknown symbol 'z'"),
        (["sounds", "dar, a"], "has 1, not 2 tapes"),
        (["sounds", " "], "give from 1"),
        (["sounds", "dar", "Case=Nom"], "unknown feature 'Case'"),
    ],
)
def test_a_faulty_trial_names_its_cause(arguments, cause):
    result = tried(*arguments)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_generation_in_another_spelling(tmp_path):
    rules = "{name: h, lex: ħ, surf: k, obligatory: true}, {name: end, lex: +, surf: ε, obligatory: true}"
    rules = f"[{rules}, {{name: same, lex: X, surf: X}}]"
    folder = changed(
        tmp_path, ("errors:", f"spellings: [{{name: plain, ordered: true, rules: {rules}}}]\nerrors:")
    )
    [answer] = objects(run("generate", "-g", folder, "baħri", "--spelling", "plain", "--json"))
    assert [form["vocalised"] for form in answer["forms"]] == ["bakri", "bakriet"]
    assert "there are: plain" in run("generate", "-g", folder, "baħri", "--spelling", "old").stderr
    assert "only one spelling" in run("generate", "-g", LATIN, "baħri", "--spelling", "plain").stderr
