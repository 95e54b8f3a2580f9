"""Putting the marks on running text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from wazn.grammars.faults import InputError
from wazn.sentences.asking import answers_to, cut_sentences, tokens_in
from wazn.sentences.guarding import Guard
from wazn.text.passages import Passage
from wazn.text.splicing import Change
from wazn.text.tokens import Token

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.service.service import Service

MarkLevel = Literal["full", "stem"]


@dataclass(frozen=True)
class SentenceMarks:
    """For each token, the places in it and the marks to put there."""

    complete: bool
    marks: list[list[tuple[int, str]]]


@dataclass(frozen=True)
class VocaliseSentence:
    marks: MarkLevel

    def run(self, service: Service, request: str) -> SentenceMarks:
        from wazn.service.marks import marks_of_sentence

        tokens = tokens_in(request)
        read = service.context.read(tokens)
        words = [(word.typed, option) for word, option in zip(read.words, read.chosen, strict=True)]
        marks = marks_of_sentence(service.grammar, service.syntax, tokens, words, self.marks == "full")
        return SentenceMarks(read.complete, marks)


def vocalise_passages(
    answerer: Answerer, passages: Sequence[Passage], marks: MarkLevel = "full"
) -> Iterator[tuple[Passage, list[Change], bool]]:
    """Each passage with a change for each word that gains marks, and whether every search was complete."""
    changes: list[Change] = []
    complete = True
    for passage, some, is_complete, is_last in vocalise_in_steps(answerer, passages, marks):
        changes, complete = changes + some, complete and is_complete
        if is_last:
            yield passage, changes, complete
            changes, complete = [], True


def vocalise_in_steps(
    answerer: Answerer, passages: Sequence[Passage], marks: MarkLevel = "full"
) -> Iterator[tuple[Passage, list[Change], bool, bool]]:
    """The same in short steps, between which a caller may pause. Each says last if it ends its passage."""
    if marks not in ("full", "stem"):
        raise InputError(f"marks is one of full, stem, not {marks!r}")
    sentences = cut_sentences(answerer, passages)
    answers = answers_to(answerer, VocaliseSentence(marks), SentenceMarks, sentences)
    guard = Guard(answerer.characters().untouched, passages)
    for passage, some in zip(passages, sentences, strict=True):
        for piece in (piece for sentence in some for piece in sentence.pieces):
            answer = next(answers)
            changes = [_marked(piece.tokens[at], answer.marks[at]) for at in piece.own if answer.marks[at]]
            yield (
                passage,
                [one for one in changes if not guard.objection(passage, one)],
                answer.complete,
                False,
            )
        yield passage, [], True, True


def _marked(token: Token, insertions: Sequence[tuple[int, str]]) -> Change:
    word = token.text
    for place, marks in reversed(insertions):
        word = word[:place] + marks + word[place:]
    return Change(token.start, token.end, word)
