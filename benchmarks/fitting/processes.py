"""Work in two halves."""

import multiprocessing
from collections.abc import Callable
from typing import TypeVar

Result = TypeVar("Result")
_forked: list[Callable[[int], object]] = []


def in_two_processes(work: Callable[[int], Result]) -> list[Result]:
    """Each inherits all that this process has loaded."""
    _forked[:] = [work]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        return pool.map(_run_forked, range(2))  # type: ignore[return-value]


def _run_forked(half: int) -> object:
    return _forked[0](half)
