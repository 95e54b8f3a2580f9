"""wazn explain."""

from __future__ import annotations

from pathlib import Path

import click
import msgspec

from wazn.cli import options
from wazn.cli.terminal import write_line
from wazn.service.settings import Pairs, Settings
from wazn.text.saving import check_outputs, save


@click.command("explain")
@click.argument("word")
@click.option(
    "--model",
    type=options.FILE,
    help="Save the word's CP-SAT model, as a CpModelProto in protobuf's text format.",
)
@options.json_option
@options.translit_option
@options.where_option
@options.with_settings
def command(
    settings: Settings, word: str, model: Path | None, as_json: bool, translit: bool, where: Pairs
) -> None:
    """Show why a word is accepted or rejected.

    \b
    Examples:
      wazn explain أَسْهَام
      wazn explain -g paper samaaʔiyy --model word.pbtxt
    """
    from wazn.research.explaining import Explainer
    from wazn.solver.cpsat import as_text

    check_outputs([model], settings.files())
    service = options.open_service(settings)
    found, solved = Explainer(service, options.as_text(word), dict(where)).explain()
    if model:
        save(model, as_text(solved).encode())
    if as_json:
        write_line(msgspec.json.encode(found))
    else:
        from wazn.cli.display import Display
        from wazn.cli.explanations import show_explanation

        show_explanation(Display(service, translit=translit), found, service.grammar.tapes)
