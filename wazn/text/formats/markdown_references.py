"""What a Markdown file's links refer to by its spelling: labels and headings."""

import re
import unicodedata
import weakref
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile
from urllib.parse import unquote

from markdown_it.common.utils import normalizeReference

_CHUNK, _LONGEST_LABEL = 1 << 16, 1100
_DEFINITION = re.compile(r"\[((?:[^\[\]\\]|\\.){1,999})\]:")
_FRAGMENT = re.compile(r"""(?:\]\(<?|\]:[ \t]*<?|href=["'])#([^\s)>"']+)""")


class References:
    """The text passes through it. The answer to a question may lie at the end, so asking reads ahead."""

    def __init__(self, chunks: Iterable[str]) -> None:
        self._labels: set[str] = set()
        self._anchors: set[str] = set()
        self._unread = self._noted(chunks)
        self._ahead: SpooledTemporaryFile[str] | None = None

    def __iter__(self) -> Iterator[str]:
        while chunk := self._ahead.read(_CHUNK) if self._ahead else next(self._unread, ""):
            yield chunk

    def defines(self, label: str) -> bool:
        self._read_ahead()
        return normalizeReference(label) in self._labels

    def points_to(self, heading: str) -> bool:
        self._read_ahead()
        return _slug(heading) in self._anchors

    def _read_ahead(self) -> None:
        if self._ahead is None:
            ahead = SpooledTemporaryFile(16 * _CHUNK, "w+", encoding="utf-8", newline="")  # noqa: SIM115
            weakref.finalize(self, ahead.close)
            for chunk in self._unread:
                ahead.write(chunk)
            ahead.seek(0)
            self._ahead = ahead

    def _noted(self, chunks: Iterable[str]) -> Iterator[str]:
        recent = ""
        for chunk in (one[at : at + _CHUNK] for one in chunks for at in range(0, len(one), _CHUNK)):
            recent = recent[-_LONGEST_LABEL:] + chunk
            self._labels.update(map(normalizeReference, _DEFINITION.findall(recent)))
            self._anchors.update(_slug(unquote(fragment)) for fragment in _FRAGMENT.findall(recent))
            yield chunk


def _slug(heading: str) -> str:
    """Sites differ in what they keep of a heading in its anchor, but all keep the letters."""
    return "".join(one for one in heading.casefold() if unicodedata.category(one)[0] in "LN")
