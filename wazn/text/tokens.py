"""Finding the words of a grammar's script in running text.

Each character is first replaced by a letter for its class, and the patterns match those:

    L  a letter of the script      J  an ignored letter, which only joins others, as tatweel does
    M  a mark                      F  invisible formatting
    X  a letter of another script  D  a digit
    U  part of an address          P  punctuation or a symbol
    N  punctuation that may also stand inside a number
    O  something opaque, such as code
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple

from wazn.text.characters import Characters
from wazn.text.passages import OPAQUE, PARTING, Passage
from wazn.text.punctuation import with_loose_punctuation

Kind = Literal["word", "fragment", "number", "foreign", "address", "punctuation"]

_ADDRESS = re.compile(
    r"""(?:[a-z][a-z0-9+.-]{0,30}://|www\.|mailto:|\b[a-z]:\\|[a-z0-9-]{1,63}\.[a-z]{2,24}/)[^\s<>"]*[\w/]
    |(?<![\w.+-])[\w.+-]{0,64}@\w[\w.-]*(?<=\w)""",
    re.IGNORECASE | re.VERBOSE,
)
# A file's name has an extension. A path without one starts as no prose does, or has a backslash.
_PATH = re.compile(
    r"""(?<![\w./\\~-])(?:
        [\w./\\~-]{0,255}\w\.(?:[a-z][a-z0-9]{0,4}|[A-Z][A-Z0-9]{1,3})(?![\w-])
        |(?:\.\.?/|~/|/[\w.-]{1,255}/)[\w./-]*\w
        |[\w.-]{1,255}(?:\\[^\W\x00-\x7f][\w.-]*)+
    )""",
    re.VERBOSE,
)
_WORD = "L(?:[LJMF]*[LJM])?"
_WORDS = re.compile(_WORD)
_TOKENS = re.compile(
    f"(?P<word>{_WORD})|(?P<address>U+)|(?P<number>D+(?:ND+)*)|(?P<foreign>X[XMD]*|O)|(?P<punctuation>[PNJ]M*)"
)
# The most letters that the clitics of a foreign word or a number are taken to have.
_LONGEST_FRAGMENT = 4
_HOST_FOLLOWS = re.compile(r"(?<=J)[ FPN]{0,3}[XDUO]|(?<=J)[ F]?P[LF]|F?[XDUO]")


class Token(NamedTuple):
    start: int
    text: str
    kind: Kind

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Tokeniser:
    def __init__(self, characters: Characters) -> None:
        self._classes = _Classes(characters)
        self._punctuation = dict(characters.punctuation)
        self._lone_letters = characters.lone_letters

    def words(self, passage: Passage) -> list[Token]:
        """The words to be judged."""
        classes = self._classify(passage)
        return [
            Token(match.start(), passage.prose[match.start() : match.end()], "word")
            for match in _WORDS.finditer(classes)
            if not _is_fragment(match, passage, self._lone_letters)
        ]

    def tokens(self, passage: Passage) -> Iterator[Token]:
        for match in _TOKENS.finditer(self._classify(passage)):
            kind: Kind = match.lastgroup  # type: ignore[assignment]
            if kind == "word" and _is_fragment(match, passage, self._lone_letters):
                kind = "fragment"
            yield Token(match.start(), passage.prose[match.start() : match.end()], kind)

    def _classify(self, passage: Passage) -> str:
        classes = passage.prose.translate(self._classes)
        if "X" in classes or "@" in passage.prose or "/" in passage.prose:
            for address in _ADDRESS.finditer(passage.prose):
                classes = classes[: address.start()] + "U" * len(address[0]) + classes[address.end() :]
        if "X" in classes or "/" in passage.prose or "\\" in passage.prose:
            # A mark is no \w, so it is matched as the letter that it sits on would be.
            unmarked = "".join(
                "\u00e9" if kind == "M" else one for one, kind in zip(passage.prose, classes, strict=True)
            )
            for path in _PATH.finditer(unmarked):
                if "L" in classes[path.start() : path.end()]:
                    classes = classes[: path.start()] + "U" * len(path[0]) + classes[path.end() :]
        if any(character in passage.prose for character in self._punctuation):
            return with_loose_punctuation(passage.prose, classes, self._punctuation)
        return classes


def _is_fragment(word: re.Match[str], passage: Passage, lone_letters: bool) -> bool:
    """A lone letter, or a clitic of something that is not a word of the script: the للـ of "للـ API"."""
    if passage.mid_word and not word.string[: word.start()].strip("JMF"):
        return True
    letters = word[0].count("L")
    if letters == 1 and not lone_letters:
        return True
    if letters > _LONGEST_FRAGMENT:
        return False
    before = word.string[max(0, word.start() - 4) : word.start()].rstrip("JF")
    return (
        before.endswith(("X", "D", "O"))
        or (letters == 2 and word[0].endswith("J"))
        or _HOST_FOLLOWS.match(word.string, word.end()) is not None
    )


class _Classes(dict[int, str]):
    """A table for str.translate that fills itself."""

    def __init__(self, characters: Characters) -> None:
        self._characters = characters
        self._written = frozenset(characters.written)
        self._scripts = {_script_of(letter) for letter in characters.written if _is_letter(letter)}

    def __missing__(self, code: int) -> str:
        self[code] = self._class_of(chr(code))
        return self[code]

    def _class_of(self, character: str) -> str:
        category = unicodedata.category(character)
        if character in (OPAQUE, PARTING):
            return "O" if character == OPAQUE else " "
        if category == "Cf":
            return "F"
        if category[0] == "M":
            return "M"
        if character in self._characters.ignored:
            return "J" if category[0] == "L" else "F"
        # The script reads text in NFKC, where a no-break hyphen, for one, is a plain hyphen.
        if character in self._characters.written or unicodedata.normalize("NFKC", character) in self._written:
            return "L"
        if category[0] == "L":
            return self._class_of_letter(unicodedata.normalize("NFKC", character))
        if category[0] == "N":
            return "D"
        if category[0] in "ZC":
            return " "
        return "N" if unicodedata.bidirectional(character) in ("CS", "AN") else "P"

    def _class_of_letter(self, plain: str) -> str:
        if len(plain) > 1 and all(unicodedata.category(mark)[0] == "M" for mark in plain[1:]):
            # The presentation form of a mark is that mark on a space or a joiner.
            if plain[0] == " " or plain[0] in self._characters.ignored:
                return "M"
        elif " " in plain:
            return "P"
        # A letter that the grammar lacks stays in its word, which is then refused whole.
        return "L" if plain[0] in self._characters.written or _script_of(plain[0]) in self._scripts else "X"


def _is_letter(character: str) -> bool:
    return unicodedata.category(character) in ("Lo", "Ll", "Lu")


def _script_of(letter: str) -> str:
    return unicodedata.name(letter, "?").split()[0]
