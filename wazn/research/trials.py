"""Ask the solver for the corrections of each pair's wrong word, and find the right answer among them."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from wazn.bulk.answerer import Answerer
from wazn.grammars.profiles import COST_UNIT, Profile
from wazn.grammars.script import Script
from wazn.research.pairs import Pair, symbols_of
from wazn.results import Refusal
from wazn.service.service import Service
from wazn.service.settings import Pairs as Conditions


@dataclass(frozen=True)
class Offer:
    """A correction, with all that makes its score. A use is a rule, a start, an end and a replacement."""

    symbols: str
    cost: float
    word_rarity: float
    reading_rarity: float
    uses: tuple[tuple[str, int, int, str], ...]


@dataclass(frozen=True)
class Trial:
    typed: str
    flagged: bool
    complete: bool
    seconds: float
    offers: tuple[Offer, ...]


_REFUSED = Trial("", False, True, 0.0, ())


@dataclass(frozen=True)
class Correct:
    """`suggest` under any profile. It leaves out the analyses, and keeps the rarities and the time taken."""

    profile: Profile = field(repr=False, compare=False)
    n: int
    where: Conditions = ()
    # Stands for the profile in the cache's keys, and among a worker's copies of the task.
    digest: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "digest", self.profile.digest())

    def run(self, service: Service, request: str) -> Trial:
        word = service.word(request, dict(self.where), _first_copy(self).profile)
        started = time.thread_time()
        verdict = word.verdict(self.n)
        offers = tuple(
            Offer(
                one.symbols,
                one.cost / COST_UNIT,
                one.word_rarity,
                max(one.reading_rarity, 0.0),
                tuple((use.rule, use.start, use.end, use.replacement) for use in one.uses()),
            )
            for one in verdict.corrections
        )
        seconds = time.thread_time() - started
        return Trial(word.typed.symbols, not verdict.correct, word.effort.complete, seconds, offers)


@lru_cache(maxsize=2)
def _first_copy(task: Correct) -> Correct:
    """A worker gets a new copy with each batch, and a judge is kept only for the same profile object."""
    return task


@dataclass(frozen=True)
class Outcome:
    """`right` says which of the trial's offers are right answers."""

    pair: Pair
    trial: Trial
    right: tuple[bool, ...]

    @property
    def rank(self) -> int | None:
        return self.right.index(True) + 1 if any(self.right) else None


def try_pairs(
    answerer: Answerer, task: Correct, pairs: Sequence[Pair], progress: Callable[[int, int], None]
) -> list[Outcome]:
    script = answerer.service.grammar.script
    if task.where:
        # A faulty condition must stop the run, and not pass for a miss on every word.
        morphology = answerer.service.morphology
        morphology.lemmas.restriction(dict(task.where), morphology.effort())
    outcomes: list[Outcome] = []
    for pair, found in zip(pairs, answerer.results(task, Trial, [one.wrong for one in pairs]), strict=True):
        trial = _REFUSED if isinstance(found, Refusal) else found
        answers = list(filter(None, (symbols_of(right, script) for right in pair.rights)))
        right = (
            any(is_answer(offer.symbols, answer, trial.typed, script) for answer in answers)
            for offer in trial.offers
        )
        outcomes.append(Outcome(pair, trial, tuple(right)))
        progress(len(outcomes), len(pairs))
    return outcomes


def is_answer(offered: str, answer: str, typed: str, script: Script) -> bool:
    """An answer without marks asks only for its letters, unless those were typed rightly already.

    A suggestion keeps the writer's level of vocalisation, so it may lack marks that the answer has. It may
    not have fewer than were typed: dropping a wrong vowel is not correcting it.
    """
    letters = script.skeleton(answer)
    if offered == answer or script.skeleton(offered) != letters:
        return offered == answer
    if answer == letters:
        return script.skeleton(typed) != letters
    keeps_level = len(offered) - len(letters) >= len(typed) - len(script.skeleton(typed))
    return keeps_level and script.leaves_out_marks(offered, answer)
