"""Check a grammar: first that its files can be read, and then that its rules and entries do what they say."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from wazn.authoring.conflicts import RuleConflict, conflicts
from wazn.authoring.syntax_examples import SyntaxExamples
from wazn.authoring.trials import Trials
from wazn.grammars.faults import FaultInFile, Faults, GrammarError, InputError
from wazn.grammars.folders import MAIN_FILE, grammar_folder
from wazn.grammars.formalism import ErrorRule, Grammar, Repair, Rule
from wazn.grammars.profiles import profile_names, read_profile
from wazn.grammars.reader import read_grammar
from wazn.grammars.syntax.reader import read_syntax
from wazn.grammars.yamlfile import Place
from wazn.lexicons.indexing import Progress
from wazn.lexicons.records import Placed, RecordMaker, read_lexicon
from wazn.lexicons.segments import Record
from wazn.service.service import Service
from wazn.service.settings import Settings

Kind = Literal["fault", "example", "unused", "conflict", "barren", "lemma", "rejected"]
_ARROW = "->"
_STAR = "*"
# How many forms are written and read back, shared among the entries.
_FORMS_READ_BACK = 10_000


@dataclass(frozen=True, order=True)
class Finding:
    file: str
    line: int
    kind: Kind
    message: str


@dataclass
class Report:
    findings: list[Finding] = field(default_factory=list)
    # How many of each thing were tried. Nothing is, while a file has a fault.
    counts: Counter[str] = field(default_factory=Counter)


def check_grammar(name: str | Path, progress: Progress | None = None) -> Report:
    """Raises GrammarError only if there is no such grammar."""
    folder = grammar_folder(name)
    faults, report = Faults(), Report()
    try:
        grammar = read_grammar(folder, faults)
        entries = [] if faults.found else _read_the_rest(grammar, faults)
        if not faults.found:
            checker = _Checker(Service(Settings(folder), progress), report.counts)
            report.findings += checker.findings(entries)
    except FaultInFile as fault:
        faults.found.append(fault)
    except GrammarError as error:
        faults.found.append(FaultInFile(folder / MAIN_FILE, 1, str(error)))
    report.findings += [Finding(str(one.file), one.line, "fault", one.cause) for one in faults.found]
    report.findings = sorted(set(report.findings))
    return report


def _read_the_rest(grammar: Grammar, faults: Faults) -> list[Placed]:
    """Reads the cost profiles, the syntax and the lexicon, and returns its entries."""
    for name in (None, *profile_names(grammar)):
        with faults:
            read_profile(grammar, name)
    for index, personal in enumerate(grammar.lexicon.personal):
        with faults:
            grammar.features.read(personal.features, grammar.lexicon_place.at("personal", index, "features"))
    with faults:
        read_syntax(grammar)
    entries: list[Placed] = []
    for file in grammar.lexicon_files:
        with faults:
            entries += read_lexicon(file)
    maker = RecordMaker(grammar)
    for entry, place in entries:
        with faults:
            maker.records(entry, place)
    return entries


def _finding(place: Place, kind: Kind, message: str) -> Finding:
    return Finding(str(place.file), place.line, kind, message)


class _Checker:
    def __init__(self, service: Service, counts: Counter[str]) -> None:
        self._service = service
        self._grammar = service.grammar
        self._trials = Trials(service)
        self._counts = counts
        self._spelling_of = {
            rule: name for name, layer in self._grammar.spellings.items() for rule in layer.rules
        }
        self._used: set[Rule | ErrorRule | Repair] = set()

    def findings(self, entries: Sequence[Placed]) -> Iterator[Finding]:
        grammar = self._grammar
        rules: list[Rule | ErrorRule | Repair] = [rule for layer in grammar.layers for rule in layer.rules]
        rules += [*self._spelling_of, *grammar.errors, *grammar.repairs]
        for rule in rules:
            self._counts.update(rule=1, example=len(rule.examples))
            for index, example in enumerate(rule.examples):
                if failure := self._failure(rule, example):
                    yield _finding(rule.place.at("example", index), "example", f"{rule.name}: {failure}")
        for rule in rules:
            if rule not in self._used and not rule.examples:
                yield _finding(rule.place, "unused", f"no example uses the rule {rule.name}")
        for layer in (*grammar.layers, *grammar.spellings.values()):
            yield from map(self._conflict, conflicts(layer, self._trials.can_meet))
        for number, placed in enumerate(entries):
            self._counts["entry"] += 1
            records = self._service.morphology.lexicon.records("entry", number)
            yield from self._entry(placed, records)
            yield from self._read_back(placed, records, max(_FORMS_READ_BACK // len(entries), 1))
        yield from self._syntax_findings()

    def _syntax_findings(self) -> Iterator[Finding]:
        syntax = self._service.syntax
        self._counts.update(rule=len(syntax.rules) + len(syntax.joins))
        for rule in syntax.rules:
            if not rule.examples:
                yield _finding(rule.place, "unused", f"no example uses the rule {rule.name}")
        for name, place, failure in SyntaxExamples(self._service).outcomes():
            self._counts["example"] += 1
            if failure:
                yield _finding(place, "example", f"{name}: {failure}")

    def _failure(self, rule: Rule | ErrorRule | Repair, example: str) -> str | None:
        try:
            if isinstance(rule, Rule):
                return self._analysis_failure(rule, example)
            return self._correction_failure(rule, example)
        except InputError as error:
            return f"{example} cannot be read: {error}"

    def _analysis_failure(self, rule: Rule, word: str) -> str | None:
        if word.startswith(_STAR) and _STAR not in self._grammar.script.letter_characters:
            word = word.removeprefix(_STAR)
            return f"{word} is starred, but is accepted" if self._trials.rules_behind(word) else None
        used = self._trials.rules_behind(word, self._spelling_of.get(rule))
        self._used |= used
        if not used and rule in self._spelling_of:
            return f"{word} is not generated in this spelling, or is not accepted"
        if not used:
            return f"{word} has no analysis"
        return None if rule in used else f"no analysis of {word} uses this rule"

    def _correction_failure(self, rule: ErrorRule | Repair, example: str) -> str | None:
        typed, arrow, right = (part.strip() for part in example.partition(_ARROW))
        if not (typed and arrow and right):
            return f"the example {example!r} is not of the form `typed {_ARROW} correct`"
        for word in right.split():
            if not (used := self._trials.rules_behind(word)):
                return f"{word} has no analysis"
            self._used |= used
        run = rule.reap if isinstance(rule, ErrorRule) else None
        mates = [one for one in self._grammar.errors if run is not None and one.reap == run]
        offered = self._trials.corrections(typed, {rule.name, *(one.name for one in mates)})
        for suggestion in offered:
            names = {edit.rule for edit in suggestion.errors}
            if self._symbols(suggestion.word) == self._symbols(right) and rule.name in names:
                self._used.update(one for one in mates if one.name in names)
                return None
        if not offered and self._trials.rules_behind(typed):
            return f"{typed} is accepted as it is"
        others = ", ".join(suggestion.word for suggestion in offered[:5])
        return f"this rule does not correct {typed} to {right}" + (others and f"; it gives {others}")

    def _symbols(self, words: str) -> list[str]:
        return [self._grammar.script.read(word).symbols for word in words.split()]

    def _conflict(self, conflict: RuleConflict) -> Finding:
        def shown(lexical: Sequence[str]) -> str:
            tapes = [" ".join(map(self._grammar.alphabet.names, symbols)) or "ε" for symbols in lexical]
            return f"({', '.join(tapes)})" if any(lexical[1:]) else tapes[0]

        first, second = conflict.first, conflict.second
        sides = ("after", conflict.left), ("before", conflict.right)
        where = " and ".join(
            " ".join([word, *(shown(one.lexical) for one in side)]) for word, side in sides if side
        )
        surfaces = (shown(one.surfaces[:1]) for one in (first, second))
        return _finding(
            second.rule.place,
            "conflict",
            f"{first.rule.name} and {second.rule.name} are both obligatory for {shown(conflict.lexical)}"
            f"{where and ' '}{where}, and write {' and '.join(surfaces)}",
        )

    def _read_back(self, placed: Placed, records: Sequence[Record], most: int) -> Iterator[Finding]:
        if self._trials.may_reject_a_form and (form := self._trials.rejected_form(records, most)) is not None:
            yield _finding(
                placed[1], "rejected", f"{placed[0].lemma} generates {form}, which is not accepted"
            )

    def _entry(self, placed: Placed, records: Sequence[Record]) -> Iterator[Finding]:
        """The lemma is the entry's own example, unless it has no root: then it may be a bound stem."""
        entry, place = placed
        cited = self._trials.records_behind(entry.lemma).intersection(records) if entry.root else set()
        barren = [
            at for at, one in enumerate(records) if one not in cited and not self._trials.has_a_form(one)
        ]
        if len(barren) == len(records):
            yield _finding(place, "barren", f"{entry.lemma} generates nothing")
            return
        for at in barren:
            yield _finding(
                place.at("stems", at), "barren", f"stem {at + 1} of {entry.lemma} generates nothing"
            )
        if entry.root and not cited:
            yield _finding(
                place.at("lemma"), "lemma", f"{entry.lemma} is not among the forms of its own entry"
            )
