"""wazn fix."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Literal

import click
import msgspec

from wazn.cli.documents import with_documents, with_judging
from wazn.cli.rewriting import Output, with_output
from wazn.cli.terminal import counted, tell, write_line
from wazn.results import Misspelling
from wazn.sentences.checking import Check, Finding, check_passages, misspelling
from wazn.text.documents import STANDARD_INPUT, Document, Edits
from wazn.text.passages import Passage
from wazn.text.splicing import Change

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.cli.corpus import Corpus

# Gives the replacement for an error, or None to leave it.
Choose = Callable[[Passage, Finding], str | None]


@click.command("fix")
@with_output
@click.option("-i", "--interactive", is_flag=True, help="Ask about each error.")
@with_judging
@with_documents
def command(
    answerer: Answerer,
    corpus: Corpus,
    output: Output,
    interactive: bool,
    marks: Literal["full", "stem"] | None,
    context: bool,
    style: bool,
    lang: str,
) -> None:
    """Make the safe corrections in a document.

    A correction is safe if it is well ahead of the runner-up. Other errors are listed and left.
    Every other byte stays as it is. A Word document gets tracked changes, and a comment on each
    error that is left. A FILE of - is standard input.

    \b
    Examples:
      wazn fix essay.txt --diff
      wazn fix essay.docx -o fixed.docx
      wazn fix ar.po -i --in-place
    """
    if interactive and (output.file == STANDARD_INPUT or (output.to_stdout and sys.stdout.isatty())):
        raise click.UsageError("-i needs a FILE to read, and -o or --in-place to keep your answers")
    document = output.document(corpus)
    choose = _chooser(document, interactive)
    check = Check(marks=marks, context=context, style=style, lang=lang, fixing=True)
    tally: Counter[str] = Counter()

    def edits() -> Iterator[Edits]:
        for passage, findings in corpus.process("Fixing", partial(check_passages, answerer, check=check)):
            changes, comments = [], []
            for finding in findings:
                error, choice = misspelling(passage, finding), choose(passage, finding)
                if choice is None:
                    comments.append(Change(finding.start, finding.end, _comment(error, finding)))
                else:
                    changes.append(Change(finding.start, finding.end, choice))
                if output.as_json:
                    write_line(msgspec.json.encode(msgspec.to_builtins(error) | {"replacement": choice}))
                elif choice is None and not interactive:
                    _report(error, finding)
            tally.update(made=len(changes), left=len(comments))
            yield Edits(passage, changes, comments)

    output.write(corpus, edits())
    tell(f"{counted(tally['made'], 'correction')} made, {counted(tally['left'], 'error')} left.")


def _chooser(document: Document, interactive: bool) -> Choose:
    def safe(passage: Passage, found: Finding) -> str | None:
        is_held = found.safe is None or document.can_hold(passage, Change(found.start, found.end, found.safe))
        return found.safe if is_held else None

    if not interactive:
        return safe
    from wazn.cli.asking import Asker

    return Asker(document).choose


def _why_left(finding: Finding) -> list[str]:
    return [
        *filter(None, [finding.refusal, finding.withheld]),
        *["the file's encoding cannot hold it"] * (finding.safe is not None),
        *["the search was incomplete"] * (not finding.complete),
    ]


def _report(error: Misspelling, finding: Finding) -> None:
    offers = " | ".join(suggestion.word or "nothing" for suggestion in error.suggestions)
    notes = [f"perhaps {offers}"] if offers else [] if error.refusal else ["no suggestion"]
    heading = f" (under {error.heading})" if error.heading else ""
    why = "; ".join([*notes, *_why_left(finding)])
    tell(f"{error.file}:{error.line}:{error.column}{heading}: left {error.word[:80]} ({why})")


def _comment(error: Misspelling, finding: Finding) -> str:
    """Each suggestion with its reason."""
    lines = [
        f"{'; '.join(dict.fromkeys(edit.message or edit.rule for edit in one.errors))} ({one.word or '∅'})"
        for one in error.suggestions
    ]
    notes = _why_left(finding) if lines or error.refusal else ["not a known word", *_why_left(finding)]
    return " | ".join([*lines, *notes])
