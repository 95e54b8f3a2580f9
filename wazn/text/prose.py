"""What a format's reader yields: strings that remember where in the file each character came from."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from wazn.grammars.faults import InputError
from wazn.text.passages import Lock

# It ends a passage, so that no sentence runs across it.
BREAK = "\u2029"


@dataclass(frozen=True, slots=True)
class Prose:
    text: str
    starts: Sequence[int]
    ends: Sequence[int]

    @classmethod
    def of(cls, file: str, start: int, end: int) -> Prose:
        return cls(file[start:end], range(start, end), range(start + 1, end + 1))

    @classmethod
    def joined(cls, parts: Iterable[Prose]) -> Prose:
        some = [part for part in parts if part.text]
        if len(some) == 1:
            return some[0]
        return cls(
            "".join(part.text for part in some),
            list(chain.from_iterable(part.starts for part in some)),
            list(chain.from_iterable(part.ends for part in some)),
        )

    def __getitem__(self, part: slice) -> Prose:
        return Prose(self.text[part], self.starts[part], self.ends[part])

    def read_as(self, seen: str) -> Prose:
        """All of it stands for `seen`: an escape for its character, or markup for nothing."""
        if seen == self.text or not self.text:
            return self
        return Prose(seen, [self.starts[0]] * len(seen), [self.ends[-1]] * len(seen))

    def sub(self, pattern: re.Pattern[str], seen: str | Callable[[re.Match[str]], str]) -> Prose:
        parts, done = [], 0
        for match in pattern.finditer(self.text):
            matched = self[match.start() : match.end()]
            parts += [self[done : match.start()], matched.read_as(seen(match) if callable(seen) else seen)]
            done = match.end()
        return Prose.joined([*parts, self[done:]])

    def comment(self) -> Comment:
        return Comment(self.starts[0], self.ends[-1], self.text)


class Comment(NamedTuple):
    """One of the format's own comments, which may tell wazn to leave something."""

    start: int
    end: int
    text: str


class WrongFormat(InputError):
    """The file is not what its suffix says. The message is the cause, without the file's name."""


# Prose comes in the order of the file, and after any locks on it.
Found = Prose | Comment | Lock


class Part(NamedTuple):
    """A file's text, or the next part of it, with what was found there. Offsets count from its start."""

    text: str
    found: Iterable[Found]
    # How many of its first characters only give the context, and are not the file's.
    given: int = 0


Reader = Callable[[Iterable[str]], Iterator[Part]]


def at_once(read: Callable[[str], Iterator[Found]]) -> Reader:
    """For a format whose library needs the whole text."""

    def read_chunks(chunks: Iterable[str]) -> Iterator[Part]:
        text = "".join(chunks)
        yield Part(text, read(text) if text.strip() else ())

    return read_chunks
