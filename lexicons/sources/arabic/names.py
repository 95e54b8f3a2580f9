"""The entries of names. A name stays whole. One that an Arabic root and pattern give keeps its vowels."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.sources.arabic.facts import FOREIGN, NOUNS
from wazn.lexicons.sources.arabic.rarity import Claim, Draft
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.shapes import is_spelt, sounds_like, template_is
from wazn.lexicons.sources.arabic.spelling import bare, split_suffix, tidied


def draft(noun: Noun, root: str | None, template: str) -> Draft:
    """`template` is empty for a foreign name, even if dictionaries file it under a root."""
    lemma = noun.lemma
    for rule in () if template or noun.rarity_at_most else FOREIGN.vowels:
        lemma = re.sub(rule.old, rule.new, lemma) if re.match(rule.gloss, noun.gloss) else lemma
    stem, suffix = split_suffix(lemma if template else helped(lemma, is_name=True), plural=False)
    features: FeatureSpec = {"bare": "none", "ta": "Fem"} if suffix == "ta" else {}
    is_place = not noun.human and not template and is_spelt(lemma, "name_of_a_land")
    if (noun.feminine or is_place) and suffix == "bare":
        features["bare"] = "Fem"
    if noun.takes_article:
        features["states"] = ["Ind", "Def", "Cons"]
    features |= _declension(noun, template, suffix)
    if not template:
        features["vowels"] = "free"
    if sounds_like(stem, "relative"):
        features["nisba"] = "no"
    entry = Entry(lemma, "PROPN", root, noun.gloss, stems=[StemSpec(features, whole=stem)])
    return Draft(entry, [Claim(None, [bare(lemma)], [NOUNS.article + bare(lemma)] * noun.takes_article)])


def _declension(noun: Noun, template: str, suffix: str) -> FeatureSpec:
    if sounds_like(noun.lemma, "ends_in_long_vowel"):
        return {"declension": "invariable"}
    if suffix != "bare" or noun.diptote:
        return {}
    if template or sounds_like(noun.lemma, "relative"):
        is_diptote = template_is(template, "feminine_ending") or template_is(template, "diptote_name")
        is_diptote |= noun.feminine and not template_is(template, "light_name")
        return {} if is_diptote else {"declension": ["triptote", "diptote"]}
    if is_spelt(noun.lemma, "at_home_in_arabic"):
        return {}
    return {
        "declension": ["invariable", "diptote"],
        "states": ["Ind", "Def"] if noun.takes_article else "Ind",
    }


def helped(word: str, is_name: bool) -> str:
    """A foreign word as it is said, with a vowel in each cluster that Arabic does not allow."""
    for old, new in FOREIGN.helping_vowels + FOREIGN.helping_vowels_of_nouns * (not is_name):
        word = re.sub(old, new, word)
    return word


def respelt(nouns: list[Noun]) -> Iterator[Noun]:
    """The other spellings of foreign names, where Arabic has no one letter for a sound."""
    known = {bare(noun.lemma) for noun in nouns}
    for noun in nouns:
        if noun.pos != "PROPN" or noun.roots or is_spelt(noun.lemma, "at_home_in_arabic"):
            continue
        for rule in FOREIGN.letters:
            if re.match(rule.gloss, noun.gloss) and len(bare(noun.lemma)) >= FOREIGN.shortest_respelt:
                lemma = tidied(re.sub(rule.old, rule.new, noun.lemma))
                if bare(lemma) not in known:
                    known.add(bare(lemma))
                    yield replace(noun, lemma=lemma, foreign=True, variant_of=noun.lemma)
