"""Entries of the lexicon, drawn for people."""

from collections.abc import Mapping, Sequence

from rich.text import Text

from wazn.cli.display import Display
from wazn.cli.terminal import counted
from wazn.lexicons.entries import Entry
from wazn.service.families import Relative


def show_family(display: Display, text: str, family: Sequence[Relative]) -> None:
    display.line(display.text(text, "bold"), "" if family else "  no entry has this lemma or root")
    for member in family:
        _show_member(display, member, " ", " ")
    display.line()


def _show_member(display: Display, member: Relative, branch: str, indent: str) -> None:
    entry, is_top = member.entry, branch == indent
    about = [member.relation, member.wazn and f"wazn {member.wazn}"]
    if entry is None:
        about.append("by rule")
    else:
        source = is_top and entry.source and f"{entry.relation or 'derived'} of {entry.source}"
        root = is_top and entry.root and f"root {entry.root}"
        about = [
            source or member.relation,
            entry.pos,
            root or "",
            about[1],
            entry.gloss and f"“{entry.gloss}”",
        ]
    parts = [
        display.text(member.lemma, "bold green" if entry else "green"),
        *map(display.text, filter(None, about)),
    ]
    display.line(branch, Text("  ").join(parts))
    if entry and is_top:
        _show_stems(display, entry, indent + ("│  " if member.derived else "   "))
    for place, derived in enumerate(member.derived, 1):
        is_last = place == len(member.derived)
        _show_member(
            display, derived, indent + ("└─ " if is_last else "├─ "), indent + ("   " if is_last else "│  ")
        )


def _show_stems(display: Display, entry: Entry, indent: str) -> None:
    display.line(
        indent, display.text(f"{_features(entry.features)}  rarity {entry.rarity:.1f}".strip(), "dim")
    )
    for stem in entry.stems:
        if stem.features or stem.whole or stem.form:
            written = display.text(stem.whole or stem.form or "root", "dim")
            display.line(indent, written, "  ", display.text(_features(stem.features), "dim"))


def _features(features: Mapping[str, object]) -> str:
    return " ".join(
        f"{name}={','.join(map(str, value)) if isinstance(value, list) else value}"
        for name, value in features.items()
    )


def show_list(display: Display, wazn: str, entries: Sequence[Entry]) -> None:
    display.line(display.text(wazn, "bold"), "  ", counted(len(entries), "word"))
    table = display.table("Lemma", "Root", "Part of speech", "Gloss", whole=3)
    for entry in entries:
        table.add_row(
            display.text(entry.lemma, "green"), *map(display.text, (entry.root, entry.pos, entry.gloss))
        )
    if entries:
        display.show(table)
