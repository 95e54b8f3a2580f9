"""Runs the expected results in this folder's YAML files.

A case gives its input under analyse, suggest, generate, check, fix or vocalise, any `options`, and some of:
  includes, excludes  forms that must or must not be among the results
  first               the first suggestion
  accepted            whether the word is a correct one
  root                a root among the analyses
  rules               {form: the rules of one of its derivations, or the error rules of that suggestion}
  flags               for check: exactly these [word, line, column]
  words               for check: exactly these words, wherever they are
  gives               for check: the text with each first suggestion applied; for fix and vocalise: the output
  unchanged           for fix: the output is the input
The text of check, fix and vocalise is saved with the case's `suffix` and `encoding`.
An expected Arabic form with no marks matches any marks; one with a bare last letter, any ending.
"""

import argparse
import re
import unicodedata
from functools import cache
from pathlib import Path

import pytest
import yaml
from commands import objects, run

from wazn import Analyser

TEXT_VERBS = ("check", "fix", "vocalise")
VERBS = ("analyse", "suggest", "generate", *TEXT_VERBS)
EXPECTATIONS = {
    "includes",
    "excludes",
    "first",
    "accepted",
    "root",
    "rules",
    "flags",
    "words",
    "gives",
    "unchanged",
}
MARKS = "\u064b-\u0652\u0670"
ARABIC_WORD = re.compile("[\u0621-\u063a\u0641-\u064a]")

OPTIONS = argparse.ArgumentParser()
OPTIONS.add_argument("-g", default="arabic")
OPTIONS.add_argument("--all", action="store_true")
OPTIONS.add_argument("--where", action="append", default=[])


def cases():
    for file in sorted(Path(__file__).parent.glob("*.yaml")):
        for case in yaml.safe_load(file.read_text(encoding="utf-8")):
            (verb,) = case.keys() & VERBS
            grammar = OPTIONS.parse_known_args(case.get("options", "").split())[0].g
            marks = [pytest.mark.arabic] if grammar == "arabic" else []
            yield pytest.param(verb, case, id=f"{file.stem}-{verb}-{case[verb]}", marks=marks)


def bare(word):
    return re.sub(f"[{MARKS}]", "", word)


def conventional(word):
    """One spelling for the conventions in which fully vocalised Arabic differs."""
    word = unicodedata.normalize("NFC", word).replace("ٱ", "ا").replace("\u0652", "")
    word = re.sub("([اى])\u064b", "\u064b\\1", word)  # nunation before its alef
    word = unicodedata.normalize("NFC", word.replace("\u0670", "\u064e"))
    word = re.sub("\u064e(?=\u0651?[اى])", "", word)  # the fatha that an alef implies
    word = re.sub("([اإ])[\u064e-\u0650]", "\\1", word)  # the vowel of a connecting alef or of إ
    return re.sub("^((?:[وفبك].?){0,2}(?:ال|ل\u0650ل).[\u064e-\u0650]?)\u0651", "\\1", word)  # sun letter


def same(expected, got):
    if not ARABIC_WORD.match(expected):
        return unicodedata.normalize("NFC", expected) == unicodedata.normalize("NFC", got)
    if expected == bare(expected):
        return expected == bare(got)
    if expected[-1] == bare(expected)[-1]:
        got = re.sub("[\u064b-\u0652]+$", "", got)
    return conventional(expected) == conventional(got)


def pairs(texts):
    return dict(text.split("=") for text in texts)


def of_analyses(analyses):
    return [([analysis.vocalised], [step.rule for step in analysis.derivation]) for analysis in analyses]


def ask(analyser, verb, request, options):
    """The answer, whether it accepts the word, and the (spellings, rule names) of each result."""
    where = pairs(options.where) or None
    if verb == "analyse":
        answer = analyser.analyse(request, where=where)
        return answer, bool(answer.analyses), of_analyses(answer.analyses)
    if verb == "generate":
        lemma, *features = request.split()
        answer = analyser.generate(lemma, **pairs(features))
        return answer, bool(answer.forms), of_analyses(answer.forms)
    answer = analyser.suggest(request, n=None if options.all else 5, where=where)
    offers = [suggestion.word for suggestion in answer.suggestions]
    assert len(set(offers)) == len(offers)
    assert not (offers and answer.correct)
    results = [
        ([one.word, *(analysis.vocalised for analysis in one.analyses)], [edit.rule for edit in one.errors])
        for one in answer.suggestions
    ]
    return answer, answer.correct, results


def same_text(expected, got):
    return len(expected.split()) == len(got.split()) and all(map(same, expected.split(), got.split()))


def applied(text, errors):
    lines = text.split("\n")
    for error in reversed(errors):
        line, first = lines[error["line"] - 1], error["suggestions"][0]["word"]
        lines[error["line"] - 1] = line[: error["column"] - 1] + first + line[error["end_column"] - 1 :]
    return "\n".join(lines)


def run_on_text(verb, case, file):
    encoding = case.get("encoding", "utf-8")
    file.write_bytes(case[verb].encode(encoding))
    result = run(verb, file, *case.get("options", "").split(), *["--json"] * (verb == "check"))
    if verb != "check":
        assert result.exit_code == 0, result.stderr
        got, expected = result.stdout_bytes.decode(encoding), case[verb if case.get("unchanged") else "gives"]
        assert got == expected or (verb == "vocalise" and same_text(expected, got)), got
        return
    errors = objects(result)
    assert result.exit_code == bool(errors), result.stderr
    if "flags" in case:
        assert [[error["word"], error["line"], error["column"]] for error in errors] == case["flags"]
    if "words" in case:
        assert [error["word"] for error in errors] == case["words"]
    if "gives" in case:
        assert same_text(case["gives"], got := applied(case["check"], errors)), got


analyser_of = cache(Analyser)


@pytest.mark.parametrize(("verb", "case"), list(cases()))
def test_case(verb, case, request, tmp_path):
    assert case.keys() & EXPECTATIONS
    assert case.keys() <= {verb, "options", "encoding", "suffix", *EXPECTATIONS}
    if verb in TEXT_VERBS:
        if OPTIONS.parse_known_args(case.get("options", "").split())[0].g == "arabic":
            request.getfixturevalue("arabic")
        run_on_text(verb, case, tmp_path / f"text{case.get('suffix', '.txt')}")
        return
    options = OPTIONS.parse_args(case.get("options", "").split())
    analyser = request.getfixturevalue("arabic") if options.g == "arabic" else analyser_of(options.g)
    answer, accepted, results = ask(analyser, verb, case[verb], options)
    assert answer.complete

    def having(form):
        return [rules for spellings, rules in results if any(same(form, one) for one in spellings)]

    assert [form for form in case.get("includes", []) if not having(form)] == []
    assert [form for form in case.get("excludes", []) if having(form)] == []
    for form, rules in case.get("rules", {}).items():
        assert rules.split() in having(form)
    if "first" in case:
        assert results
        assert same(case["first"], results[0][0][0])
    if "accepted" in case:
        assert accepted == case["accepted"]
    if "root" in case:
        assert case["root"] in [analysis.root for analysis in answer.analyses]
