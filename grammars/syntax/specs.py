"""The shape of a grammar's files of syntax, as docs/syntax.md describes them."""

from typing import Annotated, Literal

from msgspec import Meta

from wazn.grammars.specs import Amount, OneOrMore, Rarity, Spec

# One text, or one for each language.
MessageSpec = str | dict[str, str]
TokenKind = Literal["word", "fragment", "number", "foreign", "address", "punctuation"]


class AssumptionSpec(Spec):
    word: OneOrMore
    features: dict[str, OneOrMore]
    about: str = ""


class GuessSpec(Spec):
    features: dict[str, OneOrMore]
    kind: TokenKind | list[TokenKind] = "word"
    shape: OneOrMore = "*"
    cost: Amount = 0.0
    about: str = ""


class GuessedCliticSpec(Spec):
    text: str
    proclitic: OneOrMore
    cost: Amount = 0.0


class AgreementSpec(Spec):
    head: OneOrMore = []
    dependent: OneOrMore = []
    same: list[str] = []


class LinkRuleSpec(Spec):
    name: str
    dependent: OneOrMore
    about: str = ""
    head: OneOrMore = []
    side: Literal["after", "before"] = "after"
    within: Annotated[int, Meta(ge=1, le=30)] = 1
    between: OneOrMore = []
    follows: OneOrMore = []
    assigns: OneOrMore = []
    agree: list[str] = []
    role: str | None = None
    fills: str | None = None
    tier: str = ""
    cost: Rarity = 0.0
    message: MessageSpec = ""
    example: OneOrMore = []


class NeedSpec(Spec):
    name: str
    word: OneOrMore
    cost: Amount
    role: str | None = None
    about: str = ""
    message: MessageSpec = ""


class JoinSpec(Spec):
    name: str
    ends: str
    becomes: str
    next: OneOrMore
    word: OneOrMore = []
    about: str = ""
    example: OneOrMore = []


class InflectionErrorSpec(Spec):
    name: str
    word: OneOrMore
    feature: str
    values: list[str] = []
    along: dict[str, list[str]] = {}
    any_stem: bool = False
    after: OneOrMore = []
    before: OneOrMore = []
    cost: Amount = 1.0
    about: str = ""
    message: MessageSpec = ""
    example: OneOrMore = []


class SpaceErrorSpec(Spec):
    name: str
    mends: Literal["clitic", "split", "repeat", "contraction", "list"]
    words: list[str] = []
    becomes: dict[str, str] = {}
    unless: OneOrMore = []
    word: OneOrMore = []
    after: OneOrMore = []
    before: OneOrMore = []
    cost: Amount = 1.0
    about: str = ""
    message: MessageSpec = ""
    example: OneOrMore = []


class StyleSpec(Spec):
    name: str
    replace: dict[str, str] = {}
    no_space_before: str = ""
    no_space_after: str = ""
    space_after: str = ""
    about: str = ""
    message: MessageSpec = ""
    example: OneOrMore = []


class CuesSpec(Spec):
    word: list[str] = []
    pair: list[str] = []
    link: list[str] = []
    inflection: list[str] = []


class ExpectationsSpec(Spec):
    features: dict[str, bytes]
    layers: dict[str, list[bytes]]


class SyntaxFile(Spec):
    """One of the files that grammar.yaml lists under `syntax`."""

    version: int
    about: str = ""
    lists: dict[str, OneOrMore] = {}
    function_words: OneOrMore = []
    assume: list[AssumptionSpec] = []
    sorts: dict[str, OneOrMore] = {}
    labels: dict[str, list[str]] = {}
    guesses: list[GuessSpec] = []
    guessed_clitics: list[GuessedCliticSpec] = []
    agreements: dict[str, list[AgreementSpec]] = {}
    rules: list[LinkRuleSpec] = []
    needs: list[NeedSpec] = []
    joins: list[JoinSpec] = []
    abbreviations: list[str] = []
    unvocalised: OneOrMore = []
    write: dict[str, str] = {}
    confusions: list[str] = []
    inflection_errors: list[InflectionErrorSpec] = []
    space_errors: list[SpaceErrorSpec] = []
    style: list[StyleSpec] = []
    messages: dict[str, dict[str, str]] = {}
    cues: CuesSpec | None = None
    trusted: OneOrMore = []
    usage: bytes | None = None
    expectations: ExpectationsSpec | None = None
    weights: dict[str, dict[str, Rarity]] = {}
