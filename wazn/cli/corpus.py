"""Reading the documents named on the command line, with a progress bar and a count of failures."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar

from wazn.cli.terminal import complain, progress
from wazn.grammars.faults import InputError
from wazn.text.documents import Document, documents_under, windows
from wazn.text.passages import Passage

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer

Outcome = TypeVar("Outcome")


class Corpus:
    def __init__(
        self, answerer: Answerer, names: Sequence[str], read_as: str | None, encoding: str | None
    ) -> None:
        characters = answerer.characters()
        self.tokeniser = answerer.tokeniser
        self.failures = 0
        self.documents = [
            Document(name, read_as, encoding, characters.encodings)
            for name in documents_under(names, self._report)
        ]
        self._window = answerer.window

    def process(self, label: str, work: Callable[[list[Passage]], Iterator[Outcome]]) -> Iterator[Outcome]:
        """`work` yields one outcome for each passage that it is given."""
        sizes = [document.size() for document in self.documents]
        total = None if None in sizes else sum(filter(None, sizes))
        start = 0
        for passages, end in windows(self.documents, self._window, self._report):
            for index, outcome in enumerate(work(passages)):
                progress.show(label, start + (end - start) * index / len(passages), total)
                yield outcome
            start = end
            if total is None:
                progress.hide()

    def _report(self, error: InputError) -> None:
        self.failures += 1
        complain(error)
