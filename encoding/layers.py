"""A candidate's open layers, aligned and licensed. Built once, they are copied into later words' models."""

import threading
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from wazn.encoding.arcs import Arc, Lattice
from wazn.encoding.lattice import Input, Surface, align_tapes
from wazn.encoding.licensing import license_layer
from wazn.encoding.model import FALSE, TRUE, Model, Spend
from wazn.grammars.formalism import Grammar, Layer, Partition

# What a layer counts as, in steps, whether it is built or copied.
_STEPS_A_NODE = 20
_STEPS_A_LICENCE = 4
# In variables and constraints, for each grammar.
_MOST_REMEMBERED = 300_000


@dataclass(frozen=True)
class Layers:
    """A model of their own, in force if its first variable holds, and the steps that each layer took."""

    model: Model
    lattices: list[Lattice]
    steps: list[int]

    def copy_into(self, model: Model) -> tuple[int, list[Lattice]]:
        """Returns the literal that puts them in force there, and their lattices."""
        new = range(model.variables, model.variables + self.model.variables - 1)
        model.variables = new.stop
        # A negative literal indexes from the end, where the negations are.
        moved = [TRUE, *new, *[~one for one in reversed(new)], FALSE]
        model.clauses += [[moved[one] for one in row] for row in self.model.clauses[1:]]
        model.exactly_ones += [[moved[one] for one in row] for row in self.model.exactly_ones]
        return new.start, [
            Lattice([[_with_literal(arc, moved[arc.literal]) for arc in arcs] for arcs in lattice.leaving])
            for lattice in self.lattices
        ]


def _with_literal(arc: Arc, literal: int) -> Arc:
    return Arc(arc.source, arc.target, arc.symbol, arc.partition, arc.stretch, arc.opens, literal)


def build_layers(
    layers: Sequence[Layer], source: Input, usable: Callable[[Partition], bool], spend: Spend
) -> Layers | None:
    """None if the effort runs out. `usable` says what the last layer may write."""
    built = Layers(Model(), [], [])
    model, lattices = built.model, built.lattices
    active = model.new()
    for layer in layers:
        if lattices:
            source = Surface(model, lattices[-1])
        size = model.size
        lattices.append(align_tapes(model, layer, source, active, usable if layer is layers[-1] else bool))
        license_layer(model, layer, lattices[-1])
        built.steps.append(_STEPS_A_NODE * len(lattices[-1].leaving) + _STEPS_A_LICENCE * (model.size - size))
        if not spend(built.steps[-1]):
            return None
    return built


class BuiltLayers:
    """Those of one grammar. It starts afresh when full."""

    def __init__(self) -> None:
        self._built: dict[Hashable, Layers] = {}
        self._size = 0
        self._lock = threading.Lock()

    def get(self, key: Hashable, build: Callable[[], Layers | None], spend: Spend) -> Layers | None:
        """The same steps are spent either way, so that no answer depends on what was asked before."""
        if known := self._built.get(key):
            return known if all(map(spend, known.steps)) else None
        if built := build():
            with self._lock:
                if self._size > _MOST_REMEMBERED:
                    self._built, self._size = {}, 0
                self._built[key] = built
                self._size += built.model.size
        return built


_BY_GRAMMAR: WeakKeyDictionary[Grammar, BuiltLayers] = WeakKeyDictionary()


def built_layers(grammar: Grammar) -> BuiltLayers:
    return _BY_GRAMMAR.get(grammar) or _BY_GRAMMAR.setdefault(grammar, BuiltLayers())
