"""A sentence's decisions as the errors that a writer is shown."""

from collections.abc import Iterator
from dataclasses import replace

from wazn.grammars.profiles import COST_UNIT
from wazn.grammars.syntax.formalism import worded
from wazn.proofreading.choosing import Proofreading
from wazn.proofreading.deciding import Decision, decisions_of
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import CORRECTIONS, Spellings
from wazn.results import Edit, ErrorKind, SentenceError, Suggestion
from wazn.service.describing import Wording
from wazn.solver.correct.corrections import difference

_KINDS: dict[str, ErrorKind] = {"spelling": "spelling", "rare": "rare"}


class Reporter:
    """`n` suggestions are given for each error. With `fixing`, the first is there even if `n` is 0."""

    def __init__(self, sentence: Proofreading, n: int, wording: Wording, fixing: bool) -> None:
        self._sentence = sentence
        self._n = max(n, fixing)
        self._wording = wording
        self._fixing = fixing
        self._profile = sentence.speller.profile
        self._morphology = sentence.speller.context.morphology

    def errors(self) -> Iterator[SentenceError]:
        for spelling, inflection in decisions_of(self._sentence):
            proposal = spelling.proposal
            if spelling.kind in _KINDS or (proposal.changes and self._is_reported(spelling)):
                yield self._error(spelling, self._respelt(spelling, inflection) if self._n else [])
            elif inflection and not proposal.changes and self._is_reported(inflection):
                yield self._error(
                    inflection, [self._reinflected(inflection, proposal.typed.text)] if self._n else []
                )

    def _is_reported(self, decision: Decision) -> bool:
        return decision.margin_over_keeping >= self._profile.margin_to_report(decision.margin_names)

    def _is_safe(self, decision: Decision) -> bool:
        proposal = decision.proposal
        if not (proposal.changes and proposal.typed.complete and decision.sentence.complete):
            return False
        if proposal.joining and proposal.joining.is_doubtful:
            return False
        return decision.margin_over_any_other >= self._profile.margin_to_fix(decision.margin_names)

    def _error(self, decision: Decision, suggestions: list[Suggestion]) -> SentenceError:
        proposal = decision.proposal
        distinct: dict[str, Suggestion] = {}
        for one in suggestions:
            distinct.setdefault(one.word, one)
        return SentenceError(
            proposal.tokens.start,
            proposal.tokens.stop,
            _KINDS.get(decision.kind, "context"),
            proposal.typed.complete and decision.sentence.complete,
            tuple(distinct.values())[: self._n],
            proposal.typed.refusal,
            self._fixing and self._is_safe(decision),
        )

    def _respelt(self, spelling: Decision, inflection: Decision | None) -> list[Suggestion]:
        """The sentence's choice, and then the word's other corrections in their own order.

        The choice is reinflected too only if that is safe, lest a doubtful ending hold up a sure spelling.
        """
        proposal, word, describer = spelling.proposal, spelling.proposal.typed, self._morphology.describer
        if not (typed := word.kept.typed):
            return []
        found = []
        if proposal.respelling:
            found.append(
                self._with_reason(
                    spelling, describer.suggestion(typed, proposal.respelling.correction, self._wording)
                )
            )
        elif proposal.joining:
            readings = [one.reading for one in proposal.words[0].members if one.reading]
            found.append(Suggestion(word.text, 0.0, 0.0, (), describer.analyses(readings)))
        elif (other := spelling.runner_up) and other.respelling:
            found.append(describer.suggestion(typed, other.respelling.correction, self._wording))
        if found and inflection and self._is_safe(inflection):
            found[:0] = _in_turn(found[0], self._reinflected(inflection, found[0].word))
        # A word that gains a clitic has its other corrections without it.
        plain = proposal if len(proposal.tokens) > 1 else self._sentence.kept[proposal.tokens.start]
        found = [self._across_the_space(proposal, one) for one in found]
        return found + [self._across_the_space(plain, one) for one in self._alone(plain.typed)]

    def _alone(self, word: Spellings) -> list[Suggestion]:
        if word.standing == "accepted" or not (typed := word.kept.typed):
            return []
        corrections = [one.correction for one in word.respellings]
        if self._n > CORRECTIONS:
            corrections = self._sentence.speller.word(word.text).verdict(self._n).corrections
        return [
            self._morphology.describer.suggestion(typed, one, self._wording) for one in corrections[: self._n]
        ]

    def _reinflected(self, decision: Decision, text: str) -> Suggestion:
        correction, typed = (
            decision.sentence.correction_of(decision.proposal),
            self._morphology.grammar.script.read(text),
        )
        assert correction and decision.reason and decision.proposal.reinflection
        use = difference(decision.reason.rule, typed.symbols, correction.symbols, "")
        cost = round(decision.proposal.reinflection.error.cost * COST_UNIT)
        correction = replace(correction, cost=cost, score=cost, uses=[use].copy)
        return self._with_reason(decision, self._morphology.describer.suggestion(typed, correction))

    def _with_reason(self, decision: Decision, suggestion: Suggestion) -> Suggestion:
        """A word that governs is named as it was typed, where the writer can find it."""
        if not (reason := decision.reason):
            return suggestion
        ends = {"word": reason.word, "head": reason.head}
        texts = {
            name: ""
            if end is None
            else suggestion.word
            if decision.is_about(end)
            else end.proposal.typed.text
            for name, end in ends.items()
        }
        why, (first, *rest) = worded(reason.message, self._wording.language, **texts), suggestion.errors
        return replace(
            suggestion,
            errors=(replace(first, message=f"{first.message}: {why}" if first.message else why), *rest),
        )

    def _across_the_space(self, proposal: Proposal, suggestion: Suggestion) -> Suggestion:
        """A suggestion for a joined word, as one for the tokens that were typed."""
        if not proposal.joining:
            return suggestion
        error, start, end, replacement, _ = proposal.joining
        first = self._sentence.tokens[proposal.tokens.start].text
        edits = [
            Edit(
                error.name, start, end, replacement, worded(error.message, self._wording.language, word=first)
            )
        ]
        for one in suggestion.errors:
            if one.start < start < one.end:
                edits = [replace(one, end=one.end + end - start), *edits[1:]]
            else:
                edits.append(_moved(one, end - start - len(replacement)) if one.start >= start else one)
        cost, score = (round(one + error.cost, 3) for one in (suggestion.cost, suggestion.score))
        return replace(
            suggestion, cost=cost, score=score, errors=tuple(sorted(edits, key=lambda one: one.start))
        )


def _moved(edit: Edit, by: int) -> Edit:
    return replace(edit, start=edit.start + by, end=edit.end + by)


def _in_turn(first: Suggestion, second: Suggestion) -> list[Suggestion]:
    """One suggestion that makes the first and then the second; none unless the second's edit comes after."""
    growth = sum(len(one.replacement) - (one.end - one.start) for one in first.errors)
    later = [_moved(one, -growth) for one in second.errors]
    if first.errors and later[0].start < first.errors[-1].end:
        return []
    cost, score = round(first.cost + second.cost, 3), round(first.score + second.score, 3)
    return [Suggestion(second.word, cost, score, (*first.errors, *later), second.analyses)]
