"""The pieces that words are made of: lexicon records, filled slots, and whole sequences of morphemes."""

from collections.abc import Iterator, Sequence, Set
from functools import reduce
from itertools import product
from operator import and_, or_
from typing import Final, NamedTuple

from mypy_extensions import mypyc_attr

from wazn.grammars.alphabet import BOUNDARY
from wazn.grammars.features import Features, Tie
from wazn.grammars.formalism import STEM, Grammar, Morpheme, Repair, Slot, WordKind
from wazn.grammars.memo import Memo

WHOLE: Final = -1
# The seam of a stem about whose end the index knows nothing.
ANY_SEAM = 0
_RUNS_REMEMBERED = 2_000


class Record(NamedTuple):
    """One stem of an entry. `symbols` is its root or, if it is `whole`, all of it."""

    entry: int
    lemma: str
    root: str | None
    pos: str
    gloss: str
    rarity: float
    symbols: str
    whole: bool
    features: Features


@mypyc_attr(acyclic=True)
class Segment:
    """A filled slot: an affix, or a stem with its record. `tapes` has the boundaries."""

    __slots__ = ("is_written", "mask", "morphemes", "rarity", "record", "slot", "tapes", "traits")

    def __init__(
        self,
        slot: str,
        morphemes: tuple[Morpheme, ...],
        tapes: tuple[str, ...],
        traits: int,
        mask: int,
        rarity: float,
        record: Record | None = None,
        is_written: bool = True,
    ) -> None:
        self.slot = slot
        self.morphemes = morphemes
        self.tapes = tapes
        self.traits = traits
        self.mask = mask
        self.rarity = rarity
        self.record = record
        self.is_written = is_written


@mypyc_attr(acyclic=True)
class Affixes:
    """The segments on one side of the stem. `seams` has a bit for each that they can follow."""

    __slots__ = ("kind", "mask", "rarity", "seams", "segments", "ties")

    def __init__(
        self,
        kind: WordKind,
        segments: tuple[Segment, ...],
        mask: int,
        rarity: float,
        ties: tuple[Tie, ...],
        seams: int,
    ) -> None:
        self.kind = kind
        self.segments = segments
        self.mask = mask
        self.rarity = rarity
        self.ties = ties
        self.seams = seams


@mypyc_attr(acyclic=True)
class Candidate:
    """The morphemes of one possible word."""

    __slots__ = ("after", "before", "kind", "rarity", "stem")

    def __init__(
        self,
        kind: WordKind,
        before: tuple[Segment, ...],
        stem: Segment,
        after: tuple[Segment, ...],
        rarity: float,
    ) -> None:
        self.kind = kind
        self.before = before
        self.stem = stem
        self.after = after
        self.rarity = rarity

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Candidate) and self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash(self._fields())

    def _fields(self) -> tuple[object, ...]:
        return self.kind, self.before, self.stem, self.after, self.rarity

    @property
    def segments(self) -> tuple[Segment, ...]:
        return (*self.before, self.stem, *self.after)

    @property
    def record(self) -> Record:
        assert self.stem.record is not None
        return self.stem.record


class Waived(NamedTuple):
    """A record in a word with some kind of clash: its mask there, and the templates that it may take."""

    mask: int
    templates: frozenset[int]


class Inventory:
    """A grammar's affixes and templates, and the segments that they make with a lexicon's records.

    A template is one morpheme of each of the grammar's `stem` classes. Nothing here unifies: masks
    only drop what unification would surely reject.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.masks = grammar.masks
        self.mask_of: Memo[Features, int] = Memo(self.masks.of)
        self.traits_of: Memo[Features, int] = Memo(grammar.traits)
        self.affixes = {
            name: [self._segment(name, (one,)) for one in grammar.morphemes[name]]
            for name in grammar.affix_slots
        }
        combinations = product(*(grammar.morphemes[name] for name in grammar.stem_classes))
        templates = (self._segment(STEM, morphemes) for morphemes in combinations)
        self.templates = [template for template in templates if self.masks.possible(template.mask)]
        # No word is commoner than its record by more than this.
        slots = [
            self.templates,
            *(self.affixes[slot.name] for kind in grammar.words for slot in kind.before + kind.after),
        ]
        self.least_rarity = sum(min([0.0, *(one.rarity for one in segments)]) for segments in slots)
        self._ties: Memo[Segment, tuple[Tie, ...]] = Memo(
            lambda affix: self.masks.ties(affix.morphemes[0].features)
        )
        self._fitting: Memo[int, list[int]] = Memo(self._templates_for)
        self._waived: Memo[tuple[Features, bool, Repair], Waived] = Memo(
            lambda key: self._waived_alike[key[0].without(key[2].waive), key[1], key[2]]
        )
        # Without what a repair waives, many records are alike.
        self._waived_alike = Memo(self._waive)
        self.refilled = Memo(self._refill, _RUNS_REMEMBERED)
        self._beyond_affixes: Memo[Repair, list[str]] = Memo(self._unsupplied)

    def _segment(self, slot: str, morphemes: tuple[Morpheme, ...]) -> Segment:
        written = ["".join(one.tapes[tape] for one in morphemes) for tape in range(len(self.grammar.tapes))]
        return Segment(
            slot,
            morphemes,
            tuple(symbols and symbols + BOUNDARY for symbols in written),
            reduce(or_, (self.traits_of[one.features] for one in morphemes), 0),
            reduce(and_, (self.mask_of[one.features] for one in morphemes), self.masks.free),
            sum(one.rarity for one in morphemes),
            is_written=any(written),
        )

    def _templates_for(self, mask: int) -> list[int]:
        possible = self.masks.possible
        return [number for number, template in enumerate(self.templates) if possible(template.mask & mask)]

    def templates_of(self, record: Record) -> list[int]:
        """The templates that a record may take."""
        return [WHOLE] if record.whole else self._fitting[self.mask_of[record.features]]

    def waived(self, record: Record, repair: Repair) -> Waived:
        return self._waived[record.features, record.whole, repair]

    def _waive(self, key: tuple[Features, bool, Repair]) -> Waived:
        own, whole, repair = key
        mask = self.masks.of(own) & self.mask_of[repair.when]
        # A mask cannot say that a feature must be present. What nothing else can supply, the template must.
        lacking = [path for path in self._beyond_affixes[repair] if not _may_supply(own, path, repair.when)]
        if whole:
            return Waived(mask, frozenset([WHOLE] if self.masks.possible(mask) and not lacking else []))
        return Waived(
            mask,
            frozenset(
                number
                for number in (self._fitting[mask] if self.masks.possible(mask) else ())
                if all(
                    any(
                        _may_supply(one.features, path, repair.when)
                        for one in self.templates[number].morphemes
                    )
                    for path in lacking
                )
            ),
        )

    def _unsupplied(self, repair: Repair) -> list[str]:
        others = [kind.features for kind in self.grammar.words]
        others += [one.morphemes[0].features for segments in self.affixes.values() for one in segments]
        return [
            path
            for path in repair.when.values
            if not any(_may_supply(one, path, repair.when) for one in others)
        ]

    def stem(self, record: Record, template: int) -> Segment:
        traits, mask = self.traits_of[record.features], self.mask_of[record.features]
        if template == WHOLE:
            tapes = (record.symbols + BOUNDARY,) + ("",) * (len(self.grammar.tapes) - 1)
            return Segment(STEM, (), tapes, traits, mask, record.rarity, record)
        base, at = self.templates[template], self.grammar.root_tape
        tapes = (*base.tapes[:at], base.tapes[at][:-1] + record.symbols + BOUNDARY, *base.tapes[at + 1 :])
        return Segment(
            STEM,
            base.morphemes,
            tapes,
            traits | base.traits,
            mask & base.mask,
            record.rarity + base.rarity,
            record,
        )

    def stems(self, record: Record) -> list[Segment]:
        return [self.stem(record, template) for template in self.templates_of(record)]

    def fillings(self, slot: Slot) -> list[Segment | None]:
        return [*([None] if slot.optional else []), *self.affixes[slot.name]]

    def runs(
        self, kind: WordKind, choices: Sequence[Sequence[Segment | None]], mask: int, seams: int = 0
    ) -> Iterator[Affixes]:
        """Each way to take one of every list of choices that might unify with `mask`."""
        partial: list[tuple[tuple[Segment, ...], int]] = [((), mask & self.mask_of[kind.features])]
        for options in choices:
            partial = [
                (segments, known) if one is None else ((*segments, one), known & one.mask)
                for segments, known in partial
                for one in options
                if one is None or self.masks.possible(known & one.mask)
            ]
        for segments, known in partial:
            if self.masks.possible(known):
                ties = tuple(tie for one in segments for tie in self._ties[one])
                if self.masks.honours(known, ties):
                    yield Affixes(kind, segments, known, sum(one.rarity for one in segments), ties, seams)

    def _refill(
        self, key: tuple[Set[str], WordKind, Sequence[Slot], Sequence[Segment], int]
    ) -> list[Affixes]:
        """One side's segments, with anything in the slots of these names."""
        names, kind, slots, segments, mask = key
        rest = list(segments)
        choices: list[list[Segment | None]] = []
        for slot in slots:
            filled = rest.pop(0) if rest and rest[0].slot == slot.name else None
            choices.append(self.fillings(slot) if slot.name in names else [filled])
        return list(self.runs(kind, choices, mask))

    def all_runs(self, kind: WordKind) -> tuple[list[Affixes], list[Affixes]]:
        """Those before the stem, and those after it."""
        befores, afters = (
            list(self.runs(kind, list(map(self.fillings, side)), self.masks.free))
            for side in (kind.before, kind.after)
        )
        return befores, afters

    def fitting(self, runs: Sequence[Affixes], mask: int) -> list[Affixes]:
        """`Masks.possible`, written out: this is the filter's innermost loop."""
        free, guards, honours = self.masks.free, self.masks.guards, self.masks.honours
        return [
            one
            for one in runs
            if ((one.mask & mask) + free) & guards == guards
            and (not one.ties or honours(one.mask & mask, one.ties))
        ]

    def pairs(
        self, mask: int, befores: Sequence[Affixes], afters: Sequence[Affixes]
    ) -> list[tuple[Affixes, Affixes]]:
        """The affixes on both sides that might unify with each other and with a stem's mask."""
        return [
            (before, after)
            for before in (self.fitting(befores, mask) if afters else ())
            for after in self.fitting(afters, mask & before.mask)
            if before.kind is after.kind
        ]


def _may_supply(features: Features, path: str, wanted: Features) -> bool:
    if not wanted.values[path].isdisjoint(features.values.get(path, ())):
        return True
    return any(f"{path}.".startswith(f"{member}.") for link in features.links for member in link)


def assemble(before: Affixes, stem: Segment, after: Affixes) -> Candidate:
    return Candidate(
        before.kind, before.segments, stem, after.segments, before.rarity + stem.rarity + after.rarity
    )
