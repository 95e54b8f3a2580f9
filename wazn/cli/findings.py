"""An error shown in its line."""

import re
from collections.abc import Sequence

from rich.text import Text

from wazn.cli.display import INCOMPLETE, Display
from wazn.cli.readings import RARE, reason
from wazn.cli.terminal import printable
from wazn.results import Misspelling, Suggestion
from wazn.sentences.checking import Finding, misspelling
from wazn.text.passages import OPAQUE, PARTING, Passage

_CONTEXT = 36
_LONGEST_WORD = 80
_LINE_END = re.compile(r"\s*[\r\n]\s*")


def show_findings(display: Display, passage: Passage, findings: Sequence[Finding]) -> None:
    for finding in findings:
        found = misspelling(passage, finding)
        offers = Text(", ").join(offer(display, suggestion) for suggestion in found.suggestions)
        why = reason(found.suggestions[0]) if found.suggestions else None
        note = "; ".join(filter(None, [verdict(found), why, None if found.complete else INCOMPLETE]))
        display.line(
            *place_and_word(display, found),
            *((" → ", offers) if offers else ()),
            *(("  ", display.text(f"({note})", "dim")) if note else ()),
        )
        display.line("    ", in_context(display, passage, finding))


def verdict(found: Misspelling) -> str | None:
    return found.refusal or {"spelling": None, "rare": RARE}.get(found.kind, found.kind)


def offer(display: Display, suggestion: Suggestion) -> Text:
    return display.text(_bounded(suggestion.word) if suggestion.word else "(nothing)", "green")


def place_and_word(display: Display, found: Misspelling) -> tuple[Text, str, Text]:
    place = display.isolated(Text(printable(found.file), "cyan")).append(
        f":{found.line}:{found.column}", "cyan"
    )
    if found.heading:
        place = Text.assemble(place, " (under ", display.text(found.heading, "cyan"), ")")
    return place, ": ", display.text(_bounded(_shortened(found.word)), "bold red")


def in_context(display: Display, passage: Passage, found: Finding) -> Text:
    """The error is marked in place: a caret below it would miss once a terminal has reordered the line."""
    before = _seen(passage, max(found.start - 2 * _CONTEXT, 0), found.start).lstrip()
    after = _seen(passage, found.end, found.end + 2 * _CONTEXT).rstrip()
    if len(before) > _CONTEXT:
        before = "…" + before[-_CONTEXT:].split(" ", 1)[-1]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rsplit(" ", 1)[0] + "…"
    word = display.plain(_shortened(passage.prose[found.start : found.end]))
    marked = Text(word, "bold red underline") if display.console.color_system else Text(f"[{word}]")
    return display.isolated(Text.assemble(display.plain(before), marked, display.plain(after)))


def _seen(passage: Passage, start: int, end: int) -> str:
    """The prose on one line, with code and placeholders as they were typed."""
    shown = (
        passage.typed(at, at + 1) if one == OPAQUE else one
        for at, one in enumerate(passage.prose[start:end], start)
    )
    return _LINE_END.sub(" ", "".join(shown)).replace(PARTING, " ")


def _bounded(text: str) -> str:
    """A space at either end would not be seen."""
    return text if text and text == text.strip() else f'"{text}"'


def _shortened(word: str) -> str:
    return word if len(word) <= _LONGEST_WORD else f"{word[:_CONTEXT]}…"
