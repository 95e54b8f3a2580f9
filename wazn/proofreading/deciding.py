"""How sure a sentence is of each change that it asks for, and why it asks.

A margin is what the best solution without a change would cost more. It is measured with only the words
near the change free to adapt, which keeps each such model small.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from wazn.grammars.profiles import COST_UNIT
from wazn.grammars.syntax.formalism import ANY_WORD, MAIN_TIER, InflectionError, Message
from wazn.proofreading.choosing import REACH, Proofreading
from wazn.proofreading.lattice import ChosenLink, Placed, Solution, solution_around
from wazn.proofreading.proposals import Proposal


class Reason(NamedTuple):
    rule: str
    message: Message
    word: Placed
    head: Placed | None


def decisions_of(sentence: Proofreading) -> Iterator[tuple["Decision", "Decision | None"]]:
    """For each word, that on its spelling and any on its inflection. The latter has a reason."""
    for chosen in sentence.best.proposals if sentence.changes else sentence.kept:
        second = Decision(sentence, chosen) if chosen.reinflection else None
        yield Decision(sentence, chosen.spelling), second if second and second.reason else None


@dataclass
class Decision:
    sentence: Proofreading
    proposal: Proposal

    @property
    def kind(self) -> str:
        proposal = self.proposal
        if proposal.reinflection:
            skeleton = self.sentence.speller.context.morphology.grammar.script.skeleton
            correction = self.sentence.correction_of(proposal)
            is_of_marks = correction and skeleton(proposal.reinflection.symbols) == skeleton(
                correction.symbols
            )
            return "ending" if is_of_marks or proposal.typed.has_marks else "inflection"
        if proposal.typed.standing in ("spelling", "rare"):
            return proposal.typed.standing
        if not proposal.respelling:
            return "space"
        return "confusion" if proposal.respelling.is_a_confusion else "typo"

    @property
    def margin_names(self) -> list[str]:
        """The names under which a profile may give its margins, the most particular first."""
        proposal, kind = self.proposal, self.kind
        if proposal.reinflection and proposal.spelling.changes:
            return ["second_error"]
        if proposal.reinflection and self.reason:
            return [f"{kind} {self.reason.rule}", kind]
        if (joining := proposal.joining) and (kind == "space" or joining.error.mends == "list"):
            return [f"space {joining.error.name}", "space"]
        return [kind]

    @cached_property
    def _keeping(self) -> Solution:
        own, changes = self.proposal, self.sentence.changes
        others = [one for one in changes if one is own.uninflected or not _overlap(one.tokens, own.tokens)]
        return self.sentence.around(own.tokens, others)

    @property
    def margin_over_keeping(self) -> float:
        return (self._keeping.cost - self.sentence.best.cost) / COST_UNIT

    @cached_property
    def margin_over_any_other(self) -> float:
        """A rival that would be spelt the same, or cannot be spelt, is none. Nor is its own reinflection."""
        own = self.proposal
        rivals = [one for one in self.sentence.changes if own not in (one, one.uninflected)]
        if not any(_overlap(one.tokens, own.tokens) for one in rivals):
            return self.margin_over_keeping
        while True:
            best = self.sentence.around(own.tokens, rivals)
            false = [
                one
                for one in best.proposals
                if one in rivals and _overlap(one.tokens, own.tokens) and self._is_no_rival(one)
            ]
            if not false:
                return (best.cost - self.sentence.best.cost) / COST_UNIT
            rivals = [one for one in rivals if one not in false]

    def _is_no_rival(self, other: Proposal) -> bool:
        ours, theirs = map(self.sentence.correction_of, (self.proposal, other))
        if theirs is None:
            return other.reinflection is not None
        return other.tokens == self.proposal.tokens and ours is not None and ours.symbols == theirs.symbols

    @property
    def runner_up(self) -> Proposal | None:
        """For a word that is kept though it is not accepted: the correction that suits its sentence best."""
        tokens, typed, changes = self.proposal.tokens, self.proposal.typed, self.sentence.changes
        own = [one for one in changes if one.typed is typed and one.tokens == tokens and not one.reinflection]
        if not own:
            return None
        others = [one for one in (*self.sentence.kept, *changes) if not _overlap(one.tokens, tokens)]
        best = solution_around(self.sentence.speller.context, self.sentence.best, tokens, REACH, own + others)
        return next(one for one in best.proposals if one.tokens == tokens)

    def is_about(self, word: Placed | None) -> bool:
        return word is not None and word.proposal.spelling is self.proposal.spelling

    @cached_property
    def reason(self) -> Reason | None:
        """Why a word that is right alone is changed."""
        proposal = self.proposal
        if not (proposal.reinflection or (proposal.respelling and proposal.typed.standing == "accepted")):
            return None
        if proposal.reinflection and proposal.reinflection.error.is_local:
            return self._local_reason(proposal.reinflection.error)
        return self._gained_link() or self._spared_need()

    def _spared_need(self) -> Reason | None:
        """The typed form calls for something that the sentence lacks, and the new one does not."""
        if not self.proposal.reinflection:
            return None
        new = next(filter(self.is_about, self.sentence.best.words))
        old = next(filter(self.is_about, self._keeping.words), new)
        is_licensed = any(one.dependent is old and one.rule.tier == MAIN_TIER for one in self._keeping.links)
        for need in old.option.word_class.needs:
            is_spared = need not in new.option.word_class.needs and not (need.role or is_licensed)
            if is_spared and any(need.message.values()):
                return Reason(need.name, need.message, new, None)
        return None

    def _gained_link(self) -> Reason | None:
        """One that keeping the word would lose."""
        proposal = self.proposal
        own = [
            one for one in self.sentence.best.links if self.is_about(one.dependent) or self.is_about(one.head)
        ]
        if proposal.reinflection:
            feature = proposal.reinflection.error.feature
            own = [one for one in own if one.rule.asks_for(feature, self.is_about(one.dependent))]
        if not (own := [one for one in own if any(one.rule.message.values())]):
            return None
        kept = {self._identity(one) for one in self._keeping.links}
        gained = [one for one in own if self._identity(one) not in kept]
        if not gained and self._is_kept_by_another_reading():
            gained = own
        link = min(gained, key=lambda one: (not self.is_about(one.dependent), one.head is None), default=None)
        return link and Reason(link.rule.name, link.rule.message, link.dependent, link.head)

    def _identity(self, link: ChosenLink) -> tuple[object, ...]:
        """A link is another if the word at its far end has to be spelt or read otherwise."""
        ends = [one for one in (link.dependent, link.head) if one]
        far = [one for one in ends if one.proposal.tokens.stop != self.proposal.tokens.stop]
        return (
            link.rule,
            *(one.proposal.tokens.stop for one in ends),
            *((one.proposal, one.option.word_class) for one in far),
        )

    def _local_reason(self, error: InflectionError) -> Reason:
        words = self.sentence.best.words
        at = next(at for at, one in enumerate(words) if self.is_about(one))
        beside = at - 1 if error.before is ANY_WORD else at + 1
        return Reason(
            error.name, error.message, words[at], words[beside] if 0 <= beside < len(words) else None
        )

    def _is_kept_by_another_reading(self) -> bool:
        """The typed form may take the same link by being read otherwise, as a name or a construct."""
        if not (change := self.proposal.reinflection):
            return False
        readings = [one.option.reading for one in self._keeping.words if self.is_about(one)]
        return not any(one and one.inflection.shown == change.reading.inflection.shown for one in readings)


def _overlap(first: range, second: range) -> bool:
    return first.start < second.stop and second.start < first.stop
