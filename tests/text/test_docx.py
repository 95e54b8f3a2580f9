import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wazn.grammars.faults import InputError
from wazn.text.documents import Document

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


def paragraph(*runs):
    return "<w:p>{}</w:p>".format(
        "".join(run if run.startswith("<") else f"<w:r><w:t>{run}</w:t></w:r>" for run in runs)
    )


def saved(path, prologue="", **parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, body in parts.items():
            archive.writestr(f"word/{name}.xml", f"{prologue}<w:{name} {NAMESPACES}>{body}</w:{name}>")
    return path


def text_of(path):
    return "".join(passage.text for passage in Document(str(path)).passages)


def test_each_paragraph_is_a_line_of_what_a_reader_sees(tmp_path):
    box = f"<w:txbxContent>{paragraph('صندوق')}</w:txbxContent>"
    cell = paragraph("خلية", "<w:r><w:instrText>PAGE</w:instrText></w:r>")
    body = [
        paragraph("<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>", "الح", "ياه", "<w:r><w:tab/></w:r>", "هنا"),
        paragraph(),
        paragraph(
            "<w:del><w:r><w:delText>قديم</w:delText></w:r></w:del><w:ins><w:r><w:t>جديد</w:t></w:r></w:ins>"
        ),
        f"<w:tbl><w:tr><w:tc>{cell}</w:tc></w:tr></w:tbl>",
        paragraph("قبل", f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>", " بعد"),
    ]
    path = saved(tmp_path / "a.docx", footnotes=paragraph("حاشية"), document="".join(body))
    assert text_of(path) == "الحياه\tهنا\n\nجديد\nخلية\nقبل بعد\nصندوق\nحاشية\n"


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"styles": ""}, r"no word/document\.xml"),
        ({"document": "<w:p>"}, "damaged"),
        ({"document": "", "prologue": '<!DOCTYPE d [<!ENTITY a "b">]>'}, "DOCTYPE"),
    ],
)
def test_a_faulty_document_is_refused(tmp_path, parts, cause):
    with pytest.raises(InputError, match=cause):
        text_of(saved(tmp_path / "a.docx", **parts))


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.integers(0, 10_000), st.binary(min_size=1, max_size=4))
def test_a_damaged_archive_is_refused_or_read_rightly(tmp_path_factory, at, junk):
    path = saved(tmp_path_factory.getbasetemp() / "fuzz.docx", document=paragraph("كتاب"))
    data = path.read_bytes()
    at %= len(data)
    path.write_bytes(data[:at] + junk + data[at + len(junk) :])
    try:
        assert text_of(path) == "كتاب\n"
    except InputError as error:
        assert "fuzz.docx" in str(error)
