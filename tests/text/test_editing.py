"""A file opened as lines, edited freely, and saved."""

import io
import random

import docx
import pytest

from wazn.grammars.faults import InputError
from wazn.text.documents import Reading
from wazn.text.editing import Editable


def opened(name, content):
    return Editable(name, content, Reading(legacy=["cp1256"]))


def edited(name, content, old, new):
    editable = opened(name, content)
    assert old in editable.text
    return editable.saved(editable.text.replace(old, new))


def essay():
    document = docx.Document()
    document.add_heading("رحلة الصيف")
    paragraph = document.add_paragraph("خرج رغم ")
    paragraph.add_run("الضروف").bold = True
    paragraph.add_run(" الصعبة.")
    document.add_heading("العودة", 2)
    document.add_paragraph()
    document.add_paragraph("عاد في\tالمساء.")
    document.save(saved := io.BytesIO())
    return saved.getvalue()


ESSAY = essay()


def paragraphs(data):
    return docx.Document(io.BytesIO(data)).paragraphs


def test_word_keeps_its_formatting_through_corrections_and_marks():
    saved = edited("a.docx", ESSAY, "خرج رغم الضروف", "خَرَجَ رَغْمَ الظُّرُوفِ")
    assert "".join(run.text for run in paragraphs(saved)[1].runs if run.bold) == "الظُّرُوفِ"


@pytest.mark.parametrize(
    ("old", "new", "styles"),
    [
        ("الصعبة.", "الصعبة.\nثم نام.", "Heading 1,Normal,Normal,Heading 2,Normal,Normal"),
        ("رغم ", "رغم\n", "Heading 1,Normal,Normal,Heading 2,Normal,Normal"),
        ("رحلة الصيف\n", "", "Normal,Heading 2,Normal,Normal"),
        ("الصيف\n", "الصيف ", "Heading 1,Heading 2,Normal,Normal"),
        ("\n\nعاد في\tالمساء.", "", "Heading 1,Normal,Heading 2"),
    ],
)
def test_word_paragraphs_are_added_split_removed_and_joined(old, new, styles):
    found = paragraphs(edited("a.docx", ESSAY, old, new))
    assert "\n".join(one.text for one in found) == opened("a.docx", ESSAY).text.replace(old, new)
    assert [one.style.name for one in found] == styles.split(",")


def test_any_edit_of_a_word_document_reads_back_as_it_was_typed():
    chance = random.Random(1)
    for _ in range(30):
        editable = opened("a.docx", ESSAY)
        text = editable.text
        for _ in range(chance.randint(1, 4)):
            start = chance.randint(0, len(text))
            typed = "".join(chance.choices(["\n", " ", "في", "ب", "😀", "\u064e"], k=chance.randint(0, 4)))
            text = text[:start] + typed + text[start + chance.choice([0, 1, 5, 25]) :]
        assert opened("a.docx", editable.saved(text)).text == text


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp1256"])
def test_plain_text_keeps_its_encoding_and_its_line_ends(codec):
    text = "خرج الولد من البيت رغم الضروف الصعبة\r\nوعاد في المساء\r\n"
    assert opened("a.txt", text.encode(codec)).text == text.replace("\r", "")
    saved = edited("a.txt", text.encode(codec), "الضروف ", "الظروف\n")
    assert saved == text.replace("الضروف ", "الظروف\r\n").encode(codec)


def test_plain_text_becomes_utf8_rather_than_lose_a_letter():
    text = "خرج الولد من البيت رغم الظروف الصعبة"
    assert edited("a.txt", text.encode("cp1256"), "البيت", "😀") == text.replace("البيت", "😀").encode()


def test_markup_stays_whatever_is_done_to_the_prose_around_it():
    source = "# عنوان\n\nخرج **رغم** `code` الضروف [هنا]\n\n[هنا]: /a\n"
    assert opened("a.md", source.encode()).text == "عنوان\nخرج رغم \ufffc الضروف " + "\ufffc" * 5
    saved = edited("a.md", source.encode(), "خرج رغم \ufffc الضروف", "جاء رُغم الظروف").decode()
    assert saved.replace(" ", "") == "#عنوان\n\nجاء**رُغم**`code`الظروف[هنا]\n\n[هنا]:/a\n"


@pytest.mark.parametrize(("new", "cause"), [("رغم\n", "lines cannot be added"), ("%s", "would not be read")])
def test_an_edit_that_the_format_cannot_hold_is_refused(new, cause):
    with pytest.raises(InputError, match=cause):
        edited("a.json", '{"a": "خرج رغم المطر"}'.encode(), "رغم", new)
