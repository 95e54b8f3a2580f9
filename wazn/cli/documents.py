"""The options that `check`, `fix` and `vocalise` share, and the defaults that a wazn.toml gives them."""

from __future__ import annotations

import functools
import os
from pathlib import Path
from typing import Any

import click
import msgspec
from click.core import ParameterSource

from wazn.cli import options
from wazn.grammars.faults import InputError
from wazn.text.documents import STANDARD_INPUT
from wazn.text.project import Project, project_of, read_project

_READING = (
    options.wrapped_option,
    options.read_as_option,
    options.encoding_option,
    click.option(
        "--config",
        type=click.Path(exists=True, dir_okay=False, path_type=Path),
        help="The project's settings. By default, the nearest wazn.toml or pyproject.toml.",
    ),
    click.option("--no-config", is_flag=True, help="Read no settings of a project."),
)
_JUDGING = (
    options.marks_option,
    click.option(
        "--context/--no-context", default=True, help="Judge words in their sentences, or each one alone."
    ),
    click.option("--style/--no-style", help="Also judge punctuation and the spaces around it."),
    click.option("--lang", metavar="CODE", default="en", help="The language of reasons, such as ar."),
)


def with_judging(command: options.Callback) -> options.Callback:
    return options.with_options(_JUDGING, command)


def with_documents(command: options.Callback) -> options.Callback:
    """For a command with a `file` argument. It passes on an `answerer` and a `corpus`."""

    @functools.wraps(command)
    def read(file: str | tuple[str, ...], wrapped: bool, read_as: str | None, **rest: Any) -> None:
        from wazn.cli.corpus import Corpus

        names, encoding, project = _names(file), rest.pop("encoding"), rest.pop("project")
        command(corpus=Corpus(rest["answerer"], names, read_as, encoding, wrapped, project), **rest)

    opened = options.with_answerer(read)

    @functools.wraps(opened)
    def configure(config: Path | None, no_config: bool, **given: Any) -> None:
        project = None if no_config else _project(config, _names(given["file"]))
        if project:
            given |= _defaults(project, given)
        opened(project=project, **given)

    return options.with_options(_READING, configure)


def _names(file: str | tuple[str, ...]) -> tuple[str, ...]:
    return (file,) if isinstance(file, str) else file or (STANDARD_INPUT,)


def _project(config: Path | None, names: tuple[str, ...]) -> Project | None:
    if config:
        if project := read_project(config):
            return project
        raise InputError(f"{config} has no [tool.wazn]")
    try:
        common = os.path.commonpath([os.path.abspath(name) for name in names])  # noqa: PTH100
    except ValueError:
        # They lie on different drives.
        common = "."
    return project_of(common) or project_of(".")


def _defaults(project: Project, given: dict[str, Any]) -> dict[str, Any]:
    context = click.get_current_context()
    stated = msgspec.structs.asdict(project.options) | {"grammar": project.grammar, "costs": project.costs}
    # For `vocalise`, --marks says what to write and not what to demand.
    unrelated = {"words", *["marks"] * ("context" not in given)}
    return {"lists": project.checked_words()} | {
        name: value
        for name, value in stated.items()
        if value is not None
        and name not in unrelated
        and context.get_parameter_source(name) is ParameterSource.DEFAULT
    }
