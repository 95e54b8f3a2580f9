"""Understand, and the paradigms."""

import json

import pytest
from playwright.sync_api import expect

from wazn.service.settings import Settings

from .browsing import go, write


def tape(page, kind):
    row = page.locator(f".tapes tr.{kind}")
    expect(row).to_be_visible()
    return [cell.replace("◌", "") for cell in row.locator("td").all_text_contents()]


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
    expect(page.locator(".phrase").first).to_have_text("لَا تَقُلْ")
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
    go(page, "#understand?word=dḥruǰi")
    expect(page.locator(".banner")).to_contain_text("the vowel u belongs on an earlier letter")
    assert tape(page, "rules") == ["R1", "R8", "R1", "R1", "R8", "R1", "R4"]
    assert tape(page, "surface") == ["d", "u", "ḥ", "r", "i", "ǰ", ""]
    assert tape(page, "typed") == ["d", "", "ḥ", "r", "u", "ǰi", ""]


def test_a_lost_space_shows_both_words(visit, arabic):
    page = visit("#understand?grammar=arabic&word=ذهبتإلى&rule=lost_space")
    expect(page.locator(".reading")).to_have_count(2)


def test_the_chosen_reading_is_in_the_address(visit):
    page = visit("#understand?word=ktb")
    rows = page.locator(".options .row")
    rows.nth(2).click()
    headword = page.locator(".headword .painted > .unpainted").text_content()
    assert headword != rows.first.locator(".suggested").text_content()
    page.reload()
    expect(rows.nth(2)).to_have_attribute("aria-pressed", "true")
    page.locator("a.lemma").click()
    page.get_by_role("link", name="Back to").click()
    expect(page.locator(".headword .painted > .unpainted")).to_have_text(headword)


def test_a_whole_stem_shows_its_root_and_no_clitic_lends_it_a_gloss(visit, serve, tmp_path):
    entries = [
        {
            "lemma": "zaaz",
            "root": "zwz",
            "pos": "NOUN",
            "stems": [{"whole": "zaaz", "features": {"Number": "Sing"}}],
        },
        *(
            {"lemma": "balad", "root": "bld", "pos": "NOUN", "gloss": gloss, "stems": stems}
            for gloss, plural in (("town", "fiʕaal"), ("land", "fuʕuul"))
            for stems in [
                [
                    {"features": {"Number": "Sing", "shape": "faʕl"}},
                    {"features": {"Number": "Plur", "shape": plural}},
                ]
            ]
        ),
    ]
    (tmp_path / "words.yaml").write_text(json.dumps({"version": 1, "entries": entries}))
    page = visit("#understand?word=wazaaz", serve(Settings("paper", words=tmp_path / "words.yaml")))
    expect(page.locator(".part.root dd")).to_have_text("zwz")
    expect(page.locator(".reading .gloss")).to_have_text("The lexicon gives no meaning.")
    # Two entries that differ only in meaning and plural.
    go(page, "#understand?word=bald")
    page.locator(".options h3:has-text('land') + ol .row").first.click()
    page.locator("a.lemma").click()
    expect(page.locator("#paradigm .gloss")).to_have_text(["noun · land"])
    expect(page.locator("#paradigm")).to_contain_text("buluud")
    expect(page.locator("#paradigm")).not_to_contain_text("bilaad")


def test_a_participle_has_its_patterns_name_and_leads_to_its_own_forms(visit, arabic):
    page = visit("#understand?grammar=arabic&word=مُسْتَغْفِرُونَ")
    page.locator(".options h3:has-text('اِسْتَغْفَرَ') + ol .row").first.click()
    expect(page.locator(".part.pattern dd")).to_have_text("مُسْتَفْعِل")
    page.locator("a.lemma").click()
    expect(page.locator("#paradigm select")).to_have_value("VerbForm=Part")
    expect(page.locator("#paradigm")).to_contain_text("مُسْتَغْفِرُونَ")


def test_a_sentence_shows_each_words_reading_and_its_links(visit, arabic):
    page = visit("#understand?grammar=arabic&word=جلس في الحديقة.", language="ar")
    noun = page.locator(".token").nth(2)
    expect(noun.locator(".link")).to_contain_text(["الاسم بعد «في» مجرور"])
    noun.get_by_role("link").focus()
    expect(page.locator(".token.head .figure")).to_have_text("2")
    page.keyboard.press("Enter")
    expect(page.locator(".tags")).to_contain_text("مجرور")


@pytest.mark.parametrize("view", ["understand", "experiment"])
def test_unfit_input_gets_a_plain_message_by_the_field(visit, view):
    page = visit(f"#{view}?grammar=syriac", language="ar")
    expect(page.locator(".ranked, .tapes").first).to_be_visible()
    for typed, message in {
        " ": "اكتب كلمة أولًا.",
        "hello": "اكتب بحروف اللغة المختارة (السريانية).",
        "ܡܠܟܐ ܟܬܒ": "قُرئت جملةً" if view == "understand" else "اكتب كلمة واحدة فقط.",
        "ܡܠ9ܟܐ": "تتعذر قراءة هذه الكلمة",
    }.items():
        page.locator(f"#{view} input[name=word]").fill(typed)
        page.keyboard.press("Enter")
        expect(page.locator(f"#{view} form .message")).to_contain_text(message)
    expect(page.locator(".failure:visible")).to_have_count(0)
