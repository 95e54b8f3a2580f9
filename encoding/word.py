"""One word's model: a choice among candidates, each with its layers and its alignment to the typed word."""

from collections.abc import Sequence
from enum import Enum

from wazn.encoding import surface
from wazn.encoding.arcs import Arc, Lattice, Stretch
from wazn.encoding.cells import Cell
from wazn.encoding.edits import WordEdits
from wazn.encoding.isolation import Tapes
from wazn.encoding.lattice import Slots
from wazn.encoding.layers import Layers, build_layers, built_layers
from wazn.encoding.model import Model, Spend, freely
from wazn.encoding.sections import Narrowing, Section
from wazn.encoding.simplifier import Settled, Simplifier, settling_steps
from wazn.grammars.formalism import Partition, WordKind
from wazn.lexicons.segments import Candidate, Segment


class FreeSpelling(Enum):
    """What to write when there is no typed word."""

    VOCALISED = "every spelling that uses no omission or variant"
    BAREST = "the spellings that omit most"


class Block:
    """A part of the model, in force if `active` holds.

    `settled` holds the candidates that pose the same problem, which are wanted for this `skeleton`,
    and `choosers` a literal for each. Without pruning there are none: the first lattice chooses the
    morphemes of a word of this `kind`.
    """

    def __init__(self, lattices: list[Lattice], links: surface.Links, active: int) -> None:
        self.lattices = lattices
        self.links = links
        self.active = active
        self.settled: list[Settled] = []
        self.choosers: list[int] = []
        self.skeleton: str | None = None
        self.kind: WordKind | None = None


class WordModel:
    def __init__(
        self,
        simplifier: Simplifier,
        typed: str | FreeSpelling,
        edits: WordEdits | None = None,
        spend: Spend = freely,
    ) -> None:
        self.model = Model()
        self.blocks: list[Block] = []
        self.simplifier = simplifier
        self._free = typed if isinstance(typed, FreeSpelling) else None
        self._typed = typed if isinstance(typed, str) else None
        self._edits = edits
        self._spend = spend
        self._writable = frozenset(self._typed or "") | (edits.symbols if edits else frozenset())
        self._writable_bits = simplifier.cells.bits(self._writable)
        self._contextual = edits.contextual if edits else frozenset()
        # For each cell of a fast last layer: what is left of its choice, and whether that is fixed.
        # Plain dictionaries, as a Memo of a method is a cycle, which only the garbage collector frees.
        self._cells: dict[Cell, tuple[Cell, bool]] = {}
        self.narrowings: dict[Section, Narrowing] = {}
        self._alike: dict[tuple[tuple[object, ...], str | None, int], Block | None] = {}
        self._steps_a_candidate = settling_steps(self._typed or "")
        self.size = 0

    def _usable(self, partition: Partition) -> bool:
        if self._free is None:
            return self._writable.issuperset(partition.surface)
        rule = partition.rule
        return rule.generates or (
            self._free is FreeSpelling.BAREST and (rule.omission or not partition.surface)
        )

    def _narrowed(self, cell: Cell) -> Cell:
        if self._free is not None and not cell.divides:
            return self.simplifier.cells.of[tuple(filter(self._usable, cell.options))]
        if (writable := self._writable_bits & cell.symbols) == cell.symbols:
            return cell
        return self.simplifier.cells.writing[cell, writable]

    def _is_fixed(self, cell: Cell) -> bool:
        """Whether it has no choice, and no bearing on the alignment."""
        if (only := cell.partition) is None:
            return cell.divides
        return self._free is FreeSpelling.VOCALISED or (
            not only.surface and all(edit.ignores(only) for edit in self._contextual)
        )

    def _narrowing(self, section: Section) -> Narrowing:
        if section.narrowings is None:
            symbols = 0
            for cell in section.cells:
                symbols |= cell.symbols
            section.symbols, section.narrowings = symbols, {}
        key = self._free or (self._writable_bits & section.symbols, self._contextual)
        if (narrowing := section.narrowings.get(key)) is None:
            known, opened = self._cells, []
            fixed: list[Cell | None] = []
            for cell in section.cells:
                if (pair := known.get(cell)) is None:
                    narrowed = self._narrowed(cell)
                    pair = known[cell] = narrowed, self._is_fixed(narrowed)
                if pair[1]:
                    fixed.append(pair[0])
                else:
                    fixed.append(None)
                    opened.append(pair[0])
            narrowing = section.narrowings[key] = Narrowing(tuple(opened), fixed)
        self.narrowings[section] = narrowing
        return narrowing

    def add_candidate(self, candidate: Candidate, skeleton: str | None = None, ceiling: int = 0) -> bool:
        """Let the word be this candidate, simplified. Returns whether it can have the `skeleton` at all."""
        if not self._spend(self._steps_a_candidate):
            return False
        cases, narrowings = self.simplifier.settle(candidate, skeleton), self.narrowings
        for settled in cases:
            if settled.choices is None:
                self._add_unsettled(settled, skeleton, ceiling)
                continue
            before, stem, after = settled.choices
            cells = (
                (narrowings.get(before) or self._narrowing(before)).open
                + (narrowings.get(stem) or self._narrowing(stem)).open
                + (narrowings.get(after) or self._narrowing(after)).open
            )
            key = cells, skeleton, ceiling
            try:
                block = self._alike[key]
            except KeyError:
                block = self._alike[key] = self._add_settled(*key)
            if block:
                block.settled.append(settled)
                self.size += 1
        return bool(cases)

    def _add_settled(self, cells: tuple[Cell, ...], skeleton: str | None, ceiling: int) -> Block | None:
        lattice = _lattice_of(cells)
        if links := surface.possible_links(lattice, self._typed, self._edits, ceiling, self._spend):
            block = self._add_block([lattice], links, self.model.new(), ceiling, settled=True)
            block.skeleton = skeleton
            return block
        return None

    def _add_unsettled(self, settled: Settled, skeleton: str | None, ceiling: int) -> None:
        depth = len(settled.trail)
        if depth:
            inputs: list[tuple[Tapes, int]] = [
                ((text,), traits) for traits, text in self.simplifier.cells.stretches(settled.text)
            ]
        else:
            inputs = [(one.tapes, one.traits) for one in settled.candidate.segments if any(one.tapes)]
        key = (depth, *inputs), skeleton, ceiling
        if key not in self._alike:
            layers = built_layers(self.simplifier.grammar).get(
                (key[0], self._free, self._writable),
                lambda: self._build_layers([[Stretch(*one)] for one in inputs], depth),
                self._spend,
            )
            self._alike[key] = self._add_layers(layers, ceiling)
        if block := self._alike[key]:
            block.settled.append(settled)
            block.skeleton = skeleton
            self.size += 1

    def add_slots(self, kind: WordKind, slots: Sequence[Sequence[Segment | None]], ceiling: int = 0) -> None:
        """Let the word be any one segment from each slot, with nothing simplified."""
        stretches = [[Stretch(one.tapes, one.traits, one) if one else None for one in slot] for slot in slots]
        if block := self._add_layers(self._build_layers(stretches, 0), ceiling):
            block.kind = kind
            self.size += 1

    def _build_layers(self, slots: Sequence[Sequence[Stretch | None]], depth: int) -> Layers | None:
        return build_layers(self.simplifier.grammar.layers[depth:], Slots(slots), self._usable, self._spend)

    def _add_layers(self, layers: Layers | None, ceiling: int) -> Block | None:
        if layers is None:
            return None
        model = self.model
        mark = model.mark()
        active, lattices = layers.copy_into(model)
        if links := surface.possible_links(lattices[-1], self._typed, self._edits, ceiling, self._spend):
            return self._add_block(lattices, links, active, ceiling, settled=False)
        model.rewind(mark)
        return None

    def _add_block(
        self, lattices: list[Lattice], links: surface.Links, active: int, ceiling: int, settled: bool
    ) -> Block:
        model, size = self.model, self.model.size
        surface.align_surface(model, links, active)
        if not settled:
            surface.follow_partitions(model, links)
        if self._edits and (errors := surface.errors_of(links)):
            if contextual := [error for error in errors if error[1] in self._edits.contextual]:
                if settled:
                    surface.define_partitions(model, lattices[-1], links)
                surface.license_errors(model, lattices[-1], contextual)
            surface.fold_deletions(model, links)
            surface.charge_errors(model, errors, self._edits, ceiling)
        if self._free is FreeSpelling.BAREST:
            for link in (link for leaving in links.values() for link in leaving if link.arcs[0].symbol):
                model.objective[link.literal] = model.objective.get(link.literal, 0) + 1
        self._spend(2 * (model.size - size))
        self.blocks.append(Block(lattices, links, active))
        return self.blocks[-1]

    def close(self) -> Model:
        """The word is exactly one of the blocks, and one of that block's candidates."""
        for block in self.blocks:
            if block.settled:
                block.choosers = self.model.split(block.active, len(block.settled))
        self.model.exactly_ones.append([block.active for block in self.blocks])
        return self.model


def _lattice_of(cells: Sequence[Cell]) -> Lattice:
    leaving: list[list[Arc]] = []
    for cell in cells:
        start = len(leaving)
        if (only := cell.partition) and len(only.surface) == 1:
            leaving.append([Arc(start, start + 1, only.surface, only)])
            continue
        end = start + 1 + sum(max(len(one.surface) - 1, 0) for one in cell.options)
        leaving.append([])
        for partition in cell.options:
            source = start
            for index, symbol in enumerate(partition.surface or [""]):
                target = end if index >= len(partition.surface) - 1 else len(leaving)
                leaving[source].append(Arc(source, target, symbol, None if index else partition))
                if target != end:
                    leaving.append([])
                source = target
    return Lattice([*leaving, []])
