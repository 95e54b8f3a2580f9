"""Variations of a profile: one number over a range, or each rule switched off."""

from dataclasses import replace
from typing import Any

from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import COST_UNIT, Profile, require_rule

SETTINGS = ("again", "budget", "word_weight", "reading_weight")
_MOST = 1000


def steps_between(low: float, high: float, steps: int) -> list[float]:
    if not 0 <= low < high <= _MOST:
        raise InputError(f"a range runs upwards, from at least 0 to at most {_MOST}")
    return sorted({round(low + (high - low) * step / (steps - 1), 3) for step in range(steps)})


def with_value(profile: Profile, grammar: Grammar, name: str, value: float) -> Profile:
    """As a file that extends the profile would have it: a rule is switched on, and loses its pairs."""
    require_rule(grammar, name, *SETTINGS)
    if name not in grammar.costed:
        change: dict[str, Any] = {name: value}
        return replace(profile, **change)
    if value < 1 / COST_UNIT:
        raise InputError(f"the cost of {name} must be above 0")
    pairs = {key: cost for key, cost in profile.pairs.items() if key[0] != name}
    return replace(profile, costs={**profile.costs, name: value}, pairs=pairs, off=profile.off - {name})


def without_each_rule(profile: Profile, grammar: Grammar) -> dict[str, Profile]:
    live = (name for name in grammar.costed if name not in profile.off)
    return {name: replace(profile, off=profile.off | {name}) for name in live}
