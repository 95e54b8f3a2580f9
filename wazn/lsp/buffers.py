"""One version of a document in the editor: its passages, and places in it as the client counts them."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

from lsprotocol import types
from pygls.workspace import TextDocument

from wazn.text.documents import Document, Reading
from wazn.text.formats.kinds import FORMATS, format_of
from wazn.text.passages import LINE_END, Passage
from wazn.text.splicing import Change, in_file


class Buffer:
    """Offsets count code points from after a byte order mark, as those of passages do.

    pygls also ends a line at a form feed or U+2028, which no client does, so lines are counted here.
    """

    def __init__(self, document: TextDocument, wrapped: bool) -> None:
        self.uri, self.version, self.text = document.uri, document.version, document.source
        self._units = document.position_codec.client_num_units
        self._bom = int(self.text.startswith("\ufeff"))
        self._starts = [0, *(end.end() for end in LINE_END.finditer(self.text))]
        name = document.filename or "text"
        # The editor knows the format of a document that has no name yet.
        known = format_of(name) or (document.language_id if document.language_id in FORMATS else "text")
        self._document = Document(name, Reading(known, wrapped=wrapped), self.text)

    @cached_property
    def passages(self) -> list[Passage]:
        return [passage for passage in self._document.passages if passage.prose.strip()]

    def passages_within(self, start: int, end: int) -> Iterator[Passage]:
        return (one for one in self.passages if one.offset <= end and start <= one.offset + len(one.text))

    def offsets(self, stretch: types.Range) -> tuple[int, int]:
        return self.offset(stretch.start), self.offset(stretch.end)

    def offset(self, position: types.Position) -> int:
        if position.line >= len(self._starts):
            return len(self.text) - self._bom
        start = self._starts[position.line]
        end = LINE_END.search(self.text, start)
        units = list(accumulate(map(self._units, self.text[start : end.start() if end else None])))
        return max(0, start + bisect_right(units, position.character) - self._bom)

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self._position(start + self._bom), self._position(end + self._bom))

    def edit(self, passage: Passage, change: Change) -> types.TextEdit:
        start, end, replacement = in_file(passage, change)
        return types.TextEdit(self.range(start, end), replacement)

    def _position(self, offset: int) -> types.Position:
        line = bisect_right(self._starts, offset) - 1
        return types.Position(line, self._units(self.text[self._starts[line] : offset]))
