"""The prose inside a block of Markdown. markdown-it keeps no positions there, so it is stepped through it."""

import re
from collections.abc import Iterator
from functools import partial

from markdown_it import MarkdownIt
from markdown_it.helpers import parseLinkLabel
from markdown_it.rules_inline import StateInline

from wazn.text.formats.html import TEMPLATE, Markup, unescaped
from wazn.text.formats.markdown_references import References
from wazn.text.passages import OPAQUE, PARTING, Lock
from wazn.text.prose import BREAK, Prose

_PARSER = MarkdownIt("commonmark")
# What common extensions add, and the characters at which a token of CommonMark may start.
_SYNTAX = re.compile(
    rf"""(?P<opaque>(?s:{TEMPLATE.pattern})|\[\[[^\[\]]{{1,500}}\]\]|\$\$[^$]{{1,4000}}\$\$)
    |(?P<parting>\[\^[^\]\s]{{1,100}}\]:?|\{{[#.:][^{{}}\n]{{1,200}}\}}|\[![A-Za-z]+\])
    |(?P<break>(?:\ \ |\\)(?:\r\n?|\n))
    |(?P<emphasis>\*+|~~|(?<!\w)_++|(?<!_)_++(?!\w))
    |!?\[|[\]`<&\\]""",
    re.VERBOSE,
)
_SEEN_AS = {"opaque": OPAQUE, "parting": PARTING, "break": BREAK}
_LABEL = re.compile(r"\[([^\[\]]{0,999})\]")


class Inline:
    def __init__(self, source: Prose, references: References) -> None:
        self.markup = Markup()
        self.locks: list[Lock] = []
        self._source = source
        self._references = references
        self._state = StateInline(source.text, _PARSER, {}, [])
        # For the bracket that closes a link's text, the end of the link.
        self._link_ends: dict[int, int] = {}

    def parts(self) -> Iterator[Prose]:
        done = 0
        while syntax := _SYNTAX.search(self._source.text, done):
            yield self._shown(self._source[done : syntax.start()])
            done, seen = self._token(syntax)
            token = self._source[syntax.start() : done]
            yield self.markup.seen(token) if seen is None else self._shown(token.read_as(seen))
        yield self._shown(self._source[done:])

    def _shown(self, prose: Prose) -> Prose:
        return prose.read_as("") if self.markup.hidden else prose

    def _token(self, syntax: re.Match[str]) -> tuple[int, str | None]:
        """Its end, and what a reader sees of it. That is None for HTML."""
        text, start = syntax.string, syntax.start()
        if syntax.lastgroup == "emphasis":
            is_alone = text[start - 1 : start].isspace() and text[syntax.end() :][:1].isspace()
            return syntax.end(), syntax[0] if is_alone else ""
        if syntax.lastgroup:
            return syntax.end(), _SEEN_AS[syntax.lastgroup]
        if syntax[0] == "]":
            return (self._link_ends[start], "") if start in self._link_ends else (start + 1, "]")
        if syntax[0].endswith("["):
            is_link = self._opens_link(syntax.end() - 1)
            return syntax.end(), PARTING * (syntax[0] == "![") if is_link else syntax[0]
        end = self._skip(start)
        token = text[start:end]
        if len(token) == 1 or not token.strip("`"):
            return end, token
        if token[0] == "\\":
            return (end, token[1]) if token[1].isascii() and not token[1].isalnum() else (start + 1, "\\")
        if token[0] == "&":
            return end, unescaped(self._source[start:end]).text
        is_tag = re.match(r"<[/!?]|<[a-zA-Z][a-zA-Z0-9-]*[\s/>]", token)
        return end, None if is_tag else OPAQUE

    def _skip(self, start: int) -> int:
        self._state.pos = start
        _PARSER.inline.skipToken(self._state)
        return self._state.pos

    def _opens_link(self, start: int) -> bool:
        text = self._source.text
        if (close := parseLinkLabel(self._state, start)) < 0:
            return False
        if text.startswith("(", close + 1):
            end = self._skip(start)
            # A target with spaces is no link to CommonMark, but it is still a file's name.
            end = end if end > close + 1 and text[end - 1 : end] == ")" else text.find(")", close) + 1
            if end:
                self._link_ends[close] = end
                return True
        label = _LABEL.match(text, close + 1)
        if not (label and label[1]):
            is_defined = partial(self._references.defines, text[start + 1 : close])
            bounds = self._source.starts[start], self._source.ends[close]
            self.locks.append(Lock(*bounds, "it labels a link", is_defined))
        if label:
            self._link_ends[close] = label.end()
        return bool(label)
