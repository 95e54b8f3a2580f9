"""Synthetic errors: which word gets which rule, and the making of one error."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from random import Random
from typing import NamedTuple

from wazn.grammars.faults import InputError
from wazn.grammars.formalism import ErrorRule, Grammar, Repair, Space
from wazn.grammars.profiles import Profile, require_rule
from wazn.research.misspelling import Misspeller
from wazn.research.pairs import symbols_of
from wazn.research.trials import Correct, is_answer
from wazn.service.service import Service
from wazn.solver.correct.lost_space import LEAST_HALF
from wazn.solver.derivations import Derivation
from wazn.solver.readings import ANYTHING, Reading

# How many misspellings of a word are tried before it is left alone.
_TRIES = 12


class Draw(NamedTuple):
    """`right` is a word or, for a lost space, two. `number` counts the words of the text."""

    number: int
    rule: str
    right: str

    def request(self) -> str:
        return f"{self.number} {self.rule}\t{self.right}"


def read_rates(fields: Sequence[str], grammar: Grammar, profile: Profile) -> dict[str, float]:
    """A field is RULE=RATE, or a bare rate that the other rules of the profile share equally."""
    rates: dict[str, float] = {}
    for field in fields or ["1"]:
        name, _, text = field.rpartition("=")
        if name:
            require_rule(grammar, name)
        try:
            rate = float(text)
        except ValueError:
            rate = -1
        if not 0 <= rate <= 1:
            raise InputError(f"{field!r} is not RULE=RATE or RATE, with a rate from 0 to 1 such as 0.05")
        if rates.setdefault(name, rate) != rate:
            raise InputError(f"{name or 'the shared rate'} is given twice")
    if sum(rates.values()) > 1 + 1e-9:
        raise InputError("the rates add up to more than 1, but a word gets one error at most")
    others = [name for name in grammar.costed if name not in rates and name not in profile.off]
    shared = dict.fromkeys(others, rates.get("", 0) / max(len(others), 1))
    return {name: rate for name in grammar.costed if (rate := (shared | rates).get(name, 0))}


def draws(
    words: Iterable[tuple[int, str, str | None]], rates: Mapping[str, float], grammar: Grammar, random: Random
) -> Iterator[Draw]:
    """Each word comes with its number, and with the next word if only a space is between them."""
    splitting = {rule.name for rule in grammar.errors if rule.splits}
    names, weights = ["", *rates], [max(1 - sum(rates.values()), 0), *rates.values()]
    for number, word, following in words:
        (name,) = random.choices(names, weights)
        if name and name not in splitting:
            yield Draw(number, name, word)
        elif name and following:
            yield Draw(number, name, f"{word} {following}")


@dataclass(frozen=True)
class Corrupted:
    wrong: str | None


@dataclass(frozen=True)
class Corrupt:
    """Answers a `Draw`. Its chances depend on nothing else, so not on which worker makes it."""

    seed: int

    def run(self, service: Service, request: str) -> Corrupted:
        head, _, text = request.rpartition("\t")
        rule = service.grammar.costed[head.partition(" ")[2]]
        engine, script = service.morphology.engine, service.grammar.script
        effort = service.morphology.effort()
        words = [script.read(word).symbols for word in text.split()]
        readings = [engine.readings(word, ANYTHING, effort) for word in words]
        if not all(readings):
            return Corrupted(None)
        found: Iterable[str]
        if isinstance(rule, ErrorRule) and rule.splits:
            found = ["".join(words)] if min(len(script.skeleton(one)) for one in words) >= LEAST_HALF else []
        else:
            random = Random(f"{self.seed} {head}")
            misspellers = (Misspeller(engine, words[0], one, effort, random) for one in _own(readings[0]))
            found = (wrong for misspeller in misspellers for wrong in misspeller.by(rule))
        conditional = isinstance(rule, Repair) or rule.space != Space()
        for wrong in islice(found, _TRIES):
            written = script.write(wrong)
            if (
                symbols_of(written, script) == wrong
                and not service.word(written).verdict(0).correct
                and (not conditional or _is_mended(service, rule, written, " ".join(words)))
            ):
                return Corrupted(written)
        return Corrupted(None)


def _own(readings: list[Reading]) -> list[Derivation]:
    """The likeliest derivation, and then the others that are pronounced as it is."""
    distinct: dict[object, Derivation] = {}
    for reading in sorted(readings, key=Reading.sort_key):
        distinct.setdefault(reading.derivation.candidate, reading.derivation)
    spoken = ["".join(one.vocalised_parts()) for one in distinct.values()]
    return [one for one, full in zip(distinct.values(), spoken, strict=True) if full == spoken[0]]


def _is_mended(service: Service, rule: ErrorRule | Repair, wrong: str, right: str) -> bool:
    trial = Correct(_only(service.grammar, rule.name), 10**6).run(service, wrong)
    return any(is_answer(one.symbols, right, trial.typed, service.grammar.script) for one in trial.offers)


def _only(grammar: Grammar, name: str) -> Profile:
    return Profile(name, every=1.0, off=frozenset(grammar.costed) - {name})
