"""Folders, projects and outputs of `check`, `fix` and `vocalise`."""

import os
import re

import pytest
from commands import objects, paper, run

from wazn.results import Suggestion
from wazn.sentences.checking import Finding
from wazn.sentences.m2 import m2_lines
from wazn.text.passages import passages_of
from wazn.text.saving import replacing

WRONG, RIGHT = "dḥruǰi", "duḥriǰ"


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write_files(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(text.encode() if isinstance(text, str) else text)

    return write_files


def test_a_folder_says_what_it_passed_over(write):
    write(
        {
            "a.json": '["kfb"]',
            "b.json": "{kfb",
            "c.xml": "<kfb/>",
            "d.png": "",
            "e.png": "",
            "f.srt": bytes(9),
        }
    )
    result = paper("check", ".", "-n", "0")
    assert (result.exit_code, result.stderr.splitlines()) == (
        1,
        [
            "1 error in 1 file.",
            "Passed over 5 files: 2 .png, 1 .json not read as JSON, 1 .xml not read as Android XML, "
            "1 .srt not read as SRT.",
        ],
    )
    assert paper("check", "b.json").exit_code == 2
    assert paper("check", "b.json", "--as", "text", "-n", "0").exit_code == 1


@pytest.mark.parametrize(("name", "table"), [("wazn.toml", ""), ("pyproject.toml", "[tool.wazn]\n")])
def test_a_project_gives_the_defaults(write, name, table):
    settings = 'grammar = "paper"\nn = 1\nskip = ["drafts/", "/top.txt", "*.old.txt"]\n'
    texts = ["top.txt", "docs/top.txt", "docs/drafts/a.txt", "docs/a.old.txt"]
    write({f"site/{name}": table + settings} | {f"site/{one}": "kxtb" for one in texts})
    result = run("check", "--json", "site")
    (error,) = objects(result)
    assert (error["file"], len(error["suggestions"])) == (os.path.normpath("site/docs/top.txt"), 1)
    assert f"3 that {name} skips" in result.stderr
    assert len(objects(run("check", "--json", "-n", "2", "site/docs"))[0]["suggestions"]) == 2
    assert len(objects(paper("check", "--json", "-n", "0", "--no-config", "site"))) == 4
    write({"site/top.txt": WRONG})
    assert run("fix", "site/top.txt").stdout == WRONG


@pytest.mark.usefixtures("arabic")
def test_a_projects_word_lists_join_that_of_the_command(write):
    write({"wazn.toml": 'words = ["a.lst", "b.lst"]', "a.lst": "زنكوش", "c.lst": "طرمبوق"})
    assert "wazn.toml:1: the word list" in run("check", stdin="").stderr
    write({"b.lst": "شنقوز شنقوز".encode("cp1256")})
    result = run("check", "--json", "-n", "0", "--no-context", "--words", "c.lst", stdin="زنكوش شنقوز طرمبوق")
    assert (result.exit_code, "b.lst is not Unicode" in result.stderr) == (0, True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("n = 1\ngramar = 'x'", "wazn.toml:2: unknown key 'gramar'"),
        ("\nstyle = 'yes'", "wazn.toml:2: Expected `bool`"),
        ("encoding = 'klingon'", "wazn.toml:1: unknown encoding"),
        ("n = ", "not valid TOML"),
    ],
)
def test_a_faulty_project_names_its_line(write, text, cause):
    write({"wazn.toml": text})
    result = paper("check", stdin="katab")
    assert (result.exit_code, cause in result.stderr) == (2, True)


@pytest.mark.parametrize(
    "command",
    [
        "fix e.txt --words names.txt -o names.txt",
        "fix names.txt --words names.txt --in-place",
        "vocalise e.txt -o wazn.toml",
        "fix e.txt --costs mine.yaml -o base.yaml",
        "corrupt e.txt --words names.txt --rate transposition=1 -o names.txt",
        "costs fit e.txt --costs mine.yaml -o base.yaml",
        "explain katab --words names.txt --model names.txt",
        "lexicon import e.txt -o e.txt --force",
    ],
)
@pytest.mark.usefixtures("arabic")
def test_no_output_replaces_an_input(write, tmp_path, command):
    files = {"e.txt": "كتاب", "names.txt": "زنكوش", "wazn.toml": "", "base.yaml": "version: 1"}
    write(files | {"mine.yaml": "version: 1\nextends: base.yaml"})
    result = run(*command.split())
    assert (result.exit_code, "also an input" in result.stderr) == (2, True), result.stderr
    assert {name: (tmp_path / name).read_text(encoding="utf-8") for name in files} == files


@pytest.mark.posix
def test_in_place_warns_of_hard_links_and_removes_a_stale_draft(write, tmp_path):
    write({"a.txt": WRONG, ".wazn-0123456789ab.tmp": "of a run that was killed"})
    (tmp_path / "b.txt").hardlink_to("a.txt")
    with replacing(tmp_path / "c.txt") as of_a_live_run:
        assert "had 2 hard links" in paper("fix", "a.txt", "--in-place").stderr
        of_a_live_run.write(b"katab")
    found = {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()}
    assert found == {"a.txt": RIGHT, "b.txt": WRONG, "c.txt": "katab"}


def test_a_split_word_is_reported_with_its_columns_in_the_file_and_left(write):
    write({"a.html": f"<p>\n dḥ<b>ru</b>ǰi {WRONG}\n</p>"})
    error = objects(paper("check", "--json", "a.html"))[0]
    assert [error[key] for key in ("word", "line", "column", "end_column")] == [WRONG, 2, 2, 15]
    result = paper("fix", "a.html", "--diff")
    assert result.stdout.splitlines()[2:] == [
        "@@ -2 +2 @@",
        f"- dḥ<b>ru</b>ǰi {WRONG}",
        f"+ dḥ<b>ru</b>ǰi {RIGHT}",
    ]
    assert "markup splits it" in result.stderr
    assert paper("fix", "a.html", "-i", stdin="1\n1\n").stdout == f"<p>\n dḥ<b>ru</b>ǰi {RIGHT}\n</p>"


def test_m2_has_every_sentence_in_tokens():
    assert paper("check", "--format", "m2", stdin=f"katab, {WRONG}. kutib!\n").stdout == (
        f"S katab , {WRONG} .\nA 2 3|||spelling|||{RIGHT}|||REQUIRED|||-NONE-|||0\n\n"
        "S kutib !\nA -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0\n\n"
    )


@pytest.mark.parametrize(
    ("span", "new", "edit"),
    [
        ((0, 11), "katab", "1 2|||context|||"),
        ((6, 17), "katabkutib", "1 3|||context|||katabkutib"),
        ((12, 17), "ku tib", "2 3|||context|||ku tib"),
        ((5, 6), ", ", "1 1|||context|||,"),
        ((5, 6), "  ", "-1 -1|||noop|||-NONE-"),
    ],
)
def test_m2_edits_that_span_words(request, span, new, edit):
    (passage,) = passages_of("katab katab kutib")
    finding = Finding(*span, "context", suggestions=(Suggestion(new, 1, 1, (), ()),))
    lines = list(m2_lines(request.getfixturevalue("paper")._answerer, passage, [finding]))
    assert lines[1] == f"A {edit}|||REQUIRED|||-NONE-|||0"


@pytest.mark.usefixtures("arabic")
class TestArabic:
    @pytest.mark.parametrize(("codec", "title"), [("cp1256", "Windows-1256"), ("iso8859-6", "ISO 8859-6")])
    def test_a_code_page_is_named_and_kept(self, codec, title):
        result = run("fix", "-", "--no-context", stdin="رغم الضروف".encode(codec))
        assert (result.stdout_bytes.decode(codec), title in result.stderr) == ("رغم الظروف", True)

    def test_vocalise_adds_only_marks_and_only_to_prose(self, write):
        text = 'msgid "الولد"\nmsgstr "ذهب ال_ولد %s"\n'
        write({"a.po": text})
        marked = run("vocalize", "a.po").stdout
        assert re.sub("[\u064b-\u0652]", "", marked) == text
        assert marked.startswith('msgid "الولد"\nmsgstr "ذَهَب') and "_وَلَد" in marked
        assert run("vocalise", "a.po", "--marks", "stem").stdout.endswith('_وَلَد %s"\n')
        assert [one["column"] for one in objects(run("vocalise", "a.po", "--json"))] == [9, 13]

    def test_vocalise_keeps_a_code_page(self):
        result = run("vocalise", "-", "--encoding", "cp1256", stdin="هذا كتاب".encode("cp1256"))
        assert (result.exit_code, "كِتَاب" in result.stdout_bytes.decode("cp1256")) == (0, True)


def test_errors_that_span_words_or_are_deleted(write, monkeypatch):
    def found(answerer, passages, check):
        spans = [(0, 7, "context", "kutib"), (7, 8, "style", "")]
        findings = [
            Finding(start, end, kind, suggestions=(Suggestion(new, 1, 1, (), ()),), safe=new)
            for start, end, kind, new in spans
        ]
        return ((passage, findings if passage.prose else []) for passage in passages)

    for command in ("check", "fix"):
        monkeypatch.setattr(f"wazn.cli.{command}.check_passages", found)
    write({"a.md": "> ku tiib , katab\n"})
    assert paper("check", "a.md").stdout.splitlines() == [
        "a.md:1:3: ku tiib → kutib  (context)",
        "    [ku tiib] , katab",
        'a.md:1:10: " " → (nothing)  (style)',
        "    ku tiib[ ], katab",
    ]
    assert paper("fix", "a.md", "--diff").stdout.endswith("+> kutib, katab\n")
    assert paper("fix", "a.md", "-i", stdin="s\n\n").stdout == "> ku tiib, katab\n"
