"""The proposals that are tried only where a word's neighbours give cause."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from heapq import nlargest

from wazn.grammars.syntax.formalism import Syntax
from wazn.proofreading.draft import Draft
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import Speller, Spellings

# A look-alike is tried if the logarithm of its chance in this place is so much higher.
_LEAST_GAIN, _LEAST_GAIN_IF_DOUBTED = 2.6, 1.0
_MOST_TYPOS = 3


def typos_of(speller: Speller, draft: Draft, spellings: Sequence[Proposal]) -> Iterator[Proposal]:
    """Searching all error rules for every word would be slow, so usage says which words to ask about."""
    syntax = speller.context.syntax
    for one in spellings if syntax.usage.counts else ():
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
    likelihood, word, place = speller.likelihood, spelling.typed, draft.place_of(spelling.tokens)
    before, drafted, after = draft.words[place.start - 1 : place.stop + 1]
    own = likelihood.anywhere(drafted) + likelihood.between(before, [drafted.letters], after)
    is_doubted = word.standing != "accepted" and not speller.context.syntax.usage.counts.count(
        drafted.letters
    )
    least = own + (_LEAST_GAIN_IF_DOUBTED if is_doubted else _LEAST_GAIN)
    proposed, errors = {one.letters[0] for one in word.respellings}, _look_alikes(speller, word)
    found = [
        (likelihood.by_count(one) + likelihood.between(before, [one], after), one)
        for one in errors
        if one not in proposed
    ]
    return [(one, errors[one]) for chance, one in nlargest(_MOST_TYPOS, found) if chance > least]


def _look_alikes(speller: Speller, word: Spellings) -> dict[str, int]:
    """Confusions are habits, so a typo may come on top of any number of them."""
    found: dict[str, int] = {}
    if word.respellings and (habit := word.respellings[0]).is_a_confusion and len(habit.words) == 1:
        found = dict.fromkeys(speller.look_alikes(habit.letters[0]), len(habit.edits) + 1)
    found |= dict.fromkeys(speller.look_alikes(word.letters), 1)
    found.pop(word.letters, None)
    return found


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
