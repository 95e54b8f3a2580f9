"""A sentence's proposals as one model, solved whole or around one word."""

from collections.abc import Sequence
from typing import NamedTuple

from wazn.encoding.sentence.links import Span
from wazn.grammars.profiles import in_units
from wazn.grammars.syntax.formalism import LinkRule
from wazn.proofreading.proposals import Proposal
from wazn.service.context import Context
from wazn.solver.sentence.choices import choices_among
from wazn.solver.sentence.options import Option
from wazn.solver.sentence.solving import best_parse

# A token has this many nodes, so that each way to split it can have nodes of its own.
_NODES = 64
# Links hardly ever pay for a change that costs this much more than keeping the word.
_DEAREST_CHANGE = in_units(6)


class Placed(NamedTuple):
    """One word of a proposal, as a span of one class."""

    proposal: Proposal
    option: Option
    span: Span


class ChosenLink(NamedTuple):
    """`head` is None if the rule has none, or that is the sentence's edge."""

    rule: LinkRule
    dependent: Placed
    head: Placed | None


class Solution(NamedTuple):
    words: list[Placed]
    links: list[ChosenLink]
    cost: int
    complete: bool

    @property
    def proposals(self) -> list[Proposal]:
        return list(dict.fromkeys(word.proposal for word in self.words))


_Members = Sequence[tuple[Proposal, Option]]


def best_solution(context: Context, proposals: Sequence[Proposal], pinned: Sequence[Placed] = ()) -> Solution:
    """The proposals and the pinned words together must cover the sentence."""
    found: list[tuple[Span, _Members]] = [(word.span, [(word.proposal, word.option)]) for word in pinned]
    groups: dict[tuple[range, str], list[Proposal]] = {}
    splits: dict[int, int] = {}
    kept = {one.tokens: one.words[0].costs[0] for one in proposals if not one.changes}
    for one in proposals:
        if one.least_cost > kept.get(one.tokens, 10**9) + _DEAREST_CHANGE:
            continue
        if len(one.words) == 1:
            groups.setdefault((one.tokens, one.changed), []).append(one)
            continue
        start = one.tokens.start * _NODES
        inner = splits[start] = splits.get(start, start) + len(one.words) - 1
        nodes = [start, *range(inner - len(one.words) + 2, inner + 1), one.tokens.stop * _NODES]
        for at, word in enumerate(one.words):
            costs = tuple([cost + (0 if at else one.cost) for cost in word.costs])
            found.append(
                (Span(nodes[at], nodes[at + 1], word.classes, costs), [(one, it) for it in word.members])
            )
    for (tokens, changed), some in groups.items():
        priced = [
            (word_class, cost + one.cost - rank, (one, option))
            for one in some
            for rank, (word_class, cost, option) in enumerate(zip(*one.words[0], strict=True))
        ]
        # A cheap change that no link wants may not crowd out the one that a link asks for.
        choices = choices_among(priced, dearest=2 * _DEAREST_CHANGE)
        found.append((choices.span(tokens.start * _NODES, tokens.stop * _NODES, changed), choices.members))
    return _solved(context, sorted(found, key=lambda one: one[0].start))


def _solved(context: Context, found: list[tuple[Span, _Members]]) -> Solution:
    parse = best_parse(context.between_edges([span for span, _ in found]), context.prices)
    words: dict[int, Placed] = {}
    for number, (span, members) in enumerate(found, 1):
        if (at := parse.chosen.get(number)) is not None:
            alone = Span(span.start, span.end, (span.classes[at],), (span.costs[at],), span.changed)
            words[number] = Placed(*members[at], alone)
    links = [
        ChosenLink(link.rule, words[link.dependent], words.get(link.head[0]) if link.head else None)
        for link in parse.links
        if link.dependent in words
    ]
    return Solution(list(words.values()), links, parse.cost, parse.complete)


def solution_around(
    context: Context, around: Solution, tokens: range, reach: int, proposals: Sequence[Proposal]
) -> Solution:
    """The best that differs from `around` only within `reach` of these tokens, by these proposals."""
    near = [
        one.tokens
        for one in around.proposals
        if one.tokens.stop > tokens.start - reach and one.tokens.start < tokens.stop + reach
    ]
    start, stop = near[0].start, near[-1].stop
    pinned = [word for word in around.words if not start <= word.proposal.tokens.start < stop]
    return best_solution(
        context, [one for one in proposals if start <= one.tokens.start and one.tokens.stop <= stop], pinned
    )
