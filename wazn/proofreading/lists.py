"""The items of a list that only punctuation parts, where the language joins each with a clitic."""

from collections.abc import Iterator, Sequence

from wazn.grammars.syntax.formalism import Facts, SpaceError
from wazn.proofreading.draft import Draft
from wazn.proofreading.proposals import Joining, Proposal
from wazn.proofreading.spellings import Speller

_LONGEST_ITEM = 4
# One phrase between commas is more often an apposition, and so may two long ones be.
_FEWEST_ITEMS, _FEWEST_IF_LONG = 2, 3


def joined_items_of(
    speller: Speller, draft: Draft, kept: Sequence[Proposal], changes: Sequence[Proposal]
) -> Iterator[Proposal]:
    """A token that one of the `changes` joins to another has that to mend first."""
    joined = {at for one in changes if one.joining for at in one.tokens}
    for error in (one for one in speller.context.syntax.space_errors if one.mends == "list"):
        (clitic,) = error.words
        doubts = dict(_items(error, [one.facts for one in draft.words]))
        for one in kept:
            is_plain = one.typed.standing != "other" and not one.typed.has_marks
            place = draft.place_of(one.tokens).start
            if is_plain and place in doubts and one.tokens.start not in joined:
                yield from _with_the_clitic(speller, one, Joining(error, 0, 0, clitic, doubts[place]))


def _items(error: SpaceError, words: Sequence[Facts]) -> Iterator[tuple[int, bool]]:
    """Where each starts, and whether it is doubtful. The first may open the list, and then needs no clitic.

    Only a last item with the clitic shows a list. An address or a citation has none.
    """
    starts: list[int] = []
    for at, word in enumerate(words[1:], 1):
        if error.before.fits(word):
            if len(starts) >= _FEWEST_ITEMS:
                is_long = not all(map(error.after.fits, words[starts[-1] + 1 : at]))
                may_be_apposed = is_long and len(starts) < _FEWEST_IF_LONG
                yield from ((one, may_be_apposed or one == starts[0]) for one in starts)
            starts = []
        elif error.after.fits(words[at - 1]):
            starts = [*starts, at] if error.word.fits(word) else []
        elif starts and not error.after.fits(word):
            starts = [] if error.unless.fits(word) or at - starts[-1] >= _LONGEST_ITEM else starts


def _with_the_clitic(speller: Speller, kept: Proposal, joining: Joining) -> Iterator[Proposal]:
    """A doubtful clitic may not hold up a sure correction."""
    is_accepted = kept.typed.standing == "accepted"
    if joining.is_doubtful and not is_accepted:
        return
    word = speller.of(joining.replacement + kept.typed.text, "word")
    if word.refusal or (word.standing == "accepted") != is_accepted:
        return
    yield Proposal(kept.tokens, word, (word.kept.choices,), joining)
    for one in () if joining.is_doubtful else word.respellings:
        if len(one.words) == 1 and all(use.start for use in one.correction.uses()):
            yield Proposal(kept.tokens, word, one.words, joining, one)
