"""What the ways to mend a word share."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from wazn.encoding.edits import EditTable, WordEdits
from wazn.grammars.formalism import ErrorRule, Repair
from wazn.grammars.profiles import COST_UNIT, Profile, in_units
from wazn.solver.correct.agenda import Agenda
from wazn.solver.correct.corrections import Correction
from wazn.solver.correct.offence import is_offensive
from wazn.solver.correct.shortlist import UNLIMITED, Shortlist
from wazn.solver.cpsat import Effort
from wazn.solver.generation import Paradigms
from wazn.solver.readings import Restriction
from wazn.solver.search import Engine


class Commonness(NamedTuple):
    """The rarest that a correction's reading may be: `rarity`, less `slope` for each unit of its cost."""

    rarity: float
    slope: float

    def allows(self, rarity: float, cost: int) -> bool:
        return rarity <= self.rarity - self.slope * cost / COST_UNIT


ANY_RARITY = Commonness(math.inf, 0.0)


class Mending:
    """The search for one word's corrections.

    `wanted` is how many are needed, or None for all. Only corrections that are `common` enough count.
    Given `sought`, rarer ones count too if they are met, but no work is done for their sake.
    """

    def __init__(
        self,
        engine: Engine,
        paradigms: Paradigms,
        table: EditTable,
        profile: Profile,
        typed: str,
        restriction: Restriction,
        effort: Effort,
        wanted: int | None,
        common: Commonness = ANY_RARITY,
        sought: Commonness | None = None,
    ) -> None:
        self.engine = engine
        self.paradigms = paradigms
        self.table = table
        self.profile = profile
        self.typed = typed
        self.restriction = restriction
        self.effort = effort
        self.budget = UNLIMITED if profile.budget is None else in_units(profile.budget)
        self.shortlist = Shortlist(engine.grammar, profile, typed, wanted, common.allows)
        self.sought = sought or common
        self.agenda = Agenda(self.shortlist, self.sought.allows)

    @cached_property
    def edits(self) -> WordEdits:
        return self.table.for_word(self.typed, self.profile.max_errors)

    def best(self, *ways: Callable[["Mending"], None]) -> list[Correction]:
        """Work is done in order of the least score that it could yield, until that is above the cutoff."""
        try:
            for queue in ways if self.profile.max_errors else ():
                queue(self)
            while self.effort.admit(0) and (work := self.agenda.take()):
                work()
        finally:
            self.agenda.clear()
        return self.shortlist.best()

    def offer(self, correction: Correction) -> None:
        words = () if correction.symbols in self.shortlist else correction.symbols.split(" ")
        if not any(is_offensive(self.engine, word, self.effort) for word in words):
            self.shortlist.offer(correction)

    def affords(self, rule: ErrorRule | Repair) -> bool:
        return rule.name not in self.profile.off and self.profile.cost(rule) <= self.budget
