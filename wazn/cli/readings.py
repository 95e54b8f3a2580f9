"""Analyses and suggestions, drawn for people."""

from collections.abc import Sequence

from rich.text import Text

from wazn.cli.display import Display, features_text, grouped
from wazn.cli.tapes import show_tapes
from wazn.results import Analyses, Analysis, Suggestion, Suggestions

RARE = "a rare word, and more likely an error"


def show_analyses(display: Display, found: Analyses, tapes: Sequence[str] | None = None) -> None:
    count = len(found.analyses)
    if count or found.complete:
        summary = {0: "no analysis; `wazn suggest` looks for corrections", 1: "1 analysis"}
        display.line(display.text(found.word, "bold"), "  ", summary.get(count, f"{count} analyses"))
    else:
        display.line(display.text(found.word, "bold"))
    if tapes:
        for analysis in found.analyses:
            display.line()
            _show_heading(display, analysis)
            show_tapes(display, analysis.derivation, tapes)
    elif count:
        _show_table(display, found.analyses)
    display.note_if_incomplete(found.complete)
    display.line()


def show_verdict(display: Display, found: Suggestions) -> None:
    if found.correct:
        verdict = Text("correct", "green")
    elif found.rare:
        verdict = Text(RARE, "yellow")
    else:
        verdict = Text("not a word" if found.complete or found.suggestions else "undecided", "red")
    display.line(display.text(found.word, "bold"), "  ", verdict)


def show_suggestions(display: Display, found: Suggestions) -> None:
    show_verdict(display, found)
    if found.suggestions:
        # Without the score, by which they are ranked, the costs would look out of order.
        weighed = any(one.score != one.cost for one in found.suggestions)
        table = display.table(
            "Suggestion", "Cost", *["Score"] * weighed, "Reason", "Gloss", whole=2 + weighed
        )
        for suggestion in found.suggestions:
            gloss = suggestion.analyses[0].gloss if suggestion.analyses else ""
            cells = f"{suggestion.cost:g}", *[f"{suggestion.score:.2f}"] * weighed, reason(suggestion), gloss
            table.add_row(display.text(suggestion.word, "bold green"), *map(display.text, cells))
        display.show(table)
    display.note_if_incomplete(found.complete)
    if found.suggestions:
        display.line()


def reason(suggestion: Suggestion) -> str:
    return "; ".join(dict.fromkeys(edit.message or edit.rule for edit in suggestion.errors))


def pos_and_features(analysis: Analysis) -> str:
    return " ".join(filter(None, [analysis.pos, features_text(analysis.features)]))


def _show_heading(display: Display, analysis: Analysis) -> None:
    display.line(
        display.text(analysis.vocalised, "bold green"),
        "  ",
        display.text(pos_and_features(analysis)),
        "  ",
        display.text(analysis.gloss, "italic"),
    )


def _show_table(display: Display, analyses: Sequence[Analysis]) -> None:
    """Readings of one stem stand under one heading, which keeps the table narrow enough for a terminal."""
    stems = grouped(
        analyses,
        lambda one: (one.lemma, one.pos, one.gloss, one.root, one.wazn or (one.pattern, one.vocalism)),
    )
    for readings in stems.values():
        _show_stem(display, readings[0])
        table = display.table("", "", "", "", whole=3)
        table.show_header, table.box = False, None
        for analysis in readings:
            parts = Text(" + ").join(display.text(part.form) for part in analysis.morphemes if part.form)
            features = display.text(features_text(analysis.features))
            table.add_row("  ", display.text(analysis.vocalised, "green"), parts, features)
        display.show(table)


def _show_stem(display: Display, analysis: Analysis) -> None:
    parts = [display.text(analysis.lemma, "bold green"), display.text(analysis.pos)]
    if analysis.gloss:
        parts.append(display.text(f"“{analysis.gloss}”", "italic"))
    raw = [("pattern", analysis.pattern), ("vocalism", analysis.vocalism)]
    for name, value in [("root", analysis.root), *([("wazn", analysis.wazn)] if analysis.wazn else raw)]:
        if value:
            parts.append(Text.assemble((f"{name} ", "dim"), display.text(value)))
    display.line(" ", Text("  ").join(parts))
