"""What a service is made from, in a form that can be sent to another process."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

Progress = Callable[[str, int, int], None]
# Keys with their values, sorted.
Pairs = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Settings:
    """`words` is a personal list, or the file of one."""

    grammar: str | Path = "arabic"
    costs: str | Path | None = None
    words: Path | tuple[str, ...] | None = None
    prune: bool = True
    simplify: bool = True
    # The files of further personal lists.
    lists: tuple[Path, ...] = ()

    def files(self) -> list[str | Path]:
        """What may be files of the user's, which no output must replace."""
        own = Path(self.grammar).rglob("*.yaml") if Path(self.grammar, "grammar.yaml").is_file() else ()
        return [*(one for one in (self.costs, self.words) if isinstance(one, str | Path)), *self.lists, *own]


@dataclass(frozen=True)
class CostChoice:
    """A profile for one request: one of the grammar's by name, with some rules' costs replaced.

    It can name no file, so a server may take it from a client.
    """

    name: str | None = None
    overrides: Pairs = ()
