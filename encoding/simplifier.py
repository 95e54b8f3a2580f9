"""The simplifier: fix the partitions that a candidate's morphemes already force, layer by layer."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import count, islice, product, takewhile
from typing import Final

from mypy_extensions import mypyc_attr

from wazn.encoding.cells import UNSETTLED, Cell, Cells, skeleton_of, text_of
from wazn.encoding.isolation import Isolation, Tapes
from wazn.encoding.scanner import Scanner, State, is_fast
from wazn.encoding.sections import Scan, Section, Sections, cells_of
from wazn.encoding.shapes import Shapes
from wazn.grammars.formalism import STEM, Grammar, usual_traits
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Candidate, Segment

# Past this many cases, the choices of a middle layer are left to the solver.
MAX_CASES = 32
_RUNS_REMEMBERED = 5_000
# A stem with all its sections takes about 8 kB.
_STEMS_REMEMBERED = 4_000
# Stems that a layer makes alike mostly come from one word, so a new section is sought among few.
_STEM_SECTIONS_COMPARED = 1_000
# In place of a first section: the layer before has a choice, or no derivation.
_OPEN: Final = Section(())
_UNDERIVABLE: Final = Section(())
# No automaton could have more states than these bits can number.
_STATE_BITS: Final = 30
_FIELD, _RECORD = "\x1f", "\x1e"
_FIRST_RANK = 0x100000

Trail = tuple[Sections, ...]
# The first layer's derivations of one shape of morpheme, as text, and whether they are surely licensed.
ShapeDerivations = tuple[list[str], bool]
# A partition of a shape: those of its symbols that stand for others, and its cell by what they stand for.
_Renamable = tuple[str, Memo[str, Cell]]


@mypyc_attr(acyclic=True)
class Settled:
    """A candidate with the layers that are fixed.

    If that is all but the last, and the last is fast, `choices` holds its cells and `text` their
    skeleton. Otherwise `text` is what the next layer reads, unless that is the first.
    """

    __slots__ = ("candidate", "choices", "text", "trail")

    def __init__(self, candidate: Candidate, trail: Trail, text: str, choices: Sections | None) -> None:
        self.candidate = candidate
        self.trail = trail
        self.text = text
        self.choices = choices


def settling_steps(word: str) -> int:
    """What settling one candidate for this word counts as, whether or not parts of it are remembered."""
    return 20 + 2 * len(word)


class _Sections:
    """Gives equal cells of a layer the same section. A layer starts afresh after `limit` sections."""

    def __init__(self, cells: Cells, layers: int, limit: int) -> None:
        self._cell_of, self._limit = cells.of, limit
        self._known: list[dict[tuple[Cell, ...], Section]] = [{} for _ in range(layers)]

    def of(self, depth: int, cells: tuple[Cell, ...]) -> Section:
        known = self._known[depth]
        if (section := known.get(cells)) is not None:
            return section
        if len(known) >= self._limit:
            known.clear()
        if known is self._known[-1]:
            return known.setdefault(cells, Section(cells, skeleton=skeleton_of(cells)))
        section = Section(cells, [number for cell in cells for number in cell.numbers])
        if any(cell.partition is None and not cell.divides for cell in cells):
            # One case too many is enough to show that the choices are left to the solver.
            cases = islice(product(*map(self._alternatives, cells)), MAX_CASES + 1)
            section.cases = [self.of(depth, case) for case in cases]
        return known.setdefault(cells, section)

    def _alternatives(self, cell: Cell) -> Sequence[Cell]:
        return (cell,) if cell.text != UNSETTLED else [self._cell_of[(one,)] for one in cell.options]


class Simplifier:
    """`by_shape` is what an earlier one has worked out for the same grammar."""

    def __init__(self, grammar: Grammar, by_shape: Mapping[str, ShapeDerivations] | None = None) -> None:
        self.grammar = grammar
        self.cells = Cells(grammar)
        self.scanners = [
            Scanner(layer, self.cells, grammar.layers[depth + 1 :]) if is_fast(layer) else None
            for depth, layer in enumerate(grammar.layers)
        ]
        self._fast = {depth: scanner for depth, scanner in enumerate(self.scanners) if scanner}
        self._last = len(grammar.layers) - 1
        # From each depth, those up to the next layer that is not fast.
        self._fast_from = [
            list(takewhile(self._fast.__contains__, count(at))) for at in range(self._last + 1)
        ]
        self._runs = _Sections(self.cells, len(grammar.layers), _RUNS_REMEMBERED)
        self._stems = _Sections(self.cells, len(grammar.layers), _STEM_SECTIONS_COMPARED)
        self._usual_traits = usual_traits(grammar.layers)
        self._first_of_run: Memo[tuple[Segment, ...], Section] = Memo(
            lambda run: self._first_section(run, self._runs), _RUNS_REMEMBERED
        )
        # Entries that differ only in their meaning, or in features that no rule tells apart, share a stem.
        self._first_of_stem = lru_cache(_STEMS_REMEMBERED)(self._first_stem_section)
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
        self._renamable = Memo(self._renamable_derivations)
        self._by_key: Memo[str, _Renamable] = Memo(self._renamable_cell)
        self._generated: Memo[Cell, str] = Memo(
            lambda cell: (
                ""
                if cell.divides
                else self.cells.of[tuple(one for one in cell.options if one.rule.generates)].text
            )
        )

    def settle(self, candidate: Candidate, skeleton: str | None = None) -> list[Settled]:
        """One for each case that an optional rule of a middle layer opens, and that may have the skeleton."""
        cases = self._cases(candidate)
        if skeleton is None or (len(cases) == 1 and cases[0].text == skeleton):
            return cases
        return [
            case
            for case in cases
            if case.choices is None
            or case.text == skeleton
            or (UNSETTLED in case.text and _may_become(case.text, case.choices, skeleton))
        ]

    def _cases(self, candidate: Candidate) -> list[Settled]:
        if not (self.scanners[0] or self._may_force_first):
            return [Settled(candidate, (), "", None)]
        before, after = self._first_of_run[candidate.before], self._first_of_run[candidate.after]
        stem = self._first_of_stem(candidate.stem.tapes, self._usual_traits[candidate.stem.traits])
        if before is _OPEN or stem is _OPEN or after is _OPEN:
            return [Settled(candidate, (), "", None)]
        if self.scanners[0]:
            return self._settle_from(candidate, (), before, stem, after)
        if before is _UNDERIVABLE or stem is _UNDERIVABLE or after is _UNDERIVABLE:
            return []
        return self._settle_from(candidate, ((before, stem, after),), before, stem, after)

    def forced_spellings(self, candidate: Candidate) -> list[str]:
        """The vocalised spelling of each case, with UNSETTLED wherever the solver would have a choice."""
        generated = self._generated.__getitem__
        return [
            "".join(map(generated, cells_of(settled.choices))) if settled.choices else UNSETTLED
            for settled in self.settle(candidate)
        ]

    def first_tape(self, segments: Sequence[Segment]) -> str:
        divider = self.cells.divider
        return "".join([divider[one.traits].text + one.tapes[0] for one in segments if one.tapes[0]])

    def _settle_from(
        self, candidate: Candidate, trail: Trail, before: Section, stem: Section, after: Section
    ) -> list[Settled]:
        """The sections are what the layer after the trail reads."""
        for depth in self._fast_from[len(trail)]:
            scanner = self._fast[depth]
            scan = self._scan_stem(scanner, depth, before, stem, after)
            first: Section = before.next.get(scan.before) or self._scan_before(depth, before, scan.before)
            final: Section = after.next.get(scan.after) or self._scan_after(depth, after, scan.after)
            middle = scan.section
            sections = first, middle, final
            if depth == self._last:
                return [
                    Settled(candidate, trail, first.skeleton + middle.skeleton + final.skeleton, sections)
                ]
            if first.cases is not None or middle.cases is not None or final.cases is not None:
                choices = [[one] if one.cases is None else one.cases for one in (first, middle, final)]
                if len(choices[0]) * len(choices[1]) * len(choices[2]) > MAX_CASES:
                    break
                return [
                    settled
                    for one in choices[0]
                    for two in choices[1]
                    for three in choices[2]
                    for settled in self._settle_from(candidate, (*trail, (one, two, three)), one, two, three)
                ]
            trail += (sections,)
            before, stem, after = sections
        text = text_of(cells_of((before, stem, after))) if trail else self.first_tape(candidate.segments)
        return [Settled(candidate, trail, text, None)]

    def _scan_stem(
        self, scanner: Scanner, depth: int, before: Section, stem: Section, after: Section
    ) -> Scan:
        if (left := before.left_end) is None:
            left = before.left_end = scanner.left_end(before.numbers)
        if (right := after.right_end) is None:
            right = after.right_end = scanner.right_end(after.numbers)
        key = left.number << _STATE_BITS | right.number
        scan: Scan | None = stem.next.get(key)
        if scan is None:
            cells, left, right = scanner.scan_numbers(stem.numbers, left, right)
            scan = stem.next[key] = Scan(self._stems.of(depth, tuple(cells)), right, left)
        return scan

    def _scan_before(self, depth: int, before: Section, right: State) -> Section:
        scanner = self._fast[depth]
        cells = scanner.scan_numbers(before.numbers, scanner.edges.left, right)[0]
        section = before.next[right] = self._runs.of(depth, tuple(cells))
        return section

    def _scan_after(self, depth: int, after: Section, left: State) -> Section:
        scanner = self._fast[depth]
        cells = scanner.scan_numbers(after.numbers, left, scanner.edges.right)[0]
        section = after.next[left] = self._runs.of(depth, tuple(cells))
        return section

    def first_layer(self, segment: Segment) -> tuple[list[list[Cell]], bool]:
        """The derivations that a morpheme may have in the first layer, and whether they are sure to be
        licensed.
        """
        shape, back = self._shapes.rename(_FIELD.join(segment.tapes))
        key = f"{segment.traits & self._first_traits} {segment.slot == STEM:d} {shape}"
        derivations, sure = self._renamable[key]
        divider = self.cells.divider[segment.traits]
        return [
            [divider, *[cells[symbols.translate(back)] for symbols, cells in derivation]]
            for derivation in derivations
        ], sure

    def _renamable_derivations(self, key: str) -> tuple[list[list[_Renamable]], bool]:
        derivations, sure = self.by_shape[key]
        return [list(map(self._by_key.__getitem__, keys.split(_RECORD))) for keys in derivations], sure

    def _renamable_cell(self, key: str) -> _Renamable:
        own = "".join(sorted(self._shapes.renamed.intersection(key)))
        return own, Memo(lambda symbols: self._cell_of_key(key.translate(str.maketrans(own, symbols))))

    def _first_stem_section(self, tapes: Tapes, traits: int) -> Section:
        return self._first_section((Segment(STEM, (), tapes, traits, 0, 0.0),), self._stems)

    def _first_section(self, segments: tuple[Segment, ...], sections: _Sections) -> Section:
        """What the first layer to be scanned reads."""
        if self.scanners[0]:
            return Section((), self.cells.numbers(self.first_tape(segments)))
        cells: list[Cell] = []
        derivable = True
        for segment in segments:
            if any(segment.tapes):
                derivations, sure = self.first_layer(segment)
                if derivations and (len(derivations) > 1 or not sure):
                    return _OPEN
                derivable &= bool(derivations)
                cells += derivations[0] if derivations else ()
        return sections.of(0, tuple(cells)) if derivable else _UNDERIVABLE

    def _derive_shape(self, key: str) -> ShapeDerivations:
        """Derivations as text, so that they can be stored, and `translate` turns a shape's into a stem's."""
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


def _may_become(text: str, sections: Sections, skeleton: str) -> bool:
    """`text` is the sections' skeleton, which has choices."""
    head, *pieces = text.split(UNSETTLED)
    if not (skeleton.startswith(head) and skeleton.endswith(pieces[-1])):
        return False
    places, rest = {len(head)}, iter(pieces)
    for section in sections:
        for cell in section.cells if UNSETTLED in section.skeleton else ():
            if cell.skeleton == UNSETTLED:
                piece = next(rest)
                places = {
                    at + len(one) + len(piece)
                    for at in places
                    for one in cell.skeletons
                    if skeleton.startswith(one + piece, at)
                }
    return len(skeleton) in places
