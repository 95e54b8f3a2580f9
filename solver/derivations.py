"""From the values of a solution back to morphemes, partitions and errors."""

from functools import cached_property

from msgspec import Struct

from wazn.encoding.cells import DIVIDER, Cell, skeleton_of
from wazn.encoding.lattice import Arc
from wazn.encoding.surface import Link, path_of
from wazn.encoding.word import Block, WordModel
from wazn.grammars.formalism import STEM
from wazn.lexicons.segments import Candidate, Segment
from wazn.solver.cpsat import Values


class Derivation(Struct, frozen=True):
    """One solution. `layers` holds each layer's partitions, with a divider before each written morpheme."""

    candidate: Candidate
    layers: tuple[list[Cell], ...]
    cost: int
    links: list[Link]
    # The literal that chose the candidate, if it has one of its own.
    chosen_by: int | None

    @property
    def skeleton(self) -> str:
        return skeleton_of(self.layers[-1])

    def vocalised_parts(self) -> list[str]:
        """The full spelling of each written morpheme."""
        return "".join([cell.full for cell in self.layers[-1]]).split(DIVIDER)[1:]

    def written_parts(self) -> list[str]:
        """The same, as this derivation spells them."""
        texts = [DIVIDER if cell.divides else cell.text for cell in self.layers[-1]]
        return "".join(texts).split(DIVIDER)[1:]

    def written_segments(self) -> list[Segment]:
        return [segment for segment in self.candidate.segments if any(segment.tapes)]


class SolutionReader:
    """For a closed model. Solutions that differ only in their candidate share the rest of the work."""

    def __init__(self, word: WordModel) -> None:
        self._word = word
        # The literals that choose among a block's candidates are the last variables.
        choosers = (block.choosers[0] for block in word.blocks if len(block.choosers) > 1)
        self._shared = min(choosers, default=word.model.variables)
        self._paths: dict[Values, tuple[Block, list[Link], list[Cell], int]] = {}

    @cached_property
    def _skeletons(self) -> dict[int | None, str | None]:
        return {literal: block.skeleton for block in self._word.blocks for literal in block.choosers}

    def is_wanted(self, derivation: Derivation) -> bool:
        """Whether it has the skeleton for which its candidate was added, if there was one."""
        return self._skeletons.get(derivation.chosen_by) in (None, derivation.skeleton)

    def _path(self, values: Values) -> tuple[Block, list[Link], list[Cell], int]:
        word = self._word
        block = next(block for block in word.blocks if values[block.active])
        links = path_of(block.links, lambda literal: values[literal] == 1)
        cell_of = word.simplifier.cells.of
        followed = [cell_of[(arc.partition,)] for link in links for arc in link.arcs if arc.partition]
        cost = sum(weight for variable, weight in word.model.objective.items() if values[variable])
        return block, links, followed, cost

    def derivation(self, values: Values) -> Derivation:
        word, shared = self._word, values[: self._shared]
        if shared not in self._paths:
            self._paths[shared] = self._path(values)
        block, links, followed, cost = self._paths[shared]
        if not block.settled:
            paths = _lattice_paths(block, values)
            layers = tuple(_cells(word, path) for path in paths)
            return Derivation(_chosen(block, paths[0]), layers, cost, links, None)
        literal = values.index(1, block.choosers[0])
        settled = block.settled[literal - block.choosers[0]]
        if settled.choices is None:
            layers = tuple(_cells(word, path) for path in _lattice_paths(block, values))
        else:
            forced, chosen = word.forced.get, iter(followed)
            layers = ([forced(cell) or next(chosen) for cell in settled.choices],)
        return Derivation(settled.candidate, settled.trail + layers, cost, links, literal)


def _lattice_paths(block: Block, values: Values) -> list[list[Arc]]:
    return [lattice.path(lambda literal: values[literal] == 1) for lattice in block.lattices]


def _cells(word: WordModel, path: list[Arc]) -> list[Cell]:
    cells = word.simplifier.cells
    found = []
    for arc in path:
        if arc.partition:
            found.append(cells.of[(arc.partition,)])
        elif arc.opens and arc.stretch and (arc.stretch.owner is None or any(arc.stretch.tapes)):
            found.append(cells.divider[arc.stretch.traits])
    return found


def _chosen(block: Block, path: list[Arc]) -> Candidate:
    owners = [arc.stretch.owner for arc in path if arc.opens and arc.stretch]
    segments = [owner for owner in owners if isinstance(owner, Segment)]
    at = next(at for at, segment in enumerate(segments) if segment.slot == STEM)
    assert block.kind is not None
    rarity = sum(segment.rarity for segment in segments)
    return Candidate(block.kind, tuple(segments[:at]), segments[at], tuple(segments[at + 1 :]), rarity)
