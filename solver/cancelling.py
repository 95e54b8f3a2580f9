"""Stopping work that nobody waits for any more."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event

from wazn.grammars.faults import WaznError

_signal: ContextVar[Event | None] = ContextVar("signal", default=None)


class Cancelled(WaznError):
    """Raised in place of an answer, so that no part of one is remembered."""


@contextmanager
def cancelled_by(signal: Event) -> Iterator[None]:
    """Once another thread sets the signal, solving inside this block raises Cancelled."""
    token = _signal.set(signal)
    try:
        yield
    finally:
        _signal.reset(token)


def is_cancelled() -> bool:
    return (signal := _signal.get()) is not None and signal.is_set()


def stop_if_cancelled() -> None:
    if is_cancelled():
        raise Cancelled("the work was cancelled")
