"""A word that is right alone, with one feature changed because its sentence asks for it."""

from wazn.grammars.features import UNSHOWN, Features
from wazn.grammars.formalism import STEM, Grammar, Repair
from wazn.grammars.syntax.formalism import ENCLITIC
from wazn.solver.clitics import parts_of
from wazn.solver.correct.clashes import Clash, Repairer
from wazn.solver.correct.corrections import Correction
from wazn.solver.correct.offence import is_offensive
from wazn.solver.cpsat import Effort
from wazn.solver.generation import Paradigms
from wazn.solver.readings import ANYTHING, Reading
from wazn.solver.search import Engine


def reinflected(
    engine: Engine,
    paradigms: Paradigms,
    typed: str,
    reading: Reading,
    feature: tuple[str, str],
    effort: Effort,
) -> Correction | None:
    """It is generated as a repair is: with the same clitics, and marks where the writer used them.

    The typed stem is kept if it has such a form. None if there is no such form, or it is spelt as typed.
    """
    grammar, (name, value) = engine.grammar, feature
    shown = {one: [it] for one, it in reading.inflection.shown.items()}
    affixes = frozenset(grammar.affix_slots) - grammar.clitics
    changed, tried = {name: [value]}, [affixes, affixes | {STEM}]
    if name == ENCLITIC:
        changed, tried = (
            {},
            [grammar.clitics & {slot.name for slot in reading.derivation.candidate.kind.after}],
        )
    wanted, when = Features.from_data(shown | changed), Features.from_data(changed)
    repairer = Repairer(engine, paradigms, typed, ANYTHING, effort)
    for slots in tried:
        repair = Repair(name, "", (), grammar.lexicon_place, 0.0, "", (), when, slots, tuple(shown | changed))
        found = list(repairer.corrections(Clash(repair, reading.derivation, wanted), 0))
        if name == ENCLITIC:
            found = [one for one in found if any(_enclitic(it, grammar) == value for it in one.readings)]
        if any(one.symbols == typed for one in found):
            return None
        if found := [one for one in found if not is_offensive(engine, one.symbols, effort)]:
            return min(found, key=lambda one: (one.reading_rarity, one.distance, one.symbols))
    return None


def _enclitic(reading: Reading, grammar: Grammar) -> str:
    last = parts_of(reading, grammar)[-1]
    return UNSHOWN if last.is_host else last.pos
