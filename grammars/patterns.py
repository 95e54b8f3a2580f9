"""Regular expressions over one tape, and contexts over partitions, with every variable bound."""

from collections.abc import Sequence, Set
from dataclasses import dataclass, field
from enum import Enum
from typing import Protocol

UNBOUNDED = 10_000


class _Pattern:
    __slots__ = ()

    def ends(self, text: str, start: int) -> set[int]:
        """Where a match that begins at `start` can end."""
        raise NotImplementedError

    def matches(self, text: str) -> bool:
        return len(text) in self.ends(text, 0)


@dataclass(frozen=True, slots=True)
class OneOf(_Pattern):
    symbols: frozenset[str]

    def ends(self, text: str, start: int) -> set[int]:
        return {start + 1} if text[start : start + 1] in self.symbols else set()

    def matches(self, text: str) -> bool:
        return text in self.symbols


@dataclass(frozen=True, slots=True)
class Chain(_Pattern):
    parts: tuple["Pattern", ...]

    def ends(self, text: str, start: int) -> set[int]:
        places = {start}
        for part in self.parts:
            places = {end for place in places for end in part.ends(text, place)}
        return places


@dataclass(frozen=True, slots=True)
class Choice(_Pattern):
    parts: tuple["Pattern", ...]

    def ends(self, text: str, start: int) -> set[int]:
        return {end for part in self.parts for end in part.ends(text, start)}


@dataclass(frozen=True, slots=True)
class Star(_Pattern):
    part: "Pattern"

    def ends(self, text: str, start: int) -> set[int]:
        places = fresh = {start}
        while fresh := {end for place in fresh for end in self.part.ends(text, place)} - places:
            places = places | fresh
        return places


Pattern = OneOf | Chain | Choice | Star
EMPTY = Chain(())


def length_range(pattern: Pattern) -> tuple[int, int]:
    if isinstance(pattern, OneOf):
        return 1, 1
    if isinstance(pattern, Star):
        return 0, UNBOUNDED
    least, most = zip(*map(length_range, pattern.parts), strict=True) if pattern.parts else ((0,), (0,))
    return (sum(least), sum(most)) if isinstance(pattern, Chain) else (min(least), max(most))


def count_strings(pattern: Pattern) -> int:
    """An upper bound on the length of `strings(pattern)`."""
    if isinstance(pattern, OneOf):
        return len(pattern.symbols)
    if isinstance(pattern, Star):
        raise ValueError("a repetition matches any number of strings")
    if isinstance(pattern, Choice):
        return sum(map(count_strings, pattern.parts))
    count = 1
    for part in pattern.parts:
        count *= count_strings(part)
    return count


def strings(pattern: Pattern) -> list[str]:
    """Everything that a pattern without repetition matches, in a stable order."""
    if isinstance(pattern, OneOf):
        return sorted(pattern.symbols)
    if isinstance(pattern, Star):
        raise ValueError("a repetition matches any number of strings")
    if isinstance(pattern, Choice):
        return list(dict.fromkeys(text for part in pattern.parts for text in strings(part)))
    found = [""]
    for part in pattern.parts:
        endings = strings(part)
        found = [start + ending for start in found for ending in endings]
    return list(dict.fromkeys(found))


def possible_over(pattern: Pattern, symbols: Set[str]) -> bool:
    """Whether the pattern matches some string of these symbols."""
    if isinstance(pattern, OneOf):
        return not pattern.symbols.isdisjoint(symbols)
    if isinstance(pattern, Star):
        return True
    verdict = all if isinstance(pattern, Chain) else any
    return verdict(possible_over(part, symbols) for part in pattern.parts)


class PartitionLike(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def surface(self) -> str: ...
    @property
    def lexical(self) -> tuple[str, ...]: ...


@dataclass(frozen=True, slots=True)
class Shape:
    """What a partition must be. None allows anything."""

    rules: frozenset[str] | None
    surface: Pattern | None
    lexical: tuple[Pattern, ...] | None

    def reads(self, lexical: tuple[str, ...]) -> bool:
        return self.lexical is None or all(
            p.matches(text) for p, text in zip(self.lexical, lexical, strict=True)
        )

    def fits(self, partition: PartitionLike) -> bool:
        return (
            (self.rules is None or partition.name in self.rules)
            and (self.surface is None or self.surface.matches(partition.surface))
            and self.reads(partition.lexical)
        )


class Times(Enum):
    ONCE = "once"
    OPTIONAL = "optional"
    ANY = "any"
    EDGE = "edge"


@dataclass(frozen=True, slots=True)
class Item:
    """One step of a context: partitions that fit one of the shapes or, if negated, none."""

    shapes: tuple[Shape, ...]
    times: Times = Times.ONCE
    negated: bool = False
    _verdicts: dict[PartitionLike, bool] = field(default_factory=dict, compare=False, repr=False)

    @property
    def skippable(self) -> bool:
        return self.times is Times.OPTIONAL or self.times is Times.ANY

    @property
    def lexical_only(self) -> bool:
        return not self.negated and all(
            shape.rules is None and shape.surface is None for shape in self.shapes
        )

    def fits(self, partition: PartitionLike) -> bool:
        verdict = self._verdicts.get(partition)
        if verdict is None:
            verdict = self._verdicts[partition] = any(s.fits(partition) for s in self.shapes) != self.negated
        return verdict


# The items run outwards from the rule, so a left context is held in reverse.
Context = tuple[Item, ...]


def leftovers(context: Context, neighbours: Sequence[PartitionLike]) -> set[int]:
    """Match a context against neighbours, nearest first: the items still due once those run out.

    `len(context)` is among them if the context is met already.
    """
    done = len(context)
    due = _with_skips(context, {0})
    for partition in neighbours:
        if done in due or not due:
            break
        due = due_after(context, due, partition)
    return due


def due_after(context: Context, due: Set[int], partition: PartitionLike) -> set[int]:
    """One step of `leftovers`."""
    moved = (at + (context[at].times is not Times.ANY) for at in due if context[at].fits(partition))
    return _with_skips(context, set(moved))


def holds(context: Context, neighbours: Sequence[PartitionLike]) -> bool:
    """Whether a context is met by neighbours, nearest first, that reach the edge of the word."""
    # Most fail at once.
    for item in context:
        if neighbours and item.fits(neighbours[0]):
            break
        if item.times is Times.ONCE or (neighbours and item.times is Times.EDGE):
            return False
    return any(
        all(item.times is not Times.ONCE for item in context[at:]) for at in leftovers(context, neighbours)
    )


def _with_skips(context: Context, due: set[int]) -> set[int]:
    for at in range(min(due), len(context)) if due else ():
        if at in due and context[at].skippable:
            due.add(at + 1)
    return due
