"""Plots of reports. Import this module late: matplotlib is an extra."""

import io
import textwrap
from collections.abc import Sequence

from wazn.grammars.faults import WaznError
from wazn.research.comparing import MEASURES, TESTED, Figures, Report
from wazn.research.comparing_texts import TextReport

try:
    import matplotlib as mpl
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
except ImportError:
    raise WaznError(
        "plots need matplotlib: install wazn with its extra `plot`, as in pip install '.[plot]'"
    ) from None

# Okabe and Ito's colours, which colour-blind readers can tell apart. Markers do the same in print.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
_MARKERS = "osD^vP"
_MOST_KINDS = 16
_WIDTH = 8.5
_styled = mpl.rc_context(
    {
        "font.size": 9,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.axisbelow": True,
        "grid.color": "#e3e3e3",
        "legend.frameon": False,
        # Names come from users' files, and a $ in one is not mathematics.
        "text.parse_math": False,
        "svg.hashsalt": "wazn",
        "pdf.fonttype": 42,
    }
)


@_styled
def comparison(reports: Sequence[Report], file_type: str) -> bytes:
    """Each measure for each profile and, below, top-1 by kind of error."""
    kinds = list(reports[0].kinds)[:_MOST_KINDS]
    heights = [0.9 + 0.28 * len(reports), 1.2 + len(kinds) * (0.12 + 0.1 * len(reports))]
    figure = Figure(figsize=(_WIDTH, sum(heights)), layout="constrained")
    grid = figure.add_gridspec(2, 1, height_ratios=heights)
    above, below = figure.add_subfigure(grid[0]), figure.add_subfigure(grid[1])
    above.suptitle(f"{reports[0].pairs:,} pairs, with 95% bootstrap intervals")
    for axes, measure in zip(above.subplots(1, len(TESTED), sharey=True), TESTED, strict=True):
        for number, report in enumerate(reports):
            _points(axes, [report], measure, [number], number)
        _rows(axes, [report.profile for report in reports], _axis_label(measure))
    axes = below.subplots()
    for number, report in enumerate(reports):
        shift = 0.7 * ((number + 0.5) / len(reports) - 0.5)
        places = [row + shift for row in range(len(kinds))]
        _points(axes, [report.kinds[kind] for kind in kinds], "top1", places, number)
    _rows(axes, [f"{_short(kind)} ({reports[0].kinds[kind].pairs})" for kind in kinds], _axis_label("top1"))
    axes.set_xlim(-2, 102)
    for row in range(0, len(kinds), 2):
        axes.axhspan(row - 0.5, row + 0.5, color="#f5f5f5", zorder=0)
    some = f", the {len(kinds)} commonest" if len(kinds) < len(reports[0].kinds) else ""
    axes.set_title(f"By kind of error{some} (pairs)")
    names = [_short(report.profile) for report in reports]
    below.legend(list(axes.lines), names, loc="outside lower center", ncols=min(len(reports), 4))
    return _saved(figure, file_type)


@_styled
def curve(reports: Sequence[Report], name: str, values: Sequence[float], file_type: str) -> bytes:
    """The first report is the base's, and each other is that of one value."""
    base, *varied = reports
    figure = Figure(figsize=(_WIDTH, 3.1), layout="constrained")
    figure.suptitle(f"{base.pairs:,} pairs, with 95% bootstrap intervals")
    for axes, measure in zip(figure.subplots(1, len(TESTED)), TESTED, strict=True):
        low, high = zip(*(report.intervals[measure] for report in varied), strict=True)
        axes.fill_between(values, low, high, color=_COLOURS[0], alpha=0.15, linewidth=0)
        (line,) = axes.plot(values, [getattr(one, measure) for one in varied], "o-", color=_COLOURS[0], ms=4)
        level = axes.axhline(getattr(base, measure), color=_COLOURS[1], linestyle="--", linewidth=1)
        axes.set(xlabel=_short(name), ylabel=_axis_label(measure))
        axes.grid()
    names = [f"with {_short(name)} varied", f"{_short(base.profile)} as it is"]
    figure.legend([line, level], names, loc="outside lower center", ncols=2)
    return _saved(figure, file_type)


@_styled
def ablation(reports: Sequence[Report], file_type: str) -> bytes:
    """What each report loses against the first, the worst first. Those that lose nothing are only counted."""
    base, *varied = reports
    moved = [(report.profile, report.against) for report in varied if report.against and report.against.words]
    moved.sort(key=lambda one: one[1].differences["mrr"].difference)
    figure = Figure(figsize=(_WIDTH, 1.5 + 0.24 * max(len(moved), 1)), layout="constrained")
    figure.suptitle(
        f"Change from {_short(base.profile)} on {base.pairs:,} pairs, with 95% bootstrap intervals\n"
        f"Not shown, since they change no rank: {len(varied) - len(moved)} of {len(varied)} rules"
    )
    for axes, measure in zip(figure.subplots(1, len(TESTED), sharey=True), TESTED, strict=True):
        found = [against.differences[measure] for _, against in moved]
        axes.axvline(0, color="black", linewidth=0.8)
        _bars(axes, [(one.difference, *one.interval) for one in found], range(len(moved)), 0)
        _rows(
            axes, [name for name, _ in moved], MEASURES[measure] + ("" if measure == "mrr" else " (points)")
        )
    return _saved(figure, file_type)


@_styled
def kinds_in_texts(reports: Sequence[TextReport], file_type: str) -> bytes:
    """Precision and recall for each of the commonest kinds of error."""
    kinds = list(reports[0].kinds)[:_MOST_KINDS]
    figure = Figure(figsize=(_WIDTH, 1.4 + 0.25 * len(kinds)), layout="constrained")
    for axes, measure in zip(figure.subplots(1, 2, sharey=True), ("precision", "recall"), strict=True):
        for number, report in enumerate(reports):
            rows = [row for row, kind in enumerate(kinds) if kind in report.kinds]
            values = [getattr(report.kinds[kinds[row]], measure) for row in rows]
            colour, marker = _COLOURS[number % len(_COLOURS)], _MARKERS[number % len(_MARKERS)]
            axes.plot(values, rows, marker, color=colour)
        _rows(axes, [f"{_short(kind)} ({reports[0].kinds[kind].needed})" for kind in kinds], f"{measure} (%)")
    figure.legend(
        list(axes.lines), [_short(one.profile) for one in reports], loc="outside lower center", ncols=4
    )
    return _saved(figure, file_type)


def _points(
    axes: Axes, figures: Sequence[Figures], measure: str, places: Sequence[float], style: int
) -> None:
    _bars(axes, [(getattr(one, measure), *one.intervals[measure]) for one in figures], places, style)


def _bars(axes: Axes, values: Sequence[tuple[float, ...]], places: Sequence[float], style: int) -> None:
    """Each of `values` is an estimate and the ends of its interval."""
    axes.errorbar(
        [one[0] for one in values],
        places,
        xerr=[[abs(one[0] - one[end]) for one in values] for end in (1, 2)],
        fmt=_MARKERS[style % len(_MARKERS)],
        color=_COLOURS[style % len(_COLOURS)],
        markersize=4,
        linewidth=1,
    )


def _rows(axes: Axes, names: Sequence[str], label: str) -> None:
    axes.set_yticks(range(len(names)), [_short(name, 48) for name in names])
    axes.set(ylim=(max(len(names), 1) - 0.5, -0.5), xlabel=label)
    axes.grid(axis="x")


def _axis_label(measure: str) -> str:
    return "Mean reciprocal rank" if measure == "mrr" else f"{MEASURES[measure]} (%)"


def _short(name: str, most: int = 32) -> str:
    lines = textwrap.wrap("".join(filter(str.isprintable, name)), most) or [""]
    return lines[0] + "…" * (len(lines) > 1)


def _saved(figure: Figure, file_type: str) -> bytes:
    """Without a date, so that the same figures give the same file."""
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(file_type)
    stream = io.BytesIO()
    figure.savefig(stream, format=file_type, dpi=150, metadata=undated)
    return stream.getvalue()
