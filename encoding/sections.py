"""A layer's cells in three sections: the affixes before the stem, the stem, and the affixes after it.

Candidates seldom recur whole, but their sections do. So what is worked out cell by cell is kept with
the section, and most of a candidate is settled, modelled and described by a few look-ups.
"""

from typing import Any, Final

from msgspec import Raw
from mypy_extensions import mypyc_attr

from wazn.encoding.cells import DIVIDER, Cell, skeleton_of
from wazn.encoding.scanner import State

_NO_NUMBERS: Final[list[int]] = []


@mypyc_attr(acyclic=True)
class Narrowing:
    """A section of the last layer in one word.

    `open` holds the cells that go into the model. `fixed` has what each other cell becomes, or else None.
    """

    __slots__ = ("fixed", "open", "solved")

    def __init__(self, opened: tuple[Cell, ...], fixed: list[Cell | None]) -> None:
        self.open = opened
        self.fixed = fixed
        # The section that each solution makes of it, by the partitions chosen for the open cells.
        self.solved: dict[tuple[Cell, ...], Section] = {}

    def solution(self, chosen: tuple[Cell, ...]) -> "Section":
        if (section := self.solved.get(chosen)) is None:
            rest = iter(chosen)
            section = self.solved[chosen] = solved([cell or next(rest) for cell in self.fixed])
        return section


@mypyc_attr(acyclic=True)
class Scan:
    """What a layer makes of a stem between two affixes, and the states in which its automata reach those."""

    __slots__ = ("after", "before", "section")

    def __init__(self, section: "Section", before: State, after: State) -> None:
        self.section = section
        self.before = before
        self.after = after


@mypyc_attr(acyclic=True)
class Section:
    """In the last layer `skeleton` is that of its cells. In any other, the next layer reads `numbers`."""

    __slots__ = (
        "cases",
        "cells",
        "left_end",
        "narrowings",
        "next",
        "numbers",
        "parts",
        "printed",
        "reads_silently",
        "right_end",
        "skeleton",
        "steps",
        "symbols",
        "unlikely",
    )

    def __init__(self, cells: tuple[Cell, ...], numbers: list[int] = _NO_NUMBERS, skeleton: str = "") -> None:
        self.cells = cells
        self.numbers = numbers
        self.skeleton = skeleton
        # What the next layer makes of it, by the states of that layer's automata at its ends.
        self.next: dict[object, Any] = {}
        # Those states, once it has been read from the edge of a word.
        self.left_end: State | None = None
        self.right_end: State | None = None
        # The same with each way to settle its choices.
        self.cases: list[Section] | None = None
        # In the last layer: the symbols that it may write, and what each word leaves of it.
        self.symbols = 0
        self.narrowings: dict[object, Narrowing] | None = None
        # For those who read a solution: the items of unlikely spellings that it has, and its steps by place,
        # as results and as JSON.
        self.unlikely: int | None = None
        self.steps: dict[int, Any] | None = None
        self.printed: dict[int, tuple[Raw, int]] | None = None
        # How many symbols it reads, once it is known to have no step to print.
        self.reads_silently: int | None = None
        # Once it is solved: each morpheme in full.
        self.parts: tuple[str, ...] = ()

    def written_parts(self) -> list[str]:
        return "".join([DIVIDER if cell.divides else cell.text for cell in self.cells]).split(DIVIDER)[1:]


Sections = tuple[Section, Section, Section]


def solved(cells: list[Cell]) -> Section:
    """Its cells have no choice left."""
    section = Section(tuple(cells), skeleton=skeleton_of(cells))
    section.parts = tuple("".join([cell.full for cell in cells]).split(DIVIDER)[1:])
    return section


def undivided(cells: list[Cell]) -> Sections:
    """For a layer that CP-SAT has aligned, where nothing is shared."""
    return Section(()), solved(cells), Section(())


def cells_of(sections: Sections) -> list[Cell]:
    return [*sections[0].cells, *sections[1].cells, *sections[2].cells]
