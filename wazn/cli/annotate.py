"""The output of `analyse --text` and `analyse --format`."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from typing import TYPE_CHECKING

from wazn.cli.corpus import Corpus
from wazn.cli.requests import report_refusal
from wazn.cli.terminal import FAILED, printable, write_line
from wazn.results import Analyses, Refusal, Sentence, Token
from wazn.sentences import formats
from wazn.sentences.annotating import Annotator
from wazn.sentences.choosing import checksum
from wazn.sentences.clitics import SplitClitics, SplitWord, WordPart

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


def analyse_corpus(annotator: Annotator, corpus: Corpus, write: Callable[[Sentence], None]) -> None:
    for sentences in corpus.process("Analysing", annotator.sentences):
        for sentence in sentences:
            write(sentence)
    corpus.tell_what_was_passed_over()
    if corpus.failures:
        sys.exit(FAILED)


def words_as_sentences(write: Callable[[Sentence], None]) -> Callable[[Analyses], None]:
    numbers = count(1)

    def show(found: Analyses) -> None:
        token = Token(next(numbers), "", None, None, None, found.word, "word", found.complete, found.analyses)
        write(Sentence(found.word, (token,)))

    return show


def writer(answerer: Answerer, layout: str | None, split_clitics: bool) -> Callable[[Sentence], None]:
    lines: Callable[[Sentence], Iterator[str]] = formats.json_lines
    if layout == "conllu":
        lines = (
            partial(formats.conllu, parts_of=partial(_parts, answerer)) if split_clitics else formats.conllu
        )
    elif layout == "tsv":
        lines = formats.tsv
        write_line(formats.TSV_HEADER.encode())
    on_screen = layout and sys.stdout.isatty()

    def write(sentence: Sentence) -> None:
        for line in lines(sentence):
            write_line(("\t".join(map(printable, line.split("\t"))) if on_screen else line).encode())

    return write


def _parts(answerer: Answerer, token: Token) -> list[WordPart]:
    if not token.analyses:
        return []
    split = next(answerer.results(SplitClitics(), SplitWord, [token.word]))
    return [] if isinstance(split, Refusal) else split.readings.get(checksum(token.analyses[0]), [])


def show_words(show: Callable[[Analyses], None], sentence: Sentence) -> None:
    for token in sentence.tokens:
        if token.refusal:
            report_refusal(Refusal(token.word, token.refusal))
        elif token.kind == "word":
            show(Analyses(token.word, token.complete, token.analyses))
