"""The readers of personal word lists and of tables."""

import unicodedata
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wazn import Analyser, WaznError
from wazn.text.tables import read_table
from wazn.text.wordlist import read_words

seeded = settings(derandomize=True, deadline=None, max_examples=150)
ARABIC = Analyser("arabic")
LIST = "# أسماء\nأندرويد، كوبرنيتس  # تعليق\nLinux\n\nآيفون\nأندرويد"
PIECES = ["lemma", "root", "pos", "features", "katab", "كتاب", "Number=Sing", *'\t,;|"\r\n#= \ufeff']
files = st.binary(max_size=60) | st.builds(
    str.encode,
    st.lists(st.sampled_from(PIECES), max_size=25).map("".join),
    st.sampled_from(["utf-8", "utf-16", "utf-16-be"]),
)


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("lists") / "list.txt"


@pytest.mark.parametrize(
    "data",
    [
        LIST.encode(),
        LIST.replace("\n", "\r\n").encode("utf-16"),
        LIST.replace("\n", "\r").encode("cp1256"),
        unicodedata.normalize("NFD", LIST).encode("utf-8-sig"),
    ],
    ids=["plain", "utf-16", "cp1256", "nfd"],
)
def test_a_word_list_is_read_however_it_was_saved(file, data):
    file.write_bytes(data)
    words = read_words(file, ARABIC._service.grammar.script)
    assert [unicodedata.normalize("NFC", word) for word in words] == ["أندرويد", "كوبرنيتس", "آيفون"]


def test_a_word_list_with_no_word_of_the_script_is_refused(file):
    file.write_text("Linux\n", encoding="utf-8")
    with pytest.raises(WaznError, match="no word in this grammar's script"):
        read_words(file, ARABIC._service.grammar.script)


def test_a_word_that_cannot_be_read_is_passed_over(file):
    file.write_text("كتاب\n" + "ب" * 65, encoding="utf-8")
    with pytest.warns(UserWarning, match=r"txt:2: .*64"):
        assert read_words(file, ARABIC._service.grammar.script) == ["كتاب"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("lemma,pos,lemma\n", "lemma twice"),
        ("lemma,pos\nkatab,VERB,write\n", ":2: 3 fields"),
        ("lemma,pos\n,VERB\n", ":2: the row has no lemma"),
        ("lemma,features\nkatab,Plural\n", ":2: 'Plural' is not of the form"),
        ('lemma,pos,gloss\nkatab,VERB,"write\nsahm,NOUN,arrow\n', ":2: a quote opens"),
    ],
)
def test_a_faulty_table_names_its_cause(file, paper, text, cause):
    file.write_text(text, encoding="utf-8")
    with pytest.raises(WaznError, match=cause):
        list(read_table(file, paper._service.grammar, None, print))


@seeded
@given(data=files)
def test_any_file_is_read_or_refused(file, paper, data):
    file.write_bytes(data)
    words, rows = [], []
    with suppress(WaznError):
        words = read_words(file, ARABIC._service.grammar.script, lambda warning: None)
    with suppress(WaznError):
        rows = list(read_table(file, paper._service.grammar, None, lambda warning: None))
    assert all(ARABIC._service.grammar.script.read(word).symbols for word in words)
    assert all(entry.lemma for entry, _ in rows)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("الكلمة\tالجذر\tالنوع\tالمعنى\nحاسوب\tحسب\tاسم\tx\n", [("حاسوب", "حسب", "NOUN")]),
        ("مسرد\nالجَذْر;الكَلِمَة\nحسب;حاسوب\n", [("حاسوب", "حسب", "")]),
        ("ما جمعته,الجذر\nحاسوب,حسب\n", [("حاسوب", "حسب", "")]),
        ("المصطلح\nحاسوب\nكلمة\n", [("حاسوب", None, ""), ("كلمة", None, "")]),
        ("حاسوب\nكلمة\n", [("حاسوب", None, ""), ("كلمة", None, "")]),
        ("كلمة\tكلم\tNOUN\n", [("كلمة", "كلم", "NOUN")]),
    ],
)
def test_a_heading_in_the_grammars_language_is_no_word(file, text, expected):
    file.write_text(text, encoding="utf-8")
    rows = read_table(file, ARABIC._service.grammar, None, lambda warning: None)
    assert [(entry.lemma, entry.root, entry.pos) for entry, _ in rows] == expected
