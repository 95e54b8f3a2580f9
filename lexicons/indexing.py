"""Compile entries into a store, indexed by every skeleton that the grammar may give their stems."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol

import msgspec

from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Grammar
from wazn.lexicons.records import Placed, RecordMaker
from wazn.lexicons.segments import Affixes, Inventory, Record, Segment
from wazn.lexicons.store import StoreWriter
from wazn.lexicons.tries import trie_of

Progress = Callable[[str, int, int], None]


class Skeletons(Protocol):
    """Supersets of the skeletons that morphemes can have, whatever stands beside them."""

    def of_stem(self, stem: Segment) -> Iterable[str]: ...
    def of_affixes(self, segments: Sequence[Segment], before: bool) -> Iterable[str]: ...


def write_stems(
    writer: StoreWriter,
    inventory: Inventory,
    skeletons: Skeletons,
    entries: Sequence[Placed],
    progress: Progress,
    first_number: int = 0,
) -> None:
    script = inventory.grammar.script
    maker = RecordMaker(inventory.grammar)
    numbered = list(enumerate(entries, first_number))
    records = [
        record for number, (entry, place) in numbered for record in maker.records(entry, place, number)
    ]
    lemma_skeletons = {
        lemma: script.skeleton(script.read(lemma).symbols) for lemma in {r.lemma for r in records}
    }
    writer.records(records, (lemma_skeletons[record.lemma] for record in records))
    writer.rows("entries", ((number, msgspec.msgpack.encode(entry)) for number, (entry, _) in numbered))
    stems = sorted(
        (skeleton, number, template)
        for number, record in enumerate(_reporting(records, "Indexing stems", progress))
        for template in inventory.templates_of(record)
        for skeleton in skeletons.of_stem(inventory.stem(record, template))
    )
    writer.rows("stems", stems)
    writer.blob("trie", trie_of(dict.fromkeys(row[0] for row in stems)))
    writer.rows(
        "clashes", sorted(_clashes(inventory, skeletons, _reporting(records, "Indexing clashes", progress)))
    )


def _clashes(
    inventory: Inventory, skeletons: Skeletons, records: Iterable[Record]
) -> Iterator[tuple[str, str, int]]:
    """Stems that a root makes with a template that only a repair would let it take."""
    unlicensed: dict[object, set[int]] = {}
    done: dict[tuple[str, int], set[int]] = {}
    for record in records:
        if record.whole or record.root is None:
            continue
        if record.features not in unlicensed:
            waived = (inventory.waived_templates_of(record, repair) for repair in inventory.grammar.repairs)
            unlicensed[record.features] = set().union(*waived).difference(inventory.templates_of(record))
        seen = done.setdefault((record.root, inventory.traits_of[record.features]), set())
        for template in unlicensed[record.features] - seen:
            seen.add(template)
            for skeleton in skeletons.of_stem(inventory.stem(record, template)):
                yield skeleton, record.root, template


def write_affixes(writer: StoreWriter, inventory: Inventory, skeletons: Skeletons) -> None:
    """For each side of the stem: by skeleton, the kind of word and the morphemes of each run of affixes."""
    grammar = inventory.grammar
    for side in ("before", "after"):
        table: dict[str, list[tuple[int, list[tuple[str, int]]]]] = {}
        for number, kind in enumerate(grammar.words):
            choices = [inventory.fillings(slot) for slot in getattr(kind, side)]
            for run in inventory.runs(kind, choices, inventory.masks.free):
                for skeleton in skeletons.of_affixes(run.segments, before=side == "before"):
                    table.setdefault(skeleton, []).append((number, _numbers(run, inventory)))
        # Packed one by one, so that start-up unpacks only those that a word needs.
        writer.blob(side, {skeleton: msgspec.msgpack.encode(runs) for skeleton, runs in table.items()})


def _numbers(run: Affixes, inventory: Inventory) -> list[tuple[str, int]]:
    return [(segment.slot, inventory.affixes[segment.slot].index(segment)) for segment in run.segments]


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


def _reporting(records: Sequence[Record], stage: str, progress: Progress) -> Iterator[Record]:
    for done, record in enumerate(records):
        if done % 1000 == 0:
            progress(stage, done, len(records))
        yield record
    progress(stage, len(records), len(records))
