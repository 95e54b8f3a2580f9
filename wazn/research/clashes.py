"""Morphemes that spell a word but do not unify, and the two feature structures that are to blame."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice
from typing import NamedTuple

from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.lexicons.segments import Candidate, Segment
from wazn.solver.readings import Restriction
from wazn.solver.search import Engine
from wazn.solver.unification import clashing_paths, unify

_MOST_CROSSINGS = 200


@dataclass(frozen=True)
class Structure:
    source: str
    features: dict[str, list[str]]


@dataclass(frozen=True)
class Clash:
    """`paths` are the features on which the two allow no common value."""

    morphemes: str
    structures: tuple[Structure, Structure]
    paths: tuple[str, ...]


class _Part(NamedTuple):
    source: str
    features: Features


def named(candidate: Candidate, grammar: Grammar) -> str:
    """Its morphemes, for people."""
    return " + ".join(_name(one, grammar) for one in candidate.segments if any(one.tapes))


def _name(segment: Segment, grammar: Grammar) -> str:
    if segment.record:
        shapes = ", ".join(one.name for one in segment.morphemes if one.name)
        return f"{segment.record.lemma} ({shapes})" if shapes else segment.record.lemma
    morpheme = segment.morphemes[0]
    form = grammar.alphabet.names(morpheme.tapes[0])
    return f"{segment.slot} {form or morpheme.name or 'ε'}"


def crossings(engine: Engine, skeleton: str, restriction: Restriction) -> list[Candidate]:
    """Affixes that each fit a stem, put on it together. The filter drops those that then cannot unify."""
    heads: dict[object, list[Candidate]] = {}
    for end in range(1, len(skeleton)):
        for one in engine.candidates(skeleton[:end], restriction):
            heads.setdefault((one.kind, one.record, one.stem.morphemes), []).append(one)
    found = {
        (head.before, tail.stem, tail.after): Candidate(
            tail.kind, head.before, tail.stem, tail.after, tail.rarity
        )
        for start in range(1, len(skeleton))
        for tail in sorted(engine.candidates(skeleton[start:], restriction), key=lambda one: one.rarity)
        for head in heads.get((tail.kind, tail.record, tail.stem.morphemes), ())
    }
    return list(islice(found.values(), _MOST_CROSSINGS))


def clash_of(candidate: Candidate, restriction: Restriction, grammar: Grammar) -> Clash | None:
    """The two parts that clash or, if no two do, the first that clashes with all before it."""
    parts = list(_parts(candidate, restriction, grammar))
    for first, second in [*combinations(parts, 2), *_accumulated(parts)]:
        if unify(first.features, second.features) is None:
            one, other = (Structure(part.source, part.features.as_data()[0]) for part in (first, second))
            paths = sorted(clashing_paths(first.features, second.features))
            return Clash(named(candidate, grammar), (one, other), tuple(paths))
    return None


def _parts(candidate: Candidate, restriction: Restriction, grammar: Grammar) -> Iterator[_Part]:
    yield _Part(f"the entry {candidate.record.lemma}", candidate.record.features)
    for slot, morpheme in zip(grammar.stem_classes, candidate.stem.morphemes, strict=False):
        yield _Part(f"the {slot} {morpheme.name}".strip(), morpheme.features)
    for segment in candidate.before + candidate.after:
        yield _Part(f"the {_name(segment, grammar)}", segment.morphemes[0].features)
    yield _Part(f"a word of the kind {candidate.kind.name}", candidate.kind.features)
    yield _Part("--where", restriction.required)


def _accumulated(parts: list[_Part]) -> Iterator[tuple[_Part, _Part]]:
    for at in range(2, len(parts)):
        if together := unify(*(part.features for part in parts[:at])):
            yield _Part(", ".join(part.source for part in parts[:at]), together), parts[at]
