"""wazn vocalise."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Literal

import click
import msgspec

from wazn.cli.documents import with_documents
from wazn.cli.rewriting import Output, with_output
from wazn.cli.terminal import counted, warn, write_line
from wazn.sentences.vocalising import vocalise_passages
from wazn.text.documents import Edits
from wazn.text.passages import Passage
from wazn.text.splicing import Change

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.cli.corpus import Corpus


@click.command("vocalise")
@with_output
@click.option(
    "--marks",
    type=click.Choice(["full", "stem"]),
    default="full",
    show_default=True,
    help="Write every mark, or leave the endings out.",
)
@with_documents
def command(answerer: Answerer, corpus: Corpus, output: Output, marks: Literal["full", "stem"]) -> None:
    """Put the marks on a document.

    Nothing but marks changes. Those that the writer gave are kept, and decide. A word with no
    reading is left as typed. A Word document gets tracked changes. A FILE of - is standard input.

    \b
    Examples:
      wazn vocalise story.txt
      wazn vocalise lesson.docx --marks stem --accept -o marked.docx
    """
    document = output.document(corpus)
    incomplete: list[int] = []
    tally: Counter[str] = Counter()

    def edits() -> Iterator[Edits]:
        work = partial(vocalise_passages, answerer, marks=marks)
        for passage, wanted, complete in corpus.process("Vocalising", work):
            changes = [document.without_lost_marks(passage, change) for change in wanted]
            tally.update(lacking=sum(held != change for held, change in zip(changes, wanted, strict=True)))
            incomplete.extend([] if complete else [passage.line])
            for change in changes if output.as_json else ():
                _write_json(passage, change, complete)
            yield Edits(passage, changes)

    output.write(corpus, edits())
    if incomplete:
        warn(
            f"the search was incomplete in {counted(len(incomplete), 'passage')}, first at "
            f"{document.name}:{incomplete[0]}; the marks there are the best that were found"
        )
    if tally["lacking"]:
        warn(f"{document.codec} cannot hold a mark of {counted(tally['lacking'], 'word')}, which is left out")


def _write_json(passage: Passage, change: Change, complete: bool) -> None:
    line, column, _ = passage.place(change.start)
    place = {"file": passage.file, "line": line, "column": column}
    word = {"word": passage.prose[change.start : change.end], "replacement": change.replacement}
    end = {"end_column": passage.end_column(change.start, change.end), "complete": complete}
    write_line(msgspec.json.encode(place | word | end))
