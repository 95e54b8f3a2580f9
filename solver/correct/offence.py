"""Obscene words and slurs, which are never suggested."""

from wazn.solver.correct.corrections import host_of
from wazn.solver.cpsat import Effort
from wazn.solver.readings import ANYTHING
from wazn.solver.search import Engine

# An offensive reading that is rarer than the likeliest by more than this does not come to mind.
_MARGIN = 1.0


def is_offensive(engine: Engine, symbols: str, effort: Effort) -> bool:
    """This depends on the spelling alone, so not on the way by which a correction was found."""
    grammar = engine.grammar
    marked, skeleton = grammar.offensive, grammar.script.skeleton(symbols)
    if skeleton in marked.skeletons:
        return True
    suspect = any(one in skeleton for one in marked.skeletons) or (
        marked.lemmas and not marked.lemmas.isdisjoint(engine.lexicon.lemmas(skeleton))
    )
    readings = engine.readings(symbols, ANYTHING, effort) if suspect else []
    least = min((reading.rarity for reading in readings), default=0.0)
    return any(
        reading.derivation.candidate.record.lemma in marked.lemmas
        or grammar.script.skeleton(host_of(reading, grammar)) in marked.skeletons
        for reading in readings
        if reading.rarity <= least + _MARGIN
    )
