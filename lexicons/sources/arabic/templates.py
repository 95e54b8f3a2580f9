"""Find the template from which the grammar gives a noun back.

Only the grammar's own output decides. Its answers are remembered by the root's shape.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import compress

from msgspec import Struct

from wazn.grammars.formalism import Grammar
from wazn.grammars.memo import Memo
from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.sources import Inflect
from wazn.lexicons.sources.arabic import facts
from wazn.lexicons.sources.arabic.facts import NOUNS, Escape, escapes
from wazn.lexicons.sources.arabic.outlines import gaps_of, outline_of, possible_gaps, signs_of, without_suffix
from wazn.lexicons.sources.arabic.shapes import sounds_like
from wazn.lexicons.sources.arabic.spelling import sounds, tidied, without_ending
from wazn.lexicons.sources.arabic.stand_ins import stand_in

Exceptions = tuple[tuple[str, str], ...]
# The numbers of templates: by how many gaps they have, by which of those are fixed, and by what these hold.
_ByGaps = dict[int, dict[tuple[bool, ...], dict[tuple[str | None, ...], list[int]]]]


class Fit(Struct, frozen=True):
    root: str
    template: str
    exceptions: Exceptions
    # The word as the grammar spells it.
    spelling: str

    def features(self) -> FeatureSpec:
        return {"template": self.template, **dict(self.exceptions)}


@dataclass(frozen=True, slots=True)
class _Template:
    name: str
    pattern: tuple[str, ...]
    vocalism: tuple[str, ...]
    bases: frozenset[str]
    radicals: int
    signs: re.Pattern[str]


class Templates:
    def __init__(self, grammar: Grammar, inflect: Inflect) -> None:
        self._inflect = inflect
        self._templates = list(_noun_templates(grammar))
        self._by_name = {template.name: template for template in self._templates}
        self._forms: dict[tuple[str, str, Exceptions, str], list[str]] = {}
        self._by_gaps: Memo[str, _ByGaps] = Memo(self._index)
        self._likely: Memo[tuple[str, str, str], list[_Template]] = Memo(self._could_give)

    def fit(self, word: str, suffix: str, base: str, roots: Iterable[str]) -> Fit | None:
        """`suffix` is the one that the word has: `bare`, `ta` or `aat`."""
        said = sounds(word)
        outline = without_suffix(outline_of(said), suffix)
        before_infix = sounds_like(word, "may_have_infix")
        for root in roots:
            shape = stand_in(root, before_infix)
            likely = self._likely[shape.root, outline, base]
            for exceptions in _exceptions(shape.root, said) if likely else ():
                for template in likely:
                    for form in self._inflected(shape.root, template, exceptions, suffix):
                        # Comparing the lengths is far cheaper, and rules out most.
                        if len(sounds(form)) == len(said) and sounds(spelling := shape.real(form)) == said:
                            return Fit(root, template.name, exceptions, spelling)
        return None

    def forms(self, root: str, name: str) -> list[str]:
        """What a template makes of a root, with no suffix."""
        shape = stand_in(root)
        return [*map(shape.real, self._inflected(shape.root, self._by_name[name], (), "bare"))]

    def _index(self, root: str) -> _ByGaps:
        index: _ByGaps = {}
        for number, template in enumerate(self._templates):
            if template.radicals == len(root):
                for gaps in possible_gaps(template.pattern, template.vocalism, root):
                    fixed = tuple(gap is not None for gap in gaps)
                    alike = index.setdefault(len(gaps), {}).setdefault(fixed, {})
                    alike.setdefault(tuple(compress(gaps, fixed)), []).append(number)
        return index

    def _could_give(self, key: tuple[str, str, str]) -> list[_Template]:
        root, outline, base = key
        gaps = gaps_of(outline)
        numbers = {
            number
            for fixed, alike in self._by_gaps[root].get(len(gaps), {}).items()
            for number in alike.get(tuple(compress(gaps, fixed)), ())
        }
        templates = (self._templates[number] for number in sorted(numbers))
        return [one for one in templates if base in one.bases and one.signs.match(outline)]

    def _inflected(self, root: str, template: _Template, exceptions: Exceptions, suffix: str) -> list[str]:
        key = root, template.name, exceptions, suffix
        if key not in self._forms:
            features: FeatureSpec = {
                "template": template.name,
                "base": max(template.bases),
                **dict(exceptions),
            }
            features |= {"bare": "none", suffix: "Fem"}
            entry = Entry(lemma=root, pos="NOUN", root=root, stems=[StemSpec(features)])
            request = {"Number": "Plur" if suffix == "aat" else "Sing", "Case": "Nom", "Definite": "Cons"}
            self._forms[key] = [without_ending(tidied(form)) for form in self._inflect(entry, request)]
        return self._forms[key]


def _exceptions(root: str, said: str) -> list[Exceptions]:
    among = _escapes_of(root)
    return [(), *((one,) for one in escapes(root, said, among))] if among else [()]


@cache
def _escapes_of(root: str) -> list[Escape]:
    return [one for one in NOUNS.exceptions if facts.shape(one.roots)(root)]


def _noun_templates(grammar: Grammar) -> Iterator[_Template]:
    for morpheme in grammar.morphemes["template"]:
        values = morpheme.features.values
        bases = values.get("base", frozenset()) & {"singular", "plural", "masdar"}
        if bases and values.get("template") == frozenset([morpheme.name]):
            pattern, _, vocalism = (tuple(map(grammar.alphabet.names, tape)) for tape in morpheme.tapes)
            radicals = len({symbol for symbol in pattern if symbol[0] == "c"})
            yield _Template(morpheme.name, pattern, vocalism, bases, radicals, signs_of(pattern))
