"""A lattice: the arcs that a layer's derivations may follow, each of which writes at most one symbol."""

from collections.abc import Callable, Iterator

from mypy_extensions import mypyc_attr

from wazn.encoding.isolation import Tapes
from wazn.encoding.model import FALSE
from wazn.grammars.formalism import Partition


@mypyc_attr(acyclic=True)
class Stretch:
    """A morpheme's part of a layer's input. `owner` lets a solution be traced back to the morpheme."""

    __slots__ = ("owner", "tapes", "traits")

    def __init__(self, tapes: Tapes, traits: int, owner: object = None) -> None:
        self.tapes = tapes
        self.traits = traits
        self.owner = owner


@mypyc_attr(acyclic=True)
class Arc:
    """A step that writes at most one symbol. Contexts pass over an arc that has no partition.

    A partition with a longer surface goes on in such arcs. One that `opens` its stretch begins a morpheme.
    """

    __slots__ = ("literal", "opens", "partition", "source", "stretch", "symbol", "target")

    def __init__(
        self,
        source: int,
        target: int,
        symbol: str,
        partition: Partition | None,
        stretch: Stretch | None = None,
        opens: bool = False,
        literal: int = FALSE,
    ) -> None:
        self.source = source
        self.target = target
        self.symbol = symbol
        self.partition = partition
        self.stretch = stretch
        self.opens = opens
        self.literal = literal


class Lattice:
    """Arcs by their source. Nodes are numbered so that arcs run upwards, from 0 to `end`."""

    def __init__(self, leaving: list[list[Arc]]) -> None:
        self.leaving = leaving
        self.end = len(leaving) - 1

    def arcs(self) -> Iterator[Arc]:
        return (arc for arcs in self.leaving for arc in arcs)

    def arriving(self) -> list[list[Arc]]:
        arriving: list[list[Arc]] = [[] for _ in self.leaving]
        for arc in self.arcs():
            arriving[arc.target].append(arc)
        return arriving

    def drop(self, dead: set[Arc]) -> None:
        """Forget arcs that are known to be false, and those that are left on no path."""
        reached = {0}
        for node, arcs in enumerate(self.leaving):
            arcs[:] = [arc for arc in arcs if node in reached and arc not in dead]
            reached.update(arc.target for arc in arcs)
        for arcs in reversed(self.leaving):
            arcs[:] = [arc for arc in arcs if arc.target == self.end or self.leaving[arc.target]]

    def path(self, holds: Callable[[int], bool]) -> list[Arc]:
        path: list[Arc] = []
        node = 0
        while node != self.end:
            path.append(next(arc for arc in self.leaving[node] if holds(arc.literal)))
            node = path[-1].target
        return path
