"""Run the examples of a grammar's rules of syntax."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from wazn.bulk.answerer import Answerer
from wazn.grammars.yamlfile import Place
from wazn.sentences.annotating import Annotator
from wazn.sentences.rewriting import vocalised_text
from wazn.service.service import Service
from wazn.text.passages import passages_of

_ARROW = "->"


class Outcome(NamedTuple):
    rule: str
    place: Place
    # None if the example does what it says.
    failure: str | None


class SyntaxExamples:
    def __init__(self, service: Service) -> None:
        self._syntax = service.syntax
        self._answerer = Answerer(service)

    def outcomes(self) -> Iterator[Outcome]:
        for rule in self._syntax.rules:
            for index, example in enumerate(rule.examples):
                right = example.rpartition(_ARROW)[2].strip()
                yield Outcome(rule.name, rule.place.at("example", index), self._unlinked(rule.name, right))
        for join in self._syntax.joins:
            for index, example in enumerate(join.examples):
                yield Outcome(join.name, join.place.at("example", index), self._unjoined(example))

    def _unlinked(self, name: str, sentence: str) -> str | None:
        sentences = [
            one for some in Annotator(self._answerer).sentences(passages_of(sentence)) for one in some
        ]
        used = [link.rule for one in sentences for token in one.tokens for link in token.links]
        if name in used:
            return None
        return f"{sentence} is read without this rule; its links are: {', '.join(used) or 'none'}"

    def _unjoined(self, example: str) -> str | None:
        typed, arrow, right = (part.strip() for part in example.partition(_ARROW))
        if not arrow:
            return f"the example {example!r} is not of the form `typed {_ARROW} vocalised`"
        given = vocalised_text(self._answerer, typed, "full")
        return None if _composed(given) == _composed(right) else f"{typed} is vocalised {given}, not {right}"


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
