"""wazn check."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Literal

import click
import msgspec

from wazn.cli import options
from wazn.cli.documents import with_documents, with_judging
from wazn.cli.terminal import END_OF_INPUT, FAILED, FOUND_ERRORS, counted, printable, tell, write_line
from wazn.sentences.checking import Check, Finding, check_passages, misspelling
from wazn.service.settings import Pairs
from wazn.text.passages import Passage

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.cli.corpus import Corpus

Report = Callable[[Passage, Sequence[Finding]], None]


@click.command("check")
@click.argument("file", nargs=-1, type=click.Path(allow_dash=True, readable=False))
@options.count_option
@with_judging
@options.json_option
@click.option("--format", "layout", type=click.Choice(["m2"]), help="Write the M2 format of shared tasks.")
@options.translit_option
@options.where_option
@with_documents
def command(
    answerer: Answerer,
    corpus: Corpus,
    n: int,
    marks: Literal["full", "stem"] | None,
    context: bool,
    style: bool,
    lang: str,
    as_json: bool,
    layout: str | None,
    translit: bool,
    where: Pairs,
) -> None:
    """Find the errors of documents: text, Markdown, Word, HTML, subtitles and programs' translations.

    A FILE may be a folder. With none, or -, read standard input. The exit status is 0 if there is no
    error, 1 if there are some, and 2 if a file cannot be read.

    \b
    Examples:
      wazn check essay.docx
      wazn check docs/ --words names.txt -n 0 --json
    """
    if as_json and layout:
        raise click.UsageError("choose one output: --json or --format")
    if any(document.path is None for document in corpus.documents) and sys.stdin and sys.stdin.isatty():
        tell(f"Type or paste text; {END_OF_INPUT} ends.")
    report = _write_json if as_json else _m2_writer(answerer) if layout else _shower(answerer, translit)
    check = Check(n, marks, where, context=context, style=style, lang=lang)
    count = 0
    for passage, found in corpus.process("Checking", partial(check_passages, answerer, check=check)):
        count += len(found)
        report(passage, found)
    if not (as_json or layout) and (count or not corpus.failures):
        files = counted(len(corpus.documents), "file")
        tell(f"{counted(count, 'error') if count else 'No errors'} in {files}.")
    corpus.tell_what_was_passed_over()
    sys.exit(FAILED if corpus.failures else FOUND_ERRORS if count else 0)


def _write_json(passage: Passage, findings: Sequence[Finding]) -> None:
    for finding in findings:
        write_line(msgspec.json.encode(misspelling(passage, finding)))


def _m2_writer(answerer: Answerer) -> Report:
    from wazn.sentences.m2 import m2_lines

    def write(passage: Passage, findings: Sequence[Finding]) -> None:
        for line in m2_lines(answerer, passage, findings):
            write_line((printable(line) if sys.stdout.isatty() else line).encode())

    return write


def _shower(answerer: Answerer, translit: bool) -> Report:
    from wazn.cli.display import Display
    from wazn.cli.findings import show_findings

    return partial(show_findings, Display(answerer.service, translit=translit))
