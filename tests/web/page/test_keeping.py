"""Write never loses text."""

from playwright.sync_api import expect

from .browsing import PHONE, has_text, saved, write


def other_texts(page):
    return page.locator("#others .row > .script")


def test_what_the_first_release_kept_still_opens(visit):
    text = 'zaaz "wazaaz"\n😀 tuktib ' + "k" * 70
    kept = {"text.paper": text, "words.paper": ["zaaz", "k" * 70], "language": "ar", "theme": "dark"}
    page = visit("#write?grammar=paper&costs=paper", **kept)
    has_text(page, text)
    expect(page.locator("mark")).to_have_text(["tuktib"])
    expect(page.locator("#personal li")).to_have_count(2)
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    expect(page.locator("html")).to_have_css("color-scheme", "dark")


def test_two_tabs_each_keep_their_own_text(visit):
    first = visit()
    write(first, "katab 1", [])
    second = visit(beside=True)
    has_text(second, "katab 1")
    write(second, "kutib 2", [])
    expect(other_texts(second)).to_have_text(["katab 1"])
    first.bring_to_front()
    write(first, "katab 11", [])
    for page, own, other in (first, "katab 11", "kutib 2"), (second, "kutib 2", "katab 11"):
        page.bring_to_front()
        page.reload()
        has_text(page, own)
        expect(other_texts(page)).to_have_text([other])
    second.locator("#others .row").click()
    has_text(second, "katab 11")
    expect(other_texts(second)).to_have_text(["kutib 2"])


def test_clear_and_the_sample_ask_first_and_can_be_taken_back(visit):
    page = visit(answers=[False, False, True, True, True])
    write(page, "katab kitaab", [])
    for button in "#clear", "#sample":
        page.locator(button).click()
        has_text(page, "katab kitaab")
    page.locator("#sample").click()
    expect(page.locator("mark").first).to_have_text("dḥruǰi")
    page.locator("#undo").click()
    has_text(page, "katab kitaab")
    page.locator("#clear").click()
    has_text(page, "")
    page.reload()
    expect(other_texts(page)).to_have_text(["katab kitaab"])
    page.get_by_role("button", name="Delete this text").click()
    expect(other_texts(page)).to_have_count(0)


def test_buttons_undo_and_redo_a_word_at_a_time(visit):
    page = visit(viewport=PHONE)
    write(page, "", [])
    page.evaluate("Date.now = () => 0")
    page.keyboard.type("katab kutib")
    page.locator("#undo").click()
    has_text(page, "katab ")
    page.locator("#redo").click()
    has_text(page, "katab kutib")
    expect(page.locator("#redo")).to_have_attribute("aria-disabled", "true")
    # As an Arabic keyboard sends Ctrl+Z.
    page.locator("#text").dispatch_event("keydown", {"key": "ئ", "code": "KeyZ", "ctrlKey": True})
    has_text(page, "katab ")


def test_a_text_typed_over_by_a_slip_outlasts_a_reload(visit):
    page = visit()
    write(page, "katab " * 30, [])
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("k")
    page.reload()
    page.locator("#others .row").click()
    has_text(page, "katab " * 30)


def test_a_browser_that_cannot_keep_the_text_says_so(visit, tmp_path):
    page = visit()
    page.evaluate("() => void (Storage.prototype.setItem = () => { throw new Error('full'); })")
    write(page, "katab\n😀", [])
    expect(page.get_by_role("alert")).to_contain_text("cannot keep your text")
    assert saved(page, "#save", tmp_path).read_bytes() == "katab\n😀".encode()
