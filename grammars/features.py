"""Feature structures as data. Unifying them is the job of `wazn.solver.unification`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from wazn.grammars.yamlfile import Place

# A shown feature with this value is left out of results.
UNSHOWN = "none"


class Features:
    """An immutable feature structure.

    `values` maps each path, such as "agreement.Number", to its allowed values. Each of `links` is a
    set of paths that share a variable.
    """

    __slots__ = ("_hash", "_nested", "links", "values")

    def __init__(
        self,
        values: Mapping[str, frozenset[str]] | None = None,
        links: Iterable[frozenset[str]] = (),
        nested: bool | None = None,
    ) -> None:
        self.values: Mapping[str, frozenset[str]] = dict(values or {})
        self.links = frozenset(links)
        self._hash: int | None = None
        self._nested = nested

    @property
    def paths(self) -> set[str]:
        """Those that have values or share a variable."""
        return set(self.values).union(*self.links)

    @property
    def nested(self) -> bool:
        if self._nested is None:
            self._nested = "." in "".join([*self.values, *(path for link in self.links for path in link)])
        return self._nested

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash((frozenset(self.values.items()), self.links))
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Features) and (self.values, self.links) == (other.values, other.links)

    def __repr__(self) -> str:
        return f"Features({self.as_data()})"

    def without(self, names: Iterable[str]) -> "Features":
        """The same structure with these features, and all below them, left free."""
        prefixes = tuple(f"{name}." for name in names)

        def kept(path: str) -> bool:
            return not f"{path}.".startswith(prefixes)

        links = (frozenset(filter(kept, link)) for link in self.links)
        values = {path: allowed for path, allowed in self.values.items() if kept(path)}
        return Features(values, (link for link in links if len(link) > 1))

    def meets(self, wanted: "Features") -> bool:
        """Whether every wanted feature is present and allows a wanted value."""
        return all(
            not allowed.isdisjoint(self.values.get(path, ())) for path, allowed in wanted.values.items()
        )

    def as_data(self) -> tuple[dict[str, list[str]], list[list[str]]]:
        values = {path: sorted(self.values[path]) for path in sorted(self.values)}
        return values, sorted(map(sorted, self.links))

    @classmethod
    def from_data(
        cls, values: Mapping[str, Iterable[str]], links: Iterable[Iterable[str]] = ()
    ) -> "Features":
        return cls({path: frozenset(allowed) for path, allowed in values.items()}, map(frozenset, links))


@dataclass(frozen=True)
class FeatureSystem:
    """The features that a grammar declares: each with its values, or None if it takes any."""

    domains: dict[str, tuple[str, ...] | None]
    shown: tuple[str, ...]

    def read(self, spec: Mapping[str, Any], place: Place) -> Features:
        values: dict[str, frozenset[str]] = {}
        variables: dict[str, set[str]] = {}

        def visit(path: str, value: Any, here: Place) -> None:
            if isinstance(value, Mapping):
                if self.domains.get(path) is not None:
                    raise here.fault(f"{path} takes values, not nested features")
                for name, inner in value.items():
                    visit(f"{path}.{name}", inner, here.at(name))
            elif isinstance(value, str) and value.startswith("$"):
                variables.setdefault(value, set()).add(path)
            else:
                allowed = [value] if isinstance(value, str) else value
                if not (
                    isinstance(allowed, list) and allowed and all(isinstance(one, str) for one in allowed)
                ):
                    raise here.fault(f"{path} needs a value, a list of values or nested features")
                if cause := self.objection(path, allowed):
                    raise here.fault(cause)
                values[path] = frozenset(allowed)

        for name, value in spec.items():
            if cause := self.objection(name, ()):
                raise place.at(name).fault(cause)
            visit(name, value, place.at(name))
        return Features(values, (frozenset(paths) for paths in variables.values() if len(paths) > 1))

    def objection(self, path: str, values: Iterable[str]) -> str | None:
        """Why this feature cannot have these values, if it cannot."""
        if path.partition(".")[0] not in self.domains:
            return f"unknown feature {path!r}; there are: {', '.join(self.domains)}"
        domain = self.domains.get(path)
        for value in values:
            if domain is not None and value not in domain and value != UNSHOWN:
                return f"{value!r} is not a value of {path}; there are: {', '.join(domain)}"
        return None


# Fields that share a variable: all ones as wide as they are, and where each starts.
Tie = tuple[int, tuple[int, ...]]


class Masks:
    """Feature structures as bit masks, for a quick test of what unification would surely reject.

    Each path has a field with a bit for each known value and one for any other, and above it a guard
    bit. Adding all ones to a field carries into its guard unless the field is empty.
    """

    def __init__(self, known: Sequence[Features], system: FeatureSystem) -> None:
        domains: dict[str, set[str]] = {}
        for features in known:
            for path, allowed in features.values.items():
                domains.setdefault(path, set()).update(allowed)
        # Paths that share a variable anywhere get the same layout, so that their fields can be compared.
        for link in {link for features in known for link in features.links}:
            pools = [domains.setdefault(path, set()) for path in link]
            pooled = set().union(*pools, *(system.domains.get(path) or () for path in link))
            domains |= {
                path: pooled for path, domain in domains.items() if any(domain is pool for pool in pools)
            }
        self._fields: dict[str, tuple[dict[str, int], int, int]] = {}
        self.free = self.guards = offset = 0
        for path, domain in domains.items():
            bits = {value: 1 << (offset + rank) for rank, value in enumerate(sorted(domain))}
            whole = ((2 << len(domain)) - 1) << offset
            self._fields[path] = bits, 1 << (offset + len(domain)), whole
            self.free |= whole
            self.guards |= 2 << (offset + len(domain))
            offset += len(domain) + 2

    def of(self, features: Features) -> int:
        mask = self.free
        for path, allowed in features.values.items():
            if path in self._fields:
                bits, other, whole = self._fields[path]
                mask &= ~whole | sum({bits.get(value, other) for value in allowed})
        return mask

    def ties(self, features: Features) -> tuple[Tie, ...]:
        found = []
        for link in features.links:
            fields = [self._fields[path][2] for path in link]
            offsets = tuple((field & -field).bit_length() - 1 for field in fields)
            found.append((fields[0] >> offsets[0], offsets))
        return tuple(found)

    def unmentioned(self, structures: Iterable[Features]) -> int:
        """All ones in the fields of which none of these says anything."""
        paths = {path for one in structures for path in one.paths}
        return sum(whole for path, (_, _, whole) in self._fields.items() if path not in paths)

    @staticmethod
    def honours(mask: int, ties: Iterable[Tie]) -> bool:
        """Whether the paths that share each variable have a value in common."""
        for common, offsets in ties:
            for offset in offsets:
                common &= mask >> offset
            if not common:
                return False
        return True

    def possible(self, mask: int) -> bool:
        """Whether structures whose masks intersect to this might unify."""
        return (mask + self.free) & self.guards == self.guards
