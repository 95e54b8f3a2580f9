"""A unified diff without context, written as the text goes by. Corrections never add or remove a line."""

from collections.abc import Callable
from tempfile import SpooledTemporaryFile
from typing import Self

from wazn.text.passages import Passage

_IN_MEMORY = 1 << 20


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

    def add(self, passage: Passage, corrected: str, *, bom: bool) -> None:
        start = "\ufeff" if bom and not passage.offset else ""
        self._sides["-"].write(start + passage.text)
        self._sides["+"].write(start + corrected)
        self._line = passage.line
        self._changed |= corrected != passage.text
        if passage.text.endswith(("\n", "\r")):
            self._end_line("" if passage.text.endswith("\n") else "\n")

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
