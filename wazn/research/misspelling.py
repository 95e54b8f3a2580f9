"""A grammar's error rules and repairs, run backwards on one derivation of a correct word."""

import unicodedata
from collections.abc import Iterator
from itertools import accumulate
from random import Random

from wazn.encoding.word import FreeSpelling
from wazn.grammars.features import Features
from wazn.grammars.formalism import STEM, ErrorInstance, ErrorRule, Partition, Repair
from wazn.grammars.patterns import holds
from wazn.lexicons.segments import Candidate, assemble
from wazn.research.places import fits_typed
from wazn.solver.correct.clashes import regenerated_affixes
from wazn.solver.cpsat import Effort
from wazn.solver.derivations import Derivation
from wazn.solver.readings import Restriction
from wazn.solver.search import Engine


class _Surface:
    """The last layer's partitions, and the place in the word at which each starts."""

    def __init__(self, derivation: Derivation) -> None:
        self.partitions: list[Partition] = [one.partition for one in derivation.surface if one.partition]
        self.starts = list(accumulate((len(one.surface) for one in self.partitions), initial=0))

    def cuts(self, place: int, writes: bool) -> list[int]:
        """How many partitions an error at this place may have on its left."""
        cuts = [cut for cut, start in enumerate(self.starts) if start == place]
        inside = [sum(start < place for start in self.starts)]
        return (cuts[-1:] if writes else cuts) or inside

    def licenses(self, instance: ErrorInstance, cut: int) -> bool:
        left, right = self.partitions[:cut][::-1], self.partitions[cut:]
        return holds(instance.left, left) and holds(instance.right, right)

    def claimed(self, instance: ErrorInstance, cut: int) -> int:
        """The omission that a use at this cut would restore."""
        passed = instance.left[0] if instance.left[0].negated else None
        return next(at for at in reversed(range(cut)) if not (passed and passed.fits(self.partitions[at])))


class Misspeller:
    """Each method yields misspellings in a random order, all places and letters being alike."""

    def __init__(
        self, engine: Engine, word: str, derivation: Derivation, effort: Effort, random: Random
    ) -> None:
        self._engine, self._grammar, self._script = engine, engine.grammar, engine.grammar.script
        self._word, self._derivation, self._effort, self._random = word, derivation, effort, random
        self._unmarked = self._script.skeleton(word) == word

    def by(self, rule: ErrorRule | Repair) -> Iterator[str]:
        if isinstance(rule, Repair):
            return self._clashing(rule)
        return self._shifted(rule) if rule.restore else self._edited(rule)

    def _instances(self) -> Iterator[ErrorInstance]:
        return (instance for some in self._grammar.errors_by_typed.values() for instance in some)

    def _sits_on_letter(self, symbols: str) -> bool:
        return bool(symbols) and unicodedata.combining(self._script.write(symbols[0])[0]) > 0

    def _edited(self, rule: ErrorRule) -> Iterator[str]:
        word, surface, found = self._word, _Surface(self._derivation), set()
        for instance in (one for one in self._instances() if one.rule is rule):
            for correct in instance.correct:
                for place in (at for at in range(len(word) + 1) if word.startswith(correct, at)):
                    wrong = self._replaced(place, correct, instance.typed)
                    if (
                        wrong
                        and fits_typed(instance, wrong, place)
                        and any(surface.licenses(instance, cut) for cut in surface.cuts(place, bool(correct)))
                    ):
                        found.add(wrong)
        # A writer who uses no marks adds none, unless the rule is about nothing else.
        plain = {wrong for wrong in found if self._unmarked and self._script.skeleton(wrong) == wrong}
        chosen = sorted(plain or found)
        return iter(self._random.sample(chosen, len(chosen)))

    def _replaced(self, place: int, correct: str, typed: str) -> str | None:
        """Combining marks stay with their letter: they go if it goes, and nothing comes between them."""
        rest, skeleton = self._word[place + len(correct) :], self._script.skeleton
        if skeleton(correct) and not typed:
            while self._sits_on_letter(rest):
                rest = rest[1:]
        if not correct and skeleton(typed) and self._sits_on_letter(rest):
            return None
        wrong = self._word[:place] + typed + rest
        return None if self._sits_on_letter(wrong) else wrong

    def _shifted(self, rule: ErrorRule) -> Iterator[str]:
        """The marks of some neighbouring letters come one letter late, and the last letter loses its own."""
        letters = self._script.skeleton(self._word)
        marks = [""] * (len(letters) + 1)
        for at, symbol in enumerate(self._word):
            if symbol in self._script.marks:
                marks[len(self._script.skeleton(self._word[:at]))] += symbol
        marked = [at for at in range(1, len(letters)) if marks[at]]
        runs = [(first, last) for first in marked for last in marked if first <= last]
        for first, last in self._random.sample(runs, len(runs)):
            without = marks[:first] + [""] * (last + 2 - first) + marks[last + 2 :]
            late = [*marks[:first], "", *marks[first : last + 1], *marks[last + 2 :]]
            stripped, wrong = ("".join(map(str.__add__, ["", *letters], some)) for some in (without, late))
            moves = [(at, mark) for at in range(first, last + 1) for mark in marks[at]]
            start = len("".join(marks[:first]))
            for derivation in self._engine.spell([self._derivation.candidate], stripped, self._effort):
                if derivation.vocalised_parts() == self._derivation.vocalised_parts() and self._can_shift(
                    rule, _Surface(derivation), [(start + at, mark) for at, mark in moves], wrong
                ):
                    yield wrong
                    break

    def _can_shift(
        self, rule: ErrorRule, surface: _Surface, moves: list[tuple[int, str]], wrong: str
    ) -> bool:
        """Each move is a mark and its place in the stripped word. The first is made by the rule itself."""
        if len(moves) > 1 and not rule.reap:
            return False
        claimed: set[int] = set()
        for done, (place, mark) in enumerate(moves):
            claims = (
                surface.claimed(instance, cut)
                for instance in self._grammar.errors_by_typed.get(mark, ())
                if (instance.rule is rule or (done and instance.rule.reap == rule.reap))
                and instance.rule.restore
                and "" in instance.correct
                and fits_typed(instance, wrong, place + 1 + done)
                for cut in surface.cuts(place + 1, writes=False)
                if surface.licenses(instance, cut)
            )
            own = next((at for at in claims if surface.starts[at] == place and at not in claimed), None)
            if own is None:
                return False
            claimed.add(own)
        return True

    def _clashing(self, repair: Repair) -> Iterator[str]:
        """The same entry and inflection, in each form that only the waived features rule out."""
        engine, old = self._engine, self._derivation.candidate
        own = engine.checker.features(old)
        if own is None or not own.meets(repair.when):
            return
        kept = Features({path: own.values[path] for path in repair.keep if path in own.values})
        restriction = Restriction(required=repair.when, assumed=kept)
        # Each comes first with a chance in proportion to how common the grammar says that it is.
        found = sorted(
            self._variants(repair, restriction), key=lambda one: self._random.expovariate(10**-one.rarity)
        )
        for candidate in found:
            for derivation in engine.spell([candidate], FreeSpelling.VOCALISED, self._effort)[:1]:
                yield self._at_same_level(derivation)

    def _variants(self, repair: Repair, restriction: Restriction) -> Iterator[Candidate]:
        engine, inventory, old = self._engine, self._engine.inventory, self._derivation.candidate
        mask = inventory.masks.of(restriction.required) & inventory.masks.of(restriction.assumed)
        befores, afters = regenerated_affixes(inventory, repair, old, mask)
        regenerates = STEM in repair.regenerate
        for record in engine.lexicon.records("entry", old.record.entry) if regenerates else [old.record]:
            for stem in inventory.stems(record._replace(features=record.features.without(repair.waive))):
                if regenerates or stem.morphemes == old.stem.morphemes:
                    for before, after in inventory.pairs(stem.mask & mask, befores, afters):
                        new = assemble(before, stem, after)
                        clashes = engine.checker.features(new, record.features) is None
                        if clashes and engine.checker.inflections(new, restriction):
                            yield new

    def _at_same_level(self, new: Derivation) -> str:
        """A morpheme that stays is written as it was. A new one has marks if the old one had any."""
        old, skeleton = self._derivation, self._script.skeleton
        was = {
            segment.slot: spellings
            for segment, *spellings in zip(
                old.written_segments(), old.vocalised_parts(), old.written_parts(), strict=True
            )
        }
        parts = []
        for segment, full in zip(new.written_segments(), new.vocalised_parts(), strict=True):
            old_full, written = was.get(segment.slot, was[STEM])
            parts.append(
                written if full == old_full else skeleton(full) if skeleton(written) == written else full
            )
        return "".join(parts)
