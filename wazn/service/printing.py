"""Describe readings that are only to be encoded as JSON, which takes far less than making results of them."""

from dataclasses import fields
from typing import Any

import msgspec

from wazn.encoding.cells import Cell
from wazn.encoding.sections import Section
from wazn.grammars.formalism import Grammar
from wazn.grammars.memo import Memo
from wazn.results import Analysis, Morpheme
from wazn.service.describing import Describer
from wazn.solver.derivations import Derivation


def _stand_in(result: type[Any]) -> Any:
    """A class that is encoded like the result's, and is quicker to make and to encode."""
    return msgspec.defstruct(result.__name__, [field.name for field in fields(result)], gc=False)


class Printer(Describer):
    """Its analyses have the JSON of a `Describer`'s, and are good for nothing else."""

    def __init__(self, grammar: Grammar) -> None:
        super().__init__(grammar)
        self._analysis, self._morpheme = _stand_in(Analysis), _stand_in(Morpheme)
        self._printed: Memo[int, Memo[Cell, bytes]] = Memo(
            lambda at: Memo(lambda cell: msgspec.json.encode(self._step((cell, at))))
        )

    def _print(self, section: Section, start: int, every: bool) -> tuple[msgspec.Raw | None, int]:
        """Its steps, if it has any, from a place on the layer's first tape, and the place after."""
        steps, printed, at = [], self._printed, start
        for cell in section.cells:
            if cell.partition if every else cell.changes:
                steps.append(printed[at][cell])
            at += cell.reads
        if not steps:
            section.reads_silently = at - start
            return None, at
        if section.printed is None:
            section.printed = {}
        # The encoder copies a Raw as it is, so one can stand for several items of a list.
        return section.printed.setdefault(start, (msgspec.Raw(b",".join(steps)), at))

    def _derivation(self, derivation: Derivation) -> Any:
        steps = []
        every = True
        for sections in derivation.sections:
            at = 0
            for section in sections:
                if (reads := section.reads_silently) is not None:
                    at += reads
                    continue
                known = section.printed
                more, at = (known and known.get(at)) or self._print(section, at, every)
                if more is not None:
                    steps.append(more)
            every = False
        return steps
