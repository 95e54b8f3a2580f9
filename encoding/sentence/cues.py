"""Cues: what the fitted weights are attached to. A cue is a template's name and the values that it finds."""

from collections.abc import Sequence

from wazn.encoding.sentence.classes import WordClass
from wazn.grammars.memo import Memo
from wazn.grammars.syntax.formalism import SORT, CueTemplate, Facts, Syntax

Cue = tuple[str, str]
_DISTANCES = (1, 2, 3, 4, 6, 9)


def shown(facts: Facts, names: Sequence[str]) -> str:
    sorts = facts[SORT]
    return " ".join(
        [",".join(sorted(facts[name])) if name in facts else "+" if name in sorts else "-" for name in names]
    )


def word_cues(templates: Sequence[CueTemplate], facts: Facts) -> list[Cue]:
    return [(one.name, shown(facts, one.first)) for one in templates]


def distance_cue(rule: str, distance: int) -> Cue:
    return "distance", f"{rule} {max(step for step in _DISTANCES if step <= distance)}"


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
            names = [(one.first, one.second)[side] for one in templates]
            return Memo(lambda word: made[tuple([shown(word.facts, some) for some in names])])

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
