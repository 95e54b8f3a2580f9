"""A grammar as plain data. Strings of symbols are in the alphabet's one-character form."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from wazn.grammars.alphabet import Alphabet
from wazn.grammars.features import Features, FeatureSystem, Masks
from wazn.grammars.memo import Memo
from wazn.grammars.pattern_names import PatternNames
from wazn.grammars.patterns import Context, Pattern, length_range
from wazn.grammars.script import Script
from wazn.grammars.specs import HeadingsSpec, LexiconSpec, UntouchedSpec
from wazn.grammars.yamlfile import Place

STEM = "stem"
# The key of a request to generate that names one of the grammar's `spellings`.
SPELLING = "Spelling"


@dataclass(frozen=True, eq=False, slots=True)
class CliticWord:
    """What a clitic is as a word of its sentence."""

    lemma: str
    pos: str
    features: Mapping[str, str]


@dataclass(frozen=True, eq=False, slots=True)
class Morpheme:
    """`tapes` holds its symbols on each tape, without the boundary."""

    name: str
    tapes: tuple[str, ...]
    features: Features
    gloss: str = ""
    rarity: float = 0.0
    word: CliticWord | None = None


@dataclass(frozen=True, slots=True)
class Slot:
    name: str
    optional: bool


@dataclass(frozen=True, eq=False)
class WordKind:
    name: str
    before: tuple[Slot, ...]
    after: tuple[Slot, ...]
    features: Features


@dataclass(frozen=True, eq=False, slots=True)
class Rule:
    """`needs` and `forbids` are its feature conditions, as bits of `Grammar.traits`."""

    name: str
    about: str
    examples: tuple[str, ...]
    place: Place
    rank: int
    obligatory: bool
    omission: bool
    variant: bool
    needs: int
    forbids: int

    @property
    def generates(self) -> bool:
        return not (self.omission or self.variant)

    def admits(self, traits: int) -> bool:
        return traits & self.needs == self.needs and not traits & self.forbids


@dataclass(frozen=True, eq=False, slots=True)
class Instance:
    """A rule with its shared variables bound and one of each choice of contexts. All contexts must hold."""

    rule: Rule
    lexical: tuple[Pattern, ...]
    surfaces: tuple[str, ...]
    left: tuple[Context, ...]
    right: tuple[Context, ...]
    full: str | None


@dataclass(frozen=True, eq=False, slots=True)
class Partition:
    """What one use of a rule reads and writes. `full` is its surface in a fully vocalised spelling."""

    rule: Rule
    lexical: tuple[str, ...]
    surface: str
    full: str

    @property
    def name(self) -> str:
        return self.rule.name


def usual_traits(layers: Sequence["Layer"]) -> Memo[int, int]:
    """For any traits, the first that were met of those that admit the same rules of these layers."""
    rules = [rule for layer in layers for rule in layer.rules if rule.needs or rule.forbids]
    firsts: dict[tuple[bool, ...], int] = {}
    return Memo(lambda traits: firsts.setdefault(tuple([rule.admits(traits) for rule in rules]), traits))


@dataclass(frozen=True, eq=False)
class Layer:
    name: str
    tapes: int
    ordered: bool
    rules: tuple[Rule, ...]
    instances: tuple[Instance, ...]
    # The rules treat two symbols alike if each of these sets holds both or neither.
    distinctions: frozenset[frozenset[str]]
    _readers: dict[tuple[str, ...], dict[Partition, list[Instance]]] = field(default_factory=dict, repr=False)
    _obligations: dict[tuple[str, ...], list[Instance]] = field(default_factory=dict, repr=False, init=False)

    @cached_property
    def reach(self) -> tuple[int, ...]:
        """The most symbols that one partition reads on each tape."""
        return self._reach_of(self.instances)

    @cached_property
    def obligatory_reach(self) -> tuple[int, ...]:
        return self._reach_of([instance for instance in self.instances if instance.rule.obligatory])

    @cached_property
    def conditions(self) -> int:
        """The bits of `Grammar.traits` that its rules look at."""
        bits = 0
        for rule in self.rules:
            bits |= rule.needs | rule.forbids
        return bits

    def _reach_of(self, instances: Sequence[Instance]) -> tuple[int, ...]:
        return tuple(
            max((length_range(instance.lexical[tape])[1] for instance in instances), default=0)
            for tape in range(self.tapes)
        )

    def partitions(self, lexical: tuple[str, ...]) -> Mapping[Partition, list[Instance]]:
        """The partitions that read this, in their rules' order, and the instances that may license each."""
        found = self._readers.get(lexical)
        if found is None:
            grouped: dict[tuple[Rule, str, str], list[Instance]] = {}
            for instance in self.instances:
                if instance.lexical[0].matches(lexical[0]) and all(map(_matches, instance.lexical, lexical)):
                    for surface in instance.surfaces:
                        full = surface if instance.full is None else instance.full
                        grouped.setdefault((instance.rule, surface, full), []).append(instance)
            made = {
                Partition(rule, lexical, surface, full): some
                for (rule, surface, full), some in grouped.items()
            }
            found = self._readers.setdefault(lexical, made)
        return found

    def obligations(self, lexical: tuple[str, ...]) -> list[Instance]:
        """The instances of obligatory rules whose Lex this is."""
        if lexical not in self._obligations:
            licensing = (one for instances in self.partitions(lexical).values() for one in instances)
            self._obligations[lexical] = list(dict.fromkeys(one for one in licensing if one.rule.obligatory))
        return self._obligations[lexical]


def _matches(pattern: Pattern, text: str) -> bool:
    return pattern.matches(text)


@dataclass(frozen=True, slots=True)
class Space:
    """Where a rule that splits may put a space. An empty field asks nothing."""

    # The contexts `after` and `before` over the typed word, of which one pair must hold.
    contexts: tuple[tuple[Context, Context], ...] = ()
    # The parts of speech that the words before and after the space may have.
    first: frozenset[str] = frozenset()
    second: frozenset[str] = frozenset()
    # The skeletons of each phrase's words.
    phrases: frozenset[tuple[str, ...]] = frozenset()


@dataclass(frozen=True, eq=False, slots=True)
class ErrorRule:
    name: str
    about: str
    examples: tuple[str, ...]
    place: Place
    rank: int
    cost: float
    message: str
    reap: str | None
    restore: bool
    splits: bool
    space: Space = Space()


@dataclass(frozen=True, eq=False, slots=True)
class ErrorInstance:
    """An error rule with its variables bound. `after` and `before` look at the typed word."""

    rule: ErrorRule
    typed: str
    correct: tuple[str, ...]
    left: Context
    right: Context
    after: Context
    before: Context


@dataclass(frozen=True, eq=False)
class Repair:
    name: str
    about: str
    examples: tuple[str, ...]
    place: Place
    cost: float
    message: str
    waive: tuple[str, ...]
    when: Features
    regenerate: frozenset[str]
    keep: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Derived:
    """A kind of word that the rules make from an entry, such as a participle."""

    name: str
    features: Features
    # What an entry must be for its family to show this word. None if no family does.
    in_family: Features | None

    def describes(self, shown: Mapping[str, str]) -> bool:
        return all(shown.get(path) in allowed for path, allowed in self.features.values.items())


@dataclass(frozen=True, slots=True)
class Phrase:
    """Words that a table shows beside some forms. `text` holds the form with the features `of`."""

    name: str
    text: str
    of: Features
    beside: Features


@dataclass(frozen=True)
class Offensive:
    """What is never suggested: lemmas as records spell them, and skeletons."""

    lemmas: frozenset[str]
    skeletons: frozenset[str]


@dataclass(frozen=True)
class Generation:
    defaults: Features
    citation: tuple[Features, ...]
    any_root: Features
    rows: tuple[str, ...]
    any_pattern: tuple[Features, ...]
    derived: tuple[Derived, ...]
    phrases: tuple[Phrase, ...]


@dataclass(frozen=True, eq=False)
class Grammar:
    name: str
    about: str
    folder: Path
    # Changes with everything that the compiled lexicon depends on, and not with error rules or costs.
    morphology_digest: str
    profile: str
    tapes: tuple[str, ...]
    alphabet: Alphabet
    script: Script
    features: FeatureSystem
    morphemes: Mapping[str, tuple[Morpheme, ...]]
    stem_classes: tuple[str, ...]
    words: tuple[WordKind, ...]
    clitics: frozenset[str]
    endings: frozenset[str]
    layers: tuple[Layer, ...]
    # Layers that generation may use in place of the last.
    spellings: Mapping[str, Layer]
    # Each feature condition of a rule: a path and the values that meet it.
    conditions: tuple[tuple[str, frozenset[str]], ...]
    unlikely: tuple[tuple[Context, float], ...]
    errors: tuple[ErrorRule, ...]
    # Grounding error rules takes time that analysis does not need to spend.
    ground_errors: Callable[[], list[ErrorInstance]]
    repairs: tuple[Repair, ...]
    untouched: UntouchedSpec
    offensive: Offensive
    headings: HeadingsSpec
    rule_files: tuple[Path, ...]
    generation: Generation
    pattern_names: PatternNames
    lexicon: LexiconSpec
    lexicon_place: Place
    lexicon_files: tuple[Path, ...]
    root_tape: int
    # Only work on sentences reads these.
    syntax_files: tuple[Path, ...]

    def in_spelling(self, name: str) -> "Grammar":
        return replace(self, layers=(*self.layers[:-1], self.spellings[name]), unlikely=())

    def wazn_of(self, stem: tuple[Morpheme, ...], of_entry: Features) -> str | None:
        """The traditional name of a stem's pattern. A whole stem has no morphemes, and no name."""
        template = " ".join(one.name for one in stem if one.name)
        return self.pattern_names.of(template, (of_entry, *(one.features for one in stem))) if stem else None

    def traits(self, features: Features) -> int:
        """A bit for each of `conditions` that these features meet."""
        bits = 0
        for bit, (path, values) in enumerate(self.conditions):
            if path in features.values and not values.isdisjoint(features.values[path]):
                bits |= 1 << bit
        return bits

    @cached_property
    def optional_marks(self) -> dict[int, None]:
        """A table for str.translate that drops the marks that only a variant leaves out."""
        dropping = [one for one in self.layers[-1].instances if one.full and "" in one.surfaces]
        by_variant, by_omission = (
            {symbol for one in dropping if one.rule.omission is omits for symbol in one.full or ""}
            for omits in (False, True)
        )
        return dict.fromkeys(map(ord, (by_variant - by_omission) & self.script.marks))

    @cached_property
    def affix_slots(self) -> tuple[str, ...]:
        """The names of the slots that stand beside a stem in any kind of word."""
        return tuple(dict.fromkeys(slot.name for kind in self.words for slot in kind.before + kind.after))

    @property
    def features_outside_stems(self) -> list[Features]:
        """Those of each kind of word and of each affix."""
        affixes = [one for slot in self.affix_slots for one in self.morphemes[slot]]
        return [kind.features for kind in self.words] + [one.features for one in affixes]

    @cached_property
    def costed(self) -> Mapping[str, ErrorRule | Repair]:
        """Each name that a profile can give a cost, with the last error rule or repair to have it."""
        rules: list[ErrorRule | Repair] = [*self.errors, *self.repairs]
        return {rule.name: rule for rule in rules}

    @cached_property
    def masks(self) -> Masks:
        own = [morpheme.features for some in self.morphemes.values() for morpheme in some]
        others = [kind.features for kind in self.words] + [repair.when for repair in self.repairs]
        return Masks(own + others, self.features)

    @cached_property
    def errors_by_typed(self) -> Mapping[str, list[ErrorInstance]]:
        table: dict[str, list[ErrorInstance]] = {}
        for instance in self.ground_errors():
            table.setdefault(instance.typed, []).append(instance)
        return table
