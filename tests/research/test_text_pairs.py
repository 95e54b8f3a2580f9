import pytest

from wazn import InputError
from wazn.bulk.answerer import Answerer
from wazn.research.text_pairs import read_text_pairs

PAIRS = [("عاد الى بيته مساء", "عاد إلى بيته مساء"), ("نام الطفل و اخوه", "نام الطفل وأخوه")]
ROWS = "".join(f"{typed}\t{right}\n" for typed, right in PAIRS)


@pytest.fixture
def read(tmp_path, arabic):
    def read(content):
        path = tmp_path / "texts.tsv"
        path.write_text(content, encoding="utf-8")
        return read_text_pairs(path, Answerer(arabic._service).tokeniser, None, ())

    return read


@pytest.mark.parametrize(
    "content",
    [
        ROWS,
        "raw\tcorrected\n" + ROWS.rstrip(),
        "مقالات طلاب السنة الأولى\t\n\n" + ROWS,
        "corrected\traw\n" + "".join(f"{right}\t{typed}\n" for typed, right in PAIRS),
    ],
    ids=["bare", "header", "title", "correction first"],
)
def test_the_texts_are_found_however_the_table_is_laid_out(read, content):
    assert [(one.typed, one.right) for one in read(content)] == PAIRS


def test_a_quoted_cell_may_have_a_line_end_and_a_stray_quote_swallows_nothing(read):
    pairs = read(f'"عاد الى\nبيته مساء"\tعاد إلى بيته مساء\n"{ROWS}قال هذا كل شيء"\tقال هذا كل شيء"\n')
    assert [one.line for one in pairs] == [1, 3, 4, 5]
    assert pairs[0].typed == '"عاد الى بيته مساء"'


def test_a_first_row_that_lacks_one_text_is_no_header(read):
    with pytest.raises(InputError, match=r"texts\.tsv:1: a row needs one text"):
        read("n/a\tعاد إلى بيته مساء\n" + ROWS)
