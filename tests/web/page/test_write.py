"""Write: finding errors, and correcting them."""

import json

import pytest
from playwright.sync_api import expect

from wazn import Analyser
from wazn.web.limits import MOST_CHARACTERS

from .browsing import PHONE, click_on, cursor, go, has_text, is_in_sight, saved, write

LONG = "\n".join(f"katab kitaab {number}" for number in range(60))


def test_a_click_corrects_an_arabic_word_and_undo_brings_it_back(visit, arabic):
    page = visit("#write?grammar=arabic")
    expect(page.locator("mark").first).to_have_text("المفتاحات")
    text = "😀 عام 2026 (API)\nرغم الضروف، كتب"
    write(page, text, ["الضروف"])
    click_on(page, page.locator("mark"))
    first = page.locator("#corrections .row").first
    expect(first).to_contain_text("ض sounds like ظ")
    first.click()
    expect(page.locator("#text")).to_have_value(text.replace("ض", "ظ"))
    expect(page.locator("#summary")).to_have_text("No errors found")
    assert cursor(page) == text.index("،") + 1  # The emoji counts twice.
    page.keyboard.press("ControlOrMeta+z")
    has_text(page, text)
    expect(page.locator("mark")).to_have_text(["الضروف"])


def test_grammar_is_told_from_spelling_and_explained_in_the_pages_language(visit, arabic):
    page = visit("#write?grammar=arabic", language="ar")
    write(page, "تحدثت مع المهندسون. و خرجت رغم الضروف , ثم عدت", ["المهندسون", "و خرجت", "الضروف"])
    expect(page.locator("#kinds li")).to_have_text(["إملاء: 1", "نحو وسياق: 2"])
    click_on(page, page.locator("mark.context").first)
    first = page.locator("#corrections .row").first
    expect(first).to_contain_text("«مع»")
    expect(page.get_by_role("button", name="أضفها إلى كلماتي")).to_have_count(0)
    first.click()
    page.locator("#style").check()
    expect(page.locator("mark.style")).to_have_count(1)
    page.locator("#fix").click()
    has_text(page, fixed := arabic.fix("تحدثت مع المهندسين. و خرجت رغم الضروف , ثم عدت", style=True).text)
    assert "," not in fixed


def test_errors_are_underlined_while_typing_and_the_cursor_stays(visit):
    page = visit()
    write(page, "😀 katab kidaaš", ["kidaaš"])
    page.keyboard.press("Home")
    page.keyboard.type("tuktib kutib ")
    expect(page.locator("mark")).to_have_text(["tuktib", "kidaaš"])
    assert cursor(page) == len("tuktib kutib ")
    page.keyboard.press("ControlOrMeta+z")
    assert not page.locator("#text").input_value().startswith("tuktib kutib ")


def test_a_word_is_not_judged_until_its_writer_pauses(visit):
    page = visit()
    write(page, "", [])
    page.evaluate("() => void (setTimeout = (act, ms) => ms > 500 && (window.afterThePause = act))")
    page.keyboard.type("tuktib kat")
    expect(page.locator("mark")).to_have_text(["tuktib"])
    page.evaluate("afterThePause()")
    expect(page.locator("mark")).to_have_text(["tuktib", "kat"])


def test_correcting_by_keyboard_alone(visit):
    # In Arabic, in which this grammar has no reasons.
    page = visit(language="ar")
    write(page, "kidaaš katab tuktib", ["kidaaš", "tuktib"])
    rows = page.locator("#corrections .row")
    page.keyboard.press("F8")
    expect(page.locator("mark.active")).to_have_text("tuktib")
    page.keyboard.press("F8")
    expect(page.locator("mark.active")).to_have_text("kidaaš")
    page.keyboard.press("Escape")
    expect(page.locator("#text")).to_be_focused()
    page.keyboard.press("End")
    page.keyboard.press("Control+Enter")
    expect(rows.first).to_be_focused()
    page.keyboard.press("ArrowDown")
    second = rows.nth(1).locator(".suggested").text_content()
    page.keyboard.press("Enter")
    expect(page.locator("#text")).to_have_value(f"kidaaš katab {second}")
    expect(page.locator("#text")).to_be_focused()


def test_marks_can_be_required(visit):
    page = visit()
    write(page, "katab ktb", [])
    page.get_by_label("Require marks").check()
    expect(page.locator("mark")).to_have_text(["ktb"])


def test_a_text_beyond_the_servers_limit_is_checked_and_its_copy_wraps_alike(visit):
    page = visit()
    line = "katab kutib kitaab wakutib, " * (MOST_CHARACTERS // 27)
    write(page, f"tuktib {line}kidaaš\n\n{line[:896]}\tdḥruǰi\n", ["tuktib", "kidaaš", "dḥruǰi"])
    heights = page.evaluate(
        """() => {
          const [text, copy] = ["text", "underlines"].map((id) => document.getElementById(id));
          text.style.height = "0";
          return [text.scrollHeight, copy.offsetHeight];
        }"""
    )
    assert heights[0] == pytest.approx(heights[1], abs=10)


def test_a_lost_server_is_reported_and_the_text_stays(visit):
    page = visit()
    write(page, "katab", [])
    page.route("**/api/check", lambda route: route.abort())
    page.keyboard.type(" tuktib ")
    expect(page.get_by_role("alert")).to_contain_text("The server does not answer")
    page.unroute("**/api/check")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("mark")).to_have_text(["tuktib"])


def test_only_the_sentence_that_changed_is_sent_again(visit):
    page = visit()
    write(page, "katab tuktib. kutib kitaab. katab", ["tuktib"])
    page.evaluate("() => void (fetch = (_, { body }) => new Promise(() => (window.sent ??= body)))")
    page.keyboard.type(" ")
    assert json.loads(page.evaluate("sent"))["text"] == "\nkatab "


@pytest.mark.parametrize("viewport", [PHONE, {"width": 1100, "height": 500}], ids=["phone", "desk"])
def test_a_long_text_keeps_its_line_its_count_and_its_place_in_sight(visit, viewport):
    page = visit(viewport=viewport)
    write(page, LONG, [])
    for _ in range(3):
        page.keyboard.press("Enter")
    page.keyboard.type("tuktib ")
    expect(page.locator("#summary")).to_have_text("To look at: 1")
    assert is_in_sight(page, "mark")
    assert is_in_sight(page, "#summary")
    go(page, "#understand")
    expect(page.locator(".tapes").first).to_be_visible()
    go(page, "#write")
    expect(page.locator("mark")).to_be_visible()
    assert is_in_sight(page, "mark")


def test_enter_on_a_word_with_no_correction_does_not_accept_it(visit):
    page = visit()
    write(page, "zzzzz", ["zzzzz"])
    page.keyboard.press("F8")
    page.keyboard.press("Enter")
    expect(page.locator("#corrections")).to_contain_text("No correction is near enough.")
    page.keyboard.press("Enter")
    expect(page.locator("mark")).to_have_text(["zzzzz"])
    expect(page.locator("#personal")).to_be_empty()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#personal")).to_contain_text("zzzzz")


def test_f8_works_before_anything_has_the_focus_or_has_been_checked(visit):
    page, held = visit("static/icon.svg"), []
    page.route("**/api/check", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/api/check"):
        page.goto(page.url.removesuffix("static/icon.svg"))
    page.keyboard.press("F8")
    held[0].continue_()
    expect(page.locator("mark.active")).to_have_text("dḥruǰi")
    expect(page.locator("#corrections .row").first).to_be_focused()


def test_a_click_opens_a_word_that_undo_restored_or_that_is_selected(visit):
    page = visit()
    write(page, "katab tuktib", ["tuktib"])
    click_on(page, page.locator("mark"))
    page.locator("#corrections .row").first.click()
    expect(page.locator("#summary")).to_have_text("No errors found")
    page.keyboard.press("ControlOrMeta+z")
    page.locator("#text").evaluate("text => text.setSelectionRange(6, 12)")
    click_on(page, page.locator("mark"))
    expect(page.locator("#corrections .row").first).to_be_visible()


def test_my_words_take_clitics_and_outlast_a_reload(visit, tmp_path):
    page = visit()
    write(page, "zaaz tuktib. katab wazaaz", ["zaaz", "tuktib", "wazaaz"])
    click_on(page, page.locator("mark").first)
    page.get_by_role("button", name="Add to my words").click()
    expect(page.locator("mark")).to_have_text(["tuktib"])
    page.reload()
    expect(page.locator("mark")).to_have_text(["tuktib"])
    assert Analyser("paper", words=saved(page, "#personal > button", tmp_path)).suggest("zaaz").correct
    page.get_by_role("button", name="Remove zaaz").click()
    expect(page.locator("mark")).to_have_count(3)
