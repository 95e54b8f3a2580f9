"""Findings in the shape of LanguageTool's answer. The names are LanguageTool's."""

from dataclasses import dataclass
from functools import lru_cache
from importlib.metadata import version

from wazn.bulk.answerer import Answerer
from wazn.results import ErrorKind
from wazn.sentences.asking import cut_sentences
from wazn.sentences.checking import Finding
from wazn.sentences.reasons import kind_name, reason, reason_for, rule_of
from wazn.text.passages import Passage
from wazn.web.languages import Language
from wazn.web.languagetool_requests import STYLE_CATEGORY, Prose, units

_AROUND = 40
# Clients choose the colour of an underline by the category or by the issue type.
_CLASSES: dict[ErrorKind, tuple[str, str]] = {
    "spelling": ("TYPOS", "misspelling"),
    "rare": ("TYPOS", "misspelling"),
    "context": ("GRAMMAR", "grammar"),
    "style": (STYLE_CATEGORY, "typographical"),
}


@dataclass(frozen=True)
class Category:
    id: str
    name: str


@dataclass(frozen=True)
class Rule:
    id: str
    description: str
    issueType: str
    category: Category


@dataclass(frozen=True)
class Replacement:
    value: str
    shortDescription: str


@dataclass(frozen=True)
class Context:
    text: str
    offset: int
    length: int


@dataclass(frozen=True)
class MatchType:
    typeName: str


@dataclass(frozen=True)
class Match:
    message: str
    shortMessage: str
    replacements: list[Replacement]
    offset: int
    length: int
    context: Context
    sentence: str
    type: MatchType
    rule: Rule
    ignoreForIncompleteSentence: bool
    contextForSureMatch: int = 0


@dataclass(frozen=True)
class Software:
    name: str
    version: str
    buildDate: str = ""
    apiVersion: int = 1
    premium: bool = False
    status: str = ""


@dataclass(frozen=True)
class DetectedLanguage:
    name: str
    code: str
    confidence: float = 1.0


@dataclass(frozen=True)
class CheckedLanguage:
    name: str
    code: str
    detectedLanguage: DetectedLanguage


@dataclass(frozen=True)
class Warnings:
    incompleteResults: bool


@dataclass(frozen=True)
class Checked:
    software: Software
    warnings: Warnings
    language: CheckedLanguage
    matches: list[Match]


_SOFTWARE = Software("wazn", version("wazn"))


def answer_for(language: Language, matches: list[Match], is_complete: bool) -> Checked:
    named = language.name, language.longCode
    checked = CheckedLanguage(*named, DetectedLanguage(*named))
    return Checked(_SOFTWARE, Warnings(not is_complete), checked, matches)


class Matcher:
    def __init__(self, text: Prose, answerer: Answerer, lang: str) -> None:
        self._text = text
        self._grammar = answerer.service.grammar
        self._sentences = lru_cache(1)(lambda passage: cut_sentences(answerer, [passage])[0])
        self._lang = lang

    def match(self, passage: Passage, found: Finding) -> Match:
        plain, spans = self._text.plain, self._text.spans
        start, end = passage.offset + found.start, passage.offset + found.end
        before, word, after = (
            plain[max(0, start - _AROUND) : start],
            plain[start:end],
            plain[end : end + _AROUND],
        )
        around = f"{before}{word}{after}".replace("\r", " ").replace("\n", " ")
        return Match(
            message=reason_for(found, self._lang),
            shortMessage=kind_name(found.kind, self._lang),
            replacements=[Replacement(one.word, reason(one)) for one in found.suggestions],
            offset=spans[start][0],
            length=spans[end - 1][1] - spans[start][0],
            context=Context(around, units(before), units(word)),
            sentence=self._sentence(passage, found),
            type=MatchType("UnknownWord" if found.kind == "spelling" else "Other"),
            rule=self._rule(found),
            ignoreForIncompleteSentence=found.kind == "context",
        )

    def _sentence(self, passage: Passage, found: Finding) -> str:
        spans = ((one.tokens[0].start, one.tokens[-1].end) for one in self._sentences(passage))
        start, end = next((span for span in spans if span[1] > found.start), (found.start, found.end))
        return passage.prose[start:end]

    def _rule(self, found: Finding) -> Rule:
        name, (category, issue_type) = rule_of(found), _CLASSES[found.kind]
        known = self._grammar.costed.get(name)
        description = (known.about if known else "") or name.replace("_", " ").capitalize()
        return Rule(name.upper(), description, issue_type, Category(category, category.capitalize()))
