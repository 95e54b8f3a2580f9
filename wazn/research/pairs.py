"""Files of wrong and right words, as a person or a spreadsheet saves them."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from wazn.grammars.decoding import read_text
from wazn.grammars.faults import InputError
from wazn.grammars.script import Script
from wazn.service.service import Service
from wazn.text.tables import DELIMITERS, Row, table_rows

# A heading is known by any one of its words. "error type" names a kind, so that is tried first.
_HEADINGS = {
    "kind": {"kind", "rule", "type", "category", "class"},
    "wrong": {"wrong", "incorrect", "error", "misspelling", "misspelt", "misspelled", "typo", "typed"},
    "right": {"right", "correct", "correction", "corrected", "answer", "gold", "target"},
}
_ROWS_TO_SAMPLE = 40
_FAULTS_TO_NAME = 20
_ALIKE = 0.45
_EMPTY = {"", "-", "_", "—", "–", "?", "n/a", "#n/a", "null"}

Warn = Callable[[str], None]


@dataclass(frozen=True)
class Pair:
    """One row. Any of `rights` is a right answer, and `kind` is empty if the file names none."""

    file: str
    line: int
    wrong: str
    rights: tuple[str, ...]
    kind: str = ""


class _Columns(NamedTuple):
    wrong: int
    rights: list[int]
    kind: int | None


def read_pairs(path: Path, service: Service, encoding: str | None, warn: Warn) -> list[Pair]:
    """Every faulty row is named at once. A word outside the script is only warned of: it is a miss."""
    script = service.grammar.script
    text = read_text(path, encoding, script.encodings, warn)
    delimiter = max(DELIMITERS, key=lambda one: _fitness(path, text, one, script))
    rows = list(table_rows(path, text, delimiter))
    header = next((row for row in rows[:_ROWS_TO_SAMPLE] if _named_columns(row[1])), None)
    if header and (columns := _named_columns(header[1])):
        skipped = [row for row in rows if row[0] < header[0] and _holds_pair(row[1], script)]
        rows = [row for row in rows if row[0] > header[0] and row[1] != header[1]]
        width = len(header[1])
    else:
        start = next((at for at, row in enumerate(rows) if _holds_pair(row[1], script)), len(rows))
        start += len(rows) > start + 1 and _is_header(rows[start][1], service)
        skipped, rows = rows[:start], rows[start:]
        columns, width = _guessed_columns(rows, script), max((len(row[1]) for row in rows), default=0)
    if not rows:
        raise InputError(
            f"{path} holds no pairs: a row needs a wrong word and a right one, in this grammar's script, "
            "separated by a tab, a comma or a semicolon"
        )
    for line, _ in skipped:
        warn(f"{path}:{line}: taken for a title or a header, and not for a pair")
    pairs, faults = [], []
    for line, cells in rows:
        try:
            pairs.append(_pair(str(path), line, cells, columns, width, script))
        except InputError as error:
            faults.append(f"{path}:{line}: {error}")
    if faults:
        more = [f"and {len(faults) - _FAULTS_TO_NAME} more"] if faults[_FAULTS_TO_NAME:] else []
        raise InputError("\n".join(faults[:_FAULTS_TO_NAME] + more))
    _warn_of_misses(pairs, script, warn)
    return pairs


def symbols_of(text: str, script: Script) -> str | None:
    """A word, or several with spaces between, as symbols. None if it is not in the script."""
    try:
        return " ".join(script.read(word).symbols for word in text.split()) or None
    except InputError:
        return None


def _fitness(path: Path, text: str, delimiter: str, script: Script) -> tuple[bool, int]:
    rows = [cells for _, cells in table_rows(path, text, delimiter, limit=_ROWS_TO_SAMPLE)]
    return any(map(_named_columns, rows)), sum(_holds_pair(cells, script) for cells in rows)


def _holds_words(cell: str, script: Script) -> bool:
    return any(symbols_of(word, script) for word in _alternatives(cell, script))


def _holds_pair(cells: list[str], script: Script) -> bool:
    words = [cell for cell in cells if _holds_words(cell, script)]
    return len(words) > 1 and " " not in words[0] and symbols_of(words[0], script) is not None


def _is_header(cells: list[str], service: Service) -> bool:
    """A header in the grammar's own language: a correct word, and then one that is nothing like it."""
    script = service.grammar.script
    first, second, *_ = (cell for cell in cells if _holds_words(cell, script))
    likeness = max(SequenceMatcher(None, first, word).ratio() for word in _alternatives(second, script))
    return likeness < _ALIKE and service.word(first).verdict(0).correct


def role_of_heading(cell: str) -> str | None:
    words = re.findall("[a-z]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", cell).casefold())
    stems = {word.removesuffix("s") for word in words} | set(words)
    # A long cell is a title, and "error id" does not head the words.
    if len(words) > 3 or stems & {"id", "no", "number", "count"}:
        return None
    return next((role for role, names in _HEADINGS.items() if stems & names), None)


def _named_columns(cells: list[str]) -> _Columns | None:
    found: dict[str, list[int]] = {role: [] for role in _HEADINGS}
    for index, cell in enumerate(cells):
        if role := role_of_heading(cell):
            found[role].append(index)
    if not (found["wrong"] and found["right"]):
        return None
    return _Columns(found["wrong"][0], found["right"], next(iter(found["kind"]), None))


def _guessed_columns(rows: list[Row], script: Script) -> _Columns:
    """Of the columns that mostly hold words, the first is the wrong word and the rest are answers."""
    wordy = []
    for index in range(max((len(cells) for _, cells in rows), default=0)):
        filled = [cells[index] for _, cells in rows if any(cells[index : index + 1])]
        if filled and 2 * sum(_holds_words(cell, script) for cell in filled) >= len(filled):
            wordy.append(index)
    return _Columns(wordy[0] if wordy else 0, wordy[1:], None)


def _alternatives(cell: str, script: Script) -> list[str]:
    """Punctuation that is no part of the script separates answers."""
    if cell.casefold() in _EMPTY:
        return []
    own = script.letter_characters | script.mark_characters
    separated = "".join("|" if unicodedata.category(one) == "Po" and one not in own else one for one in cell)
    return [word.strip() for word in separated.split("|") if word.strip()]


def _pair(file: str, line: int, cells: list[str], columns: _Columns, width: int, script: Script) -> Pair:
    if any(cells[width:]):
        raise InputError(f"{len(cells)} fields under {width} headings; put | between several answers")
    cells = cells + [""] * (width - len(cells))
    wrong = cells[columns.wrong]
    rights = [word for index in columns.rights for word in _alternatives(cells[index], script)]
    if wrong.casefold() in _EMPTY or not rights:
        raise InputError("the row needs both a wrong word and a right one")
    kind = "" if columns.kind is None else cells[columns.kind]
    return Pair(file, line, wrong, tuple(dict.fromkeys(rights)), kind)


def _warn_of_misses(pairs: list[Pair], script: Script, warn: Warn) -> None:
    for pair in pairs:
        try:
            typed = script.read(pair.wrong).symbols
            answers = [[script.read(word).symbols for word in right.split()] for right in pair.rights]
        except InputError as error:
            warn(f"{pair.file}:{pair.line}: {error}; the row counts, but that word cannot be matched")
            continue
        if answers == [[typed]]:
            warn(f"{pair.file}:{pair.line}: the two words are the same, so the row counts as a miss")
