"""Run thousands of texts through the fast layers at once, for the index.

The scanner still decides every step and cell. Its answers are numbered, so that NumPy can look them up
for one place of all the texts together.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from wazn.encoding.cells import UNKNOWN_TRAITS, UNSETTLED, Cell, Cells
from wazn.encoding.scanner import Neighbours, Scanner
from wazn.grammars.formalism import Layer
from wazn.grammars.memo import Memo

Numbers = NDArray[np.int64]
Value = TypeVar("Value", bound=Hashable)

# A text with more outputs is given up. That bounds the memory, since repeats are merged only at the end.
MAX_OUTPUTS = 128
# Fills out the shorter texts. It is no character.
_PADDING = 0x110000
_ENCODING = "utf-32-le", "surrogatepass"
_SLOTS = 1 << 17
# Above any second number of a pair. Its low bits spread the pairs over the slots.
_STRIDE = 0x9E3779B1
_HALF = 32
_LOWER_HALF = (1 << _HALF) - 1
_MULTIPLIER = 1_000_003


class Batch(NamedTuple):
    """A column for each text, and a row for each place. `owners` says from which first text each has come."""

    symbols: Numbers
    owners: Numbers

    @classmethod
    def of(cls, texts: Sequence[str]) -> "Batch":
        lengths = np.fromiter(map(len, texts), np.int64, len(texts))
        filled = np.arange(lengths.max(initial=1)) < lengths[:, None]
        padded = np.full(filled.shape, _PADDING, np.int64)
        padded[filled] = np.frombuffer("".join(texts).encode(*_ENCODING), "<u4")
        return cls(np.ascontiguousarray(padded.T), np.arange(len(texts)))

    def distinct(self) -> "Batch":
        """Without nearly all the texts that an owner has twice. A hash brings them side by side."""
        hashes = np.zeros(len(self.owners), np.int64)
        for place in self.symbols:
            hashes = (hashes * _MULTIPLIER + place) & _LOWER_HALF
        order = (self.owners << _HALF | hashes).argsort(kind="stable")
        symbols, owners = self.symbols.take(order, axis=1), self.owners.take(order)
        new = np.ones(len(owners), bool)
        new[1:] = (owners[1:] != owners[:-1]) | (symbols[:, 1:] != symbols[:, :-1]).any(axis=0)
        return Batch(symbols.compress(new, axis=1), owners[new])

    def end_to_end(self) -> str:
        symbols = self.symbols.T.astype("<u4", order="C")
        return str(symbols[symbols != _PADDING].tobytes(), *_ENCODING)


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
        self._known: Memo[int, int] = Memo(lambda key: function(*divmod(key, _STRIDE)))
        self._keys = np.full(_SLOTS, -1, np.int64)
        self._values = np.zeros(_SLOTS, np.int64)

    def __call__(self, firsts: Numbers, seconds: Numbers) -> Numbers:
        keys = firsts * _STRIDE + seconds
        slots = keys & _SLOTS - 1
        values = self._values.take(slots)
        (missed,) = (self._keys.take(slots) != keys).nonzero()
        if len(missed):
            values[missed] = self._fetched(keys[missed], slots[missed])
        return values

    def _fetched(self, keys: Numbers, slots: Numbers) -> Numbers:
        # Most of the keys are repeats. Writing to the slots picks one for each, with no sorting.
        self._values[slots] = ranks = np.arange(len(keys))
        picked = self._values[slots] == ranks
        self._keys[slots[picked]] = keys[picked]
        self._values[slots[picked]] = [self._known[key] for key in keys[picked].tolist()]
        values = self._values[slots]
        crowded_out = self._keys[slots] != keys
        values[crowded_out] = [self._known[key] for key in keys[crowded_out].tolist()]
        return values


class _Choices:
    """What cells may write. The pieces of one choice are numbered in a run."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, ...], int] = {}
        self._firsts = self._sizes = self._lengths = self._symbols = np.zeros(0, np.int64)

    def number(self, pieces: tuple[str, ...]) -> int:
        return self._numbers.setdefault(pieces, len(self._numbers))

    def _refresh(self) -> None:
        if len(self._sizes) < len(self._numbers):
            every = [piece for pieces in self._numbers for piece in pieces]
            self._sizes = np.array(list(map(len, self._numbers)), np.int64)
            self._firsts = _starts(self._sizes)
            self._lengths, self._symbols = np.array(list(map(len, every)), np.int64), Batch.of(every).symbols

    def expanded(self, choices: Numbers, owners: Numbers) -> tuple[Batch, list[int]]:
        """Each way to take a piece at every place, and the owners that have too many."""
        self._refresh()
        sizes = self._sizes.take(choices)
        open_places = (sizes != 1).any(axis=1).nonzero()[0]
        counts = np.ones(len(owners), np.int64)
        for place in open_places:
            counts = np.minimum(counts * sizes[place], MAX_OUTPUTS + 1)
        too_many = np.bincount(owners, counts) > MAX_OUTPUTS
        counts[too_many[owners]] = 0
        texts = np.arange(len(owners)).repeat(counts)
        pieces = self._firsts.take(choices).take(texts, axis=1)
        # A way's rank among those of its text has a digit for each place with a choice.
        ranks = np.arange(len(texts)) - _starts(counts).take(texts)
        (later,) = ranks.nonzero()
        ranks, of_later = ranks[later], texts[later]
        for place in open_places:
            ranks, digits = np.divmod(ranks, sizes[place].take(of_later))
            pieces[place, later] += digits
        return Batch(self._joined(pieces), owners.take(texts)), too_many.nonzero()[0].tolist()

    def _joined(self, pieces: Numbers) -> Numbers:
        lengths, texts = self._lengths.take(pieces), pieces.shape[1]
        longest = lengths.sum(axis=0).max(initial=0)
        # An empty piece writes padding, which takes one more row.
        symbols = np.full((longest + 1) * texts, _PADDING, np.int64)
        at = np.arange(texts)
        for piece, length in zip(pieces, lengths, strict=True):
            symbols[at] = self._symbols[0].take(piece)
            for offset in range(1, length.max(initial=0)):
                (longer,) = (length > offset).nonzero()
                symbols[at[longer] + offset * texts] = self._symbols[offset].take(piece[longer])
            at += length * texts
        return symbols.reshape(longest + 1, texts)[:longest]


class BatchScanner:
    """The `last` layer writes outlines."""

    def __init__(self, layer: Layer, scanner: Scanner, cells: Cells, last: bool) -> None:
        self._layer = layer
        self._scanner = scanner
        self._cells = cells
        # The left automaton's state, and the divider that brings the traits in force.
        self._lefts = _Numbering((scanner.edges.left, ""))
        self._rights = _Numbering(scanner.edges.right)
        # What a cell depends on, but for the right: a state, and a symbol behind its divider.
        self._sights = _Numbering((scanner.edges.left, ""))
        self._readings: Memo[tuple[str, str], tuple[str, bool]] = Memo(self._reading)
        self._first_dividers: dict[tuple[object, ...], str] = {}
        self._leftwards = _PairCache(self._step_left)
        self._rightwards = _PairCache(self._step_right)
        self._decided = _PairCache(self._decide)
        self._choices = _Choices()
        self._choice_of: Memo[Cell, int] = Memo(lambda cell: self._choices.number(_pieces_of(cell, last)))

    def outputs(self, batch: Batch, neighbours: Neighbours) -> tuple[Batch, list[int]]:
        """All that the layer may write, and the owners that were given up."""
        return self._choices.expanded(self._scan(batch.symbols, neighbours), batch.owners)

    def _scan(self, symbols: Numbers, neighbours: Neighbours) -> Numbers:
        places, texts = symbols.shape
        rights, choices = np.empty_like(symbols), np.empty_like(symbols)
        right = np.full(texts, self._rights.of(neighbours.right), np.int64)
        for place in reversed(range(places)):
            rights[place], right = right, self._leftwards(right, symbols[place])
        left = np.full(texts, self._lefts.of((neighbours.left, "")), np.int64)
        for place in range(places):
            steps = self._rightwards(left, symbols[place])
            left = steps >> _HALF
            choices[place] = self._decided(steps & _LOWER_HALF, rights[place])
        return choices

    def _step_left(self, right: int, symbol: int) -> int:
        if symbol == _PADDING:
            return right
        scanner = self._scanner
        return self._rights.of(
            scanner.scan_between(chr(symbol), scanner.edges.left, self._rights.values[right])[2]
        )

    def _step_right(self, left: int, code: int) -> int:
        """The next state in the upper half, and what the symbol's cell depends on in the lower."""
        if code == _PADDING:
            return 0
        (state, divider), symbol, edges = self._lefts.values[left], chr(code), self._scanner.edges
        if (traits := self._cells.traits.get(symbol)) is not None:
            own = traits if traits == UNKNOWN_TRAITS else traits & self._layer.conditions
            following, sight = (state, self._cells.divider[own].text), (edges.left, symbol)
        else:
            following = self._scanner.scan_between(symbol, state, edges.right)[1], divider
            text, looks_left = self._readings[divider, symbol]
            sight = state if looks_left else edges.left, text
        return self._lefts.of(following) << _HALF | self._sights.of(sight)

    def _reading(self, key: tuple[str, str]) -> tuple[str, bool]:
        """The symbol behind the first divider that admits the same rules, and whether those look left."""
        divider, symbol = key
        traits, partitions = self._cells.traits.get(divider, 0), self._layer.partitions((symbol,))
        unknown = traits == UNKNOWN_TRAITS
        admitted = [one for one in partitions if unknown or one.rule.admits(traits)]
        first = self._first_dividers.setdefault((symbol, unknown, *admitted), divider)
        return first + symbol, any(any(instance.left) for one in admitted for instance in partitions[one])

    def _decide(self, sight: int, right: int) -> int:
        left, text = self._sights.values[sight]
        cells = self._scanner.scan_between(text, left, self._rights.values[right])[0]
        return self._choice_of[cells[-1]] if cells else self._choices.number(("",))


def cascade(
    texts: Sequence[str], layers: Sequence[tuple[BatchScanner, Neighbours]]
) -> tuple[list[int], str, list[int]]:
    """The owner of each outline that the layers may write, those end to end, and the owners given up."""
    batch = Batch.of(texts)
    given_up: list[int] = []
    for scanner, neighbours in layers:
        batch, more = scanner.outputs(batch, neighbours)
        given_up += more
    batch = batch.distinct()
    return batch.owners.tolist(), batch.end_to_end(), given_up


def _pieces_of(cell: Cell, last: bool) -> tuple[str, ...]:
    """What a cell may write: in the last layer, its outlines."""
    if last:
        return cell.skeletons if cell.outline == UNSETTLED else (cell.outline,)
    return tuple(sorted({one.surface for one in cell.options})) if cell.text == UNSETTLED else (cell.text,)


def _starts(lengths: Numbers) -> Numbers:
    starts: Numbers = lengths.cumsum() - lengths
    return starts
