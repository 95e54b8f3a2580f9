"""Run the examples of a grammar's rules of syntax."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from wazn.bulk.answerer import Answerer
from wazn.grammars.syntax.formalism import InflectionError, SpaceError
from wazn.grammars.yamlfile import Place
from wazn.sentences.annotating import Annotator
from wazn.sentences.checking import Check, check_passages
from wazn.sentences.rewriting import vocalised_text
from wazn.service.service import Service
from wazn.text.passages import passages_of
from wazn.text.splicing import Change, spliced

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
        # Whether a rule fits its example is a matter of the rules, and should not change with each fitting.
        self._unfitted = Answerer(service.with_weights({}))

    def outcomes(self) -> Iterator[Outcome]:
        syntax = self._syntax
        for rule in syntax.rules:
            for index, example in enumerate(rule.examples):
                right = example.rpartition(_ARROW)[2].strip()
                failure = self._unlinked(rule.name, right)
                if _ARROW in example:
                    failure = failure or self._uncorrected(example)
                yield Outcome(rule.name, rule.place.at("example", index), failure)
        for join in syntax.joins:
            for index, example in enumerate(join.examples):
                yield Outcome(join.name, join.place.at("example", index), self._unjoined(example))
        errors: list[InflectionError | SpaceError] = [*syntax.inflection_errors, *syntax.space_errors]
        for error in errors:
            for index, example in enumerate(error.examples):
                yield Outcome(
                    error.name, error.place.at("example", index), self._uncorrected(example, error.name)
                )
        for name, example, place in syntax.style_examples:
            yield Outcome(name, place.at("example"), self._uncorrected(example, name))

    def _uncorrected(self, example: str, rule: str | None = None) -> str | None:
        """With each first suggestion applied, the wrong sentence must become the right one."""
        typed, arrow, right = (part.strip() for part in example.partition(_ARROW))
        if not (typed and arrow):
            return f"the example {example!r} is not of the form `wrong {_ARROW} right`"
        given, used = "", set[str]()
        for passage, found in check_passages(self._answerer, passages_of(typed), Check(1, style=True)):
            given += spliced(
                passage, [Change(one.start, one.end, it.word) for one in found for it in one.suggestions]
            )
            used.update(edit.rule for one in found for it in one.suggestions for edit in it.errors)
        if _composed(given) != _composed(right):
            return (
                f"{typed} is corrected to {given}, not to {right}"
                if used
                else f"no error is found in {typed}"
            )
        return None if rule is None or rule in used else f"{typed} is corrected without this rule"

    def _unlinked(self, name: str, sentence: str) -> str | None:
        sentences = [
            one for some in Annotator(self._unfitted).sentences(passages_of(sentence)) for one in some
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
