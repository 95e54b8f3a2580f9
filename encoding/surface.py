"""Align the last layer's surface with the typed word. Error rules are the penalised arcs between them."""

from collections.abc import Callable
from itertools import groupby
from typing import Final

from mypy_extensions import mypyc_attr

from wazn.encoding.arcs import Arc, Lattice
from wazn.encoding.edits import PricedEdit, WordEdits
from wazn.encoding.licensing import Side
from wazn.encoding.model import FALSE, Model, Spend

# A node of the lattice, and how many typed symbols lie before it.
AlignmentState = tuple[int, int]
_NO_EDITS: Final[list[PricedEdit]] = []


@mypyc_attr(acyclic=True)
class Link:
    """A step of the alignment: it follows `arcs` and reads the typed symbols up to its target."""

    __slots__ = ("arcs", "edit", "literal", "source", "target")

    def __init__(
        self,
        source: AlignmentState,
        target: AlignmentState,
        arcs: tuple[Arc, ...],
        edit: PricedEdit | None = None,
        literal: int = FALSE,
    ) -> None:
        self.source = source
        self.target = target
        self.arcs = arcs
        self.edit = edit
        self.literal = literal


# The links that leave each place, with places in an order that links follow.
Links = dict[AlignmentState, list[Link]]


def possible_links(
    lattice: Lattice, typed: str | None, edits: WordEdits | None, ceiling: int, spend: Spend
) -> Links:
    """Every link, but for those on no path that could keep within the ceiling and the number of errors.

    With no typed word, the surface is free. The result is empty if nothing is possible.
    """
    if edits is None:
        return _links_within(lattice, typed, None, ceiling, 0, spend)
    max_errors = edits.max_errors
    # A link cannot know that it starts a run. If every path needs a run, its price comes off the limits.
    if edits.run_surcharge is not None:
        without_runs = _links_within(lattice, typed, edits.single_by_first, ceiling, max_errors, spend)
        if ceiling < edits.run_surcharge:
            return without_runs
        if not without_runs:
            ceiling, max_errors = ceiling - edits.run_surcharge, max_errors - 1
    return _links_within(lattice, typed, edits.by_first, ceiling, max_errors, spend)


def _links_within(
    lattice: Lattice,
    typed: str | None,
    edits: list[dict[str, list[PricedEdit]]] | None,
    ceiling: int,
    max_errors: int,
    spend: Spend,
) -> Links:
    length = len(typed or "")
    # The least cost and the least count with which each place is reached.
    reached: list[dict[int, tuple[int, int]]] = [{} for _ in lattice.leaving]
    reached[0][0] = 0, 0
    links: Links = {}
    for node, arcs in enumerate(lattice.leaving):
        here = reached[node]
        for at in range(min(here), length + 1) if here else ():
            if at not in here:
                if at > max(here):
                    break
                continue
            cost, count = here[at]
            place = node, at
            leaving = links[place] = []
            for arc in arcs:
                if typed is None or not arc.symbol:
                    leaving.append(Link(place, (arc.target, at), (arc,)))
                elif typed[at : at + 1] == arc.symbol:
                    leaving.append(Link(place, (arc.target, at + 1), (arc,)))
            if edits:
                leaving += _error_links(lattice, place, edits[at], ceiling - cost, max_errors - count)
            for link in leaving:
                mine = (cost + link.edit.floor, count + link.edit.count) if link.edit else (cost, count)
                there = reached[link.target[0]]
                known = there.get(link.target[1])
                there[link.target[1]] = (
                    mine if known is None else (min(known[0], mine[0]), min(known[1], mine[1]))
                )
    if not spend(len(links) + sum(map(len, links.values()))):
        return {}
    # The same from the other end, dropping what cannot be on a path.
    left_to_pay = {(lattice.end, length): (0, 0)}
    for place in reversed(links):
        cost, count = reached[place[0]][place[1]]
        kept, least = [], left_to_pay.get(place)
        for link in links[place]:
            if due := left_to_pay.get(link.target):
                if link.edit:
                    due = due[0] + link.edit.floor, due[1] + link.edit.count
                if cost + due[0] <= ceiling and count + due[1] <= max_errors:
                    kept.append(link)
                    least = due if least is None else (min(least[0], due[0]), min(least[1], due[1]))
        links[place] = kept
        if least is not None:
            left_to_pay[place] = least
    return (
        {place: some for place, some in links.items() if place in left_to_pay}
        if (0, 0) in left_to_pay
        else {}
    )


def _error_links(
    lattice: Lattice,
    place: AlignmentState,
    edits: dict[str, list[PricedEdit]],
    cost_left: int,
    errors_left: int,
) -> list[Link]:
    node, at = place
    links = [
        Link(place, (node, at + len(edit.instance.typed)), (), edit)
        for edit in edits.get("", _NO_EDITS)
        if edit.floor <= cost_left and edit.count <= errors_left
    ]
    for arc in lattice.leaving[node]:
        for edit in edits.get(arc.symbol, _NO_EDITS) if arc.symbol else _NO_EDITS:
            if edit.floor <= cost_left and edit.count <= errors_left:
                for arcs in _spellings(lattice, (arc,), edit.correct[1:]):
                    links.append(Link(place, (arcs[-1].target, at + len(edit.instance.typed)), arcs, edit))
    return links


def _spellings(lattice: Lattice, arcs: tuple[Arc, ...], rest: str) -> list[tuple[Arc, ...]]:
    if not rest:
        return [arcs]
    return [
        longer
        for arc in lattice.leaving[arcs[-1].target]
        if rest.startswith(arc.symbol)
        for longer in _spellings(lattice, (*arcs, arc), rest[len(arc.symbol) :])
    ]


def align_surface(model: Model, links: Links, active: int) -> None:
    """If `active` holds, exactly one path of links runs through both the lattice and the typed word."""
    arriving: dict[AlignmentState, list[int]] = {(0, 0): [active]}
    for place, leaving in links.items():
        if place not in arriving:
            leaving.clear()
        elif leaving:
            for link, literal in zip(
                leaving, model.split(model.one_of(arriving[place]), len(leaving)), strict=True
            ):
                link.literal = literal
                arriving.setdefault(link.target, []).append(literal)


def follow_partitions(model: Model, links: Links) -> None:
    """A link implies the partitions that it follows."""
    for leaving in links.values():
        for link in leaving:
            for arc in link.arcs:
                model.require(~link.literal, arc.literal)


def define_partitions(model: Model, lattice: Lattice, links: Links) -> None:
    """In a settled layer a partition needs no variable of its own: it holds if a link follows it."""
    followers: dict[Arc, list[int]] = {}
    for leaving in links.values():
        for link in leaving:
            for arc in link.arcs:
                followers.setdefault(arc, []).append(link.literal)
    for arc, literals in followers.items():
        arc.literal = model.one_of(literals)
    lattice.drop({arc for arc in lattice.arcs() if arc not in followers})


def errors_of(links: Links) -> list[tuple[Link, PricedEdit]]:
    return [(link, link.edit) for leaving in links.values() for link in leaving if link.edit]


def license_errors(model: Model, lattice: Lattice, errors: list[tuple[Link, PricedEdit]]) -> None:
    """An error implies its partition contexts, and an omission is restored by at most one error."""
    left, right = Side(model, lattice, left=True), Side(model, lattice, left=False)
    claims: dict[Arc, list[int]] = {}
    for link, edit in errors:
        instance, node = edit.instance, link.source[0]
        model.require(~link.literal, left.matches(node, instance.left))
        model.require(~link.literal, right.matches(node, instance.right))
        if instance.rule.restore:
            passed = instance.left[0] if instance.left[0].negated else None
            for arc, nearest in left.nearest(node, passed).items():
                claims.setdefault(arc, []).append(model.all_of((link.literal, nearest)))
    for literals in claims.values():
        # Links on a stretch with no choice share a literal, which then cannot hold at all.
        for repeated in {literal for literal in literals if literals.count(literal) > 1}:
            model.require(~repeated)
        if len(distinct := list(dict.fromkeys(literals))) > 1:
            model.at_most_ones.append(distinct)


def fold_deletions(model: Model, links: Links) -> None:
    """A deletion does not follow a partition that writes nothing if it could as well stand before it."""
    for leaving in links.values():
        for link in leaving:
            if link.edit is None and not link.arcs[0].symbol:
                partition = link.arcs[0].partition
                for after in links[link.target]:
                    if after.edit and not after.arcs and (partition is None or after.edit.ignores(partition)):
                        model.require(~link.literal, ~after.literal)


def charge_errors(
    model: Model, errors: list[tuple[Link, PricedEdit]], edits: WordEdits, ceiling: int
) -> None:
    """Add the errors' costs to the objective, and hold their cost and number to the budget."""
    costs: dict[int, int] = {}
    counts: dict[int, int] = {}
    runs: dict[str, list[tuple[Link, PricedEdit]]] = {}

    def charge(literal: int, cost: int, count: int) -> None:
        if literal != FALSE:
            costs[literal] = costs.get(literal, 0) + cost
            counts[literal] = counts.get(literal, 0) + count

    for link, edit in errors:
        reap = edit.instance.rule.reap
        charge(link.literal, edits.again if reap else edit.cost, 0 if reap else 1)
        if reap:
            runs.setdefault(reap, []).append((link, edit))
    for uses in runs.values():
        # The leftmost use of a run pays its own cost in place of `again`, and counts as the error.
        earlier = FALSE
        for cost, alike in groupby(uses, key=lambda use: use[1].cost):
            used = model.any_of(link.literal for link, _ in alike)
            charge(model.all_of((used, ~earlier)), cost - edits.again, 1)
            earlier = model.any_of((earlier, used))
    for weights, most in ((costs, ceiling), (counts, edits.max_errors)):
        if sum(weight for weight in weights.values() if weight > 0) > most:
            model.limits.append((weights, most))
    for literal, cost in costs.items():
        model.objective[literal] = model.objective.get(literal, 0) + cost


def path_of(links: Links, holds: Callable[[int], bool]) -> list[Link]:
    path = []
    leaving = links[0, 0]
    while leaving:
        link = leaving[0] if len(leaving) == 1 else next(link for link in leaving if holds(link.literal))
        path.append(link)
        leaving = links[link.target]
    return path
