"""Parse the expressions of rules. Parsing gives a function from a binding of variables to a pattern."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Generic, TypeVar

from wazn.grammars.alphabet import NOTHING, PUNCTUATION, Alphabet
from wazn.grammars.patterns import EMPTY, Chain, Choice, Context, Item, OneOf, Pattern, Shape, Star, Times
from wazn.grammars.specs import OneOrMore, listed
from wazn.grammars.yamlfile import Place

MAX_TOKENS = 400
MAX_VARIABLES = 100
MAX_NESTING = 6
# The most values that the variables of the item before an ellipsis may take together.
MAX_SKIPPED = 500
ELLIPSIS = "..."

Binding = Mapping[str, str]
Bound = TypeVar("Bound", covariant=True)
_TOKEN = re.compile(rf"(\s*)([{re.escape(PUNCTUATION)}]|\.\.\.|(?:(?!\.\.\.)[^\s{re.escape(PUNCTUATION)}])+)")


@dataclass(frozen=True, eq=False)
class Group:
    """Variables that vary together, and the rows of symbols that they take."""

    names: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]

    def distinctions(self) -> set[frozenset[str]]:
        """A lone variable treats its values alike; a table of them treats each in its own way."""
        symbols = frozenset(symbol for row in self.rows for symbol in row)
        return {symbols} if len(self.names) == 1 else set(map(frozenset, symbols))


@dataclass(frozen=True)
class Open(Generic[Bound]):
    """An expression with variables. One that the binding leaves out stands for any of its values."""

    bind: Callable[[Binding], Bound]
    uses: tuple[str, ...] = ()
    # A measure of the work of binding it once.
    size: int = 1


def read_variables(spec: Mapping[str, OneOrMore], alphabet: Alphabet, place: Place) -> dict[str, Group]:
    groups = {}
    for key, values in spec.items():
        here = place.at(key)
        names = tuple(alphabet.new_name(name, here) for name in key.split())
        rows: list[tuple[str, ...]]
        if len(names) == 1:
            rows = [(symbol,) for symbol in sorted(alphabet.members(listed(values), here))]
        else:
            rows = [tuple(alphabet.string(row, here)) for row in listed(values)]
        if not rows or any(len(row) != len(names) for row in rows):
            raise here.fault(f"each value of {key!r} must be {len(names)} symbol(s)")
        groups.update(dict.fromkeys(names, Group(names, tuple(rows))))
        if len(groups) > MAX_VARIABLES:
            raise here.fault(f"more than {MAX_VARIABLES} variables")
    return groups


def bindings(groups: Sequence[Group]) -> Iterator[dict[str, str]]:
    for rows in product(*(group.rows for group in groups)):
        yield {
            name: value
            for group, row in zip(groups, rows, strict=True)
            for name, value in zip(group.names, row, strict=True)
        }


@dataclass(frozen=True)
class Scope:
    """What the names in one rule's expressions mean."""

    alphabet: Alphabet
    variables: Mapping[str, Group]
    tapes: int
    rule_names: frozenset[str]
    # Collects the sets of symbols that the expressions tell apart.
    distinctions: set[frozenset[str]]
    # Told the number of tokens of each expression before it is parsed.
    spend: Callable[[int, Place], None]

    def shared(self, parts: Sequence[Open[object]]) -> list[Group]:
        """The groups of variables that are used more than once, and so must be bound."""
        counts = Counter(self.variables[name] for part in parts for name in part.uses)
        return [group for group, count in counts.items() if count > 1]

    def surface(self, text: str, place: Place) -> Open[Pattern]:
        parser = _Parser(text, self, place, written=True)
        return parser.whole(parser.choice())

    def lexical(self, text: str, place: Place) -> Open[tuple[Pattern, ...]]:
        parser = _Parser(text, self, place)
        return parser.whole(parser.tapes() if parser.at_tuple() else parser.first_tape(parser.choice()))

    def context(
        self, text: str, place: Place, *, left: bool, surface: bool = False, bound: Sequence[str] = ()
    ) -> Open[Context]:
        """`bound` names the variables that are known before an ellipsis looks for its partition."""
        parser = _Parser(text, self, place)
        steps = parser.steps(surface)
        if not left and any(ellipsis for _, _, ellipsis in steps):
            raise place.fault("an ellipsis belongs in a left context")
        known = {self.variables[name] for name in bound}
        outwards: list[Open[Item]] = []
        for shape, times, ellipsis in reversed(steps) if left else steps:
            if ellipsis and shape is not None:
                outwards.append(self._skip(shape, frozenset(known), place))
            outwards.append(_item(shape, times))
            known.update(self.variables[name] for name in outwards[-1].uses)
        return _combined(outwards, tuple)

    def _skip(self, shape: Open[Shape], known: frozenset[Group], place: Place) -> Open[Item]:
        """The partitions that an ellipsis passes over: no value of its free variables matches them."""
        free = [group for group in self.shared([shape]) if group not in known]
        copies = math.prod(len(group.rows) for group in free)
        if copies > MAX_SKIPPED:
            raise place.fault(
                f"the variables before an ellipsis have more than {MAX_SKIPPED} values together"
            )

        def bind(binding: Binding) -> Item:
            given = {name: value for name, value in binding.items() if self.variables[name] in known}
            return Item(tuple(shape.bind(given | rest) for rest in bindings(free)), Times.ANY, negated=True)

        return Open(bind, size=copies * shape.size)


def _item(shape: Open[Shape] | None, times: Times) -> Open[Item]:
    if shape is None:
        return Open(lambda _: Item((), times))
    uses = shape.uses * 2 if times is Times.ANY else shape.uses
    return _remembered(lambda binding: Item((shape.bind(binding),), times), uses, shape.size)


_Part = TypeVar("_Part")


def _remembered(bind: Callable[[Binding], _Part], uses: tuple[str, ...], size: int) -> Open[_Part]:
    """Bind once for each value of the variables used, so that a rule's instances share their parts."""
    made: dict[tuple[str | None, ...], _Part] = {}

    def once(binding: Binding) -> _Part:
        key = tuple(map(binding.get, uses)) if uses else ()
        if key not in made:
            made[key] = bind(binding)
        return made[key]

    return Open(once, uses, size + len(uses))


def _combined(parts: Sequence[Open[_Part]], make: Callable[[tuple[_Part, ...]], Bound]) -> Open[Bound]:
    uses = tuple(name for part in parts for name in part.uses)
    size = sum(part.size for part in parts)
    return _remembered(lambda binding: make(tuple([part.bind(binding) for part in parts])), uses, size)


class _Parser:
    def __init__(self, text: str, scope: Scope, place: Place, written: bool = False) -> None:
        self.text, self.scope, self.place, self.written = text, scope, place, written
        found = _TOKEN.findall(unicodedata.normalize("NFC", text))
        if len(found) > MAX_TOKENS:
            raise place.fault(f"an expression has at most {MAX_TOKENS} parts")
        scope.spend(len(found) + 1, place)
        self.tokens: list[str] = [token for _, token in found] + [""]
        self.spaced = [bool(space) for space, _ in found] + [True]
        self.at = self.depth = 0
        self.everything = frozenset(scope.alphabet.symbols.values())

    def fault(self, cause: str) -> Exception:
        return self.place.fault(f"{cause} in {self.text!r}")

    def take(self, token: str, *, attached: bool = False) -> bool:
        if self.tokens[self.at] != token or (attached and self.spaced[self.at]):
            return False
        self.at += 1
        return True

    def expect(self, token: str) -> None:
        if not self.take(token):
            raise self.fault(f"expected {token!r} before {self.tokens[self.at] or 'the end'!r}")

    def whole(self, parsed: _Part) -> _Part:
        if self.tokens[self.at]:
            raise self.fault(f"unexpected {self.tokens[self.at]!r}")
        return parsed

    def at_tuple(self) -> bool:
        """Whether a bracket opens here with a comma directly inside it."""
        depth = 0
        for token in self.tokens[self.at :]:
            depth += (token == "(") - (token == ")")
            if depth <= 0 or (depth == 1 and token == ","):
                break
        return depth == 1 and token == ","

    def choice(self) -> Open[Pattern]:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise self.fault(f"brackets nested more than {MAX_NESTING} deep")
        parts = [self.chain()]
        while self.take("|"):
            parts.append(self.chain())
        self.depth -= 1
        return parts[0] if len(parts) == 1 else _combined(parts, Choice)

    def chain(self) -> Open[Pattern]:
        parts: list[Open[Pattern]] = []
        while self.tokens[self.at] not in ("", "|", ")", ",", ">"):
            part = self.atom()
            if self.take("?", attached=True):
                part = _combined([part], lambda bound: Choice((bound[0], EMPTY)))
            elif self.take("*", attached=True):
                part = _combined([part, part], lambda bound: Star(bound[0]))
            parts.append(part)
        return parts[0] if len(parts) == 1 else _combined(parts, Chain)

    def atom(self) -> Open[Pattern]:
        if self.take(NOTHING):
            return Open(lambda _: EMPTY)
        if self.take("*"):
            return Open(lambda _: Star(OneOf(self.everything)))
        if self.take("("):
            inner = self.choice()
            self.expect(")")
            return inner
        negated = self.take("!")
        names = []
        if self.take("["):
            while not self.take("]"):
                names.append(self.name())
        else:
            names.append(self.name())
        return self.one_of(names, negated)

    def name(self) -> str:
        token = self.tokens[self.at]
        if not token or token in PUNCTUATION or token == ELLIPSIS:
            raise self.fault(f"expected a symbol before {token or 'the end'!r}")
        self.at += 1
        return token

    def one_of(self, names: list[str], negated: bool) -> Open[Pattern]:
        variables = self.scope.variables
        uses = tuple(name for name in names if name in variables)
        plain = [name for name in names if name not in variables]
        fixed = self.everything if "." in plain else self.scope.alphabet.members(plain, self.place)
        if self.written and not (self.everything - fixed if negated else fixed or uses):
            raise self.fault("a set with no symbol cannot be written")
        self.scope.distinctions.add(fixed)
        for name in uses:
            self.scope.distinctions.update(variables[name].distinctions())

        def bind(binding: Binding) -> Pattern:
            symbols = set(fixed)
            for name in uses:
                column = variables[name].names.index(name)
                symbols.update(
                    binding[name] if name in binding else (row[column] for row in variables[name].rows)
                )
            return OneOf(self.everything - symbols if negated else frozenset(symbols))

        # "Not X" differs for each X, so it needs X bound even if X stands nowhere else.
        return _remembered(bind, uses * 2 if negated else uses, 1)

    def tapes(self) -> Open[tuple[Pattern, ...]]:
        self.expect("(")
        parts = [self.choice()]
        while self.take(","):
            parts.append(self.choice())
        self.expect(")")
        if len(parts) != self.scope.tapes:
            raise self.fault(f"{len(parts)} expressions for {self.scope.tapes} tape(s)")
        return _combined(parts, lambda bound: bound)

    def first_tape(self, part: Open[Pattern]) -> Open[tuple[Pattern, ...]]:
        return _combined([part], lambda bound: bound + (EMPTY,) * (self.scope.tapes - 1))

    def steps(self, surface: bool) -> "list[_Step]":
        """A context's items in writing order: shape (None for the edge), times, and whether `...` follows."""
        steps: list[_Step] = []
        while self.tokens[self.at]:
            if self.take("#"):
                steps.append((None, Times.EDGE, False))
            elif self.take("*"):
                steps.append((Open(lambda _: Shape(None, None, None)), Times.ANY, False))
            else:
                shape = self.shape(surface)
                optional = self.take("?", attached=True)
                times = (
                    Times.OPTIONAL if optional else Times.ANY if self.take("*", attached=True) else Times.ONCE
                )
                steps.append((shape, times, times is Times.ONCE and self.take(ELLIPSIS)))
        return steps

    def shape(self, surface: bool) -> Open[Shape]:
        if self.take("<"):
            return self.partition()
        if surface:
            return _combined([self.atom()], lambda bound: Shape(None, bound[0], None))
        tapes = self.tapes() if self.at_tuple() else self.first_tape(self.atom())
        return _combined([tapes], lambda bound: Shape(None, None, bound[0]))

    def partition(self) -> Open[Shape]:
        names = [] if self.take("*") else [self.name()]
        while names and self.take("|"):
            names.append(self.name())
        for name in set(names) - self.scope.rule_names:
            raise self.fault(f"no rule named {name!r} in the layer")
        self.expect(",")
        surface = self.choice()
        self.expect(",")
        anything = self.tokens[self.at : self.at + 2] == ["*", ">"] and self.take("*")
        tapes = None if anything else self.tapes() if self.at_tuple() else self.first_tape(self.choice())
        self.expect(">")
        return _remembered(
            lambda binding: Shape(
                frozenset(names) or None, surface.bind(binding), tapes.bind(binding) if tapes else None
            ),
            surface.uses + (tapes.uses if tapes else ()),
            surface.size + (tapes.size if tapes else 0),
        )


_Step = tuple[Open[Shape] | None, Times, bool]
