"""A first guess at a sentence, word by word, which shows each change what stands around it."""

from collections.abc import Callable, Sequence
from copy import copy

from wazn.encoding.sentence.classes import Classifier, WordClass
from wazn.grammars.syntax.usage import NO_TEXT
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.written import Written
from wazn.solver.sentence.choices import Choices
from wazn.solver.sentence.options import Option


def edge(word_class: WordClass) -> Written:
    return Written(
        NO_TEXT, Choices((word_class,), (0,), (Option(word_class, word_class.facts, 0.0, (), None),))
    )


class Draft:
    """Each word in the spelling that `cost_of` puts first, with lone clitics joined. It decides nothing."""

    def __init__(
        self, spellings: Sequence[Proposal], cost_of: Callable[[Proposal], float], classifier: Classifier
    ) -> None:
        cheapest: dict[int, Proposal] = {}
        for one in sorted(spellings, key=lambda one: (not one.joins_a_clitic, cost_of(one))):
            if one.joins_a_clitic or not one.joining:
                cheapest.setdefault(one.tokens.start, one)
        self.words = [edge(classifier.start)]
        # By a boundary between tokens, how many words end at or before it, and how many start before it.
        self._ended, self._started = [1], [1]
        while chosen := cheapest.get(len(self._ended) - 1):
            self._ended += [len(self.words)] * (len(chosen.tokens) - 1)
            self.words += chosen.written
            self._ended.append(len(self.words))
            self._started += [len(self.words)] * len(chosen.tokens)
        self.words.append(edge(classifier.end))

    def with_word(self, place: int, word: Written) -> "Draft":
        other = copy(self)
        other.words = [*self.words[:place], word, *self.words[place + 1 :]]
        return other

    def place_of(self, tokens: range) -> range:
        """That of the words which stand for these tokens."""
        return range(self._ended[tokens.start], self._started[tokens.stop])

    def neighbours(self, tokens: range) -> tuple[Written, Written]:
        place = self.place_of(tokens)
        return self.words[place.start - 1], self.words[place.stop]
