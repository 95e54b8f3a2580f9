"""From the prose that a reader found to passages, which cover the whole file."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator

from wazn.text.escaping import Escaping
from wazn.text.passages import Lock, Passage, Position, Source, shortened
from wazn.text.prose import BREAK, Found, Part, Prose

_BATCH = 256
_RETURN = re.compile(r"\r\n?")
_BETWEEN_BREAKS = re.compile(f"\\S(?:[^{BREAK}]*\\S)?")


def tiled(file: str, parts: Iterable[Part], escaping: Escaping) -> Iterator[list[Passage]]:
    here = Position(1, 1, 0)
    for text, found, done in parts:
        origin = here.offset - done
        passages = []
        for prose, mid_word, locks in _stretches(found, done):
            start, end = prose.starts[0], prose.ends[-1]
            source = Source(prose.starts, prose.ends, escaping, locks, origin)
            if done < start:
                passages.append(Passage(file, *here, text[done:start], ""))
                here = here.after(text[done:start])
            passages.append(Passage(file, *here, text[start:end], prose.text, mid_word, source))
            here, done = here.after(text[start:end]), end
            if len(passages) >= _BATCH:
                yield passages
                passages = []
        if done < len(text):
            passages.append(Passage(file, *here, text[done:], ""))
            here = here.after(text[done:])
        if passages:
            yield passages


def _stretches(found: Iterable[Found], start: int) -> Iterator[tuple[Prose, bool, tuple[Lock, ...]]]:
    locks: list[Lock] = []
    for one in found:
        if isinstance(one, Lock):
            locks.append(one)
        elif isinstance(one, Prose):
            for prose, mid_word in _pieces(one[bisect_left(one.starts, start) :].sub(_RETURN, "\n")):
                locks = [lock for lock in locks if lock.end > prose.starts[0]]
                yield prose, mid_word, tuple(lock for lock in locks if lock.start < prose.ends[-1])


def _pieces(prose: Prose) -> Iterator[tuple[Prose, bool]]:
    for match in _BETWEEN_BREAKS.finditer(prose.text):
        start, mid_word = match.start(), False
        for piece, splits_word in shortened(match[0]):
            yield prose[start : start + len(piece)], mid_word
            start, mid_word = start + len(piece), splits_word
