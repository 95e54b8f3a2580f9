"""An explanation, drawn for people."""

from collections.abc import Sequence

from rich.text import Text

from wazn.cli.display import Display
from wazn.cli.readings import pos_and_features, show_verdict
from wazn.cli.tapes import show_tapes
from wazn.cli.terminal import counted
from wazn.research.clashes import Clash
from wazn.research.explaining import Conflict, Explanation
from wazn.results import Analysis, Suggestion, Suggestions
from wazn.solver.correct.corrections import seated


def show_explanation(display: Display, found: Explanation, tapes: Sequence[str]) -> None:
    offered = (found.suggestion,) if found.suggestion else ()
    show_verdict(display, Suggestions(found.word, found.correct, found.rare, found.complete, offered))
    if found.analyses:
        count = len(found.analyses)
        _heading(display, f"The likeliest of {count} analyses" if count > 1 else "Its analysis")
        _show_derivation(display, found.analyses[0], tapes)
    if found.clash:
        _show_clash(display, found.clash)
    if found.conflict:
        _show_conflict(display, found.conflict, found.word)
    if found.suggestion:
        _show_correction(display, found.word, found.suggestion, tapes)
    elif not found.correct:
        _heading(display, "No correction was found within the profile's budget")
        if not (found.clash or found.conflict or found.analyses):
            display.line("  No morphemes of the lexicon have these letters, or any stretch of them.")
    size = found.model
    _heading(display, "Model")
    counts = zip(
        (size.candidates, size.variables, size.constraints),
        ("candidate", "Boolean", "constraint"),
        strict=True,
    )
    outcome = "no solution" if size.minimum is None else f"least cost {size.minimum:g}"
    before = ", before unification" if found.clash else ""
    made_of = ", ".join(counted(*one) for one in counts)
    display.line(f"  {made_of}; {outcome}{before}; solved in {1000 * size.seconds:.1f} ms")
    display.note_if_incomplete(found.complete)


def _heading(display: Display, words: str) -> None:
    display.line()
    display.line(Text(words, "bold"))


def _show_derivation(display: Display, analysis: Analysis, tapes: Sequence[str]) -> None:
    parts = (analysis.vocalised, "green"), (pos_and_features(analysis), ""), (analysis.gloss, "italic")
    display.line("  ", Text("  ").join(display.text(*part) for part in parts))
    show_tapes(display, analysis.derivation, tapes)


def _show_correction(display: Display, word: str, suggestion: Suggestion, tapes: Sequence[str]) -> None:
    _heading(display, f"The best correction costs {suggestion.cost:g}")
    typed = right = ""
    done = 0
    for edit in suggestion.errors:
        typed += f"{word[done : edit.start]}[{word[edit.start : edit.end]}]"
        right += f"{word[done : edit.start]}[{edit.replacement}]"
        done = edit.end
    display.line("  typed    ", display.text(typed + word[done:], "red"))
    display.line("  correct  ", display.text(right + word[done:], "green"))
    for edit in suggestion.errors:
        display.line(
            "  ", display.text(edit.rule, "cyan"), f" at {edit.start + 1}: ", display.text(edit.message)
        )
    # The analyses of a split are those of its two words.
    for analysis in suggestion.analyses[: len(suggestion.word.split())]:
        display.line()
        _show_derivation(display, analysis, tapes)


def _show_clash(display: Display, clash: Clash) -> None:
    _heading(display, "The rules spell it, but its features clash")
    display.line("  ", display.text(clash.morphemes))
    table = display.table("", "Feature", *(one.source for one in clash.structures), whole=2)
    paths = {path for one in clash.structures for path in one.features}
    for path in sorted(paths, key=lambda path: (path not in clash.paths, path.casefold())):
        cells = ["  ✗" * (path in clash.paths), path]
        cells += [" ".join(one.features.get(path, ())) for one in clash.structures]
        table.add_row(*(display.text(cell, "red" * (path in clash.paths)) for cell in cells))
    display.show(table)


def _show_conflict(display: Display, conflict: Conflict, word: str) -> None:
    _heading(
        display,
        f"{'The smallest' if conflict.smallest else 'A'} set of constraints that cannot hold together",
    )
    display.line("  the morphemes are ", display.text(conflict.morphemes))
    end = None
    for one in conflict.constraints:
        if one.start is None:
            display.line("  ", display.text(one.rule, "cyan"), " is obligatory: ", display.text(one.text))
        else:
            place = (
                "directly after it"
                if one.start == end
                else "first"
                if one.start == 0
                else f"at {one.start + 1}"
            )
            last = ", and ends the word" if one.end == len(word) else ""
            display.line("  ", display.text(seated(one.text) or "ε", "red"), f" is written {place}{last}")
            end = one.end
