"""Mend a word by lost spaces: it is two or three common words, of which one may be misspelt.

Each way to cut the word is first judged by the rarities of its pieces' skeletons, which rules out nearly
all. Each piece of the others is then a word with a model of its own.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations, pairwise, product
from typing import NamedTuple

from wazn.encoding.edits import typed_symbol
from wazn.grammars.formalism import ErrorRule
from wazn.grammars.patterns import holds
from wazn.grammars.profiles import COST_UNIT, in_units
from wazn.grammars.specs import SplitSpec
from wazn.solver.correct import error_rules
from wazn.solver.correct.corrections import Correction, RuleUse
from wazn.solver.correct.mending import Mending
from wazn.solver.readings import ROUNDING, Reading

# A lone letter is a clitic or an abbreviation, and would split almost any word.
LEAST_HALF = 2
_STEPS_A_SKELETON = 2

# Where a piece starts and ends in the typed word.
_Span = tuple[int, int]


class _Piece(NamedTuple):
    """What a stretch of the typed word may be, and the least that its error costs: 0 if it has none."""

    span: _Span
    skeleton: str
    cost: int
    rarity: float


class _Word(NamedTuple):
    """A piece with its likeliest reading. `mended` is its correction, if it was misspelt."""

    symbols: str
    reading: Reading
    mended: Correction | None

    @property
    def pos(self) -> str:
        return self.reading.inflection.pos or self.reading.derivation.candidate.record.pos


class _Split(NamedTuple):
    """`phrase` is the one rule for all its spaces, if the pieces are a set phrase."""

    pieces: tuple[_Piece, ...]
    phrase: ErrorRule | None

    def rarity(self, rarities: Sequence[float]) -> float:
        """A set phrase is as common as its rarest word."""
        return max(rarities) if self.phrase else sum(rarities)


def queue(mending: Mending) -> None:
    rules = [rule for rule in mending.engine.grammar.errors if rule.splits and mending.affords(rule)]
    if rules:
        rules.sort(key=mending.profile.cost)
        mending.agenda.wait(mending.profile.cost(rules[0]), _Splitter(mending, rules).queue_splits)


class _Splitter:
    """`rules` come cheapest first. All the spaces count as one error."""

    def __init__(self, mending: Mending, rules: list[ErrorRule]) -> None:
        self._mending, self._engine, self._typed = mending, mending.engine, mending.typed
        self._script, self._cost = mending.engine.grammar.script, mending.profile.cost
        self._rules = rules
        self._limits = limits = mending.profile.split or SplitSpec()
        several = mending.profile.max_errors > 1
        self._most_words = limits.words if several else 2
        self._error_budget = in_units(limits.error_cost) if several else 0
        self._starts = [at for at, symbol in enumerate(self._typed) if symbol not in self._script.marks]
        self._rules_by_cut: dict[int, list[ErrorRule]] = {}
        self._words: dict[tuple[_Span, str], list[_Word]] = {}

    def queue_splits(self) -> None:
        phrases_only = not self._may_be_cut() or self._is_one_word_misspelt()
        for pieces in () if phrases_only and not self._may_be_a_phrase() else self._ways_to_cut():
            skeletons = tuple([piece.skeleton for piece in pieces])
            phrase = next((rule for rule in self._rules if skeletons in rule.space.phrases), None)
            if phrases_only and not phrase:
                continue
            rules = (
                [phrase] if phrase else [next(iter(self._rules_at(one.span[1])), None) for one in pieces[:-1]]
            )
            if all(rules) and (phrase or self._is_plausible(pieces)):
                split = _Split(pieces, phrase)
                cost = sum(map(self._cost, filter(None, rules))) + sum([piece.cost for piece in pieces])
                if cost <= self._mending.budget:
                    rarity = split.rarity([piece.rarity for piece in pieces])
                    work = partial(self._look_up, split, cost, rarity)
                    self._mending.agenda.pursue(cost, rarity, -math.inf, work)

    def _may_be_cut(self) -> bool:
        """Whether any rule but those of set phrases may put a space anywhere."""
        return any(map(self._rules_at, self._starts[LEAST_HALF : len(self._starts) - LEAST_HALF + 1]))

    def _is_one_word_misspelt(self) -> bool:
        """Whether one cheap error hides a common word. A cut would then fall at its clitics, or at random."""
        lexicon, skeleton = self._engine.lexicon, self._script.skeleton
        spellings = self._mending.edits.plain_respellings(self._typed, self._error_budget)
        respelt = set(map(skeleton, spellings)) - {skeleton(self._typed)}
        rarities = lexicon.word_rarities(respelt) if respelt else {}
        return any(
            rarity <= self._limits.rarity and lexicon.candidates(one) for one, rarity in rarities.items()
        )

    def _may_be_a_phrase(self) -> bool:
        """A quick test, since one error leaves either the first word or the last as it is."""
        skeleton = self._script.skeleton(self._typed)
        phrases = (phrase for rule in self._rules for phrase in rule.space.phrases)
        return any(skeleton.startswith(phrase[0]) or skeleton.endswith(phrase[-1]) for phrase in phrases)

    def _is_plausible(self, pieces: Sequence[_Piece]) -> bool:
        limits = self._limits
        return all(one.rarity + two.rarity <= limits.pair_rarity for one, two in pairwise(pieces)) and all(
            piece.rarity <= limits.short_rarity for piece in pieces if len(piece.skeleton) <= LEAST_HALF
        )

    def _ways_to_cut(self) -> Iterator[tuple[_Piece, ...]]:
        """Into common words, all as typed but for one at most."""
        starts = self._starts
        places = [0, *starts[1:], len(self._typed)]
        ways = [
            [(places[start], places[end]) for start, end in pairwise((0, *cuts, len(starts)))]
            for count in range(1, self._most_words)
            for cuts in combinations(range(LEAST_HALF, len(starts) - LEAST_HALF + 1), count)
            if cuts[-1] - cuts[0] >= LEAST_HALF * (count - 1)
        ]
        skeletons = {span: self._script.skeleton(self._typed[slice(*span)]) for way in ways for span in way}
        right = self._common({span: {skeleton: 0} for span, skeleton in skeletons.items()})
        ways = [way for way in ways if sum([not right[span] for span in way]) <= 1]
        suspects = {span for way in ways for span in way if all(right[one] for one in way if one != span)}
        misspelt = self._common({span: self._respellings(skeletons[span]) for span in sorted(suspects)})
        for way in ways:
            for wrong in (None, *way):
                yield from product(
                    *[misspelt.get(span, ()) if span == wrong else right[span] for span in way]
                )

    def _common(self, costs: dict[_Span, dict[str, int]]) -> dict[_Span, list[_Piece]]:
        skeletons = {skeleton for some in costs.values() for skeleton in some}
        self._mending.effort.spend(_STEPS_A_SKELETON * len(skeletons))
        rarities, rarest = self._engine.lexicon.word_rarities(skeletons), self._limits.rarity
        return {
            span: [
                _Piece(span, one, cost, rarities[one])
                for one, cost in some.items()
                if rarities[one] <= rarest
            ]
            for span, some in costs.items()
        }

    def _respellings(self, skeleton: str) -> dict[str, int]:
        """What one cheap error might have been made in, with its least cost. The solver has the last word."""
        found: dict[str, int] = {}
        for wrong, right, cost in self._mending.table.changes_within[self._error_budget]:
            at = skeleton.find(wrong)
            while at >= 0:
                respelt = skeleton[:at] + right + skeleton[at + len(wrong) :]
                if len(respelt) >= LEAST_HALF and cost < found.get(respelt, math.inf):
                    found[respelt] = cost
                at = skeleton.find(wrong, at + 1)
        return found

    def _rules_at(self, cut: int) -> list[ErrorRule]:
        """Those that may put one space here, as far as the typed symbols tell."""
        if cut not in self._rules_by_cut:
            symbols = list(map(typed_symbol, self._typed))
            left, right = symbols[:cut][::-1], symbols[cut:]
            self._rules_by_cut[cut] = [
                rule
                for rule in self._rules
                if not rule.space.phrases
                and any(
                    holds(one, left) and holds(two, right) for one, two in rule.space.contexts or [((), ())]
                )
            ]
        return self._rules_by_cut[cut]

    def _look_up(self, split: _Split, cost: int, word_rarity: float) -> None:
        rarities = []
        for piece in split.pieces:
            if not (candidates := self._engine.candidates(piece.skeleton, self._mending.restriction)):
                return
            self._mending.effort.spend(len(candidates))
            rarities.append(min([candidate.rarity for candidate in candidates]) - ROUNDING)
        work = partial(self._solve, split, word_rarity)
        self._mending.agenda.pursue(cost, word_rarity, split.rarity(rarities), work)

    def _solve(self, split: _Split, word_rarity: float) -> None:
        choices = []
        for piece in split.pieces:
            if (key := (piece.span, piece.skeleton)) not in self._words:
                self._words[key] = self._read(piece)
            if not self._words[key]:
                return
            choices.append(self._words[key])
        for words in product(*choices):
            self._offer(split, words, word_rarity)

    def _read(self, piece: _Piece) -> list[_Word]:
        whole, typed = self._mending, self._typed[slice(*piece.span)]
        if not piece.cost:
            readings = self._engine.likeliest_readings(typed, whole.restriction, whole.effort)
            return [_Word(typed, min(readings, key=Reading.sort_key), None)] if readings else []
        profile = replace(
            whole.profile, max_errors=1, budget=self._error_budget / COST_UNIT, repeat_cost=None
        )
        part = Mending(
            self._engine, whole.paradigms, whole.table, profile, typed, whole.restriction, whole.effort, None
        )
        return [
            _Word(one.symbols, min(one.readings, key=Reading.sort_key), one)
            for one in part.best(partial(error_rules.queue, only=piece.skeleton))
            if self._script.skeleton(one.symbols) == piece.skeleton
        ]

    def _offer(self, split: _Split, words: Sequence[_Word], word_rarity: float) -> None:
        cuts, readings = [piece.span[1] for piece in split.pieces[:-1]], [one.reading for one in words]
        found = [
            split.phrase or self._rule_between(*one) for one in zip(cuts, words, words[1:], strict=False)
        ]
        rules = [rule for rule in found if rule]
        cost = sum(map(self._cost, rules[:1] if split.phrase else rules))
        cost += sum(word.mended.cost for word in words if word.mended)
        if len(rules) == len(cuts) and cost <= self._mending.budget:
            self._mending.offer(
                Correction(
                    " ".join([word.symbols for word in words]),
                    cost,
                    readings,
                    (2, [rule.rank for rule in rules]),
                    partial(_uses, split.pieces, words, rules),
                    word_rarity,
                    split.rarity([reading.rarity for reading in readings]),
                )
            )

    def _rule_between(self, cut: int, first: _Word, second: _Word) -> ErrorRule | None:
        """A rule that names the first word's part of speech asks that it be spelt right."""
        for rule in self._rules_at(cut):
            firsts, seconds = rule.space.first, rule.space.second
            if (not firsts or (first.pos in firsts and not first.mended)) and (
                not seconds or second.pos in seconds
            ):
                return rule
        return None


def _uses(pieces: Sequence[_Piece], words: Sequence[_Word], rules: Sequence[ErrorRule]) -> list[RuleUse]:
    uses = []
    for piece, word, rule in zip(pieces, words, [*rules, None], strict=True):
        start, end = piece.span
        for use in word.mended.uses() if word.mended else ():
            uses.append(use._replace(start=start + use.start, end=start + use.end))
        if rule:
            uses.append(RuleUse(rule.name, end, end, " ", rule.message.format(typed="", correct="")))
    return uses
