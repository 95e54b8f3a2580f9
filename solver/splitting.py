"""Lost spaces: a typed word that is two words, each right as it stands."""

import math
from functools import partial

from wazn.grammars.formalism import ErrorRule
from wazn.solver.agenda import Agenda, Lead
from wazn.solver.corrections import Correction, Use
from wazn.solver.cpsat import Effort
from wazn.solver.readings import ROUNDING, Reading, Restriction
from wazn.solver.search import Engine
from wazn.solver.shortlist import Shortlist

# A lone letter is a clitic or an abbreviation, and would split almost any word.
LEAST_HALF = 2


class Splitter:
    def __init__(
        self,
        engine: Engine,
        typed: str,
        restriction: Restriction,
        effort: Effort,
        agenda: Agenda,
        shortlist: Shortlist,
    ) -> None:
        self._engine = engine
        self._typed = typed
        self._restriction = restriction
        self._effort = effort
        self._agenda = agenda
        self._shortlist = shortlist
        self._script = engine.grammar.script

    def queue_cuts(self, rule: ErrorRule, cost: int) -> None:
        starts = [at for at, symbol in enumerate(self._typed) if symbol not in self._script.marks]
        for cut in starts[LEAST_HALF : len(starts) - LEAST_HALF + 1]:
            skeletons = [self._script.skeleton(half) for half in (self._typed[:cut], self._typed[cut:])]
            rarity = sum(map(self._engine.lexicon.word_rarity, skeletons))
            lead = Lead(" ".join(skeletons), cost, rarity)
            self._agenda.pursue(lead, -math.inf, partial(self._look_up_halves, lead, rule, cut))

    def _look_up_halves(self, lead: Lead, rule: ErrorRule, cut: int) -> None:
        halves = [self._engine.likeliest_first(one, self._restriction) for one in lead.skeleton.split(" ")]
        if all(halves):
            rarity = sum(candidates[0].rarity - ROUNDING for candidates in halves)
            self._agenda.pursue(lead, rarity, partial(self._split, lead, rule, cut))

    def _split(self, lead: Lead, rule: ErrorRule, cut: int) -> None:
        """Each half is a word of its own, with a model of its own."""
        halves = self._typed[:cut], self._typed[cut:]
        likeliest: list[Reading] = []
        for half in halves:
            if not (readings := self._engine.likeliest_readings(half, self._restriction, self._effort)):
                return
            likeliest.append(min(readings, key=Reading.sort_key))
        uses = [Use(rule.name, cut, cut, " ", rule.message.format(typed="", correct=""))]
        rarity = sum(reading.rarity for reading in likeliest)
        self._shortlist.offer(
            Correction(
                " ".join(halves), lead.cost, likeliest, (2, rule.rank), uses.copy, lead.word_rarity, rarity
            )
        )
