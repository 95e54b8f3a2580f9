"""Listed words as lexicon entries: root and pattern if the grammar gives the word back, else whole."""

from collections.abc import Iterable, Iterator
from itertools import product
from pathlib import Path

import msgspec
import yaml
from msgspec.structs import replace

from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.grammars.yamlfile import FORMAT_VERSION, Place
from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.records import RecordMaker
from wazn.lexicons.sources import Inflect
from wazn.solver.unification import unify

ROOT_AND_PATTERN = "root and pattern"
AS_GIVEN = "stems as given"
NO_ROOT = "whole: no root given"
NO_PATTERN = "whole: no pattern gives the lemma back"
MANY_PATTERNS = "whole: several patterns fit; write the lemma with its marks"


class Importer:
    def __init__(self, grammar: Grammar, inflect: Inflect) -> None:
        self._grammar = grammar
        self._inflect = inflect
        self._records = RecordMaker(grammar)
        self._citations = [_single_values(features) for features in grammar.generation.citation] or [{}]
        classes = (grammar.morphemes[name] for name in grammar.stem_classes)
        stems = (unify(*(morpheme.features for morpheme in choice)) for choice in product(*classes))
        self._patterns = list(dict.fromkeys(features for features in stems if features is not None))

    def entries(self, entry: Entry, place: Place) -> tuple[list[Entry], str]:
        """What the entry becomes, and which way it went."""
        self._validate(entry, place)
        if entry.stems:
            return [entry], AS_GIVEN
        if entry.root is None:
            return self._whole(entry, place), NO_ROOT
        fitting = self.fitting(entry)
        if len(fitting) == 1:
            return list(fitting.values()), ROOT_AND_PATTERN
        return self._whole(entry, place), MANY_PATTERNS if fitting else NO_PATTERN

    def _validate(self, entry: Entry, place: Place) -> None:
        if not entry.pos and (entry.root or entry.features):
            raise place.fault(f"{entry.lemma} has a root or features, so it needs a pos too")
        self._records.records(replace(entry, pos=entry.pos or "X"), place)

    def fitting(self, entry: Entry) -> dict[str, Entry]:
        """An entry for each dictionary form that the lemma may spell. One that it spells in full wins."""
        found: dict[str, Entry] = {}
        for features in self._pattern_features(entry):
            candidate = replace(entry, features=features | entry.features)
            for form in sorted(self.cited(candidate)):
                if self._spells(entry.lemma, form):
                    found.setdefault(self._pausal(form), candidate)
        lemma = self._pausal(entry.lemma)
        found = {lemma: found[lemma]} if lemma in found else found
        return (
            {form: self._loosened(candidate, entry) for form, candidate in found.items()}
            if len(found) == 1
            else found
        )

    def _pattern_features(self, entry: Entry) -> Iterator[FeatureSpec]:
        """What selects each pattern, without the inflection that only the dictionary form has."""
        own = self._grammar.features.read({"pos": entry.pos, **entry.features}, Place(Path(), {}))
        cited = {"pos"}.union(*self._citations)
        seen = []
        for pattern in self._patterns:
            selecting = {name: value for name, value in _single_values(pattern).items() if name not in cited}
            if selecting not in seen and unify(own, pattern) is not None:
                seen.append(selecting)
                yield selecting

    def _loosened(self, found: Entry, given: Entry) -> Entry:
        """Without the features that the dictionary form does not need: they would rule out other forms."""
        forms = self.cited(found)
        for name in [name for name in found.features if name not in given.features]:
            looser = replace(
                found, features={key: value for key, value in found.features.items() if key != name}
            )
            if name not in self._grammar.features.shown and self.cited(looser) == forms:
                found = looser
        return found

    def _whole(self, entry: Entry, place: Place) -> list[Entry]:
        """It inflects as its pos does if that gives the lemma back, and else as in a personal list."""
        stems = [StemSpec(whole=entry.lemma)] if entry.root else []
        plain = replace(entry, stems=stems)
        marked = self._grammar.script.marks.intersection(self._symbols(entry.lemma))
        if entry.pos and marked and any(self._spells(entry.lemma, form) for form in self.cited(plain)):
            return [plain]
        personal = self._grammar.lexicon.personal
        if entry.pos:
            personal = [spec for spec in personal if spec.pos == entry.pos]
        if not personal:
            if entry.root and not self.cited(plain) and not self._inflect(plain, {}):
                raise place.fault(
                    f"the grammar makes no {entry.pos} {entry.lemma} of the root {entry.root}, "
                    "and none as a whole stem; check its marks and its root, or add features"
                )
            return [replace(plain, pos=entry.pos or "X")]
        return [replace(plain, pos=spec.pos, features=spec.features | entry.features) for spec in personal]

    def cited(self, entry: Entry, first_only: bool = False) -> set[str]:
        """Its dictionary forms, by all the grammar's ways to cite or by the first that gives any."""
        forms = (set(self._inflect(entry, citation)) for citation in self._citations)
        return next(filter(None, forms), set()) if first_only else set().union(*forms)

    def _symbols(self, word: str) -> str:
        return self._grammar.script.read(word).symbols

    def _pausal(self, word: str) -> str:
        return self._symbols(word).rstrip("".join(self._grammar.script.marks))

    def _spells(self, lemma: str, form: str) -> bool:
        return self._grammar.script.leaves_out_marks(self._symbols(lemma), self._symbols(form))


def lexicon_yaml(entries: Iterable[Entry]) -> str:
    data = {"version": FORMAT_VERSION, "entries": msgspec.json.decode(msgspec.json.encode(list(entries)))}
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)


def _single_values(features: Features) -> dict[str, str]:
    return {
        path: min(values) for path, values in features.values.items() if len(values) == 1 and "." not in path
    }
