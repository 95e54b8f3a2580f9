"""Mend a word by a lost space: it is two words, each right as it stands."""

import math
from functools import partial

from wazn.grammars.formalism import ErrorRule
from wazn.solver.correct.corrections import Correction, RuleUse
from wazn.solver.correct.mending import Mending
from wazn.solver.readings import ROUNDING, Reading

# A lone letter is a clitic or an abbreviation, and would split almost any word.
LEAST_HALF = 2


def queue(mending: Mending) -> None:
    for rule in mending.engine.grammar.errors:
        if rule.splits and mending.affords(rule):
            mending.agenda.wait(mending.profile.cost(rule), _Splitter(mending, rule).queue_cuts)


class _Splitter:
    def __init__(self, mending: Mending, rule: ErrorRule) -> None:
        self._mending, self._engine, self._typed = mending, mending.engine, mending.typed
        self._script = mending.engine.grammar.script
        self._rule = rule
        self._cost = mending.profile.cost(rule)

    def queue_cuts(self) -> None:
        starts = [at for at, symbol in enumerate(self._typed) if symbol not in self._script.marks]
        for cut in starts[LEAST_HALF : len(starts) - LEAST_HALF + 1]:
            skeletons = [self._script.skeleton(half) for half in (self._typed[:cut], self._typed[cut:])]
            word_rarity = sum(map(self._engine.lexicon.word_rarity, skeletons))
            work = partial(self._look_up_halves, cut, skeletons, word_rarity)
            self._mending.agenda.pursue(self._cost, word_rarity, -math.inf, work)

    def _look_up_halves(self, cut: int, skeletons: list[str], word_rarity: float) -> None:
        halves = [self._engine.likeliest_first(one, self._mending.restriction) for one in skeletons]
        if all(halves):
            rarity = sum(candidates[0].rarity - ROUNDING for candidates in halves)
            work = partial(self._split, cut, word_rarity)
            self._mending.agenda.pursue(self._cost, word_rarity, rarity, work)

    def _split(self, cut: int, word_rarity: float) -> None:
        """Each half is a word of its own, with a model of its own."""
        mending, rule = self._mending, self._rule
        halves = self._typed[:cut], self._typed[cut:]
        likeliest: list[Reading] = []
        for half in halves:
            if not (readings := self._engine.likeliest_readings(half, mending.restriction, mending.effort)):
                return
            likeliest.append(min(readings, key=Reading.sort_key))
        uses = [RuleUse(rule.name, cut, cut, " ", rule.message.format(typed="", correct=""))]
        rarity = sum(reading.rarity for reading in likeliest)
        mending.shortlist.offer(
            Correction(
                " ".join(halves), self._cost, likeliest, (2, rule.rank), uses.copy, word_rarity, rarity
            )
        )
