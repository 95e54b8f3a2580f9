"""Derive the index from the grammar: every skeleton that a stem, or a run of affixes, could have in a word.

Each is run through the layers beside all that could stand next to it, so the result is a superset.
Two things keep it tight. A stem's neighbours are only the affixes of its own kinds of word. And what
follows a stem is run once behind each *tail*, the last two symbols of a stem: a tail together with what
became of it is a *seam*, and a stem's skeleton goes only with the affixes' skeletons of the same seam.
"""

import math
from collections.abc import Collection, Iterable, Sequence
from functools import partial
from itertools import product

from wazn.encoding.cells import DIVIDER, UNKNOWN_TRAITS, UNSETTLED, outline_of, text_of
from wazn.encoding.isolation import Isolation, Shapes
from wazn.encoding.scanner import Neighbours
from wazn.encoding.simplifier import Simplifier
from wazn.encoding.stem_forms import FormLayer, as_template, placeholders
from wazn.grammars.alphabet import BOUNDARY
from wazn.grammars.faults import GrammarError
from wazn.grammars.formalism import STEM, Morpheme
from wazn.grammars.memo import Memo
from wazn.lexicons.indexing import Runs
from wazn.lexicons.segments import ANY_SEAM, Segment

MAX_SPELLINGS = 50_000
_TAIL = 2
_FIELD = "\x1f"

# A tail, and the skeleton that it ended up as.
Seam = tuple[str, str]
# By layer. None for a layer that is not fast, which allows for any neighbours.
Surroundings = list[Neighbours | None]


class SkeletonFinder:
    def __init__(self, simplifier: Simplifier) -> None:
        self._simplifier = simplifier
        self._grammar = grammar = simplifier.grammar
        scanners = simplifier.scanners
        self._first, self._last = 0 if scanners[0] else 1, len(scanners) - 1
        everything = frozenset(grammar.alphabet.symbols.values())
        self._isolations = [Isolation(layer, [everything]) for layer in grammar.layers]
        self._slow_outputs: Memo[tuple[int, int, str], set[str]] = Memo(self._outputs_of_stretch)
        # Stems of one shape share their work. Symbols that their neighbours may have keep their names.
        affixes = (one for slot in grammar.affix_slots for one in grammar.morphemes[slot])
        fixed = {*"".join(tape for one in affixes for tape in one.tapes)}
        distinctions = {grammar.script.marks}.union(*(layer.distinctions for layer in grammar.layers))
        self._shapes = Shapes(everything - fixed, distinctions)
        self._by_shape: Memo[tuple[str, int, Runs | None], list[str]] = Memo(self._of_shape)
        # A partition of a slow layer could straddle the start of a tail.
        self._has_seams = self._first <= self._last and all(scanners[self._first :])
        self._seams: Memo[Seam, int] = Memo(lambda _: ANY_SEAM + 1 + len(self._seams))
        self._unknown: Surroundings = [one.unknown if one else None for one in scanners]
        self._word_start = [
            Neighbours(one.edges.left, one.unknown.right) if one else None for one in scanners
        ]
        self._word_end = [Neighbours(one.unknown.left, one.edges.right) if one else None for one in scanners]
        self._surroundings: Memo[Runs, Surroundings] = Memo(self._between)
        self._lexical_forms = Memo(self._lexical_form)
        self._first_forms = FormLayer(everything, grammar.layers[0].distinctions, self._first_texts)
        self._cut_forms = Memo(_cut_at_tail)
        self._layers_between = Memo(self._layers_for)
        self._templates = Memo(as_template)
        self._inputs: Memo[tuple[tuple[Segment, ...], bool], list[set[str]]] = Memo(
            lambda key: self._cascade(self._texts(key[0]), self._word_start if key[1] else self._word_end)
        )
        # Many runs of affixes come to the same in a later layer.
        self._at_word_end: Memo[tuple[int, str], list[str]] = Memo(
            lambda key: list(self._outputs(*key, self._word_end[key[0]]))
        )
        self._behind_tails: Memo[frozenset[str], dict[str, int]] = Memo(self._seams_of_texts)

    @property
    def seams(self) -> list[Seam]:
        return list(self._seams)

    def renumbering(self, seams: list[Seam]) -> dict[int, int]:
        """From the numbers of another finder's `seams` to this one's."""
        theirs = enumerate(seams, ANY_SEAM + 1)
        return {ANY_SEAM: ANY_SEAM} | {number: self._seams[seam] for number, seam in theirs}

    def of_stem(self, stem: Segment, beside: Runs | None) -> dict[str, int]:
        if beside is None or not self._has_seams:
            shape, back = self._shapes.rename(_FIELD.join(stem.tapes))
            return {one.translate(back): ANY_SEAM for one in self._by_shape[shape, stem.traits, beside]}
        assert stem.record is not None
        root, whole = stem.record.symbols, stem.record.whole
        lexical = self._lexical_forms[stem.morphemes, stem.traits, len(root), whole]
        found: dict[str, int] = {}
        for first in self._first_forms.outputs(lexical, root):
            tail, forms = self._cut_forms[first]
            for layer in self._layers_between[beside]:
                if len(forms) == 1:
                    forms = layer.outputs(forms[0], root)
                else:
                    forms = list(dict.fromkeys([one for form in forms for one in layer.outputs(form, root)]))
                if len(forms) > MAX_SPELLINGS:
                    raise self._too_many(self._first + self._layers_between[beside].index(layer))
            for outline in forms:
                last, body, end = self._templates[tail + outline].format(*root).split(DIVIDER)
                seam = self._seams[last, end] if last else ANY_SEAM
                found[body + end] = seam if found.get(body + end, seam) == seam else ANY_SEAM
        return found

    def _lexical_form(self, key: tuple[tuple[Morpheme, ...], int, int, bool]) -> str:
        """The divider of a stem's traits, and its tapes."""
        morphemes, traits, length, whole = key
        tapes = ["".join([one.tapes[tape] for one in morphemes]) for tape in range(len(self._grammar.tapes))]
        tapes[0 if whole else self._grammar.root_tape] += placeholders(length)
        written = _FIELD.join([tape and tape + BOUNDARY for tape in tapes])
        return self._simplifier.cells.divider[traits].text + written

    def _first_texts(self, lexical: str) -> set[str]:
        traits = self._simplifier.cells.traits[lexical[0]]
        return self._texts([Segment(STEM, (), tuple(lexical[1:].split(_FIELD)), traits, 0, 0.0)])

    def _layers_for(self, runs: Runs) -> list[FormLayer]:
        layers = []
        for depth in range(self._first, self._last + 1):
            scanner, neighbours = self._simplifier.scanners[depth], self._surroundings[runs][depth]
            assert scanner and neighbours
            distinctions = {self._grammar.script.marks, *scanner.distinctions(neighbours)}
            outputs = partial(self._outputs, depth, neighbours=neighbours)
            layers.append(FormLayer(self._simplifier.cells.alphabet, distinctions, outputs))
        return layers

    def _of_shape(self, key: tuple[str, int, Runs | None]) -> list[str]:
        """The skeletons of a stem, where there are no seams."""
        shape, traits, beside = key
        texts = self._texts([Segment(STEM, (), tuple(shape.split(_FIELD)), traits, 0, 0.0)])
        around = self._unknown if beside is None else self._surroundings[beside]
        return sorted(_skeletons(self._cascade(texts, around)[-1]))

    def before_stem(self, segments: tuple[Segment, ...]) -> set[str]:
        return _skeletons(self._inputs[segments, True][-1])

    def after_stem(self, segments: tuple[Segment, ...]) -> dict[str, int]:
        found = dict.fromkeys(_skeletons(self._inputs[segments, False][-1]), 1 << ANY_SEAM)
        for skeleton, seams in self._behind_tails[frozenset(self._texts(segments))].items():
            found[skeleton] = found.get(skeleton, 0) | seams
        return found

    def _seams_of_texts(self, texts: frozenset[str]) -> dict[str, int]:
        divider = self._simplifier.cells.divider[UNKNOWN_TRAITS].text
        found: dict[str, int] = {}
        for tail in {tail for tail, _ in self._seams}:
            outlines = {divider + tail + text for text in texts}
            for depth in range(self._first, self._last + 1):
                outlines = {output for text in outlines for output in self._at_word_end[depth, text]}
                if len(outlines) > MAX_SPELLINGS:
                    raise self._too_many(depth)
            for outline in outlines:
                _, end, *affixes = outline.split(DIVIDER)
                if (tail, end) in self._seams:
                    skeleton = "".join(affixes)
                    found[skeleton] = found.get(skeleton, 0) | 1 << self._seams[tail, end]
        return found

    def _between(self, runs: Runs) -> Surroundings:
        around: Surroundings = [None] * self._first
        for step, scanner in enumerate(self._simplifier.scanners[self._first :]):
            lefts = {text for run in runs.befores for text in self._inputs[run.segments, True][step]}
            rights = {text for run in runs.afters for text in self._inputs[run.segments, False][step]}
            around.append(scanner.beside(lefts, rights) if scanner else None)
        return around

    def _texts(self, segments: Sequence[Segment]) -> set[str]:
        """What the first layer to be scanned may read; if there is none, the outlines."""
        if self._first == 0:
            return {self._simplifier.first_tape(segments)}
        output = outline_of if self._last == 0 else text_of
        options = [
            {output(cells) for cells in self._simplifier.first_layer(one)[0]}
            for one in segments
            if any(one.tapes)
        ]
        return options[0] if len(options) == 1 else set(self._joined(options, 0))

    def _cascade(self, texts: set[str], around: Surroundings) -> list[set[str]]:
        """What each layer may read, and last the outlines of what may be written."""
        steps = [texts]
        for depth in range(self._first, self._last + 1):
            texts = {output for text in texts for output in self._outputs(depth, text, around[depth])}
            steps.append(texts)
            if len(texts) > MAX_SPELLINGS:
                raise self._too_many(depth)
        return steps

    def _outputs(self, depth: int, text: str, neighbours: Neighbours | None) -> Iterable[str]:
        scanner = self._simplifier.scanners[depth]
        if scanner is None:
            stretches = self._simplifier.cells.stretches(text)
            return self._joined(
                [self._slow_outputs[depth, traits, symbols] for traits, symbols in stretches], depth
            )
        cells = scanner.scan(text, neighbours)
        last = depth == self._last
        pieces = (outline_of if last else text_of)(cells).split(UNSETTLED)
        if len(pieces) == 1:
            return pieces
        choices = (
            [cell.skeletons for cell in cells if cell.skeleton == UNSETTLED]
            if last
            else [{one.surface for one in cell.options} for cell in cells if cell.text == UNSETTLED]
        )
        options: list[Collection[str]] = [pieces[:1]]
        for choice, piece in zip(choices, pieces[1:], strict=True):
            options.append([text + piece for text in choice])
        return self._joined(options, depth)

    def _outputs_of_stretch(self, key: tuple[int, int, str]) -> set[str]:
        depth, traits, symbols = key
        derivations = self._isolations[depth].derivations((symbols,), traits)
        surfaces = {"".join(one.surface for one in partitions) for partitions, _ in derivations}
        if depth == self._last:
            return set(map(self._grammar.script.skeleton, surfaces))
        return {self._simplifier.cells.divider[traits].text + surface for surface in surfaces}

    def _joined(self, options: Sequence[Collection[str]], depth: int) -> Iterable[str]:
        if math.prod(map(len, options)) > MAX_SPELLINGS:
            raise self._too_many(depth)
        return map("".join, product(*options))

    def _too_many(self, depth: int) -> GrammarError:
        name = self._grammar.layers[depth].name
        return GrammarError(
            f"the layer {name!r} gives one morpheme more than {MAX_SPELLINGS:,} spellings to index"
        )


def _cut_at_tail(form: str) -> tuple[str, list[str]]:
    """The tail, and the form with a copy of its divider before the tail. Contexts pass over a divider."""
    cut = max(len(form) - _TAIL, 1)
    return form[cut:], [form[:cut] + form[0] + form[cut:]]


def _skeletons(outlines: Iterable[str]) -> set[str]:
    return {outline.replace(DIVIDER, "") for outline in outlines}
