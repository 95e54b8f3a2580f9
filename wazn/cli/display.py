"""Output for people. Every string goes through `Display.text`, so none is read as markup or as an escape."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, TypeVar

from rich import box
from rich.console import Console, RenderableType
from rich.table import Column, Table
from rich.text import Text

from wazn.cli.terminal import printable, progress

if TYPE_CHECKING:
    from wazn.results import Analysis
    from wazn.service.service import Service

_LEFT_TO_RIGHT_MARK = "\u200e"
# Output to a file or a pipe is not wrapped to a screen.
_UNBOUNDED = 1000
INCOMPLETE = "incomplete: the limit on the solver's effort cut the search short"
Key = TypeVar("Key", bound=Hashable)


class _Console(Console):
    def on_broken_pipe(self) -> None:
        # rich would exit with 1, which here means that errors were found.
        raise BrokenPipeError


class Display:
    def __init__(
        self, service: Service | None = None, *, translit: bool = False, stderr: bool = False
    ) -> None:
        self.console = _Console(stderr=stderr, markup=False, emoji=False, highlight=False)
        if not self.console.is_terminal:
            self.console.width = _UNBOUNDED
        self._script = service.grammar.script if service and translit else None

    def plain(self, string: str) -> str:
        if self._script and not string.isascii():
            string = self._script.transliterate(string)
        return printable(string)

    def text(self, string: str | None, style: str = "") -> Text:
        """Fenced with direction marks, or a terminal that reorders text would swap neighbouring cells."""
        shown = self.plain(string or "")
        return self.isolated(Text(shown, style))

    def isolated(self, text: Text) -> Text:
        if self.console.is_terminal and any(
            unicodedata.bidirectional(one) in ("R", "AL") for one in text.plain
        ):
            return Text.assemble(_LEFT_TO_RIGHT_MARK, text, _LEFT_TO_RIGHT_MARK)
        return text

    def table(self, *headings: str, whole: int = 0) -> Table:
        """The first `whole` columns are never wrapped, and nothing is ever cut off."""
        columns = (
            Column(self.text(heading), no_wrap=index < whole, overflow="fold")
            for index, heading in enumerate(headings)
        )
        return Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)

    def line(self, *parts: Text | str) -> None:
        """Parts given as `str` are wazn's own words."""
        progress.make_way()
        self.console.print(Text.assemble(*parts), soft_wrap=True)

    def show(self, renderable: RenderableType) -> None:
        progress.make_way()
        self.console.print(renderable)

    def note_if_incomplete(self, complete: bool) -> None:
        if not complete:
            self.line(Text(INCOMPLETE, "yellow"))


def grouped(forms: Iterable[Analysis], key: Callable[[Analysis], Key]) -> dict[Key, list[Analysis]]:
    groups: dict[Key, list[Analysis]] = {}
    for form in forms:
        groups.setdefault(key(form), []).append(form)
    return groups


def features_text(features: Mapping[str, str]) -> str:
    return " ".join(f"{name}={value}" for name, value in features.items())
