"""A layer's cells in three sections: the affixes before the stem, the stem, and the affixes after it.

Candidates seldom recur whole, but their sections do. So what is worked out cell by cell is kept with
the section, and most of a candidate is settled, modelled and described by a few look-ups.
"""

from collections.abc import Sequence
from typing import Any

from msgspec import Raw, Struct

from wazn.encoding.cells import DIVIDER, Cell, skeleton_of


class Narrowing(Struct, gc=False):
    """A section of the last layer in one word.

    `open` holds the cells that go into the model. `fixed` has what each other cell becomes, or else None.
    """

    open: tuple[Cell, ...]
    fixed: list[Cell | None]
    # The section that each solution makes of it, by the partitions chosen for the open cells.
    solved: dict[tuple[Cell, ...], "Section"]

    def solution(self, chosen: tuple[Cell, ...]) -> "Section":
        if (section := self.solved.get(chosen)) is None:
            rest = iter(chosen)
            section = self.solved[chosen] = solved([cell or next(rest) for cell in self.fixed])
        return section


class Section(Struct, eq=False, gc=False):
    """`text` is what the next layer reads. Sections compare by identity."""

    cells: Sequence[Cell]
    text: str = ""
    # What the next layer makes of it, by the states of that layer's automata at its ends.
    next: dict[Any, Any] = {}
    # Those states, once it has been read from the edge of a word.
    left_end: Any = None
    right_end: Any = None
    # The same with each way to settle its choices.
    cases: "list[Section] | None" = None
    # In the last layer: the symbols that it may write, and what each word leaves of it.
    symbols: int = 0
    narrowings: dict[object, Narrowing] | None = None
    # For those who read a solution: the items of unlikely spellings that it has, and its steps by place,
    # as results and as JSON.
    unlikely: int | None = None
    steps: dict[int, Any] | None = None
    printed: dict[int, tuple[Raw, int]] | None = None
    # How many symbols it reads, once it is known to have no step to print.
    reads_silently: int | None = None
    # Once it is solved: each morpheme in full.
    parts: tuple[str, ...] = ()

    def written_parts(self) -> list[str]:
        return "".join([DIVIDER if cell.divides else cell.text for cell in self.cells]).split(DIVIDER)[1:]


Sections = tuple[Section, Section, Section]


def solved(cells: Sequence[Cell]) -> Section:
    """Its cells have no choice left, and its text is its skeleton."""
    parts = "".join([cell.full for cell in cells]).split(DIVIDER)[1:]
    return Section(cells, skeleton_of(cells), parts=tuple(parts))


def undivided(cells: Sequence[Cell]) -> Sections:
    """For a layer that CP-SAT has aligned, where nothing is shared."""
    return Section(()), solved(cells), Section(())


def cells_of(sections: Sections) -> list[Cell]:
    return [*sections[0].cells, *sections[1].cells, *sections[2].cells]
