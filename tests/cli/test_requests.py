import pytest
from commands import objects, paper, run
from grammar_copies import GrammarCopy


def test_each_line_gets_one_answer_in_order_and_refusals_do_not_stop_the_rest():
    lines = ["katab", "", "كتاب", "k" * 65, "kutib", "k" * 20_000, "ktubib", "katab"]
    result = paper("analyse", "--json", stdin="\r\n".join(lines))
    answers = objects(result)
    assert [answer["word"][:65] for answer in answers] == [line[:65] for line in lines]
    assert ["error" in answer for answer in answers] == [False, True, True, True, False, True, False, False]
    assert "empty" in answers[1]["error"]
    assert "64 letters" in answers[5]["error"]
    assert answers[6] == {"word": "ktubib", "complete": True, "analyses": []}
    assert "كتاب" in result.stdout
    assert result.exit_code == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
def test_requests_may_come_from_a_windows_file(encoding):
    answers = objects(paper("analyse", "--json", stdin="daḥraǰ\r\nkatab\r\n".encode(encoding)))
    assert [(answer["word"], bool(answer["analyses"])) for answer in answers] == [
        ("daḥraǰ", True),
        ("katab", True),
    ]


def test_bytes_that_are_not_text_refuse_only_their_line():
    bad, good = objects(paper("analyse", "--json", stdin=b"k\xe3tab\nkatab\n"))
    assert "--encoding" in bad["error"]
    assert good["analyses"]
    assert "error" in objects(paper("analyse", "--json", "k\udce3tab"))[0]


def test_analyze_is_analyse():
    assert paper("analyze", "katab").stdout == paper("analyse", "katab").stdout != ""


def test_a_table_names_the_stem_and_its_features():
    shown = paper("analyse", "kutib").stdout
    assert all(part in shown for part in ("katab", "root ktb", "write", "Voice=Pass"))


def test_tapes_are_aligned_as_in_the_paper():
    rows = [line for line in paper("analyse", "--tapes", "dḥunriǰa").stdout.splitlines() if "│" in line]
    cells = [[cell.strip() for cell in row.split("│")[:-1]] for row in rows]
    assert cells == [
        ["vocalism", "", "", "u", "", "", "i", "", "+", "", ""],
        ["root", "d", "ḥ", "", "", "r", "", "ǰ", "+", "", ""],
        ["pattern", "c1", "c2", "v1", "n", "c3", "v2", "c4", "+", "a", "+"],
        ["surface", "d", "ḥ", "u", "n", "r", "i", "ǰ", "", "a", ""],
    ]
    assert len({tuple(at for at, character in enumerate(row) if character == "│") for row in rows}) == 1


def test_where_and_best_narrow_the_readings():
    def voices(*options):
        (answer,) = objects(paper("analyse", "--json", "ktb", *options))
        return [analysis["features"].get("Voice") for analysis in answer["analyses"]]

    assert set(voices("--where", "Voice=Pass")) == {"Pass"}
    assert voices("--best") == voices()[:1] != voices()


def test_suggest_gives_as_many_as_asked():
    wrong = objects(paper("suggest", "--json", "--all", "kxtb"))[0]
    assert len(wrong["suggestions"]) > 1
    assert (
        objects(paper("suggest", "--json", "-n", "1", "kxtb"))[0]["suggestions"] == wrong["suggestions"][:1]
    )
    for options in (["-n", "0"], ["--max-errors", "0"]):
        (answer,) = objects(paper("suggest", "--json", *options, "kxtb"))
        assert (answer["correct"], answer["suggestions"]) == (False, [])


def test_a_suggestion_is_shown_with_its_reason():
    (answer,) = objects(paper("suggest", "--json", "kidaaš"))
    shown = paper("suggest", "kidaaš", "katab").stdout
    assert answer["suggestions"][0]["errors"][0]["message"] in shown
    assert "katab  correct" in shown


def test_generate_takes_features_from_arguments_and_from_lines():
    def forms(*arguments, stdin=None):
        answers = objects(paper("generate", "--json", *arguments, stdin=stdin))
        return [{form["vocalised"] for form in answer["forms"]} for answer in answers]

    assert forms("sahm", "Number=Plur") == [{"suhuum", "ʔashum"}]
    assert forms(stdin="sahm Number=Plur\nkitaab  Number=Plur\n") == [{"suhuum", "ʔashum"}, {"kutub"}]
    assert forms("Number=Plur", stdin="kitaab\n") == [{"kutub"}]
    assert forms("kitaab", "--where", "root=shm") == [set()]
    assert "stuxriǰ" in forms("--root", "xrǰ", "--measure", "10", "Voice=Pass")[0]


@pytest.mark.parametrize(
    ("request_line", "cause"),
    [
        ("katab Voice", "Feature=Value"),
        ("katab Voice=Act Voice=Pass", "twice"),
        ("katab Colour=Red", "Colour"),
    ],
)
def test_a_faulty_request_to_generate_is_refused(request_line, cause):
    (answer,) = objects(paper("generate", "--json", stdin=request_line))
    assert cause in answer["error"]


@pytest.mark.usefixtures("arabic")
def test_a_paradigm_has_a_row_for_each_person_and_a_table_for_each_voice():
    shown = run("generate", "كَاتَبَ").stdout
    rows = [line.split() for line in shown.splitlines() if line.split()[:3] == ["3", "Sing", "Masc"]]
    assert [row[3:7] for row in rows[:2]] == [
        ["كَاتَبَ", "يُكَاتِبُ", "يُكَاتِبَ", "يُكَاتِبْ"],
        ["كُوتِبَ", "يُكَاتَبُ", "يُكَاتَبَ", "يُكَاتَبْ"],
    ]


@pytest.mark.usefixtures("arabic")
def test_translit_leaves_no_arabic():
    shown = run("analyse", "--translit", "--tapes", "كَتَبَ").stdout
    assert "kataba" in shown
    assert [character for character in shown if "\u0600" <= character <= "\u06ff"] == []


@pytest.mark.usefixtures("arabic")
def test_a_terminal_gets_direction_marks_and_a_pipe_does_not():
    assert "\u200e" in run("analyse", "كتب", env={"FORCE_COLOR": "1"}).stdout
    assert "\u200e" not in run("analyse", "كتب").stdout


def test_the_readings_of_a_stem_stand_under_one_heading():
    shown = paper("analyse", "ktb").stdout.splitlines()
    headings = [line for line in shown if " root " in line]
    assert len(set(headings)) == len(headings) > 2


def test_the_score_is_shown_if_it_is_not_the_cost(tmp_path):
    assert "Score" not in paper("suggest", "kxtb").stdout
    grammar = GrammarCopy(tmp_path)
    grammar.replace("lexicon.yaml", "gloss: arrow", "gloss: arrow\n    rarity: 4")
    costs = grammar.profile("weighed", "extends: paper\nreading_weight: 0.1")
    shown = run("suggest", "-g", grammar.folder, "--costs", costs, "sahmx").stdout
    assert ["sahm", "1", "1.40"] in [line.split()[:3] for line in shown.splitlines()]


def test_only_a_diminutive_is_repaired_as_one():
    def rules(word):
        (answer,) = objects(paper("suggest", "--json", "--all", word))
        return {edit["rule"] for one in answer["suggestions"] for edit in one["errors"]}

    assert "diminutive" in rules("kutayb") - rules("katib")
