"""Heeding the directives in a format's own comments."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence

from wazn.text.directives import DIRECTIVE, LETTER
from wazn.text.passages import LINE_END
from wazn.text.prose import BREAK, Comment, Part, Prose


def heeded(parts: Iterable[Part], *, by_entry: bool) -> Iterator[Part]:
    """With `by_entry`, an `ignore` covers a whole string or cue, on however many lines it stands."""
    # The orders of earlier parts that are still to be obeyed.
    pending: list[str] = []
    for text, found, given in parts:
        if pending or DIRECTIVE.search(text):
            found = list(found)
            comments = sorted(one for one in found if isinstance(one, Comment))
            orders = [(order, 0, 0) for order in pending] + [
                (order.lower(), one.start, one.end)
                for one in comments
                for order in DIRECTIVE.findall(one.text)
            ]
            proses = [one for one in found if isinstance(one, Prose) and LETTER.search(one.text)]
            silent, pending = _silenced(text, orders, proses, by_entry)
            found = [_without(one, silent) if isinstance(one, Prose) else one for one in found]
        yield Part(text, found, given)


def _without(prose: Prose, silent: bytearray) -> Prose:
    kept = (BREAK if silent[at] else seen for seen, at in zip(prose.text, prose.starts, strict=True))
    return Prose("".join(kept), prose.starts, prose.ends)


def _silenced(
    text: str, orders: Sequence[tuple[str, int, int]], proses: Sequence[Prose], by_entry: bool
) -> tuple[bytearray, list[str]]:
    """A flag for each character of the text, and the orders that reach past its end."""
    lines = [0, *(end.end() for end in LINE_END.finditer(text)), len(text)]
    silent, pending = bytearray(len(text)), []

    def line_of(at: int) -> tuple[int, int]:
        index = bisect_right(lines, at, hi=len(lines) - 1)
        return lines[index - 1], lines[index]

    def silence(start: int, end: int) -> None:
        silent[start:end] = b"\1" * (end - start)

    off: int | None = None
    for order, start, end in orders:
        if order == "ignore":
            # It is for the first prose on its own line, or else after that.
            if first := _first_letter(proses, line_of(start)[0]):
                prose, at = first
                silence(*((prose.starts[0], prose.ends[-1]) if by_entry else line_of(at)))
            else:
                pending = [order]
        elif order == "off" and off is None:
            off = end
        elif order == "on" and off is not None:
            silence(off, max(off, start))
            off = None
    if off is not None:
        silence(off, len(text))
        pending.append("off")
    return silent, pending


def _first_letter(proses: Sequence[Prose], start: int) -> tuple[Prose, int] | None:
    index = bisect_right(proses, start, key=lambda prose: prose.ends[-1])
    for prose in proses[index : index + 2]:
        if letter := LETTER.search(prose.text, bisect_left(prose.starts, start)):
            return prose, prose.starts[letter.start()]
    return None
