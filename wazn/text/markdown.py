"""Blanking out what is not prose in Markdown: code, link targets and HTML tags.

markdown-it finds the blocks. It gives no positions inside a block, so a pattern finds the rest.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import groupby

from markdown_it import MarkdownIt
from markdown_it.token import Token

from wazn.text.passages import Passage

# A block that grows past this many characters is handed on in parts.
_LONGEST_BLOCK = 1 << 17
_PARSER = MarkdownIt("commonmark").enable("table").disable("inline")
_MARKUP = re.compile(
    r"""\\[`<\]]
    |(?<!`)(`+)(?!`).{1,4000}?(?<!`)\1(?!`)                     # a code span
    |\]\((?:[^()]|\([^()]{0,500}\)){0,4000}+\)              # a link's target
    |\]\[[^\]]{0,1000}\]|\[\^[^\]\s]{1,100}\]                   # the label of a link or a footnote
    |<!--.*?(?:-->|\Z)|<(pre|code|script|style|kbd)\b.*?(?:</\2>|\Z)
    |</?[a-z][^<>]{0,4000}>""",
    re.DOTALL | re.IGNORECASE | re.VERBOSE,
)
_STARRED = re.compile(r"(?<!\S)[^\s*]*+\*\S*")
# Over the shape of a starred run, where L is a letter and M a mark.
_SPLIT_WORD = re.compile(r"(?<![LM])[LM]++(?:\*++[LM]++)+")
_CLITIC_AND_WORD = re.compile(r"(?<!\*)LM*\*+[LM]+")


def without_markup(batches: Iterable[list[Passage]]) -> Iterator[list[Passage]]:
    held: list[Passage] = []
    # The first line of a block whose start has been handed on: it says what kind of block goes on.
    opening = ""
    for batch in batches:
        held += batch
        blanked, last_block = _blank(opening, held)
        done = [passage for passage in blanked if passage.line < last_block]
        if done:
            opening = ""
        elif sum(len(passage.text) for passage in held) > _LONGEST_BLOCK:
            done = blanked
            opening = opening or held[0].text[:200].rstrip("\r\n") + "\n"
        held = held[len(done) :]
        if done:
            yield done
    if held:
        yield _blank(opening, held)[0]


def _blank(opening: str, passages: list[Passage]) -> tuple[list[Passage], int]:
    """The passages with their prose set, and the line where the last block, which may go on, starts."""
    lines = ["".join(part.text for part in parts) for _, parts in groupby(passages, lambda part: part.line)]
    if opening:
        lines.insert(0, opening)
    blocks = _PARSER.parse("".join(lines))
    prose = [" " * len(line) for line in lines]
    for start, end in {(block.map[0], block.map[1]) for block in blocks if block.map and _has_prose(block)}:
        text = _MARKUP.sub(lambda markup: " " * len(markup[0]), "".join(lines[start:end]))
        prose[start:end] = [_STARRED.sub(_without_split_words, text), *[""] * (len(lines[start:end]) - 1)]
    whole, first = "".join(prose), passages[0].offset - len(opening)
    blanked = [
        passage._replace(prose=whole[passage.offset - first : passage.offset - first + len(passage.text)])
        for passage in passages
    ]
    last = max((block.map[0] for block in blocks if block.map and block.level == 0), default=0)
    return blanked, passages[0].line + last - bool(opening)


def _without_split_words(run: re.Match[str]) -> str:
    """Emphasis on a part of a word leaves pieces that are not words, and that `fix` must not correct."""
    text = run[0]
    shape = "".join(one if one == "*" else unicodedata.category(one)[0] for one in text)
    blanked = list(text)
    for word in _SPLIT_WORD.finditer(shape):
        if not _CLITIC_AND_WORD.fullmatch(shape, *word.span()):
            blanked[word.start() : word.end()] = " " * len(word[0])
    return "".join(blanked)


def _has_prose(block: Token) -> bool:
    return block.type in ("inline", "html_block")
