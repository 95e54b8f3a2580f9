"""wazn fix."""

from __future__ import annotations

import sys
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, Literal

import click
import msgspec

from wazn.cli import options
from wazn.cli.corpus import Corpus
from wazn.cli.terminal import FAILED, counted, printable, progress, tell, write_line
from wazn.grammars.decoding import TextStream
from wazn.grammars.faults import InputError
from wazn.results import Misspelling
from wazn.sentences.checking import Check, check_passages, misspelling
from wazn.text.diffs import Diff
from wazn.text.documents import STANDARD_INPUT, Document
from wazn.text.fixing import can_encode, corrected
from wazn.text.passages import Passage
from wazn.text.saving import replacing

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer

# Given an error and its safe correction, gives the replacement, or None to leave it.
Choose = Callable[[Passage, Misspelling, str | None], str | None]


@click.command("fix")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, allow_dash=True))
@click.option("-o", "--output", type=options.FILE, help="Write the text to this file.")
@click.option("--in-place", is_flag=True, help="Replace FILE, atomically.")
@click.option("--diff", is_flag=True, help="Print the changes as a unified diff, in place of the text.")
@click.option("-i", "--interactive", is_flag=True, help="Ask about each misspelt word.")
@click.option(
    "--json", "as_json", is_flag=True, help="Print each error and its replacement, in place of the text."
)
@options.marks_option
@options.read_as_option
@options.encoding_option
@options.with_answerer
def command(
    answerer: Answerer,
    file: str,
    output: Path | None,
    in_place: bool,
    diff: bool,
    interactive: bool,
    as_json: bool,
    marks: Literal["full", "stem"] | None,
    read_as: str | None,
    encoding: str | None,
) -> None:
    """Make the safe corrections in a text or Markdown file.

    A correction is safe if it is well ahead of the runner-up. Other errors are listed and left.
    Every other byte stays as it is. A FILE of - is standard input.

    \b
    Examples:
      wazn fix essay.txt --diff
      wazn fix essay.txt -o fixed.txt
      wazn fix essay.txt -i --in-place
    """
    target = _target(file, output, in_place)
    if diff and as_json:
        raise click.UsageError("--diff and --json both write to standard output: give one of them")
    to_stdout = not (target or diff or as_json)
    if interactive and (file == STANDARD_INPUT or (to_stdout and sys.stdout.isatty())):
        raise click.UsageError("-i needs a FILE to read, and -o or --in-place to keep your answers")
    corpus = Corpus(answerer, [file], read_as, encoding)
    (document,) = corpus.documents
    if document.format == "docx":
        raise InputError(
            f"{document.name} is a Word document, which fix cannot rewrite; check lists its errors"
        )
    choose = _chooser(document, interactive)
    made = left = 0
    with ExitStack() as stack:
        saved = stack.enter_context(replacing(target, only_if_changed=in_place)) if target else None
        changes = stack.enter_context(Diff(document.name, _print)) if diff else None
        work = partial(check_passages, answerer, check=Check(marks=marks, fixing=True))
        for passage, found in corpus.process("Fixing", work):
            placed = [(misspelling(passage, finding), finding.safe) for finding in found]
            choices = [(error, choose(passage, error, safe)) for error, safe in placed]
            for error, choice in choices:
                _report(error, choice, as_json, quiet=interactive)
                made, left = made + bool(choice), left + (not choice)
            text = corrected(passage, choices)
            if changes:
                changes.add(passage, text, bom=bool(_source(document).bom))
            if saved or to_stdout:
                _write(saved, _source(document), text, first=not passage.offset)
        if corpus.failures:
            sys.exit(FAILED)
        if (saved or to_stdout) and _source(document).bytes_read == len(_source(document).bom):
            _write(saved, _source(document), "", first=True)
    tell(f"{counted(made, 'correction')} made, {counted(left, 'error')} left.")


def _target(file: str, output: Path | None, in_place: bool) -> Path | None:
    if in_place and (output or file == STANDARD_INPUT):
        raise click.UsageError("--in-place needs a FILE, and no -o")
    if output and file != STANDARD_INPUT and output.exists() and output.samefile(file):
        raise click.UsageError(f"-o names the input; to overwrite {printable(file)}, give --in-place")
    return Path(file) if in_place else None if output == Path("-") else output


def _source(document: Document) -> TextStream:
    assert isinstance(document.source, TextStream)
    return document.source


def _chooser(document: Document, interactive: bool) -> Choose:
    def writable(word: str) -> bool:
        return can_encode(word, _source(document).codec)

    def safe(passage: Passage, found: Misspelling, word: str | None) -> str | None:
        return word if word and writable(word) else None

    if not interactive:
        return safe
    from wazn.cli.asking import Asker

    return Asker(writable).choose


def _report(found: Misspelling, choice: str | None, as_json: bool, quiet: bool) -> None:
    if as_json:
        write_line(msgspec.json.encode(msgspec.to_builtins(found) | {"replacement": choice}))
    elif not choice and not quiet:
        offers = " | ".join(suggestion.word for suggestion in found.suggestions)
        why = found.refusal or (f"perhaps {offers}" if offers else "no suggestion")
        why += "" if found.complete else "; the search was incomplete"
        tell(f"{found.file}:{found.line}:{found.column}: left {found.word[:80]} ({why})")


def _write(saved: BinaryIO | None, source: TextStream, text: str, first: bool) -> None:
    if saved is None and sys.stdout.isatty():
        _print(text)
    else:
        (saved or sys.stdout.buffer).write((source.bom if first else b"") + text.encode(source.codec))


def _print(text: str) -> None:
    if sys.stdout.isatty():
        text = "\n".join(printable(line.removesuffix("\r")) for line in text.split("\n"))
    progress.make_way()
    sys.stdout.buffer.write(text.encode())
    sys.stdout.buffer.flush()
