"""What a client needs to know of a grammar in order to draw its results and offer its choices."""

from dataclasses import dataclass

from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import COST_UNIT, Profile
from wazn.service.service import Service


@dataclass(frozen=True)
class ProfileDescription:
    """`costs` has every error rule and repair, with null for one that is switched off."""

    name: str
    about: str
    costs: dict[str, float | None]
    budget: float | None


@dataclass(frozen=True)
class PhraseDescription:
    """A table shows `text`, around the form that has the features `of`, by those that have `beside`."""

    name: str
    text: str
    of: dict[str, list[str]]
    beside: dict[str, list[str]]


@dataclass(frozen=True)
class GrammarDescription:
    """`letters` and `marks` are texts, and `symbols` the names of those that are never written.

    `rules` says what each rule is for. `rows` and `defaults` are those of generation. The first profile
    is the default.
    """

    name: str
    about: str
    tapes: tuple[str, ...]
    root_tape: str
    letters: list[str]
    marks: list[str]
    symbols: list[str]
    features: dict[str, list[str]]
    rows: tuple[str, ...]
    defaults: dict[str, list[str]]
    rules: dict[str, str]
    profiles: list[ProfileDescription]
    phrases: list[PhraseDescription]


def describe(name: str, service: Service) -> GrammarDescription:
    grammar = service.grammar
    script, system = grammar.script, grammar.features
    symbols = list(grammar.alphabet.symbols.values())
    written = script.letters | script.marks
    return GrammarDescription(
        name=name,
        about=grammar.about,
        tapes=grammar.tapes,
        root_tape=grammar.tapes[grammar.root_tape],
        letters=[script.write(symbol) for symbol in symbols if symbol in script.letters],
        marks=[script.write(symbol) for symbol in symbols if symbol in script.marks],
        symbols=[script.write(symbol) for symbol in symbols if symbol not in written],
        features={feature: list(system.domains.get(feature) or ()) for feature in system.shown},
        rows=grammar.generation.rows,
        defaults={
            feature: sorted(values)
            for feature, values in grammar.generation.defaults.values.items()
            if feature in system.shown
        },
        rules={rule.name: rule.about for rule in grammar.costed.values()}
        | {rule.name: rule.about for layer in grammar.layers for rule in layer.rules},
        profiles=[_profile(grammar, profile) for profile in service.profiles.values()],
        phrases=[
            PhraseDescription(one.name, one.text, _listed(one.of), _listed(one.beside))
            for one in grammar.generation.phrases
        ],
    )


def _listed(features: Features) -> dict[str, list[str]]:
    return {name: sorted(values) for name, values in features.values.items()}


def _profile(grammar: Grammar, profile: Profile) -> ProfileDescription:
    costs = {
        rule.name: None if rule.name in profile.off else profile.cost(rule) / COST_UNIT
        for rule in grammar.costed.values()
    }
    return ProfileDescription(profile.name, profile.about, costs, profile.budget)
