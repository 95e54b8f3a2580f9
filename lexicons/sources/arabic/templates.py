"""Find the template from which the grammar gives a noun back.

Only the grammar's own output decides. A cheap look at each pattern spares asking about most of them,
and the answers are remembered by the root's shape and the word's outline.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from wazn.grammars.formalism import Grammar
from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.sources import Inflect
from wazn.lexicons.sources.arabic.roots import WEAK
from wazn.lexicons.sources.arabic.spelling import sounds, tidied, without_ending
from wazn.lexicons.sources.arabic.stand_ins import CHANGING, stand_in

_STRONG = re.compile("[^aiuAYp~'wy]")
_PREFIXES = {"m": "m", "t": "t", "y": "y", "ʔ": "'", "A": "A"}
_UNSTABLE_SYMBOLS = {"v", "A", "Y", "w", "y", "ʔ", "~", "c0"}
_SUFFIXES = {"bare": "$", "ta": "a?p$", "aat": "aAC$"}

Exceptions = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Fit:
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
    symbols: tuple[str, ...]
    bases: frozenset[str]
    radicals: int
    # What every word of the template shows, whatever its root.
    signs: re.Pattern[str]

    def could_give(self, outline: str, root: str) -> bool:
        if len(root) != self.radicals or not self.signs.match(outline):
            return False
        letters = [
            root[int(s[1]) - 1] if s[0] == "c" else s for s in self.symbols if s not in _UNSTABLE_SYMBOLS
        ]
        strong = [letter for letter in letters if letter not in CHANGING]
        written = len(_STRONG.findall(outline))
        return len(strong) - outline.count("~") <= written <= len(strong) + (root[0] in WEAK)


class Templates:
    def __init__(self, grammar: Grammar, inflect: Inflect) -> None:
        self._inflect = inflect
        self._templates = list(_noun_templates(grammar))
        self._forms: dict[tuple[str, str, Exceptions, str], list[str]] = {}
        self._likely: dict[tuple[str, str, str], list[_Template]] = {}
        self._by_outline: dict[tuple[str, str, str, str], list[Fit]] = {}

    def fit(self, word: str, suffix: str, base: str, roots: Iterable[str]) -> Fit | None:
        """`suffix` is the one that the word has: `bare`, `ta` or `aat`."""
        said = sounds(word)
        outline = _outline(said)
        for root in roots:
            shape = stand_in(root, before_infix=said.startswith(("Ai", "mu")))
            key = shape.root, outline, suffix, base
            if key not in self._by_outline:
                self._by_outline[key] = list(self._alike(*key))
            for fit in self._by_outline[key]:
                if sounds(spelling := shape.real(fit.spelling)) == said:
                    return Fit(root, fit.template, fit.exceptions, spelling)
        return None

    def _alike(self, root: str, outline: str, suffix: str, base: str) -> Iterator[Fit]:
        stem = re.sub(_SUFFIXES[suffix], "", outline)
        # Which strong letters the root has makes no difference to `could_give`.
        key = base, stem, re.sub(f"[^{CHANGING}]", "C", root)
        if key not in self._likely:
            self._likely[key] = [t for t in self._templates if base in t.bases and t.could_give(stem, root)]
        for exceptions in _exceptions(root):
            for template in self._likely[key]:
                for form in self._inflected(root, template, exceptions, suffix):
                    if _outline(sounds(form))[1:] == outline[1:]:
                        yield Fit(root, template.name, exceptions, form)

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


@cache
def _outline(said: str) -> str:
    """The word with C for each strong consonant, but for a first one that could be a prefix."""
    return (said[0] if said[0] in "mt" else _STRONG.sub("C", said[0])) + _STRONG.sub("C", said[1:])


def _exceptions(root: str) -> list[Exceptions]:
    found: list[Exceptions] = [()]
    if root[1] in WEAK:
        found.append((("hollow", "sound"),))
    if root[-1] == root[-2] or set(root[1:]) & set(WEAK):
        found.append((("doubled", "apart"),))
    if root[-1] in WEAK:
        found.append((("final", "sound"),))
    if root[-1] == "و":
        found.append((("final", "ya"),))
    return found


def _noun_templates(grammar: Grammar) -> Iterator[_Template]:
    for morpheme in grammar.morphemes["template"]:
        values = morpheme.features.values
        bases = values.get("base", frozenset()) & {"singular", "plural", "masdar"}
        if bases and values.get("template") == frozenset([morpheme.name]):
            symbols = tuple(grammar.alphabet.names(symbol) for symbol in morpheme.tapes[0])
            radicals = len({symbol for symbol in symbols if symbol[0] == "c"})
            yield _Template(morpheme.name, symbols, bases, radicals, _signs(symbols))


def _signs(symbols: tuple[str, ...]) -> re.Pattern[str]:
    pattern = " ".join(symbols)
    signs = [_PREFIXES.get(symbols[0], "[^A]")]
    for part, sign in (
        ("v A ", ".*aA"),
        ("c2 c2", ".*~"),
        ("v y ~$", ".*iy~$"),
        ("v Y$", ".*(?:[AYy]|a|aw)$"),
        ("v A ʔ$", ".*A['w]$"),
        ("v A n", ".*AC"),
        ("v [wy] c", ".*[wy]"),
    ):
        if re.search(part, pattern):
            signs.append(sign)
    return re.compile("".join(f"(?={sign})" for sign in signs))
