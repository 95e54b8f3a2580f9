"""The errors of a sentence, as a task for the cache and the workers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from wazn.results import SentenceError
from wazn.sentences.asking import tokens_in
from wazn.sentences.findings import Finding
from wazn.sentences.splitting import Piece
from wazn.service.settings import CostChoice, Pairs

if TYPE_CHECKING:
    from wazn.service.service import Service


@dataclass(frozen=True)
class SentenceErrors:
    errors: list[SentenceError]


@dataclass(frozen=True)
class ProofreadSentence:
    n: int
    where: Pairs
    costs: CostChoice
    lang: str
    fixing: bool

    def run(self, service: Service, request: str) -> SentenceErrors:
        from wazn.proofreading.choosing import Proofreading
        from wazn.proofreading.reporting import Reporter
        from wazn.proofreading.spellings import speller_for

        speller = speller_for(service.context, service.profile_for[self.costs], self.where)
        sentence = Proofreading(speller, tokens_in(request))
        return SentenceErrors(
            list(Reporter(sentence, self.n, service.wording(self.lang), self.fixing).errors())
        )


def findings_in(piece: Piece, answer: SentenceErrors, n: int) -> Iterator[Finding]:
    """Those that start among the piece's own tokens."""
    for one in answer.errors:
        if one.first in piece.own:
            start, end = piece.tokens[one.first].start, piece.tokens[one.stop - 1].end
            safe = one.suggestions[0].word if one.is_safe else None
            yield Finding(start, end, one.kind, one.complete, one.suggestions[:n], one.refusal, safe)
