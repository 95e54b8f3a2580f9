"""What a service is made from, in a form that can be sent to another process."""

from collections.abc import Callable, Iterator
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

    def files(self) -> Iterator[Path]:
        """Those that an answer is read from, which no output must replace."""
        from wazn.grammars.profiles import read_profile
        from wazn.grammars.reader import read_grammar

        yield from (one for one in (self.words, *self.lists) if isinstance(one, Path))
        grammar = read_grammar(self.grammar)
        yield from (*grammar.rule_files, *grammar.lexicon_files, *grammar.syntax_files)
        yield from read_profile(grammar, self.costs).files


@dataclass(frozen=True)
class CostChoice:
    """A profile for one request: one of the grammar's by name, with some rules' costs changed.

    An override replaces a rule's cost and its pairs, and a scale multiplies them. It can name no file,
    so a server may take it from a client.
    """

    name: str | None = None
    overrides: Pairs = ()
    scales: Pairs = ()
