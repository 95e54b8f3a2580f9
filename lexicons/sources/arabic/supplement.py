"""The model-written supplement of words and names, kept beside the grammar."""

from pathlib import Path

from msgspec import Struct

from wazn.grammars.yamlfile import read_yaml
from wazn.lexicons.sources.arabic.facts import NOUNS
from wazn.lexicons.sources.arabic.records import Dictionary, Noun, Verb
from wazn.lexicons.sources.arabic.shapes import is_spelt, sounds_like
from wazn.lexicons.sources.arabic.spelling import is_word, tidied, with_sukuns


class _Group(Struct, forbid_unknown_fields=True):
    pos: str
    rarity: float
    # Each gloss, with the word's spellings and then, after `>`, its broken plurals.
    words: dict[str, str]
    foreign: bool = False
    feminine: bool = False
    human: bool = False
    declined: bool = False
    intransitive: bool = False


class _Supplement(Struct, forbid_unknown_fields=True):
    version: str
    groups: dict[str, _Group]


def read(*files: Path) -> Dictionary:
    found = Dictionary()
    for file in files:
        _add(file, found)
    return found


def _add(file: Path, found: Dictionary) -> None:
    supplement, place = read_yaml(file, _Supplement)
    for name, group in supplement.groups.items():
        for gloss, text in group.words.items():
            if not all(map(is_word, text.replace(">", " ").split())):
                raise place.at("groups", name, "words", gloss).fault(f"{text!r} is not in Arabic letters")
            spellings, _, plurals = text.partition(">")
            for spelling in spellings.split():
                if group.pos == "VERB":
                    found.verbs.append(Verb(_word(spelling), [], gloss, transitive=not group.intransitive))
                else:
                    found.nouns.append(_noun(spelling, gloss, [*map(_word, plurals.split())], group))


def _word(spelling: str) -> str:
    return with_sukuns(tidied(spelling.removeprefix(NOUNS.article)))


def _noun(spelling: str, gloss: str, plurals: list[str], group: _Group) -> Noun:
    word = _word(spelling)
    noun = Noun(word, group.pos, gloss=gloss, plurals=plurals, foreign=group.foreign)
    noun.takes_article = spelling.startswith(NOUNS.article)
    noun.rarity_at_most = group.rarity
    noun.feminine = group.feminine or is_spelt(word, "with_ta")
    noun.human, noun.diptote = group.human, group.declined
    is_person = group.pos == "NOUN" and not noun.feminine and (group.human or sounds_like(word, "relative"))
    noun.takes_feminine = group.pos == "ADJ" or is_person
    noun.masculine_plural = noun.takes_feminine
    noun.feminine_plural = group.pos != "PROPN" and not plurals
    return noun
