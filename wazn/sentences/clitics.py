"""Words split at their clitics, as treebanks have them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from wazn.sentences.choosing import checksum_of

if TYPE_CHECKING:
    from wazn.service.service import Service


@dataclass(frozen=True)
class WordPart:
    """A clitic, or its host. `form` is its share of the word as typed."""

    form: str
    vocalised: str
    lemma: str
    pos: str
    features: dict[str, str]
    gloss: str
    is_host: bool


@dataclass(frozen=True)
class SplitWord:
    """By their checksums, the parts of each reading that has clitics."""

    readings: dict[int, list[WordPart]]


@dataclass(frozen=True)
class SplitClitics:
    def run(self, service: Service, request: str) -> SplitWord:
        from wazn.solver.clitics import parts_of

        grammar, found = service.grammar, dict[int, list[WordPart]]()
        write = grammar.script.write
        for reading in service.word(request).readings:
            parts = [
                WordPart(
                    write(one.written),
                    write(one.full),
                    one.lemma,
                    one.pos,
                    dict(one.features),
                    one.gloss,
                    one.is_host,
                )
                for one in parts_of(reading, grammar)
                if one.written
            ]
            if len(parts) > 1:
                found.setdefault(checksum_of(reading, grammar.script), parts)
        return SplitWord(found)
