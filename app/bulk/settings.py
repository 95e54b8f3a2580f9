"""What an analyser is made from, in a form that can be sent to another process."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from wazn.analyser import Analyser

Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Settings:
    grammar: str = "arabic"
    costs: str | None = None
    words: Path | None = None
    prune: bool = True

    def analyser(self, progress: Progress | None = None) -> Analyser:
        from wazn.analyser import Analyser

        return Analyser(self.grammar, costs=self.costs, words=self.words, prune=self.prune, progress=progress)
