"""Run many stems through a layer at once, as forms with a placeholder for each symbol of the root.

One layer tells few roots apart. So it is run once for each form and each shape of root that it sees,
and what it writes is again a form.
"""

from collections.abc import Callable, Iterable, Set

from wazn.encoding.shapes import Shapes
from wazn.grammars.memo import Memo

# No symbol or divider lies in this plane.
_FIRST_PLACEHOLDER = 0xD0000


def placeholders(length: int) -> str:
    return "".join(map(chr, range(_FIRST_PLACEHOLDER, _FIRST_PLACEHOLDER + length)))


def as_template(form: str) -> str:
    """The form for `str.format`, which fills a root's symbols in far sooner than `translate` does."""
    escaped = form.replace("{", "{{").replace("}", "}}")
    return "".join(
        f"{{{ord(one) - _FIRST_PLACEHOLDER}}}" if ord(one) >> 16 == _FIRST_PLACEHOLDER >> 16 else one
        for one in escaped
    )


class FormLayer:
    """`outputs` gives what the layer may write for a text. It tells the `distinctions` apart."""

    def __init__(
        self,
        symbols: frozenset[str],
        distinctions: Iterable[Set[str]],
        outputs: Callable[[str], Iterable[str]],
    ) -> None:
        sets = list(distinctions)
        self._outputs = outputs
        shapes = Shapes(symbols, sets)
        self._renamed = shapes.renamed
        self._plain: Memo[str, str] = Memo(lambda root: shapes.rename(root)[0])
        # A root's shape may not use a symbol that the form has of its own.
        self._shapes_beside: Memo[frozenset[str], Memo[str, str]] = Memo(
            lambda own: self._shapes_of_roots(Shapes(symbols - own, sets), own)
        )
        self._forms: dict[str, tuple[Memo[str, str], dict[str, list[str]]]] = {}

    def outputs(self, form: str, root: str) -> list[str]:
        if (known := self._forms.get(form)) is None:
            known = self._forms[form] = self._shapes_beside[self._renamed.intersection(form)], {}
        shapes, by_shape = known
        if (found := by_shape.get(shape := shapes[root])) is None:
            slots = placeholders(len(shape))
            written = self._outputs(form.translate(str.maketrans(slots, shape)))
            back = str.maketrans(shape, slots)
            found = by_shape[shape] = sorted({text.translate(back) for text in written})
        return found

    def _shapes_of_roots(self, shapes: Shapes, own: frozenset[str]) -> Memo[str, str]:
        by_plain_shape: dict[str, str] = {}

        def shape_of(root: str) -> str:
            if not own.isdisjoint(root):
                return shapes.rename(root)[0]
            if (plain := self._plain[root]) not in by_plain_shape:
                by_plain_shape[plain] = shapes.rename(root)[0]
            return by_plain_shape[plain]

        return Memo(shape_of)
