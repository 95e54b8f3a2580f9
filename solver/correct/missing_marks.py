"""Marks that a reading leaves out, for writers who ask that every mark be written."""

from collections.abc import Iterator
from functools import partial

from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import COST_UNIT
from wazn.solver.correct.corrections import Correction, RuleUse, difference
from wazn.solver.readings import Reading


def _marked_spelling(grammar: Grammar, reading: Reading, level: str) -> str:
    """The reading as typed, with every omitted mark that the level asks for."""
    exempt = grammar.endings if level == "stem" else frozenset()
    segments = iter(reading.derivation.written_segments())
    symbols, needed = "", True
    for cell in reading.derivation.surface:
        if cell.partition is None:
            needed = next(segments).slot not in exempt
        else:
            symbols += cell.full if needed and cell.partition.rule.omission else cell.text
    return symbols


def is_marked(grammar: Grammar, reading: Reading, level: str) -> bool:
    return _marked_spelling(grammar, reading, level) == "".join(reading.derivation.written_parts())


def with_marks(grammar: Grammar, typed: str, readings: list[Reading], level: str) -> Iterator[Correction]:
    """Each way to supply the missing marks, likeliest first.

    They score alike, so `fix` makes only a sole one.
    """
    by_spelling: dict[str, list[Reading]] = {}
    for reading in sorted(readings, key=Reading.sort_key):
        by_spelling.setdefault(_marked_spelling(grammar, reading, level), []).append(reading)
    for symbols, alike in by_spelling.items():
        uses = partial(_uses, typed, symbols)
        yield Correction(symbols, COST_UNIT, alike, (), uses, 0.0, alike[0].rarity, score=COST_UNIT)


def _uses(typed: str, symbols: str) -> list[RuleUse]:
    return [difference("missing_mark", typed, symbols, "a mark is missing")]
