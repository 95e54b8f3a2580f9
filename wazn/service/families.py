"""A lexicon's entries by their patterns, and by what they are derived from."""

from dataclasses import dataclass, field

from wazn.grammars.features import Features
from wazn.grammars.memo import Memo
from wazn.lexicons.entries import Entry
from wazn.lexicons.segments import Record
from wazn.service.lemmas import Lemmas
from wazn.solver.cpsat import Effort
from wazn.solver.search import Engine
from wazn.solver.unification import clashing_paths


@dataclass(slots=True)
class Relative:
    """A word of a family. One with no entry of its own is made by the rules."""

    lemma: str
    wazn: str | None
    relation: str
    entry: Entry | None
    derived: list["Relative"] = field(default_factory=list)


class Families:
    def __init__(self, engine: Engine, lemmas: Lemmas) -> None:
        self._engine = engine
        self._lemmas = lemmas
        self._by_features: Memo[tuple[Features, bool], list[str]] = Memo(lambda _: [])

    def _names(self, record: Record) -> list[str]:
        """Those of the patterns of its plain forms."""
        grammar, names = self._engine.grammar, self._by_features[record.features, record.whole]
        if not names and not record.whole:
            defaults = grammar.generation.defaults
            for stem in self._engine.lexicon.inventory.stems(record):
                structures = record.features, *(one.features for one in stem.morphemes)
                if not any(clashing_paths(defaults, one) for one in structures):
                    names += filter(None, [grammar.wazn_of(stem.morphemes, record.features)])
        return names

    def with_pattern(self, wazn: str) -> list[Entry]:
        """The entries that have a stem of this pattern, the commonest first."""
        lexicon, wanted = self._engine.lexicon, self._engine.grammar.pattern_names.meant_by(wazn)
        records = [record for record in lexicon.records() if not wanted.isdisjoint(self._names(record))]
        numbers = dict.fromkeys(record.entry for record in sorted(records, key=lambda record: record.rarity))
        return [lexicon.entry(number) for number in numbers]

    def trees(self, numbers: list[int], effort: Effort) -> list[Relative]:
        """These entries, each under the one among them that it is derived from. The commonest come first."""
        lexicon = self._engine.lexicon
        members: dict[int, Relative] = {}
        for number, entry in sorted(
            ((n, lexicon.entry(n)) for n in numbers), key=lambda pair: pair[1].rarity
        ):
            wazn = next(iter(self._names(lexicon.records("entry", number)[0])), None)
            members[number] = Relative(entry.lemma, wazn, entry.relation, entry)
        sources = {member.lemma: member for member in reversed(members.values())}
        tops: list[Relative] = []
        for member in members.values():
            source = sources.get(member.entry.source or "") if member.entry else None
            is_below = source is not None and not _holds(member, source)
            (source.derived if source and is_below else tops).append(member)
        for number, member in members.items():
            member.derived += self._by_rule(number, member, effort)
        return tops

    def _by_rule(self, number: int, member: Relative, effort: Effort) -> list[Relative]:
        grammar = self._engine.grammar
        records = self._engine.lexicon.records("entry", number)
        listed = {(one.wazn, one.relation) for one in member.derived}
        found: dict[tuple[str | None, str], Relative] = {}
        for kind in grammar.generation.derived:
            fitting = [
                one for one in records if kind.in_family is not None and one.features.meets(kind.in_family)
            ]
            for reading in self._lemmas.cited(fitting, kind.features, effort):
                candidate = reading.derivation.candidate
                wazn = grammar.wazn_of(candidate.stem.morphemes, candidate.record.features)
                form = grammar.script.write("".join(reading.derivation.vocalised_parts()))
                if (wazn, kind.name) not in listed:
                    found.setdefault((wazn, kind.name), Relative(form, wazn, kind.name, None))
        return list(found.values())


def _holds(member: Relative, other: Relative) -> bool:
    return member is other or any(_holds(one, other) for one in member.derived)
