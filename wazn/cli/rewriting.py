"""Where `fix` and `vocalise` put a changed document: standard output, a file, the input's place or a diff."""

from __future__ import annotations

import functools
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from wazn.cli import options
from wazn.cli.terminal import FAILED, printable, progress, warn
from wazn.text.diffs import Diff
from wazn.text.documents import STANDARD_INPUT, Document, Edits
from wazn.text.formats.kinds import format_of
from wazn.text.saving import check_outputs, is_same_file, replacing, save
from wazn.text.splicing import spliced

if TYPE_CHECKING:
    from wazn.cli.corpus import Corpus

_OPTIONS = (
    click.argument("file", type=click.Path(exists=True, dir_okay=False, allow_dash=True)),
    click.option("-o", "--output", type=options.FILE, help="Write the document to this file."),
    click.option("--in-place", is_flag=True, help="Replace FILE, atomically."),
    click.option(
        "--accept", is_flag=True, help="In a Word document, make plain changes and not tracked ones."
    ),
    click.option("--diff", is_flag=True, help="Print the changes as a unified diff, in place of the text."),
    click.option("--json", "as_json", is_flag=True, help="Print each change as JSON, in place of the text."),
)


@dataclass(frozen=True)
class Output:
    file: str
    target: Path | None
    in_place: bool
    accept: bool
    diff: bool
    as_json: bool

    @property
    def to_stdout(self) -> bool:
        return not (self.target or self.diff or self.as_json)

    def document(self, corpus: Corpus) -> Document:
        """Whatever would fail after the work fails now. A file that its project skips ends the run."""
        check_outputs([self.target], [None if self.in_place else self.file], corpus.other_inputs)
        if corpus.documents:
            return corpus.documents[0]
        if self.target and not self.in_place:
            save(self.target, Path(self.file).read_bytes())
        elif self.to_stdout:
            _show(Path(self.file).read_bytes(), "utf-8")
        corpus.tell_what_was_passed_over()
        sys.exit(0)

    def write(self, corpus: Corpus, edits: Iterable[Edits]) -> None:
        """`edits` are those of every passage. If reading fails, no file is written."""
        (document,) = corpus.documents
        with ExitStack() as stack:
            diff = stack.enter_context(Diff(document.name, _print)) if self.diff else None
            edits = _watched(corpus, document, edits, diff)
            if self.target:
                saved = stack.enter_context(replacing(self.target, only_if_changed=self.in_place, warn=warn))
                saved.writelines(document.rewrite(edits, accept=self.accept))
            elif self.to_stdout:
                for data in document.rewrite(edits, accept=self.accept):
                    _show(data, document.codec)
            else:
                for _ in edits:
                    pass


def with_output(command: options.Callback) -> options.Callback:
    """Adds FILE and the options that say where the result goes, and passes them on as `output`."""

    @functools.wraps(command)
    def run(file: str, output: Path | None, in_place: bool, accept: bool, **rest: Any) -> None:
        diff, as_json = rest.pop("diff"), rest.pop("as_json")
        if diff and as_json:
            raise click.UsageError("--diff and --json both write to standard output: give one of them")
        chosen = Output(file, _target(file, output, in_place), in_place, accept, diff, as_json)
        if (format_of(file) == "docx" or rest["read_as"] == "docx") and (
            (chosen.to_stdout and (not output or sys.stdout.isatty()))
            or (chosen.target and format_of(chosen.target.name) not in (None, "docx"))
        ):
            raise click.UsageError("a Word document needs -o NAME.docx, --in-place, --diff or --json")
        command(file=file, output=chosen, **rest)

    return options.with_options(_OPTIONS, run)


def _target(file: str, output: Path | None, in_place: bool) -> Path | None:
    if in_place and (output or file == STANDARD_INPUT):
        raise click.UsageError("--in-place needs a FILE, and no -o")
    if output and file != STANDARD_INPUT and is_same_file(output, file):
        raise click.UsageError(f"-o names the input; to overwrite {printable(file)}, give --in-place")
    return Path(file) if in_place else None if output == Path("-") else output


def _watched(
    corpus: Corpus, document: Document, edits: Iterable[Edits], diff: Diff | None
) -> Iterator[Edits]:
    for one in edits:
        if diff:
            start = "\ufeff" if document.bom and not one.passage.offset else ""
            diff.add(start + one.passage.text, start + spliced(one.passage, one.changes, document.codec))
        yield one
    if corpus.failures:
        sys.exit(FAILED)


def _show(data: bytes, codec: str) -> None:
    if sys.stdout.isatty():
        _print(data.decode(codec, "replace").removeprefix("\ufeff"))
    else:
        sys.stdout.buffer.write(data)
        # Whoever reads a pipe may be waiting for this line.
        if b"\n" in data:
            sys.stdout.buffer.flush()


def _print(text: str) -> None:
    if sys.stdout.isatty():
        text = "\n".join(printable(line.removesuffix("\r")) for line in text.split("\n"))
    progress.make_way()
    sys.stdout.buffer.write(text.encode())
    sys.stdout.buffer.flush()
