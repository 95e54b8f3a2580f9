"""Ground the error rules over a typed word: which could apply at each place, and at what cost."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from operator import attrgetter
from typing import NamedTuple

from wazn.grammars.formalism import ErrorInstance, Grammar, Partition
from wazn.grammars.memo import Memo
from wazn.grammars.patterns import Context, Times, holds
from wazn.grammars.profiles import Profile, in_units
from wazn.lexicons.neighbours import Change, Changes

_REMEMBERED = 2_000

# Some typed symbols, and those of their instances that the symbols around them rule out.
_Group = tuple[str, tuple[ErrorInstance, ...]]


@dataclass(frozen=True, eq=False, slots=True)
class PricedEdit:
    """An error instance with one correct surface. `floor` and `count` are the least that a use can add."""

    instance: ErrorInstance
    correct: str
    cost: int
    floor: int
    count: int
    # Whether it holds wherever its typed side stands, and does nothing more than replace that.
    plain: bool
    change: Change | None
    # Whether the next partition on its right is sure to be the one that writes `correct`.
    leads: bool

    def ignores(self, partition: Partition) -> bool:
        """Whether its contexts hold equally with and without this partition, which writes nothing."""
        instance = self.instance
        return _ignores(instance.left, partition, True) and _ignores(
            instance.right, partition, not self.leads
        )


def _ignores(context: Context, partition: Partition, may_be_nearest: bool) -> bool:
    """It must fit no single item, and wherever it could stand there must be a repetition that takes it."""
    gap_is_open = not may_be_nearest
    for item in context:
        repeats = item.times is Times.ANY
        if item.fits(partition) != repeats or not (repeats or gap_is_open):
            return False
        gap_is_open = repeats
    return True


class TypedSymbol(NamedTuple):
    """A typed symbol, in the shape that contexts match."""

    name: str
    surface: str
    lexical: tuple[str]


@cache
def typed_symbol(symbol: str) -> TypedSymbol:
    return TypedSymbol("", symbol, (symbol,))


class _PlaceEdits:
    """The edits that start at one place of a word. Many words have places alike, which share this."""

    def __init__(self, edits: list[PricedEdit]) -> None:
        self.by_first = _by_first(edits)
        singles = [edit for edit in edits if not edit.instance.rule.reap]
        self.single_by_first = _by_first(singles) if len(singles) < len(edits) else self.by_first
        self.run_surcharges = [edit.cost - edit.floor for edit in edits if edit.instance.rule.reap]
        self.symbols = frozenset("".join([edit.correct for edit in edits]))
        self.plain = sorted([edit for edit in edits if edit.plain], key=attrgetter("cost"))
        self.contextual = [edit for edit in edits if edit.instance.left or edit.instance.right]
        self.changes = Changes([edit.change for edit in edits if edit.change])
        in_runs = [edit for edit in edits if edit.change and edit.instance.rule.reap]
        self.changing_run_surcharges = [edit.cost - edit.floor for edit in in_runs]
        self.single_changes = (
            Changes([edit.change for edit in singles if edit.change]) if in_runs else self.changes
        )


def _by_first(edits: list[PricedEdit]) -> dict[str, list[PricedEdit]]:
    table: dict[str, list[PricedEdit]] = {}
    for edit in edits:
        table.setdefault(edit.correct[:1], []).append(edit)
    return table


class Reach(NamedTuple):
    """The changes at each place of a skeleton, and the cost and errors that using them adds to their own."""

    changes: list[Changes]
    cost: int
    errors: int


class WordEdits:
    """The edits that start at each place of one word, by the first symbol that they write."""

    def __init__(self, at: list[_PlaceEdits], max_errors: int, again: int) -> None:
        self.max_errors = max_errors
        self.again = again
        self._at = at
        self.by_first = [place.by_first for place in at]
        # The same without those of `reap` rules, and the least that starting a run of these adds.
        self.single_by_first = [place.single_by_first for place in at]
        self.run_surcharge = min((cost for place in at for cost in place.run_surcharges), default=None)
        self.symbols = frozenset[str]().union(*(place.symbols for place in at))
        self.contextual = frozenset([edit for place in at for edit in place.contextual])

    def plain_respellings(self, typed: str, budget: int) -> Iterator[str]:
        """What one edit within the budget makes of the word, if it holds whatever the derivation is."""
        for start, place in enumerate(self._at):
            for edit in takewhile(lambda edit: edit.cost <= budget, place.plain):
                yield typed[:start] + edit.correct + typed[start + len(edit.instance.typed) :]

    def reaches(self, skeleton_places: list[int]) -> list[Reach]:
        """The same edits as the candidate filter sees them: with no run, and with runs that are paid for.

        `skeleton_places` maps the word's places to its skeleton's.
        """
        found = [Reach(self._changes(skeleton_places, runs=False), 0, 0)]
        if surcharges := [cost for place in self._at for cost in place.changing_run_surcharges]:
            found.append(Reach(self._changes(skeleton_places, runs=True), min(surcharges), 1))
        return found

    def _changes(self, skeleton_places: list[int], runs: bool) -> list[Changes]:
        merged: list[list[Changes]] = [[] for _ in range(skeleton_places[-1] + 1)]
        for place, edits in zip(skeleton_places, self._at, strict=True):
            merged[place].append(edits.changes if runs else edits.single_changes)
        return [
            some[0] if len(some) == 1 else Changes([change for one in some for change in one.all])
            for some in merged
        ]


class EditTable:
    """A grammar's error rules with a profile's costs."""

    def __init__(self, grammar: Grammar, profile: Profile) -> None:
        self._grammar = grammar
        self._profile = profile
        self._by_typed = {
            typed: live
            for typed, instances in grammar.errors_by_typed.items()
            if (live := [one for one in instances if one.rule.name not in profile.off])
        }
        self._longest = max(map(len, self._by_typed), default=0)
        surfaces = (surface for instance in grammar.layers[-1].instances for surface in instance.surfaces)
        self._inner_symbols = frozenset("".join(surface[1:] for surface in surfaces))
        self.changes_within = Memo(self._changes_within)
        self._in_context = {
            typed: [one for one in instances if one.after or one.before]
            for typed, instances in self._by_typed.items()
        }
        self._edits: Memo[_Group, list[PricedEdit]] = Memo(
            lambda group: self._priced([one for one in self._by_typed[group[0]] if one not in group[1]])
        )
        self._places: Memo[tuple[_Group, ...], _PlaceEdits] = Memo(
            lambda groups: _PlaceEdits([edit for group in groups for edit in self._edits[group]]), _REMEMBERED
        )

    def _changes_within(self, budget: int) -> list[tuple[str, str, int]]:
        """What single errors do to a skeleton, wherever they stand: from what, to what, and least cost."""
        profile, skeleton = self._profile, self._grammar.script.skeleton
        cheap = {rule.name for rule in self._grammar.errors if profile.cost(rule) <= budget}
        cheap |= {key[0] for key, cost in profile.pairs.items() if in_units(cost) <= budget}
        least: dict[tuple[str, str], int] = {}
        for typed, instances in self._by_typed.items():
            for instance in (one for one in instances if one.rule.name in cheap):
                for correct in instance.correct:
                    key, cost = (
                        (skeleton(typed), skeleton(correct)),
                        profile.cost(instance.rule, typed, correct),
                    )
                    if key[0] != key[1] and cost <= least.get(key, budget):
                        least[key] = cost
        return [(*key, cost) for key, cost in least.items()]

    def for_word(self, typed: str, max_errors: int) -> WordEdits:
        symbols = list(map(typed_symbol, typed))
        at = []
        for start in range(len(typed) + 1):
            left, groups = symbols[:start][::-1], []
            for end in range(start, min(start + self._longest, len(typed)) + 1):
                if (wrong := typed[start:end]) in self._by_typed:
                    barred = [
                        one
                        for one in self._in_context[wrong]
                        if (one.after and not holds(one.after, left))
                        or (one.before and not holds(one.before, symbols[end:]))
                    ]
                    groups.append((wrong, tuple(barred)))
            at.append(self._places[tuple(groups)])
        return WordEdits(at, max_errors, in_units(self._profile.again))

    def _priced(self, instances: Iterable[ErrorInstance]) -> list[PricedEdit]:
        """Edits of one typed string, without those that a plain edit to the same effect would always beat."""
        edits = [self._edit(instance, correct) for instance in instances for correct in instance.correct]
        kept, beaten = [], set()
        for edit in sorted(edits, key=lambda edit: (edit.cost, edit.instance.rule.rank)):
            rule = edit.instance.rule
            if edit.correct not in beaten or rule.reap or rule.restore:
                kept.append(edit)
            if edit.plain:
                beaten.add(edit.correct)
        return kept

    def _edit(self, instance: ErrorInstance, correct: str) -> PricedEdit:
        rule, skeleton = instance.rule, self._grammar.script.skeleton
        cost = self._profile.cost(rule, instance.typed, correct)
        floor, count = (min(cost, in_units(self._profile.again)), 0) if rule.reap else (cost, 1)
        wrong, right = skeleton(instance.typed), skeleton(correct)
        change = Change(floor, count, len(wrong), right) if wrong != right else None
        plain = not (instance.left or instance.right or rule.reap)
        leads = bool(correct) and correct[0] not in self._inner_symbols
        return PricedEdit(instance, correct, cost, floor, count, plain, change, leads)
