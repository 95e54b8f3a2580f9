"""Files, folders and standard input, read as passages in windows of a bounded size."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from io import BufferedIOBase
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

from wazn.grammars.decoding import TextStream, unreadable
from wazn.grammars.faults import InputError
from wazn.text.passages import Passage, cut

if TYPE_CHECKING:
    from wazn.text.docx import WordDocument

STANDARD_INPUT = "-"
_FORMATS = {".txt": "text", ".text": "text", ".md": "markdown", ".markdown": "markdown", ".docx": "docx"}


class Document:
    def __init__(
        self, name: str, read_as: str | None = None, encoding: str | None = None, legacy: Sequence[str] = ()
    ) -> None:
        self.path = None if name == STANDARD_INPUT else Path(name)
        # A file's name need not be valid text, but JSON must be.
        self.name = os.fsencode(name).decode("utf-8", "replace") if self.path else "<stdin>"
        by_suffix = _FORMATS.get(Path(name).suffix.lower(), "text")
        self.format = by_suffix if by_suffix == "docx" else read_as or by_suffix
        # Set once reading has begun.
        self.source: TextStream | WordDocument | None = None
        self._encoding = encoding
        self._legacy = legacy

    def size(self) -> int | None:
        return self.path.stat().st_size if self.path and os.path.isfile(self.path) else None  # noqa: PTH113

    def batches(self) -> Iterator[list[Passage]]:
        with ExitStack() as stack:
            self.source = self._open(stack)
            batches = cut(self.name, self.source)
            if self.format == "markdown":
                from wazn.text.markdown import without_markup

                batches = without_markup(batches)
            yield from batches

    def _open(self, stack: ExitStack) -> "TextStream | WordDocument":
        if self.path and self.format == "docx":
            from wazn.text.docx import WordDocument

            return WordDocument(self.path)
        try:
            stream = stack.enter_context(self.path.open("rb")) if self.path else standard_input()
        except OSError as error:
            raise unreadable(self.name, error) from None
        return TextStream(stream, self.name, self._encoding, self._legacy)


class Window(NamedTuple):
    passages: list[Passage]
    # Bytes of all the documents read by its end.
    end: int


def standard_input() -> BufferedIOBase:
    if sys.stdin is None:
        raise InputError("standard input is closed")
    return cast(BufferedIOBase, sys.stdin.buffer)


def windows(
    documents: Iterable[Document], size: int, report: Callable[[InputError], None]
) -> Iterator[Window]:
    """Small files share a window. A file that cannot be read is reported, and the rest go on."""
    passages: list[Passage] = []
    length = before = 0
    for document in documents:
        is_pipe = document.size() is None
        try:
            for batch in document.batches():
                passages += batch
                length += sum(len(passage.text) for passage in batch)
                # Whoever writes to a pipe may be waiting for these results.
                if length >= size or is_pipe:
                    yield Window(passages, before + (document.source.bytes_read if document.source else 0))
                    passages, length = [], 0
        except InputError as error:
            report(error)
        before += document.size() or 0
    if passages:
        yield Window(passages, before)


def documents_under(names: Iterable[str], report: Callable[[InputError], None]) -> Iterator[str]:
    """Each name, or for a folder its documents in order. Hidden ones and Word's lock files are left out."""
    for name in names:
        if name == STANDARD_INPUT or not os.path.isdir(name):  # noqa: PTH112
            yield name
            continue
        found: list[str] = []
        for folder, folders, files in os.walk(
            name, onerror=lambda error: report(unreadable(error.filename, error))
        ):
            folders[:] = sorted(child for child in folders if not child.startswith("."))
            found += (str(Path(folder, file)) for file in sorted(files) if _is_document(file))
        if not found:
            report(InputError(f"the folder {name} has no files ending in {', '.join(_FORMATS)}"))
        yield from found


def _is_document(file: str) -> bool:
    return not file.startswith((".", "~$")) and Path(file).suffix.lower() in _FORMATS
