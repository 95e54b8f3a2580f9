"""Tests of a word, a root or a template against the shapes in tables/shapes.yaml."""

from wazn.grammars.memo import Memo
from wazn.lexicons.sources.arabic.facts import SHAPES, Shape, shape
from wazn.lexicons.sources.arabic.spelling import sounds

_CONSONANT = "[^aiuAYp]"
_SOUNDS: Memo[str, Shape] = Memo(lambda name: shape(SHAPES.sounds[name].replace("C", _CONSONANT)))
_SPELLINGS: Memo[str, Shape] = Memo(lambda name: shape(SHAPES.spellings[name]))
# Roots and templates are few, and are asked about again and again.
_ROOTS: Memo[str, Memo[str, bool]] = Memo(lambda name: Memo(shape(SHAPES.roots[name])))
_TEMPLATES: Memo[str, Memo[str, bool]] = Memo(lambda name: Memo(shape(SHAPES.templates[name])))


def sounds_like(word: str, name: str) -> bool:
    return _SOUNDS[name](sounds(word))


def is_spelt(word: str, name: str) -> bool:
    return _SPELLINGS[name](word)


def root_is(root: str, name: str) -> bool:
    return _ROOTS[name][root]


def template_is(template: str, name: str) -> bool:
    return _TEMPLATES[name][template]


def may_be_plural(word: str) -> bool:
    return sounds_like(word, "only_plural") or sounds_like(word, "maybe_plural")


def is_feminine_of(word: str, masculine: str) -> bool:
    has_own_feminine = sounds_like(masculine, "elative") or sounds_like(masculine, "in_an")
    return has_own_feminine and sounds_like(word, "own_feminine")
