"""A correction: the word that the errors of a derivation lead to, and the edits that make it."""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from wazn.encoding.arcs import Arc
from wazn.encoding.cells import Cells
from wazn.encoding.sections import Sections, undivided
from wazn.encoding.surface import Link
from wazn.grammars.formalism import Grammar, Layer
from wazn.grammars.patterns import Context
from wazn.grammars.script import Script
from wazn.solver.derivations import Derivation
from wazn.solver.readings import Reading


class RuleUse(NamedTuple):
    """One use of an error rule or a repair: it replaces the typed symbols from `start` to `end`."""

    rule: str
    start: int
    end: int
    replacement: str
    message: str
    # What the message was filled in with, for the same message in another language.
    fields: tuple[tuple[str, str], ...] = ()


@dataclass(eq=False, slots=True)
class Correction:
    """Costs and scores are in the solver's units."""

    symbols: str
    cost: int
    readings: list[Reading]
    # Of two ways to the same word at the same cost, the one with the lower precedence is reported.
    precedence: tuple[object, ...]
    # Wording a reason can take another generation, so it waits until the correction is shown.
    uses: Callable[[], list[RuleUse]]
    word_rarity: float
    reading_rarity: float
    # How many edits a repair is from the typed word; None for any other correction.
    distance: int | None = None
    score: int = 0
    # How many shifted marks it puts back.
    restored: int = 0


def host_of(reading: Reading, grammar: Grammar) -> str:
    """The word as it is spelt, without its clitics."""
    parts = zip(reading.derivation.written_segments(), reading.derivation.written_parts(), strict=True)
    return "".join([part for segment, part in parts if segment.slot not in grammar.clitics])


def _restored_arcs(links: Sequence[Link]) -> set[Arc]:
    restored: set[Arc] = set()
    passed: list[Arc] = []
    for link in links:
        if link.edit and link.edit.instance.rule.restore:
            restored.add(_claimed(link.edit.instance.left, passed))
        passed += link.arcs
    return restored


def suggested_spelling(derivation: Derivation, layer: Layer, cells: Cells) -> Sections:
    """The last layer as the suggestion spells it: a restored mark is written, and no longer omitted."""
    restored = _restored_arcs(derivation.links)
    if not restored:
        return derivation.sections[-1]
    arcs = [arc for link in derivation.links for arc in link.arcs]
    uses = {one.partition: iter([arc for arc in arcs if arc.partition is one.partition]) for one in restored}
    spelling = derivation.surface
    for at, omitted in enumerate(cell.partition for cell in derivation.surface):
        if omitted and omitted in uses and next(uses[omitted]) in restored:
            writers = layer.partitions(omitted.lexical)
            written = (one for one in writers if one.rule.generates and one.surface == omitted.full)
            spelling[at] = cells.of[(next(written, omitted),)]
    return undivided(spelling)


def corrected_pieces(links: Sequence[Link]) -> list[str]:
    """What each link writes in the suggestion: its part of the surface, with shifted marks put back."""
    restored = _restored_arcs(links)
    return [
        "".join(
            [
                arc.partition.full if arc in restored and arc.partition and not arc.symbol else arc.symbol
                for arc in link.arcs
            ]
        )
        for link in links
    ]


def _claimed(left: Context, passed: list[Arc]) -> Arc:
    skipped = left[0] if left[0].negated else None
    return next(
        arc for arc in reversed(passed) if arc.partition and not (skipped and skipped.fits(arc.partition))
    )


def uses_of(links: Sequence[Link], typed: str, script: Script) -> list[RuleUse]:
    """One for each error. Each also takes in the restored marks between it and the error before."""
    pieces = corrected_pieces(links)
    uses = []
    first = None
    for index, (link, piece) in enumerate(zip(links, pieces, strict=True)):
        if first is None and (link.edit or piece != typed[link.source[1] : link.target[1]]):
            first = index
        if link.edit and first is not None:
            instance = link.edit.instance
            sides = {"typed": instance.typed, "correct": link.edit.correct}
            fields = {name: seated(script.write(symbols)) for name, symbols in sides.items()}
            place, replacement = (links[first].source[1], link.target[1]), "".join(pieces[first : index + 1])
            message = instance.rule.message.format(**fields)
            uses.append(RuleUse(instance.rule.name, *place, replacement, message, tuple(fields.items())))
            first = None
    return uses


def seated(text: str) -> str:
    """A mark with no letter gets a dotted circle to sit on."""
    return f"\u25cc{text}" if text and unicodedata.combining(text[0]) else text


def difference(rule: str, typed: str, symbols: str, message: str) -> RuleUse:
    """One use that turns the typed word into another, leaving their common ends alone."""
    most = min(len(typed), len(symbols))
    start = next((at for at in range(most) if typed[at] != symbols[at]), most)
    tail = next((at for at in range(most - start) if typed[~at] != symbols[~at]), most - start)
    return RuleUse(rule, start, len(typed) - tail, symbols[start : len(symbols) - tail], message)
