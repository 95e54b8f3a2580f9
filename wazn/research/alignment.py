"""The edits of whole words that turn a text into its correction."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

# How many words of the text one edit may take, and how many it may give.
_SHAPES = ((1, 1), (2, 1), (1, 2), (3, 1), (1, 3), (1, 0), (0, 1))
# Past this many words on a side, a stretch that differs is one rewriting.
_LONGEST_ALIGNED = 60


class WordEdit(NamedTuple):
    """The words from `start` up to `stop` become `replacement`, which has spaces between its words."""

    start: int
    stop: int
    replacement: str


def word_edits(typed: Sequence[str], right: Sequence[str]) -> list[WordEdit]:
    edits: list[WordEdit] = []
    for tag, start, stop, first, last in SequenceMatcher(None, typed, right, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        if max(stop - start, last - first) > _LONGEST_ALIGNED:
            edits.append(WordEdit(start, stop, " ".join(right[first:last])))
        else:
            edits += [
                WordEdit(start + a, start + b, new)
                for a, b, new in _cheapest(typed[start:stop], right[first:last])
            ]
    return edits


def _cheapest(typed: Sequence[str], right: Sequence[str]) -> tuple[WordEdit, ...]:
    """Words are paired where their letters are alike. A join or a split must leave them nearly so,
    unless it joins a single letter, as a clitic may be, to the next word.
    """
    best: dict[tuple[int, int], tuple[float, tuple[WordEdit, ...]]] = {(0, 0): (0.0, ())}
    for at in range(len(typed) + 1):
        for other in range(len(right) + 1):
            ways = []
            for taken, given in _SHAPES:
                if taken <= at and given <= other:
                    old, new = typed[at - taken : at], right[other - given : other]
                    cost, edits = best[at - taken, other - given]
                    edit = () if old == new else (WordEdit(at - taken, at, " ".join(new)),)
                    ways.append((cost + _cost(old, new), edits + edit))
            best.setdefault((at, other), min(ways, default=(0.0, ())))
    return best[len(typed), len(right)][1]


def _cost(old: Sequence[str], new: Sequence[str]) -> float:
    if not (old and new):
        return 1.0
    unlike = 1 - SequenceMatcher(None, "".join(old), "".join(new)).ratio()
    if len(old) == len(new):
        return 1.5 * unlike
    joins_a_letter = len(old) == 2 and old[0] == new[0][:1]
    return 0.2 + unlike * (1.5 if joins_a_letter else 3 * max(len(old), len(new)))
