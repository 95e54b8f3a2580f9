"""The proposals that are tried only where a word's neighbours give cause."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from heapq import nlargest

from wazn.grammars.syntax.formalism import Syntax
from wazn.grammars.syntax.usage import Usage
from wazn.proofreading.draft import Draft
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import Speller, Spellings

# A word that was never counted, and is this rare, is suspect whatever its neighbours are.
_SUSPECT_RARITY = 4.5
# A word that was counted is suspect only beside a look-alike that is this many times as common.
_TIMES_AS_COMMON = 10
_MOST_TYPOS = 3


def typos_of(speller: Speller, draft: Draft, spellings: Sequence[Proposal]) -> Iterator[Proposal]:
    """Searching all error rules for every word would be slow, so usage says which words to ask about."""
    syntax = speller.context.syntax
    for one in spellings if syntax.usage else ():
        if _is_drafted_as_one_word(one, draft) and not one.respelling and _may_be_mistyped(one.typed, syntax):
            for meant, errors in _likely_meant(speller, draft, one):
                if typo := speller.mistyped(one.typed.text, meant, errors):
                    yield replace(one, words=typo.words, respelling=typo)


def _is_drafted_as_one_word(spelling: Proposal, draft: Draft) -> bool:
    place = draft.place_of(spelling.tokens)
    is_joined_alike = not spelling.joining or spelling.joins_a_clitic
    return len(place) == 1 and draft.place_of(spelling.tokens[:1]) == place and is_joined_alike


def _may_be_mistyped(word: Spellings, syntax: Syntax) -> bool:
    """Marks show that a word was meant."""
    is_trusted = word.standing == "accepted" and syntax.trusted.fits(word.kept.options[0].facts)
    return not (word.standing == "other" or word.refusal or word.has_marks or is_trusted)


def _likely_meant(speller: Speller, draft: Draft, spelling: Proposal) -> list[tuple[str, int]]:
    """Each with the number of errors that may lead to it."""
    usage, word, place = speller.context.syntax.usage, spelling.typed, draft.place_of(spelling.tokens)
    before, drafted, after = (one.letters for one in draft.words[place.start - 1 : place.stop + 1])
    if _pairs(usage, before, drafted, after):
        return []
    count, proposed = usage.count(drafted), {one.letters[0] for one in word.respellings}
    is_odd = not count and (word.standing != "accepted" or word.kept.options[0].rarity >= _SUSPECT_RARITY)
    errors = _look_alikes(speller, word)
    found = [
        (pairs, usage.count(one), one)
        for one in errors
        if ((pairs := _pairs(usage, before, one, after)) or is_odd) and one not in proposed
    ]
    likeliest = nlargest(_MOST_TYPOS, found)
    return [(one, errors[one]) for _, its_count, one in likeliest if its_count >= _TIMES_AS_COMMON * count]


def _look_alikes(speller: Speller, word: Spellings) -> dict[str, int]:
    """Confusions are habits, so a typo may come on top of any number of them."""
    found: dict[str, int] = {}
    if word.respellings and (habit := word.respellings[0]).is_a_confusion and len(habit.words) == 1:
        found = dict.fromkeys(speller.look_alikes(habit.letters[0]), len(habit.edits) + 1)
    found |= dict.fromkeys(speller.look_alikes(word.letters), 1)
    found.pop(word.letters, None)
    return found


def _pairs(usage: Usage, before: str, word: str, after: str) -> int:
    """How often it was seen beside either, if that is more than by chance."""
    pairs = (before, word), (word, after)
    return sum(
        [count for pair in pairs if (count := usage.count_of_pair(*pair)) and usage.attraction(*pair) > 0]
    )


def local_reinflections_of(
    speller: Speller, draft: Draft, likely: Sequence[tuple[Proposal, str]]
) -> Iterator[Proposal]:
    """`likely` has the spellings that are worth reinflecting, each with its text."""
    errors = [one for one in speller.context.syntax.inflection_errors if one.is_local]
    for one, text in likely:
        before, after = draft.neighbours(one.tokens)
        for error in errors:
            if error.after.fits(before.facts) and error.before.fits(after.facts):
                for change in speller.local_reinflections(text, error):
                    yield one.reinflected(change)
