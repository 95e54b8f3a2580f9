"""What a layer may do to one morpheme when its neighbours are unknown."""

from collections.abc import Sequence, Set
from functools import cached_property, lru_cache
from itertools import product
from operator import add

from wazn.grammars.faults import GrammarError
from wazn.grammars.formalism import Instance, Layer, Partition
from wazn.grammars.memo import Memo
from wazn.grammars.patterns import Context, Item, Times, due_after, leftovers, possible_over

MAX_STEPS = 200_000
_REMEMBERED = 20_000

Tapes = tuple[str, ...]
TapePositions = tuple[int, ...]
# The instances whose left contexts may hold for a partition, and whether they surely do.
_Licences = list[tuple[Instance, bool]]
# A partition, how far it reads on each tape, and whether some instance licenses it with no context.
_Move = tuple[Partition, TapePositions, bool]


@lru_cache(20_000)
def readable(
    tapes: Tapes, places: TapePositions, reach: tuple[int, ...]
) -> list[tuple[Tapes, TapePositions]]:
    """Each tuple that a partition could read from these places on, and the places after it."""
    ends = (
        range(at, min(at + most, len(tape)) + 1) for tape, at, most in zip(tapes, places, reach, strict=True)
    )
    return [
        (tuple([tape[start:end] for tape, start, end in zip(tapes, places, after, strict=True)]), after)
        for after in product(*ends)
    ]


class Isolation:
    """`outside` holds, for each tape, the symbols that other morphemes of the word may have."""

    def __init__(self, layer: Layer, outside: Sequence[Set[str]]) -> None:
        self._layer = layer
        self._outside = outside
        # The steps of `leftovers`, by a context's id alone for the first.
        self._due: dict[tuple[int, frozenset[int], Partition] | int, frozenset[int]] = {}
        self._moves: Memo[tuple[Tapes, int], list[_Move]] = Memo(self._moves_over, _REMEMBERED)
        # Morphemes of one pattern start alike.
        self._licences: Memo[tuple[Partition, ...], _Licences] = Memo(self._on_the_left, _REMEMBERED)

    @cached_property
    def _idle(self) -> frozenset[Partition]:
        """Partitions that read and write nothing, and that no context needs.

        Each place where one may stand would double the derivations, and none would write anything new.
        """
        layer = self._layer
        if not (empty := [one for one in layer.partitions(("",) * layer.tapes) if not one.surface]):
            return frozenset()
        contexts = [context for one in layer.instances for context in one.left + one.right]
        needed = [item for context in contexts for item in context if item.times is Times.ONCE]
        return frozenset(one for one in empty if not any(item.fits(one) for item in needed))

    def derivations(self, tapes: Tapes, traits: int) -> list[tuple[tuple[Partition, ...], bool]]:
        """Each partitioning that some neighbours would license, and whether all would.

        Obligations are not checked. Idle partitions are left out, so with those none is sure.
        """
        found: list[tuple[tuple[Partition, ...], bool]] = []
        end, reach = tuple(map(len, tapes)), self._layer.reach
        # The places, the partitions so far, and the licences of those that await what follows them.
        stack: list[tuple[TapePositions, tuple[Partition, ...], tuple[tuple[int, _Licences], ...]]] = [
            ((0,) * len(tapes), (), ())
        ]
        for _ in range(MAX_STEPS):
            if not stack:
                return found
            places, done, awaiting = stack.pop()
            if places == end:
                verdicts = [self._on_the_right(licences, done[at:]) for at, licences in awaiting]
                if False not in verdicts:
                    found.append((done, None not in verdicts and not self._idle))
                continue
            inserted = bool(done) and not any(done[-1].lexical)
            ahead = [tape[at : at + most] for tape, at, most in zip(tapes, places, reach, strict=True)]
            for partition, lengths, free in self._moves[tuple(ahead), traits]:
                if inserted and not any(lengths):
                    continue
                after, longer = tuple(map(add, places, lengths)), (*done, partition)
                if free:
                    stack.append((after, longer, awaiting))
                elif licences := self._licences[longer]:
                    stack.append((after, longer, (*awaiting, (len(longer), licences))))
        raise GrammarError(f"the layer {self._layer.name!r} gives one morpheme too many derivations to index")

    def _moves_over(self, key: tuple[Tapes, int]) -> list[_Move]:
        ahead, traits = key
        return [
            (partition, lengths, any(not any(one.left + one.right) for one in instances))
            for lexical, lengths in readable(ahead, (0,) * len(ahead), self._layer.reach)
            for partition, instances in self._layer.partitions(lexical).items()
            if partition.rule.admits(traits) and partition not in self._idle
        ]

    def _on_the_left(self, partitions: tuple[Partition, ...]) -> _Licences:
        """Those of the last partition."""
        last, *left = reversed(partitions)
        instances = self._layer.partitions(last.lexical)[last]
        judged = [(one, [self._verdict(context, left) for context in one.left]) for one in instances]
        return [(one, all(verdicts)) for one, verdicts in judged if False not in verdicts]

    def _on_the_right(self, licences: _Licences, right: Sequence[Partition]) -> bool | None:
        """Whether a partition is licensed: True, False, or None if it depends on the neighbours."""
        verdict: bool | None = False
        for instance, sure in licences:
            verdicts = [self._verdict(context, right) for context in instance.right]
            if sure and all(verdicts):
                return True
            if False not in verdicts:
                verdict = None
        return verdict

    def _verdict(self, context: Context, neighbours: Sequence[Partition]) -> bool | None:
        due = self._leftovers(context, neighbours)
        if len(context) in due:
            return True
        return None if any(all(map(self._possible_outside, context[at:])) for at in due) else False

    def _leftovers(self, context: Context, neighbours: Sequence[Partition]) -> frozenset[int]:
        """`leftovers`, remembering its steps: an ellipsis takes the same ones in every derivation."""
        known, key, done = self._due, id(context), len(context)
        if (due := known.get(key)) is None:
            due = known[key] = frozenset(leftovers(context, ()))
        for partition in neighbours:
            if done in due or not due:
                break
            step = key, due, partition
            if (after := known.get(step)) is None:
                after = known[step] = frozenset(due_after(context, due, partition))
            due = after
        return due

    def _possible_outside(self, item: Item) -> bool:
        return item.times is not Times.ONCE or any(
            shape.lexical is None or all(map(possible_over, shape.lexical, self._outside))
            for shape in item.shapes
        )
