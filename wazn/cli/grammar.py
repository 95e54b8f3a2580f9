"""wazn grammar."""

import shlex
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click
import msgspec

from wazn.cli import options
from wazn.cli.terminal import FOUND_ERRORS, counted, printable, progress, tell, write_line

if TYPE_CHECKING:
    from wazn.authoring.layer_trials import Outcome


@click.group("grammar")
def command() -> None:
    """Start a grammar for another language, and check it.

    \b
    Example:
      wazn grammar new hebrew
      wazn grammar check hebrew
    """


@command.command()
@click.argument("folder", type=click.Path(path_type=Path))
def new(folder: Path) -> None:
    """Write a small working grammar into a new or empty folder.

    \b
    Example:
      wazn grammar new hebrew
    """
    from wazn.authoring.starting import write_starter
    from wazn.grammars.folders import built_in_names

    for file in write_starter(folder):
        click.echo(printable(options.as_text(str(file))))
    # A built-in grammar's name means that grammar, not the folder.
    name = f"./{folder}" if str(folder) in built_in_names() else str(folder)
    tell(f"Next: wazn grammar check {shlex.quote(name)}")


@command.command()
@click.argument("name", required=False, metavar="[GRAMMAR]")
@click.option("-g", "--grammar", metavar="NAME", help="The same as GRAMMAR.")
@options.json_option
def check(name: str | None, grammar: str | None, as_json: bool) -> None:
    """Validate a grammar and its lexicon, and run their examples.

    GRAMMAR is a folder or a built-in grammar's name; by default, the current folder. Also reported are
    rules that no example uses, obligatory rules in conflict, entries that generate nothing, and generated
    words that are not accepted.
    The exit status is 1 if anything is found.

    \b
    Examples:
      wazn grammar check hebrew
      wazn grammar check syriac --json
    """
    from wazn.authoring.checking import check_grammar

    if name and grammar:
        raise click.UsageError("name one grammar, with or without -g")
    report = check_grammar(name or grammar or ".", progress.compiling)
    for finding in report.findings:
        file = options.as_text(finding.file)
        if as_json:
            write_line(msgspec.json.encode(vars(finding) | {"file": file}))
        else:
            write_line(printable(f"{file}:{finding.line}: {finding.kind}: {finding.message}").encode())
    found = counted(len(report.findings), "problem") if report.findings else "No problems"
    if counts := report.counts:
        entries = f"{counts['entry']:,} {'entry' if counts['entry'] == 1 else 'entries'}"
        rules, examples = (counted(counts[noun], noun) for noun in ("rule", "example"))
        tell(f"{found} in {rules}, {examples} and {entries}.")
    else:
        tell(f"{found}. The examples are run once the files can be read.")
    if report.findings:
        sys.exit(FOUND_ERRORS)


@command.command("try")
@click.argument("layer")
@click.argument("string")
@click.argument("features", nargs=-1, metavar="[Feature=Value]...")
@click.option("-g", "--grammar", metavar="NAME", default=".", help="By default, the current folder.")
@options.json_option
def try_(layer: str, string: str, features: tuple[str, ...], grammar: str, as_json: bool) -> None:
    """Run one layer on one string, and show which rules fired and which were blocked.

    STRING is the names of symbols, with a comma between tapes. The features are those that the rules'
    conditions see. No lexicon is needed. The exit status is 1 if the layer has no output.

    \b
    Examples:
      wazn grammar try stem "c v c v c, k t b, a a" -g hebrew
      wazn grammar try weak_roots "n + e n p ŏ q +" Measure=1 -g syriac
    """
    from wazn.authoring.layer_trials import LayerTrial
    from wazn.bulk.tasks import parse_pairs
    from wazn.grammars.reader import read_grammar

    trial = LayerTrial(read_grammar(grammar), layer, dict(parse_pairs(map(options.as_text, features))))
    outcomes = trial.outcomes(options.as_text(string))
    for outcome in outcomes:
        for line in [msgspec.json.encode(outcome).decode()] if as_json else map(printable, _lines(outcome)):
            write_line(line.encode())
    if outcomes[0].output is None:
        sys.exit(FOUND_ERRORS)


def _lines(outcome: "Outcome") -> Iterator[str]:
    yield "No output" if outcome.output is None else f"Output: {outcome.output}  ({outcome.text})"
    for place in outcome.places:
        if place.fired:
            yield f"  {place.reads} -> {place.writes}  {place.fired}"
        else:
            yield f"  {place.reads}" + ("" if place.allowed else "  no rule applies")
        if place.allowed:
            yield f"      {'also allowed' if place.fired else 'applies'}: {', '.join(place.allowed)}"
        for reason in dict.fromkeys(place.blocked.values()):
            names = (name for name, one in place.blocked.items() if one == reason)
            yield f"      blocked ({reason}): {', '.join(names)}"


@command.command()
@click.argument("kind", type=click.Choice(["grammar", "lexicon", "costs", "syntax"]))
def schema(kind: str) -> None:
    """Print the JSON Schema of a kind of file, for an editor.

    \b
    Example:
      wazn grammar schema lexicon > lexicon.json
    """
    from wazn.authoring.schemas import schema_text

    write_line(schema_text(kind).rstrip().encode())
