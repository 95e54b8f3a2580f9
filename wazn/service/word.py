"""One typed word's scored options: its readings, and its corrections.

Each is solved when it is first asked for, and described only if a caller wants a result to show.
"""

from collections.abc import Mapping
from functools import cached_property

from wazn.grammars.faults import InputError
from wazn.grammars.profiles import Profile
from wazn.results import Analyses, Suggestion, Suggestions
from wazn.service.morphology import Morphology
from wazn.solver.correct.judging import MARK_LEVELS, Verdict
from wazn.solver.readings import Reading


class Word:
    """All the work on it counts against one `effort`."""

    def __init__(
        self, morphology: Morphology, text: str, where: Mapping[str, str] | None, profile: Profile
    ) -> None:
        self._morphology = morphology
        self._profile = profile
        self.typed = morphology.grammar.script.read(text)
        self.effort = morphology.effort()
        self.restriction = morphology.lemmas.restriction(where, self.effort)

    @cached_property
    def readings(self) -> list[Reading]:
        """Likeliest first. Each has its rarity, and `solver.clitics.parts_of` splits it into words."""
        found = self._morphology.engine.readings(self.typed.symbols, self.restriction, self.effort)
        return sorted(found, key=Reading.sort_key)

    def verdict(self, n: int | None, max_errors: int | None = None, marks: str | None = None) -> Verdict:
        """Whether it is right and, if not, its best `n` corrections with their costs and scores."""
        if (n is not None and n < 0) or (max_errors is not None and max_errors < 0):
            raise InputError("the numbers of suggestions and of errors cannot be negative")
        if marks is not None and marks not in MARK_LEVELS:
            raise InputError(f"marks is one of {', '.join(MARK_LEVELS)}, not {marks!r}")
        judge = self._morphology.judge(self._profile)
        return judge.judge(self.typed.symbols, self.restriction, self.effort, n, max_errors, marks)

    def analyses(self) -> Analyses:
        analyses = self._morphology.describer.analyses(self.readings)
        return Analyses(self.typed.text, self.effort.complete, analyses)

    def suggestions(
        self, n: int | None, max_errors: int | None = None, marks: str | None = None
    ) -> Suggestions:
        verdict = self.verdict(n, max_errors, marks)
        distinct: dict[str, Suggestion] = {}
        for correction in verdict.corrections:
            suggestion = self._morphology.describer.suggestion(self.typed, correction)
            distinct.setdefault(suggestion.word, suggestion)
        return Suggestions(
            self.typed.text, verdict.correct, verdict.rare, self.effort.complete, tuple(distinct.values())
        )
