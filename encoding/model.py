"""A Boolean model as plain data, in CP-SAT's numbering: variable n is literal n, and its negation is ~n."""

from collections.abc import Callable, Iterable
from typing import Final

TRUE: Final = 0
FALSE: Final = ~TRUE

# Is told of steps of work, and says whether more may follow.
Spend = Callable[[int], bool]


def freely(steps: int) -> bool:
    return True


class Model:
    """Each auxiliary variable is defined both ways, since a free one would multiply the solutions."""

    def __init__(self, variables: int = 1, clauses: list[list[int]] | None = None) -> None:
        self.variables = variables
        self.clauses = clauses or [[TRUE]]
        self.exactly_ones: list[list[int]] = []
        self.at_most_ones: list[list[int]] = []
        # Weights by variable, and the most that those that are true may add up to.
        self.limits: list[tuple[dict[int, int], int]] = []
        self.objective: dict[int, int] = {}

    @property
    def size(self) -> int:
        """Its variables and its Boolean constraints."""
        return self.variables + len(self.clauses) + len(self.exactly_ones)

    def new(self) -> int:
        self.variables += 1
        return self.variables - 1

    def mark(self) -> tuple[int, int, int]:
        return self.variables, len(self.clauses), len(self.exactly_ones)

    def rewind(self, mark: tuple[int, int, int]) -> None:
        """Take back the variables, clauses and choices made since `mark`."""
        self.variables = mark[0]
        del self.clauses[mark[1] :], self.exactly_ones[mark[2] :]

    def require(self, *literals: int) -> None:
        """At least one of these holds."""
        if TRUE not in literals:
            self.clauses.append([literal for literal in literals if literal != FALSE] or [FALSE])

    def any_of(self, literals: Iterable[int]) -> int:
        distinct = [literal for literal in dict.fromkeys(literals) if literal != FALSE]
        if TRUE in distinct:
            return TRUE
        if len(distinct) <= 1:
            return distinct[0] if distinct else FALSE
        result = self.new()
        self.clauses.append([~result, *distinct])
        self.clauses += [[~literal, result] for literal in distinct]
        return result

    def all_of(self, literals: Iterable[int]) -> int:
        distinct = [literal for literal in dict.fromkeys(literals) if literal != TRUE]
        if FALSE in distinct:
            return FALSE
        if len(distinct) <= 1:
            return distinct[0] if distinct else TRUE
        result = self.new()
        self.clauses.append([result, *(~literal for literal in distinct)])
        self.clauses += [[~result, literal] for literal in distinct]
        return result

    def one_of(self, literals: list[int]) -> int:
        """`any_of`, in one constraint, for literals that exclude each other."""
        if len(literals) <= 1:
            return literals[0] if literals else FALSE
        result = self.new()
        self.exactly_ones.append([~result, *literals])
        return result

    def split(self, literal: int, ways: int) -> list[int]:
        """Literals of which exactly one holds if `literal` does, and none otherwise."""
        if ways == 1:
            return [literal]
        parts = list(range(self.variables, self.variables + ways))
        self.variables += ways
        self.exactly_ones.append([~literal, *parts])
        return parts
