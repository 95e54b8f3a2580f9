"""A dictionary that fills itself. `map(memo.__getitem__, keys)` then runs at the speed of C."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """With a `limit`, it starts afresh when full, so that memory does not grow with the input."""

    __slots__ = ("_limit", "_make")

    def __init__(self, make: Callable[[Key], Value], limit: int | None = None) -> None:
        self._make = make
        self._limit = limit

    def __missing__(self, key: Key) -> Value:
        if self._limit is not None and len(self) >= self._limit:
            self.clear()
        # Two threads may make the value; both must get the same object.
        return self.setdefault(key, self._make(key))
