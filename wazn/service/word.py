"""One typed word's scored options: its readings, and its corrections.

Each is solved when it is first asked for, and described only if a caller wants a result to show.
"""

from collections.abc import Mapping
from functools import cached_property
from itertools import chain

from wazn.grammars.faults import InputError
from wazn.grammars.profiles import Profile
from wazn.grammars.script import Typed
from wazn.results import Analyses, Suggestion, Suggestions
from wazn.service.describing import ENGLISH, Describer, Wording
from wazn.service.morphology import Morphology
from wazn.solver.correct.judging import MARK_LEVELS, Verdict
from wazn.solver.readings import Reading

_WAYS_CORRECTED = 8


class Word:
    """All the work on it counts against one `effort`."""

    def __init__(
        self, morphology: Morphology, text: str, where: Mapping[str, str] | None, profile: Profile
    ) -> None:
        self._morphology = morphology
        self._profile = profile
        self._ways = morphology.grammar.script.ways_to_read(text)
        self.effort = morphology.effort()
        self.restriction = morphology.lemmas.restriction(where, self.effort)

    @cached_property
    def typed(self) -> Typed:
        """If a digraph lets the word be read in several ways, the one with the likeliest reading."""
        return self._ways[0] if len(self._ways) == 1 else next(iter(self._readings))

    @cached_property
    def _readings(self) -> dict[Typed, list[Reading]]:
        return self._morphology.readings(self._ways, self.restriction, self.effort)

    @cached_property
    def readings(self) -> list[Reading]:
        """Likeliest first. Each has its rarity, and `solver.clitics.parts_of` splits it into words."""
        return self._readings[self.typed]

    def verdict(self, n: int | None, max_errors: int | None = None, marks: str | None = None) -> Verdict:
        """Whether it is right and, if not, its best `n` corrections with their costs and scores."""
        if (n is not None and n < 0) or (max_errors is not None and max_errors < 0):
            raise InputError("the numbers of suggestions and of errors cannot be negative")
        if marks is not None and marks not in MARK_LEVELS:
            raise InputError(f"marks is one of {', '.join(MARK_LEVELS)}, not {marks!r}")
        judge = self._morphology.judge(self._profile)
        return judge.judge(self.typed.symbols, self.restriction, self.effort, n, max_errors, marks)

    def analyses(self, best: bool = False, describer: Describer | None = None) -> Analyses:
        """With `best`, only the likeliest."""
        ways = self._readings.values()
        readings = self.readings if len(ways) == 1 else sorted(chain(*ways), key=Reading.sort_key)
        analyses = (describer or self._morphology.describer).analyses(readings[:1] if best else readings)
        return Analyses(self.typed.text, self.effort.complete, analyses)

    def suggestions(
        self,
        n: int | None,
        max_errors: int | None = None,
        marks: str | None = None,
        wording: Wording = ENGLISH,
        describer: Describer | None = None,
    ) -> Suggestions:
        verdict = self.verdict(n, max_errors, marks)
        found = [(self.typed, correction) for correction in verdict.corrections]
        if len(self._ways) > 1 and n != 0 and not self.readings:
            judge = self._morphology.judge(self._profile)
            for way in self._ways[1:_WAYS_CORRECTED]:
                other = judge.judge(way.symbols, self.restriction, self.effort, n, max_errors, marks)
                found += [(way, correction) for correction in other.corrections]
            found.sort(key=lambda pair: pair[1].score)
        distinct: dict[str, Suggestion] = {}
        for way, correction in found:
            suggestion = (describer or self._morphology.describer).suggestion(way, correction, wording)
            distinct.setdefault(suggestion.word, suggestion)
        return Suggestions(
            self.typed.text, verdict.correct, verdict.rare, self.effort.complete, tuple(distinct.values())[:n]
        )
