"""Android's string resources. expat gives the place of each string, and never sees an entity to resolve."""

import re
from collections.abc import Iterator
from xml.parsers import expat

from wazn.text.formats.html import collapsed, unescaped
from wazn.text.formats.messages import backslashes_read, message
from wazn.text.passages import OPAQUE
from wazn.text.prose import Comment, Found, Prose, WrongFormat, at_once

_STRINGS = (["string"], ["string-array", "item"], ["plurals", "item"], ["array", "item"])
_REFERENCE = re.compile(r"&[A-Za-z_][\w.:-]*;")
_GROWING_ENTITY = re.compile(
    r"""<!ENTITY\s+(?:%|\S+\s+(?:SYSTEM|PUBLIC|"[^"&]*&(?!#|amp;)|'[^'&]*&(?!#|amp;)))"""
)
_START_TAG = re.compile(r"""<(?:[^>"']|"[^"]*"|'[^']*')*+>""")
_NOT_TEXT = re.compile(r"(<xliff:g\b[^>]*(?<!/)>.*?</xliff:g>)|<!--.*?-->|<!\[CDATA\[|\]\]>", re.DOTALL)
# Quotes keep the white space between them, and are not shown. Those of a tag are matched only to be kept.
_QUOTE = re.compile(r'\\.|<[^<>]*>|(")', re.DOTALL)
_LINE_END = re.compile(r"\n")


@at_once
def read(text: str) -> Iterator[Found]:
    if _GROWING_ENTITY.search(text):
        raise WrongFormat(
            "its DOCTYPE has entities that expand further or lie outside it, which wazn refuses"
        )
    for start, end, is_comment in _Resources(text).found:
        source = Prose.of(text, start, end)
        if is_comment:
            yield Comment(start, end, source.text)
        elif not source.text.lstrip().startswith(("@", "?")):
            source = unescaped(source.sub(_NOT_TEXT, lambda found: OPAQUE if found[1] else ""))
            source = collapsed(source).sub(_LINE_END, " ").sub(_QUOTE, lambda one: "" if one[1] else one[0])
            yield message(backslashes_read(source))


class _Resources:
    def __init__(self, text: str) -> None:
        self.found: list[tuple[int, int, bool]] = []
        self._text = text
        # The name, the end of the start tag and whether it is to be translated, of each open element.
        self._open: list[tuple[str, int, bool]] = []
        self._parser = expat.ParserCreate("utf-8")
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CommentHandler = self._comment
        # With one byte for each character, expat's offsets are those of the text.
        narrow = re.sub(r"[^\x00-\x7f]", "x", _REFERENCE.sub(lambda found: "x" * len(found[0]), text))
        try:
            self._parser.Parse(narrow.encode("ascii"), True)
        except expat.ExpatError as error:
            raise WrongFormat(str(error)) from None

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if not self._open and name != "resources":
            raise WrongFormat("its root is not <resources>")
        tag = _START_TAG.match(self._text, self._parser.CurrentByteIndex)
        assert tag
        self._open.append((name, tag.end(), attributes.get("translatable") != "false"))

    def _end(self, name: str) -> None:
        path, (start, end) = self._open[1:4], (self._open[-1][1], self._parser.CurrentByteIndex)
        if [name for name, _, _ in path] in _STRINGS and all(wanted for _, _, wanted in path) and start < end:
            self.found.append((start, end, False))
        self._open.pop()

    def _comment(self, content: str) -> None:
        start = self._parser.CurrentByteIndex
        self.found.append((start, self._text.index("-->", start), True))
