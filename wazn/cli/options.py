"""The options that commands share, and the one place that makes a service from them."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from wazn.cli.terminal import progress, warn
from wazn.grammars.decoding import codec_named, read_text
from wazn.grammars.faults import InputError
from wazn.grammars.folders import built_in_names
from wazn.service.settings import Settings
from wazn.text.formats.kinds import FORMATS

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.service.service import Service
    from wazn.service.settings import Pairs

Callback = Callable[..., None]
FILE = click.Path(dir_okay=False, path_type=Path)


def as_text(argument: str) -> str:
    """An argument with U+FFFD for any bytes that are not text, so that it can be echoed."""
    try:
        argument.encode()
    except UnicodeEncodeError:
        return os.fsencode(argument).decode("utf-8", "replace")
    return argument


def _pairs(ctx: click.Context, parameter: click.Parameter, fields: tuple[str, ...]) -> Pairs:
    from wazn.bulk.tasks import parse_pairs

    return parse_pairs(map(as_text, fields))


def _grammars(ctx: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    return [name for name in built_in_names() if name.startswith(typed)]


def _known_encoding(ctx: click.Context, parameter: click.Parameter, name: str | None) -> str | None:
    if name is not None:
        codec_named(name)
    return name


grammar_option = click.option(
    "-g",
    "--grammar",
    default="arabic",
    show_default=True,
    metavar="NAME",
    shell_complete=_grammars,
    help=f"{', '.join(built_in_names())}, or a grammar's folder.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON Lines.")
translit_option = click.option(
    "--translit", is_flag=True, help="Print Latin letters, for a terminal that cannot shape the script."
)
where_option = click.option(
    "--where",
    multiple=True,
    metavar="KEY=VALUE",
    callback=_pairs,
    help="Keep only readings with this lemma, root, wazn, pos or feature. May be repeated.",
)
encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The input's encoding, if it is not detected.",
)
count_option = click.option(
    "-n",
    type=click.IntRange(0),
    default=5,
    show_default=True,
    metavar="N",
    help="How many suggestions to give. 0 only judges, and is fastest.",
)
marks_option = click.option(
    "--marks",
    type=click.Choice(["full", "stem"]),
    help="A missing mark is an error too: anywhere, or anywhere but in the ending.",
)
seed_option = click.option(
    "--seed",
    type=click.IntRange(0),
    default=0,
    show_default=True,
    metavar="N",
    help="Fixes all that is random.",
)
read_as_option = click.option(
    "--as",
    "read_as",
    type=click.Choice(list(FORMATS)),
    help="How to read the input. By default, the file's suffix decides.",
)
wrapped_option = click.option(
    "--wrapped/--no-wrapped", help="In plain text, a single line end does not end a sentence."
)
_costs_option = click.option("--costs", metavar="PROFILE", help="A cost profile's name or file.")
_SETTINGS = (
    grammar_option,
    _costs_option,
    click.option(
        "--words",
        type=click.Path(exists=True, dir_okay=False, path_type=Path),
        help="A personal word list, or a YAML lexicon.",
    ),
    click.option(
        "--no-prune", is_flag=True, help="Switch off filtering and simplification: same answers, slower."
    ),
    click.option(
        "--no-simplify",
        is_flag=True,
        help="Leave all alignment and licensing to CP-SAT: same answers, slower.",
    ),
)
_BULK = (
    click.option(
        "-j",
        "--jobs",
        type=click.IntRange(1, 1024),
        metavar="N",
        help="Worker processes. By default, one for each core on large input.",
    ),
    click.option("--scheduler", metavar="ADDRESS", help="Solve on this dask.distributed cluster."),
    click.option("--no-cache", is_flag=True, help="Neither read nor keep results on disk."),
)


def with_options(options: Sequence[Callable[[Callback], Callback]], command: Callback) -> Callback:
    """Help lists them in the order given."""
    for option in reversed(options):
        command = option(command)
    return command


def with_settings(command: Callback) -> Callback:
    """Adds -g, --costs, --words, --no-prune and --no-simplify, and passes them on as `settings`."""

    @functools.wraps(command)
    def run(
        grammar: str, costs: str | None, words: Path | None, no_prune: bool, no_simplify: bool, **rest: Any
    ) -> None:
        lists = rest.pop("lists", ())
        command(settings=Settings(grammar, costs, words, not no_prune, not no_simplify, lists), **rest)

    return with_options(_SETTINGS, run)


def with_answerer(command: Callback) -> Callback:
    """Adds those and --jobs, --scheduler and --no-cache, and passes them on as an open `answerer`."""

    @functools.wraps(command)
    def run(settings: Settings, jobs: int | None, scheduler: str | None, no_cache: bool, **rest: Any) -> None:
        with _open_answerer(settings, jobs, scheduler, no_cache) as answerer:
            command(answerer=answerer, **rest)

    return with_settings(with_options(_BULK, run))


def with_answerers(command: Callback) -> Callback:
    """The same but for --costs. It passes on `open_answerer`, which takes a profile's name or file."""

    @functools.wraps(command)
    def run(
        grammar: str,
        words: Path | None,
        no_prune: bool,
        no_simplify: bool,
        jobs: int | None,
        scheduler: str | None,
        no_cache: bool,
        **rest: Any,
    ) -> None:
        def open_answerer(costs: str | None) -> closing[Answerer]:
            settings = Settings(grammar, costs, words, not no_prune, not no_simplify)
            return _open_answerer(settings, jobs, scheduler, no_cache)

        command(open_answerer=open_answerer, **rest)

    shared = [option for option in _SETTINGS + _BULK if option is not _costs_option]
    return with_options(shared, run)


def _open_answerer(
    settings: Settings, jobs: int | None, scheduler: str | None, no_cache: bool
) -> closing[Answerer]:
    from wazn.bulk.answerer import Answerer

    if jobs and scheduler:
        raise click.UsageError("--jobs is for this machine and --scheduler for a cluster: give one of them")
    service = open_service(settings, warns_of_words=False)
    answerer = Answerer(service, warn=warn, cache=not no_cache, jobs=jobs, scheduler=scheduler)
    try:
        answerer.warn_of_personal_words()
    except BaseException:
        answerer.close()
        raise
    return closing(answerer)


def open_service(settings: Settings, warns_of_words: bool = True) -> Service:
    from wazn.service.service import Service

    service = Service(settings, progress.compiling, warn if warns_of_words else None)
    for path in (settings.words, *settings.lists):
        if isinstance(path, Path) and path.is_file() and path.suffix.lower() not in (".yaml", ".yml"):
            _name_its_code_page(path, service)
    return service


def _name_its_code_page(word_list: Path, service: Service) -> None:
    """Here, since a run from the cache never reads the list. Only a code page needs the grammar."""
    try:
        read_text(word_list)
    except InputError:
        read_text(word_list, legacy=service.grammar.script.encodings, warn=warn)
