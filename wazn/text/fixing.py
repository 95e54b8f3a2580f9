"""Making corrections in a text."""

from collections.abc import Iterable

from wazn.results import Misspelling
from wazn.text.passages import Passage


def can_encode(word: str, codec: str) -> bool:
    try:
        word.encode(codec)
    except UnicodeEncodeError:
        return False
    return True


def corrected(passage: Passage, choices: Iterable[tuple[Misspelling, str | None]]) -> str:
    """The passage's text with each chosen replacement made. `choices` are in the order of the text."""
    pieces, done = [], 0
    for found, replacement in choices:
        if replacement is not None:
            start = found.column - passage.column
            pieces += [passage.text[done:start], replacement]
            done = start + len(found.word)
    return "".join([*pieces, passage.text[done:]])
