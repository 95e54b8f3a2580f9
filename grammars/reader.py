"""Read a grammar's folder. A fault raises GrammarError, naming file, line and cause."""

import hashlib
import math
from collections.abc import Callable, Iterable, Iterator, Sized
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from wazn.grammars.alphabet import BOUNDARY, Alphabet
from wazn.grammars.expressions import MAX_VARIABLES, Group, read_variables
from wazn.grammars.faults import Faults, InputError
from wazn.grammars.features import FeatureSystem
from wazn.grammars.folders import (
    MAIN_FILE,
    MAX_LEXICON_BYTES,
    MAX_RULE_BYTES,
    grammar_folder,
    is_file,
    is_inside,
)
from wazn.grammars.formalism import (
    STEM,
    CliticWord,
    Derived,
    Generation,
    Grammar,
    Morpheme,
    Offensive,
    Phrase,
    Repair,
    Slot,
    WordKind,
)
from wazn.grammars.pattern_names import Naming, PatternNames
from wazn.grammars.rules import RuleReader, check_message, symbols_at
from wazn.grammars.script import Script
from wazn.grammars.specs import (
    DerivedSpec,
    GenerationSpec,
    GrammarFile,
    HeadingsSpec,
    LexiconSpec,
    MorphemeSpec,
    OffensiveSpec,
    PhraseSpec,
    RepairSpec,
    UntouchedSpec,
    WaznSpec,
    WordSpec,
    listed,
)
from wazn.grammars.yamlfile import Place, read_yaml

MAX_FILES = 64
MAX_SETS = 1000
MAX_RULES = 2000
MAX_MORPHEMES = 20_000
MAX_FEATURE_VALUES = 5000
# Tapes, layers, kinds of word, the slots of one, and the classes of a stem.
MAX_PARTS = 32
# The ways to fill the classes of a stem, or the slots on one side of it.
MAX_COMBINATIONS = 1_000_000

_Made = TypeVar("_Made")
_NOT_MORPHOLOGY = {
    "about",
    "example",
    "errors",
    "offensive",
    "unlikely",
    "untouched",
    "headings",
    "profile",
    "include",
    "message",
    "cost",
    "word",
    "wazn",
    "any_pattern",
    "derived",
    "phrases",
    "syntax",
}


class _Files:
    """grammar.yaml and the files that it includes, read as one."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        [file] = self.listed([MAIN_FILE], Place(folder / MAIN_FILE, {}), MAX_RULE_BYTES)
        main, self.place = read_yaml(file, GrammarFile)
        self.parts = [(main, self.place)]
        for included in self.listed(main.include, self.place.at("include"), MAX_RULE_BYTES, [file]):
            part, place = read_yaml(included, GrammarFile)
            if part.include:
                raise place.at("include").fault(f"only {MAIN_FILE} includes other files")
            self.parts.append((part, place))

    def listed(
        self, names: list[str], place: Place, max_bytes: int, others: Iterable[Path] = ()
    ) -> list[Path]:
        """Files of the folder that, with the others, are within a size."""
        _at_most(MAX_FILES, "files", len(names), place)
        files = [self.folder / name for name in names]
        for index, (name, file) in enumerate(zip(names, files, strict=True)):
            if not is_inside(file, self.folder):
                raise place.at(index).fault(f"{name!r} is outside the grammar's folder")
            if not is_file(file):
                raise place.at(index).fault(f"there is no file {name!r}")
            if file in files[:index]:
                raise place.at(index).fault(f"{name!r} is listed twice")
        if sum(file.stat().st_size for file in (*files, *others)) > max_bytes:
            raise place.fault(f"the files are larger than {max_bytes // 1_000_000} MB together")
        return files

    def check_counts(self) -> None:
        counts = dict.fromkeys(
            ("layers", "spellings", "words", "stem", "sets", "variables", "rules", "morphemes"), 0
        )
        limits = {
            "sets": MAX_SETS,
            "variables": MAX_VARIABLES,
            "rules": MAX_RULES,
            "morphemes": MAX_MORPHEMES,
        }
        for part, place in self.parts:
            rules: list[Sized] = [
                part.errors,
                part.repairs,
                part.unlikely,
                *(layer.rules for layer in part.layers + part.spellings),
            ]
            nested: dict[str, Iterable[Sized]] = {"rules": rules, "morphemes": part.morphemes.values()}
            for key in counts:
                counts[key] += sum(map(len, nested[key])) if key in nested else len(getattr(part, key))
                what = "items under " + key if key not in limits else key
                _at_most(limits.get(key, MAX_PARTS), what, counts[key], place.at(key))

    def one(self, key: str, default: Any = None) -> tuple[Any, Place]:
        """A key that one file gives. Without a default it must be there."""
        given = [(getattr(part, key), place.at(key)) for part, place in self.parts if getattr(part, key)]
        if len(given) > 1:
            raise given[1][1].fault(f"{key} is already given at {given[0][1]}")
        if not given and default is None:
            raise self.place.fault(f"the key {key!r} is missing")
        return given[0] if given else (default, self.place)

    def items(self, key: str) -> Iterator[tuple[Any, Place]]:
        for part, place in self.parts:
            for index, item in enumerate(getattr(part, key)):
                yield item, place.at(key, index)

    def pairs(self, key: str) -> Iterator[tuple[str, Any, Place]]:
        for part, place in self.parts:
            for name, value in getattr(part, key).items():
                yield name, value, place.at(key, name)

    def morphology_digest(self) -> str:
        def essentials(node: Any) -> Any:
            if isinstance(node, msgspec.Struct):
                names = (name for name in node.__struct_fields__ if name not in _NOT_MORPHOLOGY)
                return {name: essentials(value) for name in names if (value := getattr(node, name))}
            if isinstance(node, dict):
                return {key: essentials(value) for key, value in node.items()}
            return list(map(essentials, node)) if isinstance(node, list) else node

        parts = [essentials(part) for part, _ in self.parts]
        return hashlib.sha256(msgspec.json.encode([part for part in parts if len(part) > 1])).hexdigest()


def _at_most(limit: int, what: str, count: int, place: Place) -> None:
    if count > limit:
        raise place.fault(f"more than {limit:,} {what}")


def read_grammar(name: str | Path, noted: Faults | None = None) -> Grammar:
    """Read a built-in grammar by its name, or any grammar by its folder.

    Given `noted`, a faulty morpheme or rule is noted there and passed over. The grammar is then not for use.
    """
    faults = noted or Faults(keep_going=False)

    def each(read: Callable[[Any, Place], _Made], specs: Iterable[tuple[Any, Place]]) -> Iterator[_Made]:
        for spec, place in specs:
            with faults:
                yield read(spec, place)

    folder = grammar_folder(name)
    files = _Files(folder)
    files.check_counts()
    tapes, tapes_place = files.one("tapes")
    _at_most(MAX_PARTS, "tapes", len(tapes), tapes_place)
    if len(set(tapes)) < len(tapes):
        raise tapes_place.fault("two tapes have the same name")
    alphabet = Alphabet()
    script_spec, script_place = files.one("script")
    script = Script(script_spec, alphabet, script_place)
    variables = _symbols_and_variables(files, alphabet)
    features = _feature_system(files)
    morphemes: dict[str, tuple[Morpheme, ...]] = {}
    for kind, specs, place in files.pairs("morphemes"):
        read = each(
            lambda spec, here: _morpheme(spec, tapes, alphabet, features, here),
            ((spec, place.at(index)) for index, spec in enumerate(specs)),
        )
        morphemes[kind] = (*morphemes.get(kind, ()), *read)

    def classes(key: str) -> tuple[str, ...]:
        return tuple(_slot_name(name, morphemes, place) for name, place in files.items(key))

    words = tuple(_word(name, spec, morphemes, features, place) for name, spec, place in files.pairs("words"))
    _check_inventory(morphemes, classes("stem"), words, files.place)
    layer_specs = list(files.items("layers"))
    if not words or not layer_specs:
        raise files.place.fault(f"the key {'layers' if words else 'words'!r} is missing")
    reader = RuleReader(alphabet, variables, features, faults)
    layers = tuple(
        reader.layer(spec, 1 if index else len(tapes), index == len(layer_specs) - 1, place)
        for index, (spec, place) in enumerate(layer_specs)
    )
    spellings = {
        spec.name: reader.layer(spec, layers[-1].tapes, True, place)
        for spec, place in files.items("spellings")
    }
    errors = []
    for rank, (spec, place) in enumerate(files.items("errors")):
        with faults:
            errors.append(reader.error(spec, rank, layers[-1], script, place))
    untouched, untouched_place = files.one("untouched", UntouchedSpec())
    error_names = {spec.name for spec, _ in files.items("errors")}
    for index, rule in enumerate(untouched.stem_rules):
        if rule not in error_names:
            raise untouched_place.at("stem_rules", index).fault(f"unknown error rule {rule!r}")
    lexicon, lexicon_place = files.one("lexicon", LexiconSpec())
    if lexicon.tape is not None and lexicon.tape not in tapes:
        raise lexicon_place.at("tape").fault(f"unknown tape {lexicon.tape!r}")
    if len(set(lexicon.sources)) < len(lexicon.sources):
        raise lexicon_place.at("sources").fault("a source is listed twice")
    return Grammar(
        name=folder.resolve().name,
        about=files.parts[0][0].about,
        folder=folder,
        morphology_digest=files.morphology_digest(),
        profile=files.one("profile", "paper")[0],
        tapes=tuple(tapes),
        alphabet=alphabet,
        script=script,
        features=features,
        morphemes=morphemes,
        stem_classes=classes("stem"),
        words=words,
        clitics=frozenset(classes("clitics")),
        endings=frozenset(classes("endings")),
        layers=layers,
        spellings=spellings,
        conditions=tuple(reader.conditions),
        unlikely=tuple(
            one for spec, place in files.items("unlikely") for one in reader.unlikely(spec, layers[-1], place)
        ),
        errors=tuple(rule for rule, _ in errors),
        ground_errors=lambda: [instance for _, ground in errors for instance in ground()],
        repairs=tuple(
            each(lambda spec, here: _repair(spec, morphemes, features, here), files.items("repairs"))
        ),
        untouched=untouched,
        offensive=_offensive(*files.one("offensive", OffensiveSpec()), script),
        headings=files.one("headings", HeadingsSpec())[0],
        rule_files=tuple(place.file for _, place in files.parts),
        generation=_generation(*files.one("generation", GenerationSpec()), features),
        pattern_names=PatternNames(
            list(each(lambda spec, here: _naming(spec, script, features, here), files.items("wazn"))), script
        ),
        lexicon=lexicon,
        lexicon_place=lexicon_place,
        lexicon_files=tuple(files.listed(lexicon.files, lexicon_place.at("files"), MAX_LEXICON_BYTES)),
        syntax_files=tuple(files.listed(*files.one("syntax", []), MAX_LEXICON_BYTES)),
        root_tape=tapes.index(lexicon.tape) if lexicon.tape else min(1, len(tapes) - 1),
    )


def _offensive(spec: OffensiveSpec, place: Place, script: Script) -> Offensive:
    def read(key: str) -> list[str]:
        return [symbols_at(text, script, place.at(key, at)) for at, text in enumerate(getattr(spec, key))]

    return Offensive(
        frozenset(map(script.write, read("lemmas"))), frozenset(map(script.skeleton, read("spellings")))
    )


def _check_inventory(
    morphemes: dict[str, tuple[Morpheme, ...]],
    stem: tuple[str, ...],
    words: tuple[WordKind, ...],
    place: Place,
) -> None:
    """Compiling lists every template and every run of affixes, and gives each feature value a bit."""
    templates = math.prod(max(len(morphemes[name]), 1) for name in stem)
    _at_most(MAX_COMBINATIONS, "ways to make a stem", templates, place.at("stem"))
    for kind in words:
        for side in (kind.before, kind.after):
            runs = math.prod(max(len(morphemes[slot.name]) + slot.optional, 1) for slot in side)
            _at_most(MAX_COMBINATIONS, "runs of affixes on one side", runs, place.at("words", kind.name))
    structures = {one.features for some in morphemes.values() for one in some}
    structures.update(kind.features for kind in words)
    values = {
        (path, value) for one in structures for path, allowed in one.values.items() for value in allowed
    }
    _at_most(MAX_FEATURE_VALUES, "values of features", len(values), place.at("features"))


def _symbols_and_variables(files: _Files, alphabet: Alphabet) -> dict[str, Group]:
    for name, place in files.items("symbols"):
        alphabet.declare(name, place)
    for name, members, place in files.pairs("sets"):
        alphabet.sets[alphabet.new_name(name, place)] = alphabet.members(listed(members), place)
    variables: dict[str, Group] = {}
    for part, place in files.parts:
        variables |= read_variables(part.variables, alphabet, place.at("variables"))
    return variables


def _feature_system(files: _Files) -> FeatureSystem:
    domains: dict[str, tuple[str, ...] | None] = {"pos": None}
    declared = 0
    for name, values, place in (*files.pairs("features"), *files.pairs("private_features")):
        if name in domains or "." in name:
            raise place.fault(f"the feature {name!r} is already declared, or has a dot in its name")
        domains[name] = None if values == "any" else tuple(listed(values))
        declared += 1 + len(domains[name] or ())
        _at_most(MAX_FEATURE_VALUES, "values of features", declared, place)
    return FeatureSystem(domains, tuple(name for name, _, _ in files.pairs("features")))


def _morpheme(
    spec: MorphemeSpec, tapes: list[str], alphabet: Alphabet, features: FeatureSystem, place: Place
) -> Morpheme:
    if spec.form and spec.tapes:
        raise place.fault("a morpheme has `form` or `tapes`, not both")
    written = [alphabet.string(spec.form, place.at("form"))] + [""] * (len(tapes) - 1)
    for tape, text in spec.tapes.items():
        if tape not in tapes:
            raise place.at("tapes", tape).fault(f"unknown tape {tape!r}")
        written[tapes.index(tape)] = alphabet.string(text, place.at("tapes", tape))
    if any(BOUNDARY in symbols for symbols in written):
        raise place.fault(f"leave {BOUNDARY} out: it is put after every morpheme")
    own = features.read(spec.features, place.at("features"))
    word = None
    if spec.word:
        features.read(spec.word.features, place.at("word", "features"))
        word = CliticWord(spec.word.lemma, spec.word.pos, spec.word.features)
    return Morpheme(spec.name, tuple(written), own, spec.gloss, spec.rarity, word)


def _slot_name(name: str, morphemes: dict[str, tuple[Morpheme, ...]], place: Place) -> str:
    if name not in morphemes:
        raise place.fault(f"unknown class of morphemes {name!r}; there are: {', '.join(morphemes)}")
    return name


def _word(
    name: str,
    spec: WordSpec,
    morphemes: dict[str, tuple[Morpheme, ...]],
    features: FeatureSystem,
    place: Place,
) -> WordKind:
    if spec.slots.count(STEM) != 1:
        raise place.at("slots").fault(f"a kind of word has exactly one slot {STEM!r}")
    _at_most(MAX_PARTS, "slots", len(spec.slots), place.at("slots"))
    slots = [
        Slot(_slot_name(slot.removesuffix("?"), morphemes, place.at("slots", index)), slot.endswith("?"))
        for index, slot in enumerate(spec.slots)
        if slot != STEM
    ]
    stem = spec.slots.index(STEM)
    return WordKind(
        name, tuple(slots[:stem]), tuple(slots[stem:]), features.read(spec.features, place.at("features"))
    )


def _feature_names(names: list[str], features: FeatureSystem, place: Place) -> tuple[str, ...]:
    for name in names:
        if cause := features.objection(name, ()):
            raise place.fault(cause)
    return tuple(names)


def _repair(
    spec: RepairSpec, morphemes: dict[str, tuple[Morpheme, ...]], features: FeatureSystem, place: Place
) -> Repair:
    check_message(spec.message, {"lemma", "forms"}, place.at("message"))
    slots = (
        name if name == STEM else _slot_name(name, morphemes, place.at("regenerate"))
        for name in spec.regenerate
    )
    return Repair(
        spec.name,
        spec.about,
        tuple(listed(spec.example)),
        place,
        spec.cost,
        spec.message,
        waive=_feature_names(spec.waive, features, place.at("waive")),
        when=features.read(spec.when, place.at("when")),
        regenerate=frozenset(slots),
        keep=_feature_names(spec.keep, features, place.at("keep")),
    )


def _generation(spec: GenerationSpec, place: Place, features: FeatureSystem) -> Generation:
    return Generation(
        features.read(spec.defaults, place.at("defaults")),
        tuple(features.read(one, place.at("citation", index)) for index, one in enumerate(spec.citation)),
        features.read(spec.any_root, place.at("any_root")),
        _feature_names(spec.rows, features, place.at("rows")),
        tuple(features.read(one, place.at("any_pattern", at)) for at, one in enumerate(spec.any_pattern)),
        tuple(_derived(one, features, place.at("derived", at)) for at, one in enumerate(spec.derived)),
        tuple(_phrase(one, features, place.at("phrases", at)) for at, one in enumerate(spec.phrases)),
    )


def _derived(spec: DerivedSpec, features: FeatureSystem, place: Place) -> Derived:
    needed = {} if isinstance(spec.in_family, bool) else spec.in_family
    in_family = None if spec.in_family is False else features.read(needed, place.at("in_family"))
    return Derived(spec.name, features.read(spec.features, place.at("features")), in_family)


def _phrase(spec: PhraseSpec, features: FeatureSystem, place: Place) -> Phrase:
    check_message(spec.text, {"form"}, place.at("text"))
    of, beside = features.read(spec.of, place.at("of")), features.read(spec.beside, place.at("beside"))
    return Phrase(spec.name, spec.text, of, beside)


def _naming(spec: WaznSpec, script: Script, features: FeatureSystem, place: Place) -> Naming:
    def written(name: str) -> str:
        try:
            return script.write(script.read(name + spec.add).symbols)
        except InputError as error:
            raise place.fault(str(error)) from None

    if not spec.name and not spec.templates:
        raise place.fault("give `name` or `templates`")
    templates = {template: written(name) for template, name in spec.templates.items()}
    return Naming(features.read(spec.when, place.at("when")), spec.name and written(spec.name), templates)
