"""Readers of public dictionaries. A grammar names them under `lexicon.sources`."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

from wazn.grammars.faults import GrammarError

if TYPE_CHECKING:
    from wazn.grammars.formalism import Grammar
    from wazn.lexicons.entries import Entry
    from wazn.lexicons.indexing import Progress

# The vocalised forms of an entry that have the given features, without clitics.
Inflect = Callable[["Entry", Mapping[str, str]], list[str]]

_MODULES = {"arabic-dictionaries": "wazn.lexicons.sources.arabic"}


@dataclass
class Harvest:
    """What a source yields."""

    entries: "list[Entry]"
    # Unmarked words in the script, with the base-10 logarithm of how much rarer each is than the commonest.
    word_rarities: Iterable[tuple[str, float]] = ()
    # Counts for the build's report, by heading and then by reason.
    report: dict[str, dict[str, int]] = field(default_factory=dict)


class Source(Protocol):
    def fingerprint(self) -> str:
        """Changes whenever `read` would give something else. Called at every start, so it is quick."""

    def read(
        self, grammar: "Grammar", inflect: Inflect, listed: "list[Entry]", progress: "Progress"
    ) -> Harvest:
        """Read the dictionaries. `listed` holds the entries of the grammar's own YAML lexicons."""


def source_named(name: str) -> Source:
    if name not in _MODULES:
        raise GrammarError(f"unknown lexicon source {name!r}; there is: {', '.join(_MODULES)}")
    return cast(Source, import_module(_MODULES[name]))


def source_fingerprints() -> list[str]:
    return [source_named(name).fingerprint() for name in _MODULES]
