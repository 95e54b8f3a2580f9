"""HTML, as a file or inside another format. html.parser tells text from markup."""

import html
import re
from collections.abc import Iterator
from html.parser import HTMLParser

from wazn.text.passages import OPAQUE, PARTING
from wazn.text.prose import BREAK, Comment, Found, Prose, WrongFormat, at_once

ENTITY = re.compile(r"&(?:#[0-9]{1,7};?|#[xX][0-9a-fA-F]{1,6};?|[a-zA-Z][a-zA-Z0-9_.-]{0,63};|nbsp)")
# The tags of Jinja, Liquid, Hugo, Handlebars, ERB and their like.
TEMPLATE = re.compile(r"\{\{.{0,2000}?\}\}+|\{%.{0,2000}?%\}|<%.{0,2000}?%>|<\?php.{0,20000}?\?>", re.DOTALL)
_SPACES = re.compile(r"[ \t\r\n\f]{2,}|[\t\r\f]")
_CODE = frozenset(["code", "kbd", "samp", "var", "tt", "math"])
_NOT_PROSE = _CODE | {"script", "style", "pre"}
_BLOCKS = """
    address article aside blockquote body br button caption dd details dialog div dl dt fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html label legend li main menu nav
    noscript ol optgroup option p pre script section select style summary table tbody td text textarea
    tfoot th thead title tr ul
"""
_SEEN_AS = (
    dict.fromkeys(_BLOCKS.split(), BREAK)
    | dict.fromkeys([*_CODE, "input", "iframe", "video", "audio", "object"], OPAQUE)
    | dict.fromkeys(["img", "svg", "sup", "sub", "rt", "rp"], PARTING)
)


@at_once
def read(text: str) -> Iterator[Found]:
    markup = Markup()
    prose = collapsed(markup.seen(Prose.of(text, 0, len(text)).sub(TEMPLATE, OPAQUE)))
    if markup.hidden:
        raise WrongFormat(f"a <{markup.hidden[0]}> is never closed, which hides the rest")
    yield from markup.comments
    yield prose


def unescaped(prose: Prose) -> Prose:
    return prose.sub(ENTITY, _character)


def _character(entity: re.Match[str]) -> str:
    seen = html.unescape(entity[0])
    # One that HTML lacks is the file's own, and is never resolved.
    return OPAQUE if seen.endswith(";") and len(seen) > 1 else seen


def collapsed(prose: Prose) -> Prose:
    """A run of white space is one space to a reader."""
    return prose.sub(_SPACES, lambda run: "\n" if "\n" in run[0] or "\r" in run[0] else " ")


def _without_unclosed(text: str) -> str:
    """A tag or comment that never ends is text. The parser would search the rest anew for each one."""
    for opening, closing in (("<!--", "-->"), ("<", ">")):
        last = text.rfind(closing) + 1
        text = text[:last] + text[last:].replace(opening, " " * len(opening))
    return text


class Markup(HTMLParser):
    """Takes the markup out of pieces of HTML. It remembers from piece to piece what is left open."""

    def __init__(self) -> None:
        super().__init__()
        self.comments: list[Comment] = []
        # The open elements whose content is not prose.
        self.hidden: list[str] = []
        self._events: list[tuple[tuple[int, int], str, str]] = []

    def seen(self, source: Prose) -> Prose:
        self.reset()
        self._events = []
        try:
            self.feed(_without_unclosed(source.text))
            self.close()
        except AssertionError as error:
            raise WrongFormat(str(error)) from None
        lines = [0, *(end.end() for end in re.finditer("\n", source.text))]
        starts = [lines[line - 1] + column for (line, column), _, _ in self._events]
        bounds = zip(self._events, starts, [*starts[1:], len(source.text)], strict=False)
        return Prose.joined(self._seen(kind, tag, source[start:end]) for (_, kind, tag), start, end in bounds)

    def _seen(self, kind: str, tag: str, source: Prose) -> Prose:
        was_hidden = bool(self.hidden)
        if kind == "comment" and source.text:
            self.comments.append(source.comment())
        elif kind == "start" and tag in _NOT_PROSE:
            self.hidden.append(tag)
        elif kind == "end" and tag in self.hidden:
            del self.hidden[len(self.hidden) - 1 - self.hidden[::-1].index(tag) :]
        if was_hidden:
            return source.read_as("")
        return unescaped(source) if kind == "text" else source.read_as(_SEEN_AS.get(tag, ""))

    def _note(self, kind: str, tag: str = "") -> None:
        self._events.append((self.getpos(), kind, tag))

    def handle_starttag(self, tag: str, attrs: object) -> None:
        # Links that touch are the items of a menu, and not one word.
        touches = tag == "a" and self._events and self._events[-1][1:] == ("end", "a")
        self._note("start", "li" if touches else tag)

    def handle_endtag(self, tag: str) -> None:
        self._note("end", tag)

    def handle_startendtag(self, tag: str, attrs: object) -> None:
        self._note("empty", tag)

    def handle_data(self, data: str) -> None:
        self._note("text")

    def handle_comment(self, data: str) -> None:
        self._note("comment")

    def handle_decl(self, decl: str) -> None:
        self._note("declaration")

    def handle_pi(self, data: str) -> None:
        self._note("declaration")

    def unknown_decl(self, data: str) -> None:
        self._note("declaration")
