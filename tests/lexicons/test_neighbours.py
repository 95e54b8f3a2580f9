"""The walk through the tries against brute force, on seeded random tries and changes."""

from itertools import product
from random import Random

import pytest

from wazn.lexicons import neighbours
from wazn.lexicons.neighbours import Change, Changes, Neighbourhood
from wazn.lexicons.tries import Trie, end_of, trie_of


def text(random, least, most):
    return "".join(random.choices("abc", k=random.randint(least, most)))


def random_pieces(random):
    """For prefixes, stems and suffixes: each skeleton's kinds of word, and its rarity."""
    return [
        {text(random, *lengths): (random.randint(1, 3), random.randint(-4, 16) / 4) for _ in range(count)}
        for lengths, count in (((0, 2), 4), ((1, 3), 12), ((0, 2), 4))
    ]


def random_changes(random, typed):
    """Some count as no error, as the later uses in a run do."""
    return [
        [
            Change(random.randint(2, 5), int(random.random() < 0.9), length, text(random, not length, 2))
            for length in random.choices(range(min(2, len(typed) - at) + 1), k=random.choice([0, 3, 12]))
        ]
        for at in range(len(typed) + 1)
    ]


def rewritings(typed, changes, budget, errors, at=0):
    if at == len(typed):
        yield "", 0
    else:
        for rest, cost in rewritings(typed, changes, budget, errors, at + 1):
            yield typed[at] + rest, cost
    for one in changes[at]:
        if one.cost <= budget and one.errors <= errors:
            for rest, cost in rewritings(
                typed, changes, budget - one.cost, errors - one.errors, at + one.length
            ):
                yield one.replacement + rest, one.cost + cost


def brute_force(pieces, typed, changes, budget, errors):
    rarities, found = {}, {}
    for parts in product(*(some.items() for some in pieces)):
        skeletons, ends = zip(*parts, strict=True)
        if ends[0][0] & ends[1][0] & ends[2][0]:
            rarities.setdefault("".join(skeletons), []).append(sum(rarity for _, rarity in ends))
    for word, cost in sorted(rewritings(typed, changes, budget, errors)):
        if word in rarities:
            found.setdefault(word, (cost, min(rarities[word])))
    return found


def walk(pieces, typed, changes, budget, errors):
    tries = [trie_of((skeleton, end_of(*end)) for skeleton, end in some.items()) for some in pieces]
    neighbourhood = Neighbourhood(typed, list(map(Changes, changes)), budget, errors)
    return neighbourhood.skeletons(tries), neighbourhood.complete


@pytest.mark.parametrize("many", [1, 100])
@pytest.mark.parametrize("errors", [0, 1, 2, 3])
def test_the_skeletons_and_their_bounds_are_those_of_brute_force(errors, many, monkeypatch):
    # With three symbols, the replacements at a place would never count as many.
    monkeypatch.setattr(neighbours, "_MANY_REPLACEMENTS", many)
    reached = 0
    for seed in range(200):
        random = Random(seed)
        typed = text(random, 1, 5)
        case = random_pieces(random), typed, random_changes(random, typed), random.randint(2, 8), errors
        expected = brute_force(*case)
        assert walk(*case) == (expected, True), f"seed {seed}"
        reached += any(cost for cost, _ in expected.values())
    assert reached >= 20


def test_a_walk_that_runs_out_of_steps_says_so(monkeypatch):
    pieces = [{"": (1, 0)}, {"ab": (1, 0), "bb": (1, 0)}, {"": (1, 0)}]
    case = pieces, "cb", [[Change(1, 1, 1, "a"), Change(1, 1, 1, "b")], [], []], 5, 2
    assert walk(*case) == ({"ab": (1, 0), "bb": (1, 0)}, True)
    monkeypatch.setattr(neighbours, "MAX_STEPS", 2)
    assert not walk(*case)[1]


def test_the_gaps_before_an_ending_are_found_in_a_trie_that_was_stored_and_added_to():
    stored = Trie.unpacked(trie_of((one, 1) for one in ("cab", "bb", "ab", "abc")).packed())
    trie = trie_of([("baab", 1), ("cb", 1)], stored)
    gaps = {prefix: sorted(symbols) for prefix, symbols in trie.gaps_before("ab").items()}
    assert gaps == {"": ["", "c"], "c": [""], "b": ["a"], "ba": [""]}
    assert trie.gaps_before("cc") == {}
