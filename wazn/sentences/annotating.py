"""Running text as sentences of tokens, each word with its analyses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from wazn.bulk.tasks import Analyse
from wazn.grammars.syntax.formalism import worded
from wazn.results import Analyses, Analysis, Link, Refusal, Sentence, Token
from wazn.sentences.asking import CutSentence, answers_to, cut_sentences, outline_of
from wazn.sentences.choosing import ChooseReadings, SentenceChoice, checksum
from wazn.service.settings import Pairs
from wazn.text.passages import OPAQUE, Passage

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


@dataclass
class _Choice:
    """What its sentence makes of a token."""

    reading: int | None = None
    complete: bool = True
    links: list[Link] = field(default_factory=list)


class Annotator:
    """It numbers sentences from 1, across all that it is given. `lang` is that of the links' messages."""

    def __init__(
        self,
        answerer: Answerer,
        where: Pairs = (),
        best: bool = False,
        context: bool = True,
        lang: str = "en",
    ) -> None:
        self._answerer = answerer
        self._where = where
        self._best = best
        self._lang = lang
        self._outline = outline_of(answerer)
        self._context = context and self._outline.has_rules
        self._count = 0

    def sentences(self, passages: Sequence[Passage]) -> Iterator[list[Sentence]]:
        """Those of each passage."""
        sentences = cut_sentences(self._answerer, passages)
        words = [
            token.text for some in sentences for one in some for token in one.tokens if token.kind == "word"
        ]
        results = self._answerer.results(
            Analyse(self._where, self._best and not self._context), Analyses, words
        )
        choices = answers_to(self._answerer, ChooseReadings(self._where), SentenceChoice, sentences)
        for passage, some in zip(passages, sentences, strict=True):
            made = (self._sentence(passage, one, self._choices(one, choices), results) for one in some)
            yield [sentence for sentence in made if sentence.tokens]

    def _choices(self, sentence: CutSentence, answers: Iterator[SentenceChoice]) -> list[_Choice]:
        choices = [_Choice() for _ in sentence.tokens]
        done = 0
        for piece in sentence.pieces if self._context else ():
            answer, first = next(answers), done - piece.own.start
            for at in piece.own:
                choices[first + at] = _Choice(answer.readings[at], answer.complete)
            for dependent, rule, head in answer.links:
                if dependent in piece.own:
                    words = {
                        "word": piece.tokens[dependent].text,
                        "head": "" if head is None else piece.tokens[head].text,
                    }
                    message = worded(self._outline.messages[rule], self._lang, **words)
                    choices[first + dependent].links.append(
                        Link(rule, None if head is None else first + head + 1, message)
                    )
            done += len(piece.own)
        return choices

    def _sentence(
        self,
        passage: Passage,
        sentence: CutSentence,
        choices: list[_Choice],
        results: Iterator[Analyses | Refusal],
    ) -> Sentence:
        self._count += any(token.text != OPAQUE for token in sentence.tokens)
        tokens = []
        for token, following, choice in zip(
            sentence.tokens, [*sentence.tokens[1:], None], choices, strict=True
        ):
            result = next(results) if token.kind == "word" else Analyses(token.text, True, ())
            refusal = result.error if isinstance(result, Refusal) else None
            found = Analyses(token.text, True, ()) if isinstance(result, Refusal) else result
            tokens.append(
                Token(
                    self._count,
                    passage.file,
                    *passage.place(token.start),
                    token.text,
                    token.kind,
                    found.complete and choice.complete,
                    _chosen_first(found.analyses, choice.reading)[: 1 if self._best else None],
                    refusal,
                    following is None or following.start > token.end,
                    tuple(choice.links),
                )
            )
        tokens = _without_opaque(tokens)
        return Sentence("".join(one.word + " " * one.space_after for one in tokens).rstrip(), tuple(tokens))


def _without_opaque(tokens: list[Token]) -> list[Token]:
    """Code and placeholders have their part in a sentence, but they are no tokens of its text."""
    kept = [at for at, token in enumerate(tokens) if token.word != OPAQUE]
    if len(kept) == len(tokens):
        return tokens
    numbers = {old + 1: new for new, old in enumerate(kept, 1)}
    return [
        replace(
            tokens[at],
            links=tuple(replace(link, head=numbers.get(link.head or 0)) for link in tokens[at].links),
            space_after=tokens[at].space_after or at + 2 not in numbers,
        )
        for at in kept
    ]


def _chosen_first(analyses: tuple[Analysis, ...], chosen: int | None) -> tuple[Analysis, ...]:
    for at, one in enumerate(analyses if chosen is not None else ()):
        if checksum(one) == chosen:
            return one, *analyses[:at], *analyses[at + 1 :]
    return analyses
