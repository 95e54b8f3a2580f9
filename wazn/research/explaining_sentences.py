"""Why a sentence is read as it is: its readings, the links between them, and the slack that is left."""

import time
from dataclasses import dataclass

from wazn.bulk.answerer import Answerer
from wazn.encoding.sentence.model import SentenceModel
from wazn.grammars.faults import InputError
from wazn.grammars.profiles import COST_UNIT
from wazn.grammars.syntax.formalism import worded
from wazn.results import Analysis, Link
from wazn.sentences.asking import tokens_in
from wazn.sentences.splitting import request_of
from wazn.service.service import Service
from wazn.service.settings import Pairs
from wazn.solver.sentence.solving import unmet_needs
from wazn.text.passages import passages_of

MOST_TOKENS = 200


@dataclass(frozen=True)
class Slack:
    need: str
    cost: float


@dataclass(frozen=True)
class ExplainedToken:
    """With no `analysis`, `pos` is a guess. `classes` counts those that the model chose among."""

    word: str
    pos: str
    analysis: Analysis | None
    classes: int
    links: list[Link]
    slack: list[Slack]


@dataclass(frozen=True)
class SentenceModelSize:
    variables: int
    constraints: int
    minimum: float
    seconds: float


@dataclass(frozen=True)
class SentenceExplanation:
    text: str
    complete: bool
    tokens: list[ExplainedToken]
    model: SentenceModelSize


def explain_sentence(service: Service, text: str, where: Pairs) -> tuple[SentenceExplanation, SentenceModel]:
    """The whole text is one model, however many sentences it has."""
    if not service.syntax.rules:
        raise InputError(
            f"the grammar {service.grammar.name} has no rules of syntax; explain its words one by one"
        )
    passages = passages_of(" ".join(text.split()))
    found = [token for passage in passages for token in Answerer(service).tokeniser.tokens(passage)]
    if not found or len(found) > MOST_TOKENS or len(passages) > 1:
        raise InputError(f"give a sentence of 1 to {MOST_TOKENS} words")
    tokens, context = tokens_in(request_of(found, passages[0].prose)), service.context
    for token in tokens:
        context.options(token.text, token.kind, where)
    started = time.perf_counter()
    read = context.read(tokens, where)
    seconds = round(time.perf_counter() - started, 6)
    explained = [
        ExplainedToken(
            token.text,
            min(option.facts.get("pos", {"X"})),
            service.morphology.describer.analyses([option.reading])[0] if option.reading else None,
            len(word.choices.classes),
            [],
            [],
        )
        for token, word, option in zip(tokens, read.words, read.chosen, strict=True)
    ]
    rules = {rule.name: rule for rule in service.syntax.rules}
    for at, name, head in read.links:
        message = worded(
            rules[name].message, "en", word=tokens[at].text, head="" if head is None else tokens[head].text
        )
        explained[at].links.append(Link(name, None if head is None else head + 1, message))
    for span, need in unmet_needs(read.spans, read.parse):
        if 0 < span <= len(tokens):
            explained[span - 1].slack.append(Slack(need.name, context.prices.need(need) / COST_UNIT))
    model = SentenceModel(read.spans, context.prices)
    size = SentenceModelSize(len(model.costs), len(model.sums), read.parse.cost / COST_UNIT, seconds)
    return SentenceExplanation(text, read.complete, explained, size), model
