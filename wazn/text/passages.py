"""Text cut into passages: lines, or pieces of a line that is too long to hold."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

LONGEST = 8192
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")


class Passage(NamedTuple):
    """Joined in order, the passages of a text give it back, line ends included."""

    file: str
    line: int
    column: int
    # Code points before it in the whole text.
    offset: int
    text: str
    # The same, with spaces in place of whatever is markup.
    prose: str
    # It starts inside a word that the passage before could not hold.
    mid_word: bool = False


def passages_of(text: str) -> list[Passage]:
    """Those of plain text that is held in memory."""
    return [passage for some in cut("", [text.removeprefix("\ufeff")]) for passage in some]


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
        pieces = [piece for line in _LINE.findall(held + chunk) for piece in _shorten(line)]
        # A last line may go on, and a last CR may be half of CRLF.
        held = pieces.pop()[0] if pieces and not pieces[-1][0].endswith("\n") else ""
        if pieces:
            yield pieces
    if held:
        yield [(held, False)]


def _shorten(line: str) -> Iterator[tuple[str, bool]]:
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
