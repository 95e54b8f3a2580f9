"""A document, on disk, on standard input or in memory: its passages, and itself again with changes made."""

from __future__ import annotations

import io
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from io import BufferedIOBase
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

from wazn.grammars.decoding import TextStream, unreadable
from wazn.grammars.faults import InputError
from wazn.text.comments import heeded
from wazn.text.escaping import can_encode
from wazn.text.formats import plain
from wazn.text.formats.kinds import FORMATS, format_of
from wazn.text.passages import Passage
from wazn.text.prose import Reader, WrongFormat
from wazn.text.splicing import Change, in_file, spliced
from wazn.text.tiling import tiled

if TYPE_CHECKING:
    from wazn.text.word.reading import WordDocument

STANDARD_INPUT = "-"


@dataclass(frozen=True)
class Reading:
    """How documents are read. `legacy` are the code pages of the grammar's script."""

    # A key of FORMATS. By default the suffix decides, and it always does for a Word document.
    format: str | None = None
    encoding: str | None = None
    legacy: Sequence[str] = ()
    wrapped: bool = False
    # Told of an encoding that was guessed, and of what is not read.
    warn: Callable[[str], None] = lambda message: None


class Edits(NamedTuple):
    """Changes to a passage's prose, in order. Only Word keeps `comments`, each a stretch with its text."""

    passage: Passage
    changes: Sequence[Change]
    comments: Sequence[Change] = ()


class Document:
    """Given its `content`, nothing is opened. Offsets count from after a byte order mark."""

    def __init__(self, name: str, reading: Reading | None = None, content: str | bytes | None = None) -> None:
        self.path = None if name == STANDARD_INPUT or content is not None else Path(name)
        # A file's name need not be valid text, but JSON must be.
        self.name = "<stdin>" if name == STANDARD_INPUT else os.fsencode(name).decode("utf-8", "replace")
        self._reading = reading or Reading()
        by_suffix = format_of(name) or "text"
        self.format = by_suffix if by_suffix == "docx" else self._reading.format or by_suffix
        self._content = content
        # One of them is set once the reading of bytes has begun.
        self._stream: TextStream | None = None
        self._word: WordDocument | None = None

    def size(self) -> int | None:
        return self.path.stat().st_size if self.path and os.path.isfile(self.path) else None  # noqa: PTH113

    @property
    def bytes_read(self) -> int:
        source = self._stream or self._word
        return source.bytes_read if source else 0

    @property
    def codec(self) -> str:
        return self._stream.codec if self._stream else "utf-8"

    @property
    def bom(self) -> bytes:
        if isinstance(self._content, str) and self._content.startswith("\ufeff"):
            return "\ufeff".encode()
        return self._stream.bom if self._stream else b""

    @cached_property
    def passages(self) -> list[Passage]:
        return [passage for batch in self.batches() for passage in batch]

    def batches(self) -> Iterator[list[Passage]]:
        """The passages as they are read. Plain text and Markdown are streamed, and the rest held whole."""
        kind = FORMATS[self.format]
        if self.format == "docx":
            yield from self._word_document().batches(self._reading.warn)
        elif not kind.reader:
            yield from plain.batches(self.name, self._chunks(), self._reading.wrapped)
        else:
            module, function = kind.reader.split(".")
            read: Reader = getattr(import_module(f"wazn.text.formats.{module}"), function)
            try:
                parts = heeded(read(self._chunks()), by_entry=kind.has_entries)
                yield from tiled(self.name, parts, kind.escaping)
            except WrongFormat as error:
                raise WrongFormat(
                    f"{self.name} cannot be read as {kind.title}: {error}; --as text reads it as plain text"
                ) from None

    def can_hold(self, passage: Passage, change: Change) -> bool:
        """Whether the file's encoding, or its escapes, can give the replacement."""
        return can_encode(in_file(passage, change, self.codec).replacement, self.codec)

    def without_lost_marks(self, passage: Passage, change: Change) -> Change:
        """The change without the marks that the file cannot hold."""
        kept = (
            one
            for one in change.replacement
            if not unicodedata.combining(one) or self.can_hold(passage, change._replace(replacement=one))
        )
        return change._replace(replacement="".join(kept))

    def rewrite(self, edits: Iterable[Edits], *, accept: bool = False) -> Iterator[bytes]:
        """The new file, given every passage in order. In Word, changes are tracked unless `accept`."""
        if self.format == "docx":
            from wazn.text.word.revising import Revision

            wanted = [one for one in edits if one.changes or one.comments]
            revision = Revision(self._word or self._word_document(), accept)
            for one in wanted:
                revision.add(*one)
            # Its XML is about to change, so any later rewriting must read it anew.
            self._word = None
            yield revision.saved()
            return
        has_begun = False
        for passage, changes, _ in edits:
            text = spliced(passage, changes, self.codec)
            yield (b"" if has_begun else self.bom) + text.encode(self.codec, "surrogatepass")
            has_begun = True
        if not has_begun:
            yield self.bom

    def rewritten(self, edits: Iterable[Edits], *, accept: bool = False) -> bytes:
        """The same at once, given only some of `passages`. Content that was a `str` comes back as UTF-8."""
        by_offset = {one.passage.offset: one for one in edits}
        every = (by_offset.get(passage.offset, Edits(passage, ())) for passage in self.passages)
        return b"".join(self.rewrite(every, accept=accept))

    def _chunks(self) -> Iterator[str]:
        if isinstance(self._content, str):
            yield self._content.removeprefix("\ufeff")
            return
        with ExitStack() as stack:
            encoding, legacy, warn = self._reading.encoding, self._reading.legacy, self._reading.warn
            self._stream = TextStream(self._open(stack), self.name, encoding, legacy, warn=warn)
            yield from self._stream

    def _word_document(self) -> WordDocument:
        from wazn.text.word.reading import WordDocument

        with ExitStack() as stack:
            try:
                self._word = WordDocument(self._open(stack).read(), self.name)
            except OSError as error:
                raise unreadable(self.name, error) from None
        return self._word

    def _open(self, stack: ExitStack) -> BufferedIOBase:
        if self._content is not None:
            return io.BytesIO(self._content.encode() if isinstance(self._content, str) else self._content)
        try:
            return stack.enter_context(self.path.open("rb")) if self.path else standard_input()
        except OSError as error:
            raise unreadable(self.name, error) from None


def standard_input() -> BufferedIOBase:
    if sys.stdin is None:
        raise InputError("standard input is closed")
    return cast(BufferedIOBase, sys.stdin.buffer)
