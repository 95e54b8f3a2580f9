"""Changes written into Word documents, which python-docx makes and reads back."""

import io
import random
import zipfile
from copy import deepcopy

import docx
import pytest
from commands import objects, paper
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn

from wazn.grammars.faults import InputError
from wazn.text.documents import Document, Edits
from wazn.text.splicing import Change

WRONG, RIGHT, DOUBTFUL = "dḥruǰi", "duḥriǰ", "kxtb"
BLANK = docx.Document()


def made(*paragraphs):
    """A paragraph is a list of runs: text, which is bold after a *, or XML."""
    body = BLANK.element.body
    body.clear_content()
    for runs in paragraphs:
        paragraph = BLANK.add_paragraph()
        for run in runs:
            if run.startswith("<"):
                paragraph._p.extend(parse_xml(f"<w:p {nsdecls('w', 'r')} {OTHERS}>{run}</w:p>"))
            else:
                paragraph.add_run(run.removeprefix("*")).bold = run.startswith("*")
    BLANK.save(output := io.BytesIO())
    return output.getvalue()


OTHERS = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:se="urn:symex"'


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def body(data):
    return parse_xml(parts(data)["word/document.xml"])


def characters(data, without):
    """Each paragraph's characters with their boldness, once wazn's `ins` or `del` elements are taken out."""
    root = deepcopy(body(data))
    for element in root.xpath(f".//w:{without}[@w:author='wazn']"):
        element.getparent().remove(element)
    return [
        [
            (character, bool(run.xpath("w:rPr/w:b[not(@w:val='0')]")))
            for run in paragraph.iter(qn("w:r"))
            for child in run
            for character in (child.text or {qn("w:tab"): "\t"}.get(child.tag, ""))
        ]
        for paragraph in root.iter(qn("w:p"))
    ]


def texts(data, without):
    return ["".join(character for character, _ in some) for some in characters(data, without)]


def fix(tmp_path, data, *options):
    (tmp_path / "in.docx").write_bytes(data)
    result = paper("fix", tmp_path / "in.docx", "-o", tmp_path / "out.docx", *options)
    assert result.exit_code == 0, result.stderr
    return (tmp_path / "out.docx").read_bytes()


def random_runs(chance, text):
    cuts = [0, *sorted(chance.sample(range(1, len(text)), 5)), len(text)]
    runs = [text[start:end] for start, end in zip(cuts, cuts[1:], strict=False)]  # noqa: RUF007
    shapes = [
        "{0}",
        "*{0}",
        "{0}",
        "<w:hyperlink>{1}</w:hyperlink>",
        '<w:ins w:id="1" w:author="A">{1}</w:ins>',
    ]
    return [
        chance.choice(shapes).format(run, f'<w:r><w:t xml:space="preserve">{run}</w:t></w:r>') for run in runs
    ]


def test_rejecting_every_change_gives_the_original_and_accepting_gives_the_correction(tmp_path):
    chance = random.Random(1)
    words = ["katab", WRONG, WRONG, DOUBTFUL]
    lines = [chance.choice([" ", "\t", ", "]).join(chance.choices(words, k=4)) for _ in range(80)]
    data = made(*(random_runs(chance, line) for line in lines))
    tracked, plain = fix(tmp_path, data), fix(tmp_path, data, "--accept")
    assert characters(tracked, "ins") == characters(data, "ins")
    assert characters(tracked, "del") == characters(plain, "del")
    assert texts(plain, "del") == [line.replace(WRONG, RIGHT) for line in lines]
    assert not body(tracked).xpath(".//w:ins//w:ins | .//w:del//w:t | .//w:r//w:r")
    assert not body(plain).xpath(".//*[@w:author='wazn']")
    ids = body(tracked).xpath(".//*[@w:author='wazn']/@w:id")
    assert len(set(ids)) == len(ids) and "1" not in ids
    assert len(docx.Document(io.BytesIO(tracked)).comments) == sum(line.count(DOUBTFUL) for line in lines)
    assert {name for name, old in parts(data).items() if parts(plain)[name] != old} == {"word/document.xml"}


def test_each_letter_keeps_the_formatting_of_its_run(tmp_path):
    (after,) = characters(fix(tmp_path, made(["dḥ", "*ruǰi", " katab"])), "del")
    assert "".join(one.upper() if bold else one for one, bold in after) == f"duḥ{'riǰ'.upper()} katab"


def test_with_nothing_to_fix_the_bytes_are_the_same(tmp_path):
    data = made(["katab ", "*kutib"])
    assert fix(tmp_path, data) == data


def test_what_is_left_gets_one_comment_with_its_reasons(tmp_path):
    once = fix(tmp_path, made([f"katab {DOUBTFUL} katab"]))
    (comment,) = docx.Document(io.BytesIO(once)).comments
    first = objects(paper("suggest", "--json", DOUBTFUL))[0]["suggestions"][0]
    assert comment.author == "wazn" and f"{first['errors'][0]['message']} ({first['word']})" in comment.text
    assert body(once).xpath(".//w:commentRangeStart/following-sibling::*[1]")[0].text == DOUBTFUL
    assert fix(tmp_path, once) == once


def test_a_text_box_and_its_copy_change_together(tmp_path):
    box = f"<w:txbxContent><w:p><w:r><w:t>{WRONG} {DOUBTFUL}</w:t></w:r></w:p></w:txbxContent>"
    both = f"<mc:Choice><w:drawing>{box}</w:drawing></mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    after = fix(tmp_path, made([f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>"]))
    assert texts(after, "del")[1:] == [f"{RIGHT} {DOUBTFUL}"] * 2
    assert "word/comments.xml" not in parts(after)


@pytest.mark.parametrize("accept", [False, True])
def test_any_change_can_be_written(accept):
    data = made(["ab\tcd", "*ef"], [], ["gh"])
    document = Document("a.docx", content=data)
    changes = [[(0, 0, "1"), (1, 4, ""), (5, 5, "2"), (7, 7, "3")], [(0, 0, "4")], [(0, 2, "g<\th")]]
    edits = [
        Edits(one, [Change(*c) for c in some]) for one, some in zip(document.passages, changes, strict=True)
    ]
    assert texts(document.rewritten(edits, accept=accept), "del") == ["1ad2ef3", "4", "g<\th"]
    assert document.rewritten([]) == data


@pytest.mark.parametrize(
    "between",
    [
        "<w:ptab/>",
        '<w:sym w:char="F04A"/>',
        '<w:footnoteReference w:id="2"/>',
        "<mc:AlternateContent><mc:Choice><se:symEx/></mc:Choice><mc:Fallback><w:t>😊</w:t></mc:Fallback>"
        "</mc:AlternateContent>",
    ],
)
def test_what_stands_between_two_words_does_not_glue_them(request, between):
    (passage,) = Document("a.docx", content=made(["kfb", f"<w:r>{between}</w:r>", "kutib"])).passages
    words = request.getfixturevalue("paper")._answerer.tokeniser.words(passage)
    assert [word.text for word in words] == ["kfb", "kutib"]


def test_an_error_names_its_heading_and_a_chunk_is_named(tmp_path):
    document = docx.Document()
    document.add_paragraph("kfb")
    document.styles.add_style("Mine", 1).base_style = document.styles["Heading 2"]
    document.add_paragraph("katab kutib", "Mine")
    document.add_paragraph("kfb")
    document.add_comment(document.add_paragraph("kfb").runs, "wazn: ignore")
    document.element.body.append(parse_xml(f"<w:altChunk {nsdecls('w')}/>"))
    document.save(file := str(tmp_path / "a.docx"))
    result = paper("check", "--json", file)
    assert [(error["line"], error["heading"]) for error in objects(result)] == [(1, None), (3, "katab kutib")]
    assert "embedded chunk" in result.stderr
    assert "a.docx:3:1 (under katab kutib): kfb" in paper("check", file).stdout


def test_an_archive_that_expands_past_the_limit_is_refused_unread():
    with zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", "never read")
        archive.getinfo("word/document.xml").file_size = 1 << 30
    with pytest.raises(InputError, match="expands to 1,024 MB, past the limit of 128 MB"):
        assert Document("a.docx", content=output.getvalue()).passages
