"""The script table: typed text to symbols and back, keeping offsets into the text as typed."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

from wazn.grammars.alphabet import Alphabet
from wazn.grammars.decoding import codec_named
from wazn.grammars.faults import InputError
from wazn.grammars.specs import ScriptSpec
from wazn.grammars.yamlfile import Place

MAX_LETTERS = 64
MAX_SYMBOLS = 4 * MAX_LETTERS
MAX_IGNORED = 10_000
# Marks that no script draws: the grapheme joiner and the variation selectors.
_INVISIBLE = frozenset(map(chr, [0x034F, *range(0xFE00, 0xFE10)]))

# A character or a symbol, with the stretch of typed text that it came from.
_Piece = tuple[str, int, int]


@dataclass(frozen=True, slots=True)
class Typed:
    """A word as typed and as symbols."""

    text: str
    symbols: str
    spans: tuple[tuple[int, int], ...]

    def cuts(self) -> dict[int, int]:
        """The places between symbols that are also places in the text.

        A ligature or reordered marks have none.
        """
        cuts = {0: self.spans[0][0]}
        reach = 0
        for index, (_, end) in enumerate(self.spans, 1):
            reach = max(reach, end)
            if all(start >= reach for start, _ in self.spans[index:]):
                cuts[index] = reach
        return cuts


class Script:
    def __init__(self, spec: ScriptSpec, alphabet: Alphabet, place: Place) -> None:
        self._alphabet = alphabet
        self._texts: dict[int, str] = {}
        self._readings: dict[str, str] = {}
        letters = self._declare(spec.letters, place.at("letters"))
        marks = self._declare(spec.marks, place.at("marks"))
        self.letters = alphabet.sets["letter"] = frozenset(letters)
        self.marks = alphabet.sets["mark"] = frozenset(marks)
        for text, names in spec.aliases.items():
            self._accept(text, alphabet.string(names, place.at("aliases", text)), place.at("aliases", text))
        self._respellings = {
            alphabet.string(typed, place.at("respell", typed)): alphabet.string(
                meant, place.at("respell", typed)
            )
            for typed, meant in spec.respell.items()
        }
        if "" in self._respellings:
            raise place.at("respell").fault("nothing cannot be respelt")
        self._mark_order = {mark: rank for rank, mark in enumerate(marks)} if spec.sort_marks else {}
        self._without_marks = dict.fromkeys(map(ord, marks))
        self.ignored = _ignored(spec.ignore, place.at("ignore"))
        self.encodings = tuple(_known_encoding(name, place.at("encodings")) for name in spec.encodings)
        # An ignored mark may also be a part of a letter, so it is dropped only where it composes none.
        self._composing = self.ignored & set(unicodedata.normalize("NFD", "".join(self._readings)))
        self._composing -= self._readings.keys()
        self.mark_characters = frozenset(
            "".join(text for text, symbols in self._readings.items() if self.marks.issuperset(symbols))
        )
        self.letter_characters = frozenset("".join(self._readings)) - self.mark_characters

    def _declare(self, table: dict[str, str] | list[str], place: Place) -> list[str]:
        symbols = []
        for index, name in enumerate(table):
            text, here = (table[name], place.at(name)) if isinstance(table, dict) else (name, place.at(index))
            symbol = self._alphabet.declare(name, here)
            self._texts[ord(symbol)] = text
            self._accept(text, symbol, here)
            symbols.append(symbol)
        return symbols

    def _accept(self, text: str, symbols: str, place: Place) -> None:
        key = unicodedata.normalize("NFKC", text)
        if not key:
            raise place.fault("the text of a symbol cannot be empty")
        if self._readings.setdefault(key, symbols) != symbols:
            raise place.fault(f"{text!r} already stands for {self._alphabet.names(self._readings[key])!r}")

    @cached_property
    def _texts_pattern(self) -> re.Pattern[str]:
        return _longest_first(self._readings, otherwise=".")

    @cached_property
    def _respellings_pattern(self) -> re.Pattern[str]:
        return _longest_first(self._respellings, otherwise="(?!)")

    def skeleton(self, symbols: str) -> str:
        return symbols.translate(self._without_marks)

    def leaves_out_marks(self, symbols: str, full: str) -> bool:
        """Whether `symbols` is `full` with none, some or all of its marks left out."""
        rest = iter(full)
        return self.skeleton(symbols) == self.skeleton(full) and all(symbol in rest for symbol in symbols)

    def write(self, symbols: str) -> str:
        """Symbols as text. One that is never written shows its name."""
        return unicodedata.normalize("NFC", symbols.translate(self._writings))

    @cached_property
    def _writings(self) -> dict[int, str]:
        return {ord(symbol): name for name, symbol in self._alphabet.symbols.items()} | self._texts

    def transliterate(self, text: str) -> str:
        """Text with the script's characters replaced by the names of their symbols."""
        pieces = self._symbols(self._normalised(text), foreign=None)
        return self._alphabet.names("".join(piece[0] for piece in self._sorted(pieces)))

    def read(self, text: str) -> Typed:
        """One word as symbols."""
        if len(text) > 16 * MAX_SYMBOLS:
            raise InputError(f"the word is too long: the limit is {MAX_LETTERS} letters")
        first = len(text) - len(text.lstrip())
        characters = [piece for piece in self._normalised(text.rstrip()) if piece[1] >= first]
        pieces = self._respelt(self._sorted(self._symbols(characters, foreign=text)))
        symbols = "".join([piece[0] for piece in pieces])
        if not symbols:
            raise InputError("the word is empty")
        if len(self.skeleton(symbols)) > MAX_LETTERS or len(symbols) > MAX_SYMBOLS:
            raise InputError(
                f"the word is too long: the limit is {MAX_LETTERS} letters, with three marks each"
            )
        return Typed(text, symbols, tuple([piece[1:] for piece in pieces]))

    def _skipped(self, character: str) -> bool:
        if character in self._readings or character in self._composing:
            return False
        return character in self.ignored or character in _INVISIBLE or unicodedata.category(character) == "Cf"

    def _normalised(self, text: str) -> list[_Piece]:
        return [piece for piece in self._compatible(text) if piece[0] not in self._composing]

    def _compatible(self, text: str) -> list[_Piece]:
        """The characters of the text in NFKC.

        Where that changes a letter and its marks, they share a span.
        """
        pieces = [
            (character, at, at + 1) for at, character in enumerate(text) if not self._skipped(character)
        ]
        if unicodedata.is_normalized("NFKC", "".join([piece[0] for piece in pieces])):
            return pieces
        clusters: list[list[_Piece]] = []
        for character, start, end in pieces:
            # The presentation form of a mark expands to that mark on a space or a stretcher.
            parts = unicodedata.normalize("NFKD", character)
            for part in parts.lstrip(" ") or parts:
                if self._skipped(part):
                    continue
                if not (clusters and unicodedata.combining(part)):
                    clusters.append([])
                clusters[-1].append((part, start, end))
        return [piece for cluster in clusters for piece in _composed(cluster)]

    def _symbols(self, characters: list[_Piece], foreign: str | None) -> list[_Piece]:
        """`foreign` is the word to name if a character is not in the script; None lets it through."""
        pieces = []
        for match in self._texts_pattern.finditer("".join([piece[0] for piece in characters])):
            symbols = self._readings.get(match[0])
            if symbols is None and foreign is not None:
                raise InputError(_foreign_message(match[0], foreign))
            start, end = characters[match.start()][1], characters[match.end() - 1][2]
            pieces += [(symbol, start, end) for symbol in (match[0] if symbols is None else symbols)]
        return pieces

    def _sorted(self, pieces: list[_Piece]) -> list[_Piece]:
        order = self._mark_order
        for index in range(1, len(pieces)):
            at = index
            while at and order.get(pieces[at - 1][0], -1) > order.get(pieces[at][0], len(order)):
                pieces[at - 1], pieces[at] = pieces[at], pieces[at - 1]
                at -= 1
        return pieces

    def _respelt(self, pieces: list[_Piece]) -> list[_Piece]:
        matches = list(self._respellings_pattern.finditer("".join([piece[0] for piece in pieces])))
        for match in reversed(matches):
            old = pieces[match.start() : match.end()]
            start, end = min(piece[1] for piece in old), max(piece[2] for piece in old)
            pieces[match.start() : match.end()] = [
                (symbol, start, end) for symbol in self._respellings[match[0]]
            ]
        return self._sorted(pieces) if matches else pieces


def _composed(cluster: list[_Piece]) -> list[_Piece]:
    typed = "".join(piece[0] for piece in cluster)
    composed = unicodedata.normalize("NFC", typed)
    if composed == typed:
        return cluster
    if sorted(composed) == sorted(typed):
        # Marks that only change places keep their own spans, so an edit of their letter leaves them be.
        return sorted(cluster, key=lambda piece: unicodedata.combining(piece[0]))
    return [(character, cluster[0][1], cluster[-1][2]) for character in composed]


def _longest_first(table: dict[str, str], otherwise: str) -> re.Pattern[str]:
    keys = sorted(table, key=len, reverse=True)
    return re.compile("|".join([*map(re.escape, keys), otherwise]), re.DOTALL)


def _foreign_message(character: str, word: str) -> str:
    if character.isspace():
        return f"{word.strip()!r} is more than one word"
    name = unicodedata.name(character, "unnamed")
    return f"{character!r} (U+{ord(character):04X}, {name}) is not in this grammar's script"


def _ignored(items: list[str], place: Place) -> frozenset[str]:
    for item in items:
        if not (len(item) == 1 or (len(item) == 3 and item[1] == "-" and item[0] <= item[2])):
            raise place.fault(f"{item!r} is neither one character nor a range such as a-z")
    ranges = [range(ord(item[0]), ord(item[-1]) + 1) for item in items]
    if sum(map(len, ranges)) > MAX_IGNORED:
        raise place.fault(f"more than {MAX_IGNORED:,} characters are ignored")
    return frozenset(chr(code) for codes in ranges for code in codes)


def _known_encoding(name: str, place: Place) -> str:
    try:
        return codec_named(name)
    except InputError:
        raise place.fault(f"unknown encoding {name!r}") from None
