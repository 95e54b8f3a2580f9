"""Reading the documents named on the command line, with a progress bar and a count of failures."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING, TypeVar

from wazn.cli.terminal import complain, counted, progress, tell, warn
from wazn.grammars.faults import InputError
from wazn.text.documents import Reading
from wazn.text.folders import Collection
from wazn.text.passages import Passage

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.text.project import Project

Outcome = TypeVar("Outcome")


class Corpus:
    def __init__(
        self,
        answerer: Answerer,
        names: Sequence[str],
        read_as: str | None,
        encoding: str | None,
        wrapped: bool = False,
        project: Project | None = None,
    ) -> None:
        reading = Reading(read_as, encoding, answerer.characters().encodings, wrapped, warn)
        self.tokeniser = answerer.tokeniser
        self.failures = 0
        self._collection = Collection(names, reading, self._report, project)
        self.documents = self._collection.documents
        # Besides the documents, what no output may replace.
        self.other_inputs = chain([project.file] if project else [], answerer.service.settings.files())
        self._window = answerer.window

    def process(self, label: str, work: Callable[[list[Passage]], Iterator[Outcome]]) -> Iterator[Outcome]:
        """`work` yields one outcome for each passage that it is given."""
        sizes = [document.size() for document in self.documents]
        total = None if None in sizes else sum(filter(None, sizes))
        start = 0
        for passages, end in self._collection.windows(self._window):
            for index, outcome in enumerate(work(passages)):
                progress.show(label, start + (end - start) * index / len(passages), total)
                yield outcome
            start = end
            if total is None:
                progress.hide()

    def tell_what_was_passed_over(self) -> None:
        if passed_over := self._collection.passed_over:
            kinds = ", ".join(f"{count:,} {kind}" for kind, count in passed_over.most_common())
            tell(f"Passed over {counted(passed_over.total(), 'file')}: {kinds}.")

    def _report(self, error: InputError) -> None:
        self.failures += 1
        complain(error)
