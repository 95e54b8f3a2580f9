"""The errors of running text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from wazn.bulk.tasks import Suggest
from wazn.results import ErrorKind, Misspelling, Refusal, Suggestion, Suggestions
from wazn.sentences.guarding import Guard
from wazn.service.settings import CostChoice, Pairs
from wazn.text.passages import Passage
from wazn.text.splicing import Change
from wazn.text.tokens import Token

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


@dataclass(frozen=True)
class Check:
    """What is asked of a text. With `fixing`, each finding says whether its correction is safe."""

    n: int = 5
    marks: Literal["full", "stem"] | None = None
    where: Pairs = ()
    costs: CostChoice = CostChoice()  # noqa: RUF009
    context: bool = True
    style: bool = False
    lang: str = "en"
    fixing: bool = False


@dataclass(frozen=True, slots=True)
class Finding:
    """An error from `start` to `end` of a passage's prose. `safe` may replace it unasked."""

    start: int
    end: int
    kind: ErrorKind
    complete: bool = True
    suggestions: tuple[Suggestion, ...] = ()
    refusal: str | None = None
    safe: str | None = None
    # Why a correction that would be safe is not.
    withheld: str | None = None


def check_passages(
    answerer: Answerer, passages: Sequence[Passage], check: Check
) -> Iterator[tuple[Passage, list[Finding]]]:
    found: list[Finding] = []
    for passage, some, is_last in check_in_steps(answerer, passages, check):
        found += some
        if is_last:
            yield passage, found
            found = []


def check_in_steps(
    answerer: Answerer, passages: Sequence[Passage], check: Check
) -> Iterator[tuple[Passage, list[Finding], bool]]:
    """The same in short steps, between which a caller may pause. Each says if it ends its passage."""
    guard = Guard(answerer.characters().untouched, passages)
    for passage, found, is_last in _found_in_steps(answerer, passages, check):
        yield passage, [_guarded(guard, passage, finding) for finding in found], is_last


def _guarded(guard: Guard, passage: Passage, found: Finding) -> Finding:
    if found.safe is None:
        return found
    change = Change(found.start, found.end, found.safe)
    objection = guard.objection_to_correction(passage, change, found.kind, found.suggestions)
    return replace(found, safe=None, withheld=objection) if objection else found


def _found_in_steps(
    answerer: Answerer, passages: Sequence[Passage], check: Check
) -> Iterator[tuple[Passage, list[Finding], bool]]:
    words = [answerer.tokeniser.words(passage) for passage in passages]
    task = Suggest(check.n, None, check.where, check.marks, check.costs)
    verdicts = answerer.results(
        task, Suggestions, list(dict.fromkeys(w.text for some in words for w in some))
    )
    faults: dict[str, Suggestions | Refusal | None] = {}
    for passage, some in zip(passages, words, strict=True):
        for word in some:
            is_new = word.text not in faults
            if is_new:
                verdict = next(verdicts)
                faults[word.text] = None if isinstance(verdict, Suggestions) and verdict.correct else verdict
            if fault := faults[word.text]:
                yield passage, [_finding(answerer, word, fault, check)], False
            elif is_new:
                yield passage, [], False
        yield passage, [], True


def _finding(answerer: Answerer, word: Token, verdict: Suggestions | Refusal, check: Check) -> Finding:
    if isinstance(verdict, Refusal):
        return Finding(word.start, word.end, "spelling", refusal=verdict.error)
    safe = None
    if check.fixing:
        from wazn.sentences.safety import safe_correction

        safe = safe_correction(verdict, answerer.service.profile_for[check.costs])
    kind: ErrorKind = "rare" if verdict.rare else "spelling"
    return Finding(word.start, word.end, kind, verdict.complete, verdict.suggestions, None, safe)


def misspelling(passage: Passage, found: Finding) -> Misspelling:
    """A finding with its place in the file."""
    return Misspelling(
        passage.file,
        *passage.place(found.start)[:2],
        passage.prose[found.start : found.end],
        found.kind == "rare",
        found.complete,
        found.suggestions,
        found.refusal,
        found.kind,
        passage.end_column(found.start, found.end),
        passage.heading,
    )
