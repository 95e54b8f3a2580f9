"""Lists every derivation of a word: every cut into licensed partitions that violates no rule."""

from functools import lru_cache
from itertools import accumulate
from operator import add

from oracle.features import conditions_hold
from oracle.matching import Partition, by_tape, unique


class TooManyDerivations(Exception):
    """The grammar is too ambiguous for brute force."""


def surface(partitions):
    return tuple(symbol for partition in partitions for symbol in partition.surface)


def _applies(rule, piece):
    if piece.morphemes not in rule.applies_to:
        needed, forbidden = rule.data.get("if", {}), rule.data.get("unless", {})
        rule.applies_to[piece.morphemes] = conditions_hold(needed, forbidden, piece.structures)
    return rule.applies_to[piece.morphemes]


def _left(rule, before, bound):
    match = rule.matcher
    return match.merged(
        match.left(rule.contexts["llc"], before, "lexical", bound),
        match.left(rule.contexts["lsc"], before, "surface", bound),
    )


def _right(rule, after, bound):
    match = rule.matcher
    return match.merged(
        match.right(rule.contexts["rlc"], after, "lexical", bound),
        match.right(rule.contexts["rsc"], after, "surface", bound),
    )


@lru_cache(10_000)
def _readings(rule, tapes):
    """Every (symbols read from each tape, bindings) of the rule's Lex at the head of the tapes."""
    results = [((), {})]
    for expression, tape in zip(by_tape(rule.lex, len(tapes)), tapes, strict=True):
        results = [
            ((*read, tape[:end]), more)
            for read, bound in results
            for end, more in rule.matcher.prefixes(expression, tape, 0, bound)
        ]
    return results


def _next_partitions(rules, tapes, owner, before):
    """Maps each partition that could come next to its rule and the bindings it would have.

    Right contexts cannot be judged yet.
    """
    found = {}
    for rule in rules:
        for read, by_lex in _readings(rule, tapes):
            for by_left in _left(rule, before, by_lex):
                for written, by_surf in rule.matcher.spellings(rule.surf, by_left):
                    fulls = rule.matcher.spellings(rule.full, by_surf) if rule.full else [(written, by_surf)]
                    for full, bound in fulls:
                        partition = Partition(rule.name, read, written, owner, full)
                        found.setdefault(partition, []).append((rule, by_lex, bound))
    return found


def _cuts(rules, pieces, stretches, effort):
    """Every sequence of partitions that reads the tapes, each licensed by its rule."""

    def extend(before, licences, owner, tapes):
        effort(1 + len(before) ** 2 // 40)
        if any(tapes):
            own_rules = [rule for rule in rules if _applies(rule, pieces[owner])]
            for partition, licence in _next_partitions(own_rules, tapes, owner, before).items():
                # An insertion is followed by a partition that reads something.
                if any(partition.lexical) or not before or any(before[-1].lexical):
                    rest = tuple(
                        tape[len(read) :] for tape, read in zip(tapes, partition.lexical, strict=True)
                    )
                    yield from extend((*before, partition), (*licences, licence), owner, rest)
        elif owner + 1 < len(stretches):
            yield from extend(before, licences, owner + 1, stretches[owner + 1])
        elif all(
            any(
                rule.matcher.merged([bound], _right(rule, before[at + 1 :], by_lex))
                for rule, by_lex, bound in licence
            )
            for at, licence in enumerate(licences)
        ):
            yield before

    return extend((), (), 0, stretches[0])


def _joined(read, more):
    return tuple(map(add, read, more))


@lru_cache(1)
def _runs(partitions, tapes):
    """Every stretch of partitions, empty ones too: its start, its end and what it reads from each tape."""
    return [
        (start, end, read)
        for start in range(len(partitions) + 1)
        for end, read in enumerate(
            accumulate((p.lexical for p in partitions[start:]), _joined, initial=((),) * tapes), start
        )
    ]


def _violates(rule, earlier, pieces, partitions, tapes):
    """Whether some run breaks this obligatory rule. `earlier` is None unless the layer is ordered."""
    for start, end, read in _runs(partitions, tapes):
        run = partitions[start:end]
        if start < len(partitions):
            if not _applies(rule, pieces[partitions[start].owner]):
                continue
        elif rule.data.get("if"):
            continue
        for by_lex in unique(rule.matcher.reads(rule.lex, read, {})):
            left, right = _left(rule, partitions[:start], by_lex), _right(rule, partitions[end:], by_lex)
            for bound in rule.matcher.merged(left, right):
                if earlier is None:
                    if not rule.matcher.whole(rule.surf, surface(run), bound):
                        return True
                elif len(run) != 1 or run[0].rule not in earlier:
                    return True
    return False


def _layer(layer, pieces, stretches, effort):
    _, ordered, rules = layer
    for partitions in _cuts(rules, pieces, stretches, effort):
        if not any(
            _violates(
                rule,
                [r.name for r in rules[: n + 1]] if ordered else None,
                pieces,
                partitions,
                len(stretches[0]),
            )
            for n, rule in enumerate(rules)
            if rule.obligatory
        ):
            yield partitions


def derivations(grammar, word, effort):
    """Yields each derivation as one tuple of partitions for each layer. `effort` is told each step's size."""

    def through(layers, stretches):
        if not layers:
            yield ()
            return
        for partitions in _layer(layers[0], word.pieces, stretches, effort):
            written = [
                (surface(p for p in partitions if p.owner == owner),) for owner in range(len(stretches))
            ]
            yield from ((partitions, *later) for later in through(layers[1:], written))

    for derivation in through(grammar.layers, [piece.tapes for piece in word.pieces]):
        if all(symbol in grammar.texts for p in derivation[-1] for symbol in p.surface + p.full):
            yield derivation
