"""wazn suggest."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Literal

import click

from wazn.bulk.tasks import Suggest
from wazn.cli import options
from wazn.cli.requests import answer_requests
from wazn.results import Suggestions
from wazn.service.settings import Pairs

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


@click.command("suggest")
@click.argument("word", nargs=-1)
@options.count_option
@click.option("--all", "everything", is_flag=True, help="Give every correction within the profile's budget.")
@click.option(
    "--max-errors",
    type=click.IntRange(0),
    metavar="K",
    help="The most errors in a word. By default, the profile's.",
)
@options.marks_option
@options.json_option
@options.translit_option
@options.where_option
@options.encoding_option
@options.with_answerer
def command(
    answerer: Answerer,
    word: tuple[str, ...],
    n: int,
    everything: bool,
    max_errors: int | None,
    marks: Literal["full", "stem"] | None,
    as_json: bool,
    translit: bool,
    where: Pairs,
    encoding: str | None,
) -> None:
    """Give ranked corrections, each with its cost and reason.

    With no WORD, read one word a line from standard input.

    \b
    Examples:
      wazn suggest أَسْهَام
      wazn suggest --json -n 3 < words.txt
    """
    show = None
    if not as_json:
        from wazn.cli.display import Display
        from wazn.cli.readings import show_suggestions

        show = partial(show_suggestions, Display(answerer.service, translit=translit))
    task = Suggest(None if everything else n, max_errors, where, marks)
    answer_requests(answerer, task, word, encoding, Suggestions, show)
