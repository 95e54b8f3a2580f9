"""The syntax of a grammar as plain data.

Syntax sees a word as `Facts`. A rule links a dependent to a head, and so licenses the dependent's form.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

# A check that is answered from the cache needs this module, and no YAML reader.
if TYPE_CHECKING:
    from wazn.grammars.syntax.expectations import Expectations
    from wazn.grammars.syntax.usage import Usage
    from wazn.grammars.yamlfile import Place

# Each feature with the values that it may have.
Facts = Mapping[str, frozenset[str]]
# A text for each language.
Message = Mapping[str, str]

SORT = "sort"
# The values of the features of a word's enclitics.
ATTACHED = "attached"
# What every word has beside the grammar's own features.
BUILT_IN_FEATURES = ("pos", "token", "particle", "proclitic", "enclitic", ATTACHED, "ending", "guess")
# Only cues for single words may name these, or no two words would share a class.
LEXICAL_FEATURES = ("lemma", "stem")
# The value of `token` for what stands before a sentence's first word, and after its last.
START, END = "start", "end"
MAIN_TIER = ""
# In a listed lemma, and as the key of all that have it.
ANY_LETTERS = "*"
_NONE: frozenset[str] = frozenset()


class Condition(NamedTuple):
    """The feature has one of these values or, unless `wanted`, none of them."""

    feature: str
    values: frozenset[str]
    wanted: bool


@dataclass(frozen=True, eq=False, slots=True)
class WordPattern:
    """A word fits if it meets every condition of some alternative."""

    alternatives: tuple[tuple[Condition, ...], ...]

    def fits(self, facts: Facts) -> bool:
        for conditions in self.alternatives:
            for feature, values, wanted in conditions:
                if values.isdisjoint(facts.get(feature, _NONE)) == wanted:
                    break
            else:
                return True
        return False


ANY_WORD, NO_WORD = WordPattern(((),)), WordPattern(())


@dataclass(frozen=True, eq=False, slots=True)
class Concord:
    """One way for two words to agree: each fits its pattern, and no feature of `same` differs."""

    head: WordPattern
    dependent: WordPattern
    same: tuple[str, ...]

    @property
    def features(self) -> set[str]:
        alternatives = *self.head.alternatives, *self.dependent.alternatives
        return {*self.same, *(one.feature for conditions in alternatives for one in conditions)}


@dataclass(frozen=True, eq=False, slots=True)
class LinkRule:
    """With no `head`, it licenses its dependent alone.

    A word is the dependent of at most one link in each `tier`. A link takes the `role` of its head and
    `fills` one of its dependent's own, and no role of a word is taken twice.
    """

    name: str
    about: str
    place: Place
    head: WordPattern | None
    dependent: WordPattern
    assigns: WordPattern
    head_first: bool
    within: int
    between: WordPattern
    # What the word just before the dependent must be.
    follows: WordPattern
    agreements: tuple[tuple[Concord, ...], ...]
    # The features that `assigns` and the agreements ask about; the first through sorts too.
    assigned: frozenset[str]
    agreed: frozenset[str]
    role: str | None
    fills: str | None
    tier: str
    cost: float
    message: Message
    examples: tuple[str, ...]

    def asks_for(self, feature: str, of_dependent: bool) -> bool:
        return feature in self.agreed or (of_dependent and feature in self.assigned)


@dataclass(frozen=True, eq=False, slots=True)
class Need:
    """Slack: such a word costs this much unless its `role` is taken or, with none, it is licensed."""

    name: str
    word: WordPattern
    role: str | None
    cost: float
    message: Message


class Assumption(NamedTuple):
    """Such a word is tried with each value of these features, where it has none."""

    word: WordPattern
    features: Facts


class Guess(NamedTuple):
    """What a token with no reading may be, if its letters match one of the shell-style `shapes`."""

    kinds: frozenset[str]
    shapes: tuple[str, ...]
    features: Facts
    cost: float


class GuessedClitic(NamedTuple):
    text: str
    proclitic: frozenset[str]
    cost: float


@dataclass(frozen=True, eq=False, slots=True)
class Join:
    """A spelling rule across a space. It changes only marks, and its strings are symbols."""

    name: str
    place: Place
    word: WordPattern
    ends: str
    becomes: str
    next: tuple[str, ...]
    examples: tuple[str, ...]


@dataclass(frozen=True, eq=False, slots=True)
class InflectionError:
    """Such a word may have been meant with another of these values of the feature.

    One that `is_local` is tried only `after` and `before` such words, and its message is reason enough.
    """

    name: str
    place: Place
    word: WordPattern
    feature: str
    values: tuple[str, ...]
    # Other features, with the values that the word may take as well. It must, if it has none of its own.
    along: Mapping[str, Sequence[str]]
    any_stem: bool
    after: WordPattern
    before: WordPattern
    cost: float
    message: Message
    examples: tuple[str, ...]

    @property
    def is_local(self) -> bool:
        return self.after is not ANY_WORD or self.before is not ANY_WORD


@dataclass(frozen=True, eq=False, slots=True)
class SpaceError:
    """Two tokens that should be one, or the items of a `list` that the clitic of `words` should join.

    The two are such a `clitic` and its host, a `split` word, a `repeat`, or a `contraction` in `becomes`.
    """

    name: str
    place: Place
    mends: str
    words: frozenset[str]
    becomes: Mapping[str, str]
    # No second token that may be such a word is joined, and no item holds one.
    unless: WordPattern
    # What an item starts with, what parts it from the one before, and what starts the list's last.
    word: WordPattern
    after: WordPattern
    before: WordPattern
    cost: float
    message: Message
    examples: tuple[str, ...]


@dataclass(frozen=True)
class StyleRule:
    name: str
    replace: dict[str, str]
    no_space_before: str
    no_space_after: str
    space_after: str
    message: dict[str, str]


class CueTemplate(NamedTuple):
    """The features whose values pick a weight. `second` is of the right neighbour, or of the dependent."""

    name: str
    first: tuple[str, ...]
    second: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Syntax:
    # By a lemma's letters: the lemma as it is listed, and its list.
    lists: Mapping[str, list[tuple[str, str]]]
    function_words: WordPattern
    assumptions: tuple[Assumption, ...]
    sorts: Mapping[str, WordPattern]
    labels: Mapping[str, tuple[str, ...]]
    guesses: tuple[Guess, ...]
    guessed_clitics: tuple[GuessedClitic, ...]
    rules: tuple[LinkRule, ...]
    needs: tuple[Need, ...]
    joins: tuple[Join, ...]
    abbreviations: tuple[str, ...]
    unvocalised: WordPattern
    # Marks that `vocalise` writes as others.
    write: Mapping[str, str]
    confusions: frozenset[str]
    inflection_errors: tuple[InflectionError, ...]
    space_errors: tuple[SpaceError, ...]
    style: tuple[StyleRule, ...]
    style_examples: tuple[tuple[str, str, Place], ...]
    # By language, the messages of error rules and repairs.
    messages: Mapping[str, Mapping[str, str]]
    word_cues: tuple[CueTemplate, ...]
    pair_cues: tuple[CueTemplate, ...]
    link_cues: tuple[CueTemplate, ...]
    inflection_cues: tuple[CueTemplate, ...]
    # By template and values.
    weights: Mapping[tuple[str, str], float]
    usage: Usage
    expectations: Expectations | None
    # Accepted words that usage never calls into doubt.
    trusted: WordPattern
    # Every feature that is named anywhere; then the features and sorts by which rules tell words apart.
    seen: frozenset[str]
    telling_features: frozenset[str]
    telling_sorts: frozenset[str]

    @cached_property
    def concords(self) -> frozenset[Concord]:
        return frozenset(way for rule in self.rules for ways in rule.agreements for way in ways)

    @property
    def languages(self) -> tuple[str, ...]:
        """Those in which it has any message."""
        return tuple(
            dict.fromkeys(["en", *self.messages, *(one for rule in self.rules for one in rule.message)])
        )


def worded(message: Message, language: str, **fields: str) -> str:
    """In English, or else in the first language given, if there is none in the one asked for."""
    text = message.get(language) or message.get("en") or next(iter(message.values()), "")
    return text.format(**fields)
