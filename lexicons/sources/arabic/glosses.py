"""What Buckwalter's English glosses say about a word, and a gloss for a name that has none."""

import re

from wazn.lexicons.sources.arabic.facts import LETTERS
from wazn.lexicons.sources.arabic.spelling import sounds

_LITTLE_WORDS = {"the", "for", "with", "from", "out", "off", "make", "become", "have", "give", "take", "get"}
_SHORTEST_STEM = 4
_AGENT = re.compile(r"[a-z]{3,}(?:er|or|ist|ian|man|woman|ee|eur)\b")
_QUALITY = re.compile(r"[a-z]{2,}(?:ed|ing|al|ous|ive|ful|less|able|ible|ic|ish)\b(?! [a-z])")
_ROMAN = re.compile("|".join(map(re.escape, LETTERS.roman)))


def is_proper(gloss: str) -> bool:
    return re.match("(?:[ae]l-)?[A-Z]", gloss) is not None


def names_an_agent(gloss: str) -> bool:
    return _AGENT.match(gloss) is not None


def names_a_quality(gloss: str) -> bool:
    return _QUALITY.match(gloss) is not None


def overlap(of_verb: str, of_noun: str) -> bool:
    """Whether a word of the noun's gloss is made from one of the verb's, as "treatment" is from "treat"."""
    words = set(re.findall("[a-z]{3,}", of_verb)) - _LITTLE_WORDS
    stems = tuple(word[: max(_SHORTEST_STEM, len(word) - 2)] for word in words)
    return any(word.startswith(stems) for word in re.findall("[a-z]+", of_noun))


def romanised(name: str) -> str:
    doubled = re.sub("([^y])~", r"\1\1", sounds(name))
    return _ROMAN.sub(lambda match: LETTERS.roman[match[0]], doubled).capitalize()
