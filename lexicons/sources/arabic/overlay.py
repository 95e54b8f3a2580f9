"""Corrections to the dictionaries, from tables/overlay.yaml."""

from msgspec import Struct

from wazn.lexicons.sources.arabic.facts import table
from wazn.lexicons.sources.arabic.records import Noun, Verb
from wazn.lexicons.sources.arabic.spelling import tidied


class Overlay(Struct, forbid_unknown_fields=True):
    """Each field is explained in the file. Lists of words are separated by spaces."""

    version: str
    misspelt: str = ""
    feminine: str = ""
    diptote: str = ""
    changing_hamza: str = ""
    roots: dict[str, str] = {}
    plurals: dict[str, str] = {}
    wrong_plurals: dict[str, str] = {}
    verb_glosses: dict[str, str] = {}

    def correct_glosses(self, verbs: list[Verb]) -> None:
        for verb in verbs:
            verb.gloss = self.verb_glosses.get(verb.gloss, verb.gloss)

    def correct(self, nouns: list[Noun]) -> None:
        feminine, diptote = set(words(self.feminine)), set(words(self.diptote))
        roots, plurals, wrong = (
            {tidied(lemma): text for lemma, text in table.items()}
            for table in (self.roots, self.plurals, self.wrong_plurals)
        )
        for noun in nouns:
            if noun.pos == "PROPN":
                continue
            noun.feminine |= noun.lemma in feminine
            noun.diptote |= noun.lemma in diptote
            if noun.lemma in roots:
                noun.roots = [roots[noun.lemma]]
            if noun.lemma in plurals:
                noun.plurals = list(dict.fromkeys(words(plurals[noun.lemma]) + noun.plurals))
            if unwanted := words(wrong.get(noun.lemma, "")):
                noun.plurals = [word for word in noun.plurals if word not in unwanted]
                noun.doubtful_plurals = [word for word in noun.doubtful_plurals if word not in unwanted]


def words(text: str) -> list[str]:
    return [tidied(word) for word in text.split()]


def read() -> Overlay:
    return table("overlay", Overlay)
