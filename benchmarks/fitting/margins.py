"""Fit the margins at which a change is reported and made."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from changes import Labelled

from wazn.proofreading.deciding import decisions_of

# A change is worth reporting, or making, if it is right this often. The second is what F0.5 asks near 0.87.
WORTH_REPORTING, WORTH_MAKING = 0.3, 0.7
# No rule of syntax speaks for a typo that spells a word, so it must be clearly likelier than not.
_WORTH_REPORTING_BY_KIND = {"typo": 0.6}
# A second error is in a word that is changed anyway. Wrong endings are made up, and rarer in real text.
_WORTH_MAKING_BY_KIND = {"second_error": 0.5, "ending": 0.9}
# A near tie is neither reported nor settled.
_LEAST_TO_REPORT, _LEAST_TO_FIX = 0.3, 0.5
# A rule with fewer outcomes than this has the margins of its kind.
_FEWEST_OUTCOMES = 15
# Beside a rule's own outcomes, those of its kind count as so many.
_OUTCOMES_OF_A_KIND = 40
_MARGINS = np.arange(90) / 10
_NEVER = 9.0


class Outcome(NamedTuple):
    """A change that a sentence chose: the names of its margins, the margins, and what its corrector did."""

    names: list[str]
    over_keeping: float
    over_any_other: float
    is_right: bool
    is_touched: bool


def outcomes_of(one: Labelled) -> Iterator[Outcome]:
    """A respelling counts as right if its reinflection is. That is judged only if it makes a difference."""
    for spelling, inflection in decisions_of(one.sentence):
        tokens = spelling.proposal.tokens
        rights = [each is not None and one.is_right(each.proposal) for each in (spelling, inflection)]
        for decision, is_right in ((spelling, any(rights)), (inflection, rights[1])):
            if not (decision and decision.proposal.changes and tokens.start in one.own):
                continue
            if decision is inflection and spelling.proposal.changes and not any(rights):
                continue
            is_accepted = decision.kind not in ("spelling", "rare")
            over_keeping = decision.margin_over_keeping if is_accepted else math.inf
            is_touched = is_right or (one.is_touched(tokens) and not (decision is inflection and rights[0]))
            yield Outcome(
                decision.margin_names, over_keeping, decision.margin_over_any_other, is_right, is_touched
            )


def margins_of(outcomes: Sequence[Outcome]) -> dict[str, dict[str, float]]:
    by_name: dict[str, list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        for name in outcome.names:
            by_name[name].append(outcome)
    to_report, to_fix = dict[str, float](), dict[str, float]()
    print("\n| Change | Chosen | Right | To report | To fix |\n| --- | ---: | ---: | ---: | ---: |")
    for name, some in sorted(by_name.items()):
        if len(some) < _FEWEST_OUTCOMES:
            continue
        kind = some[0].names[-1]
        counted = some + by_name[kind]
        counts = [1.0] * len(some) + [_OUTCOMES_OF_A_KIND / len(by_name[kind])] * len(by_name[kind])
        if kind not in ("spelling", "rare", "second_error"):
            touched = [(one.over_keeping, one.is_touched) for one in counted]
            worth = _WORTH_REPORTING_BY_KIND.get(kind, WORTH_REPORTING)
            to_report[name] = max(_best_margin(touched, counts, worth), _LEAST_TO_REPORT)
        right = [(one.over_any_other, one.is_right) for one in counted]
        worth = _WORTH_MAKING_BY_KIND.get(kind, WORTH_MAKING)
        to_fix[name] = max(_best_margin(right, counts, worth), _LEAST_TO_FIX)
        row = name, len(some), sum(one.is_right for one in some), to_report.get(name, ""), to_fix[name]
        print(f"| {' | '.join(map(str, row))} |")
    return {"check_margins": to_report, "fix_margins": to_fix}


def _best_margin(outcomes: Sequence[tuple[float, bool]], counts: Sequence[float], precision: float) -> float:
    """The margin that gains most, if a right change gains and a wrong one loses as `precision` implies.

    Each outcome counts a little for the margins near its own, so that few outcomes give no sharp choice.
    """
    margins, are_right = np.array(outcomes, float).T
    shares = (1 + np.tanh(margins - _MARGINS[:, None])) / 2
    gains = shares @ ((are_right - precision) * counts)
    return float(_MARGINS[gains.argmax()]) if gains.max() > 0 else _NEVER
