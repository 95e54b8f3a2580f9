"""Cost profiles: what each error costs, how many a word may have, and how rarity weighs."""

import hashlib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from wazn.grammars.alphabet import NOTHING
from wazn.grammars.faults import GrammarError, InputError
from wazn.grammars.folders import MAX_RULE_BYTES, is_file, is_inside
from wazn.grammars.formalism import ErrorRule, Grammar, Repair
from wazn.grammars.specs import DoubtSpec, ProfileFile, SplitSpec
from wazn.grammars.yamlfile import Place, read_yaml

PAPER = "paper"
# The solver counts in integers.
COST_UNIT = 1000
MAX_EXTENDS = 16
# For a profile that gives none. A grammar that has not been fitted then reports, and seldom acts.
_MARGIN_TO_REPORT, _MARGIN_TO_FIX = 0.3, 2.0


def in_units(cost: float) -> int:
    return round(cost * COST_UNIT)


@dataclass(frozen=True, eq=False)
class Profile:
    """`pairs` is keyed by rule, typed symbols and correct symbols."""

    name: str
    about: str = ""
    every: float | None = None
    costs: Mapping[str, float] = field(default_factory=dict)
    pairs: Mapping[tuple[str, str, str], float] = field(default_factory=dict)
    off: frozenset[str] = frozenset()
    again: float = 0.0
    max_errors: int = 1
    budget: float | None = None
    word_weight: float = 0.0
    reading_weight: float = 0.0
    doubt: DoubtSpec | None = None
    split: SplitSpec | None = None
    repeat_cost: float | None = None
    fix_cost: float | None = None
    fix_margin: float = 0.5
    # Its own, and those of the profiles that it extends.
    files: tuple[Path, ...] = field(default=(), repr=False)
    # In a sentence, by kind of error or by kind and rule.
    check_margins: Mapping[str, float] = field(default_factory=dict)
    fix_margins: Mapping[str, float] = field(default_factory=dict)

    def margin_to_report(self, names: Sequence[str]) -> float:
        return next(
            (self.check_margins[one] for one in names if one in self.check_margins), _MARGIN_TO_REPORT
        )

    def margin_to_fix(self, names: Sequence[str]) -> float:
        return next((self.fix_margins[one] for one in names if one in self.fix_margins), _MARGIN_TO_FIX)

    def digest(self) -> str:
        """The same for profiles that give the same answers, whatever their names."""
        content = {**vars(self), "name": "", "about": "", "files": (), "off": sorted(self.off)}
        content |= {"costs": sorted(self.costs.items()), "pairs": sorted(self.pairs.items())}
        return hashlib.sha256(repr(content).encode()).hexdigest()

    def cost(self, rule: ErrorRule | Repair, typed: str = "", correct: str = "") -> int:
        """The cost of one use, in units."""
        own = self.costs.get(rule.name, self.every or rule.cost)
        return in_units(self.pairs.get((rule.name, typed, correct), own))


def require_rule(grammar: Grammar, name: str, *others: str) -> None:
    """Refuse a name that is neither an error rule, a repair nor one of `others`."""
    if name not in (known := [*grammar.costed, *others]):
        raise InputError(_no_such_rule(name, known))


def _no_such_rule(name: str, known: list[str]) -> str:
    return f"no error rule or repair {name!r}; there are: {', '.join(known)}"


def profile_names(grammar: Grammar) -> list[str]:
    folder = grammar.folder / "costs"
    files = folder.glob("*.yaml") if is_inside(folder, grammar.folder) else ()
    return sorted({PAPER, *(file.stem for file in files)})


def read_profile(grammar: Grammar, name: str | Path | None = None) -> Profile:
    """A profile by its name or its file; by default the grammar's own."""
    if name is None:
        return _read(grammar, grammar.profile, grammar.folder, (), confined=True)
    return _read(grammar, name, Path(), (), confined=False)


def _read(
    grammar: Grammar, name: str | Path, base: Path, chain: tuple[Place, ...], confined: bool
) -> Profile:
    """`confined` is set once the chain has entered the grammar's folder, which it may then not leave."""
    if name == PAPER:
        return Profile(PAPER, "Every error costs 1, and a word has one.", every=1.0)
    named = isinstance(name, str) and name in profile_names(grammar)
    file = grammar.folder / "costs" / f"{name}.yaml" if named else base / name
    confined = confined or named
    cause = None
    if confined and not is_inside(file, grammar.folder):
        cause = f"the cost profile {str(name)!r} is outside the grammar's folder"
    elif not is_file(file):
        cause = f"no cost profile {str(name)!r}: give one of {', '.join(profile_names(grammar))}, or a file"
    elif len(chain) > MAX_EXTENDS:
        cause = "profiles extend each other in a circle"
    if cause:
        raise chain[-1].fault(cause) if chain else GrammarError(cause)
    spec, place = read_yaml(file, ProfileFile, MAX_RULE_BYTES)
    parent = Profile("")
    if spec.extends is not None:
        parent = _read(grammar, spec.extends, file.parent, (*chain, place.at("extends")), confined)
    return extended(replace(parent, name=file.stem, files=(*parent.files, file)), spec, grammar, place)


def extended(parent: Profile, spec: ProfileFile, grammar: Grammar, place: Place) -> Profile:
    """A profile with a file's changes. A cost given there outranks all that was inherited for its rule."""
    for key in ("costs", "pairs", "off"):
        for name in getattr(spec, key):
            if name not in grammar.costed:
                if spec.grammar not in (None, grammar.name):
                    cause = f"this profile is for the grammar {spec.grammar}, not {grammar.name}"
                    raise place.at("grammar").fault(f"{cause}, which has no rule {name!r}")
                raise place.at(key, name).fault(_no_such_rule(name, sorted(grammar.costed)))
    inherited = spec.every is None
    pairs = {key: cost for key, cost in parent.pairs.items() if inherited and key[0] not in spec.costs}
    for name, table in spec.pairs.items():
        for pair, cost in table.items():
            pairs[(name, *_pair(pair, grammar, place.at("pairs", name, pair)))] = cost
    plain = (
        "about",
        "every",
        "again",
        "max_errors",
        "budget",
        "word_weight",
        "reading_weight",
        "doubt",
        "split",
        "repeat_cost",
        "fix_cost",
        "fix_margin",
    )
    return replace(
        parent,
        costs={**(parent.costs if inherited else {}), **spec.costs},
        pairs=pairs,
        check_margins={**parent.check_margins, **spec.check_margins},
        fix_margins={**parent.fix_margins, **spec.fix_margins},
        off=(parent.off - set(spec.costs)) | set(spec.off),
        **{key: getattr(spec, key) for key in plain if getattr(spec, key) is not None},
    )


def _pair(text: str, grammar: Grammar, place: Place) -> tuple[str, str]:
    sides = text.split()
    if len(sides) != 2:
        raise place.fault(f"{text!r} is not what was typed, a space, and what is correct")
    return _side(sides[0], grammar, place), _side(sides[1], grammar, place)


def _side(text: str, grammar: Grammar, place: Place) -> str:
    """In the script or, failing that, by the names of symbols: a mark is hard to read with no letter."""
    if text == NOTHING:
        return ""
    try:
        return grammar.script.read(text).symbols
    except InputError as error:
        with suppress(GrammarError):
            symbols = grammar.alphabet.string(text, place)
            if (grammar.script.letters | grammar.script.marks).issuperset(symbols):
                return symbols
        raise place.fault(str(error)) from None
