"""Compile entries into a store, indexed by every skeleton that the grammar may give their stems."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

import msgspec

from wazn.grammars.faults import InputError
from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.grammars.memo import Memo
from wazn.lexicons.records import Placed, RecordMaker
from wazn.lexicons.segments import WHOLE, Affixes, Inventory, Record, Segment
from wazn.lexicons.store import StoreWriter
from wazn.lexicons.tries import ALL_KINDS, end_of, kind_bit, trie_of

Progress = Callable[[str, int, int], None]
# A skeleton, a record's number, a template, a seam, and a bit for each kind of word.
Row = tuple[str, int, int, int, int]
_CLASHES = "Indexing clashes"


def quiet(stage: str, done: int, total: int) -> None:
    pass


@dataclass(frozen=True, eq=False)
class Runs:
    """The affixes of some kinds of word."""

    befores: list[Affixes]
    afters: list[Affixes]


class Skeletons(Protocol):
    """Supersets of the skeletons that morphemes can have."""

    def of_stem(self, stem: Segment, beside: Runs | None) -> dict[str, int]:
        """Each with its seam. With no `beside`, anything may stand next to the stem."""

    def before_stem(self, segments: tuple[Segment, ...]) -> Iterable[str]: ...

    def after_stem(self, segments: tuple[Segment, ...]) -> dict[str, int]:
        """Each with a bit for every seam that it can follow, of those that `of_stem` has given."""


class Indexer:
    """A personal list is indexed without `affixes`: more loosely, but at once."""

    def __init__(
        self, writer: StoreWriter, inventory: Inventory, skeletons: Skeletons, affixes: bool
    ) -> None:
        self._writer = writer
        self._inventory = inventory
        self._skeletons = skeletons
        self._kinds = [inventory.all_runs(kind) for kind in inventory.grammar.words] if affixes else None
        waived = [name for repair in inventory.grammar.repairs for name in repair.waive]
        self._lenient: Memo[Features, int] = Memo(lambda own: inventory.masks.of(own.without(waived)))
        self._kinds_of: Memo[int, int] = Memo(self._fitting_kinds)
        self._runs: Memo[int, Runs | None] = Memo(self._runs_of)

    def write(
        self,
        entries: Sequence[Placed],
        progress: Progress,
        first_number: int = 0,
        clashes: Callable[[], list[Row] | None] = lambda: None,
    ) -> None:
        """`clashes` waits for the result of `clash_rows`, if that is being worked out elsewhere."""
        records = self._write_records(entries, first_number)
        inventory, writer = self._inventory, self._writer
        stems = sorted(self._rows(records, inventory.templates_of, "Indexing stems", progress))
        writer.rows("stems", stems)
        rarities = [template.rarity for template in inventory.templates]
        ends = (
            (
                skeleton,
                end_of(kinds, records[number].rarity + (0 if template == WHOLE else rarities[template])),
            )
            for skeleton, number, template, _, kinds in stems
        )
        writer.blob("trie", trie_of(ends).packed())
        progress(_CLASHES, 0, len(records))
        rows = clashes()
        writer.rows("clashes", self.clash_rows(records, progress) if rows is None else rows)
        progress(_CLASHES, len(records), len(records))
        if self._kinds is not None:
            self._write_affixes(self._kinds)

    def clash_rows(self, records: list[Record], progress: Progress) -> list[Row]:
        inventory = self._inventory
        unlicensed: dict[Features, list[int]] = {}

        def in_clashes(record: Record) -> list[int]:
            """The templates that only a repair would let a root take."""
            if record.whole:
                return []
            if record.features not in unlicensed:
                waived = (inventory.waived(record, one).templates for one in inventory.grammar.repairs)
                unlicensed[record.features] = sorted(set().union(*waived) - {*inventory.templates_of(record)})
            return unlicensed[record.features]

        return sorted(self._rows(records, in_clashes, _CLASHES, progress))

    def _write_records(self, entries: Sequence[Placed], first_number: int) -> list[Record]:
        script = self._inventory.grammar.script
        maker = RecordMaker(self._inventory.grammar)
        records = maker.of_all(entries, first_number)
        self._writer.records(records, (script.skeleton(maker.symbols_of[one.lemma]) for one in records))
        numbered = enumerate(entries, first_number)
        self._writer.rows("entries", ((n, msgspec.msgpack.encode(entry)) for n, (entry, _) in numbered))
        return records

    def _rows(
        self,
        records: list[Record],
        templates_of: Callable[[Record], list[int]],
        stage: str,
        progress: Progress,
    ) -> Iterator[Row]:
        inventory = self._inventory
        # One template at a time, which keeps its tables in the processor's cache.
        takers: dict[int, list[int]] = {}
        for number, record in enumerate(records):
            for template in templates_of(record):
                takers.setdefault(template, []).append(number)
        total = sum(map(len, takers.values()))
        pairs = ((template, number) for template, numbers in takers.items() for number in numbers)
        for done, (template, number) in enumerate(pairs):
            if done % 5000 == 0:
                progress(stage, len(records) * done // total, len(records))
            record = records[number]
            mask = self._lenient[record.features]
            kinds = self._kinds_of[mask if template == WHOLE else mask & inventory.templates[template].mask]
            if kinds:
                found = self._skeletons.of_stem(inventory.stem(record, template), self._runs[kinds])
                yield from ((skeleton, number, template, seam, kinds) for skeleton, seam in found.items())
        progress(stage, len(records), len(records))

    def _fitting_kinds(self, mask: int) -> int:
        if self._kinds is None:
            return ALL_KINDS
        possible = self._inventory.masks.possible
        kinds = 0
        for number, sides in enumerate(self._kinds):
            if all(any(possible(run.mask & mask) for run in side) for side in sides):
                kinds |= kind_bit(number)
        return kinds

    def _runs_of(self, kinds: int) -> Runs | None:
        if self._kinds is None:
            return None
        chosen = [sides for number, sides in enumerate(self._kinds) if kinds & kind_bit(number)]
        return Runs(*([run for sides in chosen for run in sides[side]] for side in (0, 1)))

    def _write_affixes(self, kinds: list[tuple[list[Affixes], list[Affixes]]]) -> None:
        """For each side of the stem, by skeleton: each run's kind of word, morphemes and seams."""
        for side, name in enumerate(("before", "after")):
            table: dict[str, list[tuple[int, list[tuple[str, int]], str]]] = {}
            ends = []
            for number, run in ((number, run) for number, sides in enumerate(kinds) for run in sides[side]):
                if side:
                    found = self._skeletons.after_stem(run.segments)
                else:
                    found = dict.fromkeys(self._skeletons.before_stem(run.segments), 0)
                morphemes = [(one.slot, self._inventory.affixes[one.slot].index(one)) for one in run.segments]
                for skeleton, seams in sorted(found.items()):
                    table.setdefault(skeleton, []).append((number, morphemes, f"{seams:x}"))
                    ends.append((skeleton, end_of(kind_bit(number), run.rarity)))
            # Packed one by one, so that start-up unpacks only those that a word needs.
            self._writer.blob(name, {key: msgspec.msgpack.encode(runs) for key, runs in table.items()})
            self._writer.blob(f"{name} trie", trie_of(ends).packed())


def write_word_rarities(writer: StoreWriter, grammar: Grammar, rarities: Iterable[tuple[str, float]]) -> None:
    script = grammar.script
    letters: dict[int, str] = {}
    for character in script.letter_characters:
        try:
            letters[ord(character)] = script.skeleton(script.read(character).symbols)
        except InputError:
            continue  # part of a letter written with several characters
    known = frozenset(map(chr, letters))
    rows = sorted((word.translate(letters), rarity) for word, rarity in rarities if known.issuperset(word))
    writer.rows("words", rows)
    values = [rarity for _, rarity in rows]
    writer.blob("unlisted word", max(values) + 0.5 if values else 0.0)
