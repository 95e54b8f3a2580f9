"""What `fix` and `vocalise` may not touch: what is not the writer's own prose, or is the writer's choice.

The grammar's `untouched` says what that is in its language. The file's markup says the rest.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from fnmatch import translate
from functools import cache, cached_property, partial
from itertools import groupby

from wazn.grammars.memo import Memo
from wazn.grammars.specs import QuotationSpec, UntouchedSpec
from wazn.results import ErrorKind, Suggestion
from wazn.text.passages import Lock, Passage
from wazn.text.splicing import Change, obstacle

_WORDS_REMEMBERED = 1 << 14
_WORD = re.compile(r"\S+")
_NAME = re.compile(r"(?<!\S)#[^\s#]+|(?<!\S)(?=\S*?[^\s_]_[^\s_])\S+")
_ENDS_A_SENTENCE = re.compile("FULL STOP|QUESTION MARK|EXCLAMATION MARK")


class Guard:
    """For passages that are seen together, since a quotation may run over several."""

    def __init__(self, untouched: UntouchedSpec, passages: Sequence[Passage]) -> None:
        self._untouched = untouched
        self._passages = passages
        self._weights: Memo[str, list[float]] = Memo(partial(_weights_of, untouched), _WORDS_REMEMBERED)
        # The passage last asked about, with the stretches of its prose that stay.
        self._last: tuple[Passage, list[Lock]] | None = None

    def objection(self, passage: Passage, change: Change) -> str | None:
        """Why this change must not be made unasked, if it must not."""
        if self._last is None or self._last[0] is not passage:
            names = [
                Lock(*name.span(), "it is part of a name or tag") for name in _NAME.finditer(passage.prose)
            ]
            self._last = passage, [*self._quoted.get(id(passage), ()), *self._foreign(passage.prose), *names]
        for start, end, reason, _ in self._last[1]:
            if start < change.end and change.start < end:
                return reason
        return obstacle(passage, change)

    def objection_to_correction(
        self, passage: Passage, change: Change, kind: ErrorKind, suggestions: Sequence[Suggestion]
    ) -> str | None:
        typed = passage.prose[change.start : change.end]
        edits = [edit for one in suggestions if one.word == change.replacement for edit in one.errors]
        # The marks of the last letter are an ending. Any other that a sentence forbids has a rule of syntax.
        if kind != "context" and any(
            edit.rule in self._untouched.stem_rules and any(map(str.isalpha, typed[edit.end :]))
            for edit in edits
        ):
            return self.objection(passage, change) or "the writer may have meant that mark"
        return self.objection(passage, change)

    @cached_property
    def _quoted(self) -> dict[int, list[Lock]]:
        found: dict[int, list[Lock]] = {}
        for _, group in groupby(self._passages, lambda passage: passage.file):
            passages = list(group)
            for quotation in self._untouched.quotations:
                for (first, start), (last, end) in _stretches(quotation, passages):
                    for index, passage in enumerate(passages[first : last + 1], first):
                        bounds = start if index == first else 0, end if index == last else len(passage.prose)
                        found.setdefault(id(passage), []).append(Lock(*bounds, quotation.reason))
        return found

    def _foreign(self, prose: str) -> Iterator[Lock]:
        for sentence in _sentences(prose) if self._untouched.sentences else ():
            columns = zip(*(self._weights[word[0]] for word in sentence), strict=True)
            for kind, weights in zip(self._untouched.sentences, columns, strict=True):
                if round(sum(weights), 6) >= 1:
                    yield Lock(sentence[0].start(), sentence[-1].end(), kind.reason)


def _weights_of(untouched: UntouchedSpec, typed: str) -> list[float]:
    """For each kind of sentence."""
    word = _without_punctuation(typed)
    return [
        next((sign.weight for sign in kind.signs if _matcher(tuple(sign.words)).match(word)), 0)
        for kind in untouched.sentences
    ]


_Spot = tuple[int, int]


def _stretches(quotation: QuotationSpec, passages: Sequence[Passage]) -> Iterator[tuple[_Spot, _Spot]]:
    """From a passage and an offset in it to another. A lone bracket holds the rest of its passage."""
    pattern = re.compile(f"{re.escape(quotation.open)}|{re.escape(quotation.close)}")
    brackets = [(at, one) for at, passage in enumerate(passages) for one in pattern.finditer(passage.prose)]
    brackets.reverse()
    while brackets:
        at, first = brackets.pop()
        opens = first[0] == quotation.open
        if brackets:
            to, second = brackets[-1]
            # Brackets that are not mirrored on the screen are often typed the other way round.
            if (opens and second[0] == quotation.close) or (to == at and second[0] != first[0]):
                brackets.pop()
                yield (at, first.start()), (to, second.end())
                continue
        yield (at, first.start() if opens else 0), (at, len(passages[at].prose) if opens else first.end())


def _sentences(prose: str) -> Iterator[list[re.Match[str]]]:
    words: list[re.Match[str]] = []
    for word in _WORD.finditer(prose):
        words.append(word)
        if _ENDS_A_SENTENCE.search(unicodedata.name(word[0][-1], "")):
            yield words
            words = []
    if words:
        yield words


def _without_punctuation(word: str) -> str:
    return "".join(one for one in unicodedata.normalize("NFC", word) if unicodedata.category(one)[0] != "P")


@cache
def _matcher(patterns: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(translate(unicodedata.normalize("NFC", one)) for one in patterns) or "(?!)")
