"""The unification check on the solver's results: a derivation whose features unify is a reading."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import reduce
from itertools import product
from operator import or_

from mypy_extensions import mypyc_attr

from wazn.encoding.cells import Cell
from wazn.encoding.sections import Sections, cells_of
from wazn.grammars.features import UNSHOWN, Features
from wazn.grammars.formalism import Grammar, Morpheme, WordKind
from wazn.grammars.frozen import FrozenMap
from wazn.grammars.memo import Memo
from wazn.grammars.patterns import Context, Times, holds
from wazn.lexicons.segments import Candidate, Record, Segment
from wazn.solver.derivations import Derivation
from wazn.solver.unification import unify

# A reading's rarity is rounded, so it may differ from its candidate's by this much.
ROUNDING = 1e-6
_REMEMBERED = 20_000


@dataclass(frozen=True)
class Restriction:
    """What a reading must be. It must have the `required` features, and unify with the `assumed`."""

    lemmas: frozenset[str] | None = None
    root: str | None = None
    required: Features = field(default_factory=Features)
    assumed: Features = field(default_factory=Features)
    # The names of the patterns that its stem may have.
    wazns: frozenset[str] | None = None

    def allows(self, record: Record) -> bool:
        return (self.lemmas is None or record.lemma in self.lemmas) and self.root in (None, record.root)


ANYTHING = Restriction()


@mypyc_attr(acyclic=True)
class Inflection:
    """The shown features of a reading. `order` sorts them as the grammar lists their values."""

    __slots__ = ("derived", "key", "order", "pos", "shown")

    def __init__(
        self, order: tuple[int, ...], pos: str | None, shown: Mapping[str, str], key: str, derived: str
    ) -> None:
        self.order = order
        self.pos = pos
        self.shown = shown
        self.key = key
        # What a derived word puts before the gloss of its entry.
        self.derived = derived


@mypyc_attr(acyclic=True)
class Reading:
    __slots__ = ("derivation", "inflection", "penalty", "rarity")

    def __init__(self, derivation: Derivation, inflection: Inflection, rarity: float, penalty: float) -> None:
        self.derivation = derivation
        self.inflection = inflection
        self.rarity = rarity
        # The part of the rarity that is due to an unlikely spelling.
        self.penalty = penalty

    def sort_key(self) -> tuple[object, ...]:
        """Likeliest first, and then in an order that does not depend on the solver's."""
        return (
            self.rarity,
            self.derivation.candidate.record.entry,
            self.inflection.order,
            _Spelling(self.derivation),
        )

    def paradigm_key(self) -> tuple[object, ...]:
        entry = self.derivation.candidate.record.entry
        return entry, self.inflection.order, self.rarity, _Spelling(self.derivation)


@mypyc_attr(acyclic=True)
class _Spelling:
    """Orders derivations by spelling and then by rule.

    That is seldom needed, so it is worked out on demand.
    """

    __slots__ = ("derivation",)

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation

    def _names(self) -> list[tuple[object, ...]]:
        segments = self.derivation.candidate.segments
        return [(one.gloss, one.name, one.tapes) for segment in segments for one in segment.morphemes]

    def _ranks(self) -> list[tuple[int, str]]:
        cells = (cell for layer in self.derivation.layers for cell in layer)
        return [(cell.partition.rule.rank, cell.text) for cell in cells if cell.partition]

    def __lt__(self, other: "_Spelling") -> bool:
        mine, theirs = ((one.derivation.vocalised_parts(), one._names()) for one in (self, other))
        return mine < theirs if mine != theirs else self._ranks() < other._ranks()


@mypyc_attr(acyclic=True)
class _Unified:
    """Made once for each distinct structure, so that it is looked up by identity, which is far quicker."""

    __slots__ = ("features",)

    def __init__(self, features: Features) -> None:
        self.features = features


def _reduced(features: Features, noticed: set[str]) -> Features:
    """Without the features that have no path among those noticed, and share no variable.

    They can neither clash nor be shown, and many stems differ in nothing else.
    """
    kept = {path.partition(".")[0] for path in noticed.union(*features.links)}
    values = {path: one for path, one in features.values.items() if path.partition(".")[0] in kept}
    return Features(values, features.links)


class Checker:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._unified: Memo[Features | None, _Unified | None] = Memo(
            lambda features: None if features is None else _Unified(features), _REMEMBERED
        )
        self._affixes: Memo[tuple[WordKind, tuple[Segment, ...], tuple[Segment, ...]], _Unified | None] = (
            Memo(
                lambda key: self._unified[
                    unify(key[0].features, *(one.morphemes[0].features for one in key[1] + key[2]))
                ],
                _REMEMBERED,
            )
        )
        self._stems: Memo[tuple[tuple[Morpheme, ...], Features], _Unified | None] = Memo(
            lambda key: self._unified[unify(key[1], *(one.features for one in key[0]))], _REMEMBERED
        )
        self._own_stems: Memo[Segment, _Unified | None] = Memo(
            lambda stem: stem.record and self._stems[stem.morphemes, stem.record.features], _REMEMBERED
        )
        self._words: Memo[tuple[_Unified, _Unified], Features | None] = Memo(
            lambda key: unify(key[0].features, key[1].features), _REMEMBERED // 20
        )
        outside = grammar.features_outside_stems
        noticed = {"pos", *grammar.features.shown}.union(*[one.paths for one in outside])
        self._noticeable: Memo[_Unified, _Unified] = Memo(
            lambda stem: self._unified[_reduced(stem.features, noticed)] or stem, _REMEMBERED
        )
        self._unrestricted: Memo[tuple[_Unified, _Unified], list[Inflection]] = Memo(
            lambda key: self._inflect(
                (key[0].features, key[1].features, ANYTHING.required, ANYTHING.assumed)
            ),
            2 * _REMEMBERED,
        )
        self._inflections: Memo[tuple[Features, Features, Features, Features], list[Inflection]] = Memo(
            self._inflect, _REMEMBERED
        )
        self._shown: Memo[tuple[frozenset[str] | None, ...], list[Inflection]] = Memo(
            self._expand, _REMEMBERED
        )
        self._shown_names = ("pos", *grammar.features.shown)
        domains = [frozenset(grammar.features.domains[name] or ()) for name in self._shown_names]
        self._whole_domains = [
            (name, domain if len(domain) > 1 else None)
            for name, domain in zip(self._shown_names, domains, strict=True)
        ]
        self._unlikely = _Unlikely(grammar.unlikely)

    def features(self, candidate: Candidate, of_record: Features | None = None) -> Features | None:
        """The word's features, or None if they clash. `of_record` stands in for those of its record."""
        affixes = self._affixes[candidate.kind, candidate.before, candidate.after]
        stem = self._stems[candidate.stem.morphemes, of_record or candidate.record.features]
        return None if affixes is None or stem is None else self._words[affixes, stem]

    def inflections(self, candidate: Candidate, restriction: Restriction) -> list[Inflection]:
        """One for each value that a shown feature is left with; none if the features clash."""
        if restriction is not ANYTHING and not self._allows(restriction, candidate):
            return []
        affixes = self._affixes[candidate.kind, candidate.before, candidate.after]
        stem = self._own_stems[candidate.stem]
        if affixes is None or stem is None:
            return []
        if restriction is ANYTHING:
            return self._unrestricted[affixes, self._noticeable[stem]]
        return self._inflections[affixes.features, stem.features, restriction.required, restriction.assumed]

    def _allows(self, restriction: Restriction, candidate: Candidate) -> bool:
        record, wazns = candidate.record, restriction.wazns
        return restriction.allows(record) and (
            not wazns or self._grammar.wazn_of(candidate.stem.morphemes, record.features) in wazns
        )

    def _inflect(self, key: tuple[Features, Features, Features, Features]) -> list[Inflection]:
        affixes, stem, required, assumed = key
        own = narrowed = unify(affixes, stem)
        if own is not None and (required.values or assumed.values):
            narrowed = unify(own, required, assumed) if own.meets(required) else None
        if own is None or narrowed is None:
            return []
        values = self._shown_values(own, narrowed)
        open_names = [
            name for name, one in zip(self._shown_names, values, strict=True) if one and len(one) > 1
        ]
        if len(open_names) > 1 and sum(any(name in link for link in own.links) for name in open_names) > 1:
            return self._expand_linked(values, narrowed)
        return self._shown[values]

    def _shown_values(self, own: Features, narrowed: Features) -> tuple[frozenset[str] | None, ...]:
        """A feature that the word itself leaves wholly free is not shown, whatever was asked of it."""
        get, asked = own.values.get, narrowed.values
        return tuple(
            [
                None if (allowed := get(name)) is None or (domain and allowed >= domain) else asked[name]
                for name, domain in self._whole_domains
            ]
        )

    def _expand_linked(
        self, shown: tuple[frozenset[str] | None, ...], narrowed: Features
    ) -> list[Inflection]:
        """Shown features that share a variable must take their values together."""
        found = []
        for choice in product(*(sorted(allowed or [""]) for allowed in shown)):
            values = {
                name: frozenset([one]) for name, one in zip(self._shown_names, choice, strict=True) if one
            }
            if unify(narrowed, Features(values)) is not None:
                found += self._shown[tuple(map(values.get, self._shown_names))]
        return found

    def _expand(self, values: tuple[frozenset[str] | None, ...]) -> list[Inflection]:
        domains = self._grammar.features.domains
        names = self._shown_names[1:]
        pos = next(iter(values[0])) if values[0] and len(values[0]) == 1 else None
        found = []
        for choice in product(*(sorted(allowed or [UNSHOWN]) for allowed in values[1:])):
            shown = {name: value for name, value in zip(names, choice, strict=True) if value != UNSHOWN}
            order = tuple(
                domain.index(shown[name]) if name in shown and (domain := domains[name]) else -1
                for name in names
            )
            kinds = (kind for kind in self._grammar.generation.derived if kind.describes(shown))
            derived = next((f"{kind.name} of: " for kind in kinds), "")
            found.append(Inflection(order, pos, FrozenMap(shown), repr(shown), derived))
        return found

    def readings(
        self,
        derivations: Iterable[Derivation],
        restriction: Restriction,
        spelling: Callable[[Derivation], Sections] | None = None,
    ) -> list[Reading]:
        """`spelling` stands in for the last layer when unlikely spellings are looked for."""
        found = []
        for derivation in derivations:
            if inflections := self.inflections(derivation.candidate, restriction):
                penalty = self._unlikely.rarity(spelling(derivation) if spelling else derivation.sections[-1])
                rarity = round(derivation.candidate.rarity + penalty, 6)
                found += [Reading(derivation, inflection, rarity, penalty) for inflection in inflections]
        return found


class _Unlikely:
    """The grammar's unlikely spellings.

    A mask of the items that some partition fits rules most out at once.
    """

    def __init__(self, patterns: Iterable[tuple[Context, float]]) -> None:
        self._items = [item for context, _ in patterns for item in context if item.times is Times.ONCE]
        self._patterns = [
            (context, rarity, sum(1 << at for at, item in enumerate(self._items) if item in context))
            for context, rarity in patterns
        ]
        self._masks: Memo[Cell, int] = Memo(
            lambda cell: (
                sum(item.fits(cell.partition) << at for at, item in enumerate(self._items))
                if cell.partition
                else 0
            )
        )
        self._possible: Memo[int, list[tuple[Context, float]]] = Memo(
            lambda present: [
                (one, rarity) for one, rarity, needed in self._patterns if present & needed == needed
            ],
            _REMEMBERED,
        )

    def rarity(self, sections: Sections) -> float:
        present = 0
        for section in sections:
            if section.unlikely is None:
                section.unlikely = reduce(or_, map(self._masks.__getitem__, section.cells), 0)
            present |= section.unlikely
        total = 0.0
        for context, rarity in self._possible[present]:
            partitions = [cell.partition for cell in cells_of(sections) if cell.partition]
            anchored = bool(context) and context[0].times is Times.EDGE
            starts = [0] if anchored else range(len(partitions))
            total += rarity * any(holds(context[anchored:], partitions[start:]) for start in starts)
        return total
