"""One model chooses among a sentence's words as typed, respelt, joined and reinflected."""

from collections.abc import Sequence
from functools import cached_property

from wazn.grammars.profiles import in_units
from wazn.proofreading.change_costs import ChangeCosts
from wazn.proofreading.lattice import Solution, best_solution, solution_around
from wazn.proofreading.lists import joined_items_of
from wazn.proofreading.proposals import Proposal, spellings_of, worth_reinflecting
from wazn.proofreading.spellings import Speller
from wazn.proofreading.suspicions import local_reinflections_of, typos_of
from wazn.service.context import SentenceToken
from wazn.solver.correct.corrections import Correction

# So many words on each side of a change are free to adapt to it.
REACH = 2


class Proofreading:
    """It chooses between the `kept` proposals, one for each token, and the `changes`."""

    def __init__(self, speller: Speller, tokens: Sequence[SentenceToken]) -> None:
        self.speller = speller
        self.tokens = tokens
        words = [speller.of(token.text, token.kind) for token in tokens]
        self.kept, respelt = spellings_of(speller, tokens, words)
        self.costs = ChangeCosts(speller, words, self.kept + respelt)
        respelt += list(typos_of(speller, self.costs.draft, self.kept + respelt))
        self._priced(respelt)
        # Their costs make a better draft than the first, and a better draft makes better costs.
        if self.costs.redraft(self.kept + respelt, lambda one: one.least_cost):
            self._priced(respelt)
        listed = self._priced(list(joined_items_of(speller, self.costs.draft, self.kept, respelt)))
        # A look-alike may add the same clitic, but without the list's reason or its doubts.
        taken = {(one.tokens, one.letters) for one in listed}
        self.changes = [one for one in respelt if (one.tokens, one.letters) not in taken] + listed
        likely = list(worth_reinflecting(speller, self.kept + self.changes))
        reinflected = [one.reinflected(it) for one, text in likely for it in speller.reinflections(text)]
        local = list(local_reinflections_of(speller, self.costs.draft, likely))
        self.changes += self._priced(reinflected + local)
        # Spelling takes time, so most reinflections are spelt only if they are chosen.
        self._unspelt = set(reinflected)
        for one in local:
            self._spell(one)

    def _priced(self, proposals: list[Proposal]) -> list[Proposal]:
        for proposal in proposals:
            proposal.cost = self.costs.cost(proposal)
        return proposals

    def _spell(self, reinflected: Proposal) -> None:
        """Its letters complete its cost. If the grammar cannot spell it, it is withdrawn."""
        self._unspelt.discard(reinflected)
        if (evidence := self.costs.once_generated(reinflected)) is None:
            self.changes.remove(reinflected)
        else:
            reinflected.cost += in_units(self.costs.weighed(evidence))

    @cached_property
    def best(self) -> Solution:
        best = self._spelt_out(best_solution(self.speller.context, self.kept + self.changes))
        done = 0
        while chosen := next(
            (one for one in best.proposals if one.reinflection and one.tokens.start >= done), None
        ):
            done = chosen.tokens.stop
            if self._reprice_after(chosen):
                best = self._spelt_out(self._solved_again(best, chosen))
        return best

    def _spelt_out(self, best: Solution) -> Solution:
        while unspelt := next(filter(self._unspelt.__contains__, best.proposals), None):
            self._spell(unspelt)
            best = self._solved_again(best, unspelt)
        return best

    def _solved_again(self, best: Solution, near: Proposal) -> Solution:
        return solution_around(self.speller.context, best, near.tokens, 2 * REACH, self.kept + self.changes)

    def _reprice_after(self, chosen: Proposal) -> bool:
        """Words that agree with its wrong form look right, until the draft has the new one."""
        following = range(chosen.tokens.stop, chosen.tokens.stop + REACH)
        reinflected = [one for one in self.changes if one.reinflection and one.tokens.start in following]
        if reinflected:
            self.costs.adopt(chosen)
        for one in self._priced(reinflected):
            if one not in self._unspelt:
                self._spell(one)
        return bool(reinflected)

    @property
    def complete(self) -> bool:
        return not self.changes or self.best.complete

    def correction_of(self, proposal: Proposal) -> Correction | None:
        """For a reinflection, that of the word as it is respelt."""
        if proposal.reinflection:
            return self.speller.generated(proposal.reinflection)
        return proposal.respelling.correction if proposal.respelling else None

    def around(self, tokens: range, changes: Sequence[Proposal]) -> Solution:
        return solution_around(self.speller.context, self.best, tokens, REACH, [*self.kept, *changes])
