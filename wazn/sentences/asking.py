"""Putting a question to every sentence of some passages, through the cache and the workers.

An answer names tokens by their numbers, so the cache holds no running text.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from wazn.bulk.tasks import Result, Task
from wazn.grammars.faults import InputError
from wazn.grammars.syntax.formalism import StyleRule
from wazn.results import Refusal
from wazn.sentences.splitting import Piece, pieces_of, sentences_of
from wazn.text.passages import Passage
from wazn.text.tokens import Token

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.service.context import SentenceToken
    from wazn.service.service import Service


@dataclass(frozen=True)
class SyntaxOutline:
    """What reading text needs to know of a grammar's syntax."""

    has_rules: bool
    abbreviations: tuple[str, ...]
    style: tuple[StyleRule, ...]
    # By rule, and then by language.
    messages: dict[str, dict[str, str]]
    languages: tuple[str, ...]

    def require_language(self, language: str) -> None:
        if language not in self.languages:
            raise InputError(
                f"this grammar gives its reasons in {', '.join(self.languages)}, not in {language!r}"
            )


@dataclass(frozen=True)
class DescribeSyntax:
    """A task, so that it is cached too."""

    def run(self, service: Service, request: str) -> SyntaxOutline:
        syntax = service.syntax
        messages = {rule.name: dict(rule.message) for rule in syntax.rules}
        return SyntaxOutline(
            bool(syntax.rules), syntax.abbreviations, syntax.style, messages, syntax.languages
        )


class CutSentence(NamedTuple):
    tokens: Sequence[Token]
    pieces: list[Piece]


def outline_of(answerer: Answerer) -> SyntaxOutline:
    return answerer.about_the_grammar(DescribeSyntax(), SyntaxOutline)


def cut_sentences(answerer: Answerer, passages: Sequence[Passage]) -> list[list[CutSentence]]:
    """Those of each passage. A sentence with no word in it has no pieces."""
    abbreviations = outline_of(answerer).abbreviations
    return [
        [
            CutSentence(one, list(pieces_of(one, passage.prose)) if _has_a_word(one) else [])
            for one in sentences_of(list(answerer.tokeniser.tokens(passage)), abbreviations)
        ]
        for passage in passages
    ]


def _has_a_word(tokens: Sequence[Token]) -> bool:
    return any(token.kind == "word" for token in tokens)


def answers_to(
    answerer: Answerer, task: Task, kind: type[Result], sentences: list[list[CutSentence]]
) -> Iterator[Result]:
    """One for each piece, in order. A refusal can only be of the question itself."""
    requests = [piece.request for some in sentences for sentence in some for piece in sentence.pieces]
    for answer in answerer.results(task, kind, requests, words_each=_WORDS_IN_A_SENTENCE):
        if isinstance(answer, Refusal):
            raise InputError(answer.error)
        yield answer


# Roughly how many words' work one sentence is.
_WORDS_IN_A_SENTENCE = 20


def tokens_in(request: str) -> list[SentenceToken]:
    from wazn.service.context import SentenceToken

    return [SentenceToken(*fields) for fields in json.loads(request)]
