"""wazn analyse."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import click

from wazn.bulk.tasks import Analyse
from wazn.cli import options
from wazn.cli.requests import answer_requests
from wazn.results import Analyses
from wazn.service.settings import Pairs

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


@click.command("analyse")
@click.argument("word", nargs=-1)
@click.option("--tapes", is_flag=True, help="Draw each derivation as aligned tapes.")
@click.option("--best", is_flag=True, help="Keep only the likeliest analysis.")
@click.option(
    "--text",
    "texts",
    multiple=True,
    type=click.Path(allow_dash=True, readable=False),
    help="Analyse the running text of this file or folder; - is standard input. May be repeated.",
)
@click.option("--format", "layout", type=click.Choice(["conllu", "tsv"]), help="Write CoNLL-U or TSV.")
@click.option("--split-clitics", is_flag=True, help="In CoNLL-U, give each clitic a line of its own.")
@click.option(
    "--no-context", is_flag=True, help="With --text, order each word's analyses as if it stood alone."
)
@options.json_option
@options.translit_option
@options.where_option
@options.wrapped_option
@options.read_as_option
@options.encoding_option
@options.with_answerer
def command(
    answerer: Answerer,
    word: tuple[str, ...],
    tapes: bool,
    best: bool,
    texts: tuple[str, ...],
    layout: str | None,
    split_clitics: bool,
    no_context: bool,
    as_json: bool,
    translit: bool,
    where: Pairs,
    wrapped: bool,
    read_as: str | None,
    encoding: str | None,
) -> None:
    """Show every analysis of each word, likeliest first.

    With no WORD and no --text, read one word a line from standard input. With --text, the
    reading that the sentence chooses comes first.

    \b
    Examples:
      wazn analyse والمكتبة
      wazn analyse -g paper --tapes dḥunriǰa
      wazn analyse --text news.txt --format conllu > news.conllu
    """
    if word and texts:
        raise click.UsageError("give words or --text, not both")
    if as_json + bool(layout) + (tapes or translit) > 1:
        raise click.UsageError("choose one output: --json, --format, or tables with --tapes and --translit")
    if split_clitics and layout != "conllu":
        raise click.UsageError("--split-clitics goes with --format conllu")
    best = best or layout == "conllu"
    show = None if as_json or layout else _tables(answerer, tapes, translit)
    if texts:
        from wazn.cli.annotate import analyse_corpus, show_words, writer
        from wazn.cli.corpus import Corpus
        from wazn.sentences.annotating import Annotator

        corpus = Corpus(answerer, texts, read_as, encoding, wrapped)
        write = partial(show_words, show) if show else writer(answerer, layout, split_clitics)
        analyse_corpus(Annotator(answerer, where, best, not no_context), corpus, write)
        return
    if layout:
        from wazn.cli.annotate import words_as_sentences, writer

        show = words_as_sentences(writer(answerer, layout, split_clitics))
    answer_requests(answerer, Analyse(where, best), word, encoding, Analyses, show)


def _tables(answerer: Answerer, tapes: bool, translit: bool) -> Callable[[Analyses], None]:
    from wazn.cli.display import Display
    from wazn.cli.readings import show_analyses

    display = Display(answerer.service, translit=translit)
    names = answerer.service.grammar.tapes if tapes else None
    return lambda found: show_analyses(display, found, names)
