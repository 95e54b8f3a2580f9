"""Derive the index from the grammar: every skeleton that a stem, or a run of affixes, could have in a word.

Each is run through the layers beside all that could stand next to it, so the result is a superset.
Two things keep it tight. A stem's neighbours are only the affixes of its own kinds of word. And what
follows a stem is run once behind each *tail*, the last two symbols of a stem: a tail together with what
became of it is a *seam*, and a stem's skeleton goes only with the affixes' skeletons of the same seam.
"""

import math
from collections.abc import Collection, Iterable, Sequence
from itertools import product

from wazn.encoding.cells import DIVIDER, UNKNOWN_TRAITS, UNSETTLED, outline_of, text_of
from wazn.encoding.isolation import Isolation, Shapes
from wazn.encoding.scanner import Neighbours
from wazn.encoding.simplifier import Simplifier
from wazn.grammars.faults import GrammarError
from wazn.grammars.formalism import STEM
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
        self._inputs: Memo[tuple[tuple[Segment, ...], bool], list[set[str]]] = Memo(
            lambda key: self._cascade(self._texts(key[0]), self._word_start if key[1] else self._word_end)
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
        shape, back = self._shapes.rename(_FIELD.join(stem.tapes))
        found: dict[str, int] = {}
        for spelling in self._by_shape[shape, stem.traits, beside]:
            tail, body, end = spelling.translate(back).split(DIVIDER)
            seam = self._seams[tail, end] if tail else ANY_SEAM
            found[body + end] = seam if found.get(body + end, seam) == seam else ANY_SEAM
        return found

    def _of_shape(self, key: tuple[str, int, Runs | None]) -> list[str]:
        """A tail, the skeleton of what precedes it and its own, as one text that `translate` can rename."""
        shape, traits, beside = key
        texts = self._texts([Segment(STEM, (), tuple(shape.split(_FIELD)), traits, 0, 0.0)])
        around = self._unknown if beside is None else self._surroundings[beside]
        if beside is None or not self._has_seams:
            return [DIVIDER + one + DIVIDER for one in sorted(_skeletons(self._cascade(texts, around)[-1]))]
        found = []
        for text in texts:
            # The first symbol is the stem's divider. Contexts pass over a second one.
            cut = max(len(text) - _TAIL, 1)
            outlines = self._cascade({text[:cut] + text[0] + text[cut:]}, around)[-1]
            found += [text[cut:] + outline for outline in outlines]
        return sorted(found)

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
            for outline in self._cascade({divider + tail + text for text in texts}, self._word_end)[-1]:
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


def _skeletons(outlines: Iterable[str]) -> set[str]:
    return {outline.replace(DIVIDER, "") for outline in outlines}
