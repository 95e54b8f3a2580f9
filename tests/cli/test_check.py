import csv
import io
import re
import unicodedata
from pathlib import Path

import pytest
import yaml
from commands import objects, paper, run


def flags(result):
    return [(error["word"], error["line"], error["column"]) for error in objects(result)]


def test_exit_statuses_suit_ci(tmp_path):
    (tmp_path / "bad.txt").write_text("katab kfb\n")
    (tmp_path / "image.txt").write_bytes(bytes(64))
    assert paper("check", stdin="katab, kutib.").exit_code == 0
    assert paper("check", tmp_path / "bad.txt").exit_code == 1
    result = paper("check", "--json", tmp_path / "image.txt", tmp_path / "gone.txt", tmp_path / "bad.txt")
    assert (result.exit_code, flags(result)) == (2, [("kfb", 1, 7)])
    assert "image.txt is a binary file" in result.stderr
    assert "gone.txt: no such file" in result.stderr


def test_a_folder_is_read_in_order_and_by_kind(tmp_path):
    for name in ("b.md", "a.TXT", "deep/c.txt", ".git/d.txt", "e.png", "~$lock.docx"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("kfb `kfb`")
    found = [
        error["file"].removeprefix(f"{tmp_path}/") for error in objects(paper("check", "--json", tmp_path))
    ]
    assert found == ["a.TXT", "a.TXT", "b.md", "deep/c.txt", "deep/c.txt"]


def test_a_folder_with_nothing_to_check_does_not_pass(tmp_path):
    result = paper("check", tmp_path)
    assert result.exit_code == 2
    assert "has no files" in result.stderr


def test_an_error_is_shown_in_its_line():
    lines = paper("check", "-n", "1", stdin="katab\nkutib kidaaš katab\n").stdout.splitlines()
    assert lines[0].startswith("<stdin>:2:7: kidaaš → kudš")
    assert lines[1].strip() == "kutib [kidaaš] katab"


def test_text_is_neither_markup_nor_escapes(tmp_path):
    file = tmp_path / "[red]\x1b[2J.txt"
    file.write_text("[/b] kfb \x1b]0;1\x07 \x9b2 \u202e")
    shown = paper("check", file, "-n", "0").stdout
    assert "[red]\\x1b[2J.txt:1:6" in shown
    assert "[/b] [kfb] \\x1b]0;1\\x07 \\x9b2 \\u202e" in shown


def test_an_overlong_word_is_refused_and_the_run_goes_on():
    first, second = objects(paper("check", "--json", stdin="k" * 100_000 + " kfb"))
    assert "64 letters" in first["refusal"]
    assert (second["word"], second["column"], second["refusal"]) == ("kfb", 100_002, None)


def test_the_api_finds_the_same(request):
    text = "katab kfb\nkidaaš"
    found = request.getfixturevalue("paper").check(text)
    assert [(one.word, one.line, one.column) for one in found] == flags(paper("check", "--json", stdin=text))
    assert found[1].suggestions[0].word == "kudš"


@pytest.mark.usefixtures("arabic")
class TestArabic:
    TEXT = "سأل الطالب\nعن الحياه في المدينة\n"

    @pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1256"])
    def test_every_encoding_gives_the_same_places(self, encoding):
        result = run("check", "--json", "-n", "0", stdin=self.TEXT.replace("\n", "\r").encode(encoding))
        assert flags(result) == [("الحياه", 2, 4)]

    def test_places_count_the_text_as_typed(self):
        text = unicodedata.normalize("NFD", "سأل") + " \u200fﻛﺘﺎﺏ كتـــاب الحيـاه"
        assert flags(run("check", "--json", "-n", "0", stdin=text)) == [("الحيـاه", 1, 20)]

    @pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1256"])
    def test_personal_words_take_clitics(self, encoding, tmp_path):
        file = tmp_path / "names.txt"
        file.write_bytes("# أسماء الناس\r\nزنكوش\r\n\r\nOpenAI\r\n".encode(encoding))
        assert run("check", stdin="وبزنكوش").exit_code == 1
        assert run("check", "--words", file, stdin="وبزنكوش").exit_code == 0

    def test_a_faulty_word_of_a_list_is_passed_over(self, tmp_path):
        file = tmp_path / "names.txt"
        file.write_text("زنكوش\n" + "ب" * 70)
        result = run("check", "--json", "--words", file, stdin="كتاب")
        assert (result.exit_code, result.stdout) == (0, "")
        assert "names.txt:2" in result.stderr

    def test_marks_can_be_required(self):
        def flagged(marks):
            result = run("check", "--json", "-n", "0", "--marks", marks, stdin="قَلَمٌ قَلَم قلم")
            return [word for word, _, _ in flags(result)]

        assert flagged("stem") == ["قلم"]
        assert flagged("full") == ["قَلَم", "قلم"]


class TestAnalysingText:
    TEXT = 'katab kitaab. "kfb" 3.5, k. kutib!\n\nsahm\n'

    def test_json_keeps_sentences_punctuation_and_offsets(self):
        tokens = objects(paper("analyse", "--text", "-", "--json", stdin=self.TEXT))
        assert [token["sentence"] for token in tokens] == [1] * 3 + [2] * 9 + [3]
        assert all(self.TEXT.startswith(token["word"], token["offset"]) for token in tokens)
        assert "".join(token["word"] for token in tokens) == "".join(self.TEXT.split())
        assert [token["word"] for token in tokens if token["analyses"]] == [
            "katab",
            "kitaab",
            "kutib",
            "sahm",
        ]

    def test_conllu(self):
        first, _, third, end = paper(
            "analyse", "--text", "-", "--format", "conllu", stdin=self.TEXT
        ).stdout.split("\n\n")
        rows = [line.split("\t") for line in first.splitlines() if not line.startswith("#")]
        assert "# text = katab kitaab." in first
        assert [row[:4] for row in rows] == [
            ["1", "katab", "katab", "VERB"],
            ["2", "kitaab", "kitaab", "NOUN"],
            ["3", ".", "_", "PUNCT"],
        ]
        assert {len(row) for row in rows} == {10}
        assert rows[1][9].endswith("TokenRange=6:12|SpaceAfter=No")
        assert (third.splitlines()[0], end) == ("# sent_id = 3", "")

    def test_tsv_is_read_back_by_a_csv_reader(self):
        def rows(*arguments):
            output = paper("analyse", "--format", "tsv", *arguments, stdin=self.TEXT).stdout
            return list(csv.DictReader(io.StringIO(output), delimiter="\t"))

        assert [row["word"] for row in rows("--text", "-", "--best")][2:6] == [".", '"', "kfb", '"']
        assert [(row["rank"], row["root"]) for row in rows("ktb")][:2] == [("1", "ktb"), ("2", "ktb")]


def test_the_pre_commit_hook_checks_the_files_that_a_folder_would_give(tmp_path):
    (hook,) = yaml.safe_load((Path(__file__).parents[2] / ".pre-commit-hooks.yaml").read_text())
    for name in ("a.txt", "b.MD", "c.markdown", "d.text", "e.py"):
        (tmp_path / name).write_text("kxtb")
    files = sorted(file for file in tmp_path.iterdir() if re.search(hook["files"], file.name))
    result = paper(*hook["entry"].split()[1:], *files)
    assert (result.exit_code, result.stdout) == (1, paper("check", tmp_path).stdout)
