"""The forms of a lemma or a root, whether the lexicon lists the word or only the rules make it."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from wazn.grammars.features import Features
from wazn.lexicons.segments import Record
from wazn.service.lemmas import Lemmas
from wazn.solver.cpsat import Effort
from wazn.solver.generation import Paradigms, generate
from wazn.solver.readings import ANYTHING, Reading
from wazn.solver.search import Engine
from wazn.solver.unification import unify

# The entry number of a root that is inflected without being in the lexicon.
_UNLISTED = -1
_BY_ITS_PATTERN = "not in the lexicon: inflected by its pattern"
_RADICALS = (3, 4)
_LONGEST_SKELETON = 9

Names = frozenset[str] | None


class Inflector:
    def __init__(self, engine: Engine, paradigms: Paradigms, lemmas: Lemmas) -> None:
        self._engine = engine
        self._paradigms = paradigms
        self._lemmas = lemmas
        self._grammar = engine.grammar
        self._script = engine.grammar.script

    def _forms(
        self, records: Sequence[Record], required: Features, names: Names, effort: Effort
    ) -> list[Reading]:
        return generate(self._engine, self._paradigms, records, required, effort, names)

    def of_lemma(self, lemma: str, required: Features, names: Names, effort: Effort) -> list[Reading]:
        """A lemma with no entry may be derived from one, as a participle is, or be a root in a pattern."""
        if records := self._lemmas.records(lemma, effort):
            return self._forms(records, required, names, effort)
        typed = self._script.read(lemma).symbols
        for record, features, name in self._derivations(typed, effort) or self._patterns(typed, effort):
            wanted = unify(required, features)
            if wanted is not None and (names is None or name in names):
                return self._forms([record], wanted, frozenset([name]) if name else None, effort)
        return []

    def _derivations(self, typed: str, effort: Effort) -> list[tuple[Record, Features, str | None]]:
        """The likeliest first."""
        kinds = self._grammar.generation.derived
        readings = self._lemmas.indexed.readings(typed, ANYTHING, effort) if kinds else []
        return [
            (reading.derivation.candidate.record, kind.features, self._name(reading))
            for reading in sorted(readings, key=Reading.sort_key)
            for kind in kinds
            if kind.describes(reading.inflection.shown) and self._lemmas.is_cited(reading, kind.features)
        ]

    def _patterns(self, typed: str, effort: Effort) -> list[tuple[Record, Features, str | None]]:
        """Only a word with all its marks says enough: its ending tells how it is inflected."""
        skeleton = self._script.skeleton(typed)
        if typed == skeleton or len(skeleton) > _LONGEST_SKELETON:
            return []
        letters = dict.fromkeys("".join(one) for many in _RADICALS for one in combinations(skeleton, many))
        roots = (
            root for root in map(self._script.write, letters) if self._engine.lexicon.records("root", root)
        )
        for root in roots if self._grammar.generation.any_pattern else ():
            for features in self._grammar.generation.any_pattern:
                record = self._unlisted(root, features)._replace(gloss=_BY_ITS_PATTERN)
                for reading in self._lemmas.cited([record], Features(), effort, skeleton):
                    if "".join(reading.derivation.vocalised_parts()) == typed:
                        return [
                            (
                                record._replace(lemma=self._script.write(typed)),
                                Features(),
                                self._name(reading),
                            )
                        ]
        return []

    def _name(self, reading: Reading) -> str | None:
        candidate = reading.derivation.candidate
        return self._grammar.wazn_of(candidate.stem.morphemes, candidate.record.features)

    def of_root(self, text: str, required: Features, names: Names, effort: Effort) -> list[Reading]:
        """The forms with these features that the lexicon gives a root or, if none, that the rules would."""
        generation, root = self._grammar.generation, self._lemmas.root(text)
        listed = self._engine.lexicon.records("root", root)
        verbs = [record for record in listed if record.features.meets(generation.any_root)]
        if names is None:
            return self._forms(verbs, required, None, effort) or self._of_unlisted(
                self._unlisted(root, generation.any_root), required, None, effort
            )
        attempts = self._in_pattern(root, listed, required, names, effort)
        return next(filter(None, attempts), [])

    def _in_pattern(
        self, root: str, listed: list[Record], required: Features, names: frozenset[str], effort: Effort
    ) -> Iterator[list[Reading]]:
        generation = self._grammar.generation
        derived = [wanted for kind in generation.derived if (wanted := unify(required, kind.features))]
        for wanted in (required, *derived):
            yield self._forms(listed, wanted, names, effort)
        conditions = self._grammar.pattern_names.conditions(names)
        as_verb = filter(None, (unify(generation.any_root, one) for one in conditions))
        for features in (*as_verb, *generation.any_pattern):
            yield self._of_unlisted(self._unlisted(root, features), required, names, effort)
        for wanted in derived:
            yield self._of_unlisted(self._unlisted(root, generation.any_root), wanted, names, effort)

    def _unlisted(self, root: str, features: Features) -> Record:
        pos = min(features.values.get("pos", ["X"]))
        return Record(_UNLISTED, root, root, pos, "", 0.0, self._script.read(root).symbols, False, features)

    def _of_unlisted(self, record: Record, required: Features, names: Names, effort: Effort) -> list[Reading]:
        # Its dictionary form is the one that the requested stem would be cited by.
        citations = self._grammar.generation.citation
        lexical = required.without(path for citation in citations for path in citation.values)
        first = Features({path: lexical.values[path] for path in list(lexical.values)[:1]})
        for kept in (lexical, first):
            for citation in citations:
                if cited := self._forms(
                    [record], Features({**kept.values, **citation.values}), names, effort
                ):
                    form = "".join(min(cited, key=Reading.sort_key).derivation.vocalised_parts())
                    return self._forms(
                        [record._replace(lemma=self._script.write(form))], required, names, effort
                    )
        return self._forms([record], required, names, effort)
