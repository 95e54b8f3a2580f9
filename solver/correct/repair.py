"""Mend a word by repairing a clash, one entry of the lexicon at a time."""

from collections.abc import Sequence
from functools import partial

from wazn.encoding.cells import UNSETTLED
from wazn.encoding.simplifier import settling_steps
from wazn.grammars.formalism import Repair
from wazn.lexicons.segments import Candidate
from wazn.solver.correct.clashes import Clash, Repairer
from wazn.solver.correct.mending import Mending


def queue(mending: Mending) -> None:
    for repair in filter(mending.affords, mending.engine.grammar.repairs):
        mending.agenda.wait(mending.profile.cost(repair), _RepairSearch(mending, repair).queue_suspects)


class _RepairSearch:
    def __init__(self, mending: Mending, repair: Repair) -> None:
        self._engine, self._agenda, self._mending = mending.engine, mending.agenda, mending
        self._effort, self._typed, self._repair = mending.effort, mending.typed, repair
        self._cost = mending.profile.cost(repair)
        self._repairer = Repairer(
            mending.engine, mending.paradigms, mending.typed, mending.restriction, mending.effort
        )

    def queue_suspects(self) -> None:
        if not self._engine.prune:
            for clash in self._repairer.clashes(self._repair, None):
                self._offer(clash)
            return
        for entry, suspects in sorted(self._repairer.suspects(self._repair).items()):
            least = min(record.rarity for record in self._engine.lexicon.records("entry", entry))
            rarity = least + self._engine.inventory.least_rarity
            self._agenda.pursue(self._cost, 0.0, rarity, partial(self._queue_clashes, suspects, rarity))

    def _queue_clashes(self, suspects: Sequence[Candidate], rarity: float) -> None:
        """The words that would replace a clash tighten the bound before any is generated.

        `rarity` stays the entry's, since several of its clashes may each add readings to one correction.
        """
        for clash in self._repairer.clashes(self._repair, suspects):
            if candidates := self._repairer.replacements(clash)[0]:
                word_rarity = self._least_word_rarity(candidates)
                self._agenda.pursue(self._cost, word_rarity, rarity, partial(self._offer, clash))

    def _least_word_rarity(self, candidates: list[Candidate]) -> float:
        self._effort.spend(len(candidates) * settling_steps(self._typed))
        cases = [case for one in candidates for case in self._engine.simplifier.settle(one)]
        if any(case.choices is None or UNSETTLED in case.text for case in cases):
            return 0.0
        return min(self._engine.lexicon.word_rarities({case.text for case in cases}).values(), default=0.0)

    def _offer(self, clash: Clash) -> None:
        for correction in self._repairer.corrections(clash, self._cost):
            self._mending.offer(correction)
