"""wazn costs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from math import isnan
from pathlib import Path
from typing import TYPE_CHECKING

import click
import msgspec

from wazn.cli import options
from wazn.cli.reporting import Outputs, show_tables, warn_of_incomplete, with_outputs
from wazn.cli.terminal import progress, tell, warn, write_line
from wazn.service.settings import Pairs, Settings
from wazn.text.saving import check_outputs, save

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.grammars.profiles import Profile
    from wazn.research.provenance import Provenance
    from wazn.research.trials import Outcome

_WORDS_ON_A_SCREEN = 10

_files_argument = click.argument("files", metavar="PAIRS...", nargs=-1, required=True, type=options.FILE)
_count_option = click.option(
    "-n",
    type=click.IntRange(5),
    default=5,
    show_default=True,
    metavar="N",
    help="How many suggestions to look among for the right answer.",
)


class _Study:
    """The pairs of one command, and the means to solve them."""

    def __init__(self, answerer: Answerer, files: Sequence[Path], encoding: str | None, where: Pairs) -> None:
        from wazn.research.pairs import read_pairs

        self._service, self._where = answerer.service, where
        self.grammar = answerer.service.grammar
        self.pairs = [pair for file in files for pair in read_pairs(file, self._service, encoding, warn)]
        self.names = ", ".join(options.as_text(file.name) for file in files)

    def solve(self, answerer: Answerer, label: str, profile: Profile, n: int) -> list[Outcome]:
        from wazn.research.trials import Correct, try_pairs

        return try_pairs(
            answerer, Correct(profile, n, self._where), self.pairs, partial(progress.show, label)
        )

    def made_with(self, n: int, seed: int) -> Provenance:
        from wazn.research.provenance import provenance

        return provenance(self._service, _parameter("words"), self.pairs, n, self._where, seed)


def _parameter(name: str) -> Path | None:
    """A file named by one of the shared options, which otherwise reach only the service."""
    value = click.get_current_context().params[name]
    return Path(value) if value else None


@click.group("costs")
def command() -> None:
    """Compare, fit and vary cost profiles on pairs of wrong and right words.

    PAIRS is a TSV or CSV file with a wrong word and its right answer in each row. Put | between
    several right answers.

    \b
    Example:
      wazn costs compare errors.tsv --costs paper --costs default
    """


@command.command()
@_files_argument
@click.option(
    "--costs",
    "profiles",
    multiple=True,
    metavar="PROFILE",
    help="A profile's name or file; repeat it. The first is the baseline. By default, all the grammar's.",
)
@_count_option
@options.seed_option
@with_outputs
@options.where_option
@options.encoding_option
@options.with_answerers
def compare(
    open_answerer: Callable[[str | None], closing[Answerer]],
    files: tuple[Path, ...],
    profiles: tuple[str, ...],
    n: int,
    seed: int,
    outputs: Outputs,
    where: Pairs,
    encoding: str | None,
) -> None:
    """Measure how well each profile ranks the right answers.

    Given rows of whole texts, raw and corrected, it measures the precision, recall and F0.5 of fix.

    \b
    Example:
      wazn costs compare errors.tsv --costs paper --costs default --html report.html
    """
    from wazn.cli.text_comparison import compare_on_texts, texts_in
    from wazn.grammars.profiles import PAPER, profile_names, read_profile
    from wazn.research import comparing, tabulating

    grammar = click.get_current_context().params["grammar"]
    compared = (Settings(grammar, name, _parameter("words")) for name in profiles or (None,))
    outputs.check(files, *(settings.files() for settings in compared))
    with open_answerer(None) as answerer:
        names = profiles or sorted(profile_names(answerer.service.grammar), key=lambda name: name != PAPER)
        texts = texts_in(answerer, files, encoding)
        study = None if texts else _Study(answerer, files, encoding, where)
    if study is None:
        compare_on_texts(open_answerer, texts, names, where, outputs)
        return
    chosen = [read_profile(study.grammar, name) for name in names]
    runs = []
    for name, profile in zip(names, chosen, strict=True):
        label = options.as_text(name)
        # Each profile has a service of its own, or the first would pay for what the others remember.
        with open_answerer(name) as answerer:
            runs.append(comparing.Run(label, profile, study.solve(answerer, label, profile, n)))
    kinds = comparing.kinds_of(study.pairs, study.grammar)
    reports = comparing.reports(runs, kinds, study.grammar, study.made_with(n, seed))
    # A file's folder and suffix would crowd the tables and the plot.
    unique = len({profile.name for profile in chosen}) == len(chosen)
    shown = comparing.renamed(reports, [options.as_text(one.name) for one in chosen]) if unique else reports

    def details(most: int | None) -> list[tabulating.Table]:
        words = [tabulating.disagreements(one.profile, one.against, most) for one in shown if one.against]
        return [tabulating.by_kind(shown), *words, tabulating.sources(shown)]

    def draw(file_type: str) -> bytes:
        from wazn.research import plots

        return plots.comparison(shown, file_type)

    leading = [tabulating.summary(shown), tabulating.contrasts(shown)]
    title = f"Cost profiles on {study.names}"
    outputs.write(title, reports, (runs, kinds, study.grammar), (leading, details(None)), draw)
    if not outputs.as_json:
        show_tables(leading + details(_WORDS_ON_A_SCREEN))


@command.command()
@_files_argument
@click.option("-o", "--output", type=options.FILE, required=True, help="The profile to write.")
@click.option(
    "--depth",
    type=click.IntRange(5),
    default=30,
    show_default=True,
    metavar="N",
    help="How many corrections of each word to enumerate.",
)
@click.option(
    "--smoothing",
    type=click.FloatRange(0.001, 1e6),
    default=10.0,
    show_default=True,
    help="How strongly costs are drawn to those of --costs.",
)
@click.option(
    "--trust",
    type=click.FloatRange(1, 100),
    default=2.0,
    show_default=True,
    help="No cost moves by more than this factor.",
)
@click.option(
    "--keep", multiple=True, metavar="NAME", help="Leave this rule or weight alone. May be repeated."
)
@click.option(
    "--folds", type=click.IntRange(2), default=5, show_default=True, metavar="K", help="For cross-validation."
)
@options.seed_option
@options.json_option
@options.where_option
@options.encoding_option
@options.with_answerer
def fit(
    answerer: Answerer,
    files: tuple[Path, ...],
    output: Path,
    depth: int,
    smoothing: float,
    trust: float,
    keep: tuple[str, ...],
    folds: int,
    seed: int,
    as_json: bool,
    where: Pairs,
    encoding: str | None,
) -> None:
    """Learn costs from the pairs, starting from the profile given by --costs.

    \b
    Example:
      wazn costs fit essays.tsv --costs default -o essays.yaml
    """
    from wazn.grammars.profiles import require_rule
    from wazn.research.fitting import WEIGHTS, Method
    from wazn.research.learning import fit_tables, fitted_file, learn

    if isnan(smoothing + trust):
        raise click.UsageError("--smoothing and --trust are numbers")
    check_outputs([output], files, answerer.service.settings.files())
    study, base = _Study(answerer, files, encoding, where), answerer.service.profile
    for name in keep:
        require_rule(study.grammar, name, *WEIGHTS)

    def solve(profile: Profile, n: int) -> list[Outcome]:
        return study.solve(answerer, "Enumerating" if profile is base else "Checking the fit", profile, n)

    method = Method(smoothing, trust, frozenset(keep))
    fitted, found = learn(solve, study.grammar, base, method, folds, study.made_with(depth, seed))
    save(output, fitted_file(fitted, found, study.grammar, method))
    warn_of_incomplete(found.incomplete, base.name)
    if found.held_out["mrr"] < found.base["mrr"]:
        warn("on held-out pairs the fit is worse than its base: give more pairs, or more --smoothing")
    if as_json:
        write_line(msgspec.json.encode(found))
    else:
        show_tables(fit_tables(found, folds))
        tell(f"Wrote {output}.")


@command.command()
@_files_argument
@click.option(
    "--vary",
    type=(str, float, float),
    metavar="NAME LOW HIGH",
    help="A rule's cost, or again, budget, word_weight or reading_weight, and its range.",
)
@click.option(
    "--steps", type=click.IntRange(2, 1000), default=7, show_default=True, metavar="N", help="Values to try."
)
@click.option("--each-off", is_flag=True, help="Switch off each rule in turn.")
@_count_option
@options.seed_option
@with_outputs
@options.where_option
@options.encoding_option
@options.with_answerer
def sweep(
    answerer: Answerer,
    files: tuple[Path, ...],
    vary: tuple[str, float, float] | None,
    steps: int,
    each_off: bool,
    n: int,
    seed: int,
    outputs: Outputs,
    where: Pairs,
    encoding: str | None,
) -> None:
    """Vary one cost over a range, or switch off each rule in turn.

    \b
    Examples:
      wazn costs sweep errors.tsv --vary missing_hamza 0.1 1 --plot hamza.pdf
      wazn costs sweep errors.tsv --each-off --costs paper
    """
    from wazn.research import comparing, sweeping, tabulating

    if bool(vary) == each_off:
        raise click.UsageError("give either --vary NAME LOW HIGH or --each-off")
    outputs.check(files, answerer.service.settings.files())
    study, base = _Study(answerer, files, encoding, where), answerer.service.profile
    grammar = study.grammar
    if vary:
        values = sweeping.steps_between(vary[1], vary[2], steps)
        varied = {f"{vary[0]}={one:g}": sweeping.with_value(base, grammar, vary[0], one) for one in values}
    else:
        varied = {f"without {name}": one for name, one in sweeping.without_each_rule(base, grammar).items()}
    runs = [
        comparing.Run(name, profile, study.solve(answerer, f"{name} ({at}/{len(varied) + 1})", profile, n))
        for at, (name, profile) in enumerate([(options.as_text(base.name), base), *varied.items()], 1)
    ]
    kinds = comparing.kinds_of(study.pairs, grammar)
    reports = comparing.reports(runs, kinds, grammar, study.made_with(n, seed))

    def draw(file_type: str) -> bytes:
        from wazn.research import plots

        return (
            plots.curve(reports, vary[0], values, file_type) if vary else plots.ablation(reports, file_type)
        )

    tables = [tabulating.changes(reports)], [tabulating.sources(reports[:1])]
    outputs.write(
        f"Variations of {base.name} on {study.names}", reports, (runs, kinds, grammar), tables, draw
    )
    if not outputs.as_json:
        show_tables(tables[0] + tables[1])
