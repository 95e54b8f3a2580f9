"""A reading as the words that syntax sees: its clitics, and the host that they lean on."""

from collections.abc import Mapping
from typing import NamedTuple

from wazn.grammars.formalism import CliticWord, Grammar
from wazn.lexicons.segments import Segment
from wazn.solver.readings import Reading


class Part(NamedTuple):
    """`full` is its share of the vocalised word, and `written` of the typed one, both in symbols."""

    full: str
    written: str
    lemma: str
    pos: str
    features: Mapping[str, str]
    gloss: str
    is_host: bool


def is_clitic(segment: Segment, grammar: Grammar) -> bool:
    """An affix that names its `word` is one even if it is generated, as a possessive suffix may be."""
    return segment.slot in grammar.clitics or (
        segment.record is None and segment.morphemes[0].word is not None
    )


def parts_of(reading: Reading, grammar: Grammar) -> list[Part]:
    derivation, record = reading.derivation, reading.derivation.candidate.record
    pos, parts = reading.inflection.pos or record.pos, list[Part]()
    spellings = derivation.vocalised_parts(), derivation.written_parts()
    for segment, full, written in zip(derivation.written_segments(), *spellings, strict=True):
        if is_clitic(segment, grammar):
            morpheme = segment.morphemes[0]
            word = morpheme.word or CliticWord(grammar.script.write(full), "X", {})
            parts.append(Part(full, written, word.lemma, word.pos, word.features, morpheme.gloss, False))
        elif parts and parts[-1].is_host:
            parts[-1] = parts[-1]._replace(full=parts[-1].full + full, written=parts[-1].written + written)
        else:
            parts.append(Part(full, written, record.lemma, pos, reading.inflection.shown, record.gloss, True))
    return parts
