"""The pieces that words are made of: lexicon records, filled slots, and whole sequences of morphemes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import product
from operator import and_, or_
from typing import NamedTuple

from wazn.grammars.alphabet import BOUNDARY
from wazn.grammars.features import Features, Tie
from wazn.grammars.formalism import STEM, Grammar, Morpheme, Repair, Slot, WordKind
from wazn.grammars.memo import Memo

WHOLE = -1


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


@dataclass(eq=False, slots=True)
class Segment:
    """A filled slot: an affix, or a stem with its record. `tapes` has the boundaries."""

    slot: str
    morphemes: tuple[Morpheme, ...]
    tapes: tuple[str, ...]
    traits: int
    mask: int
    rarity: float
    record: Record | None = None


class Affixes(NamedTuple):
    """The segments on one side of the stem."""

    kind: WordKind
    segments: tuple[Segment, ...]
    mask: int
    rarity: float
    ties: tuple[Tie, ...]


class Candidate(NamedTuple):
    """The morphemes of one possible word."""

    kind: WordKind
    before: tuple[Segment, ...]
    stem: Segment
    after: tuple[Segment, ...]
    rarity: float

    @property
    def segments(self) -> tuple[Segment, ...]:
        return (*self.before, self.stem, *self.after)

    @property
    def record(self) -> Record:
        assert self.stem.record is not None
        return self.stem.record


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
        used = dict.fromkeys(slot.name for kind in grammar.words for slot in kind.before + kind.after)
        self.affixes = {
            name: [self._segment(name, (one,)) for one in grammar.morphemes[name]] for name in used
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
        self._waived: Memo[tuple[Features, Repair], int] = Memo(
            lambda key: self.masks.of(key[0].without(key[1].waive)) & self.mask_of[key[1].when]
        )

    def _segment(self, slot: str, morphemes: tuple[Morpheme, ...]) -> Segment:
        written = ("".join(one.tapes[tape] for one in morphemes) for tape in range(len(self.grammar.tapes)))
        return Segment(
            slot,
            morphemes,
            tuple(symbols and symbols + BOUNDARY for symbols in written),
            reduce(or_, (self.traits_of[one.features] for one in morphemes), 0),
            reduce(and_, (self.mask_of[one.features] for one in morphemes), self.masks.free),
            sum(one.rarity for one in morphemes),
        )

    def _templates_for(self, mask: int) -> list[int]:
        possible = self.masks.possible
        return [number for number, template in enumerate(self.templates) if possible(template.mask & mask)]

    def templates_of(self, record: Record) -> list[int]:
        """The templates that a record may take."""
        return [WHOLE] if record.whole else self._fitting[self.mask_of[record.features]]

    def waived_mask(self, features: Features, repair: Repair) -> int:
        return self._waived[features, repair]

    def waived_templates_of(self, record: Record, repair: Repair) -> list[int]:
        """The templates that a record may take in a word with this kind of clash."""
        mask = self.waived_mask(record.features, repair)
        if not self.masks.possible(mask):
            return []
        return [WHOLE] if record.whole else self._fitting[mask]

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
        self, kind: WordKind, choices: Sequence[Sequence[Segment | None]], mask: int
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
                    yield Affixes(kind, segments, known, sum(one.rarity for one in segments), ties)

    def pairs(
        self, mask: int, befores: Sequence[Affixes], afters: Sequence[Affixes]
    ) -> list[tuple[Affixes, Affixes]]:
        """The affixes on both sides that might unify with each other and with a stem's mask."""
        free, guards, honours = self.masks.free, self.masks.guards, self.masks.honours

        def fitting(runs: Sequence[Affixes], mask: int) -> list[Affixes]:
            """`Masks.possible`, written out: this is the filter's innermost loop."""
            return [
                one
                for one in runs
                if ((one.mask & mask) + free) & guards == guards
                and (not one.ties or honours(one.mask & mask, one.ties))
            ]

        befores = fitting(befores, mask)
        afters = fitting(afters, mask) if befores else []
        return [
            (before, after)
            for before in befores
            for after in fitting(afters, mask & before.mask)
            if before.kind is after.kind
        ]


def assemble(before: Affixes, stem: Segment, after: Affixes) -> Candidate:
    return Candidate(
        before.kind, before.segments, stem, after.segments, before.rarity + stem.rarity + after.rarity
    )
