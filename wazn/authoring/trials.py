"""What the checker asks of the engine: the rules behind a word, corrections, and a form of a stem."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cached_property
from itertools import islice

from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Rule
from wazn.lexicons.segments import Record
from wazn.results import Suggestion
from wazn.service.forms import forms, has_a_form
from wazn.service.service import Service
from wazn.solver.readings import Reading
from wazn.text.characters import Characters
from wazn.text.passages import passages_of
from wazn.text.tokens import Tokeniser


class Trials:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._morphology = service.morphology

    def _readings(self, word: str) -> list[Reading]:
        return self._service.word(word).readings

    def rules_behind(self, word: str, spelling: str | None = None) -> set[Rule]:
        """The rules that any analysis of the word uses, or that generate it in a spelling. Empty if none."""
        derivations = [reading.derivation for reading in self._readings(word)]
        if spelling is not None:
            engine, _ = self._morphology.spellers[spelling]
            candidates = [derivation.candidate for derivation in derivations]
            derivations = engine.spell(
                candidates, self._service.word(word).typed.symbols, self._morphology.effort()
            )
        layers = (cells for derivation in derivations for cells in derivation.layers)
        return {cell.partition.rule for cells in layers for cell in cells if cell.partition}

    def records_behind(self, word: str) -> set[Record]:
        return {reading.derivation.candidate.record for reading in self._readings(word)}

    def corrections(self, word: str, rules: Collection[str]) -> tuple[Suggestion, ...]:
        """With these error rules alone, so that a cheaper rule cannot hide one of them."""
        grammar, profile = self._service.grammar, self._service.profile
        alone = replace(profile, off=frozenset(grammar.costed).difference(rules), budget=None, max_errors=1)
        return self._service.word(word, profile=alone).suggestions(None).suggestions

    def has_a_form(self, record: Record) -> bool:
        return has_a_form(self._morphology, record)

    def rejected_form(self, records: Iterable[Record], most: int) -> str | None:
        """Among the first forms of each stem, one that is not accepted once it is written in a text."""
        script = self._service.grammar.script
        for record in records:
            for symbols in islice(forms(self._morphology, record), most):
                if not self._is_accepted(text := script.write(symbols), symbols):
                    return text
        return None

    def _is_accepted(self, text: str, symbols: str) -> bool:
        # A lone letter is passed over, and so is never rejected.
        if any(word.text != text for word in self._tokeniser.words(next(iter(passages_of(text))))):
            return False
        try:
            ways = self._service.grammar.script.ways_to_read(text)
            return any(way.symbols == symbols for way in ways) or bool(self._readings(text))
        except InputError:
            return False

    @cached_property
    def _tokeniser(self) -> Tokeniser:
        return Tokeniser(Characters.of(self._service.grammar.script))

    @cached_property
    def may_reject_a_form(self) -> bool:
        """False if the last layer writes only what the script surely reads back."""
        script, last = self._service.grammar.script, self._service.grammar.layers[-1]
        written = {symbol for one in last.instances for surface in one.surfaces for symbol in surface}
        return not (script.reads_back and written <= script.letters | script.marks) or bool(
            script.punctuation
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
