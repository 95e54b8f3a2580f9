"""wazn lexicon."""

from __future__ import annotations

import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click
import msgspec
from click.core import ParameterSource

from wazn.cli import options
from wazn.cli.terminal import FAILED, complain, counted, progress, tell, warn, write_line
from wazn.grammars.faults import GrammarError, InputError
from wazn.results import Refusal
from wazn.runtime.garbage_collection import never_collected
from wazn.service.settings import Settings

if TYPE_CHECKING:
    from wazn.grammars.formalism import Grammar
    from wazn.lexicons.entries import Entry
    from wazn.service.service import Service


@click.group("lexicon")
def command() -> None:
    """Compile, inspect and extend a grammar's lexicon.

    \b
    Example:
      wazn lexicon show كتب
    """


@command.command()
@options.grammar_option
@click.option("--force", is_flag=True, help="Compile it again even if nothing has changed.")
@options.json_option
def build(grammar: str, force: bool, as_json: bool) -> None:
    """Compile the lexicon, and report what became of its entries.

    Any command compiles it on first use. This one does so ahead of time.

    \b
    Example:
      wazn lexicon build --force
    """
    from wazn.compiling.lexicon_file import open_lexicon
    from wazn.grammars.reader import read_grammar

    with never_collected():
        report = open_lexicon(read_grammar(grammar), progress.compiling, rebuild=force, verify=True).report
    if as_json:
        write_line(msgspec.json.encode(report))
        return
    from wazn.cli.display import Display

    display = Display()
    for heading, counts in report.items():
        table = display.table(heading, "Count")
        table.columns[1].justify = "right"
        for reason, count in counts.items():
            table.add_row(display.text(reason), f"{count:,}")
        display.show(table)
        display.line()
    tell("The lexicon is ready.")


@command.command()
@click.argument("word", nargs=-1, metavar="[LEMMA_OR_ROOT]...")
@click.option("--wazn", metavar="W", help="List the words of this pattern, the commonest first.")
@options.json_option
@options.translit_option
@options.with_settings
def show(settings: Settings, word: tuple[str, ...], wazn: str | None, as_json: bool, translit: bool) -> None:
    """Show the entries of a lemma or a root, each with the words derived from it.

    \b
    Examples:
      wazn lexicon show كتب
      wazn lexicon show --wazn مِفْعَال
    """
    if bool(word) == (wazn is not None):
        raise click.UsageError("give a lemma or a root, or else --wazn")
    service = options.open_service(settings)
    if wazn is not None:
        _list_pattern(service, options.as_text(wazn), as_json, translit)
    refused = False
    for text in map(options.as_text, word):
        try:
            entries = service.morphology.entries(text)
        except InputError as error:
            refused = True
            if as_json:
                write_line(msgspec.json.encode(Refusal(text, str(error))))
            else:
                complain(f"{text}: {error}")
            continue
        if as_json:
            write_line(msgspec.json.encode({"word": text, "entries": entries}))
        else:
            from wazn.cli.display import Display
            from wazn.cli.family import show_family

            show_family(Display(service, translit=translit), text, service.morphology.family(text))
    if refused:
        sys.exit(FAILED)


@command.command("import")
@click.argument("file", type=click.Path(exists=True, path_type=Path))
@click.option(
    "--from",
    "source",
    type=click.Choice(["sedra"]),
    help="FILE is a folder with your own copy of this database.",
)
@click.option("-o", "--output", type=options.FILE, help="Write to this YAML file.")
@click.option("--force", is_flag=True, help="Replace the output file if it exists.")
@options.grammar_option
@options.encoding_option
def import_(
    file: Path, source: str | None, output: Path | None, force: bool, grammar: str, encoding: str | None
) -> None:
    """Make a YAML lexicon from a TSV, CSV or YAML list of words.

    The columns are lemma, root, pos, gloss and features. A word with a root becomes root and pattern
    if the grammar gives it back. Pass the result to --words, or list it under a grammar's lexicon.files.

    \b
    Example:
      wazn lexicon import terms.tsv -o terms.yaml
      wazn check report.md --words terms.yaml
      wazn lexicon import --from sedra sedra3 -o sedra.yaml
    """
    from wazn.grammars.reader import read_grammar
    from wazn.text.importing import lexicon_yaml
    from wazn.text.saving import check_outputs, save
    from wazn.text.sedra import sedra_files
    from wazn.text.sedra_table import grammar_for_sedra

    if output and output.is_file() and not force:
        raise InputError(f"{output} exists; give --force to replace it")
    if file.is_dir() != (source is not None):
        raise click.UsageError("give a file, or else --from sedra and a folder")
    if source and click.get_current_context().get_parameter_source("grammar") is ParameterSource.DEFAULT:
        grammar = grammar_for_sedra()
    loaded = read_grammar(grammar)
    check_outputs([output], sedra_files(file).values() if source else [file], loaded.rule_files)
    entries, outcomes = (_from_sedra if source else _from_list)(file, loaded, encoding)
    encoded = lexicon_yaml(entries).encode()
    if output:
        save(output, encoded)
    else:
        write_line(encoded.rstrip())
    for outcome, count in outcomes.most_common():
        tell(f"{count:6,}  {outcome}")


def _from_list(file: Path, loaded: Grammar, encoding: str | None) -> tuple[list[Entry], Counter[str]]:
    from wazn.compiling.inflecting import inflector
    from wazn.lexicons.records import read_lexicon
    from wazn.text.importing import Importer
    from wazn.text.tables import read_table

    is_yaml = file.suffix.lower() in (".yaml", ".yml")
    listed = read_lexicon(file) if is_yaml else list(read_table(file, loaded, encoding, warn))
    if not listed:
        raise InputError(f"{file} has no entries")
    importer = Importer(loaded, inflector(loaded))
    entries: list[Entry] = []
    outcomes: Counter[str] = Counter()
    for done, (entry, place) in enumerate(listed):
        progress.show("Importing", done, len(listed))
        try:
            made, outcome = importer.entries(entry, place)
        except GrammarError as error:
            complain(error)
            continue
        entries += made
        outcomes[outcome] += 1
        if entry.root and not entry.stems and made[0].stems:
            tell(f"{place}: {entry.lemma} stays {outcome}")
    if faults := len(listed) - outcomes.total():
        raise InputError(f"nothing is written, as {file} has {counted(faults, 'faulty row')}")
    return entries, outcomes


def _from_sedra(folder: Path, loaded: Grammar, encoding: str | None) -> tuple[list[Entry], Counter[str]]:
    from wazn.compiling.inflecting import inflector
    from wazn.text.sedra import read_sedra
    from wazn.text.sedra_entries import SedraImporter

    importer = SedraImporter(loaded, inflector(loaded))
    lexemes = read_sedra(folder, encoding)
    entries: list[Entry] = []
    outcomes: Counter[str] = Counter()
    for done, lexeme in enumerate(lexemes):
        progress.show("Importing", done, len(lexemes))
        for entry, outcome in importer.entries(lexeme):
            entries += [entry] if entry else []
            outcomes[outcome] += 1
    if not entries:
        raise InputError(f"{folder} has no entries")
    tell("SEDRA III is for personal and academic use. Its SEDRA3.DOC gives the terms, and how to credit it.")
    return entries, outcomes


def _list_pattern(service: Service, wazn: str, as_json: bool, translit: bool) -> None:
    entries = service.morphology.families.with_pattern(wazn)
    if as_json:
        write_line(msgspec.json.encode({"wazn": wazn, "entries": entries}))
        return
    from wazn.cli.display import Display
    from wazn.cli.family import show_list

    show_list(Display(service, translit=translit), wazn, entries)
