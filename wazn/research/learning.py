"""A fit from end to end: enumerate once, cross-validate, fit on all the pairs, and check by solving."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import COST_UNIT, Profile
from wazn.research.comparing import MEASURES, TESTED, scores
from wazn.research.fitting import WEIGHTS, Method, cross_validate, fit
from wazn.research.profile_files import pair_text, profile_text
from wazn.research.provenance import Provenance, short_hash
from wazn.research.resampling import p_value
from wazn.research.rescoring import Lists, Way
from wazn.research.tabulating import Table, number
from wazn.research.trials import Outcome

_SHOWN = 5


@dataclass(frozen=True)
class Change:
    """`uses` counts the pairs whose right answer needs the rule, or the `pair` of letters."""

    name: str
    pair: str | None
    uses: int | None
    base: float
    fitted: float


@dataclass(frozen=True)
class Fit:
    """Mirrors the JSON. `p` tests `held_out` against `base`, and `mismatches` `rescored` against `solved`."""

    pairs: int
    reached: int
    base: dict[str, float]
    held_out: dict[str, float]
    rescored: dict[str, float]
    solved: dict[str, float]
    p: dict[str, float]
    mismatches: int
    incomplete: int
    changes: tuple[Change, ...]
    base_hash: str
    profile_hash: str
    made_with: Provenance


def learn(
    solve: Callable[[Profile, int], list[Outcome]],
    grammar: Grammar,
    base: Profile,
    method: Method,
    folds: int,
    made_with: Provenance,
) -> tuple[Profile, Fit]:
    """`solve` gives each pair's best so many corrections under a profile."""
    outcomes = solve(base, made_with.n)
    if not any(any(one.right) and not all(one.right) for one in outcomes):
        raise InputError(
            f"nothing can be learnt: under {base.name}, no pair has both its right answer and a rival among "
            "its corrections. Are the wrong words in the first column?"
        )
    lists, everything = Lists(outcomes, grammar, base), np.ones(len(outcomes), dtype=bool)
    words = [outcome.trial.typed for outcome in outcomes]
    fitted = fit(lists, everything, grammar, base, method)
    fitted = replace(fitted, about=f"Fitted on {len(outcomes):,} pairs, starting from {base.name}.")
    checked = solve(fitted, _SHOWN)
    ranks = {
        "base": [outcome.rank for outcome in outcomes],
        "held_out": cross_validate(lists, words, grammar, base, method, folds, made_with.seed),
        "rescored": lists.ranks(fitted),
        "solved": [outcome.rank for outcome in checked],
    }
    values = {
        name: scores([rank if rank and rank <= _SHOWN else None for rank in some])
        for name, some in ranks.items()
    }
    means = {
        name: {one: round(float(some[one].mean()), 4) for one in TESTED} for name, some in values.items()
    }
    gains = {name: values["held_out"][name] - values["base"][name] for name in TESTED}
    return fitted, Fit(
        len(outcomes),
        sum(rank is not None for rank in ranks["base"]),
        *(means["base"], means["held_out"], means["rescored"], means["solved"]),
        {name: round(p_value(some, made_with.seed), 4) for name, some in gains.items()},
        int((values["rescored"]["mrr"] != values["solved"]["mrr"]).sum()),
        sum(not outcome.trial.complete for outcome in outcomes),
        tuple(_changes(base, fitted, grammar, lists.seen(everything, right_only=True))),
        short_hash(base.digest()),
        short_hash(fitted.digest()),
        made_with,
    )


def _changes(base: Profile, fitted: Profile, grammar: Grammar, uses: Counter[Way]) -> list[Change]:
    changes = []
    for name, rule in grammar.costed.items():
        count = sum(times for way, times in uses.items() if way.rule == name)
        changes.append(Change(name, None, count, base.cost(rule) / COST_UNIT, fitted.cost(rule) / COST_UNIT))
        for way in sorted(Way(*key) for key in fitted.pairs if key[0] == name):
            before, after = (one.cost(rule, *way[1:]) / COST_UNIT for one in (base, fitted))
            changes.append(Change(name, pair_text(way, grammar), uses[way], before, after))
    for name in WEIGHTS:
        changes.append(Change(name, None, None, getattr(base, name), getattr(fitted, name)))
    return [change for change in changes if change.base != change.fitted]


def fit_tables(found: Fit, folds: int) -> Sequence[Table]:
    costs = [
        [
            one.name,
            one.pair or "",
            "" if one.uses is None else str(one.uses),
            f"{one.base:.3f}",
            f"{one.fitted:.3f}",
        ]
        for one in found.changes
    ]
    stages = {
        "The base": found.base,
        f"Held out, in {folds} folds": found.held_out,
        "Fitted on all, rescored": found.rescored,
        "Fitted on all, solved again": found.solved,
    }
    figures = [[stage, *(number(name, some[name]) for name in TESTED)] for stage, some in stages.items()]
    figures.insert(2, ["  p, against the base", *(f"{found.p[name]:.4f}" for name in TESTED)])
    title = (
        f"{found.pairs:,} pairs. The answer was enumerated for {found.reached:,}; "
        f"solving again changed its rank for {found.mismatches:,}"
    )
    return (
        Table("What changed", ["Rule", "Typed, correct", "Pairs", "Base", "Fitted"], costs, labels=2),
        Table(title, ["Costs", *(MEASURES[name] for name in TESTED)], figures),
    )


def fitted_file(profile: Profile, found: Fit, grammar: Grammar, method: Method) -> bytes:
    made = found.made_with
    options = [f"--depth {made.n} --smoothing {method.smoothing:g} --trust {method.trust:g}"]
    options += [f"--keep {name}" for name in sorted(method.keep)] + [f"--where {one!r}" for one in made.where]
    notes = [
        f"Written by wazn {made.version}: costs fit {' '.join(options)}",
        f"Hashes: grammar {made.grammar_hash}, lexicon {made.lexicon_hash}, pairs {made.pairs_hash}, "
        f"base {found.base_hash}",
    ]
    return profile_text(profile, grammar, notes).encode()
