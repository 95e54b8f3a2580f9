"""Turn the solver's readings and corrections into the results that users see."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple
from unicodedata import normalize

from wazn.encoding.cells import Cell
from wazn.encoding.sections import Section
from wazn.grammars import formalism
from wazn.grammars.alphabet import BOUNDARY
from wazn.grammars.features import Features
from wazn.grammars.formalism import STEM, Grammar
from wazn.grammars.memo import Memo
from wazn.grammars.profiles import COST_UNIT
from wazn.grammars.script import Typed
from wazn.lexicons.segments import Segment
from wazn.results import Analysis, Edit, Morpheme, Step, Suggestion
from wazn.service.capitals import applied, with_capitals
from wazn.solver.correct.corrections import Correction, RuleUse
from wazn.solver.derivations import Derivation
from wazn.solver.readings import Reading

_REMEMBERED = 50_000

_Run = tuple[Segment, ...]
# The slots of a word's written morphemes, and the glosses of those before and after its stem.
_Labels = tuple[tuple[str, ...], tuple[str, ...], tuple[str, ...]]


class Wording(NamedTuple):
    """The language of reasons, with the messages that error rules have in it."""

    language: str = "en"
    messages: Mapping[str, str] = {}

    def reworded(self, use: RuleUse) -> RuleUse:
        if use.rule not in self.messages:
            return use
        return use._replace(message=self.messages[use.rule].format_map(defaultdict(str, use.fields)))


ENGLISH = Wording()


def _labels_of(affixes: tuple[_Run, _Run]) -> _Labels:
    before, after = ([one for one in run if one.is_written] for run in affixes)
    return (
        (*[one.slot for one in before], STEM, *[one.slot for one in after]),
        tuple([one.morphemes[0].gloss for one in before]),
        tuple([one.morphemes[0].gloss for one in after]),
    )


class Describer:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._texts: Memo[str, str] = Memo(grammar.script.write, _REMEMBERED)
        self._layer_of = {rule: depth for depth, layer in enumerate(grammar.layers) for rule in layer.rules}
        self._steps: Memo[tuple[Cell, int], Step] = Memo(self._step)
        self._analysis: Callable[..., Analysis] = Analysis
        self._morpheme: Callable[[str, str, str], Morpheme] = lru_cache(_REMEMBERED)(Morpheme)
        self._labels: Memo[tuple[_Run, _Run], _Labels] = Memo(_labels_of, _REMEMBERED)
        self._templates: Memo[tuple[formalism.Morpheme, ...], tuple[str | None, str | None]] = Memo(
            self._template
        )
        self._stems: Memo[tuple[tuple[formalism.Morpheme, ...], Features], tuple[str | None, ...]] = Memo(
            lambda key: (*self._templates[key[0]], grammar.wazn_of(*key)), _REMEMBERED
        )

    def _step(self, key: tuple[Cell, int]) -> Step:
        partition, write = key[0].partition, self._texts.__getitem__
        assert partition is not None
        layer = self._grammar.layers[self._layer_of[partition.rule]]
        lexical = tuple(map(write, partition.lexical))
        return Step(partition.name, write(partition.surface), lexical, layer.name, key[1])

    def _steps_of(self, section: Section, at: int, every: bool) -> tuple[tuple[Step, ...], int]:
        """All its steps or only its changes, from a place on the layer's first tape, and the place after."""
        steps = []
        for cell in section.cells:
            if cell.partition if every else cell.changes:
                steps.append(self._steps[cell, at])
            at += cell.reads
        return tuple(steps), at

    def _derivation(self, derivation: Derivation) -> Sequence[Step]:
        steps: tuple[Step, ...] = ()
        every = True
        for sections in derivation.sections:
            at = 0
            for section in sections:
                if (known := section.steps) is None:
                    known = section.steps = {}
                more, at = known.get(at) or known.setdefault(at, self._steps_of(section, at, every))
                steps += more
            every = False
        return steps

    def _template(self, morphemes: tuple[formalism.Morpheme, ...]) -> tuple[str | None, str | None]:
        """A stem's pattern, which is its first tape, and its vocalism, which is the others but the root."""
        grammar = self._grammar
        written = ["".join(one.tapes[tape] for one in morphemes) for tape in range(len(grammar.tapes))]
        pattern, *others = (grammar.alphabet.names(symbols.replace(BOUNDARY, "")) for symbols in written)
        return pattern or None, " ".join(filter(None, others)) or None

    def analyses(self, readings: Iterable[Reading]) -> tuple[Analysis, ...]:
        """In the order given. Of readings that would look the same, only the first is kept."""
        analyses: dict[tuple[object, ...], Analysis] = {}
        write, labels = self._texts.__getitem__, self._labels
        stem = None
        for reading in readings:
            derivation, inflection = reading.derivation, reading.inflection
            candidate = derivation.candidate
            if candidate.stem is not stem:
                stem, record = candidate.stem, candidate.record
                pattern, vocalism, wazn = self._stems[stem.morphemes, record.features]
            gloss = record.gloss and inflection.derived + record.gloss
            slots, before, after = labels[candidate.before, candidate.after]
            glosses = (*before, gloss, *after)
            parts = derivation.vocalised_parts()
            pos = inflection.pos or record.pos
            key = record.lemma, record.root, pos, inflection.key, slots, glosses, *parts
            if key not in analyses:
                forms = list(map(write, parts))
                analyses[key] = self._analysis(
                    normalize("NFC", "".join(forms)),
                    record.lemma,
                    record.root,
                    pattern,
                    vocalism,
                    pos,
                    inflection.shown,
                    gloss,
                    tuple(map(self._morpheme, slots, forms, glosses)),
                    self._derivation(derivation),
                    wazn,
                )
        return tuple(analyses.values())

    def suggestion(self, typed: Typed, correction: Correction, wording: Wording = ENGLISH) -> Suggestion:
        uses = list(map(wording.reworded, correction.uses()))
        edits = with_capitals(self._grammar.script, typed.text, self._edits(typed, uses))
        word = applied(typed.text, edits)
        readings = (
            correction.readings
            if " " in correction.symbols
            else sorted(correction.readings, key=Reading.sort_key)
        )
        cost, score = correction.cost / COST_UNIT, correction.score / COST_UNIT
        return Suggestion(word, cost, score, tuple(edits), self.analyses(readings))

    def _edits(self, typed: Typed, uses: Sequence[RuleUse]) -> list[Edit]:
        """Uses as edits of the typed text.

        One that cuts a ligature or a letter's reordered marks takes in all of it.
        """
        cuts = typed.cuts()
        edits: list[Edit] = []
        rest = list(uses)
        while rest:
            together = [rest.pop(0)]
            start = max(cut for cut in cuts if cut <= together[0].start)
            end = min(cut for cut in cuts if cut >= together[0].end)
            while rest and rest[0].start < end:
                together.append(rest.pop(0))
                end = min(cut for cut in cuts if cut >= together[-1].end)
            symbols, at = "", start
            for use in together:
                symbols += typed.symbols[at : use.start] + use.replacement
                at = use.end
            # What the script ignores, such as a stretcher, stays unless it is inside the edit.
            first = min(span[0] for span in typed.spans[start:end]) if end > start else cuts[start]
            replacement = self._grammar.script.write(symbols + typed.symbols[at:end])
            edits.append(Edit(together[0].rule, first, cuts[end], replacement, together[0].message))
            edits += [Edit(use.rule, cuts[end], cuts[end], "", use.message) for use in together[1:]]
        return edits
