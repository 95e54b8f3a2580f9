"""Hand a word's candidates to the solver, and read its solutions in order of cost."""

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from operator import attrgetter

from wazn.encoding.edits import WordEdits
from wazn.encoding.simplifier import Simplifier
from wazn.encoding.word import FreeSpelling, WordModel
from wazn.grammars.formalism import Repair
from wazn.lexicons.lexicon import Lexicon
from wazn.lexicons.segments import Candidate, Segment
from wazn.solver.cpsat import Effort, Session
from wazn.solver.derivations import Derivation, SolutionReader
from wazn.solver.readings import ROUNDING, Checker, Reading, Restriction

# Enumeration slows with the square of a model's size.
_CANDIDATES_PER_MODEL = 48
_VARIABLES_PER_MODEL = 5_000
_STEMS_PER_UNPRUNED_MODEL = 16


def is_full(word: WordModel) -> bool:
    return word.size >= _CANDIDATES_PER_MODEL or word.model.variables >= _VARIABLES_PER_MODEL


def is_solvable(word: WordModel, effort: Effort) -> bool:
    return bool(word.blocks) and Session(word.close(), effort).is_solvable()


def all_derivations(word: WordModel, effort: Effort) -> list[Derivation]:
    """Enumerate at once. This is for a model whose cost is fixed already: at 0, or at a lower bound."""
    if not word.blocks:
        return []
    model, reader = word.close(), SolutionReader(word)
    found = list(map(reader.derivation, Session(model, effort).solutions()))
    return sorted(filter(reader.is_wanted, found), key=attrgetter("cost")) if model.objective else found


def derivations(word: WordModel, effort: Effort) -> Iterator[Derivation]:
    """Minimise, fix the cost, enumerate, and go on to the next cost.

    A candidate that has been spelt at one cost, with the skeleton it is wanted for, is not tried at the next.
    """
    if not word.model.objective:
        yield from all_derivations(word, effort)
        return
    session, reader = Session(word.close(), effort), SolutionReader(word)
    choosers = {literal for block in word.blocks for literal in block.choosers}
    unsolved = set(choosers)
    while (unsolved or not choosers) and (cost := session.minimum()) is not None:
        solved = set()
        for one in filter(reader.is_wanted, map(reader.derivation, session.solutions(cost))):
            if one.chosen_by is not None:
                solved.add(one.chosen_by)
            yield one
        unsolved -= solved
        session.go_past(cost, sorted(solved))


class Engine:
    """Solves words against one grammar and lexicon. With `prune` off, nothing is filtered or simplified."""

    def __init__(self, simplifier: Simplifier, lexicon: Lexicon, prune: bool = True) -> None:
        self.simplifier = simplifier
        self.grammar = simplifier.grammar
        self.lexicon = lexicon
        self.inventory = lexicon.inventory
        self.checker = Checker(self.grammar)
        self.prune = prune

    def spell(
        self, candidates: Sequence[Candidate], typed: str | FreeSpelling, effort: Effort
    ) -> list[Derivation]:
        """The derivations, free of errors, by which these candidates give the typed word, or any word."""
        skeleton = self.grammar.script.skeleton(typed) if isinstance(typed, str) else None
        found: list[Derivation] = []
        word = WordModel(self.simplifier, typed, None, effort.spend)
        for candidate in candidates:
            if not effort.admit(1):
                break
            if self.prune:
                word.add_candidate(candidate, skeleton)
            else:
                word.add_slots(candidate.kind, [[segment] for segment in candidate.segments])
            if is_full(word) or not self.prune:
                found += derivations(word, effort)
                word = WordModel(self.simplifier, typed, None, effort.spend)
        return [*found, *derivations(word, effort)]

    def barest(self, candidate: Candidate, effort: Effort) -> Iterator[Derivation]:
        """A candidate's spellings, shortest first."""
        word = WordModel(self.simplifier, FreeSpelling.BAREST, None, effort.spend)
        word.add_candidate(candidate)
        return derivations(word, effort)

    def readings(self, typed: str, restriction: Restriction, effort: Effort) -> list[Reading]:
        """Every reading of a word as it is typed."""
        if not self.prune:
            return self.checker.readings(self.unpruned(typed, restriction, effort), restriction)
        candidates = self.candidates(self.grammar.script.skeleton(typed), restriction)
        return self.checker.readings(self.spell(candidates, typed, effort), restriction)

    def likeliest_readings(
        self, typed: str, restriction: Restriction, effort: Effort, enough: float = -math.inf
    ) -> list[Reading]:
        """Some readings, among them the likeliest or else one whose rarity is below `enough`."""
        if not self.prune:
            return self.readings(typed, restriction, effort)
        skeleton = self.grammar.script.skeleton(typed)
        if math.isfinite(enough):
            common = [
                one for one in self.likeliest_first(skeleton, restriction, enough) if one.rarity < enough
            ]
            found = self._likeliest_of(common, typed, restriction, effort, enough)
            if any(reading.rarity < enough for reading in found):
                return found
        return self._likeliest_of(
            self.likeliest_first(skeleton, restriction), typed, restriction, effort, enough
        )

    def _likeliest_of(
        self, candidates: list[Candidate], typed: str, restriction: Restriction, effort: Effort, enough: float
    ) -> list[Reading]:
        found: list[Reading] = []
        start, size, least = 0, 1, math.inf
        while start < len(candidates) and least >= enough and candidates[start].rarity <= least + ROUNDING:
            derived = self.spell(candidates[start : start + size], typed, effort)
            found += self.checker.readings(derived, restriction)
            least = min((reading.rarity for reading in found), default=least)
            start, size = start + size, size * 2
        return found

    def likeliest_first(
        self, skeleton: str, restriction: Restriction, rarest: float = math.inf
    ) -> list[Candidate]:
        return sorted(self.candidates(skeleton, restriction, rarest), key=attrgetter("rarity"))

    def candidates(
        self, skeleton: str, restriction: Restriction, rarest: float = math.inf
    ) -> list[Candidate]:
        found = self.lexicon.candidates(skeleton, rarest)
        if restriction.lemmas is None and restriction.root is None:
            return found
        return [candidate for candidate in found if restriction.allows(candidate.record)]

    def unpruned(
        self,
        typed: str,
        restriction: Restriction,
        effort: Effort,
        edits: WordEdits | None = None,
        ceiling: int = 0,
        waiving: Repair | None = None,
    ) -> Iterator[Derivation]:
        """Derivations over every stem of the lexicon and every affix, some stems at a time."""
        stems = self._all_stems(restriction, waiving)
        while effort.admit(0) and (some := list(islice(stems, _STEMS_PER_UNPRUNED_MODEL))):
            for kind in self.grammar.words:
                before, after = (
                    list(map(self.inventory.fillings, side)) for side in (kind.before, kind.after)
                )
                word = WordModel(self.simplifier, typed, edits, effort.spend)
                word.add_slots(kind, [*before, some, *after], ceiling)
                yield from derivations(word, effort)

    def _all_stems(self, restriction: Restriction, waiving: Repair | None) -> Iterator[Segment]:
        inventory = self.inventory
        for record in filter(restriction.allows, self.lexicon.records()):
            templates = (
                inventory.waived(record, waiving).templates if waiving else inventory.templates_of(record)
            )
            yield from (inventory.stem(record, template) for template in sorted(templates))
