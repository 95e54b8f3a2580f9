"""Cues: what the fitted weights are attached to. A cue is a template's name and the values that it finds."""

import sys
from collections.abc import Sequence

from wazn.encoding.sentence.classes import WordClass
from wazn.grammars.memo import Memo
from wazn.grammars.syntax.formalism import SORT, CueTemplate, Facts, LinkRule, Syntax

Cue = tuple[str, str]
# The values of some features, and some sorts.
_Seen = tuple[tuple[frozenset[str] | None, ...], frozenset[str]]
# What has changed in a corrected word, where it is not one feature.
RESPELT = "spelling"
_SIDES = "head", "dependent"
_DISTANCES = (1, 2, 3, 4, 6, 9)
_REMEMBERED = 4_000


class Viewer:
    """What a word shows to each of some lists of features and sorts. Many words show the same."""

    def __init__(self, lists: Sequence[Sequence[str]]) -> None:
        self._lists = lists
        self._names = list(dict.fromkeys(name for names in lists for name in names))
        self._as_set = frozenset(self._names)
        self._views: Memo[_Seen, tuple[str, ...]] = Memo(self._view, _REMEMBERED)

    def shown(self, facts: Facts) -> tuple[str, ...]:
        return self._views[tuple(map(facts.get, self._names)), facts[SORT] & self._as_set]

    def _view(self, seen: _Seen) -> tuple[str, ...]:
        texts = {
            name: ",".join(sorted(values)) if values is not None else "+" if name in seen[1] else "-"
            for name, values in zip(self._names, seen[0], strict=True)
        }
        return tuple([sys.intern(" ".join(map(texts.__getitem__, names))) for names in self._lists])


class WordCues:
    def __init__(self, templates: Sequence[CueTemplate]) -> None:
        self._names = [one.name for one in templates]
        self._viewer = Viewer([one.first for one in templates])
        # Most of a word's cues are those of many others.
        self._one_copy: Memo[Cue, Cue] = Memo(lambda cue: cue, 4 * _REMEMBERED)

    def of(self, facts: Facts) -> tuple[Cue, ...]:
        return tuple(
            map(self._one_copy.__getitem__, zip(self._names, self._viewer.shown(facts), strict=True))
        )


def distance_cue(rule: str, distance: int) -> Cue:
    return "distance", f"{rule} {max(step for step in _DISTANCES if step <= distance)}"


def paying_cues(rule: LinkRule, changed: str, as_dependent: bool) -> list[Cue]:
    """How far a link is to be trusted when it asks for a change. A preposition is surer than an object."""
    own = "paid by", f"{rule.name} {_SIDES[as_dependent]} {changed}"
    if changed == RESPELT:
        return [own]
    return [own, asking_cue(changed, as_dependent)] if rule.asks_for(changed, as_dependent) else []


def shared_cue(changed: str) -> Cue:
    """For a link whose two words have the same change. One who slips in a noun slips in its adjective too."""
    return "paid", f"both {changed}"


def asking_cue(feature: str, of_dependent: bool) -> Cue:
    return "paid", f"{_SIDES[of_dependent]} {feature}"


def need_cue(name: str) -> Cue:
    return "need", name


class Face:
    """What a class shows to each template of pairs or of links, on one side."""

    __slots__ = ("values",)

    def __init__(self, values: tuple[str, ...]) -> None:
        self.values = values


class Cues:
    """Classes with one face share their weights, and so their variables."""

    def __init__(self, syntax: Syntax) -> None:
        made: Memo[tuple[str, ...], Face] = Memo(Face)

        def faces(templates: Sequence[CueTemplate], side: int) -> Memo[WordClass, Face]:
            viewer = Viewer([(one.first, one.second)[side] for one in templates])
            return Memo(lambda word: made[viewer.shown(word.facts)])

        self._pairs = [one.name for one in syntax.pair_cues]
        self._links = [one.name for one in syntax.link_cues]
        self.as_left, self.as_right = faces(syntax.pair_cues, 0), faces(syntax.pair_cues, 1)
        self.as_head, self.as_dependent = faces(syntax.link_cues, 0), faces(syntax.link_cues, 1)
        self.no_head = Face(("",) * len(self._links))

    def of_pair(self, left: Face, right: Face) -> Sequence[Cue]:
        sides = zip(self._pairs, left.values, right.values, strict=True)
        return [(name, f"{one} | {other}") for name, one, other in sides]

    def of_link(self, rule: str, head: Face, dependent: Face) -> Sequence[Cue]:
        sides = zip(self._links, head.values, dependent.values, strict=True)
        return [(name, f"{rule} {one} | {other}") for name, one, other in sides]
