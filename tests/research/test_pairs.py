import pytest

from wazn import InputError
from wazn.research.pairs import read_pairs

CLEAN = [("اخرى", ("أخرى",)), ("الضروف", ("الظروف", "الحروف")), ("ذهبتإلى", ("ذهبت إلى",))]
ROWS = "اخرى\tأخرى\nالضروف\tالظروف|الحروف\nذهبتإلى\tذهبت إلى\n"


@pytest.fixture
def read(tmp_path, arabic):
    def read(content):
        path = tmp_path / "pairs.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        warnings = []
        return read_pairs(path, arabic._service, None, warnings.append), warnings

    return read


SAVED = {
    "no header": ROWS,
    "header": "wrong\tright\n" + ROWS,
    "commas": "Misspelling,Correct form\r\n" + ROWS.replace("\t", ",").replace("\n", "\r\n"),
    "semicolons": "sep=;\nWRONG;RIGHT\n" + ROWS.replace("\t", ";"),
    "title and blank rows": "Errors of 2024,,\n,,\nwrong,right,\n"
    + ROWS.replace("\t", ",").replace("\n", ",\n,,\n"),
    "byte order mark": ("wrong\tright\n" + ROWS).encode("utf-8-sig"),
    "Excel's Unicode text": ROWS.replace("\n", "\r\n").encode("utf-16"),
    "Windows-1256": ROWS.replace("\t", ";").encode("cp1256"),
    "old Mac line ends": ROWS.replace("\n", "\r"),
    "numbered rows": "".join(f"{at}\t{row}\n" for at, row in enumerate(ROWS.splitlines())),
    "columns swapped": "right,id,wrong\nأخرى,1,اخرى\nالظروف / الحروف,2,الضروف\nذهبت إلى,3,ذهبتإلى",
    "a column for each answer": "wrong,right 1,right 2\nاخرى,أخرى,\nالضروف,الظروف,الحروف\nذهبتإلى,ذهبت إلى",
    "the same with no header": ROWS.replace("|", "\t"),
    "quoted, with an Arabic comma": '"اخرى", "أخرى"\n"الضروف", "الظروف، الحروف"\n"ذهبتإلى", "ذهبت إلى"',
    "two files joined": "wrong\tright\n" + ROWS.replace("\n", "\nwrong\tright\n", 1),
}


@pytest.mark.parametrize("saved", SAVED)
def test_a_file_gives_the_same_pairs_however_it_was_saved(read, saved):
    pairs, warnings = read(SAVED[saved])
    assert [(pair.wrong, pair.rights) for pair in pairs] == CLEAN
    guesses = ["is not Unicode, and is read as Windows-1256 (cp1256)"] * (saved == "Windows-1256")
    assert [warning.partition("pairs.csv ")[2] for warning in warnings] == guesses


@pytest.mark.parametrize("first", ["أخطاء الطلاب", "faute\tforme juste", "الخطأ\tالصواب"])
def test_an_unknown_first_row_is_skipped_aloud(read, first):
    pairs, warnings = read(f"{first}\n{ROWS}")
    assert [pair.line for pair in pairs] == [2, 3, 4]
    assert len(warnings) == 1 and "pairs.csv:1: taken for a title" in warnings[0]


def test_a_first_pair_of_unlike_words_is_no_header(read):
    assert len(read("اؤلائك\tهم\n" + ROWS)[0]) == 4


def test_the_kind_is_read(read):
    assert read("error,error type,correction\nاخرى,hamza,أخرى\n")[0][0].kind == "hamza"


def test_every_bad_row_is_named_by_its_line(read):
    with pytest.raises(InputError) as error:
        read("wrong,right\n\nاخرى\nاخرى,أخرى\n,أخرى\nاخرى,أخرى,آخر\n")
    assert [line.split(":")[1] for line in str(error.value).splitlines()] == ["3", "5", "6"]


def test_words_that_cannot_be_matched_are_kept_and_named(read):
    pairs, warnings = read("اخرى\tأخرى\nكتاب2\tكتاب\nكتاب\tكتاب\n")
    assert len(pairs) == 3
    assert ":2: '2'" in warnings[0] and ":3: the two words are the same" in warnings[1]


@pytest.mark.parametrize("content", ["", "wrong\tright\n", "اخرى أخرى\n", "teh\tthe\n"])
def test_a_file_with_no_pairs_is_refused(read, content):
    with pytest.raises(InputError, match="holds no pairs"):
        read(content)
