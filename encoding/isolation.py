"""What a layer may do to one morpheme when its neighbours are unknown."""

from collections.abc import Iterable, Iterator, Sequence, Set
from itertools import product

from wazn.grammars.faults import GrammarError
from wazn.grammars.formalism import Layer, Partition
from wazn.grammars.patterns import Context, Item, Times, leftovers, possible_over

MAX_STEPS = 200_000

Tapes = tuple[str, ...]
TapePositions = tuple[int, ...]


def readable(
    tapes: Tapes, places: TapePositions, reach: Sequence[int]
) -> Iterator[tuple[Tapes, TapePositions]]:
    """Each tuple that a partition could read from these places on, and the places after it."""
    ends = (
        range(at, min(at + most, len(tape)) + 1) for tape, at, most in zip(tapes, places, reach, strict=True)
    )
    for after in product(*ends):
        yield tuple([tape[start:end] for tape, start, end in zip(tapes, places, after, strict=True)]), after


class Isolation:
    """`outside` holds, for each tape, the symbols that other morphemes of the word may have."""

    def __init__(self, layer: Layer, outside: Sequence[Set[str]]) -> None:
        self._layer = layer
        self._outside = outside

    def derivations(self, tapes: Tapes, traits: int) -> list[tuple[tuple[Partition, ...], bool]]:
        """Each partitioning that some neighbours would license, and whether all would.

        Obligations are not checked.
        """
        found: list[tuple[tuple[Partition, ...], bool]] = []
        end = tuple(map(len, tapes))
        stack: list[tuple[TapePositions, tuple[Partition, ...]]] = [((0,) * len(tapes), ())]
        for _ in range(MAX_STEPS):
            if not stack:
                return found
            places, done = stack.pop()
            if places == end:
                verdicts = [
                    self._licence(one, done[:at][::-1], done[at + 1 :]) for at, one in enumerate(done)
                ]
                if False not in verdicts:
                    found.append((done, None not in verdicts))
                continue
            inserted = bool(done) and not any(done[-1].lexical)
            for lexical, after in readable(tapes, places, self._layer.reach):
                if not (inserted and after == places):
                    stack += [
                        (after, (*done, partition))
                        for partition in self._layer.partitions(lexical)
                        if partition.rule.admits(traits)
                        and self._licence(partition, done[::-1], None) is not False
                    ]
        raise GrammarError(f"the layer {self._layer.name!r} gives one morpheme too many derivations to index")

    def _licence(
        self, partition: Partition, left: Sequence[Partition], right: Sequence[Partition] | None
    ) -> bool | None:
        """True, False, or None if it depends on the neighbours.

        With no `right`, only the left is looked at.
        """
        verdict: bool | None = False
        for instance in self._layer.partitions(partition.lexical)[partition]:
            verdicts = [self._verdict(context, left) for context in instance.left]
            if right is not None:
                verdicts += [self._verdict(context, right) for context in instance.right]
            if all(verdicts):
                return True
            if False not in verdicts:
                verdict = None
        return verdict

    def _verdict(self, context: Context, neighbours: Sequence[Partition]) -> bool | None:
        due = leftovers(context, neighbours)
        if len(context) in due:
            return True
        return None if any(all(map(self._possible_outside, context[at:])) for at in due) else False

    def _possible_outside(self, item: Item) -> bool:
        return item.times is not Times.ONCE or any(
            shape.lexical is None or all(map(possible_over, shape.lexical, self._outside))
            for shape in item.shapes
        )


class Shapes:
    """Renames symbols that the rules treat alike, so that stems of one shape share their work."""

    def __init__(self, symbols: Iterable[str], distinctions: Iterable[Set[str]]) -> None:
        sets = list(distinctions)
        classes: dict[tuple[bool, ...], list[str]] = {}
        for symbol in sorted(symbols):
            classes.setdefault(tuple(symbol in one for one in sets), []).append(symbol)
        self._classes = {
            symbol: "".join(alike) for alike in classes.values() if len(alike) > 1 for symbol in alike
        }

    def rename(self, text: str) -> tuple[str, dict[int, str]]:
        """The text in the first symbols of each class, by order of appearance, and the table back."""
        forth, back = {}, {}
        used: dict[str, int] = {}
        for symbol in dict.fromkeys(text):
            if alike := self._classes.get(symbol):
                used[alike] = rank = used.get(alike, -1) + 1
                forth[ord(symbol)] = alike[rank]
                back[ord(alike[rank])] = symbol
        return text.translate(forth), back

    def closure(self, symbols: Iterable[str]) -> frozenset[str]:
        return frozenset("".join(self._classes.get(symbol, symbol) for symbol in symbols))
