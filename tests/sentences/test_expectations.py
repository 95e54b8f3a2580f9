"""The network that says which form of a word its sentence leads one to expect."""

import math
from base64 import b64encode
from random import Random
from struct import pack, unpack

import pytest
import yaml

from wazn import Analyser, GrammarError
from wazn.grammars.syntax.expectations import STEP, Expectations
from wazn.proofreading.expecting import Expectation, Network, features_of_form, senses_of
from wazn.proofreading.written import Written
from wazn.service.service import Service
from wazn.service.settings import Settings


def row(*numbers):
    return pack(f"{len(numbers)}b", *numbers)


def numbers_of(data):
    return [one * STEP for one in unpack(f"{len(data)}b", data)]


def affine(rows, inputs):
    return [sum(a * b for a, b in zip(numbers_of(one), [*inputs, 1], strict=True)) for one in rows]


def added(vectors):
    return [sum(column) for column in zip(*vectors, strict=True)]


def last_state(rows, inputs):
    size = len(rows) // 4
    state, cell = [0] * size, [0] * size
    for one in inputs:
        sums = affine(rows, one + state)
        for at in range(size):
            enters, stays, _, shows = (1 / (1 + math.exp(-it)) for it in sums[at::size])
            cell[at] = stays * cell[at] + enters * math.tanh(sums[2 * size + at])
            state[at] = shows * math.tanh(cell[at])
    return state


def slow_fit(data, before, word, after):
    """Number by number, as docs/sentence-model.md has it."""

    def vector(names):
        return added([[0] * 3] + [numbers_of(data.features[one]) for one in names if one in data.features])

    def senses(choices):
        for (word_class, attached, lemma), odds in zip(*senses_of(choices), strict=True):
            yield vector([*features_of_form(word_class, attached), lemma]), math.exp(odds)

    def given(one):
        total = sum(odds for _, odds in senses(one.choices))
        shares = [[it * odds / total for it in sense] for sense, odds in senses(one.choices)]
        return added([*shares, vector([f"_{one.letters}_", f"{one.letters[-1]}_"])])

    def two_layers(first, second, inputs):
        return affine(data.layers[second], [max(one, 0) for one in affine(data.layers[first], inputs)])

    around = last_state(data.layers["forward"], map(given, before))
    around += last_state(data.layers["backward"], map(given, after[::-1]))
    query = two_layers("context", "query", around)
    keys = [(added([sense, two_layers("option", "key", sense)]), odds) for sense, odds in senses(word)]
    return math.log(sum(odds * math.exp(sum(map(float.__mul__, key, query))) for key, odds in keys))


@pytest.mark.parametrize("seed", range(3))
def test_the_gain_is_that_of_a_slow_and_plain_computation(small_folder, seed):
    random, context = Random(seed), Service(Settings(grammar=str(small_folder))).context

    def rows(outputs, inputs):
        return [row(*(random.randint(-40, 40) for _ in range(inputs))) for _ in range(outputs)]

    texts = random.sample(["ktb", "ktaab", "suhuum", "kutub", "katab"], 5)
    words = [Written(one, context.options(one, "word", ()).choices) for one in texts]
    names = ["pos=NOUN", "pos=VERB", "Number=Plur", "Voice=Pass", "kitaab", "_ktb_", "b_"]
    shapes = {"forward": (8, 6), "backward": (8, 6), "context": (4, 5), "query": (3, 5)}
    shapes |= {"option": (2, 4), "key": (3, 3)}
    features = dict(zip(names, rows(len(names), 3), strict=True))
    data = Expectations(features, {name: rows(*shape) for name, shape in shapes.items()})
    old, new = words[2].choices, words[0].choices
    wanted = slow_fit(data, words[:2], new, words[3:]) - slow_fit(data, words[:2], old, words[3:])
    assert wanted != pytest.approx(0)
    assert Expectation(Network(data), words).gain(range(2, 3), old, new) == pytest.approx(wanted)


def with_a_network(copy, liking, **other_layers):
    """Whatever the sentence, it expects a plural by this much."""
    layers = {"forward": [row(0, 0, 0)] * 4, "backward": [row(0, 0, 0)] * 4, "context": [row(0, 0, 0)]}
    layers |= {"query": [row(0, 32)], "option": [row(0, 0)], "key": [row(0, 0)], **other_layers}
    network = {
        "features": {"Number=Plur": b64encode(row(liking)).decode()},
        "layers": {name: [b64encode(one).decode() for one in rows] for name, rows in layers.items()},
    }
    text = yaml.safe_dump(network, default_flow_style=True, width=math.inf)
    weights = "weights: {inflection expected: {plain: -4}}"
    return copy.replace("syntax.yaml", "abbreviations: [sahm]", f"expectations: {text}{weights}")


@pytest.mark.parametrize(("liking", "suggested"), [(-100, ["kitaab"]), (100, [])])
def test_a_change_that_the_network_does_not_expect_costs_more(small_copy, liking, suggested):
    with_a_network(small_copy, liking)
    errors = Analyser(small_copy.folder).check("katab kutub")
    assert [one.suggestions[0].word for one in errors] == suggested


def test_no_expectation_makes_a_change_that_no_rule_explains(small_copy):
    with_a_network(small_copy, 127)
    assert Analyser(small_copy.folder).check("kitaab") == []


@pytest.mark.parametrize(
    ("layers", "cause"),
    [
        ({"query": [row(0)]}, "1 rows of 2 bytes"),
        ({"backward": [row(0, 0, 0)] * 3}, "4 rows of 3 bytes"),
        ({"forward": []}, "some rows"),
        ({"extra": []}, "the layers are forward"),
    ],
)
def test_layers_that_do_not_fit_together_are_refused_with_their_line(small_copy, layers, cause):
    line = with_a_network(small_copy, 1, **layers)
    with pytest.raises(GrammarError, match=f"syntax.yaml:{line}: .*{cause}"):
        Analyser(small_copy.folder).check("ktb")
