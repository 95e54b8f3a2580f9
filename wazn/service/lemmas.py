"""Find the records that a user means by a dictionary form, a root or a `where` condition."""

from collections.abc import Iterable, Mapping
from itertools import product
from typing import TypeVar

from wazn.encoding.word import FreeSpelling
from wazn.grammars.faults import InputError
from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.lexicons.segments import Record
from wazn.solver.cpsat import Effort
from wazn.solver.generation import Paradigms, is_cited
from wazn.solver.readings import ANYTHING, Reading, Restriction
from wazn.solver.search import Engine

Value = TypeVar("Value")


def requested_features(grammar: Grammar, request: Mapping[str, object]) -> Features:
    """Several values of one feature are separated by commas."""
    values = {name: str(value).split(",") for name, value in request.items()}
    for name, allowed in values.items():
        if cause := grammar.features.objection(name, allowed):
            raise InputError(cause)
    return Features.from_data(values)


def take_patterns(grammar: Grammar, request: dict[str, Value]) -> frozenset[str] | None:
    """Take `wazn` out of a request, and give the names that it means. A grammar's own feature comes first."""
    if "wazn" not in request or "wazn" in grammar.features.domains:
        return None
    return grammar.pattern_names.meant_by(str(request.pop("wazn")))


class Lemmas:
    def __init__(self, engine: Engine, paradigms: Paradigms) -> None:
        self._engine = engine
        self._paradigms = paradigms
        self._script = engine.grammar.script
        # The filter is sound, and no lemma could be looked up without it.
        self.indexed = engine if engine.prune else Engine(engine.simplifier, engine.lexicon)

    def records(self, lemma: str, effort: Effort) -> list[Record]:
        """Those with exactly this lemma; else with its marks and more; else of which it is the cited form."""
        script, lexicon = self._script, self._engine.lexicon
        typed = script.read(lemma).symbols
        alike = lexicon.records("lemma_skeleton", script.skeleton(typed))
        found = [
            record
            for record in alike
            if record.lemma == script.write(typed) and typed != script.skeleton(typed)
        ]
        found += self._variants(typed, alike, effort) if found else []
        found = found or [
            record for record in alike if script.leaves_out_marks(typed, script.read(record.lemma).symbols)
        ]
        if found:
            return found
        cited = [one for one in self.indexed.readings(typed, ANYTHING, effort) if self.is_cited(one)]
        least = min((reading.penalty for reading in cited), default=0)
        entries = {reading.derivation.candidate.record.entry for reading in cited if reading.penalty == least}
        return [record for entry in sorted(entries) for record in lexicon.records("entry", entry)]

    def root(self, text: str) -> str:
        return self._script.write(self._script.read(text.replace("-", "").replace(" ", "")).symbols)

    def _variants(self, typed: str, alike: list[Record], effort: Effort) -> list[Record]:
        """Those whose lemma is another spelling of the same word, with as many marks."""
        write = self._script.write
        others = [
            one
            for one in alike
            if one.lemma != write(typed) and len(self._script.read(one.lemma).symbols) == len(typed)
        ]
        readings = self.indexed.readings(typed, ANYTHING, effort) if others else []
        spelt = {write("".join(one.derivation.vocalised_parts())) for one in readings if not one.penalty}
        return [record for record in others if record.lemma in spelt]

    def is_cited(self, reading: Reading, kind: Features | None = None) -> bool:
        return is_cited(reading, self.indexed, self._paradigms, kind)

    def cited(
        self, records: Iterable[Record], kind: Features, effort: Effort, skeleton: str | None = None
    ) -> list[Reading]:
        """The dictionary forms of this kind that the records have, the likeliest first."""
        engine, readings = self._engine, []
        for record, citation in product(records, engine.grammar.generation.citation):
            restriction = self._paradigms.restriction(record, Features({**citation.values, **kind.values}))
            candidates = self._paradigms.candidates(record, restriction)
            if skeleton is not None:
                candidates = [one for one in candidates if engine.simplifier.settle(one, skeleton)]
            derivations = engine.spell(candidates, FreeSpelling.VOCALISED, effort)
            readings += engine.checker.readings(derivations, restriction)
        return sorted(readings, key=Reading.sort_key)

    def restriction(self, where: Mapping[str, str] | None, effort: Effort) -> Restriction:
        if not where:
            return ANYTHING
        features = {name: value for name, value in where.items() if name not in ("lemma", "root")}
        lemmas = None
        if "lemma" in where:
            lemmas = frozenset(record.lemma for record in self.records(where["lemma"], effort))
            if not lemmas:
                raise InputError(f"the lexicon has no lemma {where['lemma']!r}")
        root = self.root(where["root"]) if "root" in where else None
        grammar = self._engine.grammar
        wazns = take_patterns(grammar, features)
        return Restriction(lemmas, root, requested_features(grammar, features), wazns=wazns)
