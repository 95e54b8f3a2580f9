"""A finding in one line and under one name, as an editor lists it."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import yaml

from wazn.bulk.answerer import Answerer
from wazn.results import ErrorKind, Suggestion
from wazn.sentences.asking import outline_of
from wazn.sentences.checking import Check, Finding


def in_a_known_language(answerer: Answerer, check: Check) -> Check:
    """A server has one language for all its grammars, so one that lacks it gives its reasons in English."""
    return check if check.lang in outline_of(answerer).languages else replace(check, lang="en")


def reason(suggestion: Suggestion) -> str:
    return "; ".join(dict.fromkeys(error.message for error in suggestion.errors))


def reason_for(found: Finding, lang: str) -> str:
    """Why the first suggestion is right or, without one, what is wrong."""
    if not found.suggestions:
        return found.refusal or phrase(f"{found.kind}_unexplained", lang)
    why = reason(found.suggestions[0])
    return phrase("rare_because", lang).format(why) if found.kind == "rare" else why


def rule_of(found: Finding) -> str:
    """The rule by which a user switches off errors like this one."""
    if found.kind != "rare" and found.suggestions and found.suggestions[0].errors:
        return found.suggestions[0].errors[0].rule
    return {"spelling": "unknown_word", "rare": "rare_word"}.get(found.kind, found.kind)


def kind_name(kind: ErrorKind, lang: str) -> str:
    return phrase(kind, lang)


def phrase(key: str, lang: str) -> str:
    return _phrases()[key][lang]


@cache
def _phrases() -> dict[str, dict[str, str]]:
    phrases: dict[str, dict[str, str]] = yaml.safe_load(Path(__file__).with_name("phrases.yaml").read_bytes())
    return phrases
