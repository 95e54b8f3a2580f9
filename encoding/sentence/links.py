"""Ground the rules of syntax over a sentence: every link that could license a class of some word.

A sentence is a lattice. Its spans run between numbered nodes, and one path of them is chosen, so a
correction may join, split or drop words. A plain sentence has one span for each token.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from msgspec import Struct

from wazn.encoding.sentence.classes import WordClass, class_set
from wazn.encoding.sentence.prices import Prices
from wazn.grammars.syntax.formalism import ANY_WORD, LinkRule

# A span's number, and a bit for each of some of its classes.
SomeClasses = tuple[int, int]


class Span(Struct, frozen=True):
    """One word of the sentence, if the path takes it. Each class costs what its best option does.

    In a correction, `changed` is `RESPELT` or the feature that has a new value.
    """

    start: int
    end: int
    classes: tuple[WordClass, ...]
    costs: tuple[int, ...]
    changed: str = ""


class PossibleLink(Struct, eq=False):
    """It licenses one class of its `dependent`. It needs one of the `head` classes, and none `barred`."""

    rule: LinkRule
    dependent: int
    word_class: int
    head: SomeClasses | None
    barred: tuple[SomeClasses, ...]
    distance: int
    cost: int


class _Way(NamedTuple):
    """A span that may be the head under some `rules`, with the fewest words to it and the spans between."""

    head: int
    distance: int
    rules: int
    between: list[int]


class Grounding:
    """`spans` are in the order of their starts."""

    def __init__(self, spans: Sequence[Span], prices: Prices) -> None:
        self._spans = spans
        self._prices = prices
        self._sets = [class_set(span.classes) for span in spans]
        self._ending: dict[int, list[int]] = {}
        self._starting: dict[int, list[int]] = {}
        for number, span in enumerate(spans):
            self._ending.setdefault(span.end, []).append(number)
            self._starting.setdefault(span.start, []).append(number)
        # Whether every path takes the span: no other that starts before its end ends after its start.
        reach = list(accumulate((span.end for span in spans), max, initial=spans[0].start))
        starts = [*(span.start for span in spans[1:]), spans[-1].end]
        self._certain = [reach[at] <= span.start and starts[at] >= span.end for at, span in enumerate(spans)]
        # No `Memo`: its bound method would make a cycle, and keep every sentence until a collection.
        self._ways: dict[tuple[int, bool], list[_Way]] = {}

    def links(self) -> list[PossibleLink]:
        found: list[PossibleLink] = []
        for number, classes in enumerate(self._sets):
            by_class: list[list[PossibleLink]] = [[] for _ in classes.members]
            for rule, dependents in classes.dependents.items():
                self._ground(number, rule, dependents, by_class)
            for own in by_class:
                found += self._undominated(own) if len(own) > 1 else own
        return found

    def _ground(
        self, dependent: int, number: int, classes: list[int], found: list[list[PossibleLink]]
    ) -> None:
        """The links of one rule into these classes. One that saves nothing is in no best solution."""
        prices, members = self._prices, self._sets[dependent].members
        rule = prices.syntax.rules[number]
        before = () if rule.follows is ANY_WORD else self._barred_before(dependent, number)
        if before is None:
            return
        span = self._spans[dependent]
        paying = prices.paying[rule, span.changed, True] if span.changed else 0
        if rule.head is None:
            for at in classes:
                if (cost := prices.link[rule, members[at]][None] + paying) < 0:
                    found[at].append(PossibleLink(rule, dependent, at, None, before, 0, cost))
            return
        by_head = [(at, prices.link[rule, members[at]]) for at in classes]
        origin = span.start if rule.head_first else span.end, rule.head_first
        if origin not in self._ways:
            self._ways[origin] = self._ways_from(*origin)
        for head, distance, rules, between in self._ways[origin]:
            if distance > rule.within:
                break
            if not rules >> number & 1:
                continue
            far, barred = prices.distance[rule, distance] + paying, None
            if changed := self._spans[head].changed:
                far += prices.paying[rule, changed, False]
                far += prices.sharing[changed] if changed == span.changed else 0
            heads = self._sets[head].as_heads[number]
            for at, price_of in by_head:
                masks: dict[int, int] = {}
                for bit, one in heads:
                    if (cost := price_of[one] + far) < 0:
                        masks[cost] = masks.get(cost, 0) | bit
                for cost, mask in masks.items():
                    if barred is None:
                        unfit = [(one, self._sets[one].unfit_between[number]) for one in between]
                        barred = (*before, *[one for one in unfit if one[1]])
                    found[at].append(PossibleLink(rule, dependent, at, (head, mask), barred, distance, cost))

    def _barred_before(self, dependent: int, rule: int) -> tuple[SomeClasses, ...] | None:
        """The classes that the dependent may not follow, or None if that is all of them."""
        before = self._ending.get(self._spans[dependent].start, ())
        if any(self._sets[one].precedes >> rule & 1 for one in before):
            return tuple([(one, mask) for one in before if (mask := self._sets[one].unfit_before[rule])])
        return None

    def _ways_from(self, origin: int, leftwards: bool) -> list[_Way]:
        """Walk away from a node, nearest spans first, for as long as some rule could reach further."""
        onward, spans = self._ending if leftwards else self._starting, self._spans
        ways: list[_Way] = []
        # For each node, the rules that may pass all the words of some path to it, and the fewest words.
        reached = {origin: (self._prices.reaching[1], 0)}
        passed: list[int] = []
        while reached:
            node = max(reached) if leftwards else min(reached)
            rules, words = reached.pop(node)
            rules &= self._prices.reaching[words + 1]
            inside = [
                one for one in passed if (spans[one].start >= node if leftwards else spans[one].end <= node)
            ]
            for one in onward.get(node, ()):
                far, classes = spans[one].start if leftwards else spans[one].end, self._sets[one]
                if rules & classes.heads:
                    ways.append(_Way(one, words + 1, rules & classes.heads, inside))
                passed.append(one)
                known, fewest = reached.get(far, (0, words + 1))
                reached[far] = known | rules & classes.separates, min(fewest, words + 1)
            if not any(rules for rules, _ in reached.values()):
                break
        return sorted(ways, key=lambda way: way.distance)

    def _undominated(self, links: list[PossibleLink]) -> list[PossibleLink]:
        """A link goes if one that is no dearer and takes no role is possible whenever it is."""
        kept: list[PossibleLink] = []
        free: list[PossibleLink] = []
        for link in sorted(links, key=lambda one: one.cost):
            if not any(self._replaces(other, link) for other in free):
                kept.append(link)
                if not (link.rule.role or link.rule.fills):
                    free.append(link)
        return kept

    def _replaces(self, cheaper: PossibleLink, link: PossibleLink) -> bool:
        if cheaper.rule.tier != link.rule.tier:
            return False
        if cheaper.head:
            span, mask = cheaper.head
            is_sure = self._certain[span] and mask == self._sets[span].everything
            if not is_sure and not (link.head and link.head[0] == span and not link.head[1] & ~mask):
                return False
        return all(one in link.barred for one in cheaper.barred)
