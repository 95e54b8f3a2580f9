"""Lexicon entries from a table, as a person or a spreadsheet saves one."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from wazn.grammars.decoding import read_text
from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.yamlfile import Place
from wazn.lexicons.entries import Entry, FeatureSpec
from wazn.lexicons.records import Placed

# The columns, in the order that a table without a header has them.
_COLUMNS = ("lemma", "root", "pos", "gloss", "features")
_SYNONYMS = {"word": "lemma", "upos": "pos", "part of speech": "pos", "meaning": "gloss", "feats": "features"}
DELIMITERS = "\t,;|"
_ROWS_BEFORE_A_HEADER = 20
_EMPTY = {"", "-", "_", "—", "–", "n/a", "na", "null"}

Row = tuple[int, list[str]]


def read_table(
    path: Path, grammar: Grammar, encoding: str | None, warn: Callable[[str], None]
) -> Iterator[Placed]:
    """Each row's entry and place. An entry's `pos` is empty if the row gives none."""
    text = read_text(path, encoding, grammar.script.encodings, warn)
    columns, parts_of_speech = (
        _meanings(grammar.headings.columns.items()),
        _meanings(grammar.headings.pos.items()),
    )
    header, names, rows = _header_and_rows(path, text, columns, parts_of_speech)
    if header and sum(_bare(cell) in columns for cell in header[1]) == 1:
        warn(f"{path}:{header[0]}: this row is taken for a heading: {' '.join(header[1])}")
    features = {name.casefold(): name for name in grammar.features.domains}
    names = [features.get(name, name) for name in names]
    known = [name for name in names if name in _COLUMNS or name in features.values()]
    if repeated := {name for name in known if known.count(name) > 1}:
        raise InputError(f"{path}: the header has the column {min(repeated)} twice")
    if unknown := [name for name in names if name and name not in known]:
        warn(f"{path}: these columns are neither {', '.join(_COLUMNS)} nor features: {', '.join(unknown)}")
    for line, cells in rows:
        place = Place(path, {(): line})
        if any(cells[len(names) :]):
            raise InputError(f"{place}: {len(cells)} fields, but there are only {len(names)} columns")
        if _column_names(cells) != _column_names(header[1] if header else names):
            row = {name: cell for name, cell in zip(names, cells, strict=False) if name in known}
            if pos := parts_of_speech.get(_bare(row.get("pos", ""))):
                row["pos"] = pos
            yield _entry(place, row), place


def _header_and_rows(
    path: Path, text: str, columns: dict[str, str], parts_of_speech: dict[str, str]
) -> tuple[Row | None, list[str], list[Row]]:
    """The delimiter is the one that finds a header with the most columns. With no header it is a tab."""
    headers = []
    for delimiter in DELIMITERS:
        for index, row in enumerate(table_rows(path, text, delimiter, limit=_ROWS_BEFORE_A_HEADER)):
            if "lemma" in (names := _as_header(row[1], not index, columns, parts_of_speech)):
                headers.append((names, row, delimiter))
                break
    if not headers:
        return None, list(_COLUMNS), list(table_rows(path, text, "\t"))
    names, header, delimiter = max(headers, key=lambda found: len(found[0]))
    return header, names, [row for row in table_rows(path, text, delimiter) if row[0] > header[0]]


def _as_header(
    cells: list[str], is_first: bool, columns: dict[str, str], parts_of_speech: dict[str, str]
) -> list[str]:
    """A heading in the grammar's language is also a word, so the rest of its row must bear it out."""
    typed = _column_names(cells)
    names = [columns.get(_bare(name), name) for name in typed]
    if "lemma" in typed or names == typed:
        return names
    if any(_bare(cell) in parts_of_speech or cell in parts_of_speech.values() for cell in cells):
        return []
    is_likely = is_first and ("lemma" in names or names[1:2] == ["root"])
    if not is_likely and len({*names} & {*_COLUMNS}) < 2:
        return []
    # Words come first, whatever their column is called.
    return names if "lemma" in names or names[0] in _COLUMNS else ["lemma", *names[1:]]


def _meanings(words: Iterable[tuple[str, list[str]]]) -> dict[str, str]:
    return {_bare(word): meaning for meaning, some in words for word in some}


def _bare(cell: str) -> str:
    letters = (
        one for one in unicodedata.normalize("NFKD", cell) if unicodedata.category(one) not in ("Mn", "Lm")
    )
    return "".join(letters).casefold().strip(" :")


def table_rows(path: Path, text: str, delimiter: str, limit: int | None = None) -> Iterator[Row]:
    """The rows that hold something, each with its first line. A quote left open would swallow the rest."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for raw in reader:
            if (
                limit is None
                and reader.line_num > line
                and any(cell.count(delimiter) > 1 for cell in raw if "\n" in cell)
            ):
                raise csv.Error("a quote opens here and is not closed in this row")
            cells = [_cleaned(cell) for cell in raw]
            if any(cells) and not cells[0].startswith("#"):
                yield line, cells
            line = reader.line_num + 1
            if limit is not None and line > limit:
                return
    except csv.Error as error:
        if limit is None:
            raise InputError(f"{path}:{line}: {error}") from None


def _cleaned(cell: str) -> str:
    visible = "".join(character for character in cell if unicodedata.category(character) != "Cf")
    return unicodedata.normalize("NFC", " ".join(visible.split()))


def _column_names(cells: list[str]) -> list[str]:
    return [_SYNONYMS.get(cell.casefold(), cell.casefold()) for cell in cells]


def _entry(place: Place, row: dict[str, str]) -> Entry:
    row = {name: cell for name, cell in row.items() if cell.casefold() not in _EMPTY}
    if "lemma" not in row:
        raise InputError(f"{place}: the row has no lemma")
    given = {name: cell for name, cell in row.items() if name not in _COLUMNS}
    for field in re.findall(r"[^\s|;]+", re.sub(r"\s*([=,])\s*", r"\1", row.get("features", ""))):
        name, _, value = field.partition("=")
        if not value or given.setdefault(name, value) != value:
            raise InputError(f"{place}: {field!r} is not of the form Feature=Value, or repeats a feature")
    features: FeatureSpec = {
        name: re.split(r"\s*,\s*", value) if "," in value else value for name, value in given.items()
    }
    # Dictionaries print a root with spaces or hyphens between its radicals.
    root = re.sub(r"[\s.\u2010-\u2015-]", "", row.get("root", "")) or None
    return Entry(row["lemma"], row.get("pos", "").upper(), root, row.get("gloss", ""), features=features)
