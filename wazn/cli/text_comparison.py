"""`wazn costs compare`, given whole texts."""

from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

import msgspec

from wazn.bulk.answerer import Answerer
from wazn.cli import options
from wazn.cli.reporting import Outputs, show_tables
from wazn.cli.terminal import progress, write_line
from wazn.grammars.faults import InputError
from wazn.research import page
from wazn.research.comparing_texts import ALL, JudgedEdit, TextReport, judged_edits, report_of, tables_of
from wazn.research.tabulating import csv_of
from wazn.research.text_pairs import TextPair, read_text_pairs
from wazn.sentences.checking import Check
from wazn.service.settings import Pairs
from wazn.text.saving import save


def texts_in(answerer: Answerer, files: Sequence[Path], encoding: str | None) -> list[TextPair]:
    """Empty if the files hold pairs of words."""
    found = [
        read_text_pairs(file, answerer.tokeniser, encoding, answerer.characters().encodings) for file in files
    ]
    if any(found) and not all(found):
        raise InputError(
            f"{files[found.index(None)]} holds pairs of words, and another whole texts: compare them apart"
        )
    return [pair for some in found for pair in some or ()]


def compare_on_texts(
    open_answerer: Callable[[str | None], closing[Answerer]],
    pairs: Sequence[TextPair],
    names: Sequence[str],
    where: Pairs,
    outputs: Outputs,
) -> None:
    edits: dict[str, list[JudgedEdit]] = {}
    for name in names:
        with open_answerer(name) as answerer:
            label, check = options.as_text(name), Check(0, where=where, fixing=True)
            edits[label] = list(judged_edits(answerer, pairs, check, partial(progress.show, label)))
    reports = [report_of(name, len(pairs), some) for name, some in edits.items()]
    _save(reports, edits, outputs)
    if not outputs.as_json:
        show_tables(tables_of(reports))
    for report in reports if outputs.as_json else ():
        write_line(msgspec.json.encode(report))


def _save(reports: Sequence[TextReport], edits: dict[str, list[JudgedEdit]], outputs: Outputs) -> None:
    if outputs.csv:
        figures = [
            [report.profile, kind, *vars(one).values()]
            for report in reports
            for kind, one in {ALL: report.overall, **report.kinds}.items()
        ]
        save(outputs.csv, csv_of([["profile", "kind", *vars(reports[0].overall)], *figures]))
    if outputs.per_pair:
        rows = [
            [name, one.pair.file, one.pair.line, *one[1:]] for name, some in edits.items() for one in some
        ]
        save(outputs.per_pair, csv_of([["profile", "file", "line", *JudgedEdit._fields[1:]], *rows]))
    if outputs.plot or outputs.html:
        from wazn.research.plots import kinds_in_texts

        if outputs.plot:
            save(outputs.plot, kinds_in_texts(reports, outputs.plot.suffix[1:].lower()))
        if outputs.html:
            first, *rest = tables_of(reports)
            save(
                outputs.html,
                page.page("Cost profiles on whole texts", [first], kinds_in_texts(reports, "svg"), rest),
            )
