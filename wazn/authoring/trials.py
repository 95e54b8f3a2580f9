"""What the checker asks of the engine: the rules behind a word, corrections, and a form of a stem."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice, product

from wazn.encoding.word import FreeSpelling
from wazn.grammars.formalism import Rule
from wazn.lexicons.segments import Candidate, Record, assemble
from wazn.results import Suggestion
from wazn.service.service import Service
from wazn.solver.readings import ANYTHING, Reading

_CANDIDATES_AT_ONCE = 8


class Trials:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._morphology = service.morphology

    def _readings(self, word: str) -> list[Reading]:
        return self._service.word(word).readings

    def rules_behind(self, word: str) -> set[Rule]:
        """The rules that any analysis of the word uses. Empty if it has none."""
        layers = (cells for reading in self._readings(word) for cells in reading.derivation.layers)
        return {cell.partition.rule for cells in layers for cell in cells if cell.partition}

    def records_behind(self, word: str) -> set[Record]:
        return {reading.derivation.candidate.record for reading in self._readings(word)}

    def corrections(self, word: str, rules: Collection[str]) -> tuple[Suggestion, ...]:
        """With these error rules alone, so that a cheaper rule cannot hide one of them."""
        grammar, profile = self._service.grammar, self._service.profile
        alone = replace(profile, off=frozenset(grammar.costed).difference(rules), budget=None, max_errors=1)
        return self._service.word(word, profile=alone).suggestions(None).suggestions

    def has_a_form(self, record: Record) -> bool:
        engine = self._morphology.engine
        candidates = (one for one in self._candidates(record) if engine.checker.inflections(one, ANYTHING))
        while some := list(islice(candidates, _CANDIDATES_AT_ONCE)):
            if engine.spell(some, FreeSpelling.VOCALISED, self._morphology.effort()):
                return True
        return False

    def _candidates(self, record: Record) -> Iterator[Candidate]:
        """With clitics too, unlike a paradigm: some stems stand only before a pronoun."""
        inventory = self._service.morphology.lexicon.inventory
        for stem, kind in product(inventory.stems(record), self._service.grammar.words):
            left, right = (list(map(inventory.fillings, side)) for side in (kind.before, kind.after))
            for before in inventory.runs(kind, left, stem.mask):
                yield from (
                    assemble(before, stem, after) for after in inventory.runs(kind, right, before.mask)
                )

    def can_meet(self, first: Rule, second: Rule) -> bool:
        """Whether some affix or stem meets the feature conditions of both rules."""
        return any(first.admits(traits) and second.admits(traits) for traits in self._traits)

    @cached_property
    def _traits(self) -> set[int]:
        lexicon = self._service.morphology.lexicon
        kinds = {(record.features, record.whole): record for record in lexicon.records()}
        stems = [stem for record in kinds.values() for stem in lexicon.inventory.stems(record)]
        return {segment.traits for some in (stems, *lexicon.inventory.affixes.values()) for segment in some}
