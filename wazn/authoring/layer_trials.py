"""Run one layer on one string: the solver's outputs, and what became of each rule at each place."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product

from wazn.encoding.arcs import Stretch
from wazn.encoding.lattice import Slots
from wazn.encoding.layers import build_layers
from wazn.encoding.model import Model
from wazn.grammars.alphabet import BOUNDARY, NOTHING
from wazn.grammars.faults import FaultInFile, InputError
from wazn.grammars.formalism import Grammar, Instance, Layer, Partition, Rule
from wazn.grammars.patterns import holds
from wazn.grammars.script import MAX_SYMBOLS
from wazn.service.lemmas import requested_features
from wazn.solver.cpsat import Effort, Limits, Session

MAX_OUTPUTS = 20
_LEFT, _RIGHT = "left context", "right context"
_PROGRESS = {_LEFT: 0, _RIGHT: 1, None: 3}
Tapes = tuple[str, ...]


@dataclass(frozen=True)
class Step:
    """One partition. Each other rule that reads it is `allowed`, or `blocked` for a reason."""

    reads: str
    writes: str | None
    fired: str | None
    allowed: tuple[str, ...]
    blocked: dict[str, str]


@dataclass(frozen=True)
class Outcome:
    """With no `output`, the places say what stands in the way."""

    output: str | None
    text: str | None
    places: tuple[Step, ...]


class LayerTrial:
    def __init__(self, grammar: Grammar, name: str, features: Mapping[str, str]) -> None:
        layers = {layer.name: layer for layer in (*grammar.layers, *grammar.spellings.values())}
        if name not in layers:
            raise InputError(f"no layer {name!r}; there are: {', '.join(layers)}")
        self._grammar, self._layer = grammar, layers[name]
        self._traits = grammar.traits(requested_features(grammar, features))

    def outcomes(self, text: str) -> list[Outcome]:
        """One for each derivation, up to MAX_OUTPUTS. Omissions and variants are only named as allowed."""
        tapes = self._tapes(text)
        if paths := self._paths(self._layer, tapes, MAX_OUTPUTS):
            outputs = ["".join(one.surface for one in path) for path in paths]
            found = (
                Outcome(self._names(output), self._grammar.script.write(output), self._places(path, True))
                for path, output in zip(paths, outputs, strict=True)
            )
            return sorted(found, key=repr)
        if cuts := self._paths(_unconditional(self._layer), tapes, 1):
            return [Outcome(None, None, self._places(cuts[0], False))]
        raise InputError(f"whatever their contexts, the rules of {self._layer.name} {self._unread(tapes)}")

    def _tapes(self, text: str) -> Tapes:
        written = text.strip().removeprefix("(").removesuffix(")").split(",")
        if len(written) > self._layer.tapes:
            raise InputError(
                f"the layer {self._layer.name} has {self._layer.tapes}, not {len(written)} tapes"
            )
        try:
            tapes = [self._grammar.alphabet.string(one, self._grammar.lexicon_place) for one in written]
        except FaultInFile as fault:
            raise InputError(fault.cause) from None
        if not 0 < max(map(len, tapes)) <= MAX_SYMBOLS:
            raise InputError(f"give from 1 to {MAX_SYMBOLS} symbols")
        if self._layer is self._grammar.layers[0]:
            tapes = [one and one.removesuffix(BOUNDARY) + BOUNDARY for one in tapes]
        return (*tapes, *[""] * (self._layer.tapes - len(tapes)))

    def _paths(self, layer: Layer, tapes: Tapes, most: int) -> list[list[Partition]]:
        effort, model = Effort(Limits(solutions=most)), Model()
        source = Slots([[Stretch(tapes, self._traits)]])
        if (built := build_layers([layer], source, lambda one: one.rule.generates, effort.spend)) is None:
            return []
        active, [lattice] = built.copy_into(model)
        model.exactly_ones.append([active])
        return [
            [arc.partition for arc in lattice.path(lambda literal: bool(values[literal])) if arc.partition]  # noqa: B023
            for values in islice(Session(model, effort).solutions(), most)
        ]

    def _unread(self, tapes: Tapes) -> str:
        layer = self._layer
        if layer.tapes == 1 and layer.reach == (1,):
            unread = dict.fromkeys(symbol for symbol in tapes[0] if not layer.partitions((symbol,)))
            if unread:
                return f"do not read {self._names(''.join(unread))}"
        return "cannot cut this into partitions"

    def _places(self, path: Sequence[Partition], licensed: bool) -> tuple[Step, ...]:
        places = []
        for at, partition in enumerate(path):
            fired = partition.rule if licensed else None
            obstacles: dict[str, list[str | None]] = {}
            for instance, end in self._readers(path, at):
                if instance.rule is not fired:
                    obstacle = self._obstacle(instance, path[:at][::-1], path[end:], fired)
                    obstacles.setdefault(instance.rule.name, []).append(obstacle)
            # Of the instances of a rule, the one that came furthest speaks for it.
            reasons = {
                name: max(some, key=lambda one: _PROGRESS.get(one, 2)) for name, some in obstacles.items()
            }
            places.append(
                Step(
                    self._shown(partition.lexical),
                    self._names(partition.surface) if fired else None,
                    fired.name if fired else None,
                    tuple(name for name, reason in reasons.items() if reason is None),
                    {name: reason for name, reason in reasons.items() if reason},
                )
            )
        return tuple(places)

    def _readers(self, path: Sequence[Partition], at: int) -> list[tuple[Instance, int]]:
        """The instances that read a run of partitions from here, the empty run too, and where it ends."""
        found = [
            (instance, end)
            for lexical, end in self._runs(path, at)
            for instances in self._layer.partitions(lexical).values()
            for instance in instances
        ]
        return sorted(found, key=lambda pair: pair[0].rule.rank)

    def _runs(self, path: Sequence[Partition], at: int) -> Iterator[tuple[Tapes, int]]:
        """What stops inside a partition is taken with the neighbours of all of it."""
        lexical: Tapes = ("",) * self._layer.tapes
        yield lexical, at
        for end in range(at + 1, len(path) + 1):
            pieces = [
                [done + more[:length] for length in range(len(more) + 1)]
                for done, more in zip(lexical, path[end - 1].lexical, strict=True)
            ]
            yield from ((one, end) for one in product(*pieces) if one != lexical)
            lexical = tuple(one[-1] for one in pieces)
            if any(len(text) > most for text, most in zip(lexical, self._layer.reach, strict=True)):
                return

    def _obstacle(
        self, instance: Instance, left: Sequence[Partition], right: Sequence[Partition], fired: Rule | None
    ) -> str | None:
        rule = instance.rule
        if not all(holds(context, left) for context in instance.left):
            return _LEFT
        if not all(holds(context, right) for context in instance.right):
            return _RIGHT
        if not rule.admits(self._traits):
            return self._condition(rule)
        if (
            fired
            and fired.obligatory
            and (rule.rank > fired.rank if self._layer.ordered else not rule.obligatory)
        ):
            return f"{fired.name} is obligatory"
        return None

    def _condition(self, rule: Rule) -> str:
        unmet = [("if", rule.needs & ~self._traits), ("unless", rule.forbids & self._traits)]
        return ", ".join(
            f"{key} {path}={'|'.join(sorted(values))}"
            for key, bits in unmet
            for bit, (path, values) in enumerate(self._grammar.conditions)
            if bits >> bit & 1
        )

    def _names(self, symbols: str) -> str:
        return " ".join(map(self._grammar.alphabet.names, symbols)) or NOTHING

    def _shown(self, lexical: Tapes) -> str:
        return f"({', '.join(map(self._names, lexical))})" if any(lexical[1:]) else self._names(lexical[0])


def _unconditional(layer: Layer) -> Layer:
    """The same rules with nothing that could block them, but for insertions, which would then be endless."""
    rules = {rule: replace(rule, obligatory=False, needs=0, forbids=0) for rule in layer.rules}
    instances = [
        replace(one, rule=rules[one.rule], left=(), right=())
        for one in layer.instances
        if not all(tape.matches("") for tape in one.lexical)
    ]
    return Layer(layer.name, layer.tapes, False, tuple(rules.values()), tuple(instances), layer.distinctions)
