"""Decide whether a word is right, doubtful or wrong, and find what to suggest."""

import math
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from wazn.encoding.edits import EditTable
from wazn.grammars.formalism import Grammar
from wazn.grammars.memo import Memo
from wazn.grammars.profiles import Profile
from wazn.solver.correct import error_rules
from wazn.solver.correct.corrections import Correction
from wazn.solver.correct.mending import ANY_RARITY, Commonness, Mending
from wazn.solver.correct.missing_marks import is_marked, with_marks
from wazn.solver.correct.offence import is_offensive
from wazn.solver.correct.ranking import best_corrections
from wazn.solver.cpsat import WIDEST, Effort
from wazn.solver.generation import Paradigms
from wazn.solver.readings import Restriction
from wazn.solver.search import Engine

MARK_LEVELS = ("full", "stem")
_RULE_SETS_REMEMBERED = 16
_USUALLY_WANTED = 5


class Verdict(NamedTuple):
    correct: bool
    rare: bool
    corrections: list[Correction]


class Judge:
    def __init__(self, engine: Engine, paradigms: Paradigms, profile: Profile) -> None:
        self._engine = engine
        self._paradigms = paradigms
        self._profile = profile
        # A word with a reading commoner than this is never doubted.
        self._doubtful = profile.doubt.rarity if profile.doubt else math.inf
        self._narrowed = Memo(partial(_only, engine.grammar, profile), _RULE_SETS_REMEMBERED)

    @cached_property
    def _table(self) -> EditTable:
        return EditTable(self._engine.grammar, self._profile)

    def judge(
        self,
        typed: str,
        restriction: Restriction,
        effort: Effort,
        wanted: int | None,
        max_errors: int | None,
        marks: str | None,
    ) -> Verdict:
        profile = self._profile
        if max_errors is not None:
            # Asking for more errors than the profile allows is asking past its budget too.
            budget = profile.budget if max_errors <= profile.max_errors else None
            profile = replace(profile, max_errors=max_errors, budget=budget)
        if profile.max_errors > self._profile.max_errors or wanted is None:
            effort.widen(WIDEST)
        elif wanted > _USUALLY_WANTED:
            effort.widen(min(wanted / _USUALLY_WANTED, WIDEST))
        doubt, grammar = profile.doubt, self._engine.grammar
        if marks:
            readings = self._engine.readings(typed, restriction, effort)
        else:
            readings = self._engine.likeliest_readings(typed, restriction, effort, self._doubtful)

        def ranked(profile: Profile, wanted: int | None, common: Commonness = ANY_RARITY) -> list[Correction]:
            if wanted == 0:
                return []
            arguments = self._engine, self._paradigms, self._table, profile, typed, restriction, effort
            return best_corrections(Mending(*arguments, wanted, common))

        if not readings:
            return Verdict(False, False, ranked(profile, wanted))
        if marks and not any(is_marked(grammar, reading, marks) for reading in readings):
            return Verdict(False, False, list(with_marks(grammar, typed, readings, marks))[:wanted])
        rarity = min(reading.rarity for reading in readings)
        if doubt and rarity >= self._doubtful and not is_offensive(self._engine, typed, effort):
            budget = min(doubt.cost, profile.budget or math.inf)
            if doubt.slope:
                budget = min(budget, (rarity - doubt.rarity) / doubt.slope)
            if ranked(replace(profile, budget=budget), 1, Commonness(rarity - doubt.margin, doubt.slope)):
                return Verdict(False, True, ranked(profile, wanted))
        return Verdict(True, False, [])

    def neighbours(
        self,
        typed: str,
        restriction: Restriction,
        effort: Effort,
        rules: frozenset[str],
        budget: float | None = None,
        common: Commonness = ANY_RARITY,
    ) -> list[Correction]:
        """Every other word that these rules alone reach, best first, whether or not the typed one is right.

        Each has all its readings at its least cost, and the likeliest of them is `common` enough.
        `budget` stands in for the profile's.
        """
        profile, table = self._narrowed[rules, budget]
        arguments = self._engine, self._paradigms, table, profile, typed, restriction, effort
        found = best_corrections(Mending(*arguments, None, sought=common))
        return [one for one in found if common.allows(one.reading_rarity, one.cost)]

    def slips_towards(
        self, typed: str, skeleton: str, errors: int, restriction: Restriction, effort: Effort
    ) -> list[Correction]:
        """The words with that skeleton which so many errors reach, whether or not the typed one is right."""
        profile = replace(self._profile, max_errors=errors if self._profile.max_errors else 0)
        arguments = self._engine, self._paradigms, self._table, profile, typed, restriction, effort
        found = Mending(*arguments, None).best(partial(error_rules.queue, only=skeleton))
        # Without the index, the search is not narrowed to it.
        return [one for one in found if self._engine.grammar.script.skeleton(one.symbols) == skeleton]


def _only(
    grammar: Grammar, whole: Profile, key: tuple[frozenset[str], float | None]
) -> tuple[Profile, EditTable]:
    rules, budget = key
    off = whole.off | (set(grammar.costed) - rules)
    profile = replace(whole, off=off, budget=whole.budget if budget is None else budget)
    return profile, EditTable(grammar, profile)
