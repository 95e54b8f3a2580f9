"""A misspelt word shown in its line."""

from rich.text import Text

from wazn.cli.display import INCOMPLETE, Display
from wazn.cli.readings import RARE, reason
from wazn.cli.terminal import printable
from wazn.results import Misspelling
from wazn.text.passages import Passage

_CONTEXT = 36
_LONGEST_WORD = 80


def show_misspelling(display: Display, passage: Passage, found: Misspelling) -> None:
    offers = Text(", ").join(display.text(suggestion.word, "green") for suggestion in found.suggestions)
    notes = [
        found.refusal,
        RARE if found.rare else None,
        reason(found.suggestions[0]) if found.suggestions else None,
        None if found.complete else INCOMPLETE,
    ]
    note = "; ".join(filter(None, notes))
    display.line(
        *place_and_word(display, found),
        *((" → ", offers) if offers else ()),
        *(("  ", display.text(f"({note})", "dim")) if note else ()),
    )
    display.line("    ", in_context(display, passage, found))


def place_and_word(display: Display, found: Misspelling) -> tuple[Text, str, Text]:
    place = display.isolated(Text(printable(found.file), "cyan")).append(
        f":{found.line}:{found.column}", "cyan"
    )
    return place, ": ", display.text(_shortened(found.word), "bold red")


def in_context(display: Display, passage: Passage, found: Misspelling) -> Text:
    """The word is marked in place: a caret below it would miss once a terminal has reordered the line."""
    start = found.column - passage.column
    before, after = passage.text[:start].lstrip(), passage.text[start + len(found.word) :].rstrip()
    if len(before) > _CONTEXT:
        before = "…" + before[-_CONTEXT:].split(" ", 1)[-1]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rsplit(" ", 1)[0] + "…"
    word = display.plain(_shortened(found.word))
    marked = Text(word, "bold red underline") if display.console.color_system else Text(f"[{word}]")
    return display.isolated(Text.assemble(display.plain(before), marked, display.plain(after)))


def _shortened(word: str) -> str:
    return word if len(word) <= _LONGEST_WORD else f"{word[:_CONTEXT]}…"
