"""Messages, progress and JSON Lines. Nothing here imports rich until a progress bar is really drawn."""

from __future__ import annotations

import re
import sys
import time
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

FOUND_ERRORS, FAILED = 1, 2
END_OF_INPUT = "Ctrl-Z and Enter" if sys.platform == "win32" else "Ctrl-D"

# Controls, and the characters that override the direction of whatever follows them.
_UNPRINTABLE = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_SECONDS_BEFORE_A_BAR = 0.5
_SECONDS_BETWEEN_FRAMES = 0.1


def printable(text: str) -> str:
    """One line of text that a terminal will show and not obey."""
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text).replace("\t", " ")


def tell(message: str) -> None:
    progress.hide()
    print(*map(printable, message.split("\n")), sep="\n", file=sys.stderr, flush=True)


def warn(message: str) -> None:
    tell(f"wazn: warning: {message}")


def complain(message: object) -> None:
    tell(f"wazn: {message}")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def write_line(encoded: bytes) -> None:
    """Write one line to standard output and flush it."""
    progress.make_way()
    sys.stdout.buffer.write(encoded + b"\n")
    sys.stdout.buffer.flush()


class _ProgressBar:
    """The one bar on standard error. It appears only on a terminal, and only when work takes a while."""

    def __init__(self) -> None:
        self._bar: Progress | None = None
        self._next_frame = time.monotonic() + _SECONDS_BEFORE_A_BAR
        self._stage = ""

    def show(self, label: str, done: float, total: float | None) -> None:
        if time.monotonic() < self._next_frame:
            return
        self._next_frame = time.monotonic() + _SECONDS_BETWEEN_FRAMES
        if not sys.stderr.isatty():
            return
        if self._bar is None or self._bar.tasks[0].description != label:
            self.hide()
            self._bar = _new_bar()
            self._bar.add_task(label, total=total, completed=int(done))
            self._bar.start()
        self._bar.update(self._bar.task_ids[0], completed=done, total=total, refresh=True)

    def compiling(self, stage: str, done: int, total: int) -> None:
        """A service's `progress`. Without a terminal, one line explains the wait."""
        if stage != self._stage:
            if self._stage == "" and not sys.stderr.isatty():
                tell("wazn: compiling the lexicon, which is kept for later runs")
            self._stage, self._next_frame = stage, 0.0
        self.show(f"Compiling the lexicon: {stage}", done, total or None)
        if total and done >= total:
            self.hide()

    def make_way(self) -> None:
        """Call before writing results, which may go to the same terminal."""
        if self._bar and sys.stdout.isatty():
            self.hide()

    def hide(self) -> None:
        if self._bar:
            self._bar.stop()
            self._bar = None


def _new_bar() -> Progress:
    from rich.console import Console
    from rich.progress import Progress

    return Progress(
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )


progress = _ProgressBar()
