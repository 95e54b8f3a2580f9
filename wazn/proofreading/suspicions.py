"""The proposals that are tried only where a word's neighbours give cause."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from wazn.grammars.syntax.usage import Usage
from wazn.proofreading.draft import Draft
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import Speller

# A word that was never counted, and is this rare, is suspect whatever its neighbours are.
_SUSPECT_RARITY = 4.5
# A word that was counted is suspect only beside a look-alike that is this many times as common.
_TIMES_AS_COMMON = 10
_MOST_TYPOS = 3


def typos_of(speller: Speller, draft: Draft, spellings: Sequence[Proposal]) -> Iterator[Proposal]:
    """Searching all error rules for every word would be slow, so usage says which words to ask about."""
    usage = speller.context.syntax.usage
    for one in spellings if usage else ():
        word, place = one.typed, draft.place_of(one.tokens)
        if one.respelling or word.standing == "other" or word.has_marks or word.refusal:
            continue
        if (
            len(place) != 1
            or draft.place_of(one.tokens[:1]) != place
            or (one.joining and not one.joins_a_clitic)
        ):
            continue
        before, drafted, after = (it.letters for it in draft.words[place.start - 1 : place.stop + 1])
        if _pairs(usage, before, drafted, after):
            continue
        count, proposed = usage.count(drafted), {it.letters[0] for it in word.respellings}
        is_odd = not count and word.standing == "accepted" and word.kept.options[0].rarity >= _SUSPECT_RARITY
        ranked = sorted(
            (
                (pairs, usage.count(it), it)
                for it in speller.look_alikes(word.letters)
                if ((pairs := _pairs(usage, before, it, after)) or is_odd) and it not in proposed
            ),
            reverse=True,
        )
        for _, its_count, meant in ranked[:_MOST_TYPOS]:
            if its_count >= _TIMES_AS_COMMON * count and (typo := speller.mistyped(word.text, meant)):
                yield replace(one, words=typo.words, respelling=typo)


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
