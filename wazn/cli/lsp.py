"""wazn lsp."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from wazn.cli import options
from wazn.cli.documents import with_judging
from wazn.grammars.faults import WaznError

if TYPE_CHECKING:
    from wazn.service.settings import Settings


@click.command("lsp")
@with_judging
@options.wrapped_option
@options.with_settings
# Some clients add it of their own accord.
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False)
def command(settings: Settings, **judging: Any) -> None:
    """Run a language server on standard input and output.

    An editor starts it. Each document is checked with the nearest wazn.toml, which these options outrank.

    \b
    Examples:
      wazn lsp
      wazn lsp --lang ar --style
    """
    try:
        from wazn.lsp.features import language_server
    except ModuleNotFoundError as error:
        raise WaznError(
            f"the language server needs {error.name}: install wazn with its extra `lsp`, "
            "as in pip install '.[lsp]'"
        ) from None

    source = click.get_current_context().get_parameter_source
    stated = {"grammar": settings.grammar, "costs": settings.costs, **judging}
    given = {name: value for name, value in stated.items() if source(name) is not ParameterSource.DEFAULT}
    language_server(settings, given).start_io()
