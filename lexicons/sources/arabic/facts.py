"""The facts of Arabic that compiling needs. They are in tables/, where each is explained."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TypeVar

from msgspec import Struct

from wazn.grammars.yamlfile import read_yaml

FOLDER = Path(__file__).with_name("tables")
Table = TypeVar("Table")
Shape = Callable[[str], bool]


class Part(Struct, forbid_unknown_fields=True):
    pass


class Escape(Part):
    roots: str
    feature: str
    value: str
    words: str = ".*"


class _Letters(Part):
    version: str
    weak: str
    changing: str
    plain: str
    dentals: str
    unstable: str
    added: str
    most_added: int
    of_patterns: str
    after_first_radical: str
    outline: str
    seats: dict[str, str]
    careless: dict[str, str]
    lengthens: dict[str, str]
    usual_roots: str
    roman: dict[str, str]


class _Shapes(Part):
    version: str
    sounds: dict[str, str]
    spellings: dict[str, str]
    roots: dict[str, str]
    templates: dict[str, str]


class _Verbs(Part):
    version: str
    requests: dict[str, dict[str, str]]
    measures: dict[int, dict[str, list[str]]]
    simple_measure: str
    infixed_measure: str
    merging_measures: list[str]
    vowels: str
    hidden_vowels: dict[str, str]
    exceptions: list[Escape]
    first_w_drops: list[str]
    intransitive_measures: list[str]
    intransitive_vowel: str
    never_transitive: list[str]
    before_object: tuple[str, str]
    objects: list[str]
    she: dict[str, tuple[str, str]]
    silent_alef: tuple[str, str]
    deverbal: dict[str, str]


class _Parting(Part):
    roots: str
    vowels: list[str]
    always: bool = False


class _Outline(Part):
    strong: str
    prefixes: str
    suffixes: dict[str, str]
    starts: dict[str, str]
    radicals: set[str]
    vowel: str
    infix: str
    changing: set[str]
    sounds: dict[str, str]
    signs: list[tuple[str, str]]


class _Nouns(Part):
    version: str
    article: str
    endings: dict[str, str]
    cited_uun: str
    exceptions: list[Escape]
    parting_vowels: dict[str, _Parting]
    sound_plurals: list[tuple[str, str]]
    predicted_plurals: dict[str, list[str]]
    relative: str
    dropped_before_relative: str
    long_plural: str
    outline: _Outline


class _Families(Part):
    version: str
    deverbal: str
    relative: str
    relative_noun: str
    unpredictable: dict[str, list[str]]
    by_template: dict[str, tuple[str, str]]


class _Respelling(Part):
    gloss: str
    old: str
    new: str


class _Foreign(Part):
    version: str
    helping_vowels: list[tuple[str, str]]
    helping_vowels_of_nouns: list[tuple[str, str]]
    vowels: list[_Respelling]
    shortest_respelt: int
    letters: list[_Respelling]


def table(name: str, kind: type[Table]) -> Table:
    return read_yaml(FOLDER / f"{name}.yaml", kind)[0]


LETTERS = table("letters", _Letters)
SHAPES = table("shapes", _Shapes)
VERBS = table("verbs", _Verbs)
NOUNS = table("nouns", _Nouns)
FAMILIES = table("families", _Families)
FOREIGN = table("foreign", _Foreign)


@cache
def shape(expressions: str) -> Shape:
    """Whether one of the regular expressions, which spaces separate, matches the whole of a text."""
    matches = re.compile("|".join(expressions.split())).fullmatch
    return lambda text: matches(text) is not None


def escapes(root: str, said: str, among: list[Escape]) -> list[tuple[str, str]]:
    """The features, with their values, by which this root may escape a sound change in this word."""
    return [(one.feature, one.value) for one in among if shape(one.roots)(root) and shape(one.words)(said)]
