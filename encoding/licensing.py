"""Licensing: a partition implies its rule's contexts, and an obligatory rule forbids its violations."""

from collections.abc import Callable, Iterator

from wazn.encoding.arcs import Arc, Lattice
from wazn.encoding.model import FALSE, TRUE, Model
from wazn.grammars.formalism import Instance, Layer, Partition, Rule
from wazn.grammars.patterns import Context, Item, Times


class Side:
    """The partitions on one side of each node of a lattice, as literals that say what they match.

    Such a literal means something only if the path passes through its node.
    """

    def __init__(self, model: Model, lattice: Lattice, left: bool) -> None:
        self._model = model
        self._edge = 0 if left else lattice.end
        if left:
            self._steps = [[(arc, arc.source) for arc in arcs] for arcs in lattice.arriving()]
        else:
            self._steps = [[(arc, arc.target) for arc in arcs] for arcs in lattice.leaving]
        self._matches: dict[tuple[int, ...], int] = {}
        self._nearest: dict[tuple[int, ...], dict[Arc, int]] = {}

    def _taken(self, arc: Arc, node: int) -> int:
        return TRUE if len(self._steps[node]) == 1 else arc.literal

    def matches(self, node: int, context: Context) -> int:
        if not context:
            return TRUE
        key = (node, *map(id, context))
        if key not in self._matches:
            item, rest = context[0], context[1:]
            ways = []
            if item.skippable or (item.times is Times.EDGE and node == self._edge):
                ways.append(self.matches(node, rest))
            for arc, beyond in self._steps[node] if TRUE not in ways else ():
                if arc.partition is None or item.fits(arc.partition):
                    due = context if arc.partition is None or item.times is Times.ANY else rest
                    ways.append(self._model.all_of((self._taken(arc, node), self.matches(beyond, due))))
            self._matches[key] = self._model.any_of(ways)
        return self._matches[key]

    def nearest(self, node: int, passed: Item | None) -> dict[Arc, int]:
        """For each arc, whether it is the first from the node that has a partition not to be `passed`."""
        key = (node, id(passed))
        if key not in self._nearest:
            ways: dict[Arc, list[int]] = {}
            for arc, beyond in self._steps[node]:
                stops = arc.partition is not None and not (passed and passed.fits(arc.partition))
                for found, literal in ({arc: TRUE} if stops else self.nearest(beyond, passed)).items():
                    ways.setdefault(found, []).append(self._model.all_of((self._taken(arc, node), literal)))
            self._nearest[key] = {found: self._model.any_of(literals) for found, literals in ways.items()}
        return self._nearest[key]


class Contexts:
    """Both sides of a lattice."""

    def __init__(self, model: Model, lattice: Lattice) -> None:
        self._left, self._right = Side(model, lattice, left=True), Side(model, lattice, left=False)

    def around(self, instance: Instance, start: int, end: int) -> list[int]:
        """Literals that all hold if the instance's contexts do, around the path between these nodes."""
        literals = [self._left.matches(start, context) for context in instance.left]
        if FALSE in literals:
            return [FALSE]
        return literals + [self._right.matches(end, context) for context in instance.right]


def license_layer(model: Model, layer: Layer, lattice: Lattice) -> None:
    """Both families of constraints, sharing the literals of their contexts."""
    contexts = Contexts(model, lattice)
    unlicensed = license_partitions(model, layer, lattice, contexts)
    forbid_violations(model, layer, lattice, contexts)
    lattice.drop(unlicensed)


def license_partitions(model: Model, layer: Layer, lattice: Lattice, contexts: Contexts) -> set[Arc]:
    """A partition implies the contexts of some instance of its rule. Returns the arcs that can have none."""
    unlicensed = set()
    for arc in lattice.arcs():
        if arc.partition is not None:
            instances = layer.partitions(arc.partition.lexical)[arc.partition]
            licence = model.any_of(
                model.all_of(contexts.around(one, arc.source, arc.target)) for one in instances
            )
            model.require(~arc.literal, licence)
            if licence == FALSE:
                unlicensed.add(arc)
    return unlicensed


def forbid_violations(
    model: Model,
    layer: Layer,
    lattice: Lattice,
    contexts: Contexts,
    in_force: Callable[[Rule], int] = lambda rule: TRUE,
) -> None:
    """A run that an obligatory rule in force would have written otherwise implies that a context fails."""
    if any(rule.obligatory for rule in layer.rules):
        for instance, start, end, run in _violations(layer, lattice):
            around = contexts.around(instance, start, end)
            if FALSE not in around:
                model.require(~in_force(instance.rule), *(~literal for literal in run + around))


def _violations(layer: Layer, lattice: Lattice) -> Iterator[tuple[Instance, int, int, list[int]]]:
    """Each run that violates an obligatory rule if its contexts hold, with its ends and its literals."""
    nothing = ("",) * layer.tapes
    for first in lattice.arcs():
        traits = first.stretch.traits if first.stretch else 0
        # The empty run is checked before each partition, and at the end of the word.
        if first.partition is not None:
            for instance in layer.obligations(nothing):
                if instance.rule.admits(traits) and not _keeps(layer, instance, []):
                    yield instance, first.source, first.source, [first.literal]
            for run in _runs(layer, lattice, [first], first.partition.lexical):
                partitions = [arc.partition for arc in run if arc.partition]
                lexical = tuple(map("".join, zip(*(one.lexical for one in partitions), strict=True)))
                for instance in layer.obligations(lexical):
                    if instance.rule.admits(traits) and not _keeps(layer, instance, partitions):
                        yield instance, first.source, run[-1].target, [arc.literal for arc in run]
        if first.target == lattice.end:
            for instance in layer.obligations(nothing):
                if instance.rule.admits(0) and not _keeps(layer, instance, []):
                    yield instance, lattice.end, lattice.end, [first.literal]


def _runs(layer: Layer, lattice: Lattice, run: list[Arc], lexical: tuple[str, ...]) -> Iterator[list[Arc]]:
    """The run and those that go on from it, as far as an obligatory rule could read."""
    if any(len(text) > most for text, most in zip(lexical, layer.obligatory_reach, strict=True)):
        return
    if run[-1].partition is not None:
        yield run
    if tuple(map(len, lexical)) == layer.obligatory_reach and not layer.partitions(("",) * layer.tapes):
        return
    for arc in lattice.leaving[run[-1].target]:
        more = lexical if arc.partition is None else tuple(map(str.__add__, lexical, arc.partition.lexical))
        yield from _runs(layer, lattice, [*run, arc], more)


def _keeps(layer: Layer, instance: Instance, run: list[Partition]) -> bool:
    if layer.ordered:
        return len(run) == 1 and run[0].rule.rank <= instance.rule.rank
    return "".join(one.surface for one in run) in instance.surfaces
