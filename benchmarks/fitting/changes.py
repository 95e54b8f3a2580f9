"""Fit what a change costs.

For each word, the model gives the least cost of its sentence with each of its spellings, the rest being
as their corrector left them. A conditional logit then finds the weights under which the corrector's spelling
is likeliest. So a margin is, up to one scale, the logarithm of the odds that a change is right.
"""

import math
import unicodedata
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from marks import bare
from scipy import optimize, sparse

from wazn.bulk.answerer import Answerer
from wazn.encoding.sentence.cues import RESPELT, Cue, asking_cue, paying_cues, shared_cue
from wazn.grammars.profiles import COST_UNIT
from wazn.proofreading.change_costs import ChangeCosts
from wazn.proofreading.change_cues import Evidence
from wazn.proofreading.choosing import Proofreading
from wazn.proofreading.lattice import Solution, best_solution, solution_around
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import speller_for
from wazn.research.alignment import word_edits
from wazn.sentences.asking import cut_sentences, tokens_in
from wazn.service.service import Service
from wazn.text.passages import passages_of

# The variance that a weight is expected to have.
VARIANCE = 0.4
# The words on each side of a change that its small model holds.
_CONTEXT = 6
_SMALLEST = 0.05
_HOPELESS, _FAR_BEHIND = 6.5, 6.0
# A weight is fitted only for links that are chosen. So those that ask for a change are first made tempting.
_LURE = 1.0
# What any new inflection then costs on top of its error, lest the lures change words that are right.
_FOR_AN_INFLECTION = 1.6
# A lure may change a neighbour that the fitted weights would leave. This takes up that cost, and is not kept.
_LURED = "lured", "neighbour"


class Labelled(NamedTuple):
    """A piece of a sentence. `wanted` has the corrector's spelling of each run of tokens that was changed."""

    sentence: Proofreading
    own: range
    wanted: dict[range, str]

    def is_right(self, proposal: Proposal) -> bool:
        if not proposal.changes:
            return not self.is_touched(proposal.tokens)
        return proposal.tokens in self.wanted and self.wanted[proposal.tokens] == self.spelling(proposal)

    def is_touched(self, tokens: range) -> bool:
        return any(one.start < tokens.stop and tokens.start < one.stop for one in self.wanted)

    def spelling(self, proposal: Proposal) -> str:
        correction = self.sentence.correction_of(proposal)
        script = self.sentence.speller.context.morphology.grammar.script
        return _composed(script.write(correction.symbols) if correction else proposal.typed.text)


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def labelled(service: Service, pairs: Sequence[tuple[str, str]]) -> Iterator[Labelled]:
    """A corrector's marks count only where the writer used marks too."""
    answerer, speller = Answerer(service), speller_for(service.context, service.profile, ())
    for typed, right in pairs:
        passages = passages_of(typed)[:1]
        plain = bare if len(bare(typed)) > 0.9 * len(typed) else _composed
        words, corrected = (
            [
                one
                for it in passages_of(text)[:1]
                for one in answerer.tokeniser.tokens(it)
                if one.kind in ("word", "fragment")
            ]
            for text in (typed, right)
        )
        edits = word_edits(*([plain(one.text) for one in side] for side in (words, corrected)))
        for piece in (one for some in cut_sentences(answerer, passages) for it in some for one in it.pieces):
            numbers = {token: at for at, token in enumerate(piece.tokens)}
            wanted = {
                range(numbers[words[start]], numbers[words[stop - 1]] + 1): new
                for start, stop, new in edits
                if start < stop and words[start] in numbers and words[stop - 1] in numbers
            }
            yield Labelled(Proofreading(speller, tokens_in(piece.request)), piece.own, wanted)


class Site(NamedTuple):
    """Each spelling of one word, with its cost before fitting and its evidence. One is the `right` one.

    `inflecting` is the part of each cost that a new inflection adds.
    """

    costs: list[float]
    inflecting: list[float]
    evidence: list[list[Evidence]]
    right: int


def with_lures(service: Service) -> Service:
    errors = service.syntax.inflection_errors
    lures = {asking_cue(one.feature, side): -_LURE for one in errors for side in (False, True)}
    names = [name for one in errors for name in (one.name, f"marked {one.name}")]
    lures |= {("inflection", name): _FOR_AN_INFLECTION for name in names}
    return service.with_weights({**service.syntax.weights, **lures})


def sites_of(one: Labelled) -> Iterator[Site]:
    """If the corrector's spelling is not proposed, the right thing is to leave the word."""
    sentence, context, kept = one.sentence, one.sentence.speller.context, one.sentence.kept
    right = _right_proposals(one)
    meant, spellings = (
        {each.spelling for each in right},
        [it for it in sentence.changes if not it.reinflection],
    )
    # The corrector's draft holds a word's own answer too, so its neighbours must be priced without it.
    unaware = copy(sentence.costs)
    sentence.costs.redraft(kept + spellings, lambda each: -math.inf if each in meant else each.least_cost)
    whole: Solution | None = None
    for at in one.own:
        if at and right[at - 1].reinflection and right[at - 1].tokens.stop == at:
            sentence.costs.adopt(right[at - 1])
        rivals = [each for each in kept + sentence.changes if each.tokens.stop == at + 1]
        rivals = [each for each in rivals if each is right[at] or _has_hope(sentence, each)]
        if len(rivals) < 2 or right[at] not in rivals:
            continue
        whole = whole or best_solution(context, _freely(sentence, [each.spelling for each in right]))
        near = whole._replace(
            words=[word for word in whole.words if abs(word.proposal.tokens.start - at) <= _CONTEXT]
        )
        # With its reach, this takes in the longest rival.
        place = range(min(at, *(each.tokens.start + 1 for each in rivals)), at + 1)
        costs: dict[Proposal, float] = {}
        evidence: dict[Proposal, list[Evidence]] = {}
        for rival in rivals:
            others = [
                right[it].spelling if set(right[it].tokens).isdisjoint(rival.tokens) else kept[it]
                for it in range(len(kept))
                if it not in rival.tokens
            ]
            proposals = [replace(rival, cost=0), *_freely(sentence, others)]
            found = solution_around(context, near, place, 1, proposals)
            around = [*_paying(found), *_of_neighbours(unaware, found, proposals[0])]
            fitted = sentence.costs.weighed(around)
            costs[rival] = found.cost / COST_UNIT - fitted + sentence.costs.unfitted(rival)
            evidence[rival] = [*sentence.costs.cues.of_spelling(rival.spelling), *around]
        by_spelling = _by_spelling(one, costs)
        rivals = list(by_spelling.values())
        wanted = [(each.tokens, one.spelling(each)) for each in (right[at], right[at].spelling)]
        if len(rivals) > 1 and (own := [by_spelling[key] for key in wanted if key in by_spelling]):
            inflecting = [costs[it] - costs.get(it.spelling, costs[it]) for it in rivals]
            yield Site(
                [costs[it] for it in rivals],
                inflecting,
                [evidence[it] + _of_reinflection(sentence.costs, it) for it in rivals],
                rivals.index(own[0]),
            )


def _by_spelling(one: Labelled, costs: dict[Proposal, float]) -> dict[tuple[range, str], Proposal]:
    """The cheapest of each. Spelling a reinflection takes time, so one that is far behind is left out."""
    found: dict[tuple[range, str], Proposal] = {}
    bound = min(costs.values()) + _FAR_BEHIND
    for rival in sorted(costs, key=costs.__getitem__):
        if not rival.reinflection or (costs[rival] < bound and one.sentence.correction_of(rival)):
            found.setdefault((rival.tokens, one.spelling(rival)), rival)
    return found


def _paying(solution: Solution) -> Iterator[Evidence]:
    for link in solution.links:
        for word in (link.dependent, link.head):
            if word and word.span.changed:
                cues = paying_cues(link.rule, word.span.changed, word is link.dependent)
                yield from ((cue, 1.0) for cue in cues)
        if link.head and (changed := link.head.span.changed) and changed == link.dependent.span.changed:
            yield shared_cue(changed), 1.0


def _of_neighbours(costs: ChangeCosts, solution: Solution, change: Proposal) -> Iterator[Evidence]:
    """A noun and its adjective change together. Fitted one by one, each would get the credit for both."""
    for one in solution.proposals:
        if one is not change and one.reinflection:
            yield from _of_reinflection(costs, one)
            yield _LURED, 1.0


def _of_reinflection(costs: ChangeCosts, proposal: Proposal) -> list[Evidence]:
    if not proposal.reinflection:
        return []
    own = costs.cues.of_reinflection(proposal, proposal.reinflection)
    return own + (costs.once_generated(proposal) or [])


def _right_proposals(one: Labelled) -> list[Proposal]:
    """For each token, the corrector's choice or, if that is not proposed, the token as typed."""
    chosen: dict[int, Proposal] = {}
    # A new inflection may also be proposed as a typo. It would then show its neighbours the answer.
    for each in sorted(one.sentence.changes, key=lambda each: each.is_a_look_alike):
        if chosen.keys().isdisjoint(each.tokens) and one.is_right(each):
            chosen |= dict.fromkeys(each.tokens, each)
    return [chosen.get(at, keep) for at, keep in enumerate(one.sentence.kept)]


def _freely(sentence: Proofreading, spellings: Sequence[Proposal]) -> list[Proposal]:
    """These spellings at no cost, with their reinflections. A wrong ending seldom stands alone."""
    free = dict.fromkeys(spellings)
    reinflected = [
        replace(each, cost=each.cost - each.spelling.cost)
        for each in sentence.changes
        if each.reinflection and each.uninflected in free
    ]
    return [replace(each, cost=0) for each in free] + reinflected


def _has_hope(sentence: Proofreading, proposal: Proposal) -> bool:
    if proposal.is_a_look_alike and not proposal.reinflection:
        # The counts have already spoken for it.
        return True
    kept = sum(sentence.kept[at].least_cost for at in proposal.tokens)
    more = (proposal.least_cost - proposal.cost - kept) / COST_UNIT
    return more + sentence.costs.unfitted(proposal) < _HOPELESS


def fitted_weights(sites: Sequence[Site]) -> tuple[dict[Cue, float], float]:
    """The weights, and the base-10 logarithm of the odds that a margin of 1 stands for in a spelling.

    Syntax tells more about an inflection than about a spelling, so each has a scale of its own.
    """
    numbers: dict[Cue, int] = {}
    rows = [some for site in sites for some in site.evidence]
    cells = [
        (row, numbers.setdefault(cue, len(numbers)), amount)
        for row, some in enumerate(rows)
        for cue, amount in some
    ]
    places, columns, amounts = zip(*cells, strict=True)
    matrix = sparse.csr_matrix((amounts, (places, columns)), shape=(len(rows), len(numbers)))
    whole = np.array([cost - min(site.costs) for site in sites for cost in site.costs])
    inflecting = np.array([cost for site in sites for cost in site.inflecting])
    costs = np.array([whole - inflecting, inflecting])
    sizes = [len(site.costs) for site in sites]
    starts = np.cumsum([0, *sizes[:-1]])
    rights = starts + [site.right for site in sites]

    def loss(values: np.ndarray) -> tuple[float, np.ndarray]:
        scales, weights = values[:2], values[2:]
        energies = scales @ costs + matrix @ weights
        odds = np.exp(np.repeat(np.minimum.reduceat(energies, starts), sizes) - energies)
        chances = odds / np.repeat(np.add.reduceat(odds, starts), sizes)
        slopes = -chances
        slopes[rights] += 1
        total = -np.log(chances[rights] + 1e-300).sum() + weights @ weights / (2 * VARIANCE)
        return total, np.concatenate([costs @ slopes, matrix.T @ slopes + weights / VARIANCE])

    start = np.concatenate([[1.0, 1.0], np.zeros(len(numbers))])
    best = optimize.minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 400}).x
    scale, of_inflections, *weights = best
    found = {
        cue: round(float(weights[at] / (of_inflections if _is_of_inflection(cue) else scale)), 2)
        for cue, at in numbers.items()
    }
    kept = {cue: weight for cue, weight in found.items() if abs(weight) >= _SMALLEST and cue != _LURED}
    return kept, float(scale) / math.log(10)


def _is_of_inflection(cue: Cue) -> bool:
    template, values = cue
    return template.startswith("inflection") or (template.startswith("paid") and not values.endswith(RESPELT))
