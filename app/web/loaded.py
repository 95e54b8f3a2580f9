"""One loaded grammar, which judges words under any of its profiles and remembers what it found."""

from functools import lru_cache
from typing import Literal, NamedTuple

import msgspec

from wazn.analyser import Analyser
from wazn.bulk.tasks import Pairs
from wazn.grammars.faults import GrammarError, InputError
from wazn.grammars.profiles import extended, profile_names, read_profile
from wazn.grammars.specs import Cost, ProfileFile
from wazn.grammars.yamlfile import FORMAT_VERSION, Place
from wazn.judging import Judge
from wazn.results import Refusal, Suggestions
from wazn.text.characters import Characters
from wazn.text.tokens import Tokeniser

# A bare verdict is tiny. Suggestions carry their analyses, and a judge a table of every edit.
_VERDICTS, _SUGGESTIONS, _JUDGES = 200_000, 2_000, 16


class Question(NamedTuple):
    """All that decides a word's suggestions, but the word."""

    costs: str | None
    n: int
    marks: Literal["full", "stem"] | None = None
    overrides: Pairs = ()
    max_errors: int | None = None
    where: Pairs = ()


class Loaded:
    def __init__(self, analyser: Analyser) -> None:
        self.analyser = analyser
        self.grammar = analyser.grammar
        self.tokeniser = Tokeniser(Characters.of(self.grammar.script))
        # Only these names are ever read, so no request can name a file. The default comes first.
        self.profiles = {analyser.profile.name: analyser.profile}
        for name in profile_names(self.grammar):
            if name not in self.profiles:
                self.profiles[name] = read_profile(self.grammar, name)
        self._workings = analyser.workings
        self.judge = lru_cache(_JUDGES)(self._judge)
        self._verdicts = lru_cache(_VERDICTS)(self._suggest)
        self._suggestions = lru_cache(_SUGGESTIONS)(self._suggest)

    def suggest(self, question: Question, word: str) -> Suggestions | Refusal:
        try:
            # Most words of a text are right, and would crowd the suggestions out of their memory.
            verdict = self._verdicts(question._replace(n=0), word)
            return verdict if verdict.correct or not question.n else self._suggestions(question, word)
        except InputError as error:
            return Refusal(word, str(error))

    def _suggest(self, question: Question, word: str) -> Suggestions:
        judge, where = self.judge(question.costs, question.overrides), dict(question.where)
        return self._workings.suggest(judge, word, question.n, question.max_errors, where, question.marks)

    def _judge(self, name: str | None, overrides: Pairs) -> Judge:
        profile = self.analyser.profile if name is None else self.profiles.get(name)
        if profile is None:
            raise InputError(f"no cost profile {name!r}: give one of {', '.join(self.profiles)}")
        if overrides:
            costs = {rule: _cost(rule, text) for rule, text in overrides}
            place = Place(self.grammar.folder, {})
            try:
                spec = ProfileFile(version=FORMAT_VERSION, costs=costs)
                profile = extended(profile, spec, self.grammar, place)
            except GrammarError as error:
                raise InputError(str(error).removeprefix(f"{place}: ")) from None
        return self._workings.judge(profile)


def _cost(rule: str, text: str) -> float:
    try:
        cost: float = msgspec.convert(text, Cost, strict=False)
    except msgspec.ValidationError as error:
        raise InputError(f"{text!r} is no cost for {rule}: {error}") from None
    return cost
