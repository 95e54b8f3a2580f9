"""Find obligatory rules that ask for different surfaces in one place, which no word could then satisfy.

Two rules conflict if they read the same, share no surface, and some neighbours meet the contexts of
both. The neighbours are found by a search over the layer's partitions, in which a state is what each
context still waits for. In an ordered layer the earlier rule wins, so nothing conflicts.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import combinations, islice, product
from typing import NamedTuple

from wazn.grammars.formalism import Instance, Layer, Partition, Rule
from wazn.grammars.patterns import Choice, Context, OneOf, Pattern, Star, holds, leftovers

# Enough for every symbol of a script on each of two tapes.
_SAMPLES = 4096
_STATES = 2000

Neighbours = tuple[Partition, ...]


class RuleConflict(NamedTuple):
    first: Instance
    second: Instance
    lexical: tuple[str, ...]
    # In writing order.
    left: Neighbours
    right: Neighbours


def conflicts(layer: Layer, can_meet: Callable[[Rule, Rule], bool]) -> Iterator[RuleConflict]:
    """One for each pair of rules. `can_meet` says whether a morpheme meets the conditions of both."""
    if layer.ordered or not any(rule.obligatory for rule in layer.rules):
        return
    readable = dict.fromkeys(
        lexical
        for instance in layer.instances
        for lexical in islice(product(*map(_samples, instance.lexical)), _SAMPLES)
    )
    partitions = [partition for lexical in readable for partition in layer.partitions(lexical)]
    meeting = cache(lambda contexts: _meeting(contexts, partitions))
    reported: set[tuple[Rule, Rule]] = set()
    for lexical in readable:
        for first, second in combinations(layer.obligations(lexical), 2):
            rules = first.rule, second.rule
            if rules in reported or set(first.surfaces) & set(second.surfaces):
                continue
            left, right = meeting(first.left + second.left), meeting(first.right + second.right)
            if left is not None and right is not None and can_meet(*rules):
                reported.add(rules)
                yield RuleConflict(first, second, lexical, left[::-1], right)


def _samples(pattern: Pattern) -> list[str]:
    """Strings that a pattern matches, with each repetition taken once at most."""
    if isinstance(pattern, OneOf):
        return sorted(pattern.symbols)
    if isinstance(pattern, Star):
        return ["", *_samples(pattern.part)]
    parts = list(map(_samples, pattern.parts))
    if isinstance(pattern, Choice):
        return [text for part in parts for text in part][:_SAMPLES]
    return list(map("".join, islice(product(*parts), _SAMPLES)))


def _meeting(contexts: Sequence[Context], partitions: Sequence[Partition]) -> Neighbours | None:
    """The fewest neighbours, nearest first, that meet all the contexts."""
    items = [item for context in contexts for item in context]
    kinds = {tuple(item.fits(one) for item in items): one for one in reversed(partitions)}
    queue: list[Neighbours] = [()]
    seen: set[tuple[frozenset[int], ...]] = set()
    for neighbours in queue:
        if all(holds(context, neighbours) for context in contexts):
            return neighbours
        due = tuple(frozenset(leftovers(context, neighbours)) for context in contexts)
        if all(due) and due not in seen and len(seen) < _STATES:
            seen.add(due)
            queue += [(*neighbours, partition) for partition in kinds.values()]
    return None
