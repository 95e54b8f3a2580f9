"""The words of the model-written prose, each with its senses and the words that might be written for it."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import usage
from processes import in_two_processes

from wazn.grammars.syntax.usage import Counts, Table
from wazn.proofreading.draft import edge
from wazn.proofreading.expecting import features_of_form, features_of_letters, senses_of
from wazn.proofreading.written import Written
from wazn.service.service import Service

# The forms of one word have these in common, and may differ in any other feature.
_STEADY = "proclitic", "enclitic", "Aspect", "Person", "Voice"
# A sense that is less likely than this says nothing of which word it is a form of.
_LEAST_ODDS = -0.8
_CONFUSED = str.maketrans("أإآؤئةىظذث", "اااءءهيضزس")
START, END = 0, 1


class Entry(NamedTuple):
    """A sense is the features of its form, and its lemma. `families` are those that it is a form of."""

    letters: str
    of_letters: list[str]
    senses: list[tuple[tuple[str, ...], str]]
    odds: list[float]
    families: list[tuple[object, ...]]
    is_word: bool


class Prose(NamedTuple):
    """`text` has the number of each token's entry, with each sentence between START and END."""

    entries: list[Entry]
    text: list[int]


def prose_of(service: Service) -> Prose:
    numbers: dict[tuple[str, str], int] = {}
    text = []
    for tokens in usage.sentences(service):
        text += [START, *(numbers.setdefault((one.text, one.kind), len(numbers) + 2) for one in tokens), END]
    context, tokens = service.context, list(numbers)

    def entries(half: int) -> list[Entry]:
        return [
            _entry(Written(usage.letters_of(service, *one), context.options(*one, ()).choices))
            for one in (tokens[len(tokens) // 2 :] if half else tokens[: len(tokens) // 2])
        ]

    first, second = in_two_processes(entries)
    edges = [_entry(edge(one)) for one in (context.maker.classifier.start, context.maker.classifier.end)]
    return Prose(edges + first + second, text)


def _entry(word: Written) -> Entry:
    senses, odds = senses_of(word.choices)
    families = [
        (one.reading.derivation.candidate.record.entry, *(min(one.facts.get(it, "-")) for it in _STEADY))
        for one, its_odds in zip(word.choices.members, odds, strict=False)
        if one.reading and its_odds >= _LEAST_ODDS
    ]
    named = [(tuple(map(sys.intern, features_of_form(*one[:2]))), one.lemma) for one in senses]
    is_word = any(one.reading for one in word.choices.members)
    return Entry(word.letters, features_of_letters(word.letters), named, odds, families, is_word)


def other_inflections(entries: list[Entry]) -> tuple[list[list[int]], list[list[int]]]:
    """Those that differ in one letter, and the rest. The first are what writers confuse, and teach most."""
    near, far = list[list[int]](), list[list[int]]()
    for one, others in zip(entries, _sharing([one.families for one in entries]), strict=True):
        near.append([it for it in others if _differ_in_one_letter(one.letters, entries[it].letters)])
        far.append([it for it in others if it not in near[-1]])
    return near, far


def _differ_in_one_letter(first: str, second: str) -> bool:
    if first and first[0] == second[:1]:
        return _differ_in_one_letter(first[1:], second[1:])
    return first[1:] in (second, second[1:]) or first == second[1:]


def confusions(entries: list[Entry]) -> list[list[int]]:
    return _sharing([[one.letters.translate(_CONFUSED)] if one.is_word else [] for one in entries])


def look_alikes(prose: Prose) -> list[list[int]]:
    counts = Counter(prose.text)
    numbers = {one.letters: at for at, one in enumerate(prose.entries) if one.is_word and counts[at] > 1}
    alike = Counts(Table(list(numbers), [1] * len(numbers), [], [])).look_alikes
    return [
        [numbers[it] for it in alike(one.letters)] if one.letters in numbers else [] for one in prose.entries
    ]


def without_accusative(entries: list[Entry], inflections: list[list[int]]) -> list[int]:
    """Each word as a writer who leaves out the accusative alef has it."""
    return [
        next((it for it in others if entries[it].letters + "ا" == one.letters), at)
        for at, (one, others) in enumerate(zip(entries, inflections, strict=True))
    ]


def _sharing(keys: list[Iterable[object]]) -> list[list[int]]:
    """For each entry, the others that have one of its keys."""
    holders = defaultdict(set)
    for at, some in enumerate(keys):
        for key in some:
            holders[key].add(at)
    return [sorted({it for key in some for it in holders[key]} - {at}) for at, some in enumerate(keys)]
