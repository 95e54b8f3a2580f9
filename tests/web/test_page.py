"""The page, in Chromium."""

import threading

import pytest
from commands import objects, paper
from playwright.sync_api import expect

from wazn import Analyser
from wazn.compiling.lexicon_file import open_lexicon
from wazn.service import morphology
from wazn.web.limits import MOST_CHARACTERS

MARKUP = '<img src=x onerror="document.title=1"></textarea><b>'


def write(page, text, errors):
    page.locator("#text").fill(text)
    expect(page.locator("#summary")).to_have_attribute("aria-busy", "false")
    expect(page.locator("mark")).to_have_text(errors)


def click_on(page, mark):
    """The textarea lies over the underlines, and takes the click."""
    box = mark.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def cursor(page):
    return page.locator("#text").evaluate("text => text.selectionStart")


def tape(page, kind):
    row = page.locator(f".tapes tr.{kind}")
    expect(row).to_be_visible()
    return [cell.replace("◌", "") for cell in row.locator("td").all_text_contents()]


def saved(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.path()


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
    expect(page.locator("#text")).to_have_value(text)
    expect(page.locator("mark")).to_have_text(["الضروف"])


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
    page.clock.install()
    page.clock.pause_at("2100-01-01")
    page.keyboard.type("tuktib kat")
    expect(page.locator("mark")).to_have_text(["tuktib"])
    page.clock.run_for(1000)
    expect(page.locator("mark")).to_have_text(["tuktib", "kat"])


def test_correcting_by_keyboard_alone(visit):
    page = visit()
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


def test_the_text_and_personal_words_outlast_a_reload(visit):
    page = visit()
    write(page, "zaaz tuktib zaaz", ["zaaz", "tuktib", "zaaz"])
    click_on(page, page.locator("mark").first)
    page.get_by_role("button", name="Add to my words").click()
    expect(page.locator("mark")).to_have_text(["tuktib"])
    page.reload()
    expect(page.locator("mark")).to_have_text(["tuktib"])
    assert Analyser("paper", words=saved(page, "Save as a file")).suggest("zaaz").correct
    page.get_by_role("button", name="Remove zaaz").click()
    expect(page.locator("mark")).to_have_count(3)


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


def test_users_text_stays_text(visit):
    page = visit()
    page.locator("#text").fill(f"{MARKUP} tuktib")
    expect(page.locator("mark").last).to_have_text("tuktib")
    expect(page.locator("#underlines")).to_have_text(f"{MARKUP} tuktib")
    page.goto(f"/#paradigm?lemma={MARKUP}&word={MARKUP}")
    expect(page.locator("#paradigm h2")).to_contain_text(MARKUP)
    page.goto(f"/#write?grammar={MARKUP.replace('/', '')}")
    expect(page.get_by_role("alert")).to_contain_text("no grammar '<img")
    expect(page.locator("main img, main b")).to_have_count(0)


def test_the_word_at_the_cursor_leads_to_its_tapes_and_its_paradigm(visit, arabic):
    page = visit("#write?grammar=arabic")
    write(page, "قالت", [])
    page.locator("#glance a").click()
    expect(page.locator(".part.root dd")).to_have_text("قول")
    assert tape(page, "root")[:5] == ["ق", "", "و", "", "ل"]
    assert tape(page, "pattern")[:5] == ["c1", "v", "c2", "v", "c3"]
    assert tape(page, "vocalism")[:5] == ["", "\u064e", "", "\u064e", ""]
    assert tape(page, "surface")[:8] == ["ق", "", "ا", "", "ل", "", "", "ت"]
    colours = page.locator(".part").evaluate_all("parts => parts.map((one) => getComputedStyle(one).color)")
    assert len(set(colours)) == 3
    page.locator("a.lemma").click()
    table = page.locator("table.forms").first
    row = table.get_by_role("row", name="3rd · singular · masculine")
    expect(row.locator(".painted > .unpainted")).to_have_text(["قَالَ", "يَقُولُ", "يَقُولَ", "يَقُلْ"])
    page.locator("#paradigm select").select_option("VerbForm=Part")
    expect(page.locator("#paradigm")).to_contain_text("قَائِلٌ")
    page.go_back()
    page.go_back()
    expect(page.locator(".part.root dd")).to_be_visible()


@pytest.mark.parametrize(("name", "word"), [("arabic", "عليّ"), ("arabic", "للّه"), ("syriac", "ܡܲܠܟܘܼܬܵܐ")])
def test_the_last_tape_of_every_reading_spells_the_word(visit, arabic, name, word):
    page = visit(f"#understand?grammar={name}&word={word}")
    page.locator(".tapes").wait_for()
    spellings = page.locator(".options h3 + ol button").evaluate_all(
        """(readings) => readings.map((reading) => {
          reading.click();
          return [...document.querySelectorAll(".surface td")].map((cell) => cell.textContent).join("");
        })"""
    )
    assert {spelling.replace("◌", "") for spelling in spellings} == {word}


def test_each_letter_has_the_colour_of_its_tape(visit):
    page = visit("#understand?word=wastktb")
    page.locator(".options .row", has_text="wastaktab").first.click()
    roles = page.locator(".headword .coat").last.locator("span")
    initials = roles.evaluate_all("spans => spans.map((one) => one.className[0]).join('')")
    assert initials == "aappvrrvr"


@pytest.mark.parametrize(("name", "word"), [("arabic", "المدينة"), ("syriac", "ܢܺܐܡܰܪ")])
def test_the_two_coats_of_a_painted_word_coincide(visit, arabic, name, word):
    page = visit(f"#write?grammar={name}")
    write(page, word, [])
    expect(page.locator("#glance .coat")).to_have_count(2)
    below, above = page.locator("#glance .coat").evaluate_all(
        "coats => coats.map((coat) => [...coat.children].map((one) => one.getBoundingClientRect().left))"
    )
    assert below == pytest.approx(above, abs=0.5)


def test_an_example_opens_with_its_error_marked(visit):
    page = visit()
    page.locator(".cards a", has_text="samaaʔiyy").click()
    expect(page.locator(".typed .error")).to_have_text(["ʔ"])
    expect(page.locator(".surface .error")).to_have_text(["w"])
    page.goto("/#understand?word=dḥruǰi")
    expect(page.locator(".banner")).to_contain_text("the vowel u belongs on an earlier letter")
    assert tape(page, "rules") == ["R1", "R8", "R1", "R1", "R8", "R1", "R4"]
    assert tape(page, "surface") == ["d", "u", "ḥ", "r", "i", "ǰ", ""]
    assert tape(page, "typed") == ["d", "", "ḥ", "r", "u", "ǰi", ""]


def test_a_lost_space_shows_both_words(visit, arabic):
    page = visit("#understand?grammar=arabic&word=ذهبتإلى&rule=lost_space")
    expect(page.locator(".reading")).to_have_count(2)


def test_moving_a_cost_reranks_and_the_saved_profile_agrees(visit):
    page = visit("#experiment?word=tuktib")
    first = page.locator(".ranked").first
    expect(first).to_contain_text("1.00")
    usual = first.get_attribute("data-word")
    page.get_by_role("slider", name="E3").press("ArrowLeft")
    expect(first).to_have_attribute("data-word", "tukuutib")
    expect(first).to_contain_text("▲")
    expect(page.get_by_role("slider", name="E3")).to_be_focused()
    profile = saved(page, "Save as a profile")
    best = objects(paper("suggest", "tuktib", "--json", "--no-cache", "--costs", profile))[0]["suggestions"][
        0
    ]
    assert (best["word"], best["cost"]) == ("tukuutib", 0.99)
    page.get_by_role("button", name="Reset").click()
    expect(first).to_have_attribute("data-word", usual)


def test_choosing_a_grammar_and_a_profile(visit):
    page = visit("#experiment")
    page.locator("#grammar").select_option("syriac")
    expect(page.locator(".ranked").first).to_have_attribute("data-word", "ܡܠܟܐ")
    expect(page.locator("#profile")).to_have_value("default")
    page.locator("#profile").select_option("paper")
    expect(page.locator(".ranked .figure").first).to_have_text("1.00")


def test_arabic_labels_and_the_dark_theme_are_kept(visit):
    page = visit("#understand?word=kidaaš")
    light = page.evaluate("getComputedStyle(document.body).backgroundColor")
    page.get_by_role("button", name="العربية").click()
    page.locator("#theme").click()
    page.reload()
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    expect(page.locator(".banner .reasons")).to_have_text("لا تُجمع الكلمة على هذا الوزن")
    expect(page.locator("body")).not_to_have_css("background-color", light)


@pytest.mark.parametrize("locale", ["en-GB", "ar"])
def test_no_view_is_wider_than_a_phone(visit, arabic, locale):
    page = visit(viewport={"width": 340, "height": 700}, locale=locale)
    for address, sign in [
        ("write?", "mark"),
        ("understand?", ".tapes"),
        ("paradigm?lemma=كَتَبَ&", ".forms"),
        ("experiment?", ".ranked"),
    ]:
        page.goto(f"/#{address}grammar=arabic")
        expect(page.locator(sign).first).to_be_visible()
        if sign == "mark":
            page.locator("#findings button").first.click()
            expect(page.locator("#corrections .row").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 340, address


@pytest.mark.parametrize("name", ["arabic", "syriac"])
def test_the_pages_own_font_draws_every_letter_and_mark(visit, client, arabic, name):
    page = visit(f"#write?grammar={name}")
    script = Analyser(name)._service.grammar.script
    base = client.get(f"/api/grammars/{name}").json()["letters"][1]
    marked = [carrier + mark for mark in script.mark_characters for carrier in (base, "◌")]
    page.locator("#text").wait_for()
    page.evaluate(
        """async (text) => {
          const sample = document.getElementById("underlines").cloneNode();
          document.body.append(Object.assign(sample, { id: "sample-of-script", textContent: text }));
          sample.offsetHeight;
          await document.fonts.ready;
        }""",
        base.join([*script.letter_characters, *marked]),
    )
    tools = page.context.new_cdp_session(page)
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    tools.send("CSS.enable")
    node = tools.send("DOM.querySelector", {"nodeId": root, "selector": "#sample-of-script"})
    fonts = tools.send("CSS.getPlatformFontsForNode", node)["fonts"]
    assert [font["isCustomFont"] for font in fonts] == [True]


def test_the_page_says_that_a_lexicon_is_being_compiled(visit, serve, monkeypatch):
    release = threading.Event()

    def open_slowly(grammar, progress, **named):
        progress("Indexing stems", 1, 4)
        release.wait()
        return open_lexicon(grammar, **named)

    monkeypatch.setattr(morphology, "open_lexicon", open_slowly)
    try:
        page = visit(server=serve())
        expect(page.locator("#waiting")).to_contain_text("Compiling this grammar's lexicon")
        expect(page.locator("progress")).to_have_attribute("value", "0.25")
    finally:
        release.set()
    expect(page.locator("mark").first).to_be_visible()


def test_a_lost_server_is_reported_and_the_text_stays(visit):
    page = visit()
    write(page, "katab", [])
    page.route("**/api/check", lambda route: route.abort())
    page.keyboard.type(" tuktib ")
    expect(page.get_by_role("alert")).to_contain_text("The server does not answer")
    page.unroute("**/api/check")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("mark")).to_have_text(["tuktib"])


def test_the_api_reference_needs_no_network(visit):
    page = visit("docs")
    expect(page.locator("section", has_text="GET /api/suggest")).to_contain_text("override")
    expect(page.locator("#Suggestion")).to_contain_text("list of Edit")
