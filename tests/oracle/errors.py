"""Lists every way that error rules lead from a typed word to one derivation's surface."""

from decimal import Decimal
from typing import NamedTuple

from oracle.derivations import surface
from oracle.matching import Partition


class Use(NamedTuple):
    rule: object
    typed: tuple
    correct: tuple
    restored: int | None  # the partition that it writes out


def typed_matches(rules, typed):
    """For each place in the typed word: (rule, end, bindings by ErrSurf, and by its typed contexts too)."""
    cells = tuple(Partition("", ((symbol,),), (symbol,), 0, ()) for symbol in typed)
    return [
        [
            (rule, end, by_errsurf, bound)
            for rule in rules
            for end, by_errsurf in rule.matcher.prefixes(rule.lex, typed, start, {})
            for bound in rule.matcher.merged(
                rule.matcher.left(rule.contexts["after"], cells[:start], "surface", by_errsurf),
                rule.matcher.right(rule.contexts["before"], cells[end:], "surface", by_errsurf),
            )
        ]
        for start in range(len(typed) + 1)
    ]


def _places(partitions, at, writes):
    """The cuts between partitions where an error may stand, `at` symbols into the surface."""
    offsets = [len(surface(partitions[:cut])) for cut in range(len(partitions) + 1)]
    cuts = [cut for cut, offset in enumerate(offsets) if offset == at]
    if not cuts:
        return [next(cut for cut, offset in enumerate(offsets) if offset > at)]
    return cuts[-1:] if writes else cuts


def _restorable(rule, partitions, cut, writes_as, by_errsurf):
    """For each way that the partition contexts hold, the partition that the last item of `plc` matched."""
    match, before = rule.matcher, partitions[:cut]
    right = match.right(rule.contexts["prc"], partitions[cut:], "lexical", by_errsurf)
    for items in rule.contexts["plc"]:
        if match.merged([writes_as], match.left([items], before, "lexical", by_errsurf), right):
            if not rule.restore:
                yield None
            elif items[-1][0] == "nearest":
                yield cut - 1 - match.nearest(items[-1][1], before[::-1], "lexical", by_errsurf)
            else:
                yield cut - 1


def count(uses):
    runs = [use.rule.data.get("reap") for use in uses]
    return runs.count(None) + len(set(runs) - {None})


def cost(uses, profile):
    total, runs = Decimal(0), set()
    for use in uses:
        name, run = use.rule.name, use.rule.data.get("reap")
        if run in runs:
            total += Decimal(profile.get("again", 0))
            continue
        if run:
            runs.add(run)
        pair = f"{''.join(use.typed) or 'ε'} {''.join(use.correct) or 'ε'}"
        price = profile.get("costs", {}).get(name, profile.get("every", use.rule.data.get("cost")))
        total += Decimal(profile.get("pairs", {}).get(name, {}).get(pair, price))
    return total


def explanations(typed, matches, partitions, max_errors):
    """Yields each sequence of uses, left to right, that turns the typed symbols into the surface."""
    right = surface(partitions)

    def walk(i, j, uses):
        if i == len(typed) and j == len(right):
            yield uses
        if i < len(typed) and right[j : j + 1] == typed[i : i + 1]:
            yield from walk(i + 1, j + 1, uses)
        for rule, i_end, by_errsurf, bound in matches[i]:
            with_it = (*uses, Use(rule, (), (), None))
            if count(with_it) > max_errors:
                continue
            # With no error left and no run to go on with, the rest must be right as typed.
            last = count(with_it) == max_errors and not any("reap" in use.rule.data for use in with_it)
            if last and right[len(right) - len(typed[i_end:]) :] != typed[i_end:]:
                continue
            for j_end, writes_as in rule.matcher.prefixes(rule.surf, right, j, bound):
                if typed[i:i_end] == right[j:j_end]:
                    continue
                for restored in {
                    restored
                    for cut in _places(partitions, j, j_end > j)
                    for restored in _restorable(rule, partitions, cut, writes_as, by_errsurf)
                }:
                    if restored is None or all(use.restored != restored for use in uses):
                        use = Use(rule, typed[i:i_end], right[j:j_end], restored)
                        yield from walk(i_end, j_end, (*uses, use))

    return walk(0, 0, ())


def corrected(partitions, uses):
    restored = {use.restored for use in uses}
    return tuple(s for at, p in enumerate(partitions) for s in (p.full if at in restored else p.surface))
