"""A grammar's syntax, loaded: it gives each token's options, and reads a sentence."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from wazn.encoding.sentence.cues import Cues
from wazn.encoding.sentence.links import Span
from wazn.encoding.sentence.prices import Prices
from wazn.grammars.faults import InputError
from wazn.grammars.script import Typed
from wazn.grammars.syntax.formalism import Syntax
from wazn.grammars.syntax.reader import without_marks
from wazn.service.morphology import Morphology
from wazn.service.settings import Pairs
from wazn.solver.readings import Reading
from wazn.solver.sentence.choices import Choices, choices_of
from wazn.solver.sentence.options import Option, OptionMaker
from wazn.solver.sentence.solving import Parse, best_parse

# A word's options hold their derivations, which are large.
_WORDS_REMEMBERED = 850


class SentenceToken(NamedTuple):
    """`gap` is what parts it from the token before: nothing, some spaces, or a line end."""

    gap: str
    text: str
    kind: str


class WordOptions(NamedTuple):
    """`typed` is None for a token that is no word of the script."""

    typed: Typed | None
    options: list[Option]
    choices: Choices[Option]
    complete: bool


class ReadSentence(NamedTuple):
    """The spans are one for each token, between the two edges."""

    words: list[WordOptions]
    spans: list[Span]
    parse: Parse

    @property
    def chosen(self) -> list[Option]:
        return [word.choices.members[self.parse.chosen[at]] for at, word in enumerate(self.words, 1)]

    @property
    def links(self) -> list[tuple[int, str, int | None]]:
        """Each one's dependent, rule and head, with tokens counted from 0. An edge is no head."""
        heads = range(1, len(self.words) + 1)
        return [
            (one.dependent - 1, one.rule.name, one.head[0] - 1 if one.head and one.head[0] in heads else None)
            for one in self.parse.links
            if one.dependent in heads
        ]

    @property
    def complete(self) -> bool:
        return self.parse.complete and all(word.complete for word in self.words)


class Context:
    def __init__(self, morphology: Morphology, syntax: Syntax) -> None:
        self.morphology = morphology
        self.syntax = syntax
        self.maker = OptionMaker(morphology.grammar, syntax, morphology.engine.checker)
        self.prices = Prices(syntax, Cues(syntax), syntax.weights)
        self.options = lru_cache(_WORDS_REMEMBERED)(self._options)
        self.clitics = {
            word for error in syntax.space_errors if error.mends == "clitic" for word in error.words
        }

    def read(self, tokens: Sequence[SentenceToken], where: Pairs = ()) -> ReadSentence:
        words = [self.options(token.text, token.kind, where) for token in tokens]
        spans = self.between_edges([word.choices.span(at, at + 1) for at, word in enumerate(words)])
        if not self.syntax.rules:
            return ReadSentence(words, spans, Parse(dict.fromkeys(range(len(spans)), 0), [], 0, True))
        return ReadSentence(words, spans, best_parse(spans, self.prices))

    def between_edges(self, spans: Sequence[Span]) -> list[Span]:
        classifier, first, last = self.maker.classifier, spans[0].start, max(span.end for span in spans)
        return [
            Span(first - 1, first, (classifier.start,), (0,)),
            *spans,
            Span(last, last + 1, (classifier.end,), (0,)),
        ]

    def letters(self, text: str) -> str:
        """A token without its marks, and without what the script ignores."""
        return "".join(
            [one for one in without_marks(text) if one not in self.morphology.grammar.script.ignored]
        )

    def _options(self, text: str, kind: str, where: Pairs) -> WordOptions:
        typed, readings, complete = self._readings(text, kind, where)
        if kind == "word" and self.syntax.rules:
            options = self.maker.of_word(text, readings)
        else:
            options = self.maker.of_readings(readings) or self.maker.guesses(text, kind)
        return WordOptions(typed, options, choices_of(options, self.prices), complete)

    def _readings(self, text: str, kind: str, where: Pairs) -> tuple[Typed | None, list[Reading], bool]:
        """A fragment is read only if it is a clitic that may stand apart."""
        if kind not in ("word", "fragment"):
            return None, [], True
        morphology, script = self.morphology, self.morphology.grammar.script
        try:
            ways = script.ways_to_read(text)
        except InputError:
            return None, [], True
        if kind == "fragment" and self.letters(text) not in self.clitics:
            return ways[0], [], True
        effort = morphology.effort()
        found = morphology.readings(ways, morphology.lemmas.restriction(dict(where), effort), effort)
        return *next(iter(found.items())), effort.complete
