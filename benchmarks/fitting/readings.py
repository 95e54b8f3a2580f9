"""Fit the weights of syntax by a structured perceptron, whose decoder is the sentence's own model.

Each step solves a sentence twice: once with wrong readings made cheaper, and once with the right readings
alone. No corpus has wazn's links, so both solves choose them freely. The weights then move from the cues
of the first towards those of the second, by AdaGrad, and are averaged over the steps.
"""

import math
import sys
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from random import Random
from typing import NamedTuple

from corpora import Label, Line
from marks import bare, same_lemma, stem_and_ending

from wazn.bulk.answerer import Answerer
from wazn.encoding.sentence.cues import Cue, Cues, distance_cue, need_cue
from wazn.encoding.sentence.links import Span
from wazn.encoding.sentence.prices import Prices
from wazn.grammars.profiles import in_units
from wazn.grammars.script import Script
from wazn.grammars.syntax.formalism import LEXICAL_FEATURES, Syntax
from wazn.sentences.asking import cut_sentences, tokens_in
from wazn.service.context import Context
from wazn.service.service import Service
from wazn.solver.sentence.choices import RARITY, choices_among, cost_of
from wazn.solver.sentence.options import Option
from wazn.solver.sentence.solving import Parse, best_parse, unmet_needs
from wazn.text.passages import passages_of

# How much cheaper a wholly wrong reading is made.
MARGIN = 0.9
WRONG_INFLECTION = 0.8
RATE, DAMPING = 0.25, 6.0
# A need that costs this much is a rule of the language, and the noise of a corpus may not lower it.
FIRM_NEED = 2.5
# The weights stay the same for this many sentences, which then share their prices.
BATCH = 10
SMALLEST_WEIGHT = 0.07
# Cues are surer on the text that they were fitted on than on any other, and rarity is not.
RARITY_BOOST = 0.6


class Example(NamedTuple):
    """For each token, its options with how wrong each is. The least wrong have 0."""

    words: list[list[tuple[Option, float]]]
    is_free: bool


def examples_of(service: Service, lines: Sequence[Line]) -> Iterator[Example]:
    answerer, script, maker = Answerer(service), service.grammar.script, service.context.maker
    errors = [one for one in service.syntax.inflection_errors if not one.is_local]
    for line in lines:
        passages = passages_of(line.text)[:1]
        for piece in (one for some in cut_sentences(answerer, passages) for it in some for one in it.pieces):
            words = []
            for token, asked in zip(piece.tokens, tokens_in(piece.request), strict=True):
                options = service.context.options(asked.text, asked.kind, ()).options
                label = line.labels.get(token.start, Label())
                losses = [_loss(one, label, script) for one in options]
                words.append([(one, loss - min(losses)) for one, loss in zip(options, losses, strict=True)])
                # The writer's inflection must also beat those that the writer might have got wrong.
                right = [one for one, loss in words[-1] if not loss]
                for reading, _, _, wrong in (
                    maker.other_inflections(options, errors) if len(right) < 4 else ()
                ):
                    if any(
                        one.reading
                        and one.reading.derivation.candidate.stem is reading.derivation.candidate.stem
                        for one in right
                    ):
                        words[-1] += [(one, WRONG_INFLECTION) for one in wrong]
            yield Example(words, line.is_free)


def _loss(option: Option, label: Label, script: Script) -> float:
    facts, reading = option.facts, option.reading
    loss = 0.4 * sum(value not in facts.get(name, (value,)) for name, value in label.features)
    if label.pos == "X":
        return 0.5 * facts["pos"].isdisjoint({"PROPN"})
    loss += 0.4 * bool(label.pos and label.pos not in facts.get("pos", ()))
    if reading is None:
        return loss + 0.7 * bool(label.vocalised or label.lemma)
    if label.lemma:
        loss += 0.6 * (not same_lemma(label.lemma, reading.derivation.candidate.record.lemma))
    spelt = script.write("".join(reading.derivation.vocalised_parts()))
    if label.vocalised and bare(spelt) == bare(label.vocalised):
        ours, theirs = stem_and_ending(spelt), stem_and_ending(label.vocalised)
        loss += 0.8 * (ours[0] != theirs[0]) + 0.7 * (ours[1] != theirs[1])
    return min(loss, 1.5)


class _RememberedCues(Cues):
    """Prices change with each step, and their cues do not."""

    def __init__(self, syntax: Syntax) -> None:
        super().__init__(syntax)
        one_copy = cache(lambda cue: cue)
        self.of_pair, self.of_link = (  # type: ignore[method-assign]
            cache(lambda *faces, make=make: tuple(map(one_copy, make(*faces))))
            for make in (self.of_pair, self.of_link)
        )


class Perceptron:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._cues = _RememberedCues(context.syntax)
        self.weights: dict[Cue, float] = {}
        self._squares: dict[Cue, float] = {}
        # Each change times the step at which it was made, from which the average follows.
        self._timed: dict[Cue, float] = {}
        self._steps = 0
        self._lexical = {
            one.name for one in context.syntax.word_cues if set(one.first) & set(LEXICAL_FEATURES)
        }
        self._firm = {need_cue(one.name) for one in context.syntax.needs if one.cost >= FIRM_NEED}

    def train(self, examples: Sequence[Example], seed: int) -> None:
        """One pass, in an order of its own."""
        shuffled, wrong = Random(seed).sample(examples, len(examples)), 0.0
        for start in range(0, len(shuffled), BATCH):
            prices = Prices(self._context.syntax, self._cues, self.weights)
            gradient: Counter[Cue] = Counter()
            for example in shuffled[start : start + BATCH]:
                wrong += self._compare(example, prices, gradient)
            self._step(gradient)
        print(f"loss for each token: {wrong / sum(len(one.words) for one in examples):.3f}", file=sys.stderr)

    def _compare(self, example: Example, prices: Prices, gradient: Counter[Cue]) -> float:
        priced = [[(one, loss, cost_of(one, prices)) for one, loss in word] for word in example.words]
        feared, loss = self._solve(priced, prices, MARGIN)
        if loss:
            hoped, _ = self._solve([[one for one in word if not one[1]] for word in priced], prices, 0.0)
            feared.subtract(hoped)
            gradient.update(
                {cue: n for cue, n in feared.items() if example.is_free or cue[0] not in self._lexical}
            )
        return loss

    def _solve(
        self, words: list[list[tuple[Option, float, int]]], prices: Prices, margin: float
    ) -> tuple[Counter[Cue], float]:
        choices = [
            choices_among(
                (one.word_class, cost - in_units(margin * loss), (one, loss)) for one, loss, cost in word
            )
            for word in words
        ]
        spans = self._context.between_edges([one.span(at, at + 1) for at, one in enumerate(choices)])
        parse = best_parse(spans, prices)
        chosen = [one.members[parse.chosen[at]] for at, one in enumerate(choices, 1)]
        cues = Counter(_cues_of_syntax(spans, parse, prices))
        cues.update(cue for option, _ in chosen for cue in option.cues)
        cues[RARITY] += sum(option.rarity for option, _ in chosen)  # type: ignore[assignment]
        return cues, sum(loss for _, loss in chosen)

    def _step(self, gradient: Mapping[Cue, float]) -> None:
        self._steps += 1
        for cue, slope in gradient.items():
            if slope and cue not in self._firm:
                self._squares[cue] = self._squares.get(cue, DAMPING) + slope * slope
                change = RATE * slope / math.sqrt(self._squares[cue]) * (0.2 if cue == RARITY else 1)
                self.weights[cue] = self.weights.get(cue, 0.0) + change
                self._timed[cue] = self._timed.get(cue, 0.0) + change * self._steps**2

    def averaged(self) -> dict[Cue, float]:
        """Each step counts in proportion to its number, so the early ones count least."""
        means = {cue: last - self._timed[cue] / (self._steps + 1) ** 2 for cue, last in self.weights.items()}
        means[RARITY] = means.get(RARITY, 0.0) + RARITY_BOOST
        return {cue: round(mean, 2) for cue, mean in means.items() if abs(mean) >= SMALLEST_WEIGHT}


def _cues_of_syntax(spans: Sequence[Span], parse: Parse, prices: Prices) -> Iterator[Cue]:
    cues, classes = prices.cues, [span.classes[parse.chosen[at]] for at, span in enumerate(spans)]
    for left, right in pairwise(classes):
        yield from cues.of_pair(cues.as_left[left], cues.as_right[right])
    for link in parse.links:
        rule, head = link.rule, link.head[0] if link.head else None
        face = cues.no_head if head is None else cues.as_head[classes[head]]
        yield from cues.of_link(rule.name, face, cues.as_dependent[classes[link.dependent]])
        if head is not None:
            yield distance_cue(rule.name, link.distance)
    yield from (need_cue(need.name) for _, need in unmet_needs(spans, parse))
