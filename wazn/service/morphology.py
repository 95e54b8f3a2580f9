"""A grammar with its lexicon opened: all that solving a word needs, whatever the costs."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache, partial

from wazn.compiling.lexicon_file import open_lexicon
from wazn.encoding.simplifier import NoSimplifier, ShapeDerivations, Simplifier
from wazn.grammars.faults import InputError
from wazn.grammars.formalism import SPELLING, Grammar
from wazn.grammars.memo import Memo
from wazn.grammars.script import Typed
from wazn.lexicons.entries import Entry
from wazn.lexicons.records import Placed
from wazn.results import Forms
from wazn.service.describing import Describer
from wazn.service.families import Families, Relative
from wazn.service.inflecting import Inflector
from wazn.service.lemmas import Lemmas, requested_features, take_patterns
from wazn.service.printing import Printer
from wazn.service.settings import Progress, Settings
from wazn.solver.correct.judging import Judge
from wazn.solver.cpsat import WIDEST, Effort, Limits
from wazn.solver.generation import Paradigms
from wazn.solver.readings import Reading, Restriction
from wazn.solver.search import Engine

# Without the index or the simplifier the same answers take far more work, and must still be reached.
_WITHOUT_SHORTCUTS = Limits(deterministic_seconds=1e9, solutions=200_000, candidates=10**9, steps=10**15)
# A judge holds a table of every edit.
_JUDGES_REMEMBERED = 16


class Morphology:
    def __init__(
        self, grammar: Grammar, personal: Sequence[Placed], settings: Settings, progress: Progress | None
    ) -> None:
        self.grammar = grammar
        self.lexicon = open_lexicon(grammar, progress, personal=personal)
        shapes = self.lexicon.stores[0].blob("shapes", dict[str, ShapeDerivations])
        simplifier = Simplifier(grammar, shapes) if settings.simplify else NoSimplifier(grammar)
        self.engine = Engine(simplifier, self.lexicon, settings.prune)
        self.paradigms = Paradigms(self.lexicon.inventory, self.engine.checker)
        self.lemmas = Lemmas(self.engine, self.paradigms)
        self.families = Families(self.engine, self.lemmas)
        self.describer = Describer(grammar)
        self.printer = Printer(grammar)
        self.limits = Limits() if settings.prune and settings.simplify else _WITHOUT_SHORTCUTS
        self.spellers: Memo[str, tuple[Engine, Describer]] = Memo(self._speller)
        self.judge = lru_cache(_JUDGES_REMEMBERED)(partial(Judge, self.engine, self.paradigms))

    def effort(self) -> Effort:
        """The allowance for one word."""
        return Effort(self.limits)

    def readings(
        self, ways: Sequence[Typed], restriction: Restriction, effort: Effort
    ) -> dict[Typed, list[Reading]]:
        """Those of each way to read one word. The ways, and the readings of each, come likeliest first."""
        found = [
            (way, sorted(self.engine.readings(way.symbols, restriction, effort), key=Reading.sort_key))
            for way in ways
        ]
        return dict(sorted(found, key=lambda pair: pair[1][0].rarity if pair[1] else math.inf))

    def generate(self, lemma: str, features: Mapping[str, object], is_root: bool) -> Forms:
        effort = self.effort()
        effort.widen(WIDEST)
        features = dict(features)
        spelling = features.pop(SPELLING, None) if self.grammar.spellings else None
        engine, describer = (
            (self.engine, self.describer) if spelling is None else self.spellers[str(spelling)]
        )
        names = take_patterns(self.grammar, features)
        inflector = Inflector(engine, self.paradigms, self.lemmas)
        inflect = inflector.of_root if is_root else inflector.of_lemma
        readings = inflect(lemma, requested_features(self.grammar, features), names, effort)
        forms = describer.analyses(sorted(readings, key=Reading.paradigm_key))
        return Forms(lemma, effort.complete, forms)

    def _speller(self, spelling: str) -> tuple[Engine, Describer]:
        if spelling not in self.grammar.spellings:
            raise InputError(f"no spelling {spelling!r}; there are: {', '.join(self.grammar.spellings)}")
        grammar = self.grammar.in_spelling(spelling)
        return Engine(type(self.engine.simplifier)(grammar), self.lexicon, self.engine.prune), Describer(
            grammar
        )

    def entries(self, text: str) -> list[Entry]:
        """The entries with this lemma or this root."""
        return [self.lexicon.entry(number) for number in self._numbers(text)]

    def family(self, text: str) -> list[Relative]:
        """The same entries with the words derived from them, each under its source."""
        lexicon, numbers = self.lexicon, self._numbers(text)
        sources = {(entry.lemma, entry.root) for entry in map(lexicon.entry, numbers) if entry.root}
        kin = {
            record.entry for root in {root for _, root in sources} for record in lexicon.records("root", root)
        }
        numbers += [
            n for n in sorted(kin - set(numbers)) if ((one := lexicon.entry(n)).source, one.root) in sources
        ]
        effort = self.effort()
        effort.widen(WIDEST)
        return self.families.trees(numbers, effort)

    def _numbers(self, text: str) -> list[int]:
        records = self.lexicon.records("root", self.lemmas.root(text))
        if " " not in text and "-" not in text:
            records = self.lemmas.records(text, self.effort()) + records
        return list(dict.fromkeys(record.entry for record in records))
