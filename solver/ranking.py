"""Search for the best corrections of a word.

A score is the cost of the errors plus the profile's weight on rarity. Each skeleton near the typed one
goes through tiers: look up, sift, try at its least cost, try dearer. Each tier tightens the bound on its
score and puts it back on the agenda, so the dear tiers are reached only by what could still be wanted.
"""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from wazn.encoding.cells import UNSETTLED
from wazn.encoding.edits import EditTable
from wazn.encoding.simplifier import Settled
from wazn.encoding.word import WordModel
from wazn.grammars.formalism import ErrorRule, Repair
from wazn.grammars.profiles import COST_UNIT, Profile, in_units
from wazn.lexicons.neighbours import Neighbourhood
from wazn.lexicons.segments import Candidate
from wazn.solver.agenda import Agenda, Lead
from wazn.solver.corrections import Correction, corrected_pieces, suggested_spelling, uses_of
from wazn.solver.cpsat import Effort
from wazn.solver.decoding import Derivation
from wazn.solver.generation import Paradigms
from wazn.solver.readings import ROUNDING, Reading, Restriction
from wazn.solver.repair import Clash, Repairer
from wazn.solver.search import CANDIDATES_PER_MODEL, Engine, all_derivations, derivations, is_solvable
from wazn.solver.shortlist import UNLIMITED, Shortlist
from wazn.solver.splitting import Splitter


class Commonness(NamedTuple):
    """The rarest that a correction's reading may be: `rarity`, less `slope` for each unit of its cost."""

    rarity: float
    slope: float

    def allows(self, rarity: float, cost: int) -> bool:
        return rarity <= self.rarity - self.slope * cost / COST_UNIT


ANY_RARITY = Commonness(math.inf, 0.0)


class Ranking:
    """The search for one word's corrections.

    `wanted` is how many are needed, or None for all. Only corrections that are `common` enough count.
    """

    def __init__(
        self,
        engine: Engine,
        paradigms: Paradigms,
        table: EditTable,
        profile: Profile,
        typed: str,
        restriction: Restriction,
        effort: Effort,
        wanted: int | None,
        common: Commonness = ANY_RARITY,
    ) -> None:
        self._engine = engine
        self._profile = profile
        self._typed = typed
        self._restriction = restriction
        self._effort = effort
        self._script = engine.grammar.script
        self._has_marks = self._script.skeleton(typed) != typed
        self._budget = UNLIMITED if profile.budget is None else in_units(profile.budget)
        self._edits = table.for_word(typed, profile.max_errors)
        self._repairer = Repairer(engine, paradigms, typed, restriction, effort)
        self._shortlist = Shortlist(self._script, profile, typed, wanted, common.allows)
        self._agenda = Agenda(self._shortlist)
        self._splitter = Splitter(engine, typed, restriction, effort, self._agenda, self._shortlist)
        self._batch = WordModel(engine.simplifier, typed, self._edits)
        self._batched: list[tuple[Lead, list[Candidate]]] = []

    def best(self) -> list[Correction]:
        if self._profile.max_errors == 0:
            return []
        if self._engine.prune:
            self._queue_skeletons()
        else:
            self._collect(
                self._engine.unpruned(self._typed, self._restriction, self._effort, self._edits, self._budget)
            )
        for repair in filter(self._affordable, self._engine.grammar.repairs):
            self._agenda.wait(self._profile.cost(repair), partial(self._queue_suspects, repair))
        for rule in self._engine.grammar.errors:
            if rule.splits and self._affordable(rule):
                cost = self._profile.cost(rule)
                self._agenda.wait(cost, partial(self._splitter.queue_cuts, rule, cost))
        while self._effort.admit(0):
            if work := self._agenda.take():
                work()
            elif self._batched:
                self._solve_batch()
            else:
                break
        self._agenda.clear()
        return self._shortlist.best()

    def _affordable(self, rule: ErrorRule | Repair) -> bool:
        return rule.name not in self._profile.off and self._profile.cost(rule) <= self._budget

    def _queue_skeletons(self) -> None:
        marks, lexicon = self._script.marks, self._engine.lexicon
        places = list(accumulate((symbol not in marks for symbol in self._typed), initial=0))
        changes = self._edits.changes(places)
        skeleton = self._script.skeleton(self._typed)
        near: dict[str, tuple[int, float]] = {}
        # If too many lie within reach, those that fewer errors reach are still worth having.
        most = self._profile.max_errors
        for errors in (most, *range(min(most - 1, 2), 0, -1)):
            neighbourhood = Neighbourhood(skeleton, changes, self._budget, errors)
            near = neighbourhood.skeletons(lexicon.tries)
            if neighbourhood.complete:
                break
            self._effort.complete = False
        word_rarities = lexicon.word_rarities(near)
        for skeleton, (cost, rarity) in near.items():
            lead = Lead(skeleton, cost, word_rarities[skeleton])
            self._agenda.pursue(lead, rarity, partial(self._look_up, lead))

    def _look_up(self, lead: Lead) -> None:
        if candidates := self._engine.likeliest_first(lead.skeleton, self._restriction):
            self._agenda.pursue(lead, candidates[0].rarity, partial(self._sift, lead, candidates))

    def _sift(self, lead: Lead, candidates: list[Candidate]) -> None:
        """The likeliest candidate that survives the simplifier gives a tight bound."""
        for at, candidate in enumerate(candidates):
            if self._engine.simplifier.settle(candidate, lead.skeleton):
                self._agenda.pursue(
                    lead, candidate.rarity, partial(self._try_cheapest, lead, candidates[at:])
                )
                return

    def _try_cheapest(self, lead: Lead, candidates: list[Candidate]) -> None:
        """Most candidates are spelt at their skeleton's least cost, which makes for a far smaller model."""
        if not (self._may_be_listed(lead, candidates) and self._effort.admit(len(candidates))):
            return
        add = self._batch.add_candidate
        self._batched.append((lead, [one for one in candidates if add(one, lead.skeleton, lead.cost)]))
        # Solve as soon as the batch could fill the list: that gives the cutoff, which spares the rest.
        if self._batch.size >= CANDIDATES_PER_MODEL or len(self._batched) >= self._shortlist.missing:
            self._solve_batch()

    def _solve_batch(self) -> None:
        batch, leads = self._batch, self._batched
        self._batch, self._batched = WordModel(self._engine.simplifier, self._typed, self._edits), []
        found = all_derivations(batch, self._effort)
        self._collect(found)
        spelt = {(id(one.candidate), one.skeleton) for one in found}
        for lead, candidates in leads:
            if rest := [one for one in candidates if (id(one), lead.skeleton) not in spelt]:
                dearer = Lead(lead.skeleton, lead.cost + 1, lead.word_rarity)
                self._agenda.pursue(dearer, rest[0].rarity, partial(self._try_dearer, dearer, rest))

    def _ceiling(self, lead: Lead, candidate: Candidate) -> int:
        """The most that the candidate's errors can cost if it is to reach the shortlist."""
        weight = self._shortlist.weight(lead.word_rarity, candidate.rarity - ROUNDING)
        return min(self._budget, self._shortlist.cutoff - weight)

    def _may_be_listed(self, lead: Lead, candidates: list[Candidate]) -> bool:
        """Whether some candidate can be spelt within its own ceiling, which leaves out most.

        If so, all are solved, since the rare ones may be further readings of the same word. This is
        worth a model only for a word with marks, whose cost the walk may have put far too low.
        """
        if self._shortlist.cutoff == UNLIMITED or not self._has_marks:
            return lead.cost <= self._ceiling(lead, candidates[0])
        word = WordModel(self._engine.simplifier, self._typed, self._edits)
        for candidate in candidates:
            if (ceiling := self._ceiling(lead, candidate)) < lead.cost:
                break
            word.add_candidate(candidate, lead.skeleton, ceiling)
        return is_solvable(word, self._effort)

    def _try_dearer(self, lead: Lead, candidates: list[Candidate]) -> None:
        if self._may_be_listed(lead, candidates) and self._effort.admit(len(candidates)):
            ceiling = self._ceiling(lead, candidates[0])
            word = WordModel(self._engine.simplifier, self._typed, self._edits)
            for candidate in candidates:
                word.add_candidate(candidate, lead.skeleton, ceiling)
            self._collect(derivations(word, self._effort))

    def _collect(self, found: Iterable[Derivation]) -> None:
        """Derivations of the same morphemes come cheapest first."""
        cheapest: dict[tuple[object, ...], int] = {}
        by_path: dict[tuple[object, ...], list[Derivation]] = {}
        for one in found:
            skeleton = one.skeleton
            least = cheapest.setdefault((one.candidate.kind, one.candidate.segments, skeleton), one.cost)
            if one.cost == least and least > 0:
                by_path.setdefault((skeleton, *one.links), []).append(one)
        engine = self._engine
        spelling = partial(suggested_spelling, layer=engine.grammar.layers[-1], cells=engine.simplifier.cells)
        for alike in by_path.values():
            if readings := engine.checker.readings(alike, self._restriction, spelling):
                self._shortlist.offer(self._correction(alike[0], readings))

    def _correction(self, derivation: Derivation, readings: list[Reading]) -> Correction:
        errors = [(link.edit.instance.rule.rank, link) for link in derivation.links if link.edit]
        # Of equivalent places for an edit, the last is reported: the paper searches from the right.
        places = [(-link.source[1], -link.target[1]) for _, link in errors]
        return Correction(
            "".join(corrected_pieces(derivation.links)),
            derivation.cost,
            readings,
            (1, len(errors) > 1, [rank for rank, _ in errors], places),
            partial(uses_of, derivation.links, self._typed, self._script),
            self._engine.lexicon.word_rarity(derivation.skeleton),
            min(reading.rarity for reading in readings),
            restored=sum(link.edit.instance.rule.restore for link in derivation.links if link.edit),
        )

    def _queue_suspects(self, repair: Repair) -> None:
        if not self._engine.prune:
            for clash in self._repairer.clashes(repair, None):
                self._repair(clash)
            return
        for entry, suspects in sorted(self._repairer.suspects(repair).items()):
            least = min(record.rarity for record in self._engine.lexicon.records("entry", entry))
            lead = Lead("", self._profile.cost(repair), 0.0)
            rarity = least + self._engine.inventory.least_rarity
            self._agenda.pursue(lead, rarity, partial(self._queue_clashes, repair, suspects, rarity))

    def _queue_clashes(self, repair: Repair, suspects: Sequence[Candidate], rarity: float) -> None:
        """The words that would replace a clash tighten the bound before any is generated.

        `rarity` stays the entry's, since several of its clashes may each add readings to one correction.
        """
        for clash in self._repairer.clashes(repair, suspects):
            if candidates := self._repairer.replacements(clash)[0]:
                cases = [case for one in candidates for case in self._engine.simplifier.settle(one)]
                word_rarity = self._least_word_rarity(cases)
                lead = Lead("", self._profile.cost(repair), word_rarity)
                self._agenda.pursue(lead, rarity, partial(self._repair, clash))

    def _least_word_rarity(self, cases: list[Settled]) -> float:
        if any(case.choices is None or UNSETTLED in case.text for case in cases):
            return 0.0
        return min(self._engine.lexicon.word_rarities({case.text for case in cases}).values(), default=0.0)

    def _repair(self, clash: Clash) -> None:
        for correction in self._repairer.corrections(clash, self._profile.cost(clash.repair)):
            self._shortlist.offer(correction)
