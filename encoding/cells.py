"""Cells: a layer's partitions in order, where each place may still have a choice of them."""

from collections.abc import Iterable
from functools import reduce
from itertools import count
from operator import or_
from typing import Final

from mypy_extensions import mypyc_attr

from wazn.grammars.formalism import Grammar, Partition
from wazn.grammars.memo import Memo

# Stands in a layer's output for a cell that has a choice, or nothing at all.
UNSETTLED: Final = "\x01"
# Opens each morpheme in a vocalised spelling.
DIVIDER: Final = "\x02"
_FIRST_DIVIDER = 0xF0000
# The traits of a morpheme that may have any.
UNKNOWN_TRAITS: Final = -1


@mypyc_attr(acyclic=True)
class Cell:
    """One partition, a choice of them, or a divider, which opens a morpheme and carries its traits."""

    __slots__ = (
        "changes",
        "divides",
        "full",
        "numbers",
        "options",
        "outline",
        "partition",
        "reads",
        "skeleton",
        "skeletons",
        "symbols",
        "text",
    )

    def __init__(
        self,
        options: tuple[Partition, ...],
        skeletons: Iterable[str],
        numbers: list[int],
        symbols: int = 0,
        divider: str = "",
    ) -> None:
        self.options = options
        self.divides = bool(divider)
        # Those that it may write, as `Cells.bits` gives them.
        self.symbols = symbols
        self.partition = options[0] if len(options) == 1 else None
        # How many symbols of the first tape its one partition reads, and whether it writes others.
        self.reads = len(self.partition.lexical[0]) if self.partition else 0
        self.changes = bool(self.partition and self.partition.surface != self.partition.lexical[0])
        self.text = divider or (self.partition.surface if self.partition else UNSETTLED)
        # The same as `Cells.numbers` gives it, unless it has a choice.
        self.numbers = numbers
        self.full = DIVIDER if divider else self.partition.full if self.partition else UNSETTLED
        self.skeletons = ("",) if divider else tuple(dict.fromkeys(skeletons))
        self.skeleton = self.skeletons[0] if len(self.skeletons) == 1 else UNSETTLED
        # The skeleton, with the dividers left in.
        self.outline = DIVIDER if divider else self.skeleton


def text_of(cells: Iterable[Cell]) -> str:
    return "".join([cell.text for cell in cells])


def skeleton_of(cells: Iterable[Cell]) -> str:
    return "".join([cell.skeleton for cell in cells])


def outline_of(cells: Iterable[Cell]) -> str:
    return "".join([cell.outline for cell in cells])


class Cells:
    """Makes each cell once, so that cells compare and hash by identity."""

    def __init__(self, grammar: Grammar) -> None:
        skeleton = grammar.script.skeleton
        self.alphabet = frozenset(grammar.alphabet.symbols.values())
        self.symbols = sorted(self.alphabet)
        self._number = {symbol: at for at, symbol in enumerate(self.symbols)}
        self._bit = {symbol: 1 << at for at, symbol in enumerate(self.symbols)}
        self.of: Memo[tuple[Partition, ...], Cell] = Memo(
            lambda options: Cell(
                options,
                [skeleton(one.surface) for one in options],
                self.numbers(options[0].surface) if len(options) == 1 else [],
                self.bits("".join([one.surface for one in options])),
            )
        )
        # What is left of a cell's choice if it may write only these of its symbols.
        self.writing: Memo[tuple[Cell, int], Cell] = Memo(
            lambda key: self.of[tuple(one for one in key[0].options if not self.bits(one.surface) & ~key[1])]
        )
        self.divider: Memo[int, Cell] = Memo(self._divider)
        self.traits: dict[str, int] = {}
        self._divider_ranks = count()

    def numbers(self, text: str) -> list[int]:
        """A symbol's number is its place in `symbols`. Those of dividers are negative."""
        number = self._number
        return [number[character] for character in text]

    def traits_of_divider(self, number: int) -> int:
        return self.traits[chr(_FIRST_DIVIDER + ~number)]

    def bits(self, symbols: Iterable[str]) -> int:
        """A set of symbols as a number."""
        return reduce(or_, map(self._bit.__getitem__, symbols), 0)

    def _divider(self, traits: int) -> Cell:
        rank = next(self._divider_ranks)
        character = chr(_FIRST_DIVIDER + rank)
        self.traits[character], self._number[character] = traits, ~rank
        return Cell((), (), [~rank], divider=character)

    def stretches(self, text: str) -> list[tuple[int, str]]:
        """A layer's output as the traits and symbols of each morpheme."""
        starts = [at for at, character in enumerate(text) if character in self.traits]
        ends = [*starts[1:], len(text)]
        return [
            (self.traits[text[start]], text[start + 1 : end])
            for start, end in zip(starts, ends, strict=False)
        ]
