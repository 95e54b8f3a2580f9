"""Count the words, and the pairs of words, of the model-written prose."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from heapq import nlargest
from itertools import pairwise
from pathlib import Path

from wazn.bulk.answerer import Answerer
from wazn.grammars.syntax.usage import NO_TEXT
from wazn.sentences.splitting import sentences_of
from wazn.service.service import Service
from wazn.text.passages import passages_of
from wazn.text.tokens import Token

# What was seen less often tells little, and would be most of the table.
_FEWEST_OF_A_WORD, _FEWEST_OF_A_PAIR = 8, 3
_PAIRS = 16_000


def sentences(service: Service) -> Iterator[list[Token]]:
    tokeniser = Answerer(service).tokeniser
    for file in sorted(Path(__file__).with_name("usage").glob("*.txt")):
        for passage in passages_of(file.read_text(encoding="utf-8")):
            yield from map(list, sentences_of(list(tokeniser.tokens(passage)), service.syntax.abbreviations))


def letters_of(service: Service, text: str, kind: str) -> str:
    return service.context.letters(text) if kind == "word" else NO_TEXT


def counted(service: Service) -> dict[str, str]:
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
    common = Counter({word: count for word, count in words.items() if count >= _FEWEST_OF_A_WORD})
    followers = defaultdict(list)
    for first, second in sorted(_most_telling(pairs, common)):
        followers[first] += [second, str(pairs[first, second])]
    return {word: " ".join([str(count), *followers[word]]) for word, count in common.items()}


def _most_telling(pairs: Counter[tuple[str, str]], words: Counter[str]) -> list[tuple[str, str]]:
    """A pair tells more the commoner it is, and the further from what chance would give."""
    total = words.total()

    def told(pair: tuple[str, str]) -> float:
        by_chance = words[pair[0]] * words[pair[1]] / total
        return (pairs[pair] - 1) * abs(math.log(2 * pairs[pair] / by_chance))

    seen = (pair for pair, count in pairs.items() if count >= _FEWEST_OF_A_PAIR and all(map(words.get, pair)))
    return nlargest(_PAIRS, seen, key=told)
