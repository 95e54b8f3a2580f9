"""Servers of the tests' own on 127.0.0.1."""

import socket
import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest
import uvicorn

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
