"""A word's options in its sentence: its readings and guesses, each with the facts that syntax sees."""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from itertools import product
from typing import NamedTuple

from wazn.encoding.sentence.classes import Classifier, WordClass
from wazn.encoding.sentence.cues import Cue, WordCues
from wazn.grammars.features import UNSHOWN
from wazn.grammars.formalism import STEM, Grammar
from wazn.grammars.memo import Memo
from wazn.grammars.syntax.formalism import (
    ANY_LETTERS,
    ATTACHED,
    LEXICAL_FEATURES,
    SORT,
    Facts,
    InflectionError,
    Syntax,
)
from wazn.grammars.syntax.reader import without_marks
from wazn.solver.clitics import is_clitic
from wazn.solver.readings import Checker, Reading

# A reading that is rarer than the word's likeliest by more than this is no option.
BEAM = 3.2
# A word with no reading commoner than this may be a name that only looks like a rare word.
GUESSED_FROM = 4.5
# Only a reading this near to the likeliest is tried with another inflection.
_REINFLECTED_WITHIN = 1.2
_REMEMBERED = 16_000

_Completion = tuple[Facts, WordClass, tuple[Cue, ...]]


class Option(NamedTuple):
    """It costs its `rarity` plus the weights of its `cues`. A guess has no reading."""

    word_class: WordClass
    facts: Facts
    rarity: float
    cues: tuple[Cue, ...]
    reading: Reading | None


class OptionMaker:
    def __init__(self, grammar: Grammar, syntax: Syntax, checker: Checker) -> None:
        self._grammar = grammar
        self._syntax = syntax
        self._checker = checker
        self.classifier = Classifier(syntax)
        templates = [(one, not set(one.first).isdisjoint(LEXICAL_FEATURES)) for one in syntax.word_cues]
        self._lexical_cues = WordCues([one for one, it in templates if it])
        self._general_cues = WordCues([one for one, it in templates if not it])
        self._hidden = syntax.seen.difference(grammar.features.shown)
        # One copy of each set of one value, whose hash is then worked out once.
        self._just: Memo[str, frozenset[str]] = Memo(lambda value: frozenset([value]), _REMEMBERED)
        self._lists: Memo[str, frozenset[str]] = Memo(self._lists_of, _REMEMBERED)
        # By the names of some facts and their values: two tuples are far smaller than a set of pairs.
        self._completed: Memo[tuple[tuple[str, ...], tuple[frozenset[str], ...]], list[_Completion]] = Memo(
            lambda given: [
                (facts, one, self._general_cues.of(facts))
                for facts, one in self.classifier.completions(dict(zip(*given, strict=True)))
            ],
            _REMEMBERED,
        )

    def _completions(self, given: Facts) -> list[_Completion]:
        return self._completed[tuple(given), tuple(given.values())]

    def of_word(self, text: str, readings: Sequence[Reading]) -> list[Option]:
        """`readings` are likeliest first."""
        options = self.of_readings(readings)
        if readings and readings[0].rarity < GUESSED_FROM:
            return options
        return options + self.guesses(text, "word")

    def of_readings(self, readings: Sequence[Reading], beam: float = BEAM) -> list[Option]:
        return [
            option
            for reading in readings
            if reading.rarity <= readings[0].rarity + beam
            for option in self.with_facts(reading, self.facts_of(reading))
        ]

    def with_facts(self, reading: Reading, given: dict[str, frozenset[str]]) -> Iterator[Option]:
        derivation = reading.derivation
        parts = zip(derivation.written_segments(), derivation.vocalised_parts(), strict=True)
        stem = self._grammar.script.write(next(part for segment, part in parts if segment.slot == STEM))
        lexical = {"lemma": self._just[derivation.candidate.record.lemma], "stem": self._just[stem]}
        for facts, word_class, cues in self._completions(given):
            own = self._lexical_cues.of({**facts, **lexical})
            yield Option(word_class, facts, reading.rarity, cues + own, reading)

    def other_inflections(
        self, options: Sequence[Option], errors: Sequence[InflectionError]
    ) -> Iterator[tuple[Reading, InflectionError, dict[str, str], list[Option]]]:
        """The likely readings, each with the new values that an error of inflection gives it.

        A change that the word already has as a reading would not show, and is no error.
        """
        readings = [(one, one.reading) for one in options if one.reading]
        seen = {_identity(reading, dict(reading.inflection.shown)) for _, reading in readings}
        changes = [
            (reading, error, new)
            for option, reading in readings
            if option.rarity <= readings[0][0].rarity + _REINFLECTED_WITHIN
            for error in errors
            if error.feature in reading.inflection.shown and error.word.fits(option.facts)
            for new in _new_values(error, reading.inflection.shown)
        ]
        for reading, error, new in sorted(changes, key=lambda one: len(one[2])):
            if (identity := _identity(reading, {**reading.inflection.shown, **new})) not in seen:
                seen.add(identity)
                facts = self.facts_of(reading) | {name: self._just[one] for name, one in new.items()}
                yield reading, error, new, list(self.with_facts(reading, facts))

    def facts_of(self, reading: Reading) -> dict[str, frozenset[str]]:
        grammar, derivation, syntax = self._grammar, reading.derivation, self._syntax
        record, unified = derivation.candidate.record, self._checker.features(derivation.candidate)
        assert unified is not None
        hidden, just, one_copy = self._hidden, self._just, self.classifier.one_copy
        facts = {name: values for name, values in unified.values.items() if name in hidden}
        facts |= {name: just[one] for name, one in reading.inflection.shown.items() if name in syntax.seen}
        clitics: dict[str, set[str]] = {"proclitic": set(), "enclitic": set(), ATTACHED: set()}
        side, ending = "proclitic", ""
        for segment, part in zip(derivation.written_segments(), derivation.vocalised_parts(), strict=True):
            if not is_clitic(segment, grammar):
                side, ending = "enclitic", part[-1:] or ending
            elif word := segment.morphemes[0].word:
                clitics[side] |= {word.pos, word.lemma} if side == "proclitic" else {word.pos}
                clitics[ATTACHED].update(word.features.values() if side == "enclitic" else ())
            else:
                clitics[side].add(segment.slot)
        facts |= {name: one_copy[frozenset(found or [UNSHOWN])] for name, found in clitics.items()}
        facts["pos"] = just[reading.inflection.pos or record.pos]
        facts["token"] = just["word"]
        facts["ending"] = just[grammar.alphabet.names(ending)]
        facts[SORT] = self._lists[record.lemma]
        if syntax.function_words.fits(facts):
            facts["particle"] = just[record.lemma]
        return facts

    def _lists_of(self, lemma: str) -> frozenset[str]:
        """A listed lemma may leave out marks, and then stands for every lemma that has the rest."""
        lists = self._syntax.lists
        listed = [name for text, name in lists.get(without_marks(lemma), ()) if _is_within(text, lemma)]
        return frozenset(
            listed + [name for text, name in lists.get(ANY_LETTERS, ()) if fnmatchcase(lemma, text)]
        )

    def guesses(self, text: str, kind: str) -> list[Option]:
        """A word may be any guess that fits it, with or without clitics. Any other token is the first."""
        letters = "".join([str(unicodedata.decimal(one, one)) for one in without_marks(text)])
        none = frozenset([UNSHOWN])
        splits = [(letters, none, 0.0)]
        if kind == "word":
            splits += [
                (letters.removeprefix(one.text), one.proclitic, one.cost)
                for one in self._syntax.guessed_clitics
                if letters.startswith(one.text) and len(letters) > len(one.text) + 1
            ]
        found: list[Option] = []
        for rest, proclitic, cost in splits:
            plain = {
                "token": frozenset([kind]),
                "guess": frozenset(["yes"]),
                "proclitic": proclitic,
                "enclitic": none,
                ATTACHED: none,
            }
            fitting = [
                one
                for one in self._syntax.guesses
                if kind in one.kinds and any(fnmatchcase(rest, shape) for shape in one.shapes)
            ]
            for guess in fitting if kind == "word" else fitting[:1]:
                found += self._guessed(plain, guess.features, cost + guess.cost)
            if not found:
                found += self._guessed(plain, {}, GUESSED_FROM if kind == "word" else 0.0)
        return found

    def _guessed(self, plain: Facts, features: Facts, cost: float) -> Iterable[Option]:
        """Each value of a shown feature is an option of its own, as it would be a reading of its own."""
        shown = [name for name in features if name in self._grammar.features.shown]
        for values in product(*(sorted(features[name]) for name in shown)):
            given = {
                **plain,
                **features,
                **{name: frozenset([one]) for name, one in zip(shown, values, strict=True)},
            }
            for facts, word_class, cues in self._completions(given):
                yield Option(word_class, facts, cost, cues, None)


def _new_values(error: InflectionError, shown: Mapping[str, str]) -> Iterator[dict[str, str]]:
    own = [value for value in error.values if value != shown[error.feature]]
    others = [[shown[name], *values] if name in shown else values for name, values in error.along.items()]
    for values in product(own, *others):
        pairs = zip([error.feature, *error.along], values, strict=True)
        yield {name: value for name, value in pairs if value != shown.get(name)}


def _is_within(text: str, full: str) -> bool:
    rest = iter(full)
    return all(character in rest for character in text)


def _identity(reading: Reading, shown: dict[str, str]) -> tuple[object, ...]:
    candidate = reading.derivation.candidate
    return candidate.record.entry, candidate.kind, *sorted(shown.items())
