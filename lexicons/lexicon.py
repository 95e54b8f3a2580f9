"""The compiled lexicon, and the candidate filter: which morphemes could make a word with a given skeleton."""

import math
from collections.abc import Collection, Iterator, Sequence

import msgspec

from wazn.grammars.formalism import Repair
from wazn.grammars.memo import Memo
from wazn.lexicons.entries import Entry
from wazn.lexicons.segments import WHOLE, Affixes, Candidate, Inventory, Record, Segment, assemble
from wazn.lexicons.store import Stem, Store
from wazn.lexicons.tries import ALL_KINDS, Packed, Trie, rarity_of, trie_of

_REMEMBERED = 20_000

# The skeletons before a stem, of it and after it, the kinds of word, and the least rarity of the affixes.
_Split = tuple[str, str, str, int, float]


class Lexicon:
    """The grammar's own store comes first, and holds the affixes and the rarities of words."""

    def __init__(self, inventory: Inventory, stores: Sequence[Store]) -> None:
        self.inventory = inventory
        self.stores = stores
        self._packed = {side: stores[0].blob(side) for side in ("before", "after")}
        self._before_trie, self._after_trie = (
            Trie.unpacked(stores[0].blob(f"{side} trie", Packed)) for side in self._packed
        )
        self._befores: Memo[str, list[Affixes]] = Memo(lambda skeleton: self._unpack("before", skeleton))
        self._afters: Memo[str, list[Affixes]] = Memo(lambda skeleton: self._unpack("after", skeleton))
        self._stems: Memo[tuple[str, str, int], list[Stem]] = Memo(self._read_stems, _REMEMBERED // 4)
        # A word's skeleton is cut for its candidates, its lemmas and each kind of clash.
        self._splits: Memo[str, list[_Split]] = Memo(self._ways_to_cut, _REMEMBERED // 100)
        # It spares queries, once it has been loaded for another reason.
        self._stem_trie: Trie | None = None
        self._segments: Memo[tuple[Record, int], Segment] = Memo(
            lambda key: inventory.stem(*key), _REMEMBERED
        )
        self._fitting_afters: Memo[tuple[int, str], list[Affixes]] = Memo(
            lambda key: inventory.fitting(self._afters[key[1]], key[0]), 2 * _REMEMBERED
        )
        self._pairs: Memo[tuple[str, int, str], list[tuple[Affixes, Affixes]]] = Memo(
            lambda key: inventory.pairs(key[1], self._befores[key[0]], self._fitting_afters[key[1:]]),
            2 * _REMEMBERED,
        )
        self._beyond_affixes = inventory.masks.unmentioned(inventory.grammar.features_outside_stems)
        self._unlisted_word: float = stores[0].blob("unlisted word")

    @property
    def report(self) -> dict[str, dict[str, int]]:
        return self.stores[0].report

    def _unpack(self, side: str, skeleton: str) -> list[Affixes]:
        inventory = self.inventory
        runs: list[Affixes] = []
        for kind, numbers, seams in msgspec.msgpack.decode(self._packed[side][skeleton]):
            choices = [[inventory.affixes[slot][number]] for slot, number in numbers]
            runs += inventory.runs(
                inventory.grammar.words[kind], choices, inventory.masks.free, int(seams, 16)
            )
        return runs

    def _read_stems(self, key: tuple[str, str, int]) -> list[Stem]:
        return [stem for store in self.stores for stem in store.stems(*key)]

    def _stems_of(self, skeleton: str, kinds: int, rarest: float = math.inf) -> list[Stem]:
        """If all are rarer than `rarest`, they may be left out."""
        if self._stem_trie is not None:
            end = self._stem_trie.ends.get(skeleton, 0)
            if not end & kinds or rarity_of(end) > rarest:
                return []
        return self._stems["stems", skeleton, kinds]

    def _ways_to_cut(self, skeleton: str) -> list[_Split]:
        """Each way to cut the skeleton in three, with the kinds of word that have both its ends."""
        befores, afters = self._before_trie, self._after_trie.ends
        cuts = range(len(skeleton) + 1)
        ends = [(at, suffix, afters[suffix]) for at in cuts if (suffix := skeleton[at:]) in afters]
        found = []
        for start in cuts:
            if before := befores.ends.get(prefix := skeleton[:start]):
                for end, suffix, after in ends:
                    if start <= end and (kinds := before & after & ALL_KINDS):
                        rarity = rarity_of(before) + rarity_of(after)
                        found.append((prefix, skeleton[start:end], suffix, kinds, rarity))
            if prefix not in befores.followers:
                break
        return found

    def candidates(self, skeleton: str, rarest: float = math.inf) -> list[Candidate]:
        """Every sequence of morphemes that might unify and might be spelt with this skeleton.

        Those that are sure to be rarer than `rarest` may be left out.
        """
        found: list[Candidate] = []
        mask_of, templates = self.inventory.mask_of, self.inventory.templates
        for prefix, middle, suffix, kinds, of_affixes in self._splits[skeleton]:
            for stem in self._stems_of(middle, kinds, rarest - of_affixes):
                of_template = 0.0 if stem.template == WHOLE else templates[stem.template].rarity
                if of_affixes + stem.record.rarity + of_template <= rarest:
                    found += self._around(prefix, stem, mask_of[stem.record.features], suffix)
        return found

    def lemmas(self, skeleton: str) -> set[str]:
        """Those of all its candidates, and maybe more."""
        splits = self._splits[skeleton]
        return {
            stem.record.lemma for _, middle, _, kinds, _ in splits for stem in self._stems_of(middle, kinds)
        }

    def clashing_candidates(self, skeleton: str, repair: Repair) -> Iterator[Candidate]:
        """The same, for sequences that might unify once the repair's features are waived."""
        inventory = self.inventory
        for prefix, middle, suffix, kinds, _ in self._splits[skeleton]:
            for stem in self._stems_of(middle, kinds) + self._stems["clashes", middle, kinds]:
                mask, templates = inventory.waived(stem.record, repair)
                if stem.template in templates:
                    yield from self._around(prefix, stem, mask, suffix)

    def _around(self, prefix: str, stem: Stem, mask: int, suffix: str) -> list[Candidate]:
        record, template, seam = stem.record, stem.template, stem.seam
        if template != WHOLE:
            mask &= self.inventory.templates[template].mask
        # Stems that differ only in what no affix cares about share their pairs.
        pairs = self._pairs[prefix, mask | self._beyond_affixes, suffix]
        found, segment = [], None
        for before, after in pairs if pairs and self.inventory.masks.possible(mask) else ():
            if after.seams >> seam & 1:
                segment = segment or self._segments[record, template]
                found.append(assemble(before, segment, after))
        return found

    @property
    def tries(self) -> tuple[Trie, Trie, Trie]:
        """The skeletons of what stands before a stem, of stems, and of what stands after."""
        if (stems := self._stem_trie) is None:
            stems = Trie.unpacked(self.stores[0].blob("trie", Packed))
            for store in self.stores[1:]:
                stems = trie_of(Trie.unpacked(store.blob("trie", Packed)).ends.items(), stems)
            self._stem_trie = stems
        return self._before_trie, stems, self._after_trie

    def word_rarities(self, skeletons: Collection[str]) -> dict[str, float]:
        return dict.fromkeys(skeletons, self._unlisted_word) | self.stores[0].word_rarities(skeletons)

    def word_rarity(self, skeleton: str) -> float:
        return self.word_rarities([skeleton])[skeleton]

    def records(self, column: str | None = None, value: object = None) -> list[Record]:
        return [record for store in self.stores for record in store.records(column, value)]

    def entry(self, number: int) -> Entry:
        data = next(filter(None, (store.entry(number) for store in self.stores)))
        return msgspec.msgpack.decode(data, type=Entry)
