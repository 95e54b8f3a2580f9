"""wazn check."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Literal

import click
import msgspec

from wazn.cli import options
from wazn.cli.corpus import Corpus
from wazn.cli.terminal import FAILED, FOUND_ERRORS, counted, tell, write_line
from wazn.results import Misspelling
from wazn.sentences.checking import Check, check_passages, misspelling
from wazn.service.settings import Pairs
from wazn.text.documents import STANDARD_INPUT
from wazn.text.passages import Passage

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


@click.command("check")
@click.argument("file", nargs=-1, type=click.Path(allow_dash=True, readable=False))
@options.count_option
@options.marks_option
@options.json_option
@options.translit_option
@options.where_option
@options.read_as_option
@options.encoding_option
@options.with_answerer
def command(
    answerer: Answerer,
    file: tuple[str, ...],
    n: int,
    marks: Literal["full", "stem"] | None,
    as_json: bool,
    translit: bool,
    where: Pairs,
    read_as: str | None,
    encoding: str | None,
) -> None:
    """Find the misspelt words of text, Markdown and Word files.

    A FILE may be a folder. With none, or -, read standard input. The exit status is 0 if every word
    is right, 1 if some are not, and 2 if a file cannot be read.

    \b
    Examples:
      wazn check essay.docx
      wazn check docs/ --words names.txt -n 0 --json
    """
    if not file and sys.stdin and sys.stdin.isatty():
        tell("Type or paste text; Ctrl-D ends.")
    corpus = Corpus(answerer, file or [STANDARD_INPUT], read_as, encoding)
    report = _write_json if as_json else _shower(answerer, translit)
    count = 0
    for passage, found in corpus.process(
        "Checking", partial(check_passages, answerer, check=Check(n, marks, where))
    ):
        count += len(found)
        for finding in found:
            report(passage, misspelling(passage, finding))
    if not as_json and (count or not corpus.failures):
        files = counted(len(corpus.documents), "file")
        tell(f"{counted(count, 'error') if count else 'No errors'} in {files}.")
    sys.exit(FAILED if corpus.failures else FOUND_ERRORS if count else 0)


def _write_json(passage: Passage, misspelling: Misspelling) -> None:
    write_line(msgspec.json.encode(misspelling))


def _shower(answerer: Answerer, translit: bool) -> Callable[[Passage, Misspelling], None]:
    from wazn.cli.display import Display
    from wazn.cli.findings import show_misspelling

    return partial(show_misspelling, Display(answerer.service, translit=translit))
