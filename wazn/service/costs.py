"""The cost profiles that a request may choose among."""

from dataclasses import replace

import msgspec

from wazn.grammars.faults import GrammarError, InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import COST_UNIT, Profile, extended, profile_names, read_profile, require_rule
from wazn.grammars.specs import LEAST_COST, MOST_COST, Cost, ProfileFile
from wazn.grammars.yamlfile import FORMAT_VERSION, Place
from wazn.service.settings import CostChoice, Pairs


def offered_profiles(grammar: Grammar, default: Profile) -> dict[str, Profile]:
    """By name, the default first."""
    others = [name for name in profile_names(grammar) if name != default.name]
    return {default.name: default} | {name: read_profile(grammar, name) for name in others}


def chosen_profile(grammar: Grammar, offered: dict[str, Profile], choice: CostChoice) -> Profile:
    profile = next(iter(offered.values())) if choice.name is None else offered.get(choice.name)
    if profile is None:
        raise InputError(f"no cost profile {choice.name!r}: give one of {', '.join(offered)}")
    if choice.overrides:
        profile = _overridden(grammar, profile, choice.overrides)
    for rule, factor in choice.scales:
        require_rule(grammar, rule)
        profile = _scaled(grammar, profile, rule, _number(factor, f"factor for {rule}"))
    return profile


def _overridden(grammar: Grammar, profile: Profile, overrides: Pairs) -> Profile:
    costs = {rule: _number(text, f"cost for {rule}") for rule, text in overrides}
    place = Place(grammar.folder, {})
    try:
        return extended(profile, ProfileFile(version=FORMAT_VERSION, costs=costs), grammar, place)
    except GrammarError as error:
        raise InputError(str(error).removeprefix(f"{place}: ")) from None


def _scaled(grammar: Grammar, profile: Profile, rule: str, factor: float) -> Profile:
    def scaled(cost: float) -> float:
        return min(max(round(cost * factor, 3), LEAST_COST), MOST_COST)

    own = profile.cost(grammar.costed[rule]) / COST_UNIT
    pairs = {way: scaled(cost) if way[0] == rule else cost for way, cost in profile.pairs.items()}
    return replace(profile, costs={**profile.costs, rule: scaled(own)}, pairs=pairs)


def _number(text: str, what: str) -> float:
    try:
        cost: float = msgspec.convert(text, Cost, strict=False)
    except msgspec.ValidationError as error:
        raise InputError(f"{text!r} is no {what}: {error}") from None
    return cost
