"""The reading that a sentence chooses for each of its tokens, and the links that license them."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from wazn.sentences.asking import tokens_in
from wazn.service.settings import Pairs

if TYPE_CHECKING:
    from wazn.grammars.script import Script
    from wazn.results import Analysis
    from wazn.service.service import Service
    from wazn.solver.readings import Reading


@dataclass(frozen=True)
class SentenceChoice:
    """`readings` has each token's checksum, or None for a guess.

    A link is a dependent's number, a rule's name, and the head's number if there is one.
    """

    complete: bool
    readings: list[int | None]
    links: list[tuple[int, str, int | None]]


@dataclass(frozen=True)
class ChooseReadings:
    where: Pairs = ()

    def run(self, service: Service, request: str) -> SentenceChoice:
        read, script = service.context.read(tokens_in(request), self.where), service.grammar.script
        readings = [checksum_of(one.reading, script) if one.reading else None for one in read.chosen]
        return SentenceChoice(read.parse.complete, readings, read.links)


def checksum(analysis: Analysis) -> int:
    """Tells a reading from its word's others, without being text."""
    return _checksum(analysis.vocalised, analysis.lemma, analysis.pos, analysis.features)


def checksum_of(reading: Reading, script: Script) -> int:
    """The same for a reading that has not been described."""
    record, inflection = reading.derivation.candidate.record, reading.inflection
    vocalised = script.write("".join(reading.derivation.vocalised_parts()))
    return _checksum(vocalised, record.lemma, inflection.pos or record.pos, inflection.shown)


def _checksum(vocalised: str, lemma: str, pos: str, features: Mapping[str, str]) -> int:
    return zlib.crc32(repr((vocalised, lemma, pos, sorted(features.items()))).encode())
