"""Fit the weights of Arabic's syntax and the margins of its profile, and print cross-validated figures.

Usage: fit.py DATA [FOLDER]. Each fold's weights are also written to FOLDER, if it is given.
The work is shared between two forked processes.
"""

import multiprocessing
import re
import sys
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

import changes
import corpora
import scoring
import slips
import usage
from files import write_margins, write_usage, write_weights
from margins import Outcome, margins_of, outcomes_of
from marks import bare
from misinflections import with_a_local_error, with_a_wrong_inflection
from readings import SMALLEST_WEIGHT, Perceptron, examples_of

from wazn.encoding.sentence.cues import Cue
from wazn.grammars.folders import BUILT_IN
from wazn.runtime.garbage_collection import collect_seldom
from wazn.service.service import Service
from wazn.service.settings import Settings

ARABIC = BUILT_IN / "arabic"
# What is taken off the fitted cost of a confusion or a new inflection. Endings are checked more strictly.
_HEAD_START, _HEAD_START_WITH_MARKS = 0.8, 3.3
# How many of each local error a process makes up, and the most words of a sentence that gets one.
_LOCAL_ERRORS, _SHORT = 8, 9

Result = TypeVar("Result")
Weights = Mapping[Cue, float]
_forked: list[Callable[[int], object]] = []


def in_two_processes(work: Callable[[int], Result]) -> list[Result]:
    """Each inherits all that this process has loaded."""
    _forked[:] = [work]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        return pool.map(_run_forked, range(2))  # type: ignore[return-value]


def _run_forked(half: int) -> object:
    return _forked[0](half)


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
    return {cue: mean for cue, mean in means.items() if abs(mean) >= SMALLEST_WEIGHT}


def fit_changes(service: Service, data: Path) -> tuple[Weights, list[Outcome]]:
    """The outcomes are those of each half of the texts, under weights that were fitted on the other."""
    edited = [line.text for line in corpora.parallel_treebank(data)]
    prose = [line.text for line in corpora.prose()]
    pairs = corpora.essays(data, "essays-train.tsv") + [(one, one) for one in edited[::3]]
    pairs += slips.with_habits(edited[1::3]) + slips.with_a_slip(prose, copies=2)
    errors = corpora.errors_of_grammar()
    pairs += errors + [(right, right) for _, right in errors]
    pairs += [
        (line.text, line.text) for line in corpora.short_sentences()[::3] + corpora.deceptive_sentences()
    ]
    marked = corpora.rows_in("short")
    pairs += slips.with_a_typo([bare(one) for one in marked[1::6]])
    pairs += slips.with_a_slip([bare(one) for one in marked[4::12]], copies=1)
    pairs += slips.with_wrong_marks(marked[2::9]) + slips.with_a_slip_among_marks(marked[5::18])
    pairs += slips.with_a_wrong_ending(marked[8::9], 0) + [(one, one) for one in marked[14::18]]
    vocalised = (data / "news-vocalised.txt").read_text(encoding="utf-8").splitlines()[::3]
    vocalised += corpora.unfitted_classical(data)
    short = [line.text for line in corpora.expository_prose()]
    short = prose + [
        one for text in short for one in re.split("، |\\.", text) if 2 < len(one.split()) <= _SHORT
    ]
    luring = changes.with_lures(service)

    def texts_and_sites(half: int) -> tuple[list[tuple[str, str]], list[changes.Site]]:
        own = pairs[half::2] + with_a_wrong_inflection(service, prose[half::2], copies=1)
        own += with_a_local_error(service, short[half::2], _LOCAL_ERRORS)
        endings = slips.with_a_wrong_ending(vocalised[half::2], half)
        sites = [it for one in changes.labelled(luring, own + endings[::2]) for it in changes.sites_of(one)]
        return own + endings + [(one, one) for one in edited[2 + 3 * half :: 6]], sites

    def outcomes(half: int) -> list[Outcome]:
        weights = bolder(changes.fitted_weights(sites[1 - half])[0], service)
        fitted = changes.labelled(service.with_weights({**service.syntax.weights, **weights}), texts[half])
        return [outcome for one in fitted for outcome in outcomes_of(one)]

    texts, sites = zip(*in_two_processes(texts_and_sites), strict=True)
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
    write_usage(ARABIC / "syntax" / "usage.yaml", usage.counted(Service(Settings())))
    unfitted = Service(Settings()).with_weights({})
    of_syntax = fit_readings(unfitted, data, folder)
    write_weights(ARABIC / "syntax" / "weights.yaml", of_syntax)
    of_changes, outcomes = fit_changes(unfitted.with_weights(dict(of_syntax)), data)
    write_weights(ARABIC / "syntax" / "weights.yaml", {**of_syntax, **of_changes})
    write_margins(ARABIC / "costs" / "default.yaml", margins_of(outcomes))


if __name__ == "__main__":
    main()
