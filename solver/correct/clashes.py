"""Clashes: a word is spelt by the rules, but its root chooses another form, which generation gives."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from wazn.encoding.word import FreeSpelling
from wazn.grammars.features import Features
from wazn.grammars.formalism import STEM, Repair
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Affixes, Candidate, Inventory, Segment, assemble
from wazn.solver.correct.corrections import Correction, RuleUse, difference
from wazn.solver.cpsat import Effort
from wazn.solver.derivations import Derivation
from wazn.solver.generation import Paradigms, generate
from wazn.solver.readings import Reading, Restriction
from wazn.solver.search import Engine
from wazn.solver.unification import clashing_paths, unify


class Clash(NamedTuple):
    """A derivation of the typed word, and its features once the repair's are waived."""

    repair: Repair
    derivation: Derivation
    features: Features


class Repairer:
    """Finds and repairs the clashes of one typed word."""

    def __init__(
        self, engine: Engine, paradigms: Paradigms, typed: str, restriction: Restriction, effort: Effort
    ) -> None:
        self._engine = engine
        self._paradigms = paradigms
        self._typed = typed
        self._restriction = restriction
        self._effort = effort
        self._script = engine.grammar.script
        self._replacements: dict[tuple[Repair, Candidate, Features], tuple[list[Candidate], Restriction]] = {}
        # The clashes of one entry, which differ in their endings, ask for the same things again.
        self._unwaived: Memo[tuple[Features, Repair], Features] = Memo(
            lambda key: key[0].without(key[1].waive)
        )
        self._stems: dict[int, list[Segment]] = {}
        self._barest_parts: dict[tuple[Candidate, tuple[str, ...]], list[str]] = {}

    def suspects(self, repair: Repair) -> dict[int, list[Candidate]]:
        """By entry, the candidates that the filter lets through for this kind of clash."""
        by_entry: dict[int, list[Candidate]] = {}
        for candidate in self._engine.lexicon.clashing_candidates(self._script.skeleton(self._typed), repair):
            if self._restriction.allows(candidate.record):
                by_entry.setdefault(candidate.record.entry, []).append(candidate)
        return by_entry

    def clashes(self, repair: Repair, suspects: Sequence[Candidate] | None) -> list[Clash]:
        """The clashes among these candidates or, given None, in the whole lexicon."""
        engine = self._engine
        if suspects is None:
            found = list(engine.unpruned(self._typed, self._restriction, self._effort, waiving=repair))
        else:
            clashing = [candidate for candidate in suspects if self._waived(repair, candidate)]
            found = engine.spell(clashing, self._typed, self._effort)
        waived = ((one, self._waived(repair, one.candidate)) for one in found)
        return [Clash(repair, one, features) for one, features in waived if features]

    def _waived(self, repair: Repair, candidate: Candidate) -> Features | None:
        checker = self._engine.checker
        features = checker.features(candidate, self._unwaived[candidate.record.features, repair])
        return (
            features
            if features and features.meets(repair.when) and checker.features(candidate) is None
            else None
        )

    def replacements(self, clash: Clash) -> tuple[list[Candidate], Restriction]:
        """The same entry with the morphemes that it does choose, and the features that they must have."""
        if (key := (clash.repair, clash.derivation.candidate, clash.features)) not in self._replacements:
            self._replacements[key] = self._replaced(clash)
        return self._replacements[key]

    def _replaced(self, clash: Clash) -> tuple[list[Candidate], Restriction]:
        repair, old, inventory = clash.repair, clash.derivation.candidate, self._engine.inventory
        kept = clash.features.without(set(clash.features.values).difference(repair.keep, repair.when.values))
        defaults = self._engine.grammar.generation.defaults
        assumed = unify(Features(kept.values), defaults.without(clashing_paths(defaults, clash.features)))
        required = unify(repair.when, self._restriction.required)
        if assumed is None or required is None:
            return [], self._restriction
        restriction = Restriction(required=required, assumed=assumed)
        mask = inventory.masks.of(required) & inventory.masks.of(assumed)
        stems = self._stems_of(old.record.entry) if STEM in repair.regenerate else [old.stem]
        stems = [stem for stem in stems if inventory.masks.possible(stem.mask & mask)]
        if not stems:
            return [], restriction
        befores, afters = regenerated_affixes(inventory, repair, old, mask)
        found = (
            assemble(b, stem, a) for stem in stems for b, a in inventory.pairs(stem.mask, befores, afters)
        )
        return [one for one in found if self._engine.checker.inflections(one, restriction)], restriction

    def _stems_of(self, entry: int) -> list[Segment]:
        if entry not in self._stems:
            records = self._engine.lexicon.records("entry", entry)
            self._stems[entry] = [stem for record in records for stem in self._engine.inventory.stems(record)]
        return self._stems[entry]

    def corrections(self, clash: Clash, cost: int) -> Iterator[Correction]:
        engine = self._engine
        candidates, restriction = self.replacements(clash)
        pending = engine.spell(candidates, FreeSpelling.VOCALISED, self._effort)
        marked = self._marked_slots(clash.derivation) if pending else {}
        while pending:
            # Forms that differ only in marks that the writer left out become one word.
            first = pending[0]
            for symbols in self._spellings(first, clash.derivation, marked):
                if derivations := engine.spell(
                    list(dict.fromkeys(one.candidate for one in pending)), symbols, self._effort
                ):
                    break
            spelt = {(one.candidate.segments, *one.vocalised_parts()) for one in derivations}
            pending = [
                one for one in pending[1:] if (one.candidate.segments, *one.vocalised_parts()) not in spelt
            ]
            if readings := engine.checker.readings(derivations, restriction):
                yield Correction(
                    symbols,
                    cost,
                    readings,
                    (
                        0,
                        [*engine.grammar.repairs, clash.repair].index(clash.repair),
                        readings[0].derivation.candidate.record.rarity,
                        first.candidate.record.entry,
                    ),
                    partial(self._uses, clash, symbols),
                    engine.lexicon.word_rarity(self._script.skeleton(symbols)),
                    min(reading.rarity for reading in readings),
                    _edit_distance(self._typed, symbols),
                )

    def _barest(self, derivation: Derivation) -> list[str]:
        """Each morpheme of the same word, with all left out that may be."""
        full = derivation.vocalised_parts()
        if (key := (derivation.candidate, tuple(full))) not in self._barest_parts:
            spellings = self._engine.barest(derivation.candidate, self._effort)
            alike = (one.written_parts() for one in spellings if one.vocalised_parts() == full)
            self._barest_parts[key] = next(alike, full)
        return self._barest_parts[key]

    def _marked_slots(self, typed: Derivation) -> dict[str, bool]:
        """For each slot of the typed word, whether it has a mark that could have been left out.

        One that even a vocalised text may lack, and that no omission drops, does not count.
        """
        written = typed.written_parts()
        barest = written if self._script.skeleton(self._typed) == self._typed else self._barest(typed)
        optional = self._engine.grammar.optional_marks
        return {
            one.slot: part.translate(optional) != bare.translate(optional)
            for one, part, bare in zip(typed.written_segments(), written, barest, strict=True)
        }

    def _spellings(self, new: Derivation, typed: Derivation, marked: dict[str, bool]) -> Iterator[str]:
        """The repaired word at the writer's level of vocalisation, slot by slot; failing that, in full."""
        as_typed = dict(
            zip(
                zip(typed.written_segments(), typed.vocalised_parts(), strict=True),
                typed.written_parts(),
                strict=True,
            )
        )
        parts = zip(new.written_segments(), new.vocalised_parts(), self._barest(new), strict=True)
        endings = self._engine.grammar.endings
        yield "".join(
            as_typed.get(
                (one, full), full if marked.get(one.slot, marked[STEM] and one.slot not in endings) else bare
            )
            for one, full, bare in parts
        )
        yield "".join(new.vocalised_parts())

    def _uses(self, clash: Clash, symbols: str) -> list[RuleUse]:
        forms = self._right_forms(clash) or [self._script.write(symbols)]
        lemma = clash.derivation.candidate.record.lemma
        message = clash.repair.message.format(lemma=lemma, forms=" or ".join(forms))
        use = difference(clash.repair.name, self._typed, symbols, message)
        return [use._replace(fields=(("lemma", lemma), ("forms", " / ".join(forms))))]

    def _right_forms(self, clash: Clash) -> list[str]:
        """What the entry has instead, cited as a dictionary would: the stem's own features, and no ending."""
        grammar, old = self._engine.grammar, clash.derivation.candidate
        of_stem = {path for morpheme in old.stem.morphemes for path in morpheme.features.values}
        values = {
            path: clash.features.values[path] for path in clash.repair.keep if path in clash.features.values
        }
        values |= clash.repair.when.values
        records = self._engine.lexicon.records("entry", old.record.entry)
        for path, cited in (item for one in grammar.generation.citation for item in one.values.items()):
            # An imperfect cannot be cited as a perfect, nor a plural as a singular.
            if path in clash.features.values and path not in of_stem and path not in clash.repair.when.values:
                trial = values | {path: cited}
                values = trial if self._paradigms.has_a_form(records, Features(trial)) else values
        required = Features(values)
        readings = generate(self._engine, self._paradigms, records, required, self._effort)
        return list(
            dict.fromkeys(
                map(
                    self._cited,
                    sorted(readings, key=lambda one: (one.rarity, one.derivation.vocalised_parts())),
                )
            )
        )

    def _cited(self, reading: Reading) -> str:
        parts = reading.derivation.vocalised_parts()
        last = reading.derivation.written_segments()[-1]
        if last.slot in self._engine.grammar.endings and not self._script.skeleton(parts[-1]):
            parts.pop()
        return self._script.write("".join(parts))


def regenerated_affixes(
    inventory: Inventory, repair: Repair, old: Candidate, mask: int
) -> tuple[list[Affixes], list[Affixes]]:
    """Those before and after the stem, with anything in the slots that the repair regenerates."""
    return (
        inventory.refilled[repair.regenerate, old.kind, old.kind.before, old.before, mask],
        inventory.refilled[repair.regenerate, old.kind, old.kind.after, old.after, mask],
    )


def _edit_distance(first: str, second: str) -> int:
    """Only breaks ties between repairs."""
    row = list(range(len(second) + 1))
    for index, symbol in enumerate(first, 1):
        above, row = row, [index]
        for at, other in enumerate(second):
            row.append(min(above[at] + (symbol != other), above[at + 1] + 1, row[-1] + 1))
    return row[-1]
