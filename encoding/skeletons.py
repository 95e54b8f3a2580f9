"""Derive the index from the grammar: every skeleton that a stem, or a run of affixes, could have in a word.

Each is run through the layers beside all that could stand next to it, so the result is a superset.
Two things keep it tight. A stem's neighbours are only the affixes of its own kinds of word. And what
follows a stem is run once behind each *tail*, the last two symbols of a stem: a tail together with what
became of it is a *seam*, and a stem's skeleton goes only with the affixes' skeletons of the same seam.
"""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice, product
from typing import TYPE_CHECKING

from wazn.encoding.cells import DIVIDER, UNKNOWN_TRAITS, UNSETTLED, outline_of, text_of
from wazn.encoding.isolation import Isolation
from wazn.encoding.scanner import Neighbours
from wazn.encoding.shapes import Shapes
from wazn.encoding.simplifier import Simplifier
from wazn.encoding.stem_forms import FormLayer, as_template, placeholders
from wazn.grammars.alphabet import BOUNDARY
from wazn.grammars.faults import GrammarError
from wazn.grammars.formalism import STEM
from wazn.grammars.memo import Memo
from wazn.lexicons.indexing import Runs, Stems
from wazn.lexicons.segments import ANY_SEAM, Segment

if TYPE_CHECKING:
    from wazn.encoding.batches import BatchScanner

MAX_SPELLINGS = 50_000
_TAIL = 2
# Enough texts to outweigh the cost of calling NumPy, and few enough to keep its arrays small.
_BATCH = 4096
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
        self._first_forms = FormLayer(everything, grammar.layers[0].distinctions, self._first_texts)
        self._templates = Memo(as_template)
        self._inputs: Memo[tuple[tuple[Segment, ...], bool], list[set[str]]] = Memo(
            lambda key: self._cascade(self._texts(key[0]), self._word_start if key[1] else self._word_end)
        )

    @cached_property
    def _batch_scanners(self) -> "list[BatchScanner]":
        # A personal list has no use for NumPy, which is slow to import.
        from wazn.encoding.batches import BatchScanner

        layers, scanners, cells = self._grammar.layers, self._simplifier.scanners, self._simplifier.cells
        return [
            BatchScanner(layer, scanner, cells, last=layer is layers[-1])
            for layer, scanner in zip(layers, scanners, strict=True)
            if scanner
        ]

    def of_stems(self, groups: Iterable[Stems], beside: Runs | None) -> Iterator[dict[str, int]]:
        if beside is None or not self._has_seams:
            for group in groups:
                for root in group.roots:
                    shape, back = self._shapes.rename(self._tapes(group, root))
                    skeletons = self._by_shape[shape, group.traits, beside]
                    yield {one.translate(back): ANY_SEAM for one in skeletons}
            return
        firsts = (texts for group in groups for texts in self._firsts(group))
        while batch := list(islice(firsts, _BATCH)):
            yield from self._with_seams(batch, self._surroundings[beside])

    def _tapes(self, group: Stems, root: str) -> str:
        tapes = [
            "".join([one.tapes[tape] for one in group.morphemes]) for tape in range(len(self._grammar.tapes))
        ]
        tapes[0 if group.whole else self._grammar.root_tape] += root
        return _FIELD.join([tape and tape + BOUNDARY for tape in tapes])

    def _firsts(self, group: Stems) -> Iterator[Collection[str]]:
        """For each of the stems, what the first layer to be scanned may read."""
        divider = self._simplifier.cells.divider[group.traits].text
        if group.whole:
            for root in group.roots:
                yield sorted(self._first_texts(divider + self._tapes(group, root)))
            return
        lexical: Memo[int, str] = Memo(lambda length: divider + self._tapes(group, placeholders(length)))
        outputs, templates = self._first_forms.outputs, self._templates
        for root in group.roots:
            yield [templates[form].format(*root) for form in outputs(lexical[len(root)], root)]

    def _first_texts(self, lexical: str) -> set[str]:
        """`lexical` is the divider of a stem's traits, and its tapes."""
        traits = self._simplifier.cells.traits[lexical[0]]
        return self._texts([Segment(STEM, (), tuple(lexical[1:].split(_FIELD)), traits, 0, 0.0)])

    def _with_seams(self, stems: list[Collection[str]], around: Surroundings) -> list[dict[str, int]]:
        found: list[dict[str, int]] = [{} for _ in stems]
        homes = [home for home, texts in zip(found, stems, strict=True) for _ in texts]
        firsts = [text for texts in stems for text in texts]
        tails = [text[1:][-_TAIL:] for text in firsts]
        # A copy of the divider marks off the tail. Contexts pass over a divider.
        cut = [text.removesuffix(tail) + text[0] + tail for text, tail in zip(firsts, tails, strict=True)]
        owners, outlines = self._outlines(cut, around)
        parts, seams = outlines.split(DIVIDER), self._seams
        for owner, body, end in zip(owners, parts[1::2], parts[2::2], strict=True):
            seam = seams[tails[owner], end] if tails[owner] else ANY_SEAM
            if homes[owner].setdefault(body + end, seam) != seam:
                homes[owner][body + end] = ANY_SEAM
        return found

    def _outlines(self, texts: list[str], around: Surroundings) -> tuple[list[int], str]:
        """All that may be written for the texts, end to end, and the number of the text behind each."""
        from wazn.encoding.batches import cascade

        layers = list(zip(self._batch_scanners, filter(None, around), strict=True))
        owners, outlines, given_up = cascade(texts, layers)
        written = [outlines]
        for owner in given_up:
            more = sorted(self._cascade({texts[owner]}, around)[-1])
            owners += [owner] * len(more)
            written += more
        return owners, "".join(written)

    def _of_shape(self, key: tuple[str, int, Runs | None]) -> list[str]:
        """The skeletons of a stem, where there are no seams."""
        shape, traits, beside = key
        texts = self._texts([Segment(STEM, (), tuple(shape.split(_FIELD)), traits, 0, 0.0)])
        around = self._unknown if beside is None else self._surroundings[beside]
        return sorted(_skeletons(self._cascade(texts, around)[-1]))

    def before_stem(self, segments: tuple[Segment, ...]) -> set[str]:
        return _skeletons(self._inputs[segments, True][-1])

    def after_stem(self, runs: Sequence[tuple[Segment, ...]]) -> Iterator[dict[str, int]]:
        texts = [self._texts(segments) for segments in runs]
        behind_tails = self._behind_tails(sorted(set[str]().union(*texts)))
        for segments, own in zip(runs, texts, strict=True):
            found = dict.fromkeys(_skeletons(self._inputs[segments, False][-1]), 1 << ANY_SEAM)
            for skeleton, seams in (item for text in own for item in behind_tails[text].items()):
                found[skeleton] = found.get(skeleton, 0) | seams
            yield found

    def _behind_tails(self, texts: list[str]) -> dict[str, dict[str, int]]:
        """The skeletons of each text behind a stem, with a bit for every seam that gives them."""
        cells = self._simplifier.cells
        divider = cells.divider[UNKNOWN_TRAITS].text
        found: dict[str, dict[str, int]] = {text: {} for text in texts}
        dividers = {text: 1 + len(cells.stretches(text)) for text in texts}
        pairs = product(sorted({tail for tail, _ in self._seams}), texts)
        while batch := list(islice(pairs, _BATCH)):
            owners, outlines = self._outlines([divider + tail + text for tail, text in batch], self._word_end)
            parts = iter(outlines.split(DIVIDER)[1:])
            for owner in owners:
                tail, text = batch[owner]
                end, *affixes = islice(parts, dividers[text])
                if (tail, end) in self._seams:
                    skeleton = "".join(affixes)
                    found[text][skeleton] = found[text].get(skeleton, 0) | 1 << self._seams[tail, end]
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
