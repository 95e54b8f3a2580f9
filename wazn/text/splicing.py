"""The one splicer: a change to a passage's prose becomes the least change to its file."""

import unicodedata
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from wazn.text.passages import OPAQUE, PARTING, Passage


class Change(NamedTuple):
    """What is to stand from `start` to `end`."""

    start: int
    end: int
    replacement: str


def obstacle(passage: Passage, change: Change) -> str | None:
    """Why the file's markup forbids this change to the prose, if it does."""
    start, end, replacement = change
    old = passage.prose[start:end]
    if OPAQUE in old or PARTING in old:
        return "markup splits it"
    if passage.source is None:
        return None
    first, last = (at - passage.source.origin for at in passage.span(start, end))
    for lock in passage.source.locks:
        if lock.start < last and first < lock.end and lock.holds():
            return lock.reason
    starts, ends = passage.source.starts, passage.source.ends
    is_split = any(ends[at - 1] != starts[at] for at in range(start + 1, end))
    # A mark goes straight after its letter, whatever stands between the letters.
    if is_split and not all(map(_only_adds_marks, differences(old, replacement))):
        return "markup splits it"
    return None


def _only_adds_marks(change: Change) -> bool:
    return 0 < change.start == change.end and all(map(unicodedata.combining, change.replacement))


def differences(old: str, new: str) -> list[Change]:
    """The least changes that turn `old` into `new`."""
    added, done = [], 0
    for at, character in enumerate(old):
        if (found := new.find(character, done)) < 0:
            steps = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
            return [Change(i, j, new[k:m]) for kind, i, j, k, m in steps if kind != "equal"]
        added.append(Change(at, at, new[done:found]))
        done = found + 1
    return [one for one in (*added, Change(len(old), len(old), new[done:])) if one.replacement]


def in_file(passage: Passage, change: Change, codec: str = "utf-8") -> Change:
    """A change to the prose as a change to the file: by its offsets, and in its escaping."""
    first, last = passage.span(change.start, change.end)
    if passage.source is None:
        return Change(first, last, change.replacement)
    typed = passage.typed(change.start, change.end)
    pieces, done = [], 0
    for start, end, new in differences(passage.prose[change.start : change.end], change.replacement):
        since, until = passage.span(change.start + start, change.start + end) if end else (first, first)
        pieces += [
            typed[done : since - first],
            passage.source.escaping.written(new, (typed, passage.text), codec),
        ]
        done = until - first
    return Change(first, last, "".join([*pieces, typed[done:]]))


def spliced(passage: Passage, changes: Iterable[Change], codec: str = "utf-8") -> str:
    """The passage's text with these changes to its prose, which come in order and do not overlap."""
    return "".join(_pieces(passage, (in_file(passage, change, codec) for change in changes)))


def _pieces(passage: Passage, changes: Iterable[Change]) -> Iterator[str]:
    done = 0
    for start, end, replacement in changes:
        yield passage.text[done : start - passage.offset] + replacement
        done = end - passage.offset
    yield passage.text[done:]
