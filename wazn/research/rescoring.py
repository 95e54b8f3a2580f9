"""The solver's lists of corrections as arrays, so that they can be scored under other costs.

A score is linear in the numbers of a profile but for one thing: an edit that several rules could make
costs what the cheapest of them does.
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wazn.grammars.formalism import ErrorRule, Grammar
from wazn.grammars.profiles import COST_UNIT, Profile
from wazn.research.places import plain_instances
from wazn.research.resampling import Values
from wazn.research.trials import Offer, Outcome

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


class Way(NamedTuple):
    """A rule with what was typed and what is correct, as a profile's `pairs` are keyed."""

    rule: str
    typed: str = ""
    correct: str = ""


class Lists:
    """Offers are numbered through all the lists, and so are the uses that pay a rule's cost."""

    def __init__(self, outcomes: Sequence[Outcome], grammar: Grammar, base: Profile) -> None:
        self._grammar, self._base, self._rules = grammar, base, grammar.costed
        self.size = len(outcomes)
        self.budget = np.inf if base.budget is None else base.budget
        offers = [(outcome.trial.typed, offer) for outcome in outcomes for offer in outcome.trial.offers]
        self.pair_of = np.repeat(np.arange(self.size), [len(outcome.right) for outcome in outcomes])
        self.right = np.array([flag for outcome in outcomes for flag in outcome.right], dtype=bool)
        self.rarities = np.array([(one.word_rarity, one.reading_rarity) for _, one in offers]).reshape(-1, 2)
        uses = [(number, ways) for number, offer in enumerate(offers) for ways in self._paying_uses(*offer)]
        self.ways = list(dict.fromkeys(way for _, ways in uses for way in ways))
        numbers = {way: number for number, way in enumerate(self.ways)}
        width = max((len(ways) for _, ways in uses), default=1)
        self.offer_of = np.array([number for number, _ in uses], dtype=np.intp)
        # For each use, the ways to make it, the reported one first. Short rows repeat it.
        padded = [[numbers[way] for way in ways + ways[:1] * (width - len(ways))] for _, ways in uses]
        self._choices = np.array(padded, dtype=np.intp).reshape(-1, width)
        self.base_prices = self.prices(base)
        # What no rule's cost accounts for: the further uses in a run.
        self._rest = np.zeros(len(offers))
        self._rest = np.array([offer.cost for _, offer in offers]) - self.costs(self.base_prices)[0]

    def prices(self, profile: Profile) -> Values:
        return np.array([profile.cost(self._rules[way.rule], *way[1:]) / COST_UNIT for way in self.ways])

    def costs(self, prices: Values) -> tuple[Values, Indices]:
        """Each offer's cost, and the way that each use takes."""
        taken = self._choices[np.arange(len(self._choices)), prices[self._choices].argmin(axis=1)]
        return self._rest + np.bincount(self.offer_of, prices[taken], len(self._rest)), taken

    def seen(self, pairs: Mask, right_only: bool) -> Counter[Way]:
        """In how many of these pairs each way is reported, in any offer or in a right one."""
        wanted = pairs[self.pair_of] & (self.right | (not right_only))
        used = wanted[self.offer_of]
        found = zip(self.pair_of[self.offer_of[used]], self._choices[used, 0], strict=True)
        return Counter(self.ways[way] for _, way in dict.fromkeys(found))

    def ranks(self, profile: Profile) -> list[int | None]:
        """The rank of each pair's right answer. Ties keep the order that they had."""
        costs = np.rint(self.costs(self.prices(profile))[0] * COST_UNIT)
        weights = np.array([profile.word_weight, profile.reading_weight])
        scores = costs + np.rint(self.rarities * weights * COST_UNIT).sum(axis=1)
        order = np.lexsort((scores, self.pair_of))
        ranks: list[int | None] = [None] * self.size
        passed = [0] * self.size
        for offer in order[costs[order] <= np.rint(self.budget * COST_UNIT)]:
            pair = self.pair_of[offer]
            passed[pair] += 1
            if self.right[offer] and ranks[pair] is None:
                ranks[pair] = passed[pair]
        return ranks

    def _paying_uses(self, typed: str, offer: Offer) -> list[list[Way]]:
        found, runs = [], set()
        for name, start, end, correct in offer.uses:
            rule = self._rules[name]
            if not isinstance(rule, ErrorRule) or rule.splits:
                # All the spaces of a phrase are one use.
                if not (isinstance(rule, ErrorRule) and rule.space.phrases and [Way(name)] in found):
                    found.append([Way(name)])
            elif rule.reap or rule.restore:
                if rule.reap not in runs:
                    # The replacement of a shift holds restored marks, and is not the rule's own.
                    found.append([Way(name) if rule.restore else Way(name, typed[start:end], correct)])
                runs |= {rule.reap} if rule.reap else set()
            else:
                rivals = (one.rule for one in plain_instances(self._grammar, typed, start, end, correct))
                names = [name, *(one.name for one in rivals if one.name not in self._base.off)]
                found.append([Way(one, typed[start:end], correct) for one in dict.fromkeys(names)])
        return found
