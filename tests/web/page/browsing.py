"""What the browser tests do to the page."""

from playwright.sync_api import expect

PHONE = {"width": 340, "height": 640}


def write(page, text, errors):
    """As if pasted. Playwright's `fill` would type it key by key in Firefox."""
    expect(page.locator("#text")).to_be_visible()
    page.locator("#text").evaluate(
        """(area, text) => {
          area.focus();
          area.value = text;
          area.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste" }));
        }""",
        text,
    )
    expect(page.locator("#summary")).to_have_attribute("aria-busy", "false")
    expect(page.locator("mark")).to_have_text(errors)


def click_on(page, mark):
    """The textarea lies over the underlines, and takes the click."""
    box = mark.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def cursor(page):
    return page.locator("#text").evaluate("text => text.selectionStart")


def has_text(page, text):
    expect(page.locator("#text")).to_have_value(text)


def saved(page, button, folder):
    """The file that a button gives."""
    expect(page.locator(button)).to_be_visible()
    if downloads := getattr(page.context.browser, "downloads", None):
        # In Firefox, Playwright is not told of a file that a script made.
        page.locator(button).press("Enter")
        for _ in range(600):
            page.wait_for_timeout(100)
            files = list(downloads.iterdir())
            if len(files) == 1 and files[0].suffix != ".part" and files[0].stat().st_size:
                return files[0].replace(folder / files[0].name)
        raise AssertionError(f"no download among {files}")
    with page.expect_download() as download:
        page.locator(button).press("Enter")
    file = folder / download.value.suggested_filename
    download.value.save_as(file)
    return file


def go(page, address):
    """To another view, as by a link."""
    page.evaluate("(address) => void (location.hash = address)", address)


def is_in_sight(page, selector):
    """Whether its middle is in the window, with nothing over it."""
    return page.locator(selector).evaluate(
        """(element) => {
          const { left, right, top, bottom } = element.getBoundingClientRect();
          const seen = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
          return element.contains(seen) || (seen?.id === "text" && Boolean(element.closest("#underlines")));
        }"""
    )
