"""A document's findings, kept from one version to the next, as diagnostics and quick fixes."""

from collections.abc import Iterator
from dataclasses import replace

from lsprotocol import types

from wazn.bulk.answerer import Answerer
from wazn.lsp.buffers import Buffer
from wazn.results import ErrorKind
from wazn.sentences.checking import Check, Finding, check_in_steps
from wazn.sentences.reasons import in_a_known_language, phrase, reason_for, rule_of
from wazn.text.passages import Passage

_SEVERITIES: dict[ErrorKind, types.DiagnosticSeverity] = {
    "spelling": types.DiagnosticSeverity.Error,
    "context": types.DiagnosticSeverity.Warning,
    "rare": types.DiagnosticSeverity.Information,
    "style": types.DiagnosticSeverity.Hint,
}
_Known = dict[tuple[str, bool], list[Finding]]


class Proof:
    """Findings are kept by a passage's prose. Within a changed passage, the answerer remembers sentences."""

    def __init__(self) -> None:
        self._asked: tuple[Answerer, Check] | None = None
        self._known: _Known = {}
        # From before the settings changed. They are shown until their passages have been checked again.
        self._outdated: _Known = {}

    def steps(self, buffer: Buffer, answerer: Answerer, check: Check) -> Iterator[None]:
        """Checks the passages that are new, a little in each step."""
        if self._asked != (answerer, check):
            self._asked, self._outdated, self._known = (answerer, check), self._outdated | self._known, {}
        passages = {_key(passage): passage for passage in buffer.passages}
        # A copy, as a check that was cancelled may still add to it.
        known = self._known = {key: found for key, found in dict(self._known).items() if key in passages}
        new = [passage for key, passage in passages.items() if key not in known]
        found: list[Finding] = []
        for passage, some, is_last in check_in_steps(answerer, new, in_a_known_language(answerer, check)):
            found += map(_without_analyses, some)
            if is_last:
                known[_key(passage)], found = found, []
            yield
        self._outdated = {}

    def forget(self, word: str) -> None:
        """Takes a word's findings away at once, as checking everything again takes a while."""
        self._known = {
            key: [one for one in found if key[0][one.start : one.end] != word]
            for key, found in (self._outdated | self._known).items()
        }
        self._asked = None

    def of(self, passage: Passage) -> list[Finding]:
        return self._known.get(_key(passage), self._outdated.get(_key(passage), []))

    def diagnostics(self, buffer: Buffer, lang: str) -> list[types.Diagnostic]:
        return [diagnostic(buffer, one, found, lang) for one in buffer.passages for found in self.of(one)]


def diagnostic(buffer: Buffer, passage: Passage, found: Finding, lang: str) -> types.Diagnostic:
    message = reason_for(found, lang)
    if found.suggestions:
        message = phrase("with_correction", lang).format(reason=message, word=found.suggestions[0].word)
    return types.Diagnostic(
        range=buffer.range(*passage.span(found.start, found.end)),
        message=message,
        severity=_SEVERITIES[found.kind],
        code=rule_of(found),
        source="wazn",
    )


def _key(passage: Passage) -> tuple[str, bool]:
    return passage.prose, passage.mid_word


def _without_analyses(found: Finding) -> Finding:
    return replace(found, suggestions=tuple(replace(one, analyses=()) for one in found.suggestions))
