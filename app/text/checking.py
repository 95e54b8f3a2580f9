"""The misspelt words of running text. Each word is judged alone."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, Literal

from wazn.grammars.faults import InputError
from wazn.results import Misspelling, Refusal, Suggestions
from wazn.text.characters import Characters
from wazn.text.passages import Passage, cut
from wazn.text.tokens import Token, Tokeniser

if TYPE_CHECKING:
    from wazn.analyser import Analyser

# Gives a verdict on each word, in order.
JudgeWords = Callable[[Sequence[str]], Iterator[Suggestions | Refusal]]


def check_passages(
    passages: Sequence[Passage], tokeniser: Tokeniser, judge: JudgeWords
) -> Iterator[tuple[Passage, list[Misspelling]]]:
    words = [tokeniser.words(passage) for passage in passages]
    verdicts = judge(list(dict.fromkeys(word.text for found in words for word in found)))
    faults: dict[str, Suggestions | Refusal | None] = {}
    for passage, found in zip(passages, words, strict=True):
        misspellings = []
        for word in found:
            if word.text not in faults:
                verdict = next(verdicts)
                faults[word.text] = None if isinstance(verdict, Suggestions) and verdict.correct else verdict
            if fault := faults[word.text]:
                misspellings.append(_misspelling(passage, word, fault))
        yield passage, misspellings


def check_text(
    analyser: Analyser, text: str, n: int | None = 5, marks: Literal["full", "stem"] | None = None
) -> list[Misspelling]:
    tokeniser = Tokeniser(Characters.of(analyser.grammar.script))

    @cache
    def verdict(word: str) -> Suggestions | Refusal:
        try:
            return analyser.suggest(word, n, marks=marks)
        except InputError as error:
            return Refusal(word, str(error))

    return [
        misspelling
        for passages in cut("", [text.removeprefix("\ufeff")])
        for _, found in check_passages(passages, tokeniser, lambda words: map(verdict, words))
        for misspelling in found
    ]


def _misspelling(passage: Passage, word: Token, verdict: Suggestions | Refusal) -> Misspelling:
    place = passage.file, passage.line, passage.column + word.start, word.text
    if isinstance(verdict, Refusal):
        return Misspelling(*place, rare=False, complete=True, suggestions=(), refusal=verdict.error)
    return Misspelling(*place, verdict.rare, verdict.complete, verdict.suggestions)
