"""Tests of a word, a root or a template against the shapes in tables/shapes.yaml."""

from functools import cache

from wazn.lexicons.sources.arabic.facts import SHAPES, Shape, shape
from wazn.lexicons.sources.arabic.spelling import sounds

_CONSONANT = "[^aiuAYp]"


@cache
def _said(name: str) -> Shape:
    return shape(SHAPES.sounds[name].replace("C", _CONSONANT))


def sounds_like(word: str, name: str) -> bool:
    return _said(name)(sounds(word))


def is_spelt(word: str, name: str) -> bool:
    return shape(SHAPES.spellings[name])(word)


def root_is(root: str, name: str) -> bool:
    return shape(SHAPES.roots[name])(root)


def template_is(template: str, name: str) -> bool:
    return shape(SHAPES.templates[name])(template)


def may_be_plural(word: str) -> bool:
    return sounds_like(word, "only_plural") or sounds_like(word, "maybe_plural")


def is_feminine_of(word: str, masculine: str) -> bool:
    has_own_feminine = sounds_like(masculine, "elative") or sounds_like(masculine, "in_an")
    return has_own_feminine and sounds_like(word, "own_feminine")
