"""Classes: words that the rules of syntax cannot tell apart are one class to the model."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial, reduce
from itertools import chain, product
from operator import or_

from wazn.grammars.memo import Memo
from wazn.grammars.syntax.formalism import END, NO_WORD, SORT, START, Concord, Facts, LinkRule, Need, Syntax
from wazn.grammars.syntax.matching import Patterns, places_of

_SORTS_REMEMBERED = 10_000


@dataclass(eq=False, slots=True)
class WordClass:
    facts: Facts
    # A bit for each rule in whose link it may be the head, stand between, or precede the dependent.
    heads: int
    separates: int
    precedes: int
    # The numbers of the rules that could license it.
    depends: Sequence[int]
    # The ways of agreeing whose pattern it fits, on either side.
    agrees_as_head: frozenset[Concord]
    agrees_as_dependent: frozenset[Concord]
    needs: tuple[Need, ...]


def agree(rule: LinkRule, head: WordClass, dependent: WordClass) -> bool:
    """Whether each of the rule's agreements holds in one of its ways."""
    first, second = head.facts, dependent.facts
    for ways in rule.agreements:
        for way in ways:
            if way in head.agrees_as_head and way in dependent.agrees_as_dependent:
                for name in way.same:
                    if name in first and name in second and first[name].isdisjoint(second[name]):
                        break
                else:
                    break
        else:
            return False
    return True


class ClassSet:
    """The classes of one word together. A mask has a bit for each member, and other numbers for each rule."""

    def __init__(self, members: tuple[WordClass, ...]) -> None:
        self.members = members
        self.everything = (1 << len(members)) - 1
        self.heads = reduce(or_, [one.heads for one in members])
        self.separates = reduce(or_, [one.separates for one in members])
        self.precedes = reduce(or_, [one.precedes for one in members])
        self.unfit_between: Memo[int, int] = Memo(partial(_lacking, [one.separates for one in members]))
        self.unfit_before: Memo[int, int] = Memo(partial(_lacking, [one.precedes for one in members]))
        # By rule, the members that could be its head, each with its bit.
        self.as_heads: Memo[int, list[tuple[int, WordClass]]] = Memo(partial(_heading, members))
        # By rule, the places of the members that it could license.
        self.dependents: dict[int, list[int]] = {}
        for at, one in enumerate(members):
            for rule in one.depends:
                self.dependents.setdefault(rule, []).append(at)


def _lacking(rules_of_each: list[int], rule: int) -> int:
    return sum([1 << at for at, rules in enumerate(rules_of_each) if not rules >> rule & 1])


def _heading(members: Sequence[WordClass], rule: int) -> list[tuple[int, WordClass]]:
    return [(1 << at, one) for at, one in enumerate(members) if one.heads >> rule & 1]


class_set = lru_cache(1_000)(ClassSet)


class Classifier:
    """Makes each class once, so that classes compare and hash by identity."""

    def __init__(self, syntax: Syntax) -> None:
        self._syntax = syntax
        rules, self._concords = syntax.rules, list(syntax.concords)
        self._parts = [
            [rule.head or NO_WORD for rule in rules],
            [rule.between for rule in rules],
            [rule.follows for rule in rules],
            [rule.dependent for rule in rules],
            [rule.assigns for rule in rules],
            [one.head for one in self._concords],
            [one.dependent for one in self._concords],
            [need.word for need in syntax.needs],
        ]
        self._patterns = Patterns(list(chain(*self._parts)))
        self._sorts = list(syntax.sorts.items())
        self._possible_sorts = Patterns(list(syntax.sorts.values()), ignored=SORT)
        self._telling = sorted(syntax.telling_features - {SORT})
        self._classes: Memo[tuple[frozenset[str] | None, ...], WordClass] = Memo(self._new_class)
        # Thousands of classes share these few.
        self._rules_of = Memo(places_of)
        self._concords_of: Memo[int, frozenset[Concord]] = Memo(
            lambda bits: frozenset([self._concords[at] for at in places_of(bits)])
        )
        self._needs_of: Memo[int, tuple[Need, ...]] = Memo(
            lambda bits: tuple([syntax.needs[at] for at in places_of(bits)])
        )
        self.one_copy: Memo[frozenset[str], frozenset[str]] = Memo(lambda values: values, _SORTS_REMEMBERED)
        self.start, self.end = (self.completions({"token": frozenset([edge])})[0][1] for edge in (START, END))

    def _new_class(self, values: tuple[frozenset[str] | None, ...]) -> WordClass:
        facts = {
            name: one for name, one in zip([*self._telling, SORT], values, strict=True) if one is not None
        }
        fitted, parts = self._patterns.fitted(facts), []
        for patterns in self._parts:
            parts.append(fitted & (1 << len(patterns)) - 1)
            fitted >>= len(patterns)
        heads, separates, precedes, depends, is_assigned, as_head, as_dependent, needs = parts
        return WordClass(
            facts,
            heads,
            separates,
            precedes,
            self._rules_of[depends & is_assigned],
            self._concords_of[as_head],
            self._concords_of[as_dependent],
            self._needs_of[needs],
        )

    def completions(self, facts: dict[str, frozenset[str]]) -> list[tuple[Facts, WordClass]]:
        """A word's facts with each choice of what is assumed, and with its sorts and labels."""
        choices: dict[str, list[frozenset[str]]] = {}
        for word, features in self._syntax.assumptions:
            if word.fits(facts):
                for name in sorted(features.keys() - facts.keys() - choices.keys()):
                    choices[name] = [frozenset([value]) for value in sorted(features[name])]
        completed = (
            self._sorted(facts | dict(zip(choices, values, strict=True)))
            for values in product(*choices.values())
        )
        return [(one, self._class_of(one)) for one in completed]

    def _sorted(self, facts: dict[str, frozenset[str]]) -> Facts:
        sorts = facts[SORT] = facts.get(SORT, frozenset())
        for name, pattern in map(self._sorts.__getitem__, places_of(self._possible_sorts.fitted(facts))):
            if pattern.fits(facts):
                sorts = facts[SORT] = sorts | {name}
        facts[SORT] = self.one_copy[sorts]
        for label, members in self._syntax.labels.items():
            if member := next(filter(sorts.__contains__, members), None):
                facts[label] = self.one_copy[frozenset([member])]
        return facts

    def _class_of(self, facts: Facts) -> WordClass:
        sorts = self.one_copy[facts[SORT] & self._syntax.telling_sorts]
        return self._classes[(*map(facts.get, self._telling), sorts)]
