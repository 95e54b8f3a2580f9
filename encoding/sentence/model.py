"""A sentence's variables, constraints and objective, as docs/sentence-model.md states them.

Every constraint is a sum, since the solver's linear relaxation then nearly always has a whole solution.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from wazn.encoding.sentence.cues import Face
from wazn.encoding.sentence.links import Grounding, PossibleLink, Span
from wazn.encoding.sentence.prices import Prices


class Sum(NamedTuple):
    """The `added` variables less the `taken` lie between `least` and `most`."""

    added: list[int]
    taken: list[int]
    least: int
    most: int


# Lower than any sum of a sentence's variables.
_NO_LEAST = -(10**6)


class SentenceModel:
    """The first and the last span are the sentence's edges. `costs` has one for each Boolean variable."""

    def __init__(self, spans: Sequence[Span], prices: Prices) -> None:
        self.spans = spans
        self.costs: list[int] = []
        self.sums: list[Sum] = []
        self._prices = prices
        self.class_variables = [
            self._new(
                cost + sum(prices.slack[one].values())
                for one, cost in zip(span.classes, span.costs, strict=True)
            )
            for span in spans
        ]
        links = Grounding(spans, prices).links()
        self.link_variables = dict(zip(links, self._new(link.cost for link in links), strict=True))
        self._choose_one_path()
        self._license_each_class_once()
        self._ask_for_heads()
        self._keep_the_way_clear()
        self._take_each_role_once()

    def _new(self, costs: Iterable[int]) -> list[int]:
        first = len(self.costs)
        self.costs += costs
        return list(range(first, len(self.costs)))

    def _some(self, span: int, mask: int) -> list[int]:
        return [variable for at, variable in enumerate(self.class_variables[span]) if mask >> at & 1]

    def _choose_one_path(self) -> None:
        """One unit flows from edge to edge. At each node it passes through one pair of neighbours' faces."""
        cues = self._prices.cues
        lefts: dict[int, dict[Face, list[int]]] = {}
        rights: dict[int, dict[Face, list[int]]] = {}
        for span, variables in zip(self.spans, self.class_variables, strict=True):
            for one, variable in zip(span.classes, variables, strict=True):
                lefts.setdefault(span.end, {}).setdefault(cues.as_left[one], []).append(variable)
                rights.setdefault(span.start, {}).setdefault(cues.as_right[one], []).append(variable)
        self.sums.append(Sum(self.class_variables[0], [], 1, 1))
        for node in sorted((lefts.keys() | rights.keys()) - {self.spans[0].start, self.spans[-1].end}):
            self._join(lefts.get(node, {}), rights.get(node, {}))

    def _join(self, left: dict[Face, list[int]], right: dict[Face, list[int]]) -> None:
        price = self._prices.pair
        if len(left) > 1 and len(right) > 1:
            pairs = [self._new([price[one, other] for other in right]) for one in left]
            self.sums += [Sum(row, some, 0, 0) for row, some in zip(pairs, left.values(), strict=True)]
            columns = zip(zip(*pairs, strict=True), right.values(), strict=True)
            self.sums += [Sum(list(column), some, 0, 0) for column, some in columns]
            return
        # With one face on a side, the other side's variable stands for the pair.
        for one, before in left.items():
            for other, after in right.items():
                for variable in after if len(left) == 1 else before:
                    self.costs[variable] += price[one, other]
        added, taken = ([variable for some in side.values() for variable in some] for side in (left, right))
        self.sums.append(Sum(added, taken, 0, 0))

    def _license_each_class_once(self) -> None:
        """In each tier, a class takes at most one link, and only if it is chosen."""
        into: dict[tuple[int, int, str], list[int]] = {}
        for link, variable in self.link_variables.items():
            into.setdefault((link.dependent, link.word_class, link.rule.tier), []).append(variable)
        for (span, at, _), variables in into.items():
            self.sums.append(Sum(variables, [self.class_variables[span][at]], _NO_LEAST, 0))

    def _ask_for_heads(self) -> None:
        """A link needs its head to be of a class that the rule accepts. Links with roles are held below."""
        groups: dict[tuple[object, ...], _Rivals] = {}
        for link, variable in self.link_variables.items():
            if link.head and not link.rule.role:
                key = link.dependent, link.rule.tier, link.head[0]
                groups.setdefault(key, _Rivals(link.head[0])).add(link.head[1], variable)
        for rivals in groups.values():
            self._at_most_the_classes(rivals)

    def _take_each_role_once(self) -> None:
        """At most one link takes each role of a word, whether as its head or as its dependent."""
        groups: dict[tuple[int, str], _Rivals] = {}
        for link, variable in self.link_variables.items():
            rule = link.rule
            if link.head and rule.role:
                groups.setdefault((link.head[0], rule.role), _Rivals(link.head[0])).add(
                    link.head[1], variable
                )
            if rule.fills:
                rivals = groups.setdefault((link.dependent, rule.fills), _Rivals(link.dependent))
                rivals.add(1 << link.word_class, variable)
        for rivals in groups.values():
            self._at_most_the_classes(rivals)

    def _at_most_the_classes(self, rivals: "_Rivals") -> None:
        for mask in rivals.masks():
            variables = [one for asked, some in rivals.by_mask.items() if not asked & ~mask for one in some]
            self.sums.append(Sum(variables, self._some(rivals.span, mask), _NO_LEAST, 0))

    def _keep_the_way_clear(self) -> None:
        """A link excludes each class that may not stand between its ends, or before its dependent."""
        groups: dict[tuple[object, ...], _Rivals] = {}
        for link, variable in self.link_variables.items():
            for span, mask in dict.fromkeys(link.barred):
                groups.setdefault((link.dependent, link.rule.tier, span), _Rivals(span)).add(mask, variable)
        for rivals in groups.values():
            for mask in rivals.by_mask:
                links = {
                    one: 0 for barred, some in rivals.by_mask.items() if not mask & ~barred for one in some
                }
                self.sums.append(Sum([*links, *self._some(rivals.span, mask)], [], 0, 1))

    def links_in(self, values: Sequence[int]) -> list[PossibleLink]:
        return [link for link, variable in self.link_variables.items() if values[variable]]


class _Rivals:
    """Links of which at most one holds, by the classes of one span that each names."""

    __slots__ = ("by_mask", "span")

    def __init__(self, span: int) -> None:
        self.span = span
        self.by_mask: dict[int, list[int]] = {}

    def add(self, mask: int, variable: int) -> None:
        self.by_mask.setdefault(mask, []).append(variable)

    def masks(self) -> list[int]:
        """Each one named, and the union of each run of them that overlap."""
        unions: list[int] = []
        for mask in self.by_mask:
            apart = [one for one in unions if not one & mask]
            unions = [*apart, mask | sum(unions) - sum(apart)]
        return list(dict.fromkeys([*self.by_mask, *unions]))
