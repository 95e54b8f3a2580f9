"""The loaded parts of an analyser, and the answers that they give."""

from collections.abc import Mapping, Sequence

from wazn.compiling import open_lexicon
from wazn.describing import Describer
from wazn.encoding.simplifier import Simplifier
from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import Profile
from wazn.judging import MARK_LEVELS, Judge
from wazn.lemmas import Lemmas, requested_features
from wazn.lexicons.indexing import Progress
from wazn.lexicons.records import Placed
from wazn.results import Analyses, Forms, Suggestion, Suggestions
from wazn.solver.cpsat import Effort, Limits
from wazn.solver.generation import Paradigms, generate
from wazn.solver.readings import Reading
from wazn.solver.search import Engine

# Without pruning the same answers take far more work, and must still be reached.
_UNPRUNED = Limits(deterministic_seconds=1e9, solutions=200_000, candidates=10**9)


class Workings:
    def __init__(
        self, grammar: Grammar, personal: Sequence[Placed], prune: bool, progress: Progress | None
    ) -> None:
        self.grammar = grammar
        self.lexicon = open_lexicon(grammar, progress, personal=personal)
        self.engine = Engine(Simplifier(grammar, self.lexicon.stores[0].blob("shapes")), self.lexicon, prune)
        self.paradigms = Paradigms(self.lexicon.inventory, self.engine.checker)
        self.lemmas = Lemmas(self.engine, self.paradigms)
        self.describer = Describer(grammar)
        self.limits = Limits() if prune else _UNPRUNED

    def judge(self, profile: Profile) -> Judge:
        return Judge(self.engine, self.paradigms, profile)

    def analyse(self, word: str, where: Mapping[str, str] | None) -> Analyses:
        effort = Effort(self.limits)
        typed = self.grammar.script.read(word)
        readings = self.engine.readings(typed.symbols, self.lemmas.restriction(where, effort), effort)
        return Analyses(
            word, effort.complete, self.describer.analyses(sorted(readings, key=Reading.sort_key))
        )

    def suggest(
        self,
        judge: Judge,
        word: str,
        n: int | None,
        max_errors: int | None,
        where: Mapping[str, str] | None,
        marks: str | None,
    ) -> Suggestions:
        if (n is not None and n < 0) or (max_errors is not None and max_errors < 0):
            raise InputError("the numbers of suggestions and of errors cannot be negative")
        if marks is not None and marks not in MARK_LEVELS:
            raise InputError(f"marks is one of {', '.join(MARK_LEVELS)}, not {marks!r}")
        effort = Effort(self.limits)
        typed = self.grammar.script.read(word)
        verdict = judge.judge(
            typed.symbols, self.lemmas.restriction(where, effort), effort, n, max_errors, marks
        )
        suggestions: dict[str, Suggestion] = {}
        for correction in verdict.corrections:
            suggestion = self.describer.suggestion(typed, correction)
            suggestions.setdefault(suggestion.word, suggestion)
        return Suggestions(word, verdict.correct, verdict.rare, effort.complete, tuple(suggestions.values()))

    def generate(self, lemma: str, features: Mapping[str, object], is_root: bool) -> Forms:
        effort = Effort(self.limits)
        required = requested_features(self.grammar, features)
        if is_root:
            readings = self.lemmas.of_root(lemma, required, effort)
        else:
            readings = generate(
                self.engine, self.paradigms, self.lemmas.records(lemma, effort), required, effort
            )
        return Forms(
            lemma, effort.complete, self.describer.analyses(sorted(readings, key=Reading.paradigm_key))
        )
