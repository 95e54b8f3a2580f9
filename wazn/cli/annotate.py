"""The output of `analyse --text` and `analyse --format`."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from typing import TYPE_CHECKING

from wazn.bulk.tasks import Analyse
from wazn.cli.corpus import Corpus
from wazn.cli.requests import report_refusal
from wazn.cli.terminal import FAILED, printable, write_line
from wazn.results import Analyses, Refusal
from wazn.sentences import formats
from wazn.sentences.annotating import Annotated, Sentence, annotate

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


def analyse_corpus(
    answerer: Answerer,
    task: Analyse,
    corpus: Corpus,
    layout: str | None,
    show: Callable[[Analyses], None] | None,
) -> None:
    write = partial(_show_words, show) if show else _writer(layout)
    analyse = partial(answerer.results, task, Analyses)
    for sentences in corpus.process(
        "Analysing", partial(annotate, tokeniser=corpus.tokeniser, analyse=analyse)
    ):
        for sentence in sentences:
            write(sentence)
    if corpus.failures:
        sys.exit(FAILED)


def words_as_sentences(layout: str) -> Callable[[Analyses], None]:
    write = _writer(layout)
    return lambda found: write(
        Sentence(
            found.word, [Annotated("", None, None, None, found.word, "word", found.complete, found.analyses)]
        )
    )


def _writer(layout: str | None) -> Callable[[Sentence], None]:
    numbers = count(1)
    lines: Callable[[int, Sentence], Iterator[str]] = {"conllu": formats.conllu, "tsv": formats.tsv}.get(
        layout or "", formats.json_lines
    )
    if layout == "tsv":
        write_line(formats.TSV_HEADER.encode())
    on_screen = layout and sys.stdout.isatty()

    def write(sentence: Sentence) -> None:
        for line in lines(next(numbers), sentence):
            write_line(("\t".join(map(printable, line.split("\t"))) if on_screen else line).encode())

    return write


def _show_words(show: Callable[[Analyses], None], sentence: Sentence) -> None:
    for token in sentence.tokens:
        if token.refusal:
            report_refusal(Refusal(token.word, token.refusal))
        elif token.kind == "word":
            show(Analyses(token.word, token.complete, token.analyses))
