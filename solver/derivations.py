"""From the values of a solution back to morphemes, partitions and errors."""

from mypy_extensions import mypyc_attr

from wazn.encoding.arcs import Arc
from wazn.encoding.cells import Cell
from wazn.encoding.sections import Sections, cells_of, undivided
from wazn.encoding.surface import Link, path_of
from wazn.encoding.word import Block, WordModel
from wazn.grammars.formalism import STEM
from wazn.lexicons.segments import Candidate, Segment
from wazn.solver.cpsat import Values


@mypyc_attr(acyclic=True)
class Derivation:
    """One solution. `sections` holds each layer's."""

    __slots__ = ("candidate", "chosen_by", "cost", "links", "sections")

    def __init__(
        self,
        candidate: Candidate,
        sections: tuple[Sections, ...],
        cost: int,
        links: list[Link],
        chosen_by: int | None,
    ) -> None:
        self.candidate = candidate
        self.sections = sections
        self.cost = cost
        self.links = links
        # The literal that chose the candidate, if it has one of its own.
        self.chosen_by = chosen_by

    @property
    def layers(self) -> tuple[list[Cell], ...]:
        """Each layer's partitions, with a divider before each written morpheme."""
        return tuple(map(cells_of, self.sections))

    @property
    def surface(self) -> list[Cell]:
        """The last of the layers."""
        return cells_of(self.sections[-1])

    @property
    def skeleton(self) -> str:
        before, stem, after = self.sections[-1]
        return before.skeleton + stem.skeleton + after.skeleton

    def vocalised_parts(self) -> list[str]:
        """The full spelling of each written morpheme."""
        before, stem, after = self.sections[-1]
        return [*before.parts, *stem.parts, *after.parts]

    def written_parts(self) -> list[str]:
        """The same, as this derivation spells them."""
        before, stem, after = self.sections[-1]
        return before.written_parts() + stem.written_parts() + after.written_parts()

    def written_segments(self) -> list[Segment]:
        candidate = self.candidate
        return [one for one in (*candidate.before, candidate.stem, *candidate.after) if one.is_written]


class SolutionReader:
    """For a closed model. Solutions that differ only in their candidate share the rest of the work."""

    def __init__(self, word: WordModel) -> None:
        self._word = word
        # The literals that choose among a block's candidates are the last variables.
        choosers = (block.choosers[0] for block in word.blocks if len(block.choosers) > 1)
        self._shared = min(choosers, default=word.model.variables)
        self._paths: dict[Values, tuple[Block, list[Link], tuple[Cell, ...], int]] = {}
        self._skeletons: dict[int | None, str | None] | None = None

    def is_wanted(self, derivation: Derivation) -> bool:
        """Whether it has the skeleton for which its candidate was added, if there was one."""
        if self._skeletons is None:
            blocks = self._word.blocks
            self._skeletons = {literal: block.skeleton for block in blocks for literal in block.choosers}
        return self._skeletons.get(derivation.chosen_by) in (None, derivation.skeleton)

    def _path(self, values: Values) -> tuple[Block, list[Link], tuple[Cell, ...], int]:
        word = self._word
        block = next(block for block in word.blocks if values[block.active])
        links = path_of(block.links, lambda literal: values[literal] == 1)
        cell_of = word.simplifier.cells.of
        followed = tuple([cell_of[(arc.partition,)] for link in links for arc in link.arcs if arc.partition])
        cost = sum(weight for variable, weight in word.model.objective.items() if values[variable])
        return block, links, followed, cost

    def derivation(self, values: Values) -> Derivation:
        word, shared = self._word, values[: self._shared]
        if (path := self._paths.get(shared)) is None:
            path = self._paths[shared] = self._path(values)
        block, links, followed, cost = path
        if not block.settled:
            paths = _lattice_paths(block, values)
            layers = tuple(undivided(_cells(word, path)) for path in paths)
            return Derivation(_chosen(block, paths[0]), layers, cost, links, None)
        literal = values.index(1, block.choosers[0])
        settled = block.settled[literal - block.choosers[0]]
        if settled.choices is None:
            layers = tuple(undivided(_cells(word, path)) for path in _lattice_paths(block, values))
        else:
            before, stem, after = map(word.narrowings.__getitem__, settled.choices)
            start = len(before.open)
            end = start + len(stem.open)
            layers = (
                (
                    before.solution(followed[:start]),
                    stem.solution(followed[start:end]),
                    after.solution(followed[end:]),
                ),
            )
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
