"""The documents that names on a command line stand for, read in windows of a bounded size."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from wazn.grammars.decoding import unreadable
from wazn.grammars.faults import InputError
from wazn.text.documents import STANDARD_INPUT, Document, Reading
from wazn.text.formats.kinds import ALWAYS_PROSE, BY_SUFFIX, FORMATS, format_of
from wazn.text.passages import Passage
from wazn.text.project import Project

# A window ends between paragraphs, if one ends among this many of its last passages.
_LONGEST_PARAGRAPH = 50


class Window(NamedTuple):
    passages: list[Passage]
    # Bytes of all the documents read by its end.
    end: int


class Collection:
    """A file that cannot be read is reported, and the rest go on."""

    def __init__(
        self,
        names: Iterable[str],
        reading: Reading,
        report: Callable[[InputError], None],
        project: Project | None = None,
    ) -> None:
        self.documents: list[Document] = []
        # How many files of each kind were not read.
        self.passed_over: Counter[str] = Counter()
        self._report = report
        self._project = project
        # Those that were only found in a folder, and that may hold something other than prose.
        self._doubtful: set[Document] = set()
        for name in names:
            is_folder = name != STANDARD_INPUT and os.path.isdir(name)  # noqa: PTH112
            for file in self._under(name) if is_folder else [name]:
                if file == STANDARD_INPUT or not self._skips(file):
                    self.documents.append(document := Document(file, reading))
                    if is_folder and format_of(file) not in ALWAYS_PROSE:
                        self._doubtful.add(document)

    def windows(self, size: int) -> Iterator[Window]:
        """Small files share a window."""
        passages: list[Passage] = []
        length = before = 0
        for document in list(self.documents):
            is_pipe = document.size() is None
            try:
                for batch in document.batches():
                    passages += batch
                    length += sum(len(passage.text) for passage in batch)
                    # Whoever writes to a pipe may be waiting for these results.
                    if length >= size or is_pipe:
                        end = len(passages) if is_pipe else _last_paragraph(passages)
                        yield Window(passages[:end], before + document.bytes_read)
                        passages, length = passages[end:], 0
            except InputError as error:
                self._fail(document, error)
            before += document.size() or 0
        if passages:
            yield Window(passages, before)

    def _fail(self, document: Document, error: InputError) -> None:
        if document in self._doubtful and os.access(document.path or "", os.R_OK):
            self.documents.remove(document)
            self.passed_over[f"{_kind(document.name)} not read as {FORMATS[document.format].title}"] += 1
        else:
            self._report(error)

    def _skips(self, file: str) -> bool:
        if not (self._project and self._project.skips(file)):
            return False
        self.passed_over[f"that {self._project.file.name} skips"] += 1
        return True

    def _under(self, name: str) -> list[str]:
        """In order. Hidden folders are not entered."""
        found: list[str] = []
        for folder, folders, files in os.walk(
            name, onerror=lambda error: self._report(unreadable(error.filename, error))
        ):
            folders[:] = sorted(child for child in folders if not child.startswith("."))
            for file in sorted(files):
                # Word's lock files start with ~$.
                if file.startswith((".", "~$")):
                    self.passed_over["hidden"] += 1
                elif format_of(file):
                    found.append(str(Path(folder, file)))
                else:
                    self.passed_over[_kind(file)] += 1
        if not found:
            self._report(InputError(f"the folder {name} has no files ending in {', '.join(BY_SUFFIX)}"))
        return found


def _kind(name: str) -> str:
    return Path(name).suffix.lower() or "with no suffix"


def _last_paragraph(passages: list[Passage]) -> int:
    """A quotation may run over several lines, and is known for one only if they are seen together."""
    ends = range(len(passages), max(len(passages) - _LONGEST_PARAGRAPH, 0), -1)
    return next((end for end in ends if not passages[end - 1].prose.strip()), len(passages))
