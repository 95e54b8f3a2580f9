import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wazn.grammars.decoding import TextStream, read_text
from wazn.grammars.faults import InputError

TEXT = "كتب الطالب مقالة طويلة عن الحياه، وأرسلها إلى BBC.\r\nثم نام\n"
SAVED_AS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256"]


class Trickle(io.BytesIO):
    """A pipe that gives a few bytes at a time."""

    def read1(self, size):
        return super().read1(3)


def decoded(data, encoding=None, kind=io.BytesIO):
    return "".join(TextStream(kind(data), "notes.txt", encoding, ["cp1256"]))


@pytest.mark.parametrize("kind", [io.BytesIO, Trickle])
@pytest.mark.parametrize("text", [TEXT, "كتاب", "line\n" * 30 + TEXT])
@pytest.mark.parametrize("encoding", SAVED_AS)
def test_text_is_read_however_it_was_saved(encoding, text, kind):
    assert decoded(text.encode(encoding), kind=kind) == text


@pytest.mark.parametrize("text", ["من", "التي", "يُمْكِنُ\n", "ܡܚܕܐ", "dḥruǰi", "«»"])
@pytest.mark.parametrize("encoding", SAVED_AS[:-1])
def test_one_word_of_unicode_is_enough(text, encoding):
    assert decoded(text.encode(encoding)) == text


@pytest.mark.parametrize("encoding", SAVED_AS[:-1])
def test_a_character_may_straddle_the_sample(encoding):
    for shift in range(5):
        text = "a" * shift + "كتب😀ܐ " * 700
        assert decoded(text.encode(encoding)) == text


@pytest.mark.parametrize("text", [TEXT, "رغم الضروف", "الماضية"])
@pytest.mark.parametrize("encoding", ["cp1256", "iso8859-6"])
def test_the_code_pages_of_a_script_are_told_apart(text, encoding):
    stream = TextStream(io.BytesIO(text.encode(encoding)), "notes.txt", None, ["cp1256", "iso8859-6"])
    assert ("".join(stream), stream.codec, stream.is_guessed_legacy) == (text, encoding, True)


def test_a_legacy_encoding_is_found_after_a_long_ascii_start():
    text = "plain\n" * 30_000 + TEXT
    assert decoded(text.encode("cp1256")) == text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (TEXT.encode() + b"\xff" + TEXT.encode(), "notes.txt:3: the byte 0xFF is not valid utf-8"),
        (TEXT.encode()[:5], "not valid utf-8"),
        (TEXT.encode("utf-16")[:-1], "not valid utf-16-le"),
        (TEXT.encode("iso-8859-6"), "name it with --encoding"),
        ("Привет, как дела у тебя сегодня".encode("cp1251"), "name it with --encoding"),
        (TEXT.encode("cp1256") * 2000 + TEXT.encode() * 2000, "mixes cp1256 and UTF-8"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00", "binary"),
        (bytes(100), "binary"),
        (b"%PDF-1.7\n", "a PDF"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        decoded(data)


def test_a_named_encoding_settles_it():
    assert decoded(TEXT.encode("iso-8859-6"), "iso-8859-6") == TEXT
    assert decoded(TEXT.encode("utf-16-be"), "utf-16") == TEXT
    assert decoded(TEXT.encode("utf-16"), "cp1256") == TEXT


@pytest.mark.parametrize("name", ["klingon", "base64"])
def test_an_unknown_encoding_is_refused(name):
    with pytest.raises(InputError, match="unknown encoding"):
        decoded(b"text", name)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.txt: no such file"):
        read_text(tmp_path / "gone.txt")


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.binary(max_size=200) | st.builds(str.encode, st.text(), st.sampled_from(SAVED_AS[:-1])))
def test_any_bytes_are_refused_or_can_be_written_back_exactly(data):
    stream = TextStream(io.BytesIO(data), "fuzz", None, ["cp1256"])
    try:
        text = "".join(stream)
    except InputError as error:
        assert "fuzz" in str(error)
    else:
        assert stream.bom + text.encode(stream.codec) == data
