"""Settle a fast layer: one where each symbol is a partition and contexts are lexical.

Whether a rule's contexts hold is then known before any solving. One automaton reads the tape from
the left and one from the right, and their states at a symbol give the partitions that are licensed
there and break no obligatory rule. States and cells are built when first met, and remembered.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import and_, or_
from typing import NamedTuple

from msgspec import Struct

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


class _Table(dict["_State", tuple[Cell, "_State"]]):
    """One symbol, with what the text on its left and its morpheme's traits leave of its partitions.

    For a state of the right automaton it holds the symbol's cell, and that automaton's next state.
    """

    __slots__ = ("pending", "symbol")

    def __init__(self, key: tuple[str, _Pending]) -> None:
        self.symbol, self.pending = key


class _Entry(Struct, eq=False):
    """One symbol, with the left contexts of its readers that may, and must, hold."""

    symbol: str
    may: int
    must: int
    # Those of the morpheme that it opens, if it is a divider.
    traits: int | None
    # By the traits of its morpheme.
    tables: dict[int, _Table] = {}
    # Its table, if no rule that could read it looks at traits.
    only: _Table | None = None


class _State:
    """Which items of which contexts may, and must, be met by the text read so far.

    Its maps are plain dictionaries, which Python looks up fastest, so `scan` fills them. Traits are
    no part of it, or they would multiply the states.
    """

    __slots__ = ("leftwards", "may", "must", "rightwards")

    def __init__(self, key: tuple[int, int]) -> None:
        self.may, self.must = key
        self.leftwards: dict[str, _State] = {}
        # With the next state: the symbol's table or, if that depends on traits or brings them, its entry.
        self.rightwards: dict[str, tuple[_State, _Table | None, _Entry]] = {}


class _Readers(NamedTuple):
    """The instances that read one symbol in a morpheme with some traits."""

    # For each: the bit of its left context, and its option if that must or may hold.
    all: list[tuple[int, _Option, _Option]]
    bits: int
    # By those of the bits that may, and must, hold.
    tables: dict[tuple[int, int], _Table]


class Neighbours(NamedTuple):
    """What is known of the text on each side of a stretch."""

    left: _State
    right: _State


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
        self.states: Memo[tuple[int, int], _State] = Memo(_State)
        self._edge = self._closed(self._always, self._skippable | edges)
        self._anything = bit - 1

    def start(self, at_edge: bool) -> _State:
        if at_edge:
            return self.states[self._edge, self._edge]
        return self.states[self._anything, self._closed(self._always, self._skippable)]

    def after_any(self, texts: Iterable[str]) -> _State:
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

    def step(self, state: _State, symbol: str) -> _State:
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
        self._tables: Memo[tuple[str, _Pending], _Table] = Memo(_Table)
        self._entries: Memo[tuple[str, int, int], _Entry] = Memo(self._entry)
        self._bits_for: Memo[str, int] = Memo(
            lambda symbol: 0 if symbol in cells.traits else self._readers[symbol, UNKNOWN_TRAITS].bits
        )
        self._readers: Memo[tuple[str, int], _Readers] = Memo(self._readers_of)
        self.edges = Neighbours(self._left.start(at_edge=True), self._right.start(at_edge=True))
        self.unknown = Neighbours(self._left.start(at_edge=False), self._right.start(at_edge=False))
        # A stem is often scanned again at once, before another suffix.
        self._last: tuple[str, _State, list[_Table], _State] = "", self.edges.left, [], self.edges.left

    def _step_left(self, right: _State, symbol: str) -> _State:
        return right.leftwards.setdefault(symbol, self._right.step(right, symbol))

    def _step_right(self, left: _State, symbol: str) -> tuple[_State, _Table | None, _Entry]:
        bits = self._bits_for[symbol]
        entry = self._entries[symbol, left.may & bits, left.must & bits]
        return left.rightwards.setdefault(symbol, (self._left.step(left, symbol), entry.only, entry))

    def _entry(self, key: tuple[str, int, int]) -> _Entry:
        if (traits := self._cells.traits.get(key[0])) is not None:
            return _Entry(*key, self._own_traits[traits])
        entry = _Entry(*key, None)
        table = self._table(entry, UNKNOWN_TRAITS)
        if not any(instance.rule.needs or instance.rule.forbids for _, instance, _ in table.pending):
            entry.only = table
        return entry

    def _table(self, entry: _Entry, traits: int) -> _Table:
        if entry.traits is not None:
            return entry.tables.setdefault(traits, self._tables[entry.symbol, ()])
        readers = self._readers[entry.symbol, traits]
        may, must = key = entry.may & readers.bits, entry.must & readers.bits
        if key not in readers.tables:
            pending = [met if must & bit else unsure for bit, met, unsure in readers.all if may & bit]
            readers.tables[key] = self._tables[entry.symbol, tuple(pending)]
        return entry.tables.setdefault(traits, readers.tables[key])

    def _cell(self, table: _Table, right: _State) -> tuple[Cell, _State]:
        after = right.leftwards.get(table.symbol) or self._step_left(right, table.symbol)
        return table.setdefault(right, (self._decide(table.symbol, table.pending, right), after))

    def _readers_of(self, key: tuple[str, int]) -> _Readers:
        symbol, traits = key
        found = []
        for partition, instances in self._layer.partitions((symbol,)).items():
            rule = partition.rule
            in_doubt = traits == UNKNOWN_TRAITS and bool(rule.needs or rule.forbids)
            for instance in instances if in_doubt or rule.admits(traits) else ():
                met, unsure = (partition, instance, not in_doubt), (partition, instance, False)
                found.append((self._left_bit[instance], met, unsure))
        return _Readers(found, reduce(or_, [bit for bit, _, _ in found], 0), {})

    def _decide(self, symbol: str, pending: _Pending, right: _State) -> Cell:
        if symbol in self._cells.traits:
            return self._cells.divider[self._later_traits[self._cells.traits[symbol]]]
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

    def left_end(self, text: str) -> _State:
        """The left automaton after a text that starts a word."""
        left = self.edges.left
        for symbol in text:
            left = (left.rightwards.get(symbol) or self._step_right(left, symbol))[0]
        return left

    def right_end(self, text: str) -> _State:
        """The right automaton before a text that ends a word."""
        right = self.edges.right
        for symbol in reversed(text):
            right = right.leftwards.get(symbol) or self._step_left(right, symbol)
        return right

    def scan_between(self, text: str, left: _State, right: _State) -> tuple[list[Cell], _State, _State]:
        """The cells, the left automaton after them, and the right one before them."""
        last_text, last_left, tables, end = self._last
        if left is not last_left or text != last_text:
            tables, end, traits = [], left, 0
            for symbol in text:
                end, table, entry = end.rightwards.get(symbol) or self._step_right(end, symbol)
                if table is None:
                    if entry.traits is not None:
                        traits = entry.traits
                    if (table := entry.tables.get(traits)) is None:
                        table = self._table(entry, traits)
                tables.append(table)
            tables.reverse()
            self._last = text, left, tables, end
        cells = []
        for table in tables:
            cell, right = table.get(right) or self._cell(table, right)
            cells.append(cell)
        cells.reverse()
        return cells, end, right
