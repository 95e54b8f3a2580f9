"""Passages, the prose of a file with its place there, and the cutting of plain text into them."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from wazn.text.directives import Switch
from wazn.text.escaping import Escaping

LONGEST = 8192
# In prose, it stands for something that is not read, such as code or a placeholder.
OPAQUE = "\ufffc"
# It stands for something that only parts words, such as a footnote's mark.
PARTING = "\u200b"
LINE_END = re.compile(r"\r\n|\r|\n")
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")


class Position(NamedTuple):
    line: int
    column: int
    # Code points before it in the whole text.
    offset: int

    def after(self, text: str) -> "Position":
        last = max(text.rfind("\n"), text.rfind("\r"))
        if last < 0:
            return Position(self.line, self.column + len(text), self.offset + len(text))
        return Position(self.line + len(LINE_END.findall(text)), len(text) - last, self.offset + len(text))


class Lock(NamedTuple):
    """A stretch of a file that is prose, but that something else refers to by its spelling."""

    start: int
    end: int
    reason: str
    # Finding out may take the rest of the file, so it is asked only of a change.
    holds: Callable[[], bool] = lambda: True


class Source(NamedTuple):
    """Where each character of a passage's prose starts and ends, and how new ones are written.

    These offsets and those of the locks count from `origin` in the file.
    """

    starts: Sequence[int]
    ends: Sequence[int]
    escaping: Escaping
    locks: tuple[Lock, ...]
    origin: int


class Passage(NamedTuple):
    """Joined in order, the `text` of a file's passages gives it back. Markup alone has no `prose`."""

    file: str
    line: int
    column: int
    offset: int
    text: str
    # What a reader sees. With no `source`, it matches the text character for character.
    prose: str
    # It starts inside a word that the passage before could not hold.
    mid_word: bool = False
    source: Source | None = None
    heading: str | None = None

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The offsets in the file of a stretch of the prose."""
        if self.source is None:
            return self.offset + start, self.offset + end
        starts, ends, _, _, origin = self.source
        if start == end:
            return (origin + ends[start - 1],) * 2 if start else (self.offset,) * 2
        return origin + starts[start], origin + ends[end - 1]

    def typed(self, start: int, end: int) -> str:
        """That stretch as the file has it."""
        first, last = self.span(start, end)
        return self.text[first - self.offset : last - self.offset]

    def place(self, at: int) -> Position:
        """Where the character at this offset of the prose stands in the file."""
        before = self.span(at, min(at + 1, len(self.prose)))[0] - self.offset
        return Position(self.line, self.column, self.offset).after(self.text[:before])

    def end_column(self, start: int, end: int) -> int:
        """The column after a stretch of the prose, or after its first line if the file wraps it."""
        return self.place(start).column + len(LINE_END.split(self.typed(start, end), maxsplit=1)[0])


def passages_of(text: str) -> list[Passage]:
    """Those of plain text that is held in memory."""
    return [passage for some in lines_of("", [text.removeprefix("\ufeff")]) for passage in some]


def lines_of(file: str, chunks: Iterable[str]) -> Iterator[list[Passage]]:
    """Plain text has no comments, so a directive counts wherever it stands."""
    switch = Switch()
    for batch in cut(file, chunks):
        yield [one._replace(prose="") if switch.silences(one.text, one.text) else one for one in batch]


def cut(file: str, chunks: Iterable[str]) -> Iterator[list[Passage]]:
    """The passages that each chunk completes. They do not depend on where the chunks end."""
    line, column, offset, mid_word = 1, 1, 0, False
    for texts in _pieces(chunks):
        passages = []
        for text, splits_word in texts:
            passages.append(Passage(file, line, column, offset, text, text, mid_word))
            line, column = (line + 1, 1) if text[-1] in "\r\n" else (line, column + len(text))
            offset += len(text)
            mid_word = splits_word
        yield passages


def _pieces(chunks: Iterable[str]) -> Iterator[list[tuple[str, bool]]]:
    held = ""
    for chunk in chunks:
        pieces = [piece for line in _LINE.findall(held + chunk) for piece in shortened(line)]
        # A last line may go on, and a last CR may be half of CRLF.
        held = pieces.pop()[0] if pieces and not pieces[-1][0].endswith("\n") else ""
        if pieces:
            yield pieces
    if held:
        yield [(held, False)]


def shortened(line: str) -> Iterator[tuple[str, bool]]:
    """Pieces that are short enough to hold, and whether each ends inside a word."""
    start, end = 0, len(line.rstrip("\r\n"))
    while end - start > LONGEST:
        # Counting back from the limit, a space is the best place, as it keeps an address whole.
        places = range(start + LONGEST, start + LONGEST // 2, -1)
        stop = next((at for at in places if line[at - 1].isspace()), 0) or next(
            (at for at in places if unicodedata.category(line[at - 1])[0] in "PSN"), 0
        )
        yield line[start : stop or places[0]], not stop
        start = stop or places[0]
    yield line[start:], False
