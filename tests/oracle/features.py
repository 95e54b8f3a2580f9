"""Unification and feature conditions, over feature structures as the YAML has them."""


class Clash(Exception):
    pass


class Node:
    """Unknown, or a set of values, or a structure. Once unified, it forwards to another node."""

    def __init__(self, content=None):
        self.content, self.forward = content, None

    def final(self):
        return self.forward.final() if self.forward else self


def _graph(value, variables):
    if isinstance(value, dict):
        return Node({name: _graph(inner, variables) for name, inner in value.items()})
    if isinstance(value, str) and value.startswith("$"):
        return variables.setdefault(value, Node())
    return Node(set(listed(value)))


def _join(one, other):
    one, other = one.final(), other.final()
    if one is other:
        return
    other.forward = one
    if one.content is None or other.content is None:
        one.content = other.content if one.content is None else one.content
    elif isinstance(one.content, dict) and isinstance(other.content, dict):
        for name, node in list(other.content.items()):
            _join(one.final().content.setdefault(name, node), node)
    elif isinstance(one.content, set) and isinstance(other.content, set) and one.content & other.content:
        one.content = one.content & other.content
    else:
        raise Clash


def unify(structures):
    """The top level of the unification as {feature: (identity, values)}, or None on a clash.

    Features that a variable ties have one identity. Nested and unknown features are left out.
    """
    top = Node({})
    try:
        for structure in structures:
            _join(top, _graph(structure, {}))
    except Clash:
        return None
    nodes = {name: node.final() for name, node in top.content.items()}
    return {name: (node, node.content) for name, node in nodes.items() if isinstance(node.content, set)}


def listed(value):
    return value if isinstance(value, list) else [value]


def _leaves(structure, path=()):
    for name, value in structure.items():
        if isinstance(value, dict):
            yield from _leaves(value, (*path, name))
        else:
            yield (*path, name), set(listed(value))


def conditions_hold(needed, forbidden, structures):
    given = [leaf for structure in structures for leaf in _leaves(structure)]

    def met(path, values):
        return any(path == other and values & theirs for other, theirs in given)

    return all(met(*leaf) for leaf in _leaves(needed)) and not any(met(*leaf) for leaf in _leaves(forbidden))
