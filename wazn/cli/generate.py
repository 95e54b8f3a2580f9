"""wazn generate."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import click

from wazn.bulk.tasks import Generate, parse_pairs
from wazn.cli import options
from wazn.cli.requests import answer_requests
from wazn.results import Forms
from wazn.service.settings import Pairs

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


@click.command("generate")
@click.argument("request", nargs=-1, metavar="[LEMMA] [Feature=Value]...")
@click.option("--root", metavar="ROOT", help="Inflect this root, in the lexicon or not, in place of a lemma.")
@click.option("--measure", metavar="M", help="Short for Measure=M.")
@click.option("--spelling", metavar="NAME", help="Write the forms in another of the grammar's spellings.")
@click.option("--wazn", metavar="W", help="Only the words of this pattern. Short for wazn=W.")
@options.json_option
@options.translit_option
@options.where_option
@options.encoding_option
@options.with_answerer
def command(
    answerer: Answerer,
    request: tuple[str, ...],
    root: str | None,
    measure: str | None,
    spelling: str | None,
    wazn: str | None,
    as_json: bool,
    translit: bool,
    where: Pairs,
    encoding: str | None,
) -> None:
    """Give the forms of a lemma, or its whole paradigm.

    Features left out are free. With no LEMMA and no --root, read `LEMMA Feature=Value...` from each
    line of standard input. Homographs get a table each, and gloss=WORD or root=ROOT picks one.

    \b
    Examples:
      wazn generate كَتَبَ
      wazn generate قَالَ Aspect=Imp Mood=Jus
      wazn generate --root كتب --measure 10 Aspect=Perf
      wazn generate --root كتب --wazn مَفْعَل
      wazn generate بَيْت --where gloss=verse
    """
    fields = options.as_text(" ".join(request)).split()
    lemmas = [field for field in fields if "=" not in field] if fields else list(request[:1])
    if len(lemmas) + (root is not None) > 1:
        raise click.UsageError("give one lemma or --root; anything else is of the form Feature=Value")
    features = [*map("=".join, where), *(field for field in fields if "=" in field)]
    if measure is not None:
        features.append(f"Measure={measure}")
    if spelling is not None:
        if not answerer.service.grammar.spellings:
            raise click.UsageError("this grammar has only one spelling")
        features.append(f"Spelling={spelling}")
    if wazn is not None:
        features.append(f"wazn={options.as_text(wazn)}")
    task = Generate(parse_pairs(features), from_root=root is not None)
    show = None
    if not as_json:
        from wazn.cli.display import Display
        from wazn.cli.paradigm import show_paradigm

        def more(lemma: str, wanted: Pairs) -> Forms:
            return replace(task, where=tuple((dict(task.where) | dict(wanted)).items())).run(
                answerer.service, lemma
            )

        show = partial(
            show_paradigm, Display(answerer.service, translit=translit), answerer.service.grammar, more
        )
    answer_requests(answerer, task, lemmas if root is None else [root], encoding, Forms, show)
