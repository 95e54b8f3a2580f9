"""What the editor shows of the word under the pointer."""

from collections.abc import Iterator

from lsprotocol import types

from wazn.bulk.answerer import Answerer
from wazn.lsp.buffers import Buffer
from wazn.results import Analysis, Token
from wazn.sentences.annotating import Annotator
from wazn.sentences.asking import cut_sentences
from wazn.sentences.checking import Check
from wazn.sentences.reasons import phrase
from wazn.text.passages import Passage

_OTHER_LEMMAS = 3


def hover_at(
    buffer: Buffer, position: types.Position, answerer: Answerer, check: Check
) -> types.Hover | None:
    at = buffer.offset(position)
    for passage in buffer.passages_within(at, at):
        for tokens, _ in cut_sentences(answerer, [passage])[0]:
            for index, token in enumerate(tokens):
                start, end = passage.span(token.start, token.end)
                if start <= at < end and token.kind == "word":
                    # Its sentence alone, as the rest of the paragraph would only take time.
                    prose = passage.prose[tokens[0].start : tokens[-1].end]
                    annotator = Annotator(answerer, context=check.context, lang=check.lang)
                    [sentences] = annotator.sentences([Passage("", 1, 1, 0, prose, prose)])
                    read = [one for sentence in sentences for one in sentence.tokens][index]
                    text = "\n".join(_lines(read, check.lang))
                    contents = types.MarkupContent(types.MarkupKind.PlainText, text)
                    return types.Hover(contents, buffer.range(start, end)) if text else None
    return None


def _lines(token: Token, lang: str) -> Iterator[str]:
    """The chosen reading in full, then a line for each other lemma."""
    if not token.analyses:
        return
    chosen = token.analyses[0]
    yield _headline(chosen)
    if chosen.root:
        yield f"{phrase('root', lang)}: {' '.join(chosen.root)}"
    if pattern := chosen.wazn or " ".join(filter(None, [chosen.pattern, chosen.vocalism])):
        yield f"{phrase('pattern', lang)}: {pattern}"
    yield " ".join([chosen.pos, *(f"{name}={value}" for name, value in chosen.features.items())])
    yield from (link.message for link in token.links if link.message)
    lemmas: dict[tuple[str, str], Analysis] = {}
    for one in token.analyses:
        lemmas.setdefault((one.lemma, one.gloss), one)
    if others := list(lemmas.values())[1 : 1 + _OTHER_LEMMAS]:
        yield from ["", phrase("other_readings", lang), *map(_headline, others)]


def _headline(reading: Analysis) -> str:
    return ": ".join(filter(None, [reading.vocalised, reading.gloss]))
