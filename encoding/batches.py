"""Run thousands of texts through the fast layers at once, for the index.

The scanner still decides every step and cell. Its answers are numbered, so that NumPy can look them up
for one place of all the texts together.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from wazn.encoding.cells import UNSETTLED, Cell
from wazn.encoding.scanner import Neighbours, Scanner

Numbers = NDArray[np.int64]
Value = TypeVar("Value", bound=Hashable)

# A text with more outputs is given up. That bounds the memory, since repeated outputs are not merged.
MAX_OUTPUTS = 128
# Fills out the shorter texts. It is no character.
_PADDING = 0x110000
_ENCODING = "utf-32-le", "surrogatepass"
_SLOTS = 1 << 17
# Above any second number of a pair. Its low bits spread the pairs over the slots.
_STRIDE = 0x9E3779B1
_HALF = 32


class Batch(NamedTuple):
    """Texts, end to end. The `owners` say from which of the first texts each has come."""

    symbols: Numbers
    lengths: Numbers
    owners: Numbers

    @classmethod
    def of(cls, texts: Sequence[str]) -> "Batch":
        symbols = np.frombuffer("".join(texts).encode(*_ENCODING), "<u4").astype(np.int64)
        return cls(symbols, np.fromiter(map(len, texts), np.int64, len(texts)), np.arange(len(texts)))

    def text(self) -> str:
        return self.symbols.astype("<u4").tobytes().decode(*_ENCODING)

    def by_place(self) -> Numbers:
        """A row for each place, and a column for each text."""
        filled = np.arange(self.lengths.max(initial=0)) < self.lengths[:, None]
        padded = np.full(filled.shape, _PADDING)
        padded[filled] = self.symbols
        return np.ascontiguousarray(padded.T)


class _Numbering(Generic[Value]):
    def __init__(self, first: Value) -> None:
        self.values = [first]
        self._numbers = {first: 0}

    def of(self, value: Value) -> int:
        number = self._numbers.setdefault(value, len(self.values))
        if number == len(self.values):
            self.values.append(value)
        return number


class _PairCache:
    """A function of two numbers, over arrays. A pair has one slot, which another may take from it."""

    def __init__(self, function: Callable[[int, int], int]) -> None:
        self._function = function
        self._known: dict[int, int] = {}
        self._keys = np.full(_SLOTS, -1)
        self._values = np.zeros(_SLOTS, np.int64)

    def __call__(self, firsts: Numbers, seconds: Numbers) -> Numbers:
        keys = firsts * _STRIDE + seconds
        slots = keys & _SLOTS - 1
        values = self._values.take(slots)
        if len(missed := np.flatnonzero(self._keys.take(slots) != keys)):
            distinct, places = np.unique(keys[missed], return_inverse=True)
            found = np.array([self._keep(key) for key in distinct.tolist()])
            values[missed] = found[places]
        return values

    def _keep(self, key: int) -> int:
        if (value := self._known.get(key)) is None:
            value = self._known[key] = self._function(*divmod(key, _STRIDE))
        self._keys[key % _SLOTS], self._values[key % _SLOTS] = key, value
        return value


class _Choices:
    """What cells may write. The pieces of one choice are numbered in a run."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, ...], int] = {}
        self._pieces = Batch.of([])
        self._piece_starts = self._firsts = self.sizes = np.zeros(0, np.int64)

    def number(self, pieces: tuple[str, ...]) -> int:
        return self._numbers.setdefault(pieces, len(self._numbers))

    def refresh(self) -> None:
        if len(self.sizes) < len(self._numbers):
            self.sizes = np.array([len(pieces) for pieces in self._numbers])
            self._firsts = _starts(self.sizes)
            self._pieces = Batch.of([piece for pieces in self._numbers for piece in pieces])
            self._piece_starts = _starts(self._pieces.lengths)

    def written(self, choices: Numbers, counts: Numbers, owners: Numbers) -> Batch:
        """Each way to take a piece at every place. `counts` says how many ways each text has."""
        choices = choices.repeat(counts, axis=1)
        pieces = self._firsts.take(choices)
        # A way's rank among those of its text has a digit for each place with a choice.
        ranks = np.arange(counts.sum()) - _starts(counts).repeat(counts)
        for place in reversed(range(len(choices))):
            if len(pending := np.flatnonzero(ranks)):
                ranks[pending], digits = np.divmod(ranks[pending], self.sizes.take(choices[place, pending]))
                pieces[place, pending] += digits
        in_order = pieces.T.ravel()
        lengths = self._pieces.lengths.take(in_order)
        shifts = (self._piece_starts.take(in_order) - _starts(lengths)).repeat(lengths)
        symbols = self._pieces.symbols.take(shifts + np.arange(len(shifts)))
        return Batch(symbols, lengths.reshape(pieces.T.shape).sum(axis=1), owners.repeat(counts))


class BatchScanner:
    """The `last` layer writes outlines."""

    def __init__(self, scanner: Scanner, last: bool) -> None:
        self._scanner = scanner
        self._last = last
        self._lefts, self._rights = _Numbering(scanner.edges.left), _Numbering(scanner.edges.right)
        # Symbols and left states that share a table have the same cells, so the first stands for all.
        self._tables: dict[int, int] = {}
        self._examples = [("", scanner.edges.left)]
        self._leftwards = _PairCache(self._step_left)
        self._rightwards = _PairCache(self._step_right)
        self._decided = _PairCache(self._decide)
        self._choices = _Choices()

    def outputs(self, batch: Batch, neighbours: Neighbours) -> tuple[Batch, list[int]]:
        """All that the layer may write, in the order of the owners, and the owners that were given up."""
        choices = self._scan(batch.by_place(), neighbours)
        self._choices.refresh()
        counts = np.ones(len(batch.owners), np.int64)
        for place in choices:
            counts = np.minimum(counts * self._choices.sizes.take(place), MAX_OUTPUTS + 1)
        too_many = np.bincount(batch.owners, counts) > MAX_OUTPUTS
        counts[too_many[batch.owners]] = 0
        return self._choices.written(choices, counts, batch.owners), np.flatnonzero(too_many).tolist()

    def _scan(self, symbols: Numbers, neighbours: Neighbours) -> Numbers:
        places, texts = symbols.shape
        rights, choices = np.empty_like(symbols), np.empty_like(symbols)
        right = np.full(texts, self._rights.of(neighbours.right))
        for place in reversed(range(places)):
            rights[place], right = right, self._leftwards(right, symbols[place])
        left = np.full(texts, self._lefts.of(neighbours.left))
        for place in range(places):
            steps = self._rightwards(left, symbols[place])
            left = steps >> _HALF
            choices[place] = self._decided(steps & (1 << _HALF) - 1, rights[place])
        return choices

    def _step_left(self, right: int, symbol: int) -> int:
        if symbol == _PADDING:
            return right
        scanner = self._scanner
        return self._rights.of(
            scanner.scan_between(chr(symbol), scanner.edges.left, self._rights.values[right])[2]
        )

    def _step_right(self, left: int, symbol: int) -> int:
        """The next state in the upper half, and the symbol's table in the lower."""
        if symbol == _PADDING:
            return 0
        state = self._lefts.values[left]
        self._scanner.scan_between(chr(symbol), state, self._scanner.edges.right)
        following, table, _ = state.rightwards[chr(symbol)]
        if id(table) not in self._tables:
            self._tables[id(table)] = len(self._examples)
            self._examples.append((chr(symbol), state))
        return self._lefts.of(following) << _HALF | self._tables[id(table)]

    def _decide(self, table: int, right: int) -> int:
        cells = self._scanner.scan_between(*self._examples[table], self._rights.values[right])[0]
        return self._choices.number(_pieces_of(cells[0], self._last) if cells else ("",))


def cascade(
    texts: Sequence[str], layers: Sequence[tuple[BatchScanner, Neighbours]]
) -> tuple[list[int], str, list[int]]:
    """The owner of each outline that the layers may write, those end to end, and the owners given up."""
    batch = Batch.of(texts)
    given_up: list[int] = []
    for scanner, neighbours in layers:
        batch, more = scanner.outputs(batch, neighbours)
        given_up += more
    return batch.owners.tolist(), batch.text(), given_up


def _pieces_of(cell: Cell, last: bool) -> tuple[str, ...]:
    """What a cell may write: in the last layer, its outlines."""
    if last:
        return cell.skeletons if cell.outline == UNSETTLED else (cell.outline,)
    return tuple(sorted({one.surface for one in cell.options})) if cell.text == UNSETTLED else (cell.text,)


def _starts(lengths: Numbers) -> Numbers:
    return lengths.cumsum() - lengths
