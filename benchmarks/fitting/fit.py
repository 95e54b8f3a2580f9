"""Fit the weights of Arabic's syntax and the margins of its profile, and print cross-validated figures.

Usage: fit.py DATA [FOLDER]. Each fold's weights are also written to FOLDER, if it is given.
The work is shared between two forked processes.
"""

import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import changes
import corpora
import expectations
import near_misses
import scoring
import texts
import usage
from files import write_expectations, write_margins, write_usage, write_weights
from margins import Outcome, margins_of, outcomes_of
from processes import in_two_processes
from readings import SMALLEST_WEIGHT, Perceptron, examples_of

from wazn.encoding.sentence.cues import Cue
from wazn.grammars.folders import BUILT_IN
from wazn.runtime.garbage_collection import collect_seldom
from wazn.service.service import Service
from wazn.service.settings import Settings

ARABIC = BUILT_IN / "arabic"
# What is taken off the fitted cost of a confusion or a new inflection. Endings are checked more strictly.
_HEAD_START, _HEAD_START_WITH_MARKS = 1.1, 3.3

Weights = Mapping[Cue, float]


def halves(lines: Sequence[corpora.Line]) -> list[Sequence[corpora.Line]]:
    return [lines[: len(lines) // 2], lines[len(lines) // 2 :]]


def fit_readings(service: Service, data: Path, folder: Path | None) -> Weights:
    """Each fold leaves out half of the news and of the parallel treebank. The result is their mean."""
    news, treebank = halves(corpora.news(data)), halves(corpora.parallel_treebank(data))
    shared = list(examples_of(service, corpora.prague_treebank(data) + corpora.classical(data)))
    essays = list(examples_of(service, corpora.expository_prose()))
    short = list(examples_of(service, corpora.short_sentences() + corpora.deceptive_sentences()))

    def fold(left_out: int) -> tuple[Weights, Counter[str], Counter[str]]:
        own = list(examples_of(service, [*news[1 - left_out], *treebank[1 - left_out], *corpora.prose()]))
        first, second = essays[left_out::2], essays[1 - left_out :: 2]
        perceptron = Perceptron(service.context)
        for seed, examples in enumerate([shared + first + short + own, shared + second + own, short + own]):
            perceptron.train(examples, 10 * left_out + seed)
        fitted = service.with_weights(weights := perceptron.averaged())
        return (
            weights,
            scoring.kinds_of_vocalisation(fitted, news[left_out]),
            scoring.tags_right(fitted, treebank[left_out]),
        )

    folds, kinds, tags = zip(*in_two_processes(fold), strict=True)
    scoring.print_figures(sum(kinds, Counter()), sum(tags, Counter()))
    for number, weights in enumerate(folds if folder else ()):
        write_weights(Path(folder or "", f"weights-{number}.yaml"), weights)
    means = {cue: round(sum(one.get(cue, 0) for one in folds) / 2, 2) for one in folds for cue in one}
    return {cue: mean for cue, mean in means.items() if abs(mean) > SMALLEST_WEIGHT}


def fit_changes(service: Service, data: Path) -> tuple[Weights, list[Outcome]]:
    """The outcomes are those of each half of the texts, under weights that were fitted on the other."""
    luring = changes.with_lures(service)

    def texts_and_sites(half: int) -> tuple[texts.Pairs, list[changes.Site]]:
        fitted, others = texts.half_of_all(service, data, half)
        return fitted + others, [
            it for one in changes.labelled(luring, fitted) for it in changes.sites_of(one)
        ]

    def outcomes(half: int) -> list[Outcome]:
        weights = bolder(changes.fitted_weights(sites[1 - half])[0], service)
        fitted = changes.labelled(service.with_weights({**service.syntax.weights, **weights}), pairs[half])
        return [outcome for one in fitted for outcome in outcomes_of(one)]

    pairs, sites = zip(*in_two_processes(texts_and_sites), strict=True)
    some, others = in_two_processes(outcomes)
    weights, scale = changes.fitted_weights(sites[0] + sites[1])
    print(f"\nA margin of 1 stands for odds of {10**scale:.1f} to 1.")
    return bolder(weights, service), some + others


def bolder(weights: Weights, service: Service) -> Weights:
    """Only a chosen change is reported, and one is worth reporting before it is likelier than not."""
    errors = service.syntax.inflection_errors
    starts = {("inflection", one.name): _HEAD_START for one in errors}
    starts["change", "accepted confusion"] = _HEAD_START
    starts |= {
        ("inflection", f"marked {one.name}"): _HEAD_START_WITH_MARKS for one in errors if not one.is_local
    }
    return {**weights, **{cue: round(weights.get(cue, 0.0) - start, 2) for cue, start in starts.items()}}


def main() -> None:
    if len(sys.argv) not in (2, 3):
        raise SystemExit(__doc__)
    collect_seldom()
    data, folder = Path(sys.argv[1]), Path(sys.argv[2]) if sys.argv[2:] else None
    unfitted = Service(Settings()).with_weights({})
    of_syntax = fit_readings(unfitted, data, folder)
    write_weights(ARABIC / "syntax" / "weights.yaml", of_syntax)
    reading = unfitted.with_weights(of_syntax)
    write_usage(ARABIC / "syntax" / "usage.yaml", usage.counted(reading))
    prose = near_misses.prose_of(reading)
    write_expectations(ARABIC / "syntax" / "expectations.yaml", expectations.fitted(prose))
    of_changes, outcomes = fit_changes(Service(Settings()), data)
    write_weights(ARABIC / "syntax" / "weights.yaml", {**of_syntax, **of_changes})
    write_margins(ARABIC / "costs" / "default.yaml", margins_of(outcomes))


if __name__ == "__main__":
    main()
