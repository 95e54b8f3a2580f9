"""Matches one rule's expressions and contexts by backtracking.

Each matcher yields every way to extend `bound`, a dict from variable to symbol.
"""

from functools import cache
from typing import NamedTuple

from oracle.notation import NOTHING

# What a rule has for a context that it does not give.
ANYWHERE = [()]


class Partition(NamedTuple):
    rule: str
    lexical: tuple  # the symbols read from each tape
    surface: tuple
    owner: int  # which slot of the word it lies in
    full: tuple  # what the full spelling has here


def remembering(function):
    """Like `cache`, for a function whose last argument is a dict of bindings."""
    cached = cache(lambda given, bound: function(*given, dict(bound)))
    return lambda *given: cached(given[:-1], frozenset(given[-1].items()))


class Matcher:
    def __init__(self, sets, variables, alphabet):
        """`variables` maps a tuple of variables that vary together to their rows of values."""
        self.sets, self.variables, self.alphabet = sets, variables, alphabet
        self.names = {name for group in variables for name in group}
        # Backtracking asks these the same things again and again.
        self.allows, self.whole, self.reads, self.spellings, self.fits = map(
            remembering, (self.allows, self.whole, self.reads, self.spellings, self.fits)
        )

    def allows(self, bound):
        return all(
            any(
                all(bound.get(name, value) == value for name, value in zip(group, row, strict=True))
                for row in rows
            )
            for group, rows in self.variables.items()
            if not bound.keys().isdisjoint(group)
        )

    def merged(self, *choices):
        """Every consistent union of one binding from each of the lists."""
        results = [{}]
        for bindings in choices:
            results = [
                union
                for one in results
                for other in bindings
                if (union := one | other) == other | one and self.allows(union)
            ]
        return unique(results)

    def prefixes(self, tree, symbols, at, bound):
        """Yields (end, bindings) for each match of the tree that starts at `at`."""
        match tree:
            case ("name", name) if at < len(symbols):
                if name in self.names:
                    if bound.get(name, symbols[at]) == symbols[at] and self.allows(
                        bound | {name: symbols[at]}
                    ):
                        yield at + 1, bound | {name: symbols[at]}
                elif symbols[at] in self.sets.get(name, [name]):
                    yield at + 1, bound
            case ("not", inner) if at < len(symbols):
                if not any(self.prefixes(inner, symbols, at, bound)):
                    yield at + 1, bound
            case ("anything",):
                yield from ((end, bound) for end in range(at, len(symbols) + 1))
            case ("either", options):
                for option in options:
                    yield from self.prefixes(option, symbols, at, bound)
            case ("sequence", ()):
                yield at, bound
            case ("sequence", (first, *rest)):
                for middle, more in self.prefixes(first, symbols, at, bound):
                    yield from self.prefixes(("sequence", rest), symbols, middle, more)
            case ("optional", inner):
                yield at, bound
                yield from self.prefixes(inner, symbols, at, bound)
            case ("repeated", inner):
                yield at, bound
                for middle, more in self.prefixes(inner, symbols, at, bound):
                    if middle > at:
                        yield from self.prefixes(tree, symbols, middle, more)

    def whole(self, tree, symbols, bound):
        return [more for end, more in self.prefixes(tree, symbols, 0, bound) if end == len(symbols)]

    def reads(self, tree, lexical, bound):
        """Matches a tuple, or one expression with nothing on the other tapes."""
        results = [bound]
        for expression, symbols in zip(by_tape(tree, len(lexical)), lexical, strict=True):
            results = [more for some in results for more in self.whole(expression, symbols, some)]
        return results

    def spellings(self, tree, bound):
        """Every (symbols, bindings) that an expression with no repetition stands for."""
        match tree:
            case ("either", options):
                return [found for option in options for found in self.spellings(option, bound)]
            case ("optional", inner):
                return [((), bound), *self.spellings(inner, bound)]
            case ("sequence", terms):
                results = [((), bound)]
                for term in terms:
                    results = [(a + b, more) for a, some in results for b, more in self.spellings(term, some)]
                return results
        return [((symbol,), more) for symbol in self.alphabet for more in self.whole(tree, (symbol,), bound)]

    def fits(self, item, partition, side, bound):
        """Matches one item of a context to one partition."""
        if item[0] == "partition":
            _, rules, surface, lexical = item
            if not self.whole(rules, (partition.rule,), {}):
                return []
            return [
                more
                for some in self.whole(surface, partition.surface, bound)
                for more in (
                    [some]
                    if lexical == ("sequence", (("anything",),))
                    else self.reads(lexical, partition.lexical, some)
                )
            ]
        if side == "surface" and item[0] != "tuple":
            return self.whole(item, partition.surface, bound)
        return self.reads(item, partition.lexical, bound)

    def outwards(self, items, partitions, side, bound):
        """Matches items to partitions, both listed from the rule's place outwards."""
        if not items:
            yield bound
            return
        item, rest = items[0], items[1:]
        match item:
            case ("edge",):
                if not partitions:
                    yield from self.outwards(rest, partitions, side, bound)
            case ("optional", inner):
                yield from self.outwards(rest, partitions, side, bound)
                yield from self.outwards((inner, *rest), partitions, side, bound)
            case ("repeated", inner):
                yield from self.outwards(rest, partitions, side, bound)
                yield from self.outwards((inner, *items), partitions, side, bound)
            case ("nearest", inner):
                skipped = self.nearest(inner, partitions, side, bound)
                yield from self.outwards((inner, *rest), partitions[skipped:], side, bound)
            case _ if partitions:
                for more in self.fits(item, partitions[0], side, bound):
                    yield from self.outwards(rest, partitions[1:], side, more)

    def nearest(self, item, partitions, side, bound):
        """How many partitions an ellipsis skips: all of them, if none fits."""
        fitting = (n for n, partition in enumerate(partitions) if self.fits(item, partition, side, bound))
        return next(fitting, len(partitions))

    def left(self, contexts, partitions, side, bound):
        if contexts == ANYWHERE:
            return [bound]
        return unique(
            more for items in contexts for more in self.outwards(items[::-1], partitions[::-1], side, bound)
        )

    def right(self, contexts, partitions, side, bound):
        if contexts == ANYWHERE:
            return [bound]
        return unique(more for items in contexts for more in self.outwards(items, partitions, side, bound))


def by_tape(tree, tapes):
    if tree[0] == "sequence" and len(tree[1]) == 1:
        tree = tree[1][0]
    return tree[1] if tree[0] == "tuple" else (tree, *[NOTHING] * (tapes - 1))


def unique(bindings):
    return list({frozenset(bound.items()): bound for bound in bindings}.values())
