import pytest
from commands import objects, paper, run

from wazn.grammars.faults import InputError
from wazn.grammars.profiles import Profile
from wazn.results import Edit, Suggestion, Suggestions
from wazn.sentences.safety import safe_correction
from wazn.text.saving import replacing

# The first error has one correction. The second has several that cost the same.
WRONG = "katab  dḥruǰi\r\nkxtb\tkutib\rkatab"
RIGHT = WRONG.replace("dḥruǰi", "duḥriǰ")
PROFILE = Profile("", fix_cost=0.7, fix_margin=0.4)


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "essay.txt"
    path.write_bytes(WRONG.encode())
    return path


@pytest.mark.parametrize(
    ("scores", "rare", "complete", "safe"),
    [
        ([0.3, 0.7], False, True, True),
        ([0.8, 2], False, True, False),
        ([0.3, 0.69], False, True, False),
        ([0.3, 2], True, True, False),
        ([0.3, 2], False, False, False),
        ([], False, True, False),
    ],
)
def test_only_a_clear_winner_is_safe(scores, rare, complete, safe):
    offers = tuple(Suggestion(f"word{rank}", score, score, (), ()) for rank, score in enumerate(scores))
    found = Suggestions("word", False, rare, complete, offers)
    assert safe_correction(found, PROFILE) == ("word0" if safe else None)


SAME, MORE = Edit("dots", 0, 1, "ك", ""), Edit("wrong_vowel", 3, 4, "\u064f", "")


@pytest.mark.parametrize(
    ("second", "errors", "safe"),
    [("كتبُ", (SAME, MORE), True), ("كتفُ", (SAME, MORE), False), ("كتبُ", (MORE,), False)],
)
def test_the_same_correction_with_another_mark_is_no_rival(second, errors, safe):
    first = "كتبَ"
    offers = Suggestion(first, 0.3, 0.3, (SAME,), ()), Suggestion(second, 0.4, 0.4, errors, ())
    found = Suggestions("word", False, False, True, offers)
    assert safe_correction(found, PROFILE) == (first if safe else None)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize(("wrong", "right"), [(WRONG, RIGHT), ("", "")])
def test_every_other_byte_stays(file, encoding, wrong, right):
    file.write_bytes(wrong.encode(encoding))
    result = paper("fix", file)
    assert (result.exit_code, result.stdout_bytes) == (0, right.encode(encoding))
    assert file.read_bytes() == wrong.encode(encoding)


@pytest.mark.usefixtures("arabic")
def test_a_legacy_file_keeps_its_encoding_marks_and_code(tmp_path):
    text = "title\r\n\r\nهذَا إستخدام `إستخدام`\r\n"
    file = tmp_path / "a.md"
    file.write_bytes(text.encode("cp1256"))
    run("fix", file, "-i", "--in-place", stdin="1\n")
    assert file.read_bytes() == text.replace("إ", "ا", 1).encode("cp1256")


def test_what_is_left_is_listed(file):
    assert "essay.txt:2:1: left kxtb (perhaps " in paper("fix", file).stderr
    assert [error["replacement"] for error in objects(paper("fix", file, "--json"))] == ["duḥriǰ", None]


@pytest.mark.posix
def test_the_input_is_overwritten_only_in_place(file):
    link = file.with_name("link.txt")
    link.symlink_to(file)
    file.chmod(0o640)
    assert paper("fix", file, "-o", link).exit_code == 2
    assert file.read_bytes() == WRONG.encode()
    assert paper("fix", link, "--in-place").exit_code == 0
    assert (file.read_bytes(), file.stat().st_mode & 0o777, link.is_symlink()) == (
        RIGHT.encode(),
        0o640,
        True,
    )


def test_a_fault_late_in_the_file_leaves_it_untouched(file):
    data = WRONG.encode() + b" katab" * 30_000 + b"\xff"
    file.write_bytes(data)
    assert paper("fix", file, "--in-place").exit_code == 2
    assert (file.read_bytes(), list(file.parent.iterdir())) == (data, [file])


def test_a_file_saved_meanwhile_is_not_overwritten(file):
    with pytest.raises(InputError, match="changed meanwhile"), replacing(file) as stream:
        stream.write(b"ours")
        file.write_bytes(b"theirs, later")
    assert {path.read_bytes() for path in file.parent.iterdir()} == {b"ours", b"theirs, later"}


def test_diff(file):
    file.write_text("katab\ndḥruǰi katab\nkutib\ndḥruǰi")
    assert paper("fix", file, "--diff").stdout == (
        f"--- {file}\n+++ {file}\n@@ -2 +2 @@\n-dḥruǰi katab\n+duḥriǰ katab\n"
        "@@ -4 +4 @@\n-dḥruǰi\n\\ No newline at end of file\n+duḥriǰ\n\\ No newline at end of file\n"
    )


@pytest.mark.parametrize(
    ("replies", "expected"),
    [
        ("\n\n\n", "duḥriǰ kxtb kxtb"),
        ("s\ne\nkatab\ns\n", "dḥruǰi katab kxtb"),
        ("99\nwhat\n١\nk\ne\nkatab\n", "duḥriǰ kxtb kxtb"),
        ("1\nq\n1\n", "duḥriǰ kxtb kxtb"),
        ("", "dḥruǰi kxtb kxtb"),
    ],
)
def test_asking_word_by_word(file, replies, expected):
    file.write_text("dḥruǰi kxtb kxtb")
    assert paper("fix", file, "-i", stdin=replies).stdout == expected


def test_a_word_document_is_not_printed(tmp_path):
    (tmp_path / "a.docx").touch()
    assert "needs -o NAME.docx" in paper("fix", tmp_path / "a.docx").stderr


@pytest.mark.usefixtures("arabic")
@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("الـــى", "إلـــى"),
        ("ال\u200fى", "إل\u200fى"),
        ("\ufe8d\ufedf\ufef0", "إ\ufedf\ufef0"),
        ("الضر\u064fوف\u06d6", "الظر\u064fوف\u06d6"),
    ],
    ids=["tatweel", "direction mark", "presentation forms", "marks"],
)
def test_the_rest_of_a_corrected_word_stays_as_typed(wrong, right):
    assert run("fix", "-", stdin=wrong).stdout == right
