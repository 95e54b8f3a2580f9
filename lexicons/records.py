"""Read YAML lexicons, and turn entries into records: one for each stem, in the grammar's symbols."""

from collections.abc import Iterable
from pathlib import Path

import msgspec

from wazn.grammars.alphabet import BOUNDARY
from wazn.grammars.faults import GrammarError, InputError
from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.grammars.memo import Memo
from wazn.grammars.yamlfile import Key, Place, read_yaml
from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.segments import Record

Placed = tuple[Entry, Place]


class LexiconFile(msgspec.Struct, forbid_unknown_fields=True):
    version: int
    about: str = ""
    entries: list[Entry] = []


def read_lexicon(file: Path) -> list[Placed]:
    spec, place = read_yaml(file, LexiconFile)
    return [(entry, place.at("entries", index)) for index, entry in enumerate(spec.entries)]


class _Nowhere(Place):
    """`file` is an entry's origin, and `path` its lemma. A path for each entry would be slow to make."""

    __slots__ = ()

    def at(self, *keys: Key) -> Place:
        return self

    def fault(self, cause: str) -> GrammarError:
        return Place(Path(f"{self.file}, {self.path[0]}"), {}).fault(cause)


def unplaced(entries: Iterable[Entry], origin: str) -> list[Placed]:
    """Entries that come from no file: a fault names their origin and lemma."""
    file = Path(origin)
    return [(entry, _Nowhere(file, {}, (entry.lemma,))) for entry in entries]


def personal_entries(grammar: Grammar, words: Iterable[str]) -> list[Entry]:
    """What the grammar makes of the words of a personal list."""
    shapes = [(spec.pos, spec.features) for spec in grammar.lexicon.personal] or [("X", {})]
    lemmas = dict.fromkeys(grammar.script.write(grammar.script.read(word).symbols) for word in words)
    return [Entry(lemma, pos, features=features) for lemma in lemmas for pos, features in shapes]


class RecordMaker:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._features: dict[bytes, Features] = {}
        # The symbols of each text that has been read, and of each lemma as records spell it.
        self.symbols_of: dict[str, str] = {}
        self._written = Memo(grammar.script.write)
        # A part of speech that no kind of word allows could never be found.
        allowed = [kind.features.values.get("pos", frozenset()) for kind in grammar.words]
        self._parts_of_speech = sorted(frozenset[str]().union(*allowed)) if all(allowed) else None
        for pos, defaults in grammar.lexicon.defaults.items():
            grammar.features.read(defaults, grammar.lexicon_place.at("defaults", pos))

    def of_all(self, entries: Iterable[Placed], first_number: int = 0) -> list[Record]:
        numbered = enumerate(entries, first_number)
        return [
            record for number, (entry, place) in numbered for record in self.records(entry, place, number)
        ]

    def records(self, entry: Entry, place: Place, number: int = 0) -> list[Record]:
        if self._parts_of_speech is not None and entry.pos not in (*self._parts_of_speech, "X"):
            raise place.fault(f"unknown pos {entry.pos!r}; there are: {', '.join(self._parts_of_speech)}")
        lemma = self._written[self._read(entry.lemma, place, "lemma")]
        self.symbols_of.setdefault(lemma, self.symbols_of[entry.lemma])
        root = None if entry.root is None else self._written[self._read(entry.root, place, "root")]
        records = []
        for index, stem in enumerate(entry.stems or [StemSpec()]):
            here = place.at("stems", index) if entry.stems else place
            whole = stem.whole is not None or stem.form is not None or root is None
            if stem.form is not None:
                symbols = self._grammar.alphabet.string(stem.form, here.at("form"))
            else:
                symbols = self._read(stem.whole if stem.whole is not None else root or lemma, here, "whole")
            if not symbols or BOUNDARY in symbols:
                raise here.fault(f"a stem has at least one symbol, and no {BOUNDARY}")
            features = self._stem_features(entry, stem.features, place, here)
            rarity = entry.rarity + stem.rarity
            records.append(
                Record(number, lemma, root, entry.pos, entry.gloss, rarity, symbols, whole, features)
            )
        return records

    def _read(self, text: str, place: Place, key: str) -> str:
        if text not in self.symbols_of:
            try:
                self.symbols_of[text] = self._grammar.script.read(text).symbols
            except InputError as error:
                raise place.at(key).fault(str(error)) from None
        return self.symbols_of[text]

    def _stem_features(
        self, entry: Entry, own: FeatureSpec, entry_place: Place, stem_place: Place
    ) -> Features:
        key = msgspec.json.encode((entry.pos, entry.features, own))
        if key not in self._features:
            system = self._grammar.features
            system.read(entry.features, entry_place.at("features"))
            spec = {
                "pos": entry.pos,
                **self._grammar.lexicon.defaults.get(entry.pos, {}),
                **entry.features,
                **own,
            }
            self._features[key] = system.read(spec, stem_place.at("features"))
        return self._features[key]
