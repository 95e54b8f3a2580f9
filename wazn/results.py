"""What the API returns: frozen dataclasses that mirror the JSON."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from wazn.grammars.frozen import FrozenMap

ErrorKind = Literal["spelling", "rare", "context", "style"]
TokenKind = Literal["word", "fragment", "number", "foreign", "address", "punctuation"]


@dataclass(frozen=True, slots=True)
class Step:
    """One partition. The first layer lists all of its own; later layers, those that change something."""

    rule: str
    surface: str
    lexical: tuple[str, ...]
    layer: str
    # How many symbols of its layer's first tape were read before it.
    at: int


@dataclass(frozen=True, slots=True)
class Morpheme:
    """One filled slot of a word, with what it wrote in the vocalised form."""

    slot: str
    form: str
    gloss: str


@dataclass(frozen=True, slots=True)
class Analysis:
    vocalised: str
    lemma: str
    root: str | None
    pattern: str | None
    vocalism: str | None
    pos: str
    features: Mapping[str, str]
    gloss: str
    morphemes: tuple[Morpheme, ...]
    derivation: tuple[Step, ...]
    # The pattern's traditional name.
    wazn: str | None = None

    def __post_init__(self) -> None:
        # One that is read back from JSON has a plain dict.
        if type(self.features) is dict:
            object.__setattr__(self, "features", FrozenMap(self.features))


@dataclass(frozen=True, slots=True)
class Edit:
    """One use of an error rule. `start` and `end` count code points of the word as typed."""

    rule: str
    start: int
    end: int
    replacement: str
    message: str


@dataclass(frozen=True, slots=True)
class Suggestion:
    word: str
    cost: float
    # What suggestions are ranked by: the cost plus the profile's weight on rarity.
    score: float
    errors: tuple[Edit, ...]
    analyses: tuple[Analysis, ...]


@dataclass(frozen=True, slots=True)
class Analyses:
    word: str
    complete: bool
    analyses: tuple[Analysis, ...]


@dataclass(frozen=True, slots=True)
class Suggestions:
    word: str
    correct: bool
    rare: bool
    complete: bool
    suggestions: tuple[Suggestion, ...]


@dataclass(frozen=True, slots=True)
class Forms:
    lemma: str
    complete: bool
    forms: tuple[Analysis, ...]


@dataclass(frozen=True, slots=True)
class Misspelling:
    """A word of running text that was not accepted. `line` and `column` count from 1, in code points."""

    file: str
    line: int
    column: int
    word: str
    rare: bool
    complete: bool
    suggestions: tuple[Suggestion, ...]
    # Why the word could not be looked up at all, such as its length.
    refusal: str | None = None
    kind: ErrorKind = "spelling"
    # The column just after it.
    end_column: int = 0
    # In a Word document, the nearest heading above it.
    heading: str | None = None


@dataclass(frozen=True, slots=True)
class Fixed:
    """A text with its safe corrections. Each error that was `made` is replaced by its first suggestion."""

    text: str
    made: tuple[Misspelling, ...]
    left: tuple[Misspelling, ...]


@dataclass(frozen=True, slots=True)
class Link:
    """A rule of syntax that licenses a token. `head` counts its sentence's tokens from 1, if it has one."""

    rule: str
    head: int | None
    message: str


@dataclass(frozen=True, slots=True)
class Token:
    """A token of running text. `offset` counts code points from the start of its file.

    A word given alone has no place.
    """

    sentence: int
    file: str
    line: int | None
    column: int | None
    offset: int | None
    word: str
    kind: TokenKind
    complete: bool = True
    analyses: tuple[Analysis, ...] = ()
    refusal: str | None = None
    space_after: bool = True
    links: tuple[Link, ...] = ()


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    tokens: tuple[Token, ...]


@dataclass(frozen=True, slots=True)
class SentenceError:
    """Internal: an error in the tokens of a sentence from `first` up to `stop`."""

    first: int
    stop: int
    kind: ErrorKind
    complete: bool
    suggestions: tuple[Suggestion, ...]
    refusal: str | None
    # Whether its first suggestion may be made unasked.
    is_safe: bool


@dataclass(frozen=True, slots=True)
class Refusal:
    """What a command gives in place of a result when the API raises InputError."""

    word: str
    error: str
