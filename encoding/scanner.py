"""Settle a fast layer: one where each symbol is a partition and contexts are lexical.

Whether a rule's contexts hold is then known before any solving. One automaton reads the tape from
the left and one from the right, and their states at a symbol give the partitions that are licensed
there and break no obligatory rule. States and cells are built when first met, and remembered.
"""

from collections.abc import Iterable
from functools import reduce
from operator import and_, or_
from typing import NamedTuple

from wazn.encoding.cells import UNKNOWN_TRAITS, Cell, Cells
from wazn.grammars.formalism import Instance, Layer, Partition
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


# The cell of one symbol in one state of the left automaton, by the state of the right one.
_Table = dict["_State", Cell]


class _State:
    """Which items of which contexts may, and must, be met by the text read so far.

    Its maps are plain dictionaries, which Python looks up fastest, so `scan` fills them.
    """

    __slots__ = ("bare", "leftwards", "may", "must", "rightwards", "traits")

    def __init__(self, key: tuple[int, int, int]) -> None:
        self.may, self.must, self.traits = key
        self.bare: _State | None = None
        self.leftwards: dict[str, _State] = {}
        self.rightwards: dict[str, tuple[_State, _Table, _Pending]] = {}


class _Readers(NamedTuple):
    """The instances that read one symbol."""

    # For each: the bit of its left context, and its option if that must or may hold.
    all: list[tuple[int, _Option, _Option]]
    bits: int
    # By those of the bits that may, and must, hold.
    tables: dict[tuple[int, int], tuple[_Table, _Pending]]


class Neighbours(NamedTuple):
    """What is known of the text on each side of a stretch."""

    left: _State
    right: _State


class _Automaton:
    """All of one side's contexts at once.

    A context has a bit for each item, nearest lowest, and one always set.
    """

    def __init__(self, contexts: Iterable[Context], cells: Cells, conditions: int) -> None:
        self._dividers, alphabet = cells.traits, cells.alphabet
        self._conditions = conditions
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
        self.states: Memo[tuple[int, int, int], _State] = Memo(_State)
        self._edge = self._closed(self._always, self._skippable | edges)
        self._anything = bit - 1

    def start(self, at_edge: bool) -> _State:
        if at_edge:
            return self.states[self._edge, self._edge, 0]
        return self.states[self._anything, self._closed(self._always, self._skippable), 0]

    def after_any(self, texts: Iterable[str]) -> _State:
        """What may, and must, hold after reading one of these from the edge of the word."""
        states = {reduce(self.step, text, self.start(at_edge=True)) for text in texts}
        may = reduce(or_, (state.may for state in states), 0)
        return self.states[may, reduce(and_, (state.must for state in states), may), 0]

    def sets_met(self, state: _State) -> set[frozenset[str]]:
        """The symbols of each item that the text behind this state may have met."""
        met = state.may
        while (further := met | (met & ~self._always) << 1) != met:
            met = further
        return {symbols for symbols, (once, repeatedly) in self._reading.items() if (once | repeatedly) & met}

    def between_morphemes(self, state: _State) -> _State:
        """The next divider brings traits of its own."""
        if state.bare is None:
            state.bare = self.states[state.may, state.must, 0]
        return state.bare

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
            traits = self._dividers[symbol]
            return self.states[state.may, state.must, _narrowed(traits, self._conditions)]
        advance, stay = self._moves[symbol]
        may = must = self._closed(state.may >> 1 & advance | state.may & stay | self._always, self._skippable)
        if state.must != state.may:
            must = self._closed(state.must >> 1 & advance | state.must & stay | self._always, self._skippable)
        return self.states[may, must, state.traits]


def _symbols_of(pattern: Pattern | None, alphabet: frozenset[str]) -> frozenset[str]:
    if isinstance(pattern, OneOf):
        return pattern.symbols
    return alphabet if pattern is None else frozenset(filter(pattern.matches, alphabet))


def _narrowed(traits: int, conditions: int) -> int:
    """Forgetting the traits that no rule will look at lets more words share states."""
    return traits if traits == UNKNOWN_TRAITS and conditions else traits & conditions


def _identity(context: Context) -> tuple[int, ...]:
    """Instances of a rule share their items, and comparing those by identity is far quicker than by value."""
    return tuple(map(id, context))


class Scanner:
    """`later_conditions` are the traits that the layers after this one look at."""

    def __init__(self, layer: Layer, cells: Cells, later_conditions: int) -> None:
        self._layer = layer
        self._cells = cells
        self._later_conditions = later_conditions
        lefts = {one: one.left[0] if one.left else () for one in layer.instances}
        rights = {one: one.right[0] if one.right else () for one in layer.instances}
        self._left = _Automaton(lefts.values(), cells, layer.conditions)
        self._right = _Automaton(rights.values(), cells, 0)
        self._left_bit = {one: self._left.bits[_identity(context)] for one, context in lefts.items()}
        self._right_bit = {one: self._right.bits[_identity(context)] for one, context in rights.items()}
        self._tables: Memo[_Pending | str, _Table] = Memo(lambda _: {})
        self._readers: Memo[tuple[str, int], _Readers] = Memo(self._readers_of)
        self.edges = Neighbours(self._left.start(at_edge=True), self._right.start(at_edge=True))
        self.unknown = Neighbours(self._left.start(at_edge=False), self._right.start(at_edge=False))

    def _step_left(self, right: _State, symbol: str) -> _State:
        return right.leftwards.setdefault(symbol, self._right.step(right, symbol))

    def _step_right(self, left: _State, symbol: str) -> tuple[_State, _Table, _Pending]:
        if symbol in self._cells.traits:
            table: tuple[_Table, _Pending] = self._tables[symbol], ()
        else:
            readers = self._readers[symbol, left.traits]
            may, must = key = left.may & readers.bits, left.must & readers.bits
            if key not in readers.tables:
                pending = tuple(
                    [met if must & bit else unsure for bit, met, unsure in readers.all if may & bit]
                )
                readers.tables[key] = self._tables[pending], pending
            table = readers.tables[key]
        return left.rightwards.setdefault(symbol, (self._left.step(left, symbol), *table))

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
            return self._cells.divider[_narrowed(self._cells.traits[symbol], self._later_conditions)]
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

    def distinctions(self, neighbours: Neighbours) -> set[frozenset[str]]:
        """Between these neighbours, the layer treats two symbols alike if each set holds both or neither."""
        met = self._left.sets_met(neighbours.left) | self._right.sets_met(neighbours.right)
        return met | self._layer.distinctions

    def scan(self, text: str, neighbours: Neighbours | None = None) -> list[Cell]:
        """A cell for each symbol of a whole word or, given its neighbours, of a stretch of one."""
        left, right = neighbours or self.edges
        return self.scan_between(text, left, right)[0]

    def left_end(self, text: str) -> _State:
        """The left automaton after a text that starts a word."""
        left = self.edges.left
        for symbol in text:
            left = (left.rightwards.get(symbol) or self._step_right(left, symbol))[0]
        return self._left.between_morphemes(left)

    def right_end(self, text: str) -> _State:
        """The right automaton before a text that ends a word."""
        right = self.edges.right
        for symbol in reversed(text):
            right = right.leftwards.get(symbol) or self._step_left(right, symbol)
        return right

    def scan_between(self, text: str, left: _State, right: _State) -> tuple[list[Cell], _State, _State]:
        """The cells, the left automaton after them, and the right one before them."""
        symbols = list(text)
        rights, cells = [], []
        for symbol in reversed(symbols):
            rights.append(right)
            try:
                right = right.leftwards[symbol]
            except KeyError:
                right = self._step_left(right, symbol)
        first = right
        for symbol in symbols:
            try:
                left, table, pending = left.rightwards[symbol]
            except KeyError:
                left, table, pending = self._step_right(left, symbol)
            right = rights.pop()
            try:
                cells.append(table[right])
            except KeyError:
                cells.append(table.setdefault(right, self._decide(symbol, pending, right)))
        return cells, self._left.between_morphemes(left), first
