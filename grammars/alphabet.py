"""A grammar's symbols. Each is one character inside the engine, so that a tape is a string."""

import re
import unicodedata
from collections.abc import Iterable

from wazn.grammars.yamlfile import Place

BOUNDARY = "+"
NOTHING = "ε"
PUNCTUATION = "()[]<>,|!*?#"
MAX_SYMBOLS = 500
MAX_NAME = 40
MAX_STRING = 1000
_FIRST_PRIVATE = 0xE000


class Alphabet:
    """Symbols and sets of symbols, by name."""

    def __init__(self) -> None:
        self.symbols: dict[str, str] = {BOUNDARY: BOUNDARY}
        self.sets: dict[str, frozenset[str]] = {}
        self._names: dict[int, str] = {}
        self._longest = 1

    def declare(self, name: str, place: Place) -> str:
        name = self.new_name(name, place)
        if len(self.symbols) >= MAX_SYMBOLS:
            raise place.fault(f"more than {MAX_SYMBOLS} symbols")
        plain = len(name) == 1 and ord(name) < _FIRST_PRIVATE
        symbol = self.symbols[name] = name if plain else chr(_FIRST_PRIVATE + len(self.symbols))
        self._names[ord(symbol)] = name
        self._longest = max(self._longest, len(name))
        return symbol

    def new_name(self, name: str, place: Place) -> str:
        name = unicodedata.normalize("NFC", name)
        if name in ("", ".", "...") or re.search(rf"[\s{re.escape(PUNCTUATION)}{NOTHING}]", name):
            raise place.fault(
                f"{name!r} cannot be a name: it has no spaces and none of {PUNCTUATION}{NOTHING}"
            )
        if len(name) > MAX_NAME:
            raise place.fault(f"a name has at most {MAX_NAME} characters")
        if name in self.symbols or name in self.sets:
            raise place.fault(f"{name!r} is already the name of a symbol or a set")
        return name

    def members(self, names: Iterable[str], place: Place) -> frozenset[str]:
        """The symbols that these symbols and sets stand for."""
        found: set[str] = set()
        for name in dict.fromkeys(unicodedata.normalize("NFC", " ".join(names)).split()):
            if name in self.sets:
                found |= self.sets[name]
            elif name in self.symbols:
                found.add(self.symbols[name])
            else:
                raise place.fault(f"unknown symbol or set {name!r}")
        return frozenset(found)

    def string(self, text: str, place: Place) -> str:
        """Symbols from their names, with or without spaces; the longest name wins."""
        if len(text) > MAX_STRING:
            raise place.fault(f"a string of symbols has at most {MAX_STRING:,} characters")
        found = []
        for run in unicodedata.normalize("NFC", text).split():
            rest = "" if run == NOTHING else run
            while rest:
                lengths = range(min(len(rest), self._longest), 0, -1)
                name = next((rest[:n] for n in lengths if rest[:n] in self.symbols), None)
                if name is None:
                    raise place.fault(f"unknown symbol {rest[0]!r} in {text!r}")
                found.append(self.symbols[name])
                rest = rest[len(name) :]
        return "".join(found)

    def names(self, symbols: str) -> str:
        return symbols.translate(self._names)
