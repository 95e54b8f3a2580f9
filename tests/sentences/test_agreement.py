"""On random rules and sentences, the model of a sentence reaches the cost that brute force does."""

from dataclasses import replace
from itertools import product
from random import Random

import pytest
import yaml
from oracle.sentences import least_cost

from wazn.encoding.sentence.classes import Classifier
from wazn.encoding.sentence.cues import RESPELT, Cues
from wazn.encoding.sentence.links import Span
from wazn.encoding.sentence.prices import Prices
from wazn.grammars.features import FeatureSystem
from wazn.grammars.reader import read_grammar
from wazn.grammars.syntax.reader import read_syntax
from wazn.solver.sentence import solving
from wazn.solver.sentence.solving import best_parse, unmet_needs

VALUES = {"pos": ("N", "V", "P"), "Case": ("Nom", "Acc", "Gen"), "Gender": ("Masc", "Fem")}
ROLES = ["subject", "object"]


def pattern(random, wide=False):
    def term():
        name = random.choice(list(VALUES))
        return (
            f"{name}{random.choice(['=', '!='])}{'|'.join(random.sample(VALUES[name], random.randint(1, 2)))}"
        )

    return [f"token=word {term()}" for _ in range(random.randint(1 + wide, 2 + wide))]


def random_syntax(random):
    rules = []
    for number in range(random.randint(2, 4)):
        rule = {"name": f"rule{number}", "dependent": pattern(random), "cost": random.randint(-8, 12) / 10}
        rule["tier"] = "other" if random.random() < 0.2 else ""
        rule |= {key: pattern(random, True) for key in ("assigns", "follows") if random.random() < 0.3}
        if random.random() < 0.25:
            rule["fills"] = random.choice(ROLES)
        if random.random() < 0.85:
            rule |= {
                "head": pattern(random, True),
                "side": random.choice(["after", "after", "before"]),
                "within": random.randint(1, 4),
                "agree": random.sample(["Case", "Gender"], random.randint(0, 1)),
                "between": pattern(random, True) if random.random() < 0.6 else [],
                "role": random.choice([None, *ROLES]),
            }
        rules.append({key: value for key, value in rule.items() if value is not None})
    roles = sorted({rule[key] for rule in rules for key in ("role", "fills") if key in rule})
    needs = [
        {"name": f"need{at}", "word": pattern(random, True), "cost": random.randint(5, 25) / 10} | role
        for at, role in enumerate([{}, *({"role": one} for one in roles)])
    ]
    pairs = {f"{one} | {other}": random.randint(-5, 5) / 10 for one, other in product("NVP-", repeat=2)}
    sides = product(rules, ("head", "dependent"))
    paying = {f"{rule['name']} {side} spelling": random.randint(-15, 5) / 10 for rule, side in sides}
    return {
        "version": 1,
        "rules": rules,
        "needs": needs,
        "cues": {"pair": ["pos | pos"]},
        "weights": {"pair pos | pos": pairs, "paid by": paying, "paid": {"both spelling": -0.7}},
    }


def random_spans(random, joins):
    """With `joins`, two neighbours may also be one word."""

    def words():
        respelt = random.random() < 0.3
        found = [
            {"token": "word", "respelt": respelt}
            | {
                name: random.choice(some)
                for name, some in VALUES.items()
                if name == "pos" or random.random() < 0.8
            }
            for _ in range(random.randint(1, 2))
        ]
        return [(word, random.randint(0, 1500)) for word in found]

    length = random.randint(2, 4)
    spans = [(at, at + 1, words()) for at in range(length)]
    if joins:
        at = random.randrange(length - 1)
        spans.append((at, at + 2, words()))
    return sorted(spans, key=lambda span: span[0])


@pytest.fixture(scope="module")
def grammar():
    return replace(read_grammar("paper"), features=FeatureSystem(VALUES | {"pos": None}, ("Case", "Gender")))


def solved(grammar, file, data, spans):
    file.write_text(yaml.safe_dump(data))
    syntax = read_syntax(replace(grammar, syntax_files=(file,)))
    classifier, prices = Classifier(syntax), Prices(syntax, Cues(syntax), syntax.weights)

    def class_of(word):
        facts = {name: frozenset([one]) for name, one in word.items() if name != "respelt"}
        return classifier.completions(facts)[0][1]

    def span(start, end, words):
        classes, costs = zip(*((class_of(word), cost) for word, cost in words), strict=True)
        return Span(start, end, classes, costs, RESPELT if words[0][0].get("respelt") else "")

    last = max(end for _, end, _ in spans)
    own = [span(*one) for one in spans]
    whole = [Span(-1, 0, (classifier.start,), (0,)), *own, Span(last, last + 1, (classifier.end,), (0,))]
    return whole, best_parse(whole, prices)


def test_the_least_cost_is_that_of_brute_force(grammar, tmp_path):
    linked = slack = 0
    for seed in range(150):
        random = Random(seed)
        data, spans = random_syntax(random), random_spans(random, joins=False)
        whole, parse = solved(grammar, tmp_path / "syntax.yaml", data, spans)
        assert (parse.cost, parse.complete) == (least_cost(data, spans), True), seed
        linked += any(link.head for link in parse.links)
        slack += any(unmet_needs(whole, parse))
    assert min(linked, slack) > 50


def test_the_same_where_words_may_be_joined(grammar, tmp_path):
    """A link's distance is that of the shortest path, so here no link reaches past its neighbour."""
    joined = 0
    for seed in range(80):
        random = Random(seed)
        data, spans = random_syntax(random), random_spans(random, joins=True)
        data["rules"] = [rule | {"within": 1} for rule in data["rules"]]
        whole, parse = solved(grammar, tmp_path / "syntax.yaml", data, spans)
        assert parse.cost == least_cost(data, spans), seed
        joined += any(whole[at].end - whole[at].start == 2 for at in parse.chosen)
    assert 10 < joined < 80


def test_a_solve_that_meets_its_limit_still_chooses_and_says_so(grammar, tmp_path, monkeypatch):
    monkeypatch.setattr(solving, "SECONDS_FOR_A_SENTENCE", 0.0)
    random = Random(3)
    data, spans = random_syntax(random), random_spans(random, joins=False)
    whole, parse = solved(grammar, tmp_path / "syntax.yaml", data, spans)
    assert (len(parse.chosen), parse.complete) == (len(whole), False)
