"""Generation mode: the same rules, with the lexical side given and the surface free."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from wazn.encoding.word import FreeSpelling
from wazn.grammars.features import Features
from wazn.grammars.formalism import Slot, WordKind
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Affixes, Candidate, Inventory, Record, Segment, assemble
from wazn.solver.cpsat import Effort
from wazn.solver.readings import Checker, Reading, Restriction
from wazn.solver.search import Engine
from wazn.solver.unification import clashing_paths


class Paradigms:
    """The sequences of morphemes, without clitics, that a record makes."""

    def __init__(self, inventory: Inventory, checker: Checker) -> None:
        self._inventory = inventory
        self._checker = checker
        self._pairs: Memo[int, list[tuple[Affixes, Affixes]]] = Memo(
            lambda mask: inventory.pairs(mask, self._sides[0], inventory.fitting(self._sides[1], mask)),
            20_000,
        )

    @cached_property
    def _sides(self) -> tuple[list[Affixes], list[Affixes]]:
        kinds = self._inventory.grammar.words
        befores = [run for kind in kinds for run in self._runs(kind, kind.before)]
        return befores, [run for kind in kinds for run in self._runs(kind, kind.after)]

    def _runs(self, kind: WordKind, slots: Sequence[Slot]) -> Iterable[Affixes]:
        return self._inventory.runs(kind, list(map(self._fillings, slots)), self._inventory.masks.free)

    def _fillings(self, slot: Slot) -> list[Segment | None]:
        fillings = self._inventory.fillings(slot)
        if slot.name not in self._inventory.grammar.clitics:
            return fillings
        return [one for one in fillings if one is None or not any(one.tapes)] or fillings

    def restriction(self, record: Record, required: Features) -> Restriction:
        """The request, with the grammar's defaults for what neither it nor the record contradicts."""
        defaults = self._inventory.grammar.generation.defaults
        overruled = [*required.values, *clashing_paths(defaults, record.features)]
        return Restriction(required=required, assumed=defaults.without(overruled))

    def unless_derived(self, records: Sequence[Record], required: Features) -> list[Record]:
        """Without the stems that the defaults rule out, unless their entry has no other."""
        defaults = self._inventory.grammar.generation.defaults.without(required.values)
        plain = [record for record in records if not clashing_paths(defaults, record.features)]
        entries = {record.entry for record in plain}
        return [record for record in records if record in plain or record.entry not in entries]

    def has_a_form(self, records: Iterable[Record], required: Features) -> bool:
        return any(self.candidates(record, self.restriction(record, required)) for record in records)

    def of_stem(self, stem: Segment, mask: int) -> Iterator[Candidate]:
        return (assemble(before, stem, after) for before, after in self._pairs[mask])

    def candidates(self, record: Record, restriction: Restriction) -> list[Candidate]:
        inventory = self._inventory
        asked = inventory.masks.of(restriction.required) & inventory.masks.of(restriction.assumed)
        found = (
            candidate
            for stem in inventory.stems(record)
            if inventory.masks.possible(stem.mask & asked)
            for candidate in self.of_stem(stem, stem.mask & asked)
        )
        return [candidate for candidate in found if self._checker.inflections(candidate, restriction)]


def generate(
    engine: Engine,
    paradigms: Paradigms,
    records: Sequence[Record],
    required: Features,
    effort: Effort,
    wazns: frozenset[str] | None = None,
) -> list[Reading]:
    readings: list[Reading] = []
    for record in paradigms.unless_derived(records, required):
        restriction = replace(paradigms.restriction(record, required), wazns=wazns)
        derivations = engine.spell(paradigms.candidates(record, restriction), FreeSpelling.VOCALISED, effort)
        readings += engine.checker.readings(derivations, restriction)
    return readings


def is_cited(reading: Reading, engine: Engine, paradigms: Paradigms, kind: Features | None = None) -> bool:
    """Whether a reading is the dictionary form of its entry, or of the `kind` of word derived from that."""
    candidate, grammar = reading.derivation.candidate, engine.grammar
    if any(segment.slot in grammar.clitics for segment in reading.derivation.written_segments()):
        return False
    restrictions = (
        paradigms.restriction(
            candidate.record, Features({**features.values, **kind.values}) if kind else features
        )
        for features in grammar.generation.citation
    )
    return any(reading.inflection in engine.checker.inflections(candidate, one) for one in restrictions)
