"""A unified diff without context, written as the text goes by. Changes never add or remove a line."""

import re
from collections.abc import Callable
from tempfile import SpooledTemporaryFile
from typing import Self

_IN_MEMORY = 1 << 20
_LINE_END = re.compile(r"(\r\n|\r|\n)")


class Diff:
    def __init__(self, name: str, write: Callable[[str], None]) -> None:
        self._header = f"--- {name}\n+++ {name}\n"
        self._write = write
        self._line = 1
        self._changed = False
        # Whether a line changes is known only at its end, and it may be too long to hold.
        self._sides = {
            sign: SpooledTemporaryFile(_IN_MEMORY, "w+", encoding="utf-8", newline="")  # noqa: SIM115
            for sign in "-+"
        }

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *details: object) -> None:
        if failure is None:
            self._end_line("\n\\ No newline at end of file\n")
        for side in self._sides.values():
            side.close()

    def add(self, old: str, new: str) -> None:
        """The next piece of the text, before and after."""
        for before, after in zip(_LINE_END.split(old), _LINE_END.split(new), strict=True):
            self._sides["-"].write(before)
            self._sides["+"].write(after)
            self._changed |= before != after
            if _LINE_END.match(before):
                self._end_line("" if before.endswith("\n") else "\n")
                self._line += 1

    def _end_line(self, ending: str) -> None:
        if self._changed:
            self._write(f"{self._header}@@ -{self._line} +{self._line} @@\n")
            for sign, side in self._sides.items():
                side.seek(0)
                self._write(sign)
                while text := side.read(_IN_MEMORY):
                    self._write(text)
                self._write(ending)
            self._header, self._changed = "", False
        for side in self._sides.values():
            side.seek(0)
            side.truncate()
