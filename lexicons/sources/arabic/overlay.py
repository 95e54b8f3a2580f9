"""Corrections to the dictionaries, from tables/overlay.yaml."""

from collections.abc import Iterable

from msgspec import Struct

from wazn.lexicons.entries import Entry
from wazn.lexicons.sources.arabic.facts import table
from wazn.lexicons.sources.arabic.records import Noun, Verb
from wazn.lexicons.sources.arabic.spelling import tidied


class Overlay(Struct, forbid_unknown_fields=True):
    """Each field is explained in the file. Lists of words are separated by spaces."""

    version: str
    misspelt: str = ""
    not_nouns: str = ""
    not_names: str = ""
    usual: str = ""
    nouns: str = ""
    also_nouns: str = ""
    feminine: str = ""
    diptote: str = ""
    changing_hamza: str = ""
    plural_only: str = ""
    intransitive: str = ""
    foreign: str = ""
    miscounted: dict[str, str] = {}
    usual_imperfects: dict[str, str] = {}
    roots: dict[str, str] = {}
    verb_roots: dict[str, str] = {}
    plurals: dict[str, str] = {}
    feminines: dict[str, str] = {}
    deverbal_nouns: dict[str, str] = {}
    glosses: dict[str, str] = {}
    better_glosses: dict[str, str] = {}

    def correct_verbs(self, verbs: list[Verb]) -> None:
        roots = _by_word(self.verb_roots)
        for verb in verbs:
            root, _, vowel = roots.get(verb.lemma, "").partition(" ")
            if root and (not vowel or vowel in verb.imperfect_vowels):
                verb.roots = [root]

    def correct(self, nouns: list[Noun]) -> None:
        feminine, diptote = set(words(self.feminine)), set(words(self.diptote))
        also_nouns, foreign = set(words(self.also_nouns)), set(words(self.foreign))
        roots, plurals, feminines = map(_by_word, (self.roots, self.plurals, self.feminines))
        verbs = {noun: tidied(verb) for verb, text in self.deverbal_nouns.items() for noun in words(text)}
        for noun in nouns:
            if noun.lemma in roots:
                noun.roots = [roots[noun.lemma]]
            noun.foreign |= noun.lemma in foreign
            if noun.pos == "PROPN":
                continue
            noun.also_noun |= noun.lemma in also_nouns
            noun.feminine |= noun.lemma in feminine
            noun.diptote |= noun.lemma in diptote
            noun.plurals = list(dict.fromkeys(words(plurals.get(noun.lemma, "")) + noun.plurals))
            if noun.lemma in feminines:
                noun.feminines, noun.takes_feminine = words(feminines[noun.lemma]), False
            if noun.lemma in verbs:
                noun.verbs = [verbs[noun.lemma], *noun.verbs]

    def add_glosses(self, entries: Iterable[Entry]) -> None:
        """The entries have their rarities already."""
        glosses, better = _by_word(self.glosses), _by_word(self.better_glosses)
        for entry in sorted(entries, key=lambda entry: entry.rarity):
            if entry.pos != "PROPN":
                entry.gloss = better.pop(entry.lemma, entry.gloss)
            gloss = glosses.get(entry.lemma, "")
            if not entry.gloss and gloss[:1].isupper() >= (entry.pos == "PROPN"):
                entry.gloss = gloss


def _by_word(table: dict[str, str]) -> dict[str, str]:
    return {tidied(word): text for word, text in table.items()}


def words(text: str) -> list[str]:
    return [tidied(word) for word in text.split()]


def read() -> Overlay:
    return table("overlay", Overlay)
