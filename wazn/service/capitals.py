"""A correction keeps the capitals of the word as typed, where the script reads them as small letters."""

from collections.abc import Sequence
from dataclasses import replace

from wazn.grammars.faults import InputError
from wazn.grammars.script import Script
from wazn.results import Edit


def applied(text: str, edits: Sequence[Edit]) -> str:
    for edit in reversed(edits):
        text = text[: edit.start] + edit.replacement + text[edit.end :]
    return text


def with_capitals(script: Script, text: str, edits: list[Edit]) -> list[Edit]:
    """The edits, writing capitals where `text` has them. In a script where case tells letters apart, none."""
    if text == text.lower():
        return edits
    if text.isupper() and sum(map(str.isupper, text)) > 1:
        cased = [replace(edit, replacement=edit.replacement.upper()) for edit in edits]
    else:
        cased = _with_initials(text, edits)
    return cased if _read_alike(script, applied(text, cased), applied(text, edits)) else edits


def _with_initials(text: str, edits: list[Edit]) -> list[Edit]:
    """A capital that starts the word, or a part of it, goes to whichever letter now does."""
    cased: list[Edit] = []
    owed = False
    for edit, following in zip(edits, [*edits[1:], None], strict=True):
        new, end = edit.replacement, edit.end
        starts_part = not text[edit.start - 1 : edit.start].isalpha()
        owed = owed or (text[edit.start : edit.start + 1].isupper() and (starts_part or end > edit.start))
        # The letter after the edit changes case with it, unless the next edit is about that letter.
        after = text[end : end + 1] if following is None or following.start > end else ""
        if owed and new:
            if end > edit.start:
                new = _capitalised(new)
            elif new[-1].isalpha():
                new, end = _capitalised(new) + after.lower(), end + len(after)
            owed = False
        elif owed and after:
            new, end, owed = after.title() if starts_part else after, end + 1, False
        cased.append(replace(edit, end=end, replacement=new))
    return cased


def _capitalised(text: str) -> str:
    return text[0].title() + text[1:]


def _read_alike(script: Script, one: str, other: str) -> bool:
    def written(words: str) -> list[str]:
        return [script.write(script.read(word).symbols) for word in words.split()]

    try:
        return written(one) == written(other)
    except InputError:
        return False
