"""Tape alignment: a derivation in one layer is a path of partition Booleans through positions on its
tapes.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

from wazn.encoding.arcs import Arc, Lattice, Stretch
from wazn.encoding.isolation import Tapes, readable
from wazn.encoding.model import Model
from wazn.grammars.formalism import Layer, Partition


class Move(NamedTuple):
    """A way on from a place in a layer's input.

    It reads `lexical`, or passes without a partition if that is None.
    """

    target: Hashable
    lexical: Tapes | None
    stretch: Stretch | None
    opens: bool = False
    # The literals of the layer below that this relies on.
    under: tuple[int, ...] = ()


class Input(Protocol):
    start: Hashable
    end: Hashable

    def moves(self, place: Hashable, reach: tuple[int, ...]) -> Iterable[Move]: ...


class Slots:
    """A layer's input as slots in order, each with a choice of stretches. None leaves the slot empty."""

    def __init__(self, slots: Sequence[Sequence[Stretch | None]]) -> None:
        self._slots = slots
        self.start: Hashable = 0
        self.end: Hashable = len(slots)

    def moves(self, place: Hashable, reach: tuple[int, ...]) -> Iterator[Move]:
        if isinstance(place, int):
            for stretch in self._slots[place] if place != self.end else ():
                if stretch is None:
                    yield Move(place + 1, None, None)
                else:
                    yield Move(self._place(place, stretch, (0,) * len(reach)), None, stretch, opens=True)
            return
        assert isinstance(place, tuple)
        slot, stretch, places = place
        for lexical, after in readable(stretch.tapes, places, reach):
            if after != places:
                yield Move(self._place(slot, stretch, after), lexical, stretch)

    @staticmethod
    def _place(slot: int, stretch: Stretch, places: tuple[int, ...]) -> Hashable:
        return slot + 1 if places == tuple(map(len, stretch.tapes)) else (slot, stretch, places)


class Surface:
    """A layer's input as the surface of the layer below, whichever path that takes."""

    def __init__(self, model: Model, below: Lattice) -> None:
        self.start: Hashable = 0
        self.end: Hashable = below.end
        self._edges = []
        for arcs in below.leaving:
            alike: dict[tuple[int, str, Stretch | None, bool], list[int]] = {}
            for arc in arcs:
                alike.setdefault((arc.target, arc.symbol, arc.stretch, arc.opens), []).append(arc.literal)
            self._edges.append([(*key, model.one_of(literals)) for key, literals in alike.items()])

    def moves(self, place: Hashable, reach: tuple[int, ...]) -> Iterator[Move]:
        assert isinstance(place, int)
        for target, symbol, stretch, opens, literal in self._edges[place]:
            if symbol:
                yield from self._reads(target, symbol, stretch, (literal,), reach[0])
            else:
                yield Move(target, None, stretch, opens, (literal,))

    def _reads(
        self, place: int, text: str, stretch: Stretch | None, under: tuple[int, ...], most: int
    ) -> Iterator[Move]:
        yield Move(place, (text,), stretch, False, under)
        waiting = [(place, under)] if len(text) < most else []
        while waiting:
            place, under = waiting.pop()
            for target, symbol, owner, opens, literal in self._edges[place]:
                if owner is stretch and not opens:
                    if symbol:
                        yield from self._reads(target, text + symbol, stretch, (*under, literal), most)
                    else:
                        waiting.append((target, (*under, literal)))


class _Draft(NamedTuple):
    target: Hashable
    symbol: str
    partition: Partition | None
    move: Move


def align_tapes(
    model: Model, layer: Layer, source: Input, active: int, usable: Callable[[Partition], bool]
) -> Lattice:
    """If `active` holds, exactly one path of partitions reads the layer's input from start to end."""
    drafts: dict[Hashable, list[_Draft]] = {}
    waiting: list[tuple[Hashable, Stretch | None]] = [(source.start, None)]

    def add(
        node: Hashable, target: tuple[Hashable, Stretch | None], move: Move, partition: Partition | None
    ) -> None:
        waiting.append(target)
        symbols = list(partition.surface if partition else "") or [""]
        for index, symbol in enumerate(symbols):
            # Partitions that end alike share the nodes of their ending.
            rest = "".join(symbols[index + 1 :])
            onward: Hashable = (target, move.stretch, rest) if rest else target
            known = onward in drafts
            drafts.setdefault(node, []).append(_Draft(onward, symbol, partition, move))
            if known:
                return
            node, partition, move = onward, None, Move(None, None, move.stretch)

    def partitions(lexical: Tapes, stretch: Stretch) -> list[Partition]:
        return [one for one in layer.partitions(lexical) if one.rule.admits(stretch.traits) and usable(one)]

    # A node is a place in the input and, just after an insertion, the stretch that must be read next.
    while waiting:
        node = waiting.pop()
        if node in drafts:
            continue
        drafts[node] = []
        place, owed = node
        readers: dict[Stretch, None] = {}
        for move in source.moves(place, layer.reach):
            if move.lexical is None:
                if owed is None:
                    add(node, (move.target, None), move, None)
            elif move.stretch is not None and owed in (None, move.stretch):
                readers[move.stretch] = None
                for partition in partitions(move.lexical, move.stretch):
                    add(node, (move.target, None), move, partition)
        for stretch in readers if owed is None else ():
            for partition in partitions(("",) * layer.tapes, stretch):
                add(node, (place, stretch), Move(None, None, stretch), partition)
    return _lay(model, drafts, (source.start, None), (source.end, None), active)


def _lay(
    model: Model, drafts: dict[Hashable, list[_Draft]], start: Hashable, end: Hashable, active: int
) -> Lattice:
    order = _on_a_path(drafts, start, end)
    if not order:
        model.require(~active)
        return Lattice([[], []])
    numbers = {node: number for number, node in enumerate(order)}
    leaving: list[list[Arc]] = []
    arriving: list[list[int]] = [[active], *([] for _ in order[1:])]
    for number, node in enumerate(order):
        live = [draft for draft in drafts[node] if draft.target in numbers]
        literals = model.split(model.one_of(arriving[number]), len(live)) if live else []
        leaving.append([])
        for (target, symbol, partition, move), literal in zip(live, literals, strict=True):
            leaving[-1].append(
                Arc(number, numbers[target], symbol, partition, move.stretch, move.opens, literal)
            )
            arriving[numbers[target]].append(literal)
            for under in move.under:
                model.require(~literal, under)
    return Lattice(leaving)


def _on_a_path(drafts: dict[Hashable, list[_Draft]], start: Hashable, end: Hashable) -> list[Hashable]:
    """The nodes between start and end, each before all that it leads to."""
    finished: dict[Hashable, None] = {}
    seen = {start}
    stack = [(start, iter(drafts[start]))]
    while stack:
        node, onward = stack[-1]
        draft = next((draft for draft in onward if draft.target not in seen), None)
        if draft is not None:
            seen.add(draft.target)
            stack.append((draft.target, iter(drafts[draft.target])))
            continue
        stack.pop()
        if node == end or any(draft.target in finished for draft in drafts[node]):
            finished[node] = None
    return list(reversed(finished))
