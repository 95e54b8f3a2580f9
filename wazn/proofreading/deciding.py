"""Which changes a sentence asks for, and how sure it is of each.

The sentence is solved twice: for the spelling of its words and the spaces between them, and then, so spelt,
for their inflections. A margin is what the best solution without a change would cost more. It is measured
with only the words near the change free to adapt, which keeps each such model small.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from wazn.grammars.profiles import COST_UNIT
from wazn.grammars.syntax.formalism import LinkRule
from wazn.proofreading.change_costs import ChangeCosts
from wazn.proofreading.lattice import ChosenLink, Solution, best_solution, solution_around
from wazn.proofreading.proposals import Proposal, reinflections_of, spellings_of
from wazn.proofreading.spellings import Speller
from wazn.service.context import SentenceToken
from wazn.solver.correct.corrections import Correction

_REACH = 2


class Round:
    """One solving of a sentence. It chooses between the `given` proposals and the `changes`."""

    def __init__(self, speller: Speller, given: Sequence[Proposal], changes: Sequence[Proposal]) -> None:
        self.speller = speller
        self.given = list(given)
        self.changes = list(changes)

    @cached_property
    def best(self) -> Solution:
        """A reinflection that the grammar cannot spell is withdrawn, and its neighbourhood solved again."""
        best = best_solution(self.speller.context, self.given + self.changes)
        while unspelt := next(
            (one for one in best.proposals if one.reinflection and not self.correction_of(one)), None
        ):
            self.changes.remove(unspelt)
            best = solution_around(
                self.speller.context, best, unspelt.tokens, 2 * _REACH, self.given + self.changes
            )
        return best

    @property
    def chosen(self) -> list[Proposal]:
        return self.best.proposals if self.changes else self.given

    @property
    def complete(self) -> bool:
        return not self.changes or self.best.complete

    def correction_of(self, proposal: Proposal) -> Correction | None:
        """For a reinflection, that of the word as the first round spelt it."""
        if proposal.reinflection:
            return self.speller.generated(proposal.reinflection)
        return proposal.respelling.correction if proposal.respelling else None

    def around(self, tokens: range, changes: Sequence[Proposal]) -> Solution:
        return solution_around(self.speller.context, self.best, tokens, _REACH, [*self.given, *changes])


class Proofreading:
    def __init__(self, speller: Speller, tokens: Sequence[SentenceToken]) -> None:
        self.speller = speller
        self.tokens = tokens
        self.words = [speller.of(token.text, token.kind) for token in tokens]
        self.costs = ChangeCosts(speller.context.syntax, speller.profile, self.words)
        kept, changes = spellings_of(speller, tokens, self.words)
        for proposal in changes:
            proposal.cost = self.costs.cost(proposal)
        self.spelling = Round(speller, kept, changes)

    @cached_property
    def inflection(self) -> Round:
        return Round(
            self.speller, self.spelling.chosen, list(reinflections_of(self.speller, self.spelling.chosen))
        )

    def decisions(self) -> Iterator[tuple["Decision", "Decision | None"]]:
        """For each word, that on its spelling and any on its inflection. The latter has a reason."""
        for spelt, inflected in zip(self.spelling.chosen, self.inflection.chosen, strict=True):
            second = Decision(self.inflection, inflected) if inflected.reinflection else None
            yield Decision(self.spelling, spelt), second if second and second.reason else None


@dataclass
class Decision:
    round: Round
    proposal: Proposal

    @property
    def kind(self) -> str:
        proposal = self.proposal
        if proposal.reinflection:
            skeleton = self.round.speller.context.morphology.grammar.script.skeleton
            correction = self.round.correction_of(proposal)
            is_of_marks = correction and skeleton(proposal.reinflection.symbols) == skeleton(
                correction.symbols
            )
            return "ending" if is_of_marks else "inflection"
        if proposal.typed.standing in ("spelling", "rare"):
            return proposal.typed.standing
        return "confusion" if proposal.respelling else "space"

    @property
    def margin_names(self) -> list[str]:
        """The names under which a profile may give its margins, the most particular first."""
        proposal, kind = self.proposal, self.kind
        if proposal.reinflection and self.reason:
            return [f"{kind} {self.reason.rule.name}", kind]
        if proposal.joining and kind == "space":
            return [f"{kind} {proposal.joining.error.name}", kind]
        return [kind]

    @cached_property
    def _keeping(self) -> Solution:
        tokens = self.proposal.tokens
        return self.round.around(
            tokens, [one for one in self.round.changes if not _overlap(one.tokens, tokens)]
        )

    @property
    def margin_over_keeping(self) -> float:
        return (self._keeping.cost - self.round.best.cost) / COST_UNIT

    @cached_property
    def margin_over_any_other(self) -> float:
        """A rival that would be spelt the same, or cannot be spelt, is none."""
        own = self.proposal
        rivals = [one for one in self.round.changes if one is not own]
        if not any(_overlap(one.tokens, own.tokens) for one in rivals):
            return self.margin_over_keeping
        while True:
            best = self.round.around(own.tokens, rivals)
            false = [
                one
                for one in best.proposals
                if one in rivals and _overlap(one.tokens, own.tokens) and self._is_no_rival(one)
            ]
            if not false:
                return (best.cost - self.round.best.cost) / COST_UNIT
            rivals = [one for one in rivals if one not in false]

    def _is_no_rival(self, other: Proposal) -> bool:
        ours, theirs = map(self.round.correction_of, (self.proposal, other))
        if theirs is None:
            return other.reinflection is not None
        return other.tokens == self.proposal.tokens and ours is not None and ours.symbols == theirs.symbols

    @cached_property
    def reason(self) -> ChosenLink | None:
        """The link that paid for the change of a word that is right alone: one that keeping it would lose."""
        proposal = self.proposal
        if not (proposal.reinflection or (proposal.respelling and proposal.typed.standing == "accepted")):
            return None
        own = [
            one
            for one in self.round.best.links
            if proposal in (one.dependent.proposal, one.head and one.head.proposal)
        ]
        if proposal.reinflection:
            feature = proposal.reinflection.error.feature
            own = [one for one in own if _asks_for(one.rule, feature, one.dependent.proposal is proposal)]
        if not (own := [one for one in own if any(one.rule.message.values())]):
            return None
        kept = {_identity(one) for one in self._keeping.links}
        gained = [one for one in own if _identity(one) not in kept]
        return min(
            gained, key=lambda one: (one.dependent.proposal is not proposal, one.head is None), default=None
        )


def _overlap(first: range, second: range) -> bool:
    return first.start < second.stop and second.start < first.stop


def _identity(link: ChosenLink) -> tuple[object, ...]:
    return link.rule, link.dependent.proposal.tokens.stop, link.head and link.head.proposal.tokens.stop


def _asks_for(rule: LinkRule, feature: str, as_dependent: bool) -> bool:
    return feature in rule.agreed or (as_dependent and feature in rule.assigned)
