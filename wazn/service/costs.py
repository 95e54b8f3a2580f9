"""The cost profiles that a request may choose among."""

import msgspec

from wazn.grammars.faults import GrammarError, InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import Profile, extended, profile_names, read_profile
from wazn.grammars.specs import Cost, ProfileFile
from wazn.grammars.yamlfile import FORMAT_VERSION, Place
from wazn.service.settings import CostChoice


def offered_profiles(grammar: Grammar, default: Profile) -> dict[str, Profile]:
    """By name, the default first."""
    others = [name for name in profile_names(grammar) if name != default.name]
    return {default.name: default} | {name: read_profile(grammar, name) for name in others}


def chosen_profile(grammar: Grammar, offered: dict[str, Profile], choice: CostChoice) -> Profile:
    profile = next(iter(offered.values())) if choice.name is None else offered.get(choice.name)
    if profile is None:
        raise InputError(f"no cost profile {choice.name!r}: give one of {', '.join(offered)}")
    if not choice.overrides:
        return profile
    costs = {rule: _cost(rule, text) for rule, text in choice.overrides}
    place = Place(grammar.folder, {})
    try:
        return extended(profile, ProfileFile(version=FORMAT_VERSION, costs=costs), grammar, place)
    except GrammarError as error:
        raise InputError(str(error).removeprefix(f"{place}: ")) from None


def _cost(rule: str, text: str) -> float:
    try:
        cost: float = msgspec.convert(text, Cost, strict=False)
    except msgspec.ValidationError as error:
        raise InputError(f"{text!r} is no cost for {rule}: {error}") from None
    return cost
