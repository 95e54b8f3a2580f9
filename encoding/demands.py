"""One sequence of morphemes against a typed word, with a literal that switches each demand on.

A demand is an obligatory rule, or one typed symbol. A symbol that is not demanded stands for any string.
Nothing is simplified, so every rule is there to be blamed.
"""

from collections.abc import Sequence
from dataclasses import replace

from wazn.encoding.lattice import Input, Lattice, Slots, Stretch, Surface, align_tapes
from wazn.encoding.licensing import Side, license_layer, violations
from wazn.encoding.model import FALSE, TRUE, Model
from wazn.grammars.formalism import Grammar, Layer, Rule
from wazn.lexicons.segments import Candidate

# A rule, or a place in the typed word.
Demand = Rule | int


def demands_of(grammar: Grammar, candidate: Candidate, typed: str) -> tuple[Model, dict[Demand, int]]:
    model = Model()
    demands: dict[Demand, int] = {}
    source: Input = Slots([[Stretch(one.tapes, one.traits, one)] for one in candidate.segments])
    for layer in grammar.layers:
        lattice = align_tapes(model, layer, source, TRUE, bool)
        # Without its list of rules a layer still licenses partitions, and forbids no violation.
        license_layer(model, replace(layer, rules=()), lattice)
        _forbidviolations(model, layer, lattice, demands)
        source = Surface(model, lattice)
    kept = [model.new() for _ in typed]
    _write_typed_symbols(model, lattice, typed, kept)
    return model, demands | dict(enumerate(kept))


def _forbidviolations(model: Model, layer: Layer, lattice: Lattice, demands: dict[Demand, int]) -> None:
    """A run that an obligatory rule would have written otherwise implies that the rule is not demanded."""
    left, right = Side(model, lattice, left=True), Side(model, lattice, left=False)
    for instance, start, end, run in violations(layer, lattice):
        literals = [left.matches(start, context) for context in instance.left]
        literals += [right.matches(end, context) for context in instance.right]
        if FALSE not in literals:
            if instance.rule not in demands:
                demands[instance.rule] = model.new()
            model.require(~demands[instance.rule], *(~literal for literal in run + literals))


def _write_typed_symbols(model: Model, lattice: Lattice, typed: str, kept: Sequence[int]) -> None:
    """The surface is the typed word, with anything in place of each symbol that is not kept.

    `passed[node][at]` says that the path reaches the node and has dealt with so many typed symbols.
    """
    passed: list[list[int]] = []
    for node, arcs in enumerate(lattice.arriving()):
        row: list[int] = []
        for at in range(len(typed) + 1):
            ways = [model.all_of((row[-1], ~kept[at - 1])) if at else FALSE if node else TRUE]
            for arc in arcs:
                free = TRUE if not arc.symbol else ~kept[at - 1] if at else FALSE
                ways.append(model.all_of((arc.literal, passed[arc.source][at], free)))
                if at and arc.symbol == typed[at - 1]:
                    ways.append(model.all_of((arc.literal, passed[arc.source][at - 1])))
            row.append(model.any_of(ways))
        passed.append(row)
    model.require(passed[-1][-1])
