"""Settle a fast layer: one where each symbol is a partition and contexts are lexical.

Whether a rule's contexts hold is then known before any solving. One automaton reads the tape from
the left and one from the right, and their states at a symbol give the partitions that are licensed
there and break no obligatory rule. States and cells are built when first met, and remembered.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import count
from operator import and_, or_
from typing import NamedTuple, cast

from wazn.encoding.cells import UNKNOWN_TRAITS, Cell, Cells
from wazn.grammars.formalism import Instance, Layer, Partition, usual_traits
from wazn.grammars.memo import Memo
from wazn.grammars.patterns import Context, OneOf, Pattern, Times, length_range

# A partition whose left context may hold, the instance behind it, and whether it surely does.
_Option = tuple[Partition, Instance, bool]
_Pending = tuple[_Option, ...]


def is_fast(layer: Layer) -> bool:
    return layer.tapes == 1 and all(
        length_range(instance.lexical[0]) == (1, 1)
        and len(instance.left) <= 1
        and len(instance.right) <= 1
        and all(item.lexical_only for context in instance.left + instance.right for item in context)
        for instance in layer.instances
    )


class _Table:
    """What the text on a symbol's left and its morpheme's traits leave of its partitions."""

    __slots__ = ("cells", "pending", "symbol")

    def __init__(self, symbol: int, pending: _Pending) -> None:
        self.symbol = symbol
        self.pending = pending
        # By the number of the view to its right.
        self.cells: list[Cell | None] = []


class _View:
    """Which of the contexts on one side of a symbol's readers may, and must, hold."""

    __slots__ = ("may", "must", "number", "only", "tables")

    def __init__(self, may: int, must: int, number: int) -> None:
        self.may = may
        self.must = must
        # Among the symbol's views of that side.
        self.number = number
        # To the left: its tables by the traits of the morpheme, or its only one if no rule looks at traits.
        self.tables: dict[int, _Table] = {}
        self.only: _Table | None = None


class State:
    """Which items of which contexts may, and must, be met by the text read so far.

    Traits are no part of it, or they would multiply the states.
    """

    __slots__ = ("may", "must", "number", "steps")

    def __init__(self, may: int, must: int, number: int, symbols: int) -> None:
        self.may = may
        self.must = must
        self.number = number
        # By the number of the next symbol.
        self.steps: list[_Step | None] = [None] * symbols


class _Step:
    """Over one symbol: what it sees on the side that has been read, and the state after it."""

    __slots__ = ("state", "view")

    def __init__(self, view: _View, state: State) -> None:
        self.view = view
        self.state = state


class _Divider:
    """The traits that it brings, and the divider that the next layer reads in its place."""

    __slots__ = ("table", "traits")

    def __init__(self, traits: int, table: _Table) -> None:
        self.traits = traits
        self.table = table


class _Readers(NamedTuple):
    """The instances that read one symbol in a morpheme with some traits."""

    # For each: the bit of its left context, and its option if that must or may hold.
    all: list[tuple[int, _Option, _Option]]
    bits: int
    # By those of the bits that may, and must, hold.
    tables: dict[tuple[int, int], _Table]


class Neighbours(NamedTuple):
    """What is known of the text on each side of a stretch."""

    left: State
    right: State


class _Automaton:
    """All of one side's contexts at once.

    A context has a bit for each item, nearest lowest, and one always set.
    """

    def __init__(self, contexts: Iterable[Context], cells: Cells) -> None:
        self._dividers, alphabet = cells.traits, cells.alphabet
        self.bits: dict[tuple[int, ...], int] = {}
        # The bits of the items that read a symbol of each set, once and repeatedly.
        self._reading: dict[frozenset[str], list[int]] = {}
        symbols_of: Memo[Pattern | None, frozenset[str]] = Memo(lambda one: _symbols_of(one, alphabet))
        self._always = self._skippable = edges = 0
        bit = 1
        for context in contexts:
            if self.bits.setdefault(_identity(context), bit) != bit:
                continue
            for item in context:
                for shape in item.shapes:
                    read = symbols_of[shape.lexical[0] if shape.lexical else None]
                    self._reading.setdefault(read, [0, 0])[item.times is Times.ANY] |= bit
                self._skippable |= bit * item.skippable
                edges |= bit * (item.times is Times.EDGE)
                bit <<= 1
            self._always |= bit
            bit <<= 1
        self._moves: Memo[str, tuple[int, int]] = Memo(self._moves_on)
        numbers = count()
        self.states: Memo[tuple[int, int], State] = Memo(
            lambda key: State(key[0], key[1], next(numbers), len(alphabet))
        )
        self._edge = self._closed(self._always, self._skippable | edges)
        self._anything = bit - 1

    def start(self, at_edge: bool) -> State:
        if at_edge:
            return self.states[self._edge, self._edge]
        return self.states[self._anything, self._closed(self._always, self._skippable)]

    def after_any(self, texts: Iterable[str]) -> State:
        """What may, and must, hold after reading one of these from the edge of the word."""
        states = {reduce(self.step, text, self.start(at_edge=True)) for text in texts}
        may = reduce(or_, (state.may for state in states), 0)
        return self.states[may, reduce(and_, (state.must for state in states), may)]

    def _moves_on(self, symbol: str) -> tuple[int, int]:
        advance = stay = 0
        for symbols, (once, repeatedly) in self._reading.items():
            if symbol in symbols:
                advance, stay = advance | once, stay | repeatedly
        return advance, stay

    @staticmethod
    def _closed(bits: int, skippable: int) -> int:
        while (more := bits | (bits >> 1) & skippable) != bits:
            bits = more
        return bits

    def step(self, state: State, symbol: str) -> State:
        if symbol in self._dividers:
            return state
        advance, stay = self._moves[symbol]
        may = must = self._closed(state.may >> 1 & advance | state.may & stay | self._always, self._skippable)
        if state.must != state.may:
            must = self._closed(state.must >> 1 & advance | state.must & stay | self._always, self._skippable)
        return self.states[may, must]


def _symbols_of(pattern: Pattern | None, alphabet: frozenset[str]) -> frozenset[str]:
    if isinstance(pattern, OneOf):
        return pattern.symbols
    return alphabet if pattern is None else frozenset(filter(pattern.matches, alphabet))


def _narrowed_traits(layers: Sequence[Layer]) -> Memo[int, int]:
    """Forgetting what no rule of these layers tells apart lets more words share their work."""
    usual = usual_traits(layers)
    usual[UNKNOWN_TRAITS] = UNKNOWN_TRAITS if any(layer.conditions for layer in layers) else usual[0]
    return usual


def _identity(context: Context) -> tuple[int, ...]:
    """Instances of a rule share their items, and comparing those by identity is far quicker than by value."""
    return tuple(map(id, context))


class Scanner:
    """`later` holds the layers after this one."""

    def __init__(self, layer: Layer, cells: Cells, later: Sequence[Layer]) -> None:
        self._layer = layer
        self._cells = cells
        self._own_traits, self._later_traits = _narrowed_traits([layer]), _narrowed_traits(later)
        lefts = {one: one.left[0] if one.left else () for one in layer.instances}
        rights = {one: one.right[0] if one.right else () for one in layer.instances}
        self._left = _Automaton(lefts.values(), cells)
        self._right = _Automaton(rights.values(), cells)
        self._left_bit = {one: self._left.bits[_identity(context)] for one, context in lefts.items()}
        self._right_bit = {one: self._right.bits[_identity(context)] for one, context in rights.items()}
        self._tables: Memo[tuple[int, _Pending], _Table] = Memo(lambda key: _Table(*key))
        self._readers: Memo[tuple[int, int], _Readers] = Memo(self._readers_of)
        self._left_views: Memo[tuple[int, int, int], _View] = Memo(self._left_view)
        self._right_bits_for: Memo[int, int] = Memo(self._right_bits)
        numbers = [count() for _ in cells.symbols]
        self._right_views: Memo[tuple[int, int, int], _View] = Memo(
            lambda key: _View(key[1], key[2], next(numbers[key[0]]))
        )
        # Equal steps are one object, which keeps the few that are common in the processor's cache.
        self._steps: Memo[tuple[_View, State], _Step] = Memo(lambda key: _Step(*key))
        self._dividers: dict[int, _Divider] = {}
        self.edges = Neighbours(self._left.start(at_edge=True), self._right.start(at_edge=True))
        self.unknown = Neighbours(self._left.start(at_edge=False), self._right.start(at_edge=False))

    def _step_right(self, left: State, symbol: int) -> _Step:
        bits = self._readers[symbol, UNKNOWN_TRAITS].bits
        view = self._left_views[symbol, left.may & bits, left.must & bits]
        step = left.steps[symbol] = self._steps[view, self._left.step(left, self._cells.symbols[symbol])]
        return step

    def _step_left(self, right: State, symbol: int) -> _Step:
        bits = self._right_bits_for[symbol]
        view = self._right_views[symbol, right.may & bits, right.must & bits]
        step = right.steps[symbol] = self._steps[view, self._right.step(right, self._cells.symbols[symbol])]
        return step

    def _right_bits(self, symbol: int) -> int:
        readers = self._readers[symbol, UNKNOWN_TRAITS]
        return reduce(or_, [self._right_bit[met[1]] for _, met, _ in readers.all], 0)

    def _left_view(self, key: tuple[int, int, int]) -> _View:
        symbol, may, must = key
        view = _View(may, must, 0)
        table = self._table(symbol, view, UNKNOWN_TRAITS)
        if not any(instance.rule.needs or instance.rule.forbids for _, instance, _ in table.pending):
            view.only = table
        return view

    def _table(self, symbol: int, left: _View, traits: int) -> _Table:
        readers = self._readers[symbol, traits]
        may, must = key = left.may & readers.bits, left.must & readers.bits
        if key not in readers.tables:
            pending = [met if must & bit else unsure for bit, met, unsure in readers.all if may & bit]
            readers.tables[key] = self._tables[symbol, tuple(pending)]
        return left.tables.setdefault(traits, readers.tables[key])

    def _divider(self, number: int) -> _Divider:
        traits, table = self._cells.traits_of_divider(number), _Table(number, ())
        table.cells.append(self._cells.divider[self._later_traits[traits]])
        return self._dividers.setdefault(~number, _Divider(self._own_traits[traits], table))

    def _readers_of(self, key: tuple[int, int]) -> _Readers:
        symbol, traits = key
        found = []
        for partition, instances in self._layer.partitions((self._cells.symbols[symbol],)).items():
            rule = partition.rule
            in_doubt = traits == UNKNOWN_TRAITS and bool(rule.needs or rule.forbids)
            for instance in instances if in_doubt or rule.admits(traits) else ():
                met, unsure = (partition, instance, not in_doubt), (partition, instance, False)
                found.append((self._left_bit[instance], met, unsure))
        return _Readers(found, reduce(or_, [bit for bit, _, _ in found], 0), {})

    def _cell(self, table: _Table, right: _View) -> Cell:
        table.cells.extend([None] * (right.number + 1 - len(table.cells)))
        cell = table.cells[right.number] = self._decide(table.pending, right)
        return cell

    def _decide(self, pending: _Pending, right: _View) -> Cell:
        options = [partition for partition, instance, _ in pending if right.may & self._right_bit[instance]]
        for _, instance, sure in pending:
            if sure and instance.rule.obligatory and right.must & self._right_bit[instance]:
                if self._layer.ordered:
                    options = [one for one in options if one.rule.rank <= instance.rule.rank]
                else:
                    options = [one for one in options if one.surface in instance.surfaces]
        return self._cells.of[tuple(dict.fromkeys(options))]

    def beside(self, lefts: Iterable[str], rights: Iterable[str]) -> Neighbours:
        """The neighbours of a stretch that has one of `lefts` before it and one of `rights` after it."""
        return Neighbours(self._left.after_any(lefts), self._right.after_any(text[::-1] for text in rights))

    def scan(self, text: str, neighbours: Neighbours | None = None) -> list[Cell]:
        """A cell for each symbol of a whole word or, given its neighbours, of a stretch of one."""
        left, right = neighbours or self.edges
        return self.scan_between(text, left, right)[0]

    def scan_between(self, text: str, left: State, right: State) -> tuple[list[Cell], State, State]:
        return self.scan_numbers(self._cells.numbers(text), left, right)

    def left_end(self, symbols: list[int]) -> State:
        """The left automaton after symbols that start a word."""
        left = self.edges.left
        for symbol in symbols:
            if symbol >= 0:
                left = (left.steps[symbol] or self._step_right(left, symbol)).state
        return left

    def right_end(self, symbols: list[int]) -> State:
        """The right automaton before symbols that end a word."""
        right = self.edges.right
        for symbol in reversed(symbols):
            if symbol >= 0:
                right = (right.steps[symbol] or self._step_left(right, symbol)).state
        return right

    def scan_numbers(self, symbols: list[int], left: State, right: State) -> tuple[list[Cell], State, State]:
        """The cells, the left automaton after them, and the right one before them."""
        tables: list[_Table] = []
        traits = 0
        for symbol in symbols:
            if symbol < 0:
                divider = self._dividers.get(~symbol) or self._divider(symbol)
                traits = divider.traits
                tables.append(divider.table)
            else:
                step = left.steps[symbol] or self._step_right(left, symbol)
                left, view = step.state, step.view
                tables.append(view.only or view.tables.get(traits) or self._table(symbol, view, traits))
        cells: list[Cell] = []
        for table in reversed(tables):
            symbol, known = table.symbol, table.cells
            if symbol < 0:
                cells.append(cast(Cell, known[0]))
            else:
                step = right.steps[symbol] or self._step_left(right, symbol)
                right, view = step.state, step.view
                cell = known[view.number] if view.number < len(known) else None
                cells.append(cell or self._cell(table, view))
        cells.reverse()
        return cells, left, right
