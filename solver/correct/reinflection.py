"""A word that is right alone, with its inflection changed because its sentence asks for it."""

from collections.abc import Mapping

from wazn.grammars.features import Features
from wazn.grammars.formalism import STEM, Repair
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
    new: Mapping[str, str],
    any_stem: bool,
    effort: Effort,
) -> Correction | None:
    """It is generated as a repair is: with the same clitics, and marks where the writer used them.

    The typed stem is kept if it has such a form, or with `any_stem` the commonest word is taken.
    None if there is no such form, or it is spelt as typed.
    """
    grammar, name = engine.grammar, next(iter(new))
    shown = {one: [value] for one, value in {**reading.inflection.shown, **new}.items()}
    wanted = Features.from_data(shown)
    affixes = frozenset(grammar.affix_slots) - grammar.clitics
    repairer = Repairer(engine, paradigms, typed, ANYTHING, effort)
    when = Features.from_data({one: shown[one] for one in new})

    def rarity(form: Correction) -> float:
        """A common word may owe its frequency to another reading."""
        if not any_stem:
            return form.reading_rarity
        readings = engine.readings(form.symbols, ANYTHING, effort)
        likeliest = min((one.rarity for one in readings), default=form.reading_rarity)
        return form.word_rarity + form.reading_rarity - likeliest

    with_stem = affixes | {STEM}
    for slots in [with_stem] if any_stem else [affixes, with_stem]:
        repair = Repair(name, "", (), grammar.lexicon_place, 0.0, "", (), when, slots, tuple(shown))
        found = list(repairer.corrections(Clash(repair, reading.derivation, wanted), 0))
        if any(one.symbols == typed for one in found):
            return None
        if found := [one for one in found if not is_offensive(engine, one.symbols, effort)]:
            return min(found, key=lambda one: (rarity(one), one.distance, one.symbols))
    return None
