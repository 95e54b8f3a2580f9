"""Errors in the M2 format of the shared tasks on correction: a line of tokens, then one for each edit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import TYPE_CHECKING

from wazn.sentences.asking import cut_sentences
from wazn.sentences.checking import Finding
from wazn.text.passages import Passage
from wazn.text.tokens import Token, Tokeniser

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer


def m2_lines(answerer: Answerer, passage: Passage, findings: Sequence[Finding]) -> Iterator[str]:
    sentences: list[list[Token]] = []
    for sentence in cut_sentences(answerer, [passage])[0]:
        # An edit belongs to one sentence.
        if sentences and any(
            one.start < sentences[-1][-1].end and sentence.tokens[0].start < one.end for one in findings
        ):
            sentences[-1] += sentence.tokens
        else:
            sentences.append(list(sentence.tokens))
    for tokens in sentences:
        own = (one for one in findings if tokens[0].start <= one.end and one.start <= tokens[-1].end)
        edits = [edit for one in own if (edit := _edit(answerer.tokeniser, passage, tokens, one))]
        yield f"S {' '.join(token.text for token in tokens)}"
        for edit in edits or ["-1 -1|||noop|||-NONE-"]:
            yield f"A {edit}|||REQUIRED|||-NONE-|||0"
        yield ""


def _edit(tokeniser: Tokeniser, passage: Passage, tokens: list[Token], found: Finding) -> str | None:
    """An error with no suggestion is its own correction. One of spacing alone changes no token."""
    first = sum(token.end <= found.start for token in tokens)
    last = max(first, sum(token.start < found.end for token in tokens))
    old = [token.text for token in tokens[first:last]]
    if not found.suggestions:
        return f"{first} {last}|||{found.kind}|||{' '.join(old)}" if old else None
    start, end = (tokens[first].start, tokens[last - 1].end) if old else (found.start, found.end)
    text = passage.prose[start : found.start] + found.suggestions[0].word + passage.prose[found.end : end]
    new = [token.text for token in tokeniser.tokens(Passage("", 1, 1, 0, text, text))]
    if new == old:
        return None
    head = _shared(old, new)
    tail = _shared(old[head:][::-1], new[head:][::-1])
    return f"{first + head} {last - tail}|||{found.kind}|||{' '.join(new[head : len(new) - tail])}"


def _shared(old: list[str], new: list[str]) -> int:
    return len(list(takewhile(bool, map(str.__eq__, old, new))))
