"""Count the words, and the pairs of words, of the model-written prose."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import TypeVar

from wazn.bulk.answerer import Answerer
from wazn.grammars.syntax.usage import NO_TEXT, packed
from wazn.sentences.splitting import sentences_of
from wazn.service.service import Service
from wazn.text.passages import passages_of
from wazn.text.tokens import Token

Key = TypeVar("Key")


def sentences(service: Service) -> Iterator[list[Token]]:
    tokeniser = Answerer(service).tokeniser
    for file in sorted(Path(__file__).with_name("usage").glob("*.txt")):
        for passage in passages_of(file.read_text(encoding="utf-8")):
            yield from map(list, sentences_of(list(tokeniser.tokens(passage)), service.syntax.abbreviations))


def letters_of(service: Service, text: str, kind: str) -> str:
    return service.context.letters(text) if kind == "word" else NO_TEXT


def counted(service: Service) -> bytes:
    """A word with a conjunction also counts as the word without it."""

    @cache
    def spellings(text: str) -> tuple[str, ...]:
        letters = service.context.letters(text)
        if not letters.startswith(("و", "ف")):
            return (letters,)
        facts = service.context.options(text, "word", ()).choices.members[0].facts
        return (letters, letters[1:]) if "CCONJ" in facts["proclitic"] else (letters,)

    words, pairs = Counter[str](), Counter[tuple[str, str]]()
    for tokens in sentences(service):
        row = [(NO_TEXT,), *(spellings(one.text) if one.kind == "word" else (NO_TEXT,) for one in tokens)]
        words.update(one for some in row for one in some)
        pairs.update((first, seconds[0]) for firsts, seconds in pairwise(row) for first in firsts)
    return packed(_repeated(words), _repeated(pairs))


def _repeated(counts: Counter[Key]) -> dict[Key, int]:
    """What was seen only once tells little, and would be most of the table."""
    return {key: count for key, count in counts.items() if count > 1}
