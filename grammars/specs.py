"""The shape of a grammar's files and of cost profiles, as docs/grammar-format.md describes them."""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

FeatureSpec = dict[str, Any]
OneOrMore = str | list[str]
LEAST_COST, MOST_COST = 0.001, 1000
Cost = Annotated[float, Meta(ge=LEAST_COST, le=MOST_COST)]
Amount = Annotated[float, Meta(ge=0, le=1000)]
Rarity = Annotated[float, Meta(ge=-100, le=100)]


class Spec(Struct, forbid_unknown_fields=True, kw_only=True):
    pass


class ScriptSpec(Spec):
    letters: dict[str, str] | list[str]
    marks: dict[str, str] | list[str] = []
    sort_marks: bool = False
    aliases: dict[str, str] = {}
    respell: dict[str, str] = {}
    ignore: list[str] = []
    encodings: list[str] = []
    capitals: bool = False
    marks_only_on: dict[str, str] = {}
    punctuation: dict[str, list[Literal["start", "inside", "end"]]] = {}
    lone_letters: bool = False


class CliticSpec(Spec):
    lemma: str
    pos: str
    features: dict[str, str] = {}


class MorphemeSpec(Spec):
    name: str = ""
    form: str = ""
    tapes: dict[str, str] = {}
    features: FeatureSpec = {}
    gloss: str = ""
    rarity: Rarity = 0.0
    word: CliticSpec | None = None


class WordSpec(Spec):
    slots: list[str]
    features: FeatureSpec = {}


class RuleSpec(Spec):
    name: str
    lex: str
    surf: str
    about: str = ""
    example: OneOrMore = []
    llc: OneOrMore = []
    rlc: OneOrMore = []
    lsc: OneOrMore = []
    rsc: OneOrMore = []
    obligatory: bool = False
    where: dict[str, OneOrMore] = {}
    needs: FeatureSpec = field(default={}, name="if")
    unless: FeatureSpec = {}
    omission: str | None = None
    variant: str | None = None


class LayerSpec(Spec):
    name: str
    rules: list[RuleSpec]
    about: str = ""
    ordered: bool = False


class UnlikelySpec(Spec):
    partitions: OneOrMore
    rarity: Amount
    about: str = ""


class ErrorSpec(Spec):
    name: str
    errsurf: str = "ε"
    surf: str = "ε"
    about: str = ""
    example: OneOrMore = []
    plc: OneOrMore = []
    prc: OneOrMore = []
    after: OneOrMore = []
    before: OneOrMore = []
    where: dict[str, OneOrMore] = {}
    reap: str | None = None
    restore: bool = False
    splits: bool = False
    first: OneOrMore = []
    second: OneOrMore = []
    phrases: list[str] = []
    cost: Cost = 1.0
    message: str = ""


class RepairSpec(Spec):
    name: str
    waive: list[str]
    regenerate: list[str] = field(default_factory=lambda: ["stem"])
    when: FeatureSpec = {}
    keep: list[str] = []
    about: str = ""
    example: OneOrMore = []
    cost: Cost = 1.0
    message: str = "{lemma} has {forms}"


class OffensiveSpec(Spec):
    lemmas: list[str] = []
    spellings: list[str] = []


class WaznSpec(Spec):
    when: FeatureSpec = {}
    name: str | None = None
    templates: dict[str, str] = {}
    add: str = ""


class DerivedSpec(Spec):
    name: str
    features: FeatureSpec
    in_family: bool | FeatureSpec = True


class PhraseSpec(Spec):
    name: str
    text: str
    of: FeatureSpec
    beside: FeatureSpec


class GenerationSpec(Spec):
    defaults: FeatureSpec = {}
    citation: list[FeatureSpec] = []
    any_root: FeatureSpec = {}
    any_pattern: list[FeatureSpec] = []
    derived: list[DerivedSpec] = []
    phrases: list[PhraseSpec] = []
    rows: list[str] = []


class PersonalSpec(Spec):
    pos: str
    features: FeatureSpec = {}


class LexiconSpec(Spec):
    tape: str | None = None
    files: list[str] = []
    sources: list[str] = []
    defaults: dict[str, FeatureSpec] = {}
    personal: list[PersonalSpec] = []


class QuotationSpec(Spec):
    reason: str
    open: Annotated[str, Meta(min_length=1)]
    close: Annotated[str, Meta(min_length=1)]


class SignSpec(Spec):
    words: list[str]
    weight: Annotated[float, Meta(ge=-100, le=100)] = 1.0
    about: str = ""


class ForeignSpec(Spec):
    reason: str
    signs: list[SignSpec]


class UntouchedSpec(Spec):
    quotations: list[QuotationSpec] = []
    sentences: list[ForeignSpec] = []
    stem_rules: list[str] = []


class HeadingsSpec(Spec):
    columns: dict[Literal["lemma", "root", "pos", "gloss", "features"], list[str]] = {}
    pos: dict[str, list[str]] = {}


class GrammarFile(Spec):
    """grammar.yaml, or a file that it includes."""

    version: int
    about: str = ""
    include: list[str] = []
    profile: str | None = None
    tapes: list[str] = []
    script: ScriptSpec | None = None
    symbols: list[str] = []
    sets: dict[str, OneOrMore] = {}
    variables: dict[str, OneOrMore] = {}
    features: dict[str, OneOrMore] = {}
    private_features: dict[str, OneOrMore] = {}
    morphemes: dict[str, list[MorphemeSpec]] = {}
    stem: list[str] = []
    words: dict[str, WordSpec] = {}
    clitics: list[str] = []
    endings: list[str] = []
    layers: list[LayerSpec] = []
    spellings: list[LayerSpec] = []
    unlikely: list[UnlikelySpec] = []
    errors: list[ErrorSpec] = []
    repairs: list[RepairSpec] = []
    untouched: UntouchedSpec | None = None
    offensive: OffensiveSpec | None = None
    headings: HeadingsSpec | None = None
    wazn: list[WaznSpec] = []
    generation: GenerationSpec | None = None
    lexicon: LexiconSpec | None = None
    syntax: list[str] = []


class DoubtSpec(Spec):
    rarity: Rarity
    cost: Cost
    margin: Amount
    slope: Amount = 0.0


class SplitSpec(Spec):
    rarity: Rarity = 100.0
    short_rarity: Rarity = 100.0
    pair_rarity: Rarity = 100.0
    words: Annotated[int, Meta(ge=2, le=3)] = 2
    error_cost: Amount = 0.0


class ProfileFile(Spec, omit_defaults=True):
    """A cost profile. What it leaves out comes from the profile it extends."""

    version: int
    about: str | None = None
    grammar: str | None = None
    extends: str | None = None
    every: Cost | None = None
    costs: dict[str, Cost] = {}
    pairs: dict[str, dict[str, Cost]] = {}
    off: list[str] = []
    again: Amount | None = None
    max_errors: Annotated[int, Meta(ge=0, le=8)] | None = None
    budget: Amount | None = None
    word_weight: Amount | None = None
    reading_weight: Amount | None = None
    doubt: DoubtSpec | None = None
    split: SplitSpec | None = None
    repeat_cost: Amount | None = None
    fix_cost: Cost | None = None
    fix_margin: Amount | None = None
    check_margins: dict[str, Amount] = {}
    fix_margins: dict[str, Amount] = {}


def listed(value: OneOrMore) -> list[str]:
    return [value] if isinstance(value, str) else value
