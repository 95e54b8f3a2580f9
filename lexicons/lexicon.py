"""The compiled lexicon, and the candidate filter: which morphemes could make a word with a given skeleton."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import msgspec

from wazn.grammars.formalism import Repair
from wazn.grammars.memo import Memo
from wazn.lexicons.entries import Entry
from wazn.lexicons.segments import WHOLE, Affixes, Candidate, Inventory, Record, Segment, assemble
from wazn.lexicons.store import Store
from wazn.lexicons.tries import END, Trie, trie_of

_REMEMBERED = 20_000


class Lexicon:
    """The grammar's own store comes first, and holds the affixes and the rarities of words."""

    def __init__(self, inventory: Inventory, stores: Sequence[Store]) -> None:
        self.inventory = inventory
        self.stores = stores
        self._packed = {side: stores[0].blob(side) for side in ("before", "after")}
        self._befores: Memo[str, list[Affixes]] = Memo(lambda skeleton: self._unpack("before", skeleton))
        self._afters: Memo[str, list[Affixes]] = Memo(lambda skeleton: self._unpack("after", skeleton))
        self._stems: Memo[str, list[Segment]] = Memo(self._read_stems, _REMEMBERED)
        self._roots: Memo[str, list[Record]] = Memo(
            lambda root: self.records("root", root), _REMEMBERED // 10
        )
        self._pairs: Memo[tuple[str, int, str], list[tuple[Affixes, Affixes]]] = Memo(
            lambda key: inventory.pairs(key[1], self._befores[key[0]], self._afters[key[2]]), 5 * _REMEMBERED
        )
        self._unlisted_word: float = stores[0].blob("unlisted word")

    @property
    def report(self) -> dict[str, dict[str, int]]:
        return self.stores[0].report

    def _unpack(self, side: str, skeleton: str) -> list[Affixes]:
        inventory = self.inventory
        runs: list[Affixes] = []
        for kind, numbers in msgspec.msgpack.decode(self._packed[side][skeleton]):
            choices = [[inventory.affixes[slot][number]] for slot, number in numbers]
            runs += inventory.runs(inventory.grammar.words[kind], choices, inventory.masks.free)
        return runs

    def _read_stems(self, skeleton: str) -> list[Segment]:
        return [self.inventory.stem(*pair) for store in self.stores for pair in store.stems(skeleton)]

    def _splits(self, skeleton: str) -> list[tuple[str, str, str]]:
        befores, afters = self._packed["before"], self._packed["after"]
        cuts = range(len(skeleton) + 1)
        ends = [at for at in cuts if skeleton[at:] in afters]
        return [
            (skeleton[:start], skeleton[start:end], skeleton[end:])
            for start in cuts
            if skeleton[:start] in befores
            for end in ends
            if start <= end
        ]

    def candidates(self, skeleton: str) -> list[Candidate]:
        """Every sequence of morphemes that might unify and might be spelt with this skeleton."""
        return [
            assemble(before, stem, after)
            for prefix, middle, suffix in self._splits(skeleton)
            for stem in self._stems[middle]
            for before, after in self._pairs[prefix, stem.mask, suffix]
        ]

    def clashing_candidates(self, skeleton: str, repair: Repair) -> Iterator[Candidate]:
        """The same, for sequences that might unify once the repair's features are waived."""
        inventory = self.inventory
        for prefix, middle, suffix in self._splits(skeleton):
            for record, template in self._clashing_stems(middle):
                mask = inventory.waived_mask(record.features, repair)
                if template != WHOLE:
                    mask &= inventory.templates[template].mask
                if inventory.masks.possible(mask) and (pairs := self._pairs[prefix, mask, suffix]):
                    stem = inventory.stem(record, template)
                    yield from (assemble(before, stem, after) for before, after in pairs)

    def _clashing_stems(self, skeleton: str) -> list[tuple[Record, int]]:
        licensed = [pair for store in self.stores for pair in store.stems(skeleton)]
        unlicensed = [
            (record, template)
            for store in self.stores
            for root, template in store.clashes(skeleton)
            for record in self._roots[root]
            if not record.whole
        ]
        return list(dict.fromkeys(licensed + unlicensed))

    @cached_property
    def tries(self) -> tuple[Trie, Trie, Trie]:
        """The skeletons of what stands before a stem, of stems, and of what stands after."""
        stems: Trie = self.stores[0].blob("trie")
        for store in self.stores[1:]:
            stems = trie_of((key for key, followers in store.blob("trie").items() if END in followers), stems)
        return trie_of(self._packed["before"]), stems, trie_of(self._packed["after"])

    def word_rarity(self, skeleton: str) -> float:
        rarity = self.stores[0].word_rarity(skeleton)
        return self._unlisted_word if rarity is None else max(rarity, 0.0)

    def records(self, column: str | None = None, value: object = None) -> list[Record]:
        return [record for store in self.stores for record in store.records(column, value)]

    def entry(self, number: int) -> Entry:
        data = next(filter(None, (store.entry(number) for store in self.stores)))
        return msgspec.msgpack.decode(data, type=Entry)
