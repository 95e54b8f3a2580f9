"""The model of a sentence on a small grammar with no fitted weights."""

import sqlite3
import zlib
from contextlib import closing

import pytest
from commands import objects, run

from wazn import Analyser, GrammarError, InputError
from wazn.sentences.splitting import LONGEST_PIECE
from wazn.service import context
from wazn.text.passages import LONGEST


def test_the_noun_decides_the_voice_of_the_verb(small):
    assert small.vocalise("ktb shm. ktb kflaaʔ.\nktb suhuum") == "katab sahm. kutib kufalaaʔ.\nkutib suhuum"


def test_the_chosen_reading_comes_first_and_the_rest_stay(small):
    (inside,), (alone,) = small.analyse_text("ktb suhuum"), small.analyse_text("ktb suhuum", context=False)
    assert alone.tokens[0].analyses == small.analyse("ktb").analyses
    assert inside.tokens[0].analyses[0].vocalised == "kutib" != alone.tokens[0].analyses[0].vocalised
    assert set(inside.tokens[0].analyses) == set(alone.tokens[0].analyses)
    (link,) = inside.tokens[1].links
    assert (link.rule, link.head, link.message) == ("after_passive", 1, "after ktb a noun is plural")


def test_a_guess_is_no_analysis_and_no_word(small):
    (sentence,) = small.analyse_text("katab zzzzz")
    assert (sentence.tokens[1].analyses, sentence.tokens[1].links[0].rule) == ((), "after_active")
    assert [(one.word, one.kind) for one in small.check("katab zzzzz")] == [("zzzzz", "spelling")]
    assert small.vocalise("katab zzzzz") == "katab zzzzz"


def test_a_wrong_inflection_is_generated_anew_with_its_reason(small):
    (error,) = small.check("katab kutub")
    assert (error.kind, error.column, error.end_column, error.suggestions[0].word) == (
        "context",
        7,
        12,
        "kitaab",
    )
    (edit,) = error.suggestions[0].errors
    assert (edit.rule, edit.message) == ("after_active", "after katab a noun is singular")
    assert small.check("katab kutub", context=False) == []
    assert [(one.word, one.suggestions) for one in small.check("katab kutub", 0)] == [("kutub", ())]


def test_a_need_that_a_new_inflection_spares_is_its_reason(small_copy):
    assert Analyser(small_copy.folder).check("kutub") == []
    need = '{name: lone_plural, word: noun Number=Plur, cost: 3, message: "{word} stands alone"}'
    small_copy.replace("syntax.yaml", "needs:", f"needs:\n  - {need}")
    analyser = Analyser(small_copy.folder)
    (error,) = analyser.check("kutub")
    (edit,) = error.suggestions[0].errors
    assert (edit.rule, edit.message) == ("lone_plural", "kitaab stands alone")
    assert analyser.check("kutib kutub") == []


def test_a_span_covers_both_copies_of_a_word_and_stays_in_its_line(small):
    (error,) = small.check("katab  katab sahm")
    assert (error.word, error.suggestions[0].word) == ("katab  katab", "katab")
    assert [(edit.start, edit.end) for edit in error.suggestions[0].errors] == [(5, 12)]
    assert (
        objects(run("check", "--json", "--wrapped", "-g", small.grammar.folder, stdin="katab\nkatab sahm"))
        == []
    )


@pytest.mark.parametrize(("margin", "fixed"), [(1, "katab kitaab"), (5, "katab kutub")])
def test_fix_goes_by_the_margin_of_the_profile(small_copy, margin, fixed):
    costs = small_copy.profile("bold", f"extends: paper\nfix_margins: {{ending: {margin}}}")
    result = Analyser(small_copy.folder, costs=costs).fix("katab kutub")
    assert (result.text, len(result.made), len(result.left)) == (fixed, margin == 1, margin == 5)


def test_reasons_come_in_the_language_asked_for(small_folder):
    (error,) = objects(run("check", "--json", "--lang", "fr", "-g", small_folder, stdin="katab kutub"))
    assert error["suggestions"][0]["errors"][0]["message"] == "singulier après katab"
    assert "in en, fr, not in 'de'" in run("check", "--lang", "de", "-g", small_folder, stdin="katab").stderr


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("katab kitaab. katab", 2),
        ("katab sahm. katab", 1),
        ("k. katab 3.5 katab", 1),
        ("1. katab", 1),
        ("katab 12. katab", 2),
    ],
)
def test_a_full_stop_in_an_abbreviation_or_a_number_ends_nothing(small, text, count):
    assert len(small.analyse_text(text)) == count


@pytest.mark.parametrize(
    ("name", "options", "voice"),
    [("a.txt", [], "katab"), ("a.txt", ["--wrapped"], "kutib"), ("a.md", [], "kutib")],
)
def test_a_sentence_survives_wrapping(small_folder, tmp_path, name, options, voice):
    (tmp_path / name).write_text("ktb\nsuhuum\n")
    first = objects(
        run("analyse", "--text", tmp_path / name, "--json", "--best", "-g", small_folder, *options)
    )[0]
    assert first["analyses"][0]["vocalised"] == voice
    assert run("vocalise", tmp_path / name, "-g", small_folder, *options).stdout == f"{voice}\nsuhuum\n"


def test_a_sentence_with_no_end_is_cut_into_models_of_one_size(small_folder, monkeypatch):
    sizes, solve = [], context.best_parse
    monkeypatch.setattr(
        context, "best_parse", lambda spans, prices: sizes.append(len(spans)) or solve(spans, prices)
    )
    typed, right = (
        "ktb suhuum ktb sahm ktb kufalaaʔ " * 1700,
        "kutib suhuum katab sahm kutib kufalaaʔ " * 1700,
    )
    pairs = zip(Analyser(small_folder).vocalise(typed).split(), right.split(), strict=True)
    # Only a verb that ends a passage is parted from its noun.
    assert sum(one != other for one, other in pairs) <= len(typed) // LONGEST
    assert max(sizes) <= LONGEST_PIECE + 12


def test_the_cache_and_the_workers_give_the_same_and_keep_no_text(small_folder, tmp_path):
    text, env = "ktb suhuum\nktb shm\nktb kflaaʔ\n", {"WAZN_CACHE_DIR": str(tmp_path)}
    ways = [["--no-cache"], ["--jobs", "2"], []]
    outputs = {run("vocalise", "-", "-g", small_folder, *way, stdin=text, env=env).stdout for way in ways}
    assert outputs == {"kutib suhuum\nkatab sahm\nkutib kufalaaʔ\n"}
    with closing(sqlite3.connect(tmp_path / "results.sqlite")) as database:
        stored = [zlib.decompress(row[0]) for row in database.execute("SELECT answer FROM answers")]
    assert sum(b'"marks"' in one for one in stored) == 3
    assert not any(word in one for one in stored for word in (b"ktb", b"kutib", b"suhuum"))


def test_explain_shows_links_slack_and_the_model(small_folder, tmp_path):
    arguments = "explain", "--text", "ktb suhuum sahm", "-g", small_folder
    (found,) = objects(run(*arguments, "--json", "--model", tmp_path / "model.pbtxt"))
    assert [[link["rule"] for link in one["links"]] for one in found["tokens"]] == [[], ["after_passive"], []]
    assert found["tokens"][2]["slack"] == [{"need": "stray_noun", "cost": 3.0}]
    assert (tmp_path / "model.pbtxt").read_text().count("variables{") == found["model"]["variables"]
    assert "after_passive (1)" in run(*arguments).stdout
    assert "no rules of syntax" in run("explain", "--text", "katab sahm", "-g", "paper").stderr


def test_a_grammar_with_no_syntax_reads_each_word_alone(paper):
    assert paper.vocalise("ktb suhuum") == f"{paper.analyse('ktb').analyses[0].vocalised} suhuum"
    assert paper.check("katab kutub") == []
    with pytest.raises(InputError, match="full, stem"):
        paper.vocalise("ktb", marks="some")


def test_grammar_check_runs_the_examples(small_copy):
    assert run("grammar", "check", small_copy.folder).exit_code == 0
    line = small_copy.replace("syntax.yaml", "example: ktb suhuum", "example: katab sahm")
    small_copy.replace("syntax.yaml", "katab kutub -> katab kitaab", "katab kitaab -> katab sahm")
    found = objects(run("grammar", "check", small_copy.folder, "--json"))
    assert ["no error is found" in found[0]["message"], "without this rule" in found[1]["message"]] == [
        True,
        True,
    ]
    assert found[1]["line"] == line


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("dependent: noun", "dependent: nuon", "unknown sort 'nuon'"),
        ("Number=Sing", "Number=Single", "not a value of Number"),
        ("Voice=Act", "Vioce=Act", "unknown feature 'Vioce'"),
        ("role: noun, cost: 1", "role: object, cost: 1", "no rule takes the role"),
        ("role: noun, cost: 1", "role: noun, cost: 1, message: why", "gives the reason"),
        ("name: after_passive", "name: after_active", "another rule is called"),
        ('"after {head} a noun is plural"', '"after {verb}"', "can fill in only"),
        ("feature: Number", "feature: shape", "the feature is one of"),
        ("feature: Number", "feature: Number, along: {shape: [a]}", "the feature is one of"),
        ("feature: Number", "feature: Number, along: {Voice: [Middle]}", "not a value of Voice"),
        ("mends: repeat", "mends: list", "a list needs one clitic"),
    ],
)
def test_a_fault_names_its_line(small_copy, old, new, cause):
    line = small_copy.replace("syntax.yaml", old, new)
    with pytest.raises(GrammarError, match=f"syntax.yaml:{line}: .*{cause}"):
        Analyser(small_copy.folder).vocalise("ktb")
