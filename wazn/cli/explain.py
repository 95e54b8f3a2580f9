"""wazn explain."""

from __future__ import annotations

from pathlib import Path

import click
import msgspec

from wazn.cli import options
from wazn.cli.terminal import write_line
from wazn.service.service import Service
from wazn.service.settings import Pairs, Settings
from wazn.text.saving import check_outputs, save


@click.command("explain")
@click.argument("word", required=False)
@click.option(
    "--text", "sentence", metavar="SENTENCE", help="Explain how this sentence is read, in place of a word."
)
@click.option(
    "--model",
    type=options.FILE,
    help="Save the CP-SAT model, as a CpModelProto in protobuf's text format.",
)
@options.json_option
@options.translit_option
@options.where_option
@options.with_settings
def command(
    settings: Settings,
    word: str | None,
    sentence: str | None,
    model: Path | None,
    as_json: bool,
    translit: bool,
    where: Pairs,
) -> None:
    """Show why a word is accepted or rejected, or how a sentence is read.

    \b
    Examples:
      wazn explain أَسْهَام
      wazn explain --text "لن يكتب الطالب الدرس"
      wazn explain -g paper samaaʔiyy --model word.pbtxt
    """
    if (word is None) == (sentence is None):
        raise click.UsageError("give a WORD or --text, and not both")
    check_outputs([model], settings.files())
    service = options.open_service(settings)
    if word is None:
        _explain_sentence(service, options.as_text(sentence or ""), model, as_json, translit, where)
    else:
        _explain_word(service, word, model, as_json, translit, where)


def _explain_sentence(
    service: Service, text: str, model: Path | None, as_json: bool, translit: bool, where: Pairs
) -> None:
    from wazn.research.explaining_sentences import explain_sentence
    from wazn.solver.sentence.solving import as_text

    found, solved = explain_sentence(service, text, where)
    if model:
        save(model, as_text(solved).encode())
    if as_json:
        write_line(msgspec.json.encode(found))
    else:
        from wazn.cli.display import Display
        from wazn.cli.sentence_explanations import show_sentence

        show_sentence(Display(service, translit=translit), found)


def _explain_word(
    service: Service, word: str, model: Path | None, as_json: bool, translit: bool, where: Pairs
) -> None:
    from wazn.research.explaining import Explainer
    from wazn.solver.cpsat import as_text

    found, solved = Explainer(service, options.as_text(word), dict(where)).explain()
    if model:
        save(model, as_text(solved).encode())
    if as_json:
        write_line(msgspec.json.encode(found))
    else:
        from wazn.cli.display import Display
        from wazn.cli.explanations import show_explanation

        show_explanation(Display(service, translit=translit), found, service.grammar.tapes)
