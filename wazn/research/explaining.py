"""Why a word is accepted or rejected. The results mirror the JSON."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from wazn.encoding.assumptions import model_with_assumptions
from wazn.encoding.edits import EditTable
from wazn.encoding.model import Model
from wazn.encoding.word import WordModel
from wazn.grammars.features import Features
from wazn.grammars.formalism import Rule
from wazn.grammars.profiles import COST_UNIT
from wazn.lexicons.segments import Candidate
from wazn.research.clashes import Clash, clash_of, crossings, named
from wazn.results import Analysis, Suggestion
from wazn.service.service import Service
from wazn.solver.correct.clashes import Repairer
from wazn.solver.correct.corrections import Correction
from wazn.solver.cpsat import Effort
from wazn.solver.inspection import measure, smallest_conflict
from wazn.solver.readings import Reading

_CORRECTIONS = 5


@dataclass(frozen=True)
class Constraint:
    """An obligatory `rule`, or else that the typed text from `start` to `end` is as it should be."""

    rule: str | None
    start: int | None
    end: int | None
    text: str


@dataclass(frozen=True)
class Conflict:
    """No spelling of these morphemes meets all these constraints."""

    morphemes: str
    constraints: tuple[Constraint, ...]
    smallest: bool


@dataclass(frozen=True)
class ModelSize:
    candidates: int
    variables: int
    constraints: int
    minimum: float | None
    seconds: float


@dataclass(frozen=True)
class Explanation:
    word: str
    correct: bool
    rare: bool
    complete: bool
    analyses: tuple[Analysis, ...]
    suggestion: Suggestion | None
    clash: Clash | None
    conflict: Conflict | None
    model: ModelSize


class Explainer:
    def __init__(self, service: Service, word: str, where: Mapping[str, str]) -> None:
        self._word, self._profile, self._grammar = word, service.profile, service.grammar
        self._typed = self._grammar.script.read(word)
        self._symbols = self._typed.symbols
        self._skeleton = self._grammar.script.skeleton(self._symbols)
        self._morphology, self._engine = service.morphology, service.morphology.engine
        self._efforts: list[Effort] = []
        self._restriction = self._morphology.lemmas.restriction(where, self._effort())

    def _effort(self) -> Effort:
        """Each question has the effort of a whole word, so that the verdict is the one `suggest` gives."""
        self._efforts.append(self._morphology.effort())
        return self._efforts[-1]

    def explain(self) -> tuple[Explanation, Model]:
        morphology, symbols, restriction = self._morphology, self._symbols, self._restriction
        judge = morphology.judge(self._profile)
        verdict = judge.judge(symbols, restriction, self._effort(), _CORRECTIONS, None, None)
        readings = sorted(self._engine.readings(symbols, restriction, self._effort()), key=Reading.sort_key)
        best = verdict.corrections[0] if verdict.corrections else None
        suggestion = morphology.describer.suggestion(self._typed, best) if best else None
        clashing = None if readings else self._clashing(verdict.corrections)
        clash = clash_of(clashing, restriction, self._grammar) if clashing else None
        settled = readings or (clash and (best is None or _is_repair(best)))
        conflict = None if settled else self._conflict(best)
        model, candidates = self._model(verdict.corrections, clashing)
        size = measure(model, self._effort())
        minimum = None if size.minimum is None else size.minimum / COST_UNIT
        return Explanation(
            self._word,
            verdict.correct,
            verdict.rare,
            all(effort.complete for effort in self._efforts),
            morphology.describer.analyses(readings),
            suggestion,
            clash,
            conflict,
            ModelSize(candidates, size.variables, size.constraints, minimum, round(size.seconds, 6)),
        ), model

    def _clashing(self, corrections: list[Correction]) -> Candidate | None:
        """Morphemes that spell the word as typed.

        Most misspellings are some root in some wrong pattern. So a word that has corrections is explained
        by a clash only in the entry of the first repair among them or, with none, between its affixes.
        """
        engine, effort = self._engine, self._effort()
        repairs, entries = self._grammar.repairs, None
        if corrections:
            chosen = next(filter(_is_repair, corrections), corrections[0])
            repairs = tuple(one for one in repairs if one.name == chosen.uses()[0].rule)
            entries = {one.derivation.candidate.record.entry for one in chosen.readings}
        repairer = Repairer(engine, self._morphology.paradigms, self._symbols, self._restriction, effort)
        found = [
            clash.derivation.candidate
            for repair in repairs
            for entry, suspects in repairer.suspects(repair).items()
            if entries is None or entry in entries
            for clash in repairer.clashes(repair, suspects)
        ]
        if not found:
            loose = replace(self._restriction, required=Features())
            others = engine.candidates(self._skeleton, loose) + crossings(engine, self._skeleton, loose)
            found = [one.candidate for one in engine.spell(others, self._symbols, effort)]
            if entries and not self._restriction.required.values:
                found = [one for one in found if one.record.entry in entries]

        def distance(candidate: Candidate) -> tuple[float, float, str]:
            clash = clash_of(candidate, self._restriction, self._grammar)
            return (len(clash.paths), candidate.rarity, clash.morphemes) if clash else (float("inf"), 0, "")

        return min(found, key=distance, default=None)

    def _conflict(self, best: Correction | None) -> Conflict | None:
        if best and " " not in best.symbols:
            candidate: Candidate | None = min(best.readings, key=Reading.sort_key).derivation.candidate
        else:
            candidate = self._nearest()
        if candidate is None:
            return None
        model, assumptions = model_with_assumptions(self._grammar, candidate, self._symbols)
        found = smallest_conflict(model, list(assumptions.values()), self._effort())
        if found is None:
            return None
        blamed = (self._constraint(one) for one, literal in assumptions.items() if literal in found.literals)
        return Conflict(named(candidate, self._grammar), tuple(dict.fromkeys(blamed)), found.smallest)

    def _nearest(self) -> Candidate | None:
        """The likeliest morphemes for the longest stretch of the word's letters that has any."""
        skeleton, engine = self._skeleton, self._engine
        for length in range(len(skeleton), 1, -1):
            found = [
                candidate
                for start in range(len(skeleton) - length + 1)
                for candidate in engine.candidates(skeleton[start : start + length], self._restriction)
                if engine.checker.inflections(candidate, self._restriction)
            ]
            if found:
                return min(found, key=lambda candidate: candidate.rarity)
        return None

    def _constraint(self, assumption: Rule | int) -> Constraint:
        if isinstance(assumption, Rule):
            return Constraint(assumption.name, None, None, assumption.about)
        start, end = self._typed.spans[assumption]
        return Constraint(None, start, end, self._word[start:end])

    def _model(self, corrections: Iterable[Correction], clashing: Candidate | None) -> tuple[Model, int]:
        """One model over the candidates for the word's own letters, and those of its best corrections."""
        engine, profile, script = self._engine, self._profile, self._grammar.script
        own = engine.candidates(self._skeleton, self._restriction) + ([clashing] if clashing else [])
        candidates = {one.segments: (one, self._skeleton) for one in own}
        ceiling = 0
        for correction in corrections:
            if " " not in correction.symbols:
                ceiling = max(ceiling, correction.cost)
                for one in (reading.derivation.candidate for reading in correction.readings):
                    candidates.setdefault(one.segments, (one, script.skeleton(correction.symbols)))
        table = EditTable(self._grammar, profile)
        edits = table.for_word(self._symbols, profile.max_errors) if ceiling else None
        word = WordModel(engine.simplifier, self._symbols, edits)
        for candidate, skeleton in candidates.values():
            if engine.prune:
                word.add_candidate(candidate, skeleton, ceiling)
            else:
                word.add_slots(candidate.kind, [[segment] for segment in candidate.segments], ceiling)
        return word.close(), len(candidates)


def _is_repair(correction: Correction) -> bool:
    return correction.distance is not None
