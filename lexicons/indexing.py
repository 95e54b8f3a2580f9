"""Compile entries into a store, indexed by every skeleton that the grammar may give their stems."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import msgspec

from wazn.grammars.faults import InputError
from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar, Morpheme, usual_traits
from wazn.grammars.memo import Memo
from wazn.lexicons.records import Placed, RecordMaker
from wazn.lexicons.segments import WHOLE, Affixes, Inventory, Record, Segment
from wazn.lexicons.store import Filed, StoreWriter
from wazn.lexicons.tries import ALL_KINDS, end_of, kind_bit, trie_of

Progress = Callable[[str, int, int], None]
_STEMS_BETWEEN_REPORTS = 5_000


def quiet(stage: str, done: int, total: int) -> None:
    pass


@dataclass(frozen=True, eq=False)
class Runs:
    """The affixes of some kinds of word."""

    befores: list[Affixes]
    afters: list[Affixes]


class Stems(NamedTuple):
    """Stems that differ only in their roots or, if they are `whole`, in all their symbols."""

    morphemes: tuple[Morpheme, ...]
    traits: int
    whole: bool
    roots: Iterable[str]


class Skeletons(Protocol):
    """Supersets of the skeletons that morphemes can have."""

    def of_stems(self, groups: Iterable[Stems], beside: Runs | None) -> Iterator[dict[str, int]]:
        """For each root of each group, each with its seam. With no `beside`, anything may stand there."""

    def before_stem(self, segments: tuple[Segment, ...]) -> Iterable[str]: ...

    def after_stem(self, runs: Sequence[tuple[Segment, ...]]) -> Iterator[dict[str, int]]:
        """For each run, each with a bit for every seam that it can follow, of those that `of_stems` gave."""


# Records with the same features, and whether they are whole.
_Sort = tuple[Features, bool]
# The numbers of some records, by root.
_ByRoot = dict[str, tuple[int, ...]]


class _Takers(NamedTuple):
    """The records that take a template, and those that only a repair would let."""

    roots: list[str]
    licensed: _ByRoot
    clashing: _ByRoot


# For each template and traits.
_Groups = dict[tuple[int, int], _Takers]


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
        # Traits that admit the same rules give the same skeletons, so the first stand for all.
        self._usual_traits = usual_traits(inventory.grammar.layers)

    def write(self, entries: Sequence[Placed], progress: Progress, first_number: int = 0) -> None:
        records = self._write_records(entries, first_number)
        stems, clashes = self._by_skeleton(self._groups(records), progress)
        self._writer.stems(stems)
        self._writer.blob("trie", trie_of(self._ends(stems, records)).packed())
        progress("Indexing clashes", 0, 1)
        self._writer.clashes(clashes)
        if self._kinds is not None:
            self._write_affixes(self._kinds)
        progress("Indexing clashes", 1, 1)

    def _write_records(self, entries: Sequence[Placed], first_number: int) -> list[Record]:
        script = self._inventory.grammar.script
        maker = RecordMaker(self._inventory.grammar)
        records = maker.of_all(entries, first_number)
        self._writer.records(records, (script.skeleton(maker.symbols_of[one.lemma]) for one in records))
        numbered = enumerate(entries, first_number)
        self._writer.rows("entries", ((n, msgspec.msgpack.encode(entry)) for n, (entry, _) in numbered))
        return records

    def _groups(self, records: list[Record]) -> dict[int, _Groups]:
        """By kinds of word. The rules cannot tell apart the records of one root in one group."""
        sorts: dict[_Sort, tuple[Record, _ByRoot]] = {}
        for number, record in enumerate(records):
            _, by_root = sorts.setdefault((record.features, record.whole), (record, {}))
            by_root[record.symbols] = (*by_root.get(record.symbols, ()), number)
        members = [by_root for _, by_root in sorts.values()]
        wanted: dict[tuple[int, int, int], list[tuple[int, bool]]] = {}
        for sort, (record, _) in enumerate(sorts.values()):
            for key, clashing in self._groups_of(record):
                wanted.setdefault(key, []).append((sort, clashing))

        def takers_among(some: tuple[tuple[int, bool], ...]) -> _Takers:
            licensed = _merged(members[sort] for sort, clashes in some if not clashes)
            clashing = _merged(members[sort] for sort, clashes in some if clashes)
            return _Takers(list(licensed | clashing), licensed, clashing)

        # Many templates are taken by the very same records.
        shared = Memo(takers_among)
        groups: dict[int, _Groups] = {}
        for (kinds, template, traits), some in sorted(wanted.items()):
            groups.setdefault(kinds, {})[template, traits] = shared[tuple(some)]
        return groups

    def _groups_of(self, record: Record) -> Iterator[tuple[tuple[int, int, int], bool]]:
        """The kinds of word, template and traits of each of its stems, and whether that needs a repair."""
        inventory = self._inventory
        mask, traits = self._lenient[record.features], inventory.traits_of[record.features]
        if record.whole:
            if kinds := self._kinds_of[mask]:
                yield (kinds, WHOLE, self._usual_traits[traits]), False
            return
        licensed = set(inventory.templates_of(record))
        waived = (inventory.waived(record, one).templates for one in inventory.grammar.repairs)
        for number in licensed.union(*waived):
            template = inventory.templates[number]
            if kinds := self._kinds_of[mask & template.mask]:
                yield (kinds, number, self._usual_traits[traits | template.traits]), number not in licensed

    def _by_skeleton(self, groups: dict[int, _Groups], progress: Progress) -> tuple[Filed, Filed]:
        """The stems, and the clashes."""
        stems: Filed = defaultdict(list)
        clashes: Filed = defaultdict(list)
        done = reported = 0
        total = sum(len(takers.roots) for some in groups.values() for takers in some.values())
        progress("Indexing stems", 0, total)
        for kinds, some in groups.items():
            asked = [self._stems(*key, takers.roots) for key, takers in some.items()]
            answers = self._skeletons.of_stems(asked, self._runs[kinds])
            for (template, _), (roots, licensed, clashing) in some.items():
                for root, found in zip(roots, answers, strict=False):
                    if numbers := licensed.get(root):
                        for skeleton, seam in found.items():
                            stems[skeleton].append((numbers, template, seam, kinds))
                    if numbers := clashing.get(root):
                        for skeleton, seam in found.items():
                            clashes[skeleton].append((numbers, template, seam, kinds))
                done += len(roots)
                if done >= min(reported + _STEMS_BETWEEN_REPORTS, total):
                    progress("Indexing stems", reported := done, total)
        return stems, clashes

    def _stems(self, template: int, traits: int, roots: Iterable[str]) -> Stems:
        morphemes = () if template == WHOLE else self._inventory.templates[template].morphemes
        return Stems(morphemes, traits, template == WHOLE, roots)

    def _ends(self, stems: Filed, records: list[Record]) -> Iterator[tuple[str, int]]:
        of_record = [record.rarity for record in records].__getitem__
        of_template = {WHOLE: 0.0} | dict(enumerate(one.rarity for one in self._inventory.templates))
        for skeleton in sorted(stems):
            all_kinds, least = 0, math.inf
            for numbers, template, _, kinds in stems[skeleton]:
                all_kinds |= kinds
                least = min(least, min(map(of_record, numbers)) + of_template[template])
            yield skeleton, end_of(all_kinds, least)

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
            numbered = [(number, run) for number, sides in enumerate(kinds) for run in sides[side]]
            segments = [run.segments for _, run in numbered]
            if side:
                answers = self._skeletons.after_stem(segments)
            else:
                answers = (dict.fromkeys(self._skeletons.before_stem(one), 0) for one in segments)
            for (number, run), found in zip(numbered, answers, strict=True):
                morphemes = [(one.slot, self._inventory.affixes[one.slot].index(one)) for one in run.segments]
                for skeleton, seams in sorted(found.items()):
                    table.setdefault(skeleton, []).append((number, morphemes, f"{seams:x}"))
                    ends.append((skeleton, end_of(kind_bit(number), run.rarity)))
            # Packed one by one, so that start-up unpacks only those that a word needs.
            self._writer.blob(name, {key: msgspec.msgpack.encode(runs) for key, runs in table.items()})
            self._writer.blob(f"{name} trie", trie_of(ends).packed())


def _merged(tables: Iterable[_ByRoot]) -> _ByRoot:
    merged: _ByRoot = {}
    for table in tables:
        for root, numbers in table.items():
            merged[root] = merged.get(root, ()) + numbers
    return merged


def write_word_rarities(writer: StoreWriter, grammar: Grammar, rarities: Iterable[tuple[str, float]]) -> None:
    script = grammar.script
    letters: dict[int, str] = {}
    for character in script.letter_characters:
        try:
            letters[ord(character)] = script.skeleton(script.read(character).symbols)
        except InputError:
            continue  # part of a letter written with several characters
    known = frozenset(map(chr, letters))
    least: dict[str, float] = {}
    most = None
    for word, rarity in rarities:
        if known.issuperset(word):
            skeleton = word.translate(letters)
            if least.setdefault(skeleton, rarity) > rarity:
                least[skeleton] = rarity
            if most is None or rarity > most:
                most = rarity
    skeletons = sorted(least)
    writer.rows("words", zip(skeletons, map(least.__getitem__, skeletons), strict=True))
    writer.blob("unlisted word", 0.0 if most is None else most + 0.5)
