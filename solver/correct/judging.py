"""Decide whether a word is right, doubtful or wrong, and find what to suggest."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from wazn.encoding.edits import EditTable
from wazn.grammars.profiles import COST_UNIT, Profile
from wazn.solver.corrections import Correction, Use, difference
from wazn.solver.cpsat import Effort
from wazn.solver.generation import Paradigms
from wazn.solver.ranking import ANY_RARITY, Commonness, Ranking
from wazn.solver.readings import Reading, Restriction
from wazn.solver.search import Engine

MARK_LEVELS = ("full", "stem")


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
        doubt = profile.doubt
        if marks:
            readings = self._engine.readings(typed, restriction, effort)
        else:
            readings = self._engine.likeliest_readings(typed, restriction, effort, self._doubtful)

        def ranked(profile: Profile, wanted: int | None, common: Commonness = ANY_RARITY) -> list[Correction]:
            if wanted == 0:
                return []
            arguments = self._engine, self._paradigms, self._table, profile, typed, restriction, effort
            return Ranking(*arguments, wanted, common).best()

        if not readings:
            return Verdict(False, False, ranked(profile, wanted))
        if marks and not any(self._is_marked(reading, marks) for reading in readings):
            return Verdict(False, False, list(self._with_marks(typed, readings, marks))[:wanted])
        rarity = min(reading.rarity for reading in readings)
        if doubt and rarity >= self._doubtful:
            budget = min(doubt.cost, profile.budget or math.inf)
            if doubt.slope:
                budget = min(budget, (rarity - doubt.rarity) / doubt.slope)
            if ranked(replace(profile, budget=budget), 1, Commonness(rarity - doubt.margin, doubt.slope)):
                return Verdict(False, True, ranked(profile, wanted))
        return Verdict(True, False, [])

    def _marked_spelling(self, reading: Reading, level: str) -> str:
        """The reading as typed, with every omitted mark that the level asks for."""
        exempt = self._engine.grammar.endings if level == "stem" else frozenset()
        segments = iter(reading.derivation.written_segments())
        symbols, needed = "", True
        for cell in reading.derivation.layers[-1]:
            if cell.partition is None:
                needed = next(segments).slot not in exempt
            else:
                symbols += cell.full if needed and cell.partition.rule.omission else cell.text
        return symbols

    def _is_marked(self, reading: Reading, level: str) -> bool:
        return self._marked_spelling(reading, level) == "".join(reading.derivation.written_parts())

    def _with_marks(self, typed: str, readings: list[Reading], level: str) -> Iterator[Correction]:
        """Each way to supply the missing marks, likeliest first.

        They score alike, so `fix` makes only a sole one.
        """
        by_spelling: dict[str, list[Reading]] = {}
        for reading in sorted(readings, key=Reading.sort_key):
            by_spelling.setdefault(self._marked_spelling(reading, level), []).append(reading)
        for symbols, alike in by_spelling.items():
            uses = partial(_missing_marks, typed, symbols)
            yield Correction(symbols, COST_UNIT, alike, (), uses, 0.0, alike[0].rarity, score=COST_UNIT)


def _missing_marks(typed: str, symbols: str) -> list[Use]:
    return [difference("missing_mark", typed, symbols, "a mark is missing")]
