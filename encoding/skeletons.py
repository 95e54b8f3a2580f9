"""Derive the index from the grammar: every skeleton that morphemes could have beside unknown neighbours."""

import math
from collections.abc import Collection, Iterable, Sequence
from itertools import product

from wazn.encoding.cells import UNSETTLED, skeleton_of, text_of
from wazn.encoding.isolation import Isolation, Shapes
from wazn.encoding.simplifier import Simplifier
from wazn.grammars.faults import GrammarError
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Segment

MAX_SPELLINGS = 50_000
_BREAK = "\x1e"

Edges = tuple[bool, bool]


class SkeletonFinder:
    def __init__(self, simplifier: Simplifier) -> None:
        self._simplifier = simplifier
        self._grammar = grammar = simplifier.grammar
        self._last = len(grammar.layers) - 1
        everything = frozenset(grammar.alphabet.symbols.values())
        self._isolations = [Isolation(layer, [everything]) for layer in grammar.layers]
        distinctions = {grammar.script.marks}.union(*(layer.distinctions for layer in grammar.layers))
        self._shapes = Shapes(everything, distinctions)
        self._by_shape: Memo[tuple[str, int], str] = Memo(self._of_shape)
        self._slow_outputs: Memo[tuple[int, int, str], set[str]] = Memo(self._outputs_of_stretch)

    def of_stem(self, stem: Segment) -> list[str]:
        shape, back = self._shapes.rename(_BREAK.join(stem.tapes))
        return self._by_shape[shape, stem.traits].translate(back).split(_BREAK)[:-1]

    def _of_shape(self, key: tuple[str, int]) -> str:
        stem = Segment("stem", (), tuple(key[0].split(_BREAK)), key[1], 0, 0.0)
        return "".join(skeleton + _BREAK for skeleton in self._skeletons([stem], (False, False)))

    def of_affixes(self, segments: Sequence[Segment], before: bool) -> list[str]:
        return sorted(self._skeletons([one for one in segments if any(one.tapes)], (before, not before)))

    def _skeletons(self, segments: Sequence[Segment], edges: Edges) -> set[str]:
        simplifier = self._simplifier
        if simplifier.scanners[0]:
            texts, depth = {simplifier.first_tape(segments)}, 0
        else:
            output = skeleton_of if self._last == 0 else text_of
            options = [
                {"".join(map(output, cells)) for cells in simplifier.first_layer(one)[0]} for one in segments
            ]
            texts, depth = set(self._joined(options, 0)), 1
        for layer in range(depth, self._last + 1):
            texts = {output for text in texts for output in self._outputs(layer, text, edges)}
            self._check(len(texts), layer)
        return texts

    def _outputs(self, depth: int, text: str, edges: Edges) -> Iterable[str]:
        """What a layer may make of a text; for the last layer, the skeletons of that."""
        scanner = self._simplifier.scanners[depth]
        if scanner is None:
            stretches = self._simplifier.cells.stretches(text)
            return self._joined(
                [self._slow_outputs[depth, traits, symbols] for traits, symbols in stretches], depth
            )
        cells = scanner.scan(text, edges)
        last = depth == self._last
        pieces = "".join(map(skeleton_of if last else text_of, cells)).split(UNSETTLED)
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
        self._check(math.prod(map(len, options)), depth)
        return map("".join, product(*options))

    def _check(self, spellings: int, depth: int) -> None:
        if spellings > MAX_SPELLINGS:
            name = self._grammar.layers[depth].name
            raise GrammarError(
                f"the layer {name!r} gives one morpheme more than {MAX_SPELLINGS:,} spellings to index"
            )
