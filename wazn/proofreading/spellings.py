"""What one typed word may have been meant to be, whatever its sentence."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from typing import Literal, NamedTuple

from wazn.grammars.faults import InputError
from wazn.grammars.profiles import COST_UNIT, Profile
from wazn.grammars.syntax.formalism import InflectionError
from wazn.grammars.syntax.reader import without_marks
from wazn.grammars.syntax.usage import NO_TEXT
from wazn.proofreading.expecting import Network
from wazn.proofreading.likelihood import Likelihood
from wazn.proofreading.written import Written
from wazn.service.context import Context, WordOptions
from wazn.service.settings import Pairs
from wazn.service.word import Word
from wazn.solver.correct.corrections import Correction
from wazn.solver.correct.mending import Commonness
from wazn.solver.correct.reinflection import reinflected
from wazn.solver.readings import Reading
from wazn.solver.sentence.choices import Choices, choices_of
from wazn.solver.sentence.options import Option

# How many corrections of a word that is not accepted its sentence chooses among.
CORRECTIONS = 5
# An accepted word's neighbours: the most that their errors cost, how much rarer than it they may be,
# and how much less for each unit of cost.
_CONFUSION_BUDGET, _RAREST_NEIGHBOUR, _COMMONER_IF_DEARER = 0.8, 2.4, 5.0
_WORDS_REMEMBERED = 600
# An error that costs 1 is made in about one word of 10,000.
_RARITY_OF_A_COST = 4

# What a word is when it is judged alone. `other` is a token that is no word.
Standing = Literal["accepted", "rare", "spelling", "other"]


class Respelling(NamedTuple):
    """A correction, with the choices of each word that it has."""

    correction: Correction
    words: tuple[Choices[Option], ...]
    letters: tuple[str, ...]
    # The edits that it makes: a rule's name, what was typed, and what replaces it.
    edits: tuple[tuple[str, str, str], ...]
    is_a_confusion: bool

    @property
    def rarity_of_errors(self) -> float:
        return _RARITY_OF_A_COST * self.correction.cost / COST_UNIT

    @property
    def written(self) -> tuple[Written, ...]:
        if len(self.words) > 1:
            return tuple(map(Written, self.letters, self.words))
        return (Written(self.letters[0], self.words[0], self.correction.word_rarity),)


@dataclass(eq=False, slots=True)
class Reinflection:
    """A reading with `new` values for some features. Most are spelt only if a sentence chooses them."""

    symbols: str
    reading: Reading
    error: InflectionError
    new: dict[str, str]
    choices: Choices[Option]

    @property
    def value(self) -> str:
        return self.new[self.error.feature]


@dataclass(eq=False)
class Spellings:
    text: str
    # As the counts of usage have it.
    letters: str
    standing: Standing
    kept: WordOptions
    word_rarity: float = 0.0
    respellings: list[Respelling] = field(default_factory=list)
    complete: bool = True
    refusal: str | None = None

    @property
    def written(self) -> Written:
        return Written(self.letters, self.kept.choices, self.word_rarity)

    @cached_property
    def has_marks(self) -> bool:
        return self.text != without_marks(self.text)


class Speller:
    def __init__(self, context: Context, profile: Profile, where: Pairs) -> None:
        self.context = context
        self.profile = profile
        self._where = where
        self.of = lru_cache(_WORDS_REMEMBERED)(self._spellings)
        anywhere = [one for one in context.syntax.inflection_errors if not one.is_local]
        self.reinflections = lru_cache(_WORDS_REMEMBERED)(partial(self._reinflections, errors=anywhere))
        self.local_reinflections = lru_cache(_WORDS_REMEMBERED)(
            lambda text, error: self._reinflections(text, [error])
        )
        self.look_alikes = lru_cache(_WORDS_REMEMBERED)(context.syntax.usage.counts.look_alikes)
        self.likelihood = Likelihood(context.syntax.usage.counts, context.morphology.lexicon.word_rarity(""))
        self.mistyped = lru_cache(_WORDS_REMEMBERED)(self._mistyped)
        self.network = Network(data) if (data := context.syntax.expectations) else None
        self.generated = lru_cache(_WORDS_REMEMBERED)(self._generated)

    def word(self, text: str) -> Word:
        return Word(self.context.morphology, text, dict(self._where), self.profile)

    def is_accepted(self, text: str) -> bool:
        try:
            return self.word(text).verdict(0).correct
        except InputError:
            return False

    def _spellings(self, text: str, kind: str) -> Spellings:
        kept = self.context.options(text, kind, self._where)
        if kind != "word":
            return Spellings(text, NO_TEXT, "other", kept)
        try:
            word = self.word(text)
        except InputError as error:
            return Spellings(text, NO_TEXT, "spelling", kept, refusal=str(error))
        morphology, doubt = self.context.morphology, self.profile.doubt
        likeliest = kept.options[0].reading
        is_common = likeliest is not None and (doubt is None or likeliest.rarity < doubt.rarity)
        verdict = None if is_common else word.verdict(CORRECTIONS)
        standing: Standing = "accepted"
        if verdict and not verdict.correct:
            standing, corrections = "rare" if verdict.rare else "spelling", verdict.corrections
        else:
            corrections = self._neighbours(word, kept.options[0].rarity)
        return Spellings(
            text,
            self.context.letters(text),
            standing,
            kept,
            morphology.lexicon.word_rarity(morphology.grammar.script.skeleton(word.typed.symbols)),
            [self._respelling(word.typed.symbols, one) for one in corrections],
            kept.complete and word.effort.complete,
        )

    def _neighbours(self, word: Word, rarity: float) -> list[Correction]:
        if not (rules := self.context.syntax.confusions):
            return []
        judge = self.context.morphology.judge(self.profile)
        common = Commonness(rarity + _RAREST_NEIGHBOUR, _COMMONER_IF_DEARER)
        typed = word.typed.symbols
        found = judge.neighbours(typed, word.restriction, word.effort, rules, _CONFUSION_BUDGET, common)
        return found[:CORRECTIONS]

    def _respelling(self, typed: str, correction: Correction) -> Respelling:
        context, write = self.context, self.context.morphology.grammar.script.write
        texts = list(map(write, correction.symbols.split()))
        if len(texts) > 1:
            words = tuple(context.options(text, "word", self._where).choices for text in texts)
        else:
            readings = sorted(correction.readings, key=Reading.sort_key)
            words = (choices_of(context.maker.of_readings(readings), context.prices),)
        edits = tuple(
            (use.rule, write(typed[use.start : use.end]), write(use.replacement)) for use in correction.uses()
        )
        is_a_confusion = all(rule in context.syntax.confusions for rule, _, _ in edits)
        return Respelling(correction, words, tuple(map(context.letters, texts)), edits, is_a_confusion)

    def _mistyped(self, text: str, meant: str, errors: int) -> Respelling | None:
        """None unless so many errors lead from the one to the other."""
        word, morphology = self.word(text), self.context.morphology
        if not (typed := self.context.options(meant, "word", self._where).typed):
            return None
        skeleton = morphology.grammar.script.skeleton(typed.symbols)
        found = morphology.judge(self.profile).slips_towards(
            word.typed.symbols, skeleton, errors, word.restriction, word.effort
        )
        return self._respelling(word.typed.symbols, found[0]) if found else None

    def _reinflections(self, text: str, errors: Sequence[InflectionError]) -> list[Reinflection]:
        context, word = self.context, self.context.options(text, "word", self._where)
        return [
            Reinflection(word.typed.symbols, reading, error, new, choices_of(options, context.prices))
            for reading, error, new, options in context.maker.other_inflections(word.options, errors)
            if word.typed
        ]

    def letters_of(self, correction: Correction) -> str:
        return self.context.letters(self.context.morphology.grammar.script.write(correction.symbols))

    def _generated(self, change: Reinflection) -> Correction | None:
        morphology = self.context.morphology
        engine, paradigms = morphology.engine, morphology.paradigms
        return reinflected(
            engine,
            paradigms,
            change.symbols,
            change.reading,
            change.new,
            change.error.any_stem,
            morphology.effort(),
        )


speller_for = lru_cache(4)(Speller)
