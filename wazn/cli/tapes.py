"""A derivation drawn as in the paper: lexical tapes above, the rules between, the surface below."""

from collections.abc import Sequence
from itertools import groupby

from rich.cells import cell_len
from rich.text import Text

from wazn.cli.display import Display
from wazn.results import Step


def show_tapes(display: Display, derivation: Sequence[Step], tapes: Sequence[str]) -> None:
    layers = [(name, list(steps)) for name, steps in groupby(derivation, lambda step: step.layer)]
    for _, steps in layers[:1]:
        _show_first_layer(display, steps, tapes)
    for name, steps in layers[1:]:
        display.line("  ", display.text(name, "dim"))
        for step in steps:
            change = display.text("".join(step.lexical) or "ε"), " → ", display.text(step.surface or "ε")
            display.line(
                "    ", *change, "  ", display.text(step.rule, "cyan"), Text(f" at {step.at + 1}", "dim")
            )


def _show_first_layer(display: Display, steps: Sequence[Step], tapes: Sequence[str]) -> None:
    labels = [*reversed(tapes), "rule", "surface"]
    styles = [*[""] * len(tapes), "cyan", "bold"]
    columns = [[*reversed(step.lexical), step.rule, step.surface] for step in steps]
    margin = max(map(cell_len, labels))
    for number, band in enumerate(_bands(display, columns, display.console.width - margin - 4)):
        if number:
            display.line()
        for row, (label, style) in enumerate(zip(labels, styles, strict=True)):
            # The rules stand between the tapes and are not one themselves.
            wall = " " if row == len(tapes) else "│"
            line = Text.assemble("  ", display.text(label.rjust(margin), "dim"), f" {wall}")
            for column, width in band:
                cell = display.text(column[row], style)
                cell.align("center", width)
                line.append_text(cell).append(wall)
            display.line(line)


def _bands(display: Display, columns: list[list[str]], room: int) -> list[list[tuple[list[str], int]]]:
    """The columns with their widths, in groups that each fit the screen."""
    bands: list[list[tuple[list[str], int]]] = [[]]
    for column in columns:
        width = max(cell_len(display.plain(cell)) for cell in column) + 2
        if bands[-1] and sum(used + 1 for _, used in bands[-1]) + width + 1 > room:
            bands.append([])
        bands[-1].append((column, width))
    return bands
