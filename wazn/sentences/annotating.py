"""Running text as sentences of tokens, each word with its analyses."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from wazn.results import Analyses, Analysis, Refusal
from wazn.text.passages import Passage
from wazn.text.tokens import Kind, Token, Tokeniser

# Gives the analyses of each word, in order.
AnalyseWords = Callable[[Sequence[str]], Iterator[Analyses | Refusal]]
_ENDS_A_SENTENCE = re.compile("FULL STOP|(?<!INVERTED )(QUESTION|EXCLAMATION) MARK|END OF PARAGRAPH")


@dataclass(frozen=True, slots=True)
class Annotated:
    """A token. `offset` counts code points from the start of its file; a word given alone has no place."""

    file: str
    line: int | None
    column: int | None
    offset: int | None
    word: str
    kind: Kind
    complete: bool = True
    analyses: tuple[Analysis, ...] = ()
    refusal: str | None = None
    space_after: bool = True


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    tokens: list[Annotated]


def annotate(
    passages: Sequence[Passage], tokeniser: Tokeniser, analyse: AnalyseWords
) -> Iterator[list[Sentence]]:
    """The sentences of each passage."""
    tokens = [list(tokeniser.tokens(passage)) for passage in passages]
    results = analyse([token.text for found in tokens for token in found if token.kind == "word"])
    for passage, found in zip(passages, tokens, strict=True):
        yield [_sentence(passage, run, results) for run in _split(found)]


def _split(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """A sentence ends at the first space after its closing punctuation, so it keeps a closing quote."""
    start, closed = 0, False
    for index, token in enumerate(tokens):
        if closed and token.start > tokens[index - 1].end:
            yield tokens[start:index]
            start, closed = index, False
        if token.kind != "punctuation":
            closed = False
        elif _is_closing(token.text[0]):
            # A dot after a lone letter marks an abbreviation.
            closed = not (token.text == "." and index and tokens[index - 1].kind == "fragment")
    if tokens:
        yield tokens[start:]


@cache
def _is_closing(character: str) -> bool:
    return _ENDS_A_SENTENCE.search(unicodedata.name(character, "")) is not None


def _sentence(passage: Passage, tokens: Sequence[Token], results: Iterator[Analyses | Refusal]) -> Sentence:
    annotated = []
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        place = passage.file, passage.line, passage.column + token.start, passage.offset + token.start
        spaced = following is None or following.start > token.end
        result = next(results) if token.kind == "word" else Analyses(token.text, True, ())
        if isinstance(result, Refusal):
            annotated.append(
                Annotated(*place, token.text, token.kind, refusal=result.error, space_after=spaced)
            )
        else:
            annotated.append(
                Annotated(*place, token.text, token.kind, result.complete, result.analyses, None, spaced)
            )
    return Sentence("".join(token.word + " " * token.space_after for token in annotated).rstrip(), annotated)
