"""Rank the corrections of a word.

A score is the cost of the errors plus the profile's weight on rarity. Work waits in a queue under a
lower bound on the score of anything that it could yield, and is done only while that bound could
still beat the last correction wanted.
"""

import heapq
import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import accumulate, count
from typing import NamedTuple

from wazn.encoding.edits import EditTable
from wazn.encoding.word import WordModel
from wazn.grammars.formalism import ErrorRule, Repair
from wazn.grammars.profiles import COST_UNIT, Profile, in_units
from wazn.lexicons.neighbours import Neighbourhood
from wazn.lexicons.segments import Candidate
from wazn.solver.corrections import Correction, Use, corrected_pieces, suggested_spelling, uses_of
from wazn.solver.cpsat import Effort
from wazn.solver.decoding import Derivation
from wazn.solver.generation import Paradigms
from wazn.solver.readings import ROUNDING, Reading, Restriction
from wazn.solver.repair import Repairer
from wazn.solver.search import CANDIDATES_PER_MODEL, Engine, all_derivations, derivations

UNLIMITED = 10**9
# A lone letter is a clitic or an abbreviation, and would split almost any word.
_LEAST_HALF = 2


class Commonness(NamedTuple):
    """The rarest that a correction's reading may be: `rarity`, less `slope` for each unit of its cost."""

    rarity: float
    slope: float

    def allows(self, rarity: float, cost: int) -> bool:
        return rarity <= self.rarity - self.slope * cost / COST_UNIT


ANY_RARITY = Commonness(math.inf, 0.0)


class _Lead(NamedTuple):
    """A skeleton near the typed one, with the least that reaching it can cost."""

    skeleton: str
    cost: int
    word_rarity: float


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
        self._wanted = wanted
        self._common = common
        self._script = engine.grammar.script
        self._budget = UNLIMITED if profile.budget is None else in_units(profile.budget)
        self._edits = table.for_word(typed, profile.max_errors)
        self._repairer = Repairer(engine, paradigms, typed, restriction, effort)
        self._found: dict[str, Correction] = {}
        self._cutoff = UNLIMITED
        self._queue: list[tuple[int, int, Callable[[], None]]] = []
        self._tickets = count()
        self._batch = WordModel(engine.simplifier, typed, self._edits)
        self._batched: list[tuple[_Lead, list[Candidate]]] = []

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
            self._wait(self._profile.cost(repair), partial(self._queue_suspects, repair))
        for rule in self._engine.grammar.errors:
            if rule.splits and self._affordable(rule):
                self._wait(self._profile.cost(rule), partial(self._queue_splits, rule))
        while self._effort.admit(0):
            if self._queue and self._queue[0][0] <= self._cutoff:
                heapq.heappop(self._queue)[2]()
            elif self._batched:
                self._solve_batch()
            else:
                break
        return sorted(self._found.values(), key=self._order)[: self._wanted]

    def _affordable(self, rule: ErrorRule | Repair) -> bool:
        return rule.name not in self._profile.off and self._profile.cost(rule) <= self._budget

    def _wait(self, bound: int, work: Callable[[], None]) -> None:
        heapq.heappush(self._queue, (bound, next(self._tickets), work))

    def _weight(self, word_rarity: float, reading_rarity: float) -> int:
        profile = self._profile
        return in_units(profile.word_weight * word_rarity) + in_units(
            profile.reading_weight * max(reading_rarity, 0)
        )

    def _order(self, one: Correction) -> tuple[object, ...]:
        """At the same score: repairs, nearest first; then what keeps the typed marks; then the commoner.

        A shift is likelier to have gone on than to have stopped short.
        """
        lost_marks = max(self._marks(self._typed) - self._marks(one.symbols), 0)
        distance = UNLIMITED if one.distance is None else one.distance
        return (
            one.score,
            distance,
            lost_marks,
            one.word_rarity,
            one.reading_rarity,
            -one.restored,
            one.precedence,
            one.symbols,
        )

    def _marks(self, symbols: str) -> int:
        return len(symbols) - len(self._script.skeleton(symbols))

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
            lead = _Lead(skeleton, cost, word_rarities[skeleton])
            self._pursue(lead, rarity, partial(self._look_up, lead))

    def _pursue(self, lead: _Lead, rarity: float, work: Callable[[], None]) -> None:
        """`rarity` is the least that a reading may have, as far as is known yet."""
        if self._common.allows(rarity := rarity - ROUNDING, lead.cost):
            self._wait(lead.cost + self._weight(lead.word_rarity, rarity), work)

    def _look_up(self, lead: _Lead) -> None:
        if candidates := self._engine.likeliest_first(lead.skeleton, self._restriction):
            self._pursue(lead, candidates[0].rarity, partial(self._sift, lead, candidates))

    def _sift(self, lead: _Lead, candidates: list[Candidate]) -> None:
        """The likeliest candidate that survives the simplifier gives a tight bound."""
        for at, candidate in enumerate(candidates):
            if self._engine.simplifier.settle(candidate, lead.skeleton):
                self._pursue(lead, candidate.rarity, partial(self._try_cheapest, lead, candidates[at:]))
                return

    def _try_cheapest(self, lead: _Lead, candidates: list[Candidate]) -> None:
        """Most candidates are spelt at their skeleton's least cost, which makes for a far smaller model."""
        if not self._effort.admit(len(candidates)):
            return
        add = self._batch.add_candidate
        self._batched.append((lead, [one for one in candidates if add(one, lead.skeleton, lead.cost)]))
        # Solve as soon as the batch could fill the list: that gives the cutoff, which spares the rest.
        missing = UNLIMITED if self._wanted is None else self._wanted - len(self._found)
        if self._batch.size >= CANDIDATES_PER_MODEL or len(self._batched) >= missing:
            self._solve_batch()

    def _solve_batch(self) -> None:
        batch, leads = self._batch, self._batched
        self._batch, self._batched = WordModel(self._engine.simplifier, self._typed, self._edits), []
        found = all_derivations(batch, self._effort)
        self._collect(found)
        spelt = {(id(one.candidate), one.skeleton) for one in found}
        for lead, candidates in leads:
            if rest := [one for one in candidates if (id(one), lead.skeleton) not in spelt]:
                dearer = lead._replace(cost=lead.cost + 1)
                self._pursue(dearer, rest[0].rarity, partial(self._try_dearer, dearer, rest))

    def _try_dearer(self, lead: _Lead, candidates: list[Candidate]) -> None:
        weight = self._weight(lead.word_rarity, candidates[0].rarity - ROUNDING)
        ceiling = min(self._budget, self._cutoff - weight)
        if lead.cost <= ceiling and self._effort.admit(len(candidates)):
            word = WordModel(self._engine.simplifier, self._typed, self._edits)
            for candidate in candidates:
                word.add_candidate(candidate, lead.skeleton, ceiling)
            self._collect(derivations(word, self._effort))

    def _collect(self, found: Iterable[Derivation]) -> None:
        """Derivations of the same morphemes come cheapest first."""
        cheapest: dict[tuple[object, ...], int] = {}
        by_path: dict[tuple[object, ...], list[Derivation]] = {}
        for one in found:
            if cheapest.setdefault((one.candidate[:4], one.skeleton), one.cost) == one.cost > 0:
                by_path.setdefault((one.skeleton, *one.links), []).append(one)
        engine = self._engine
        spelling = partial(suggested_spelling, layer=engine.grammar.layers[-1], cells=engine.simplifier.cells)
        for alike in by_path.values():
            if readings := engine.checker.readings(alike, self._restriction, spelling):
                self._offer(self._correction(alike[0], readings))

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

    def _offer(self, new: Correction) -> None:
        if new.symbols == self._typed or not self._common.allows(new.reading_rarity, new.cost):
            return
        old = self._found.get(new.symbols)
        if old is not None:
            new, other = sorted((old, new), key=lambda one: (one.cost, one.precedence))
            if other.cost == new.cost:
                new.readings += other.readings
                new.reading_rarity = min(new.reading_rarity, other.reading_rarity)
        new.score = new.cost + self._weight(new.word_rarity, new.reading_rarity)
        self._found[new.symbols] = new
        if self._wanted is not None and len(self._found) >= self._wanted:
            self._cutoff = sorted(one.score for one in self._found.values())[self._wanted - 1]

    def _queue_suspects(self, repair: Repair) -> None:
        if not self._engine.prune:
            self._repair(repair, None)
            return
        for entry, suspects in sorted(self._repairer.suspects(repair).items()):
            least = min(record.rarity for record in self._engine.lexicon.records("entry", entry))
            bound = self._profile.cost(repair) + self._weight(
                0, least + self._engine.inventory.least_rarity - ROUNDING
            )
            self._wait(bound, partial(self._repair, repair, suspects))

    def _repair(self, repair: Repair, suspects: Sequence[Candidate] | None) -> None:
        for clash in self._repairer.clashes(repair, suspects):
            for correction in self._repairer.corrections(clash, self._profile.cost(repair)):
                self._offer(correction)

    def _queue_splits(self, rule: ErrorRule) -> None:
        starts = [at for at, symbol in enumerate(self._typed) if symbol not in self._script.marks]
        for cut in starts[_LEAST_HALF : len(starts) - _LEAST_HALF + 1]:
            skeletons = [self._script.skeleton(half) for half in (self._typed[:cut], self._typed[cut:])]
            rarity = sum(map(self._engine.lexicon.word_rarity, skeletons))
            lead = _Lead(" ".join(skeletons), self._profile.cost(rule), rarity)
            self._pursue(lead, -math.inf, partial(self._look_up_halves, lead, rule, cut))

    def _look_up_halves(self, lead: _Lead, rule: ErrorRule, cut: int) -> None:
        halves = [self._engine.likeliest_first(one, self._restriction) for one in lead.skeleton.split(" ")]
        if all(halves):
            rarity = sum(candidates[0].rarity - ROUNDING for candidates in halves)
            self._pursue(lead, rarity, partial(self._split, rule, cut, lead.word_rarity))

    def _split(self, rule: ErrorRule, cut: int, word_rarity: float) -> None:
        """Each half is a word of its own, with a model of its own."""
        halves = self._typed[:cut], self._typed[cut:]
        likeliest: list[Reading] = []
        for half in halves:
            if not (readings := self._engine.likeliest_readings(half, self._restriction, self._effort)):
                return
            likeliest.append(min(readings, key=Reading.sort_key))
        uses = [Use(rule.name, cut, cut, " ", rule.message.format(typed="", correct=""))]
        rarity = sum(reading.rarity for reading in likeliest)
        cost = self._profile.cost(rule)
        self._offer(
            Correction(" ".join(halves), cost, likeliest, (2, rule.rank), uses.copy, word_rarity, rarity)
        )
