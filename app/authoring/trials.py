"""What the checker asks of the engine: the rules behind a word, corrections, and a form of a stem."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice, product

from wazn.analyser import Analyser
from wazn.encoding.word import Free
from wazn.grammars.formalism import Rule
from wazn.lexicons.segments import Candidate, Record, assemble
from wazn.results import Suggestion
from wazn.solver.cpsat import Effort
from wazn.solver.readings import ANYTHING, Reading

_CANDIDATES_AT_ONCE = 8


class Trials:
    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._workings = analyser.workings

    def _readings(self, word: str) -> list[Reading]:
        symbols = self._analyser.grammar.script.read(word).symbols
        return self._workings.engine.readings(symbols, ANYTHING, Effort(self._workings.limits))

    def rules_behind(self, word: str) -> set[Rule]:
        """The rules that any analysis of the word uses. Empty if it has none."""
        layers = (cells for reading in self._readings(word) for cells in reading.derivation.layers)
        return {cell.partition.rule for cells in layers for cell in cells if cell.partition}

    def records_behind(self, word: str) -> set[Record]:
        return {reading.derivation.candidate.record for reading in self._readings(word)}

    def corrections(self, word: str, rules: Collection[str]) -> tuple[Suggestion, ...]:
        """With these error rules alone, so that a cheaper rule cannot hide one of them."""
        grammar, profile = self._analyser.grammar, self._analyser.profile
        alone = replace(profile, off=frozenset(grammar.costed).difference(rules), budget=None, max_errors=1)
        return self._workings.suggest(self._workings.judge(alone), word, None, None, None, None).suggestions

    def has_a_form(self, record: Record) -> bool:
        engine = self._workings.engine
        candidates = (one for one in self._candidates(record) if engine.checker.inflections(one, ANYTHING))
        while some := list(islice(candidates, _CANDIDATES_AT_ONCE)):
            if engine.spell(some, Free.VOCALISED, Effort(self._workings.limits)):
                return True
        return False

    def _candidates(self, record: Record) -> Iterator[Candidate]:
        """With clitics too, unlike a paradigm: some stems stand only before a pronoun."""
        inventory = self._analyser.lexicon.inventory
        for stem, kind in product(inventory.stems(record), self._analyser.grammar.words):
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
        lexicon = self._analyser.lexicon
        kinds = {(record.features, record.whole): record for record in lexicon.records()}
        stems = [stem for record in kinds.values() for stem in lexicon.inventory.stems(record)]
        return {segment.traits for some in (stems, *lexicon.inventory.affixes.values()) for segment in some}
