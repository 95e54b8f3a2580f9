"""The simplifier: fix the partitions that a candidate's morphemes already force, layer by layer."""

import math
from collections.abc import Mapping, Sequence
from functools import reduce
from itertools import product
from operator import or_

from msgspec import Struct

from wazn.encoding.cells import UNSETTLED, Cell, Cells, skeleton_of, text_of
from wazn.encoding.isolation import Isolation, Shapes, Tapes
from wazn.encoding.scanner import Scanner, is_fast
from wazn.grammars.formalism import STEM, Grammar
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Candidate, Segment

# Past this many cases, the choices of a middle layer are left to the solver.
MAX_CASES = 32
_REMEMBERED = 20_000
# Few, so that they stay in the processor's cache: they are seldom of use to a later word.
_SCANS_REMEMBERED = 100
_FIELD, _RECORD = "\x1f", "\x1e"
_FIRST_RANK = 0x100000

Trail = tuple[list[Cell], ...]
# The first layer's derivations of one shape of morpheme, as text, and whether they are surely licensed.
ShapeDerivations = tuple[list[str], bool]


class Settled(Struct, frozen=True):
    """A candidate with the layers that are fixed.

    If that is all but the last, and the last is fast, `choices` holds its cells and `text` their
    skeleton. Otherwise `text` is what the next layer reads, unless that is the first.
    """

    candidate: Candidate
    trail: Trail
    text: str
    choices: list[Cell] | None


def settling_steps(word: str) -> int:
    """What settling one candidate for this word counts as, whether or not parts of it are remembered."""
    return 20 + 2 * len(word)


class _Forced(Struct, frozen=True):
    """The one derivation of a morpheme in the first layer, or, if `cells` is empty, that it has none."""

    cells: list[Cell]
    text: str


class Simplifier:
    """`by_shape` is what an earlier one has worked out for the same grammar."""

    def __init__(self, grammar: Grammar, by_shape: Mapping[str, ShapeDerivations] | None = None) -> None:
        self.grammar = grammar
        self.cells = Cells(grammar)
        self.scanners = [
            Scanner(
                layer, self.cells, reduce(or_, (one.conditions for one in grammar.layers[depth + 1 :]), 0)
            )
            if is_fast(layer)
            else None
            for depth, layer in enumerate(grammar.layers)
        ]
        self._scanned: list[dict[str, tuple[list[Cell], str]]] = [{} for _ in grammar.layers]
        first = grammar.layers[0]
        everything = self.cells.alphabet
        self._shapes = Shapes(everything, first.distinctions)
        affixes = [morpheme.tapes for slot in grammar.affix_slots for morpheme in grammar.morphemes[slot]]
        # A stem's neighbours are affixes, which have no slots to spread from and seldom use other tapes.
        beside_stem = [
            self._shapes.closure("".join(tapes[tape] + "+" for tapes in affixes if tapes[tape]))
            for tape in range(first.tapes)
        ]
        self._isolations = {
            True: Isolation(first, beside_stem),
            False: Isolation(first, [everything] * first.tapes),
        }
        self._may_force_first = len(grammar.layers) > 1 and not any(rule.obligatory for rule in first.rules)
        self._first_traits = first.conditions
        self.by_shape: Memo[str, ShapeDerivations] = Memo(self._derive_shape)
        self.by_shape.update(by_shape or {})
        self._by_key: Memo[str, Cell] = Memo(self._cell_of_key)
        self._generated: Memo[Cell, str] = Memo(
            lambda cell: (
                ""
                if cell.divides
                else self.cells.of[tuple(one for one in cell.options if one.rule.generates)].text
            )
        )
        self._forced: Memo[Segment, _Forced | None] = Memo(self._force, _REMEMBERED)

    def settle(self, candidate: Candidate, skeleton: str | None = None) -> list[Settled]:
        """One for each case that an optional rule of a middle layer opens, and that may have the skeleton."""
        cases = self._cases(candidate)
        if skeleton is None:
            return cases
        return [
            case
            for case in cases
            if case.choices is None
            or case.text == skeleton
            or (UNSETTLED in case.text and _may_become(case.choices, skeleton))
        ]

    def _cases(self, candidate: Candidate) -> list[Settled]:
        segments = candidate.segments
        if self.scanners[0]:
            return self._settle_from(candidate, (), self.first_tape(segments))
        if not self._may_force_first:
            return [Settled(candidate, (), "", None)]
        cells: list[Cell] = []
        text = ""
        for forced in map(self._forced.__getitem__, segments):
            if forced is None:
                return [Settled(candidate, (), "", None)]
            cells += forced.cells
            text += forced.text
        return [] if UNSETTLED in text else self._settle_from(candidate, (cells,), text)

    def forced_spellings(self, candidate: Candidate) -> list[str]:
        """The vocalised spelling of each case, with UNSETTLED wherever the solver would have a choice."""
        return [
            "".join(map(self._generated.__getitem__, settled.choices)) if settled.choices else UNSETTLED
            for settled in self.settle(candidate)
        ]

    def first_tape(self, segments: Sequence[Segment]) -> str:
        divider = self.cells.divider
        return "".join([divider[one.traits].text + one.tapes[0] for one in segments if one.tapes[0]])

    def _settle_from(self, candidate: Candidate, trail: Trail, text: str) -> list[Settled]:
        last = len(self.scanners) - 1
        for depth in range(len(trail), last + 1):
            scanner = self.scanners[depth]
            if scanner is None:
                break
            # Candidates that differ in their features alone, or come out alike, are scanned once.
            scanned = self._scanned[depth]
            if (known := scanned.get(text)) is None:
                if len(scanned) > _SCANS_REMEMBERED:
                    scanned.clear()
                cells = scanner.scan(text)
                known = scanned[text] = cells, (skeleton_of if depth == last else text_of)(cells)
            cells, output = known
            if depth == last:
                return [Settled(candidate, trail, output, cells)]
            if UNSETTLED in output:
                count = math.prod([len(cell.options) for cell in cells if cell.text == UNSETTLED])
                if count == 0:
                    return []
                if count > MAX_CASES:
                    break
                return [
                    settled
                    for case in product(*map(self._alternatives, cells))
                    for settled in self._settle_from(candidate, (*trail, list(case)), text_of(case))
                ]
            trail, text = (*trail, cells), output
        return [Settled(candidate, trail, text, None)]

    def _alternatives(self, cell: Cell) -> Sequence[Cell]:
        return (cell,) if cell.text != UNSETTLED else [self.cells.of[(one,)] for one in cell.options]

    def first_layer(self, segment: Segment) -> tuple[list[list[Cell]], bool]:
        """The derivations that a morpheme may have in the first layer, and whether they are sure to be
        licensed.
        """
        shape, back = self._shapes.rename(_FIELD.join(segment.tapes))
        key = f"{segment.traits & self._first_traits} {segment.slot == STEM:d} {shape}"
        derivations, sure = self.by_shape[key]
        divider = self.cells.divider[segment.traits]
        cell = self._by_key.__getitem__
        return [[divider, *map(cell, keys.translate(back).split(_RECORD))] for keys in derivations], sure

    def _force(self, segment: Segment) -> _Forced | None:
        if not any(segment.tapes):
            return _Forced([], "")
        derivations, sure = self.first_layer(segment)
        if not derivations:
            return _Forced([], UNSETTLED)
        if len(derivations) > 1 or not sure:
            return None
        return _Forced(derivations[0], text_of(derivations[0]))

    def _derive_shape(self, key: str) -> ShapeDerivations:
        """Derivations as text, so that one `translate` turns a shape's into a stem's."""
        traits, is_stem, shape = key.split(" ", 2)
        found = self._isolations[is_stem == "1"].derivations(tuple(shape.split(_FIELD)), int(traits))
        texts = [
            _RECORD.join(
                _FIELD.join((chr(_FIRST_RANK + one.rule.rank), one.surface, one.full, *one.lexical))
                for one in partitions
            )
            for partitions, _ in found
        ]
        return texts, all(sure for _, sure in found)

    def _cell_of_key(self, key: str) -> Cell:
        rank, surface, full, *rest = key.split(_FIELD)
        lexical: Tapes = tuple(rest)
        wanted = ord(rank) - _FIRST_RANK, surface, full
        partitions = self.grammar.layers[0].partitions(lexical)
        return self.cells.of[
            (next(one for one in partitions if (one.rule.rank, one.surface, one.full) == wanted),)
        ]


class NoSimplifier(Simplifier):
    """Settles nothing, so that every layer of every candidate is aligned and licensed in the model."""

    def _cases(self, candidate: Candidate) -> list[Settled]:
        return [Settled(candidate, (), "", None)]


def _may_become(cells: list[Cell], skeleton: str) -> bool:
    places = {0}
    for cell in cells:
        places = {at + len(one) for at in places for one in cell.skeletons if skeleton.startswith(one, at)}
    return len(skeleton) in places
