"""Servers of the tests' own on 127.0.0.1, and a browser to use them."""

import os
import shutil
import socket
import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest
import uvicorn
from playwright.sync_api import expect, sync_playwright

from wazn.service.settings import Settings
from wazn.web.grammars import ServedGrammars
from wazn.web.site import site

# Only a failing test waits this long.
PATIENCE = 120
PAPER = Settings("paper")


@contextmanager
def serving(settings=PAPER, **options):
    config = uvicorn.Config(site(ServedGrammars(settings), **options), log_level="warning", ws="none")
    server = uvicorn.Server(config)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            with httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as client:
                client.get("/api/grammars").raise_for_status()
                yield client
        finally:
            server.should_exit = True
            thread.join(PATIENCE)


@pytest.fixture(scope="session")
def client():
    """Its server opens with the grammar `paper`."""
    with serving(seconds=PATIENCE) as client:
        yield client


@pytest.fixture
def serve():
    """Starts a server for one test, and gives its client."""
    with ExitStack() as stack:
        yield lambda *settings, **options: stack.enter_context(serving(*settings, **options))


# Playwright holds the thread's event loop, so it must not outlive the tests that use it.
@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("browser tests need chromium on the PATH")
    expect.set_options(timeout=PATIENCE * 250)
    with sync_playwright() as playwright:
        flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
        yield playwright.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture
def visit(browser, client):
    """Opens the page. A script error, a breach of its policy or a request to elsewhere fails the test."""
    faults, contexts = [], []

    def open_page(address="", server=client, **options):
        origin = str(server.base_url)
        contexts.append(browser.new_context(base_url=origin, **{"locale": "en-GB"} | options))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda one: "Content Security Policy" in one.text and faults.append(one.text))
        page.on("request", lambda one: one.url.startswith(origin) or faults.append(one.url))
        page.goto(f"/{address}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
