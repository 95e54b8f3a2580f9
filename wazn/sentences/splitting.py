"""A passage's tokens as sentences, and a long sentence as pieces that can each be solved alone."""

import json
import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from wazn.text.tokens import Token

# The most tokens that one model decides, and how many more it sees on either side of a cut.
LONGEST_PIECE = 40
_SEEN_BEFORE, _SEEN_AFTER = 7, 3
_ENDS_A_SENTENCE = re.compile("FULL STOP|(?<!INVERTED )(QUESTION|EXCLAMATION) MARK|END OF PARAGRAPH")


class Piece(NamedTuple):
    """Its model decides the `own` tokens. `request` is all its tokens, as a task takes them."""

    tokens: Sequence[Token]
    own: range
    request: str


def sentences_of(tokens: Sequence[Token], abbreviations: Collection[str]) -> Iterator[Sequence[Token]]:
    """A sentence ends at the first space after its closing punctuation, so it keeps a closing quote."""
    start, closed = 0, False
    for index, token in enumerate(tokens):
        if closed and token.start > tokens[index - 1].end:
            yield tokens[start:index]
            start, closed = index, False
        if token.kind != "punctuation":
            closed = False
        elif _is_closing(token.text[0]):
            closed = not (token.text == "." and _takes_a_dot(tokens, start, index, abbreviations))
    if tokens:
        yield tokens[start:]


def _takes_a_dot(tokens: Sequence[Token], start: int, dot: int, abbreviations: Collection[str]) -> bool:
    """Whether the token before the dot is an abbreviation, or the number of an item."""
    if dot == start:
        return False
    before = tokens[dot - 1]
    if before.kind == "fragment":
        return True
    if before.end < tokens[dot].start:
        return False
    is_initial = before.kind == "foreign" and len(before.text) == 1
    return is_initial or before.text in abbreviations or (before.kind == "number" and dot == start + 1)


@cache
def _is_closing(character: str) -> bool:
    return _ENDS_A_SENTENCE.search(unicodedata.name(character, "")) is not None


def pieces_of(sentence: Sequence[Token], prose: str) -> Iterator[Piece]:
    """A cut is made after punctuation if there is any near the limit."""
    start = 0
    while start < len(sentence):
        end = len(sentence)
        if end - start > LONGEST_PIECE:
            limit = min(start + LONGEST_PIECE, end - LONGEST_PIECE // 4)
            places = range(limit, start + LONGEST_PIECE // 2, -1)
            end = next((at for at in places if sentence[at - 1].kind == "punctuation"), limit)
        first = max(start - _SEEN_BEFORE, 0)
        tokens = sentence[first : end + _SEEN_AFTER]
        yield Piece(tokens, range(start - first, end - first), request_of(tokens, prose))
        start = end


def request_of(tokens: Sequence[Token], prose: str) -> str:
    """JSON in ASCII, which no character of a text can upset."""
    ends = [tokens[0].start, *(token.end for token in tokens)]
    return json.dumps(
        [
            (_gap(prose[end : token.start]), token.text, token.kind)
            for end, token in zip(ends, tokens, strict=False)
        ]
    )


def _gap(text: str) -> str:
    """A few plain spaces as they are. No correction reaches across anything else."""
    return text if len(text) <= 3 and not text.strip(" \xa0") else "\n"
