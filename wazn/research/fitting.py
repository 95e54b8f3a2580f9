"""Learn a profile's costs from pairs: a conditional logit over each word's corrections.

A correction is chosen with a probability proportional to exp(-sharpness * score). The sharpness is fitted
and thrown away, so costs need not grow or shrink to express confidence, and keep the scale of the base.
Each number has a Gaussian prior around its base value and a trust region, and L-BFGS-B finds the mode.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import COST_UNIT, Profile
from wazn.research.profile_files import can_be_written
from wazn.research.resampling import Values
from wazn.research.rescoring import Lists, Mask, Way

# A pair of letters gets a cost of its own if this many right answers use it.
LEAST_FOR_A_PAIR = 5
WEIGHTS = ("word_weight", "reading_weight")
# Shares of a typical cost: the prior's scale for a weight whose base is 0, and the most that it may become.
_WEIGHT_SCALE, _WEIGHT_LIMIT = 0.25, 0.5
# In units of a typical cost. The weak prior on it matters only if the pairs can all be ranked rightly.
_FIRST_SHARPNESS, _SHARPNESS_RANGE = 5.0, 5.0


@dataclass(frozen=True)
class Method:
    smoothing: float
    trust: float
    keep: frozenset[str] = frozenset()


class _Number(NamedTuple):
    """Its prior is centred on its base value, moved in proportion with the number at `follows`, if any."""

    base: float
    scale: float
    bounds: tuple[float, float]
    follows: int | None = None


def trust_region(cost: float, base: Profile, trust: float) -> tuple[float, float]:
    """Within a factor of the base cost, and on the same side of each of the base's thresholds.

    The pairs hold no correct words and no timings, so they cannot show what crossing one would do.
    """
    low, high, unit = max(cost / trust, 1 / COST_UNIT), min(cost * trust, 1000), 1 / COST_UNIT
    for threshold in (base.budget, base.doubt.cost if base.doubt else None):
        if threshold is not None:
            low, high = (
                (low, min(high, threshold)) if cost <= threshold else (max(low, threshold + unit), high)
            )
    # A rule too dear to be used several times in a word stays so: each further use multiplies the search.
    for uses in range(2, base.max_errors + 1):
        if base.budget is not None and cost * uses > base.budget:
            low = max(low, base.budget / uses + unit)
    return min(low, cost), max(high, cost)


def fit(lists: Lists, training: Mask, grammar: Grammar, base: Profile, method: Method) -> Profile:
    """Only pairs with both a right and a wrong offer say anything about costs."""
    rights, wrongs = (np.bincount(lists.pair_of, flags, lists.size) for flags in (lists.right, ~lists.right))
    training = training & (rights > 0) & (wrongs > 0)
    if not training.any():
        return base
    rules = grammar.costed
    seen = lists.seen(training, right_only=False)
    names = [name for name in rules if name not in method.keep and any(way.rule == name for way in seen)]
    own = [way for way in lists.ways if way.rule in names and way in base.pairs and way in seen]
    own += [
        way
        for way, count in lists.seen(training, right_only=True).items()
        if count >= LEAST_FOR_A_PAIR
        and way.rule in names
        and way not in own
        and can_be_written(way, grammar)
        and any(other.rule == way.rule and other != way for other in seen)
    ]

    def cost_number(cost: float, follows: int | None = None) -> _Number:
        return _Number(cost, cost, trust_region(cost, base, method.trust), follows)

    typical = float(np.median([base.cost(rule) for rule in rules.values()])) / COST_UNIT
    numbers = [cost_number(base.cost(rules[name]) / COST_UNIT) for name in names]
    numbers += [
        cost_number(base.cost(rules[way.rule], *way[1:]) / COST_UNIT, names.index(way.rule)) for way in own
    ]
    numbers += [_weight_number(base, name, typical, method) for name in WEIGHTS]
    places = {way: len(names) + at for at, way in enumerate(own)}
    places |= {
        way: names.index(way.rule)
        for way in lists.ways
        if way.rule in names and way not in places and way not in base.pairs
    }
    found = _mode(lists, training, numbers, places, method.smoothing, _FIRST_SHARPNESS / typical)
    *costs, word_weight, reading_weight = (round(float(value), 3) for value in found)
    fitted = dict(zip(names, costs, strict=False))
    pairs = zip(own, costs[len(names) :], strict=True)
    return replace(
        base,
        costs={**base.costs, **fitted},
        pairs={**base.pairs, **{(way.rule, way.typed, way.correct): cost for way, cost in pairs}},
        word_weight=word_weight,
        reading_weight=reading_weight,
    )


def cross_validate(
    lists: Lists,
    words: Sequence[str],
    grammar: Grammar,
    base: Profile,
    method: Method,
    folds: int,
    seed: int,
) -> list[int | None]:
    """Each pair's rank under costs fitted without it. Pairs with the same wrong word share a fold."""
    distinct = sorted(set(words))
    fold_of = dict(zip(distinct, np.random.default_rng(seed).permutation(len(distinct)) % folds, strict=True))
    assigned = np.array([fold_of[word] for word in words])
    ranks = {fold: lists.ranks(fit(lists, assigned != fold, grammar, base, method)) for fold in set(assigned)}
    return [ranks[fold][pair] for pair, fold in enumerate(assigned)]


def _weight_number(base: Profile, name: str, typical: float, method: Method) -> _Number:
    weight: float = getattr(base, name)
    if name in method.keep:
        return _Number(weight, 1.0, (weight, weight))
    if weight:
        return _Number(weight, weight, (weight / method.trust, weight * method.trust))
    return _Number(0.0, _WEIGHT_SCALE * typical, (0.0, _WEIGHT_LIMIT * typical))


def _mode(
    lists: Lists,
    training: Mask,
    numbers: list[_Number],
    places: dict[Way, int],
    smoothing: float,
    sharpness: float,
) -> Values:
    """The last two numbers are the weights. Each is optimised in units of its prior's scale."""
    scales, bases = np.array([(one.scale, one.base) for one in numbers]).T
    place_of = np.array([places.get(way, -1) for way in lists.ways], dtype=np.intp)
    free = place_of >= 0
    followers = [at for at, one in enumerate(numbers) if one.follows is not None]
    leaders = [one.follows for one in numbers if one.follows is not None]
    rows = training[lists.pair_of]
    pair_of = np.unique(lists.pair_of[rows], return_inverse=True)[1]
    starts = np.flatnonzero(np.diff(pair_of, prepend=-1))
    right = lists.right[rows]

    def shares(logits: Values) -> tuple[float, Values]:
        totals = np.logaddexp.reduceat(logits, starts)
        return float(totals.sum()), np.exp(logits - totals[pair_of])

    def loss(point: Values) -> tuple[float, Values]:
        values, beta = point[:-1] * scales, sharpness * np.exp(point[-1])
        costs, taken = lists.costs(np.where(free, values[place_of], lists.base_prices))
        logits = -beta * (costs + lists.rarities @ values[-2:])[rows]
        (of_all, expected), (of_right, observed) = shares(logits), shares(np.where(right, logits, -np.inf))
        by_offer = np.zeros(len(rows))
        by_offer[rows] = beta * (observed - expected)
        by_way = np.bincount(taken, by_offer[lists.offer_of], len(place_of))
        gradient = np.bincount(place_of[free], by_way[free], len(numbers)).astype(float)
        gradient[-2:] = by_offer @ lists.rarities
        moves = point[:-1] - bases / scales
        moves[followers] -= moves[leaders]
        pull = moves - np.bincount(np.array(leaders, dtype=np.intp), moves[followers], len(numbers))
        value = of_all - of_right + (smoothing * moves @ moves + point[-1] ** 2) / 2
        return value, np.append(
            gradient * scales + smoothing * pull, (expected - observed) @ logits + point[-1]
        )

    bounds = [(one.bounds[0] / one.scale, one.bounds[1] / one.scale) for one in numbers]
    bounds.append((-_SHARPNESS_RANGE, _SHARPNESS_RANGE))
    start = np.append(bases / scales, 0.0)
    result = minimize(loss, start, jac=True, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-12})
    mode: Values = result.x[:-1] * scales
    return mode
