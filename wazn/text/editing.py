"""A document as lines of plain text to edit, and the file again with the edited lines in it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate, groupby, pairwise

from wazn.grammars.faults import InputError
from wazn.text.documents import Document, Edits, Reading
from wazn.text.escaping import can_encode
from wazn.text.formats.kinds import FORMATS
from wazn.text.passages import LINE_END, OPAQUE, PARTING, Passage
from wazn.text.splicing import Change, differences

_STAND_INS = OPAQUE + PARTING
_TOKEN = re.compile(r"\n|[^\S\n]+|\S+[^\S\n]*")


class Editable:
    """Plain text is given whole. Of any other format, a line is a paragraph, a string or a cue."""

    def __init__(self, name: str, content: bytes, reading: Reading) -> None:
        self._document = document = Document(name, reading, content)
        self._content = content
        self._passages: list[Passage] = []
        self._lines: list[str] = []
        if document.format == "text":
            self._lines = LINE_END.split("".join(passage.text for passage in document.passages))
        elif document.format == "docx":
            for _, group in groupby(document.passages, lambda passage: passage.line):
                pieces = list(group)
                self._passages.append(pieces[0])
                self._lines.append("".join(piece.text for piece in pieces).removesuffix("\n"))
        else:
            self._passages = [passage for passage in document.passages if passage.prose]
            self._lines = [_unlocked(passage).replace("\n", " ") for passage in self._passages]
        self.text = "\n".join(self._lines)
        self.has_fixed_lines = document.format not in ("text", "docx")

    def saved(self, text: str) -> bytes:
        """It fails rather than lose a letter of `text`."""
        lines = LINE_END.split(text)
        if lines == (self._lines or [""]):
            return self._content
        if self._document.format == "text":
            return self._as_plain_text(lines)
        name, title = self._document.name, FORMATS[self._document.format].title
        if not self._lines or (self.has_fixed_lines and len(lines) != len(self._lines)):
            raise InputError(f"lines cannot be added to {name} or taken from it here, as it is {title}")
        try:
            saved = self._with_changes(lines) if self.has_fixed_lines else self._as_word(lines)
        except UnicodeEncodeError as error:
            cause = f"{error.object[error.start]!r} cannot be written in its encoding, {self._document.codec}"
            raise InputError(f"{name}: {cause}") from None
        again = Editable(name, saved, Reading(encoding=self._document.codec)).text
        if _letters(again) != _letters(text):
            raise InputError(f"some of the new text would not be read as prose in {name}, as it is {title}")
        return saved

    def _as_plain_text(self, lines: list[str]) -> bytes:
        """With its old line ends, and its old encoding if that can hold it."""
        document = self._document
        ends = LINE_END.findall("".join(passage.text for passage in document.passages))
        if len(ends) != len(lines) - 1:
            ends = (ends or ["\n"])[:1] * (len(lines) - 1)
        text = "".join(line + end for line, end in zip(lines, [*ends, ""], strict=True))
        return (
            document.bom + text.encode(document.codec) if can_encode(text, document.codec) else text.encode()
        )

    def _with_changes(self, lines: Sequence[str]) -> bytes:
        edits = [
            Edits(passage, [part for one in _changes(old, new) for part in _around_markup(passage, old, one)])
            for passage, old, new in zip(self._passages, self._lines, lines, strict=True)
            if old != new
        ]
        return self._document.rewritten(edits, accept=True)

    def _as_word(self, lines: list[str]) -> bytes:
        from wazn.text.word.reflowing import NEW_PARAGRAPH, reflowed

        new, joined = _line_for_line(self._lines, lines)
        saved = self._with_changes([line.replace("\n", NEW_PARAGRAPH) for line in new])
        return reflowed(saved, self._document.name, joined)


def _unlocked(passage: Passage) -> str:
    """Its prose, but for what something else refers to by its spelling."""
    assert passage.source
    locks = [lock for lock in passage.source.locks if lock.holds()]
    return "".join(
        OPAQUE if any(lock.start <= at < lock.end for lock in locks) else character
        for character, at in zip(passage.prose, passage.source.starts, strict=True)
    )


def _letters(text: str) -> str:
    return re.sub(f"[\\s{_STAND_INS}]", "", text)


def _unmarked(text: str) -> str:
    return "".join(one for one in text if not unicodedata.combining(one))


def _aligned(old: Sequence[str], new: Sequence[str]) -> Iterator[Change]:
    """The changes from the one joined to the other joined. Items that differ only in marks stay paired."""
    starts = [0, *accumulate(map(len, old))]
    matcher = SequenceMatcher(None, list(map(_unmarked, old)), list(map(_unmarked, new)))
    for _, i, j, k, m in matcher.get_opcodes():
        if j - i == m - k:
            pairs = zip(range(i, j), new[k:m], strict=True)
            yield from (Change(starts[at], starts[at + 1], item) for at, item in pairs if item != old[at])
        else:
            yield Change(starts[i], starts[j], "".join(new[k:m]))


def _changes(old: str, new: str) -> Iterator[Change]:
    return _aligned(_TOKEN.findall(old), _TOKEN.findall(new))


def _line_for_line(old: list[str], new: list[str]) -> tuple[list[str], set[int]]:
    """What becomes of each old line, which may be several, and which of them lose their line end."""
    before, after = ([f"{line}\n" for line in lines] for lines in (old, new))
    was, text = "".join(before), "".join(after)
    changes = [
        Change(block.start + start, block.start + end, replacement)
        for block in _aligned(before, after)
        for start, end, replacement in _changes(was[block.start : block.end], block.replacement)
    ]
    cuts = [0, *_places_of_line_ends(was, changes)][:-1]
    lines = [text[start:end] for start, end in pairwise([*cuts, len(text)])]
    joined = {index for index, line in enumerate(lines) if not line.endswith("\n")}
    return [line.removesuffix("\n") for line in lines], joined


def _places_of_line_ends(old: str, changes: Sequence[Change]) -> Iterator[int]:
    """Where the new text has got to after each line of the old."""
    done = shift = 0
    for start, end, replacement in [*changes, Change(len(old), len(old), "")]:
        # Whole lines that are put in after a line continue its paragraph.
        taken = len(replacement) if start == end and replacement.endswith("\n") else 0
        for at in _after_line_ends(old, done, start):
            yield at + shift + taken * (at == start)
        new_ends = _after_line_ends(replacement, 0, len(replacement))
        for _ in _after_line_ends(old, start, end):
            yield start + shift + next(new_ends, len(replacement))
        done, shift = end, shift + len(replacement) - (end - start)


def _after_line_ends(text: str, start: int, end: int) -> Iterator[int]:
    return (found.end() for found in LINE_END.finditer(text, start, end))


def _around_markup(passage: Passage, old: str, change: Change) -> Iterator[Change]:
    """The same change in parts that leave markup, and what a stand-in stands for, where they are."""

    def follows_markup(at: int) -> bool:
        return passage.source is not None and passage.source.ends[at - 1] != passage.source.starts[at]

    was = old[change.start : change.end]
    if not any(one in _STAND_INS for one in was + change.replacement) and not any(
        map(follows_markup, range(change.start + 1, change.end))
    ):
        yield change
        return
    for start, end, new in differences(was, change.replacement):
        places = [at for at in range(change.start + start, change.start + end) if old[at] not in _STAND_INS]
        new = re.sub(f"[{_STAND_INS}]", "", new)
        if places:
            yield from (Change(at, at + 1, new if at == places[0] else "") for at in places)
        elif new:
            yield Change(change.start + start, change.start + start, new)
