"""wazn grammar."""

import shlex
import sys
from pathlib import Path

import click
import msgspec

from wazn.cli import options
from wazn.cli.terminal import FOUND_ERRORS, counted, printable, progress, tell, write_line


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
    rules that no example uses, obligatory rules in conflict, and entries that generate nothing.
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
