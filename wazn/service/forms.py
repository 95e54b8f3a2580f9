"""Every form of a stem, one at a time, for checks on a lexicon."""

from collections.abc import Iterator
from itertools import product

from wazn.encoding.cells import UNSETTLED
from wazn.encoding.word import FreeSpelling
from wazn.lexicons.segments import Candidate, Record, assemble
from wazn.service.morphology import Morphology
from wazn.solver.readings import ANYTHING


def has_a_form(morphology: Morphology, record: Record) -> bool:
    return any(True for _ in forms(morphology, record))


def forms(morphology: Morphology, record: Record) -> Iterator[str]:
    """As symbols. Where the simplifier leaves no choice, no model is built."""
    engine = morphology.engine
    for candidate in _candidates(morphology, record):
        if engine.checker.inflections(candidate, ANYTHING):
            spellings = engine.simplifier.forced_spellings(candidate)
            if any(UNSETTLED in spelling for spelling in spellings):
                derivations = engine.spell([candidate], FreeSpelling.VOCALISED, morphology.effort())
                spellings = ["".join(one.vocalised_parts()) for one in derivations]
            yield from spellings


def _candidates(morphology: Morphology, record: Record) -> Iterator[Candidate]:
    """Those of a paradigm first, and then with clitics too: some stems stand only before a pronoun."""
    inventory = morphology.lexicon.inventory
    stems = inventory.stems(record)
    for stem in stems:
        yield from morphology.paradigms.of_stem(stem, stem.mask)
    clitics = morphology.grammar.clitics
    for stem, kind in product(stems, morphology.grammar.words):
        left, right = (list(map(inventory.fillings, side)) for side in (kind.before, kind.after))
        for before in inventory.runs(kind, left, stem.mask):
            for after in inventory.runs(kind, right, before.mask):
                if any(one.slot in clitics and any(one.tapes) for one in before.segments + after.segments):
                    yield assemble(before, stem, after)
