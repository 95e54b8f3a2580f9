"""Where the reports of `wazn costs` go: the terminal, JSON Lines, and the files that options name."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
import msgspec

from wazn.cli import options
from wazn.cli.terminal import counted, warn, write_line
from wazn.grammars.faults import InputError
from wazn.text.saving import check_outputs, save

if TYPE_CHECKING:
    from wazn.grammars.formalism import Grammar
    from wazn.research.comparing import Report, Run
    from wazn.research.tabulating import Table

_PLOT_TYPES = ("png", "svg", "pdf")


@dataclass(frozen=True)
class Outputs:
    as_json: bool
    csv: Path | None
    per_pair: Path | None
    html: Path | None
    plot: Path | None

    def check(self, *inputs: Iterable[Path | str | None]) -> None:
        """Whatever would fail after the solving fails now."""
        check_outputs([self.csv, self.per_pair, self.html, self.plot], *inputs)
        if self.plot and self.plot.suffix[1:].lower() not in _PLOT_TYPES:
            raise InputError(
                f"the name of a plot ends in .{', .'.join(_PLOT_TYPES)}, and {self.plot} does not"
            )
        if self.plot or self.html:
            import_module("wazn.research.plots")

    def write(
        self,
        title: str,
        reports: Sequence[Report],
        per_pair: tuple[Sequence[Run], Sequence[str], Grammar],
        tables: tuple[Sequence[Table], Sequence[Table]],
        draw: Callable[[str], bytes],
    ) -> None:
        """`tables` are those before and after the plot on the page, which `draw` makes in a file type."""
        from wazn.research import page, tabulating

        if self.csv:
            save(self.csv, tabulating.figures_csv(reports))
        if self.per_pair:
            save(self.per_pair, tabulating.per_pair_csv(*per_pair))
        if self.plot:
            save(self.plot, draw(self.plot.suffix[1:].lower()))
        if self.html:
            save(self.html, page.page(title, tables[0], draw("svg"), tables[1]))
        for report in reports:
            warn_of_incomplete(report.incomplete, report.profile)
            if self.as_json:
                write_line(msgspec.json.encode({"profile": report.profile} | vars(report)))


_OPTIONS = (
    options.json_option,
    click.option("--csv", type=options.FILE, help="Write the figures, overall and by kind of error."),
    click.option("--per-pair", type=options.FILE, help="Write each pair's rank, cost and rules, as CSV."),
    click.option("--html", type=options.FILE, help="Write a report with plots, in one file."),
    click.option("--plot", type=options.FILE, help="Write the plot, as .png, .svg or .pdf."),
)


def with_outputs(command: options.Callback) -> options.Callback:
    @functools.wraps(command)
    def run(**rest: Any) -> None:
        outputs = Outputs(*(rest.pop(name) for name in ("as_json", "csv", "per_pair", "html", "plot")))
        command(outputs=outputs, **rest)

    return options.with_options(_OPTIONS, run)


def warn_of_incomplete(count: int, profile: str) -> None:
    if count:
        warn(f"under {profile}, the limit on effort cut the search short for {counted(count, 'pair')}")


def show_tables(tables: Iterable[Table]) -> None:
    from wazn.cli.display import Display

    display = Display()
    for table in tables:
        if table.rows:
            drawn = display.table(*table.headings, whole=1)
            for column in drawn.columns[table.labels :]:
                column.justify = "right"
            for row in table.rows:
                drawn.add_row(*map(display.text, row))
            display.line(display.text(table.title, "bold"))
            display.show(drawn)
            display.line()
