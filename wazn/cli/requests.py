"""The line protocol of analyse, suggest and generate: one answer for each request, in order."""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from io import BufferedIOBase
from typing import TYPE_CHECKING

from wazn.bulk.tasks import Result, Task, decode, is_refusal
from wazn.cli.options import as_text
from wazn.cli.terminal import END_OF_INPUT, FAILED, complain, progress, tell, write_line
from wazn.grammars.decoding import TextStream
from wazn.results import Refusal
from wazn.text.documents import standard_input
from wazn.text.passages import cut

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


def answer_requests(
    answerer: Answerer,
    task: Task,
    arguments: Sequence[str],
    encoding: str | None,
    kind: type[Result],
    show: Callable[[Result], None] | None,
) -> None:
    """Answer the arguments or, without any, standard input. With no `show`, write JSON."""
    refused = False
    for encoded in _answers(answerer, task, arguments, encoding):
        refused |= is_refusal(encoded)
        if show is None:
            write_line(encoded)
        elif isinstance(result := decode(encoded, kind), Refusal):
            report_refusal(result)
        else:
            show(result)
    if refused:
        sys.exit(FAILED)


def report_refusal(refusal: Refusal) -> None:
    word = refusal.word if len(refusal.word) <= 40 else f"{refusal.word[:30]}…"
    complain(f"{word}: {refusal.error}" if word else refusal.error)


def _answers(
    answerer: Answerer, task: Task, arguments: Sequence[str], encoding: str | None
) -> Iterator[bytes]:
    if arguments:
        yield from answerer.answers(task, [as_text(argument).strip() for argument in arguments])
        return
    stream = standard_input()
    if stream.isatty():
        tell(f"Type one request a line; {END_OF_INPUT} ends.")
    total = _remaining(stream)
    text, start = TextStream(stream, "<stdin>", encoding, lenient=True), 0
    for passages in cut("", text):
        # The first piece of a line that is too long to hold is enough to have it refused.
        requests = [passage.text.strip() for passage in passages if passage.column == 1]
        for index, encoded in enumerate(answerer.answers(task, requests)):
            progress.show("Answering", start + (text.bytes_read - start) * index / len(requests), total)
            yield encoded
        start = text.bytes_read
        if total is None:
            progress.hide()


def _remaining(stream: BufferedIOBase) -> int | None:
    """The bytes left in a redirected file. A pipe cannot say."""
    # On Windows a pipe claims that it can seek, so the kind of file decides.
    with suppress(OSError):
        if stat.S_ISREG((status := os.fstat(stream.fileno())).st_mode):
            return status.st_size - stream.tell()
    return None
