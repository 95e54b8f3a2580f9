"""One sequence of morphemes against a typed word, with a literal that switches each assumption on.

An assumption is an obligatory rule, or one typed symbol. A symbol that is not assumed stands for any string.
Nothing is simplified, so every rule is there to be blamed.
"""

from collections.abc import Sequence

from wazn.encoding.arcs import Lattice, Stretch
from wazn.encoding.lattice import Input, Slots, Surface, align_tapes
from wazn.encoding.licensing import Contexts, forbid_violations, license_partitions
from wazn.encoding.model import FALSE, TRUE, Model
from wazn.grammars.formalism import Grammar, Rule
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Candidate

# A rule, or a place in the typed word.
Assumption = Rule | int


def model_with_assumptions(
    grammar: Grammar, candidate: Candidate, typed: str
) -> tuple[Model, dict[Assumption, int]]:
    model = Model()
    assumptions: Memo[Assumption, int] = Memo(lambda _: model.new())
    source: Input = Slots([[Stretch(one.tapes, one.traits, one)] for one in candidate.segments])
    for layer in grammar.layers:
        lattice = align_tapes(model, layer, source, TRUE, bool)
        lattice.drop(license_partitions(model, layer, lattice, Contexts(model, lattice)))
        forbid_violations(model, layer, lattice, Contexts(model, lattice), assumptions.__getitem__)
        source = Surface(model, lattice)
    kept = [model.new() for _ in typed]
    _write_typed_symbols(model, lattice, typed, kept)
    return model, assumptions | dict(enumerate(kept))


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
