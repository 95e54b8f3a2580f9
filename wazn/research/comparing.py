"""The figures of a profile on some pairs, alone and against another profile. They mirror the JSON."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import Profile
from wazn.research.pairs import Pair, symbols_of
from wazn.research.places import OTHER, kind_of_error
from wazn.research.provenance import Provenance, short_hash
from wazn.research.resampling import Values, interval, p_value
from wazn.research.trials import Outcome

# All are percentages but the mean reciprocal rank.
MEASURES = {"flagged": "Flagged", "top1": "Top-1", "top5": "Top-5", "found": "Found", "mrr": "MRR"}
TESTED = ("top1", "top5", "mrr")


class Run(NamedTuple):
    name: str
    profile: Profile
    outcomes: list[Outcome]


@dataclass(frozen=True)
class Figures:
    pairs: int
    flagged: float
    top1: float
    top5: float
    found: float
    mrr: float
    seconds: float
    intervals: dict[str, tuple[float, float]]


@dataclass(frozen=True)
class Difference:
    difference: float
    interval: tuple[float, float]
    p: float


@dataclass(frozen=True)
class Disagreement:
    """`first` is the first suggestion. `base_rank` and `base_first` are those of the other profile."""

    wrong: str
    right: tuple[str, ...]
    kind: str
    rank: int | None
    first: str | None
    base_rank: int | None
    base_first: str | None


@dataclass(frozen=True)
class Contrast:
    profile: str
    differences: dict[str, Difference]
    words: tuple[Disagreement, ...]


@dataclass(frozen=True)
class Report(Figures):
    profile: str
    profile_hash: str
    incomplete: int
    kinds: dict[str, Figures]
    against: Contrast | None
    made_with: Provenance


def scores(ranks: Sequence[int | None]) -> dict[str, Values]:
    """What each pair adds to each measure of rank."""
    places = np.array([rank or np.inf for rank in ranks], dtype=float)
    hits = {"top1": places <= 1, "top5": places <= 5, "found": np.isfinite(places)}
    return {name: 100.0 * hit for name, hit in hits.items()} | {"mrr": 1 / places}


def kinds_of(pairs: Sequence[Pair], grammar: Grammar) -> list[str]:
    """What the file calls each error or, failing that, the rule that accounts for it."""
    kinds = []
    for pair in pairs:
        typed, *answers = (symbols_of(word, grammar.script) for word in (pair.wrong, *pair.rights))
        found = (kind_of_error(grammar, typed, answer) for answer in answers if typed and answer)
        kinds.append(pair.kind or next((kind for kind in found if kind != OTHER), OTHER))
    return kinds


def reports(runs: Sequence[Run], kinds: list[str], grammar: Grammar, made_with: Provenance) -> list[Report]:
    """Each run after the first is set against the first. Kinds come commonest first."""
    seed, found = made_with.seed, []
    for run in runs:
        by_kind: dict[str, list[Outcome]] = {kind: [] for kind, _ in Counter(kinds).most_common()}
        for kind, outcome in zip(kinds, run.outcomes, strict=True):
            by_kind[kind].append(outcome)
        found.append(
            Report(
                **vars(_figures(run.outcomes, seed)),
                profile=run.name,
                profile_hash=short_hash(run.profile.digest()),
                incomplete=sum(not outcome.trial.complete for outcome in run.outcomes),
                kinds={kind: _figures(outcomes, seed) for kind, outcomes in by_kind.items()},
                against=None if run is runs[0] else _contrast(run, runs[0], kinds, grammar, seed),
                made_with=made_with,
            )
        )
    return found


def renamed(found: Sequence[Report], names: Sequence[str]) -> list[Report]:
    return [
        replace(report, profile=name, against=report.against and replace(report.against, profile=names[0]))
        for report, name in zip(found, names, strict=True)
    ]


def first_offer(outcome: Outcome, grammar: Grammar) -> str | None:
    return grammar.script.write(outcome.trial.offers[0].symbols) if outcome.trial.offers else None


def _figures(outcomes: Sequence[Outcome], seed: int) -> Figures:
    values = {"flagged": np.array([100.0 * outcome.trial.flagged for outcome in outcomes])}
    values |= scores([outcome.rank for outcome in outcomes])
    return Figures(
        pairs=len(outcomes),
        **{name: round(float(some.mean()), 4) for name, some in values.items()},
        # A word that is repeated is solved once.
        seconds=round(sum({one.pair.wrong: one.trial.seconds for one in outcomes}.values()), 3),
        intervals={name: _rounded(interval(some, seed)) for name, some in values.items()},
    )


def _contrast(run: Run, base: Run, kinds: list[str], grammar: Grammar, seed: int) -> Contrast:
    mine, theirs = (scores([outcome.rank for outcome in one.outcomes]) for one in (run, base))
    differences = {}
    for name in TESTED:
        gains = mine[name] - theirs[name]
        differences[name] = Difference(
            round(float(gains.mean()), 4), _rounded(interval(gains, seed)), round(p_value(gains, seed), 4)
        )
    words = [
        Disagreement(
            one.pair.wrong,
            one.pair.rights,
            kind,
            one.rank,
            first_offer(one, grammar),
            other.rank,
            first_offer(other, grammar),
        )
        for one, other, kind in zip(run.outcomes, base.outcomes, kinds, strict=True)
        if one.rank != other.rank
    ]
    words.sort(key=lambda word: -abs(1 / (word.rank or np.inf) - 1 / (word.base_rank or np.inf)))
    return Contrast(base.name, differences, tuple(dict.fromkeys(words)))


def _rounded(bounds: tuple[float, float]) -> tuple[float, float]:
    return round(bounds[0], 4), round(bounds[1], 4)
