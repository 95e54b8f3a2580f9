"""Reports as rows of text for people, and as CSV for spreadsheets."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from wazn.grammars.formalism import Grammar
from wazn.research.comparing import MEASURES, TESTED, Contrast, Figures, Report, Run, first_offer

# A spreadsheet runs a cell that starts with one of these.
_FORMULA = ("=", "+", "-", "@", "\t", "\r")


class Table(NamedTuple):
    """The first `labels` columns hold text, and the rest numbers."""

    title: str
    headings: list[str]
    rows: list[list[str]]
    labels: int = 1


def number(measure: str, value: float, sign: str = "") -> str:
    return f"{value:{sign}.{3 if measure == 'mrr' else 1}f}"


def _with_interval(measure: str, value: float, bounds: tuple[float, float], sign: str = "") -> str:
    return "{} [{}, {}]".format(*(number(measure, one, sign) for one in (value, *bounds)))


def _measures(report: Report) -> list[str]:
    """With five suggestions, what is found is what is in the top five."""
    return [name for name in MEASURES if name != "found" or report.made_with.n > 5]


def summary(reports: Sequence[Report]) -> Table:
    measures = _measures(reports[0])
    rows = [
        [
            report.profile,
            *(
                _with_interval(name, getattr(report, name), report.intervals[name])
                if name != "flagged"
                else number(name, report.flagged)
                for name in measures
            ),
            f"{report.seconds:.1f}",
        ]
        for report in reports
    ]
    title = f"{reports[0].pairs:,} pairs: percentages and mean reciprocal rank, with 95% intervals"
    return Table(title, ["Profile", *(MEASURES[name] for name in measures), "Seconds"], rows)


def contrasts(reports: Sequence[Report]) -> Table:
    rows = [
        [
            report.profile if name == TESTED[0] else "",
            MEASURES[name],
            _with_interval(name, found.difference, found.interval, "+"),
            f"{found.p:.4f}",
        ]
        for report in reports
        if report.against
        for name, found in report.against.differences.items()
    ]
    title = f"Against {reports[0].profile}, by a paired randomisation test"
    return Table(title, ["Profile", "Measure", "Difference", "p"], rows, labels=2)


def changes(reports: Sequence[Report]) -> Table:
    """One row for each of many variations of the first profile."""
    rows = []
    for report in reports:
        gain = report.against.differences["top1"] if report.against else None
        tested = (
            [_with_interval("top1", gain.difference, gain.interval, "+"), f"{gain.p:.4f}"] if gain else []
        )
        figures = [number(name, getattr(report, name)) for name in ("flagged", *TESTED)]
        rows.append([report.profile, *figures, f"{report.seconds:.1f}", *(tested or ["", ""])])
    headings = ["Profile", *(MEASURES[name] for name in ("flagged", *TESTED)), "Seconds", "Top-1 change", "p"]
    return Table(f"{reports[0].pairs:,} pairs, each variation against {reports[0].profile}", headings, rows)


def by_kind(reports: Sequence[Report]) -> Table:
    measures = _measures(reports[0])
    rows = [
        [
            kind if report is reports[0] else "",
            report.profile,
            str(figures.pairs),
            *(number(name, getattr(figures, name)) for name in measures),
            f"{figures.seconds:.1f}",
        ]
        for kind in reports[0].kinds
        for report in reports
        for figures in [report.kinds[kind]]
    ]
    headings = ["Kind", "Profile", "Pairs", *(MEASURES[name] for name in measures), "Seconds"]
    return Table("By kind of error", headings, rows, labels=2)


def disagreements(name: str, against: Contrast, most: int | None = None) -> Table:
    rows = [
        [word.wrong, " | ".join(word.right), word.base_first or "", word.first or ""]
        + [str(rank or "–") for rank in (word.base_rank, word.rank)]
        for word in against.words[:most]
    ]
    some = f"{len(rows)} of " if len(rows) < len(against.words) else ""
    firsts, ranks = ([f"{what} in {one}" for one in (against.profile, name)] for what in ("First", "Rank"))
    title = f"Words that {against.profile} and {name} rank differently ({some}{len(against.words)})"
    return Table(title, ["Wrong", "Right", *firsts, *ranks], rows, labels=4)


def sources(reports: Sequence[Report]) -> Table:
    made = reports[0].made_with
    rows = [
        ["wazn", made.version],
        [f"Grammar {made.grammar}", made.grammar_hash],
        ["Lexicon", made.lexicon_hash],
        ["Pairs", made.pairs_hash],
        *([f"Profile {report.profile}", report.profile_hash] for report in reports),
        ["Options", " ".join([f"-n {made.n} --seed {made.seed}", *(f"--where {one}" for one in made.where)])],
    ]
    return Table("Made with", ["Input", "Version or hash"], rows, labels=2)


def figures_csv(reports: Sequence[Report]) -> bytes:
    """A row for each profile, with no kind, and then one for each of its kinds."""

    def row(report: Report, kind: str, figures: Figures) -> dict[str, object]:
        cells: dict[str, object] = {"profile": report.profile, "kind": kind, "pairs": figures.pairs}
        for name in MEASURES:
            low, high = figures.intervals[name]
            cells |= {name: getattr(figures, name), f"{name}_low": low, f"{name}_high": high}
        against = report.against if figures is report else None
        cells |= {"seconds": figures.seconds, "against": against.profile if against else None}
        for name in TESTED:
            found = against.differences[name] if against else None
            values = (found.difference, *found.interval, found.p) if found else (None,) * 4
            columns = ("difference", "difference_low", "difference_high", "p")
            cells |= {f"{name}_{column}": value for column, value in zip(columns, values, strict=True)}
        made = report.made_with
        hashes = {name: getattr(made, name) for name in ("grammar_hash", "lexicon_hash", "pairs_hash")}

        return cells | {"version": made.version} | hashes | {"profile_hash": report.profile_hash}

    rows = [row(report, "", report) for report in reports]
    rows += [row(report, *kind) for report in reports for kind in report.kinds.items()]
    return csv_of([rows[0], *(one.values() for one in rows)])


def per_pair_csv(runs: Sequence[Run], kinds: Sequence[str], grammar: Grammar) -> bytes:
    """`cost` and `rules` are those of the right answer."""
    rows: list[Iterable[object]] = [
        (
            "profile",
            "file",
            "line",
            "wrong",
            "right",
            "kind",
            "flagged",
            "complete",
            "rank",
            "cost",
            "rules",
            "first",
        )
    ]
    for run in runs:
        for outcome, kind in zip(run.outcomes, kinds, strict=True):
            pair, trial, rank = outcome.pair, outcome.trial, outcome.rank
            offer = trial.offers[rank - 1] if rank else None
            rows.append(
                (
                    *(run.name, pair.file, pair.line, pair.wrong, "|".join(pair.rights), kind),
                    *(int(trial.flagged), int(trial.complete), rank),
                    *((offer.cost, " ".join(use[0] for use in offer.uses)) if offer else (None, None)),
                    first_offer(outcome, grammar),
                )
            )
    return csv_of(rows)


def csv_of(rows: Iterable[Iterable[object]]) -> bytes:
    """With a byte order mark, without which Excel does not read UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig", "replace")
