import pytest
import yaml
from commands import objects, paper, run

ROWS = [
    ["lemma", "root", "pos", "gloss"],
    ["staxraǰ", "x-r-ǰ", "verb", "extract, mine"],
    ["ḥisaab", "ḥsb", "NOUN", ""],
]


def imported(tmp_path, text, name="terms.tsv", encoding="utf-8", command=paper):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return command("lexicon", "import", tmp_path / name, "-o", tmp_path / "out.yaml", "--force")


def table(rows, delimiter="\t", end="\n"):
    return "".join(delimiter.join(row) + end for row in rows)


@pytest.fixture(scope="module")
def plain_import(tmp_path_factory):
    """A folder with the rows as `terms.tsv`, imported as `out.yaml`, and the command's result."""
    folder = tmp_path_factory.mktemp("plain")
    return folder, imported(folder, table(ROWS))


def test_build_reports_counts():
    (report,) = objects(paper("lexicon", "build", "--force", "--json"))
    counts = [count for reasons in report.values() for count in reasons.values()]
    assert f"{max(counts):,}" in paper("lexicon", "build").stdout


def test_show_finds_a_lemma_and_a_root():
    lemma, root = objects(paper("lexicon", "show", "--json", "sahm", "kfl"))
    assert [entry["gloss"] for entry in lemma["entries"]] == ["arrow"]
    assert {entry["lemma"] for entry in root["entries"]} == {"kaafil", "kafiil"}
    assert "shape=fuʕuul,ʔafʕul" in paper("lexicon", "show", "sahm").stdout


def test_an_imported_verb_is_root_and_pattern_and_conjugates(plain_import):
    folder, result = plain_import
    assert "2  root and pattern" in result.stderr
    passive, other = objects(paper("analyse", "--json", "--words", folder / "out.yaml", "stuxriǰ", "xaraǰ"))
    assert {(one["lemma"], one["root"], one["gloss"]) for one in passive["analyses"]} == {
        ("staxraǰ", "xrǰ", "extract, mine")
    }
    assert other["analyses"] == []


def test_a_word_that_fits_no_pattern_stays_whole(tmp_path):
    result = imported(tmp_path, "tilifuun\ttlfn\tNOUN\nbank\n")
    assert "terms.tsv:1: tilifuun stays whole" in result.stderr
    assert paper("check", "--words", tmp_path / "out.yaml", stdin="watilifuun bank").exit_code == 0


@pytest.mark.parametrize(
    ("text", "name", "encoding"),
    [
        (table(ROWS, end="\r\n"), "a.txt", "utf-16"),
        (table([["My terms"], [], *ROWS, ["", "", "", ""]], ";"), "a.csv", "utf-8-sig"),
        (table([[f'"{cell}"' for cell in reversed(row)] for row in ROWS], ","), "a.csv", "utf-8"),
        (table(ROWS[1:]), "a.tsv", "utf-8"),
        (
            "version: 1\nentries:\n- {lemma: staxraǰ, root: xrǰ, pos: VERB, gloss: 'extract, mine'}\n"
            "- {lemma: ḥisaab, root: ḥsb, pos: NOUN}\n",
            "a.yaml",
            "utf-8",
        ),
    ],
)
def test_a_list_is_read_however_it_was_saved(plain_import, tmp_path, text, name, encoding):
    expected = (plain_import[0] / "out.yaml").read_text()
    assert imported(tmp_path, text, name, encoding).exit_code == 0
    assert (tmp_path / "out.yaml").read_text() == expected


def test_every_faulty_row_is_named_and_nothing_is_written(tmp_path):
    rows = [
        ["كتاب"],
        ["katab", "ktb", "VREB"],
        ["katab", "ktb"],
        ["katab", "ktb", "VERB", "", "Measure=77"],
        ["bank"],
    ]
    result = imported(tmp_path, table(rows))
    assert (result.exit_code, (tmp_path / "out.yaml").exists()) == (2, False)
    for line, cause in zip(
        result.stderr.splitlines(), ["script", "unknown pos", "needs a pos", "'77'", "4 faulty"], strict=True
    ):
        assert cause in line


def test_an_existing_lexicon_is_not_replaced_unasked(plain_import):
    folder, _ = plain_import
    assert "--force" in paper("lexicon", "import", folder / "terms.tsv", "-o", folder / "out.yaml").stderr


@pytest.mark.usefixtures("arabic")
def test_arabic_entries_inflect(tmp_path):
    imported(tmp_path, "زَنْكَشَ\tزنكش\tVERB\nمِكْزَاش\tكزش\tNOUN\n", command=run)
    entries = yaml.safe_load((tmp_path / "out.yaml").read_text())["entries"]
    assert [entry["features"] for entry in entries] == [{"Measure": "Q1"}, {"template": "mifʕaal"}]
    assert run("check", "--words", tmp_path / "out.yaml", stdin="سيزنكشون بالمكزاشين").exit_code == 0
