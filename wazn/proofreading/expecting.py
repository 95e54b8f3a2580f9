"""How well a word suits a place in a draft, by the grammar's network. It informs the cost of a change."""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wazn.encoding.sentence.classes import WordClass
from wazn.grammars.memo import Memo
from wazn.grammars.profiles import COST_UNIT
from wazn.grammars.syntax.expectations import STEP, Expectations
from wazn.grammars.syntax.formalism import ATTACHED
from wazn.proofreading.written import Written
from wazn.solver.sentence.choices import Choices
from wazn.solver.sentence.options import Option

Vector = NDArray[np.float64]

MOST_SENSES = 6
_REMEMBERED = 4_000
# Below this a gate is shut, and its exponential could overflow.
_SATURATED = 50


class Sense(NamedTuple):
    """Words of one class may differ in the other two. A guess has no lemma."""

    word_class: WordClass
    attached: frozenset[str]
    lemma: str


def senses_of(word: Choices[Option]) -> tuple[list[Sense], list[float]]:
    """The likeliest, and the logarithm of the odds of each against the first."""
    senses = [
        Sense(
            one.word_class,
            one.facts.get(ATTACHED, frozenset()),
            one.reading.derivation.candidate.record.lemma if one.reading else "",
        )
        for one in word.members[:MOST_SENSES]
    ]
    return senses, [(word.costs[0] - cost) / (2 * COST_UNIT) for cost in word.costs[:MOST_SENSES]]


def features_of_form(word_class: WordClass, attached: frozenset[str]) -> list[str]:
    facts = {**word_class.facts, ATTACHED: attached}
    return [f"{name}={value}" for name, values in facts.items() for value in sorted(values)]


def features_of_letters(letters: str) -> list[str]:
    return [f"_{letters}_", f"{letters[-1:]}_"]


class _Layer:
    def __init__(self, rows: Sequence[bytes]) -> None:
        matrix = np.array([_decoded(row) for row in rows])
        self.weights, self.biases = matrix[:, :-1].copy(), matrix[:, -1].copy()

    def __call__(self, inputs: Vector) -> Vector:
        outputs: Vector = self.weights.dot(inputs) + self.biases
        return outputs


def _decoded(row: bytes) -> Vector:
    return np.frombuffer(row, np.int8) * np.float64(STEP)


def _states(memory: _Layer, inputs: Iterable[Vector]) -> list[Vector]:
    """A long short-term memory, with its gates in the order input, forget, cell, output."""
    size = len(memory.biases) // 4
    state, cell, states = np.zeros(size), np.zeros(size), []
    for given in inputs:
        sums = memory(np.concatenate([given, state])).reshape(4, size)
        enters, stays, _, shows = 1 / (1 + np.exp(-sums.clip(-_SATURATED, None)))
        cell = stays * cell + enters * np.tanh(sums[2])
        state = shows * np.tanh(cell)
        states.append(state)
    return states


class Network:
    def __init__(self, data: Expectations) -> None:
        self._features = data.features
        self._size = len(data.layers["key"])
        self._layers = {name: _Layer(rows) for name, rows in data.layers.items()}
        self._forms: Memo[tuple[WordClass, frozenset[str]], Vector] = Memo(
            lambda one: self._sum(features_of_form(*one)), _REMEMBERED
        )
        self._senses: Memo[Sense, Vector] = Memo(self._vector_and_key, _REMEMBERED)

    def _sum(self, features: Iterable[str]) -> Vector:
        rows = b"".join(filter(None, map(self._features.get, features)))
        total: Vector = _decoded(rows).reshape(-1, self._size).sum(axis=0)
        return total

    def _through(self, hidden: str, last: str, inputs: Vector) -> Vector:
        return self._layers[last](np.maximum(self._layers[hidden](inputs), 0))

    def _vector_and_key(self, sense: Sense) -> Vector:
        vector = self._forms[sense.word_class, sense.attached]
        if row := self._features.get(sense.lemma):
            vector = vector + _decoded(row)
        return np.array([vector, vector + self._through("option", "key", vector)])

    def _input(self, word: Written) -> Vector:
        senses, odds = senses_of(word.choices)
        shares = np.exp(odds)
        mean: Vector = shares.dot([self._senses[one][0] for one in senses]) / shares.sum()
        return mean + self._sum(features_of_letters(word.letters))

    def states(self, words: Sequence[Written]) -> tuple[list[Vector], list[Vector]]:
        """After each word, reading forwards and reading backwards."""
        inputs = [self._input(one) for one in words]
        return _states(self._layers["forward"], inputs), _states(self._layers["backward"], inputs[::-1])[::-1]

    def query(self, before: Vector, after: Vector) -> Vector:
        return self._through("context", "query", np.concatenate([before, after]))

    def fit(self, query: Vector, word: Choices[Option]) -> float:
        fits = [
            self._senses[sense][1].dot(query) + odds for sense, odds in zip(*senses_of(word), strict=True)
        ]
        return float(reduce(np.logaddexp, fits))


class Expectation:
    """For one sentence."""

    def __init__(self, network: Network, words: Sequence[Written]) -> None:
        self._network = network
        forward, backward = network.states(words)
        self._queries: Memo[range, Vector] = Memo(
            lambda place: network.query(forward[place.start - 1], backward[place.stop])
        )

    def gain(self, place: range, old: Choices[Option], new: Choices[Option]) -> float:
        """The logarithm of how much likelier the new word is than the old, in place of those words."""
        query = self._queries[place]
        return self._network.fit(query, new) - self._network.fit(query, old)
