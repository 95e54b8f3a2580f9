"""What holds in every view."""

import subprocess
import threading

import docx
import pytest
from playwright.sync_api import expect

from wazn import Analyser
from wazn.compiling.lexicon_file import open_lexicon
from wazn.service import morphology

from .browsing import PHONE, go

MARKUP = '<img src=x onerror="document.title=1"></textarea><b>'


def test_users_text_stays_text(visit):
    page = visit()
    page.locator("#text").fill(f"{MARKUP} tuktib")
    expect(page.locator("mark").last).to_have_text("tuktib")
    expect(page.locator("#underlines")).to_have_text(f"{MARKUP} tuktib")
    go(page, f"#paradigm?lemma={MARKUP}&word={MARKUP}")
    expect(page.locator("#paradigm h2")).to_contain_text(MARKUP)
    go(page, f"#write?grammar={MARKUP.replace('/', '')}")
    expect(page.get_by_role("alert")).to_contain_text("no grammar '<img")
    expect(page.locator("main img, main b")).to_have_count(0)


def test_arabic_labels_and_the_dark_theme_are_kept(visit):
    page = visit("#understand?word=kidaaš")
    light = page.evaluate("getComputedStyle(document.body).backgroundColor")
    page.get_by_role("button", name="العربية").click()
    page.locator("#theme").click()
    page.reload()
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    expect(page.locator(".banner .reasons")).to_have_text("لا تُجمع الكلمة على هذا الوزن")
    expect(page.locator("body")).not_to_have_css("background-color", light)


@pytest.mark.parametrize("name", ["arabic", "syriac"])
def test_the_pages_own_font_draws_every_letter_and_mark(visit, browser, client, arabic, name):
    if browser.browser_type.name != "chromium":
        pytest.skip("only Chromium tells which fonts it used")
    page = visit(f"#write?grammar={name}")
    script = Analyser(name)._service.grammar.script
    base = client.get(f"/api/grammars/{name}").json()["letters"][1]
    # The font lacks two ways to type a line, which wazn reads and never writes.
    marks = [mark for mark in script.mark_characters if mark not in "\u0305\u0332"]
    marked = [carrier + mark for mark in marks for carrier in (base, "◌")]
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


@pytest.mark.parametrize("language", ["en", "ar"])
def test_no_view_and_no_table_is_wider_than_a_phone(visit, arabic, language):
    page = visit("#write?grammar=arabic", viewport=PHONE, language=language, **{"text.arabic": "رغم الضروف"})
    for address, sign in [
        ("write?", "mark"),
        ("understand?word=وسيكتبونها&", ".tapes"),
        ("understand?word=المفتاحات&", ".typed"),
        ("understand?word=جلس في الحديقة&", ".token"),
        ("paradigm?lemma=اِسْتَغْفَرَ&", ".forms"),
        ("experiment?", ".ranked"),
    ]:
        go(page, f"#{address}grammar=arabic")
        expect(page.locator(sign).first).to_be_visible()
        if sign == "mark":
            page.locator("#next").click()
            expect(page.locator("#corrections .row").first).to_be_visible()
        overflows = page.locator("html, .scroller").evaluate_all(
            "all => all.map((one) => one.scrollWidth - one.clientWidth)"
        )
        assert not any(overflows), address


def test_what_english_quotes_stays_in_its_order(visit):
    page = visit("#experiment?word=tuktib", language="ar")
    expect(page.locator(".ranked").first).to_be_visible()
    places = page.evaluate(
        """async ([message, parts]) => {
          const { drawReasons } = await import("./static/js/suggestion.js");
          const { failure } = await import("./static/js/api.js");
          const { el, tooltip } = await import("./static/js/dom.js");
          const reasons = drawReasons({}, { errors: [{ rule: "", message }] });
          const title = el("p", { dir: "auto" }, tooltip(message));
          return [reasons, failure({ status: 422, message }), title].map((one) => {
            document.body.append(one);
            const texts = [], walker = document.createTreeWalker(one, NodeFilter.SHOW_TEXT);
            while (walker.nextNode()) texts.push(walker.currentNode);
            return parts.map((part) => {
              const [node, range] = [texts.find(({ data }) => data.includes(part)), new Range()];
              range.setStart(node, node.data.indexOf(part));
              range.setEnd(node, node.data.indexOf(part) + part.length);
              return range.getBoundingClientRect().left;
            });
          });
        }""",
        # Left to right, but for the two words of the phrase.
        ["ض, ظ: write ذهبت إلى for ܡ", ["ض", "ظ", "write", "إلى", "ذهبت", "for", "ܡ"]],
    )
    assert places == [sorted(one) for one in places]


@pytest.mark.posix
def test_the_reference_gives_a_request_that_works_for_each_route(visit, client, arabic, tmp_path):
    page = visit("docs")
    expect(page.locator("section", has_text="GET /api/suggest")).to_contain_text("override")
    expect(page.locator("#Suggestion")).to_contain_text("list of Edit")
    commands = page.locator(".request pre").all_text_contents()
    assert len(commands) == len(client.get("/openapi.json").json()["paths"])
    (essay := docx.Document()).add_paragraph("رغم الضروف")
    essay.save(tmp_path / "essay.docx")
    (tmp_path / "edited.txt").write_text("جلس", encoding="utf-8")
    for command in commands:
        done = subprocess.run(
            f"{command} -sS --fail-with-body --noproxy '*'", shell=True, cwd=tmp_path, capture_output=True
        )
        assert done.returncode == 0, (command, done.stdout, done.stderr)
