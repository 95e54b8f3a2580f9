"""The shape of a stem: what is left of it once the symbols that the rules treat alike are renamed."""

from collections.abc import Iterable, Set


class Shapes:
    """Stems of one shape share their work."""

    def __init__(self, symbols: Iterable[str], distinctions: Iterable[Set[str]]) -> None:
        sets = list(distinctions)
        classes: dict[tuple[bool, ...], list[str]] = {}
        for symbol in sorted(symbols):
            classes.setdefault(tuple(symbol in one for one in sets), []).append(symbol)
        self._classes = {
            symbol: "".join(alike) for alike in classes.values() if len(alike) > 1 for symbol in alike
        }

    @property
    def renamed(self) -> frozenset[str]:
        """The symbols that are treated like some other."""
        return frozenset(self._classes)

    def rename(self, text: str) -> tuple[str, dict[int, str]]:
        """The text in the first symbols of each class, by order of appearance, and the table back."""
        forth, back = {}, {}
        used: dict[str, int] = {}
        for symbol in dict.fromkeys(text):
            if alike := self._classes.get(symbol):
                used[alike] = rank = used.get(alike, -1) + 1
                forth[ord(symbol)] = alike[rank]
                back[ord(alike[rank])] = symbol
        return text.translate(forth), back

    def closure(self, symbols: Iterable[str]) -> frozenset[str]:
        return frozenset("".join(self._classes.get(symbol, symbol) for symbol in symbols))
