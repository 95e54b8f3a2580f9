"""Answers the analyser's three questions from the list of all derivations."""

from decimal import Decimal
from typing import NamedTuple

from oracle import errors
from oracle.derivations import TooManyDerivations, derivations, surface
from oracle.features import unify
from oracle.grammar import Grammar
from oracle.words import Word, shown_features, words


class Reading(NamedTuple):
    word: Word
    derivation: tuple
    written: str
    vocalised: str


class Correction(NamedTuple):
    text: str
    cost: Decimal
    reading: Reading
    rules: tuple


class Oracle:
    def __init__(self, folder, limit=None):
        """`limit` is the most steps to spend on listing the language."""
        self.grammar = grammar = Grammar(folder)
        spent = 0

        def effort(steps):
            nonlocal spent
            spent += steps
            if limit and spent > limit:
                raise TooManyDerivations

        self.readings = [
            Reading(
                word,
                derivation,
                grammar.text(surface(derivation[-1])),
                grammar.text(symbol for partition in derivation[-1] for symbol in partition.full),
            )
            for word in words(grammar)
            for derivation in derivations(grammar, word, effort)
        ]

    def features(self, reading, *asked):
        return shown_features(self.grammar, reading.word.structures, asked)

    def analyse(self, text, lemma=None):
        text = self.grammar.text(self.grammar.symbols(text))
        return [reading for reading in self._of(lemma) if reading.written == text]

    def suggest(self, text, costs=None, max_errors=None, lemma=None):
        """Every cheapest way to each correction. A correct word has none."""
        if self.analyse(text, lemma):
            return []
        grammar, profile, typed = self.grammar, self.grammar.profile(costs), self.grammar.symbols(text)
        rules = [rule for rule in grammar.errors if rule.name not in profile.get("off", [])]
        matches = errors.typed_matches(rules, typed)
        found = []
        for reading in self._of(lemma):
            partitions = reading.derivation[-1]
            for uses in errors.explanations(
                typed, matches, partitions, max_errors or int(profile.get("max_errors", 1))
            ):
                cost = errors.cost(uses, profile)
                if cost <= Decimal(profile.get("budget", "Infinity")):
                    correct = grammar.text(errors.corrected(partitions, uses))
                    found.append(Correction(correct, cost, reading, tuple(use.rule.name for use in uses)))
        found = _cheapest(
            found, lambda c: (c.reading.word.morphemes, grammar.skeleton(grammar.symbols(c.text)))
        )
        return [one for one in _cheapest(found, lambda c: c.text) if one.text != grammar.text(typed)]

    def generate(self, lemma, **request):
        """Yields (reading, shown features) for each form of the lemma."""
        data = self.grammar.data
        defaults = data.get("generation", {}).get("defaults", {})
        defaults = {name: value for name, value in defaults.items() if name not in request}
        clitics = data.get("clitics", [])
        optional = {rule.name for _, _, rules in self.grammar.layers for rule in rules if rule.full}
        for reading in self._of(lemma):
            if (
                not any(piece.slot in clitics and any(piece.tapes) for piece in reading.word.pieces)
                and all(partition.rule not in optional for partition in reading.derivation[-1])
                and request.keys() <= unify(reading.word.structures).keys()
            ):
                yield from ((reading, shown) for shown in self.features(reading, defaults, request))

    def _of(self, lemma):
        return [reading for reading in self.readings if lemma in (None, reading.word.entry["lemma"])]


def _cheapest(corrections, key):
    least = {}
    for correction in corrections:
        least[key(correction)] = min(correction.cost, least.get(key(correction), correction.cost))
    return [correction for correction in corrections if correction.cost == least[key(correction)]]
