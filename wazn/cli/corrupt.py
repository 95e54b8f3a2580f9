"""wazn corrupt."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import nullcontext
from itertools import count, zip_longest
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING, Literal

import click
import msgspec

from wazn.cli import options
from wazn.cli.corpus import Corpus
from wazn.cli.terminal import END_OF_INPUT, FAILED, counted, progress, tell
from wazn.text.documents import STANDARD_INPUT
from wazn.text.passages import Passage
from wazn.text.saving import check_outputs, replacing

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer

_COLUMNS = ("wrong", "right", "rule")


@click.command("corrupt")
@click.argument("file", nargs=-1, type=click.Path(allow_dash=True, readable=False))
@click.option(
    "--rate",
    multiple=True,
    metavar="[RULE=]RATE",
    help="The chance that a word is given to this rule; without RULE, to any other. May be repeated. "
    "By default, every word is given to some rule.",
)
@click.option(
    "-o", "--output", type=options.FILE, help="The pairs file to write, in place of standard output."
)
@options.seed_option
@options.json_option
@options.read_as_option
@options.encoding_option
@options.with_answerer
def command(
    answerer: Answerer,
    file: tuple[str, ...],
    rate: tuple[str, ...],
    output: Path | None,
    seed: int,
    as_json: bool,
    read_as: Literal["text", "markdown"] | None,
    encoding: str | None,
) -> None:
    """Make synthetic errors in correct text, by the grammar's own error rules.

    The result is a pairs file that names each error's rule. With no FILE, or -, read standard input.

    \b
    Example:
      wazn corrupt news.txt --rate missing_hamza=0.2 --rate transposition=0.05 -o pairs.tsv
    """
    from wazn.research.corrupting import Corrupt, Corrupted, draws, read_rates

    grammar = answerer.service.grammar
    rates = read_rates(rate, grammar, answerer.service.profile)
    corpus = Corpus(answerer, file or [STANDARD_INPUT], read_as, encoding)
    check_outputs([output], [one.path or STANDARD_INPUT for one in corpus.documents], corpus.other_inputs)
    if not file and sys.stdin and sys.stdin.isatty():
        tell(f"Type or paste text; {END_OF_INPUT} ends.")
    random, numbers = Random(seed), count()
    drawn: Counter[str] = Counter()
    made: Counter[str] = Counter()

    def words(passage: Passage) -> Iterator[tuple[int, str, str | None]]:
        found = corpus.tokeniser.words(passage)
        for word, after in zip_longest(found, found[1:]):
            adjoins = after and passage.prose[word.end : after.start] == " "
            yield next(numbers), word.text, after.text if adjoins else None

    def corrupt(passages: list[Passage]) -> Iterator[list[tuple[str, str, str]]]:
        chosen = [list(draws(words(passage), rates, grammar, random)) for passage in passages]
        requests = [draw.request() for some in chosen for draw in some]
        results = answerer.results(Corrupt(seed), Corrupted, requests)
        for some in chosen:
            drawn.update(draw.rule for draw in some)
            yield [
                (result.wrong, draw.right, draw.rule)
                for draw, result in zip(some, results, strict=False)
                if isinstance(result, Corrupted) and result.wrong
            ]

    with replacing(output) if output else nullcontext(sys.stdout.buffer) as stream:
        stream.write(b"" if as_json else _line(_COLUMNS, as_json))
        for rows in corpus.process("Corrupting", corrupt):
            made.update(rule for _, _, rule in rows)
            progress.make_way()
            stream.writelines(_line(row, as_json) for row in rows)
        if corpus.failures:
            # Leaving the block this way keeps an earlier output file.
            sys.exit(FAILED)
    tell(f"Made {counted(made.total(), 'error')} in {counted(next(numbers), 'word')}.")
    for name in filter(drawn.get, rates):
        tell(f"  {name}: {made[name]:,} of {counted(drawn[name], 'word')} drawn")
    corpus.tell_what_was_passed_over()


def _line(cells: tuple[str, str, str], as_json: bool) -> bytes:
    if as_json:
        return msgspec.json.encode(dict(zip(_COLUMNS, cells, strict=True))) + b"\n"
    return "\t".join(cells).encode() + b"\n"
