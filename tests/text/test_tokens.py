import re
import unicodedata
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wazn.text.characters import Characters
from wazn.text.documents import Document
from wazn.text.passages import LONGEST, cut
from wazn.text.tokens import Tokeniser

ARABIC = Tokeniser(Characters("ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي\u064e\u064f\u0650\u0651", "ـ\u06d6", ()))
PIECES = st.lists(
    st.sampled_from([*"كتابـَّ \r\n\t.،`[]()<>@/#*>-a1\u200f", "```", "    ", "http://", "\r\n", "<!--"])
    | st.characters(),
    max_size=60,
).map("".join)
seeded = settings(derandomize=True, deadline=None, max_examples=300)


def passages(*chunks, markdown=False):
    if markdown:
        return Document("file.md", content="".join(chunks)).passages
    return [passage for batch in cut("file", chunks) for passage in batch]


def words(*chunks, markdown=False):
    return [word.text for passage in passages(*chunks, markdown=markdown) for word in ARABIC.words(passage)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("قرأ الكتاب،ثم نام؛ هل؟", "قرأ الكتاب ثم نام هل"),
        ("وصف للـ API والAPI بالـ«كتاب» و2026 ال20 عام ٢٠٢٦", "وصف كتاب عام"),
        ("د. علي ب 10 ق.م 1440هـ", "علي"),
        ("انظر:https://example.org/دليلل أو www.مثال.مصر أو example.org/دليلل", "انظر أو أو"),
        ("راسل عليي@مثال.مصر أو @عليي", "راسل أو"),
        ("هو/هي الحياه2", "هو هي الحياه"),
        (
            "كتـــاب كت\u200dاب \u200fكتاب\u200f كتاب\u06d6 الحياهـ",
            "كتـــاب كت\u200dاب كتاب كتاب\u06d6 الحياهـ",
        ),
        ("ﻛﺘﺎﺏ ﷺ ڤيديو Привет", "ﻛﺘﺎﺏ ڤيديو"),
        (unicodedata.normalize("NFD", "سَأَلَ"), unicodedata.normalize("NFD", "سَأَلَ")),
    ],
)
def test_the_words_of_a_text(text, expected):
    assert words(text) == expected.split()


def test_every_kind_of_line_end_starts_a_line():
    found = passages("a\r", "\nb\rc\n\nd")
    assert [(passage.line, passage.text) for passage in found] == list(
        enumerate(["a\r\n", "b\r", "c\n", "\n", "d"], 1)
    )


@pytest.mark.parametrize("separator", [" ", "،"])
def test_a_long_line_is_cut_between_words(separator):
    text = f"مكتبة{separator}" * 10_000
    assert max(len(passage.text) for passage in passages(text)) <= LONGEST
    assert words(text[:20_001], text[20_001:]) == ["مكتبة"] * 10_000


def test_an_endless_word_is_one_word():
    first, second = words("ب" * (5 * LONGEST + 3) + " كتاب")
    assert (len(first), second) == (LONGEST, "كتاب")


@pytest.mark.parametrize(
    "text",
    [
        "نص `رمز` نص",
        "نص ``رمز ` رمز\nرمز`` نص",
        "نص\n\n```\nرمز\n\nرمز\n```\nنص",
        "نص\n\n    رمز\n\nنص",
        "- نص\n\n    نص\n\n  ~~~\n  رمز\n  ~~~",
        "[نص](ملف_(رمز).md) ![نص](صورة.png)",
        "[نص][رمز] نص\n\n[رمز]: ملف.md",
        '<div dir="rtl" title="رمز">\nنص <code>رمز</code>\n</div>\n\n<!-- رمز\n\nرمز -->\n\nنص',
        "| نص | `رمز` |\n| - | - |\n| نص | |",
        "نص ` نص",
        "**نص** ~~_نص_~~",
    ],
)
def test_markdown_is_checked_without_its_code_and_targets(text):
    assert words(text, markdown=True) == ["نص", "نص"]


def test_a_code_block_too_long_to_hold_stays_code():
    chunks = ["نص\n\n```\n", *["رمز رمز رمز\n\n" * 3000] * 12, "```\nنص\n"]
    assert words(*chunks, markdown=True) == ["نص", "نص"]


@seeded
@given(st.lists(PIECES, max_size=4))
def test_passages_give_the_text_back_wherever_chunks_end(chunks):
    text = "".join(chunks)
    found = passages(*chunks)
    assert "".join(passage.text for passage in found) == text
    assert found == passages(text)


@seeded
@given(PIECES)
def test_tokens_stand_where_they_say(text):
    lines = re.split(r"\r\n|\r|\n", text)
    for passage in passages(text):
        tokens = list(ARABIC.tokens(passage))
        assert all(first.end <= second.start for first, second in pairwise(tokens))
        assert [token for token in tokens if token.kind == "word"] == ARABIC.words(passage)
        for token in tokens:
            assert lines[passage.line - 1].startswith(token.text, passage.column - 1 + token.start)
            assert text.startswith(token.text, passage.offset + token.start)
