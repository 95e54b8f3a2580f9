"""Markdown: CommonMark with tables, footnotes and front matter. markdown-it finds its blocks."""

import re
from collections.abc import Iterable, Iterator
from functools import partial

from markdown_it import MarkdownIt
from markdown_it.token import Token

from wazn.text.formats.html import TEMPLATE, Markup, collapsed
from wazn.text.formats.markdown_inline import Inline
from wazn.text.formats.markdown_references import References
from wazn.text.passages import LINE_END, OPAQUE, Lock
from wazn.text.prose import Found, Part, Prose, WrongFormat

_DEEPEST = 200
# A block that grows past this many characters is handed on in parts.
_LONGEST_BLOCK = 1 << 17
_PARSER = MarkdownIt("commonmark", {"maxNesting": _DEEPEST}).enable("table").disable("inline")
_FRONT_MATTER = re.compile(
    r"""(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=(?:\s*\#[^\r\n]*+)*\s*(?:[\w"'.-]+(?:\ [\w"'.-]+)?[ \t]*[:=]|\[\w))
    .*?[\r\n](?:\1|\.\.\.)[ \t]*(?![^\r\n])""",
    re.DOTALL | re.VERBOSE,
)
_PIECE = re.compile(r"[^\s|]+")
# A footnote of one word would be taken for a link's target, so the parser sees this for its bracket.
_FOOTNOTE, _DISGUISED = "[^", "\ue000^"


def read(chunks: Iterable[str]) -> Iterator[Part]:
    references = References(chunks)
    # It starts with `given` characters that were handed on, and that say what kind of block goes on.
    held, given, at_start = "", 0, True
    for chunk in references:
        held += chunk
        if at_start:
            front = _FRONT_MATTER.match(held)
            may_go_on = (not front or front.end() == len(held)) and held[:3] in "--- +++"
            if may_go_on and len(held) < _LONGEST_BLOCK:
                continue
            if front:
                yield Part(front[0], ())
            held, at_start = held[front.end() if front else 0 :], False
        blocks, lines = _parsed(held)
        end, opening = _end_of_part(held, blocks, lines)
        if end > given:
            if end not in lines or opening:
                blocks, lines = _parsed(held[:end])
            yield Part(held[:end], _found(held[:end], blocks, lines, references), given)
            held, given = opening + held[end:], len(opening)
    if at_start and (front := _FRONT_MATTER.match(held)):
        yield Part(front[0], ())
        held = held[front.end() :]
    yield Part(held, _found(held, *_parsed(held), references), given)


def _parsed(text: str) -> tuple[list[Token], list[int]]:
    """The tokens, and the offset of each line."""
    lines = [0, *(one.end() for one in LINE_END.finditer(text)), len(text)]
    return _PARSER.parse(text.replace(_FOOTNOTE, _DISGUISED)), lines


def _end_of_part(text: str, blocks: list[Token], lines: list[int]) -> tuple[int, str]:
    """The last block may go on, so a part ends before it. If too long, its rest gets an opening line."""
    # What an unfinished line starts is not known yet.
    whole = [(one, one.map[0]) for one in blocks if one.map and one.map[0] < len(lines) - 2]
    last = max((line for one, line in whole if not one.level), default=0)
    if last or len(text) <= _LONGEST_BLOCK:
        return lines[last], ""
    if item := max(
        (line for one, line in whole if one.type == "list_item_open" and one.level == 1), default=0
    ):
        return lines[item], ""
    end = text.rfind("\n") + 1
    end = end if end > len(text) // 2 else text.rfind(" ", len(text) // 2) + 1 or len(text) - 1
    is_verbatim = blocks and blocks[0].type in ("fence", "html_block")
    return end, text[: lines[1]][:200].rstrip() + "\n" if is_verbatim else ""


def _found(text: str, blocks: list[Token], lines: list[int], references: References) -> Iterator[Found]:
    done, opened = 0, None
    for block in blocks:
        if not block.map or lines[block.map[0]] >= len(text):
            continue
        if block.level >= _DEEPEST - 1:
            raise WrongFormat(f"its lists or quotations are nested more than {_DEEPEST // 2 - 1} deep")
        start, end = lines[block.map[0]], lines[block.map[1]]
        content = block.content.replace(_DISGUISED, _FOOTNOTE)
        if block.type == "html_block":
            markup = Markup()
            prose = markup.seen(_located(content, text, start, end).sub(TEMPLATE, OPAQUE))
            yield from markup.comments
            yield collapsed(prose)
        elif block.type == "inline":
            # The cells of a row share its line.
            source = _located(content, text, max(start, done), end)
            done = source.ends[-1] if source.text else done
            inline = Inline(source, references)
            prose = collapsed(Prose.joined(inline.parts()))
            if opened == "heading_open":
                yield Lock(
                    start, end, "a link points to this heading", partial(references.points_to, prose.text)
                )
            yield from inline.locks
            yield from inline.markup.comments
            yield prose
        opened = block.type


def _located(content: str, text: str, start: int, end: int) -> Prose:
    """A block's content is its lines without the markers of lists, quotes and cells."""
    if (at := text.find(content, start, end)) >= 0:
        return Prose.of(text, at, at + len(content))
    parts: list[Prose] = []
    done = 0
    for piece in _PIECE.finditer(content):
        if (at := text.find(piece[0], start, end)) < 0:
            continue
        if parts:
            parts.append(Prose.of(text, start, at).read_as(content[done : piece.start()]))
        start, done = at + len(piece[0]), piece.end()
        parts.append(Prose.of(text, at, start))
    return Prose.joined(parts)
