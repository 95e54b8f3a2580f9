"""Unification of feature structures: the check that follows the solver."""

from collections.abc import Iterable

from wazn.grammars.features import Features

# Only a variable tied to a part of itself makes paths this deep.
_MAX_DEPTH = 64


def unify(*structures: Features) -> Features | None:
    """The most general structure that satisfies all of these, or None if they clash.

    A path keeps the values that every structure allows it. Paths that share a variable end with the
    same values, and so do the paths below them. A path with values has nothing below it. The
    arguments are never changed, and their order does not matter.
    """
    values: dict[str, frozenset[str]] = {}
    links: set[frozenset[str]] = set()
    nested = False
    for structure in structures:
        links |= structure.links
        nested = nested or structure.nested
        if not values:
            values.update(structure.values)
        elif not _narrow(values, structure.values.items()):
            return None
    if not nested:
        return Features(values, links, nested=False) if _share_flat(values, links) else None
    if not _share(values, links):
        return None
    paths = [path for path in values if "." in path] + [path for link in links for path in link]
    if any(path[:at] in values for path in paths for at, character in enumerate(path) if character == "."):
        return None
    return Features(values, links)


def clashing_paths(first: Features, second: Features) -> list[str]:
    """The paths on which two structures allow no common value."""
    return [
        path for path, allowed in first.values.items() if allowed.isdisjoint(second.values.get(path, allowed))
    ]


def _narrow(values: dict[str, frozenset[str]], narrowings: Iterable[tuple[str, frozenset[str]]]) -> bool:
    for path, allowed in narrowings:
        known = values.get(path)
        if known is None:
            values[path] = allowed
        elif known is not allowed:
            values[path] = known = known & allowed
            if not known:
                return False
    return True


def _share_flat(values: dict[str, frozenset[str]], links: set[frozenset[str]]) -> bool:
    """`_share`, ten times quicker, for structures with no nesting."""
    changed = True
    while changed:
        changed = False
        for link in links:
            known = [values[path] for path in link if path in values]
            if known and (len(known) < len(link) or known.count(known[0]) < len(known)):
                common = frozenset.intersection(*known)
                if not common:
                    return False
                values.update(dict.fromkeys(link, common))
                changed = True
    return True


def _share(values: dict[str, frozenset[str]], links: set[frozenset[str]]) -> bool:
    """Copy values across shared variables until nothing changes."""
    while True:
        before = dict(values)
        narrowings = [
            (other + path[len(member) :], allowed)
            for link in links
            for member in link
            for path, allowed in before.items()
            if path == member or path.startswith(f"{member}.")
            for other in link
        ]
        if not _narrow(values, narrowings) or len(values) > _MAX_DEPTH * _MAX_DEPTH:
            return False
        if any(path.count(".") > _MAX_DEPTH for path in values):
            return False
        if values == before:
            return True
