"""Files of texts as they were written, each beside its correction."""

import io
import re
from difflib import SequenceMatcher
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from wazn.grammars.decoding import read_text
from wazn.grammars.faults import InputError
from wazn.research.pairs import role_of_heading
from wazn.text.passages import passages_of
from wazn.text.tables import DELIMITERS, table_rows
from wazn.text.tokens import Tokeniser

_ROWS_TO_SAMPLE = 40
# A cell with fewer words may be a misspelling with a lost space.
_WORDS_IN_A_TEXT = 3
# A spreadsheet quotes a cell that has a line end.
_CELL = r'(?:"(?:[^"\t]|"")*"(?=[\t\n]|\Z)|[^\t\n]*)'
_ROW = re.compile(rf"(?!\Z){_CELL}(?:\t{_CELL})*\n?")


class TextPair(NamedTuple):
    file: str
    line: int
    typed: str
    right: str


def read_text_pairs(
    path: Path, tokeniser: Tokeniser, encoding: str | None, legacy: tuple[str, ...]
) -> list[TextPair] | None:
    """None if most rows hold single words. The texts are the two cells that have words of the script."""
    text = read_text(path, encoding, legacy)

    def texts(cells: list[str], least: int) -> list[str]:
        return [
            cell for cell in cells if sum(len(tokeniser.words(one)) for one in passages_of(cell)) >= least
        ]

    def sample(delimiter: str) -> list[list[str]]:
        return [cells for _, cells in _rows(path, text, delimiter, _ROWS_TO_SAMPLE) if texts(cells, 1)]

    def count(delimiter: str) -> int:
        return sum(len(texts(cells, _WORDS_IN_A_TEXT)) == 2 for cells in sample(delimiter))

    # Prose is full of commas, and has no tabs.
    delimiter = "\t" if count("\t") else max(DELIMITERS, key=count)
    if 2 * count(delimiter) <= len(sample(delimiter)):
        return None
    table = _rows(path, text, delimiter, None)
    rows = [(line, texts(cells, 1)) for line, cells in table]
    first = next(
        at
        for at, (_, cells) in enumerate(rows)
        if len(texts(cells, _WORDS_IN_A_TEXT)) == 2 or _is_short_pair(cells)
    )
    # A title has one cell. A row with more, of which one is a text, has lost the other.
    halves = [
        line for line, cells in table[:first] if sum(map(bool, cells)) > 1 and texts(cells, _WORDS_IN_A_TEXT)
    ]
    if faults := halves + [line for line, cells in rows[first:] if len(cells) not in (0, 2)]:
        raise InputError(
            f"{path}:{faults[0]}: a row needs one text as it was written, and one as it was corrected"
        )
    column = table[first][1].index(rows[first][1][0])
    headings = [
        role_of_heading(cell) for _, cells in table[:first][-1:] for cell in cells[column : column + 1]
    ]
    step = -1 if headings == ["right"] else 1
    return [TextPair(str(path), line, *cells[::step]) for line, cells in rows[first:] if cells]


def _is_short_pair(cells: list[str]) -> bool:
    """The two cells of a heading share few letters."""
    return len(cells) == 2 and SequenceMatcher(None, cells[0], cells[1]).ratio() > 0.7


def _rows(path: Path, text: str, delimiter: str, limit: int | None) -> list[tuple[int, list[str]]]:
    """Between tabs a quotation mark is the text's own."""
    if delimiter != "\t":
        return list(table_rows(path, text, delimiter, limit))
    rows, line = [], 1
    for match in islice(_ROW.finditer(io.StringIO(text, newline=None).read()), limit):
        row = match[0]
        rows.append((line, [" ".join(cell.split()) for cell in row.split("\t")]))
        line += row.count("\n")
    return rows
