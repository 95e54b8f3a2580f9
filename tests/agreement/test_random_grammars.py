"""The solver against the oracle, and against itself without shortcuts, on seeded random grammars.

AGREEMENT_SCALE=20 tries twenty times as many grammars. A failure names the seed of its grammar.
"""

import os
from collections import Counter
from contextlib import contextmanager, suppress
from dataclasses import replace
from random import Random

import pytest
from oracle import Oracle, TooManyDerivations
from oracle.grammar import read
from oracle.random_grammars import KINDS, ClashMaker, Maker, words_to_try, write_files

from agreement.comparisons import (
    CutShort,
    check_analyse,
    check_generate,
    check_round_trip,
    check_shortcuts,
    check_suggest,
    whole,
)
from wazn import Analyser

SCALE = int(os.environ.get("AGREEMENT_SCALE", "1"))
ORACLE_STEPS = 8_000
DEVICES = {
    "several tapes": lambda rule, _: rule.name == "radical",
    "later layer": lambda rule, _: rule.name.startswith(("change1", "change2")),
    "ordered": lambda rule, ordered: rule.obligatory and ordered,
    "obligatory": lambda rule, ordered: rule.obligatory and not ordered,
    "ellipsis": lambda rule, _: "..." in str(rule.data),
    "condition": lambda rule, _: "if" in rule.data or "unless" in rule.data,
    "surface context": lambda rule, _: "lsc" in rule.data or "rsc" in rule.data,
    "omission": lambda rule, _: rule.full is not None,
}


def impatient(folder, **options):
    """A few random grammars explain one word in millions of ways. The solver gives up on those early."""
    analyser = Analyser(folder, **options)
    analyser._service.morphology.limits = replace(
        analyser._service.morphology.limits, deterministic_seconds=0.02
    )
    return analyser


def oracle_of(folder, files, most_readings):
    """None if the grammar has no word, or too many for brute force."""
    write_files(folder, files)
    with suppress(TooManyDerivations):
        oracle = Oracle(folder, ORACLE_STEPS)
        if len(oracle.readings) <= most_readings and any(reading.written for reading in oracle.readings):
            return oracle
    return None


@contextmanager
def counted(tally):
    """One case: a word or a lemma. If a limit cuts it short, the grammar's other cases still run."""
    tally["cases"] += 1
    try:
        yield
    except CutShort:
        tally["cut short"] += 1


@pytest.fixture
def on_grammars(tmp_path, monkeypatch):
    """Runs `check(random, oracle, tally)` on the usable ones of `count` grammars, and returns the tally."""
    monkeypatch.setenv("WAZN_CACHE_DIR", str(tmp_path / "cache"))

    def run(check, count, first, most_readings=150, make=Maker):
        tally = Counter()
        for seed in range(first, first + count * SCALE):
            random = Random(seed)
            try:
                if oracle := oracle_of(tmp_path / str(seed), make(random).files(), most_readings):
                    tally["grammars"] += 1
                    check(random, oracle, tally)
            except Exception as error:
                error.add_note(f"The grammar has the seed {seed}, and is in {tmp_path / str(seed)}")
                raise
        print(dict(tally))
        assert tally["cut short"] <= tally["cases"] / 5
        return tally

    return run


def devices(oracle, analyses):
    """The parts of the formalism that these analyses used."""
    used = {(step.layer, step.rule) for analysis in analyses for step in analysis.derivation}
    return {
        device
        for layer, ordered, rules in oracle.grammar.layers
        for rule in rules
        for device, uses in DEVICES.items()
        if (layer, rule.name) in used and uses(rule, ordered)
    }


def test_analyses_are_the_oracles(on_grammars):
    def check(random, oracle, tally):
        analyser = impatient(oracle.grammar.folder)
        for word in words_to_try(random, oracle, 16):
            with counted(tally):
                lemma = random.choice(oracle.grammar.entries)["lemma"] if random.random() < 0.2 else None
                analyses = check_analyse(oracle, analyser, word, lemma)
                tally.update(["accepted" if analyses else "rejected", *devices(oracle, analyses)])

    tally = on_grammars(check, 70, 100_000)
    assert min(tally["accepted"], tally["rejected"]) > 200
    assert [device for device in DEVICES if tally[device] < 5] == []


def test_corrections_are_the_oracles(on_grammars):
    def check(random, oracle, tally):
        analyser = impatient(oracle.grammar.folder)
        runs = {rule.name for rule in oracle.grammar.errors if "reap" in rule.data}
        for word in words_to_try(random, oracle, 8):
            with counted(tally):
                suggestions = check_suggest(oracle, analyser, word)
                tally["corrected"] += bool(suggestions)
                for suggestion in suggestions:
                    rules = [edit.rule for edit in suggestion.errors]
                    tally["reap"] += not runs.isdisjoint(rules)
                    tally["two errors"] += len([rule for rule in rules if rule not in runs]) > 1

    tally = on_grammars(check, 70, 200_000, most_readings=40)
    assert tally["corrected"] > 80
    assert min(tally["reap"], tally["two errors"]) >= 5


def test_forms_are_the_oracles_and_analyse_back(on_grammars):
    def check(random, oracle, tally):
        analyser = impatient(oracle.grammar.folder)
        for entry in oracle.grammar.entries:
            with counted(tally):
                request = random.choice([{}, {}, {"Number": "Sing"}, {"Case": "Acc", "Number": "Plur"}])
                forms = check_generate(oracle, analyser, entry["lemma"], **request)
                tally["forms"] += len(forms)
                # A request settles features that an analysis leaves open.
                for form in [] if request else [form for form in forms if form.vocalised][:5]:
                    check_round_trip(analyser, form)
                    tally["round trips"] += 1

    tally = on_grammars(check, 40, 300_000)
    assert tally["forms"] > 150
    assert tally["round trips"] > 70


def clashes(random, oracle):
    """Two words that the feature `kind` rules out, and two words run together."""
    right = {reading.written for reading in oracle.readings}
    folder = oracle.grammar.folder
    files = {name: read(folder / name) for name in ("grammar.yaml", "lexicon.yaml")}
    for entry in files["lexicon.yaml"]["entries"]:
        entry["features"]["kind"] = KINDS
    lax = oracle_of(folder.with_suffix(".lax"), files, 400)
    wrong = sorted({reading.written for reading in lax.readings} - right - {""}) if lax else []
    return [*random.sample(wrong, min(2, len(wrong))), "".join(random.choices(sorted(right - {""}), k=2))]


def test_pruning_and_stopping_early_change_nothing(on_grammars):
    """Under the profile with what the oracle lacks: repairs, lost spaces and a weight on rarity."""

    def check(random, oracle, tally):
        pruned, unpruned = (
            impatient(oracle.grammar.folder, costs="everything", prune=prune) for prune in (True, False)
        )
        for word in words_to_try(random, oracle, 4) + clashes(random, oracle):
            with counted(tally):
                suggestions = check_shortcuts(pruned, unpruned, word)
                tally["more than three"] += len(suggestions) > 3
                for suggestion in suggestions:
                    tally.update(edit.rule for edit in suggestion.errors)
                    tally["weighed"] += suggestion.score > suggestion.cost
        lemma = oracle.grammar.entries[0]["lemma"]
        with counted(tally):
            assert whole(pruned.generate(lemma)) == whole(unpruned.generate(lemma))

    tally = on_grammars(check, 45, 400_000, most_readings=40, make=ClashMaker)
    for kind in ("more than three", "weighed", "repair", "split"):
        assert tally[kind] >= 2, kind
