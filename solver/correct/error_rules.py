"""Mend a word by the grammar's error rules.

Each skeleton near the typed one goes through tiers: look up, sift, try at its least cost, try dearer.
Each tier tightens the bound on its score and puts it back on the agenda, so the dear tiers are reached
only by what could still be wanted.
"""

from collections.abc import Iterable
from functools import partial
from itertools import accumulate

from mypy_extensions import mypyc_attr

from wazn.encoding.edits import Reach
from wazn.encoding.simplifier import settling_steps
from wazn.encoding.word import WordModel
from wazn.lexicons.neighbours import Neighbourhood
from wazn.lexicons.segments import Candidate
from wazn.solver.correct.agenda import Work
from wazn.solver.correct.corrections import Correction, corrected_pieces, suggested_spelling, uses_of
from wazn.solver.correct.mending import ANY_RARITY, Mending
from wazn.solver.correct.shortlist import UNLIMITED
from wazn.solver.derivations import Derivation
from wazn.solver.readings import ROUNDING, Reading
from wazn.solver.search import all_derivations, derivations, is_full, is_solvable

_STEPS_A_LOOK_UP = 60


def queue(mending: Mending, only: str | None = None) -> None:
    """Given `only`, no other skeleton is of interest."""
    search = _ErrorSearch(mending)
    if not mending.engine.prune:
        search.solve_whole_lexicon()
    elif only is not None and mending.profile.max_errors > 1:
        search.queue_unwalked(only)
    else:
        search.queue_skeletons(only)


@mypyc_attr(acyclic=True)
class NearSkeleton:
    """A skeleton near the typed one, with the least that reaching it can cost."""

    __slots__ = ("cost", "skeleton", "word_rarity")

    def __init__(self, skeleton: str, cost: int, word_rarity: float) -> None:
        self.skeleton = skeleton
        self.cost = cost
        self.word_rarity = word_rarity


class _ErrorSearch:
    def __init__(self, mending: Mending) -> None:
        self._engine, self._profile, self._typed = mending.engine, mending.profile, mending.typed
        self._restriction, self._effort, self._budget = mending.restriction, mending.effort, mending.budget
        self._shortlist, self._agenda = mending.shortlist, mending.agenda
        self._offer, self._sought = mending.offer, mending.sought
        self._script = self._engine.grammar.script
        self._has_marks = self._script.skeleton(self._typed) != self._typed
        self._edits = mending.edits
        # With no mark typed and none that an error supplies, a skeleton has one spelling: itself.
        self._is_bare = not self._has_marks and self._edits.symbols.isdisjoint(self._script.marks)
        self._word_rarities: dict[str, float] = {}

    def _new_model(self) -> WordModel:
        return WordModel(self._engine.simplifier, self._typed, self._edits, self._effort.spend)

    def solve_whole_lexicon(self) -> None:
        self._collect(
            self._engine.unpruned(self._typed, self._restriction, self._effort, self._edits, self._budget)
        )

    def _pursue(self, near: NearSkeleton, reading_rarity: float, work: Work) -> None:
        self._agenda.pursue(near.cost, near.word_rarity, reading_rarity, work)

    def _within_reach(self, skeleton: str, reach: Reach) -> dict[str, tuple[int, float]]:
        """If too many lie within reach, those that fewer errors reach are still worth having."""
        most = self._profile.max_errors
        reached: dict[str, tuple[int, float]] = {}
        for errors in (most, *range(min(most - 1, 2), 0, -1)) if reach.cost <= self._budget else ():
            near = Neighbourhood(skeleton, reach.changes, self._budget - reach.cost, errors - reach.errors)
            reached = near.skeletons(self._engine.lexicon.tries)
            self._effort.spend(near.steps + len(reached))
            if near.complete:
                break
            self._effort.complete = False
        return reached

    def queue_skeletons(self, only: str | None) -> None:
        marks, lexicon = self._script.marks, self._engine.lexicon
        places = list(accumulate((symbol not in marks for symbol in self._typed), initial=0))
        skeleton = self._script.skeleton(self._typed)
        plain, *others = self._edits.reaches(places)
        reached = self._within_reach(skeleton, plain)
        for reach in others:
            for one, (cost, rarity) in self._within_reach(skeleton, reach).items():
                known = reached.get(one, (UNLIMITED, rarity))
                reached[one] = min(known[0], cost + reach.cost), min(known[1], rarity)
        if self._is_bare:
            reached.pop(skeleton, None)
        if only is not None:
            reached = {only: reached[only]} if only in reached else {}
        if self._sought is not ANY_RARITY:
            allows = self._sought.allows
            reached = {one: least for one, least in reached.items() if allows(least[1] - ROUNDING, least[0])}
        word_rarities = self._word_rarities = lexicon.word_rarities(reached) if reached else {}
        weight = self._shortlist.weight
        bounds = [
            (cost + weight(word_rarities[one], rarity - ROUNDING), one, cost, word_rarities[one])
            for one, (cost, rarity) in reached.items()
        ]
        self._queue_next(sorted(bounds, reverse=True))

    def queue_unwalked(self, skeleton: str) -> None:
        """A walk with several errors costs more than its bound would save on one skeleton."""
        self._word_rarities = self._engine.lexicon.word_rarities([skeleton])
        self._look_up(NearSkeleton(skeleton, 1, self._word_rarities[skeleton]))

    def _queue_next(self, bounds: list[tuple[int, str, int, float]]) -> None:
        """Most skeletons are never looked up, so only the most promising one waits on the agenda."""
        if bounds:
            self._agenda.wait(bounds[-1][0], partial(self._take_next, bounds))

    def _take_next(self, bounds: list[tuple[int, str, int, float]]) -> None:
        self._look_up(NearSkeleton(*bounds.pop()[1:]))
        self._queue_next(bounds)

    def _look_up(self, near: NearSkeleton) -> None:
        candidates = self._engine.likeliest_first(near.skeleton, self._restriction)
        self._effort.spend(_STEPS_A_LOOK_UP + len(candidates))
        if candidates:
            self._pursue(near, candidates[0].rarity, partial(self._sift, near, candidates))

    def _sift(self, near: NearSkeleton, candidates: list[Candidate]) -> None:
        """The likeliest candidate that survives the simplifier gives a tight bound."""
        for at, candidate in enumerate(candidates):
            if not self._effort.spend(settling_steps(self._typed)):
                return
            if self._engine.simplifier.settle(candidate, near.skeleton):
                self._pursue(near, candidate.rarity, partial(self._try_cheapest, near, candidates[at:]))
                return

    def _try_cheapest(self, near: NearSkeleton, candidates: list[Candidate]) -> None:
        """Most candidates are spelt at their skeleton's least cost, which makes for a far smaller model."""
        if not (self._may_be_listed(near, candidates) and self._effort.admit(len(candidates))):
            return
        # With one skeleton and few candidates, a model is often one that CP-SAT has solved before.
        word, added, found = self._new_model(), [], []
        for candidate in candidates:
            if is_full(word):
                found += all_derivations(word, self._effort)
                word = self._new_model()
            if word.add_candidate(candidate, near.skeleton, near.cost):
                added.append(candidate)
        found += all_derivations(word, self._effort)
        self._collect(found)
        if self._is_bare and near.skeleton in self._shortlist:
            return
        spelt = {id(one.candidate) for one in found}
        if rest := [one for one in added if id(one) not in spelt]:
            dearer = NearSkeleton(near.skeleton, near.cost + 1, near.word_rarity)
            self._pursue(dearer, rest[0].rarity, partial(self._try_dearer, dearer, rest))

    def _ceiling(self, near: NearSkeleton, candidate: Candidate) -> int:
        """The most that the candidate's errors can cost if it is to reach the shortlist."""
        weight = self._shortlist.weight(near.word_rarity, candidate.rarity - ROUNDING)
        return min(self._budget, self._shortlist.cutoff - weight)

    def _may_be_listed(self, near: NearSkeleton, candidates: list[Candidate]) -> bool:
        """Whether some candidate can be spelt within its own ceiling, which leaves out most.

        If so, all are solved, since the rare ones may be further readings of the same word. This is
        worth a model only for a word with marks, whose cost the walk may have put far too low.
        """
        if self._shortlist.cutoff == UNLIMITED or not self._has_marks:
            return near.cost <= self._ceiling(near, candidates[0])
        word = self._new_model()
        for candidate in candidates:
            if (ceiling := self._ceiling(near, candidate)) < near.cost:
                break
            word.add_candidate(candidate, near.skeleton, ceiling)
        return is_solvable(word, self._effort)

    def _try_dearer(self, near: NearSkeleton, candidates: list[Candidate]) -> None:
        if self._may_be_listed(near, candidates) and self._effort.admit(len(candidates)):
            ceiling = self._ceiling(near, candidates[0])
            word = self._new_model()
            for candidate in candidates:
                word.add_candidate(candidate, near.skeleton, ceiling)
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
            restores = any(link.edit and link.edit.instance.rule.restore for link in alike[0].links)
            if readings := engine.checker.readings(alike, self._restriction, spelling if restores else None):
                self._offer(self._correction(alike[0], readings))

    def _correction(self, derivation: Derivation, readings: list[Reading]) -> Correction:
        skeleton = derivation.skeleton
        errors = [(link.edit.instance.rule.rank, link) for link in derivation.links if link.edit]
        # Of equivalent places for an edit, the last is reported: the paper searches from the right.
        places = [(-link.source[1], -link.target[1]) for _, link in errors]
        return Correction(
            "".join(corrected_pieces(derivation.links)),
            derivation.cost,
            readings,
            (1, len(errors) > 1, [rank for rank, _ in errors], places),
            partial(uses_of, derivation.links, self._typed, self._script),
            self._word_rarities.get(skeleton) or self._engine.lexicon.word_rarity(skeleton),
            min(reading.rarity for reading in readings),
            restored=sum(link.edit.instance.rule.restore for link in derivation.links if link.edit),
        )
