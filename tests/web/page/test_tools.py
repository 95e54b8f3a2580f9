"""Write: fixing, vocalising, opening and saving."""

import docx
from playwright.sync_api import expect

from .browsing import PHONE, has_text, saved, write


def open_file(page, file):
    page.locator("#file").set_input_files(file)
    expect(page.locator("#notice")).to_contain_text(file.name)


def press_by_keyboard(page, button):
    """Goes back from the text to a button of the bar above it."""
    for _ in range(8):
        page.keyboard.press("Shift+Tab")
        if page.evaluate("document.activeElement.id") == button:
            return page.keyboard.press("Enter")
    raise AssertionError(f"Shift+Tab does not reach {button}")


def test_fixing_and_vocalising_each_have_a_way_back(visit, paper):
    text = "\ufeffktb samaaʔiyy.  ktaab 😀\n\nwazn: off\nsamaaʔiyy ktb\nwazn: on\n tuktib samaaʔiyy "
    page = visit()
    write(page, text, ["samaaʔiyy", "tuktib", "samaaʔiyy"])
    page.locator("#fix").click()
    has_text(page, fixed := paper.fix(text).text)
    expect(page.locator("#notice")).to_contain_text("Corrections made: 2")
    page.locator("#vocalise").click()
    has_text(page, paper.vocalise(fixed))
    page.locator("#undo").click()
    has_text(page, fixed)
    page.reload()
    page.locator("#others .row").last.click()
    has_text(page, text)


def test_what_is_typed_while_the_server_works_stays(visit):
    page, held = visit(), []
    write(page, "ktaab\nktaab 1", [])
    page.route("**/api/vocalise", lambda route: held.append(route))
    with page.expect_request("**/api/vocalise"):
        page.locator("#vocalise").click()
    page.locator("#text").press("2")
    held[0].continue_()
    has_text(page, "kitaab\nktaab 12")


def test_a_word_document_is_opened_corrected_and_saved_even_after_a_reload(visit, tmp_path):
    document = docx.Document()
    document.add_heading("katab")
    document.add_paragraph("kutib ").add_run("samaaʔiyy").bold = True
    document.save(file := tmp_path / "essay.docx")
    page = visit()
    write(page, "kitaab", [])
    open_file(page, file)
    page.locator("#undo").click()
    has_text(page, "kitaab")
    page.locator("#redo").click()
    page.locator("#fix").click()
    has_text(page, "katab\nkutib samaawiyy")
    page.reload()
    heading, body = docx.Document(saved(page, "#save", tmp_path)).paragraphs
    assert (heading.style.name, body.text) == ("Heading 1", "kutib samaawiyy")
    assert "".join(run.text for run in body.runs if run.bold) == "samaawiyy"


def test_a_file_that_cannot_be_read_or_written_costs_no_text(visit, tmp_path):
    page = visit()
    write(page, "kitaab", [])
    (tmp_path / "broken.docx").write_bytes(b"PK\x03\x04")
    open_file(page, tmp_path / "broken.docx")
    expect(page.get_by_role("alert")).to_be_visible()
    has_text(page, "kitaab")
    (tmp_path / "strings.json").write_text('{"key": "katab"}')
    open_file(page, tmp_path / "strings.json")
    write(page, "katab\nkutib", [])
    page.locator("#save").click()
    expect(page.get_by_role("alert")).to_contain_text("lines cannot be added")
    assert saved(page, "#notice button", tmp_path).read_text() == "katab\nkutib"


def test_5000_words_on_a_phone_by_keyboard_alone_in_arabic(visit, arabic, tmp_path):
    # The sentences repeat, so that few are solved.
    paragraph = "جلس الطالب في الحديقة وقرأ الكتاب. ثم كتب الدرس في دفتره وعاد إلى البيت. " * 9
    text = "\n".join([paragraph] * 20 + ["خرج رغم الضروف."] + [paragraph] * 20 + ["قرأ قصة اخرى."])
    assert len(text.split()) > 5000
    page = visit("#write?grammar=arabic", viewport=PHONE, language="ar", **{"text.arabic": text})
    expect(page.locator("#summary")).to_have_text("للمراجعة: 2")
    page.keyboard.press("F8")
    expect(page.locator("#corrections .row").first).to_be_focused()
    expect(page.locator("#corrections .row").first).to_be_in_viewport()
    page.keyboard.press("Enter")
    press_by_keyboard(page, "fix")
    has_text(page, corrected := text.replace("الضروف", "الظروف").replace("اخرى", "أخرى"))
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    has_text(page, vocalised := arabic.vocalise(corrected))
    assert len(vocalised) > 1.4 * len(corrected)
    assert saved(page, "#save", tmp_path).read_bytes() == vocalised.encode()
