"""The errors of running text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from wazn.bulk.tasks import Suggest
from wazn.results import ErrorKind, Misspelling, Refusal, Suggestions
from wazn.sentences.asking import answers_to, cut_sentences, outline_of
from wazn.sentences.findings import Check as Check
from wazn.sentences.findings import Finding as Finding
from wazn.sentences.guarding import Guard
from wazn.sentences.proofreading import ProofreadSentence, SentenceErrors, findings_in
from wazn.sentences.style import style_findings
from wazn.text.passages import Passage
from wazn.text.splicing import Change
from wazn.text.tokens import Token

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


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
    outline = outline_of(answerer)
    outline.require_language(check.lang)
    searches = []
    in_context = check.context and outline.has_rules
    # A missing mark is a matter of the word alone.
    if check.marks or not in_context:
        searches.append(_alone(answerer, passages, check))
    if in_context:
        searches.append(_in_context(answerer, passages, check))
    for passage in passages:
        found: list[Finding] = []
        for search in searches:
            while (some := next(search)) is not None:
                found += some
                yield passage, [], False
        if check.style:
            found += style_findings(
                passage.prose, list(answerer.tokeniser.tokens(passage)), outline.style, check
            )
        yield passage, list(_without_overlaps(found)), True


def _without_overlaps(found: list[Finding]) -> Iterator[Finding]:
    done = 0
    for one in sorted(found, key=lambda one: one.start):
        if one.start >= done:
            done = one.end
            yield one


def _in_context(
    answerer: Answerer, passages: Sequence[Passage], check: Check
) -> Iterator[list[Finding] | None]:
    """The findings of each sentence, and None after each passage."""
    sentences = cut_sentences(answerer, passages)
    task = ProofreadSentence(check.n, check.where, check.costs, check.lang, check.fixing)
    answers = answers_to(answerer, task, SentenceErrors, sentences)
    for some in sentences:
        for piece in (piece for sentence in some for piece in sentence.pieces):
            yield list(findings_in(piece, next(answers), check.n))
        yield None


def _alone(answerer: Answerer, passages: Sequence[Passage], check: Check) -> Iterator[list[Finding] | None]:
    """The finding of each word, and None after each passage."""
    words = [answerer.tokeniser.words(passage) for passage in passages]
    task = Suggest(check.n, None, check.where, check.marks, check.costs, check.lang)
    verdicts = answerer.results(
        task, Suggestions, list(dict.fromkeys(w.text for some in words for w in some))
    )
    faults: dict[str, Suggestions | Refusal | None] = {}
    for some in words:
        for word in some:
            is_new = word.text not in faults
            if is_new:
                verdict = next(verdicts)
                faults[word.text] = None if isinstance(verdict, Suggestions) and verdict.correct else verdict
            if fault := faults[word.text]:
                yield [_finding(answerer, word, fault, check)]
            elif is_new:
                yield []
        yield None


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
