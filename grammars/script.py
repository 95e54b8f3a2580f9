"""The script table: typed text to symbols and back, keeping offsets into the text as typed."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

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
# A word with eight digraphs can be read in this many ways.
MAX_WAYS = 256

# A character or a symbol, with the stretch of typed text that it came from.
_Piece = tuple[str, int, int]
_ONE_BY_ONE = tuple((at, at + 1) for at in range(MAX_LETTERS))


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
        if spec.capitals:
            self._accept_capitals()
        self._respellings = {
            alphabet.string(typed, place.at("respell", typed)): alphabet.string(
                meant, place.at("respell", typed)
            )
            for typed, meant in spec.respell.items()
        }
        if "" in self._respellings:
            raise place.at("respell").fault("nothing cannot be respelt")
        self._mark_order = {mark: rank for rank, mark in enumerate(marks)} if spec.sort_marks else {}
        self._bearers = {
            alphabet.string(mark, here): alphabet.members([names], here)
            for mark, names in spec.marks_only_on.items()
            for here in [place.at("marks_only_on", mark)]
        }
        if not self.marks.issuperset(self._bearers):
            raise place.at("marks_only_on").fault("each key is one of the script's marks")
        # `translate` is slow to find that a symbol is not in its table.
        self._without_marks = {ord(one): one for one in letters} | dict.fromkeys(map(ord, marks))
        self.ignored = _ignored(spec.ignore, place.at("ignore"))
        self.encodings = tuple(_known_encoding(name, place.at("encodings")) for name in spec.encodings)
        # An ignored mark may also be a part of a letter, so it is dropped only where it composes none.
        self._composing = self.ignored & set(unicodedata.normalize("NFD", "".join(self._readings)))
        self._composing -= self._readings.keys()
        self.mark_characters = frozenset(
            "".join(text for text, symbols in self._readings.items() if self.marks.issuperset(symbols))
        )
        self.letter_characters = frozenset("".join(self._readings)) - self.mark_characters
        # An alias as it is typed, which NFKC may turn into several characters.
        self.letter_characters |= {one for one in spec.aliases if len(one) == 1 and len(_nfkc(one)) > 1}
        self._characters = frozenset("".join(self._readings))
        self.lone_letters = spec.lone_letters
        self.punctuation = self._punctuation(spec, place.at("punctuation"))
        digraphs = {chr(code) for code, text in self._texts.items() if len(text) > 1}
        self._digraphs = [
            text for text, symbols in self._readings.items() if len(text) > 1 and digraphs & set(symbols)
        ]
        # Whether whatever is written is surely read as the same symbols, each character on its own.
        self.reads_back = not (digraphs or self._respellings or self._mark_order or self._bearers) and all(
            len(text) == 1 and not unicodedata.combining(text) for text in self._readings
        )

    def _accept_capitals(self) -> None:
        """A capital that the table gives a meaning of its own keeps that."""
        for text, symbols in list(self._readings.items()):
            for capital in (text.upper(), text.capitalize()):
                self._readings.setdefault(_nfkc(capital), symbols)

    def _punctuation(self, spec: ScriptSpec, place: Place) -> dict[str, frozenset[str]]:
        """Where in a word each character may stand. Its aliases follow it."""
        places: dict[str, frozenset[str]] = {}
        for character, where in spec.punctuation.items():
            symbols = self._readings.get(_nfkc(character))
            if len(character) != 1 or not (symbols is not None or character in self.ignored):
                raise place.at(character).fault(
                    f"{character!r} is not one character under letters, marks, aliases or ignore"
                )
            texts = (*self._readings, *spec.aliases)
            same = [one for one in texts if len(one) == 1 and self._readings.get(_nfkc(one), 0) == symbols]
            places = dict.fromkeys(same, frozenset(where)) | places | {character: frozenset(where)}
        return places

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
        key = _nfkc(text)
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
        """One word as symbols. Of the ways to read it, this takes the longest text at each step."""
        return self.ways_to_read(text)[0]

    def ways_to_read(self, text: str) -> list[Typed]:
        """There are several if the letters of a digraph may also stand for themselves."""
        if typed := self._letter_by_letter(text):
            return [typed]
        characters = self._word(text)
        plain = "".join([piece[0] for piece in characters])
        if any(digraph in plain for digraph in self._digraphs):
            ways = (self._typed(text, pieces) for pieces in islice(self._parses(characters), MAX_WAYS))
            distinct: dict[str, Typed] = {}
            for way in ways:
                distinct.setdefault(way.symbols, way)
            if distinct:
                return list(distinct.values())
        return [self._read_longest(text, characters)]

    @cached_property
    def _simple_letters(self) -> dict[str, str]:
        """The characters that are one letter each, and that end no longer text."""
        last_of_several = {text[-1] for text in self._readings if len(text) > 1}
        return {
            text: symbol
            for text, symbol in self._readings.items()
            if len(text) == 1 and symbol in self.letters and not (text in last_of_several or text.isspace())
        }

    def _letter_by_letter(self, text: str) -> Typed | None:
        """Most words have no marks and need no normalising, and are read far sooner so."""
        if not 0 < len(text) <= MAX_LETTERS or not unicodedata.is_normalized("NFKC", text):
            return None
        symbols = "".join([self._simple_letters.get(character, "") for character in text])
        if len(symbols) < len(text) or self._respellings_pattern.search(symbols):
            return None
        return Typed(text, symbols, _ONE_BY_ONE[: len(text)])

    def _parses(self, characters: list[_Piece]) -> Iterator[list[_Piece]]:
        """Each way to cut the characters into texts of the script, longer texts first."""
        plain = "".join([piece[0] for piece in characters])
        longest = max(map(len, self._readings))
        # For each place from which the rest can be read, where its first text may end.
        ends: dict[int, list[int]] = {len(plain): []}
        for at in reversed(range(len(plain))):
            reach = range(min(at + longest, len(plain)), at, -1)
            if found := [end for end in reach if end in ends and plain[at:end] in self._readings]:
                ends[at] = found
        pending: list[tuple[int, list[_Piece]]] = [(0, [])] if 0 in ends else []
        while pending:
            at, pieces = pending.pop()
            if at == len(plain):
                yield pieces
            for end in reversed(ends[at]):
                span = characters[at][1], characters[end - 1][2]
                pending.append((end, pieces + [(symbol, *span) for symbol in self._readings[plain[at:end]]]))

    def _word(self, text: str) -> list[_Piece]:
        if len(text) > 16 * MAX_SYMBOLS:
            raise InputError(f"the word is too long: the limit is {MAX_LETTERS} letters")
        first = len(text) - len(text.lstrip())
        return [piece for piece in self._normalised(text.rstrip()) if piece[1] >= first]

    def _read_longest(self, text: str, characters: list[_Piece]) -> Typed:
        return self._typed(text, self._symbols(characters, foreign=text))

    def _typed(self, text: str, pieces: list[_Piece]) -> Typed:
        pieces = self._respelt(self._sorted(self._borne(pieces)))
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
        """The characters of the text in NFKC, but for a letter and a mark that the script has only apart."""
        pieces = [piece for piece in self._in_nfkc(text) if piece[0] not in self._composing]
        if self._characters.issuperset([piece[0] for piece in pieces]):
            return pieces
        return [(part, *piece[1:]) for piece in pieces for part in self._parts(piece[0])]

    def _parts(self, character: str) -> str:
        parts = unicodedata.normalize("NFD", character)
        apart = character not in self._characters and all(part in self._readings for part in parts)
        return parts if apart else character

    def _in_nfkc(self, text: str) -> list[_Piece]:
        """Where that changes a letter and its marks, they share a span."""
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

    def _borne(self, pieces: list[_Piece]) -> list[_Piece]:
        """Without the marks that stand on a letter on which they do not count."""
        if not self._bearers:
            return pieces
        kept, letter = [], ""
        for piece in pieces:
            letter = letter if piece[0] in self.marks else piece[0]
            if piece[0] not in self._bearers or letter in self._bearers[piece[0]]:
                kept.append(piece)
        return kept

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


def _nfkc(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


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
