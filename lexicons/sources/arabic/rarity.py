"""How rare each lemma is, and each stem within it.

Arramooz counts vocalised lemmas in news, which tells homographs apart. wordfreq counts unmarked words
in wider text. Each word's count is shared among the stems that can spell it, in proportion to what is
already believed of them, and the lemma's share is then blended with its count in news.
"""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from math import log10

from msgspec import Struct

from wazn.lexicons.entries import Entry, StemSpec
from wazn.lexicons.sources.arabic.facts import VERBS
from wazn.lexicons.sources.arabic.shapes import is_spelt
from wazn.lexicons.sources.arabic.spelling import all_careless, without_vowels

# About what في would count in Arramooz's list, which leaves it out.
_COMMONEST_COUNT = 30_000_000
UNATTESTED = 6.8
RARE_TIER = 8.0
_WEIGHT_OF_NEWS = 0.7
# The few forms that are looked up make about this part of a lemma's uses.
_SHARE_LOOKED_UP = 0.6
# Words can raise a lemma only so far: the rest is likelier to be a homograph that no entry claims.
_MOST_RAISED = 10
# The count of news misses many names and modern nouns, but hardly a verb that is in use.
_COMMONEST_UNCOUNTED, _COMMONEST_UNCOUNTED_VERB = 4.0, 5.5
_RAREST_STEM = 3.0
_RAREST_FIRST_STEM = 1.0
_RAREST_VARIANT = 2.0
_HOMOGRAPHIC_PLURAL = 0.05
_ROUNDS = 2
_FAR_COMMONER = 0.7


class Claim(Struct):
    """The unmarked words that a stem spells. Few other words are spelt like the `telling` ones."""

    stem: StemSpec | None
    telling: list[str]
    others: list[str] = []
    # How likely it is beside the entry's commonest stem.
    weight: float = 1.0


class Draft(Struct):
    """An entry that awaits its rarity."""

    entry: Entry
    claims: list[Claim]
    count: float = 0.0
    rarity_at_most: float = UNATTESTED


def estimate(drafts: list[Draft], word_rarities: Mapping[str, float]) -> None:
    """Set the rarity of each entry and of its claiming stems."""
    counts = _trusted_counts(drafts, word_rarities)
    for claim in (claim for draft in drafts for claim in draft.claims):
        claim.telling = [word for word in claim.telling if word in counts]
        claim.others = [word for word in claim.others if word in counts]
    for _ in range(_ROUNDS):
        demand: defaultdict[str, float] = defaultdict(float)
        for draft in drafts:
            belief = _belief(draft)
            for claim in draft.claims:
                for word in claim.telling + claim.others:
                    demand[word] += belief * claim.weight
        per_belief = {word: count / demand[word] for word, count in counts.items()}
        for draft in drafts:
            _revise(draft, per_belief)
    _raise_variants(
        [draft.entry for draft in drafts if draft.entry.pos in ("NOUN", "ADJ") and draft.entry.root]
    )


def doubt_homographic_plurals(drafts: list[Draft]) -> None:
    """A later plural, or an adjective's, is seldom meant by letters that also spell a counted lemma."""
    lemmas = {draft.claims[0].telling[0] for draft in drafts if draft.count}
    for draft in drafts:
        has_another = draft.entry.pos == "ADJ" or draft.entry.stems[0].features.get("aat") != "none"
        for claim in draft.claims[1 if has_another else 2 :]:
            if claim.stem and claim.stem.features.get("count") == "Plur" and claim.telling[0] in lemmas:
                claim.weight *= _HOMOGRAPHIC_PLURAL


def _raise_variants(entries: list[Entry]) -> None:
    """Counts from unmarked text cannot tell خَطْوَة from خُطْوَة, and give all to one of them."""
    commonest: dict[tuple[str | None, str], float] = {}
    keys = [(entry.root, without_vowels(entry.lemma)) for entry in entries]
    for key, entry in zip(keys, entries, strict=True):
        commonest[key] = min(entry.rarity, commonest.get(key, entry.rarity))
    for key, entry in zip(keys, entries, strict=True):
        entry.rarity = round(min(entry.rarity, commonest[key] + _RAREST_VARIANT), 2)


def is_misspelt_verb(word: str, word_rarities: Mapping[str, float]) -> bool:
    """Whether the word is mostly a plural verb without its silent alef, as كانو is, and seldom a canoe."""
    ending, alef = VERBS.silent_alef
    spelt_right = word_rarities.get(word + alef, RARE_TIER)
    return word.endswith(ending) and spelt_right < word_rarities.get(word, 0.0) - _FAR_COMMONER


@cache
def _count_of(rarity: float) -> float:
    return float(_COMMONEST_COUNT * 10**-rarity)


def _belief(draft: Draft) -> float:
    return max(draft.count, _count_of(draft.rarity_at_most))


def _trusted_counts(drafts: list[Draft], word_rarities: Mapping[str, float]) -> dict[str, float]:
    """A word does not count if it may be a careless spelling of a far commoner one."""
    claimed = {word for draft in drafts for claim in draft.claims for word in claim.telling + claim.others}
    counted = [word for word in claimed if word in word_rarities]
    keys = dict(zip(counted, all_careless(counted), strict=True))
    wanted = set(keys.values())
    commonest: dict[str, float] = {}
    for (word, rarity), key in zip(word_rarities.items(), all_careless(word_rarities), strict=True):
        if key in wanted and is_spelt(word, "often_typed_carelessly"):
            commonest[key] = min(rarity, commonest.get(key, RARE_TIER))
    return {
        word: _count_of(rarity)
        for word in counted
        if (rarity := word_rarities[word]) < commonest.get(keys[word], rarity) + 0.3
        and not is_misspelt_verb(word, word_rarities)
    }


def _revise(draft: Draft, per_belief: Mapping[str, float]) -> None:
    belief = _belief(draft)
    of_word = per_belief.__getitem__
    telling = [belief * claim.weight * sum(map(of_word, claim.telling)) for claim in draft.claims]
    if draft.count:
        others = [belief * claim.weight * sum(map(of_word, claim.others)) for claim in draft.claims]
        in_words = (sum(telling) + sum(others)) / _SHARE_LOOKED_UP
        count = _WEIGHT_OF_NEWS * draft.count + (1 - _WEIGHT_OF_NEWS) * min(
            in_words, _MOST_RAISED * draft.count
        )
    else:
        least = _COMMONEST_UNCOUNTED_VERB if draft.entry.pos == "VERB" else _COMMONEST_UNCOUNTED
        count = min(sum(telling), _count_of(least))
    draft.entry.rarity = round(
        max(0.0, log10(_COMMONEST_COUNT / max(count, _count_of(draft.rarity_at_most)))), 2
    )
    if len(draft.claims) > 1:
        unseen = _count_of(UNATTESTED)
        seen = [amount + unseen * claim.weight for amount, claim in zip(telling, draft.claims, strict=True)]
        for place, (amount, claim) in enumerate(zip(seen, draft.claims, strict=True)):
            rarity = min(log10(max(seen) / amount), _RAREST_STEM if place else _RAREST_FIRST_STEM)
            claim.weight = 10**-rarity
            if claim.stem is not None:
                claim.stem.rarity = round(rarity, 1)
