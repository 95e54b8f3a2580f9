"""What all tests share, and the order in which they run. docs/development.md explains it."""

import os
import signal
from functools import cache
from pathlib import Path

import pytest

from wazn import Analyser
from wazn.grammars import reader
from wazn.grammars.folders import BUILT_IN
from wazn.runtime.garbage_collection import collect_seldom

# Compiled lexicons outlive a run, since the Arabic one takes minutes, but stay out of the user's own cache.
os.environ.setdefault("WAZN_CACHE_DIR", str(Path(__file__).parent.parent / ".pytest_cache" / "wazn"))
# Each core has a worker already, and idle BLAS threads spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# A background job ignores SIGINT, and so would the commands that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)
collect_seldom()


def needs_arabic(item):
    return "arabic" in item.fixturenames or item.get_closest_marker("arabic") is not None


def pytest_collection_modifyitems(items):
    """Puts the tests of real Arabic first, so that no worker waits while another compiles its lexicon.

    Under `--dist worksteal` the first worker gets the head of the list, and the others steal from its tail.
    """
    items.sort(key=needs_arabic, reverse=True)


def pytest_runtest_setup(item):
    if item.get_closest_marker("posix") and os.name != "posix":
        pytest.skip("needs POSIX signals, links, file modes or bash")


@pytest.fixture(scope="session", autouse=True)
def built_in_grammars_are_read_once():
    """A grammar is immutable, and no test edits these. What it has worked out then serves every command."""
    read = reader.read_grammar
    once = cache(read)

    def read_grammar(name, noted=None):
        return once(name) if noted is None and Path(name).parent == BUILT_IN else read(name, noted)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reader, "read_grammar", read_grammar)
        yield


@pytest.fixture(scope="session")
def arabic():
    analyser = Analyser("arabic")
    # Loaded now, before any test moves the cache folder.
    assert analyser._service.morphology.lexicon.report
    return analyser


@pytest.fixture(scope="session")
def paper():
    return Analyser("paper")
