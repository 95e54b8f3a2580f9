"""A browser, and the page in it."""

import os
import re
import shutil
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

PROGRAMS = {
    # The shell is the same engine without a browser's windows, and takes half the time.
    "chromium": ["chromium-headless-shell", "chromium", "chromium-browser"],
    "firefox": ["firefox-esr", "firefox"],
}
# These keep every load in one process, which has the scripts compiled.
FLAGS = [
    "--disable-features=RenderDocument,BackForwardCache,ProactivelySwapBrowsingInstance",
    "--disable-site-isolation-trials",
    "--disable-gpu",
    "--in-process-gpu",
    "--disable-quic",
    "--disable-background-networking",
]
DESK = {"width": 1100, "height": 700}
BREACH = re.compile("Content.Security.Policy")
START_AFRESH = """(kept) => {
  localStorage.clear();
  sessionStorage.clear();
  for (const [key, value] of kept) localStorage.setItem(`wazn.${key}`, JSON.stringify(value));
}"""
# Only a failing test waits this long.
PATIENCE_MS = 60_000


# Playwright holds the thread's event loop, so it must not outlive the tests that use it.
@pytest.fixture(scope="package")
def browser(tmp_path_factory):
    """Chromium, or with WAZN_BROWSER=firefox the system's Firefox, through WebDriver BiDi."""
    name = os.environ.get("WAZN_BROWSER", "chromium")
    program = next(filter(None, map(shutil.which, PROGRAMS[name])), None)
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"browser tests need {name} on the PATH")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        if name == "firefox":
            downloads = tmp_path_factory.mktemp("downloads")
            firefox = playwright.firefox.launch(
                channel="moz-firefox",
                executable_path=program,
                downloads_path=downloads,
                # The panel would take the focus from the page.
                firefox_user_prefs={
                    "browser.download.alwaysOpenPanel": False,
                    "browser.download.panel.shown": True,
                },
            )
            firefox.downloads = downloads
            yield firefox
        else:
            yield playwright.chromium.launch(executable_path=program, args=FLAGS)


@pytest.fixture(scope="package")
def tab(browser):
    """Tests share it, as a new one costs more than most of them."""
    context = browser.new_context(locale="en-GB")
    context.set_default_timeout(PATIENCE_MS)
    return context.new_page()


@pytest.fixture
def visit(tab, client):
    """Opens the page with nothing kept but `kept`. A script error or a breach of its policy fails the test.

    The policy forbids any request to elsewhere. With `beside`, it opens a second tab and clears nothing.
    """
    faults, listening = [], ExitStack()

    def listen(page, event, listener):
        page.on(event, listener)
        listening.callback(page.remove_listener, event, listener)

    def open_page(address="", server=client, *, viewport=DESK, beside=False, answers=(), **kept):
        page = listening.enter_context(tab.context.new_page()) if beside else tab
        left = list(answers)
        listen(page, "pageerror", lambda error: faults.append(error))
        listen(page, "console", lambda one: BREACH.search(one.text) and faults.append(one.text))
        if answers:
            listen(page, "dialog", lambda dialog: dialog.accept() if left.pop(0) else dialog.dismiss())
            listening.callback(lambda: faults.extend(f"never asked: {one}" for one in left))
        if page.viewport_size != viewport:
            page.set_viewport_size(viewport)
        if not beside:
            page.goto(f"{server.base_url}/static/icon.svg")
            page.evaluate(START_AFRESH, list(kept.items()))
        page.goto(f"{server.base_url}/{address}")
        return page

    with listening:
        yield open_page
    tab.unroute_all()
    assert faults == []
