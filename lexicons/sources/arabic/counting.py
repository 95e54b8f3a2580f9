"""Share the counts of lemmas among the entries of nouns, and tell nouns from adjectives.

Dictionaries disagree on which a word is, mostly because it is both. It then gets an entry for each.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from copy import copy

from msgspec.structs import replace

from wazn.lexicons.entries import Entry
from wazn.lexicons.sources.arabic import glosses
from wazn.lexicons.sources.arabic.facts import NOUNS
from wazn.lexicons.sources.arabic.frequencies import CountedLemma
from wazn.lexicons.sources.arabic.overlay import Overlay, words
from wazn.lexicons.sources.arabic.rarity import Claim, Draft, is_misspelt_verb
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.roots import with_other_glides
from wazn.lexicons.sources.arabic.shapes import is_spelt, sounds_like
from wazn.lexicons.sources.arabic.spelling import bare, sounds, tidied, without_ending, without_vowels

# Of a lemma's count, what goes to a variant spelling of it, and to each later homograph.
_VARIANTS_SHARE = 0.03
_HOMOGRAPHS_SHARE = 0.15
# What a noun keeps of a count that is really a particle's, or that of the usual vowels of its letters.
_BESIDE_A_PARTICLE = 0.01
_BESIDE_THE_USUAL = 0.1
# What it keeps of a count that the overlay gives to another lemma.
_MISCOUNTED = 0.03
# The counts take every word of a long name for a name.
_NAME_BESIDE_A_NOUN = 0.3
# The part of a word's uses that its second part of speech has.
_SELDOM, _OFTEN, _MOSTLY = 0.15, 0.35, 0.7

_Drafted = tuple[Noun, Draft]


class Counts:
    def __init__(
        self,
        counted: Iterable[CountedLemma],
        listed: Iterable[Entry],
        overlay: Overlay,
        word_rarities: Mapping[str, float],
    ) -> None:
        particles = {
            sounds(without_ending(tidied(entry.lemma.removeprefix(NOUNS.article))).lstrip("\u0652"))
            for entry in listed
            if entry.pos == "ADP" or (entry.pos == "ADV" and is_spelt(entry.lemma, "with_article"))
        }
        usual = {without_vowels(word): sounds(word) for word in words(overlay.usual)}
        meant = {sounds(tidied(word)): sounds(tidied(other)) for word, other in overlay.miscounted.items()}
        self._mostly_nouns = set(map(sounds, words(overlay.nouns)))
        self._counts: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        for item in counted:
            said, count = sounds(item.lemma), float(item.count)
            if item.pos == "VERB" or is_misspelt_verb(bare(item.lemma), word_rarities):
                continue
            if said in particles and said not in self._mostly_nouns:
                count *= _BESIDE_A_PARTICLE
            if said in meant:
                self._counts[meant[said]]["NOUN"] += count
                count *= _MISCOUNTED
            if (rival := usual.get(without_vowels(item.lemma), said)) != said:
                self._counts[rival][item.pos] += count
                count *= _BESIDE_THE_USUAL
            self._counts[said][item.pos] += count

    def shared(self, nouns: list[_Drafted], verbs: Iterable[Draft]) -> list[_Drafted]:
        """The same drafts with their counts, and a second one for each word that is noun and adjective."""
        groups: defaultdict[tuple[str, bool], list[_Drafted]] = defaultdict(list)
        by_root: defaultdict[str | None, float] = defaultdict(float)
        for verb in verbs:
            by_root[verb.entry.root] += verb.count

        def doubt(drafted: _Drafted) -> tuple[bool, bool, int]:
            """Of homographs, the likelier has a root, the weak radical of the commoner verbs, and plurals."""
            root = drafted[1].entry.root
            rivals = with_other_glides([root]) if root else []
            return root is None, any(by_root[one] > by_root[root] for one in rivals), -len(drafted[1].claims)

        for noun, draft in sorted(nouns, key=doubt):
            groups[sounds(noun.lemma), noun.pos == "PROPN"].append((noun, draft))
        seconds: list[_Drafted] = []
        for (said, is_name), group in groups.items():
            counts = self._counts.get(said, {})
            if is_name:
                common = counts.get("NOUN", 0) + counts.get("ADJ", 0)
                _serve(group, {"PROPN": counts.get("PROPN", 0) * (_NAME_BESIDE_A_NOUN if common else 1)})
            else:
                seconds += self._part(group, counts.get("NOUN", 0), counts.get("ADJ", 0))
        for noun, draft in nouns:
            if noun.variant_of and not draft.count:
                counts = self._counts.get(sounds(noun.variant_of), {})
                alike = (count for pos, count in counts.items() if (pos == "PROPN") == (noun.pos == "PROPN"))
                draft.count = sum(alike) * _VARIANTS_SHARE
        return nouns + seconds

    def _part(self, group: list[_Drafted], as_noun: float, as_adjective: float) -> Iterator[_Drafted]:
        noun, first = group[0]
        total = as_noun + as_adjective
        if len({draft.entry.pos for _, draft in group}) > 1:
            nominal = _clamped(as_noun / total if total else 0.5)
        else:
            nominal = self._nominal_share(noun, as_noun, as_adjective)
            first.entry.pos = "NOUN" if nominal >= 0.5 else "ADJ"
            if total and 0 < nominal < 1:
                group = [*group, (noun, _as_the_other(first))]
                yield group[-1]
        _serve(group, {"NOUN": total * nominal, "ADJ": total * (1 - nominal)})

    def _nominal_share(self, noun: Noun, as_noun: float, as_adjective: float) -> float:
        """The part of a word's uses in which it is a noun."""
        if sounds(noun.lemma) in self._mostly_nouns:
            return _MOSTLY if noun.pos == "ADJ" or as_adjective else 1
        if noun.takes_feminine and sounds_like(noun.lemma, "relative"):
            if (
                as_noun
                and not glosses.is_proper(noun.gloss)
                and (noun.plurals or glosses.names_an_agent(noun.gloss))
            ):
                return _MOSTLY if noun.plurals else _OFTEN
            return _SELDOM if as_noun or noun.pos == "NOUN" or noun.also_noun else 0
        if as_noun and as_adjective:
            return _clamped(as_noun / (as_noun + as_adjective))
        if not noun.gloss and not noun.also_noun:
            return float(as_noun > 0 if as_noun or as_adjective else noun.pos == "NOUN")
        if noun.pos == "ADJ":
            if as_noun:
                return _MOSTLY if noun.also_noun and noun.human else _OFTEN
            return _SELDOM if noun.also_noun else 0
        if not noun.takes_feminine:
            return _MOSTLY if as_adjective else 1
        if as_adjective:
            return _MOSTLY if glosses.names_an_agent(noun.gloss) else _SELDOM
        return _OFTEN if glosses.names_a_quality(noun.gloss) else 1


def _clamped(share: float) -> float:
    return min(max(share, _SELDOM), 1 - _SELDOM)


def _as_the_other(draft: Draft) -> Draft:
    claims = [Claim(copy(one.stem), one.telling, one.others, one.weight) for one in draft.claims]
    entry = replace(
        draft.entry,
        pos="ADJ" if draft.entry.pos == "NOUN" else "NOUN",
        features=draft.entry.features | {"nisba": "no", "diminutive": "no"},
        stems=[claim.stem for claim in claims if claim.stem],
    )
    return Draft(entry, claims, rarity_at_most=draft.rarity_at_most)


def _serve(group: list[_Drafted], counts: Mapping[str, float]) -> None:
    """The count of each part of speech goes to its first entry, and a little of it to the others."""
    served: Counter[str] = Counter()
    for _, draft in group:
        pos = draft.entry.pos
        draft.count = (counts[pos] or max(counts.values())) * (_HOMOGRAPHS_SHARE if served[pos] else 1)
        served[pos] += 1
