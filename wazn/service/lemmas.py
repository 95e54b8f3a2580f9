"""Find the records that a user means by a dictionary form, a root or a `where` condition."""

from collections.abc import Mapping

from wazn.grammars.faults import InputError
from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.lexicons.segments import Record
from wazn.solver.cpsat import Effort
from wazn.solver.generation import Paradigms, generate, is_cited
from wazn.solver.readings import ANYTHING, Reading, Restriction
from wazn.solver.search import Engine

# The entry number of a root that is inflected without being in the lexicon.
_UNLISTED = -1


def requested_features(grammar: Grammar, request: Mapping[str, object]) -> Features:
    """Several values of one feature are separated by commas."""
    values = {name: str(value).split(",") for name, value in request.items()}
    for name, allowed in values.items():
        if cause := grammar.features.objection(name, allowed):
            raise InputError(cause)
    return Features.from_data(values)


class Lemmas:
    def __init__(self, engine: Engine, paradigms: Paradigms) -> None:
        self._engine = engine
        self._paradigms = paradigms
        self._script = engine.grammar.script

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
        found = found or [
            record for record in alike if script.leaves_out_marks(typed, script.read(record.lemma).symbols)
        ]
        if found:
            return found
        # The filter is sound, and no lemma could be looked up without it.
        pruning = self._engine if self._engine.prune else Engine(self._engine.simplifier, lexicon)
        cited = [
            one
            for one in pruning.readings(typed, ANYTHING, effort)
            if is_cited(one, pruning, self._paradigms)
        ]
        least = min((reading.penalty for reading in cited), default=0)
        entries = {reading.derivation.candidate.record.entry for reading in cited if reading.penalty == least}
        return [record for entry in sorted(entries) for record in lexicon.records("entry", entry)]

    def root(self, text: str) -> str:
        return self._script.write(self._script.read(text.replace("-", "").replace(" ", "")).symbols)

    def of_root(self, text: str, required: Features, effort: Effort) -> list[Reading]:
        """The forms with these features that the lexicon gives a root or, if none, that the rules would."""
        grammar, root = self._engine.grammar, self.root(text)
        free = grammar.generation.any_root
        listed = [
            record for record in self._engine.lexicon.records("root", root) if record.features.meets(free)
        ]
        if readings := generate(self._engine, self._paradigms, listed, required, effort):
            return readings
        pos = min(free.values.get("pos", ["X"]))
        record = Record(_UNLISTED, root, root, pos, "", 0.0, self._script.read(root).symbols, False, free)
        # Its dictionary form is the one that the requested stem would be cited by.
        lexical = required.without(
            path for citation in grammar.generation.citation for path in citation.values
        )
        for kept in (lexical, Features({path: lexical.values[path] for path in list(lexical.values)[:1]})):
            for citation in grammar.generation.citation:
                wanted = Features({**kept.values, **citation.values})
                if cited := generate(self._engine, self._paradigms, [record], wanted, effort):
                    lemma = self._script.write(
                        "".join(min(cited, key=Reading.sort_key).derivation.vocalised_parts())
                    )
                    return generate(
                        self._engine, self._paradigms, [record._replace(lemma=lemma)], required, effort
                    )
        return generate(self._engine, self._paradigms, [record], required, effort)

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
        return Restriction(lemmas, root, requested_features(self._engine.grammar, features))
