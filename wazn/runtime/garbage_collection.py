"""Settings for Python's garbage collector, whose defaults cost a third of wazn's time.

Most of wazn's objects are remembered for good, and the collector would walk them again and again.
"""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


def collect_seldom() -> None:
    """For wazn's own processes. A program that imports wazn keeps its settings."""
    # More objects than the largest of those memories holds, so that refilling one sets off no collection.
    gc.set_threshold(700_000, 3, 100)
    # Or the interpreter would walk them all once more as it exits.
    atexit.register(gc.freeze)


@contextmanager
def collection_paused() -> Iterator[None]:
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@contextmanager
def never_collected() -> Iterator[None]:
    """For the last work of a process, whose garbage is not worth the search."""
    with collection_paused():
        yield
        gc.freeze()
