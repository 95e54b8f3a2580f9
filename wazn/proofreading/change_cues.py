"""What the fitted weight of a change depends on. No cue names a content word."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from wazn.encoding.sentence.cues import Cue
from wazn.grammars.profiles import COST_UNIT
from wazn.grammars.syntax.formalism import SORT, Facts
from wazn.grammars.syntax.reader import without_marks
from wazn.proofreading.draft import Draft
from wazn.proofreading.expecting import Expectation
from wazn.proofreading.proposals import Joining, Proposal
from wazn.proofreading.spellings import Reinflection, Respelling, Speller, Spellings
from wazn.proofreading.written import Written
from wazn.solver.sentence.choices import Choices
from wazn.solver.sentence.options import Option

# More changed letters than this might name the word.
_MOST_LETTERS_NAMED = 2
_TELLING_LENGTH = 9
# A sentence is wholly short up to the first length, and not at all from the second.
_SHORT, _NOT_SHORT = 6, 14
# There are many such cues, each seen seldom. A smaller amount keeps their fitted weights small.
_OF_A_NEIGHBOUR = 0.5
# Past these log odds, neither the network nor the counts are any more often right.
_SUREST = 6.0

# A cue, and how much of it there is.
Evidence = tuple[Cue, float]


class ChangeCues:
    """For one sentence. A writer who has slipped elsewhere in it is likelier to have slipped again."""

    def __init__(self, speller: Speller, words: Sequence[Spellings], draft: Draft) -> None:
        self._syntax = speller.context.syntax
        self._clitics = speller.context.clitics
        self._likelihood = speller.likelihood
        self._draft = draft
        self._words = words
        self._network = speller.network
        self._shortness = max(0.0, min((_NOT_SHORT - len(words)) / (_NOT_SHORT - _SHORT), 1.0))
        self._slips = [
            self._is_a_slip(word, following)
            for word, following in zip(words, [*words[1:], None], strict=True)
        ]
        self._slip_count = sum(self._slips)
        # The last is for either edge.
        self._labels = [*map(self._labels_of, words, self._slips), ["edge"]]

    def _is_a_slip(self, word: Spellings, following: Spellings | None) -> bool:
        if word.standing == "other":
            return word.text in self._clitics and following is not None and following.standing != "other"
        return word.standing != "accepted" and any(one.is_a_confusion for one in word.respellings[:1])

    def _labels_of(self, word: Spellings, is_a_slip: bool) -> list[str]:
        """A neighbour as its likeliest spelling and reading show it."""
        choices = word.respellings[0].words[0] if is_a_slip and word.respellings else word.kept.choices
        facts = choices.members[0].facts
        labels = [f"{name}={min(facts[name])}" for name in self._syntax.labels if name in facts]
        return [*labels, *(f"particle={one}" for one in facts.get("particle", ()))]

    def _slips_beside(self, tokens: range) -> str:
        """How many of the other words are plainly misspelt. A short sentence with none shows nothing."""
        slips = self._slip_count - sum(self._slips[tokens.start : tokens.stop])
        others = len(self._words) - len(tokens)
        if not slips:
            return "none" if others >= _TELLING_LENGTH else "unknown"
        share = slips / max(others, _TELLING_LENGTH)
        return "many" if share > 0.16 else "some" if share > 0.07 else "few"

    def _beside(self, change: str, tokens: range) -> list[Evidence]:
        sides = (("inflection after", tokens.start - 1), ("inflection before", tokens.stop))
        return [
            ((side, f"{change} {label}"), _OF_A_NEIGHBOUR) for side, at in sides for label in self._labels[at]
        ]

    def of_spelling(self, proposal: Proposal) -> Iterator[Evidence]:
        slips = self._slips_beside(proposal.tokens)
        if proposal.joining:
            yield from self._of_joining(proposal, proposal.joining, slips)
        if respelling := proposal.respelling:
            yield from self._of_correction(proposal.typed, respelling, slips)
            yield from self._of_edits(proposal.typed, respelling)
            kind = self._kind(proposal.typed, respelling)
            yield from self._of_usage(kind, proposal, respelling)
            yield ("change in a short sentence", kind), self._shortness
            if len(proposal.words) == 1:
                yield from self._of_one_word(proposal)

    def _of_one_word(self, proposal: Proposal) -> Iterator[Evidence]:
        """The network compares words, so one that is not accepted gives way to its first correction."""
        typed, new = proposal.typed, proposal.words[0]
        if typed.standing == "accepted":
            yield from self._expected("change expected", "accepted", proposal.tokens, typed.kept.choices, new)
        elif typed.respellings and len(first := typed.respellings[0].words) == 1:
            yield from self._expected("change expected", "other", proposal.tokens, first[0], new)
        for particle in new.members[0].facts.get("particle", ()):
            before, after = (one.facts for one in self._draft.neighbours(proposal.tokens))
            yield ("change to a particle after", f"{particle} {_sort_of(before)}"), _OF_A_NEIGHBOUR
            yield ("change to a particle before", f"{particle} {_sort_of(after)}"), _OF_A_NEIGHBOUR

    @cached_property
    def _expectation(self) -> Expectation | None:
        return Expectation(self._network, self._draft.words) if self._network else None

    def _expected(
        self, template: str, kind: str, tokens: range, old: Choices[Option], new: Choices[Option]
    ) -> list[Evidence]:
        if not self._expectation:
            return []
        gain = self._expectation.gain(self._draft.place_of(tokens), old, new)
        amount = _bounded(gain) / 2
        return [((template, kind), amount), ((template, f"{kind} more"), max(amount, 0.0))]

    def _kind(self, typed: Spellings, respelling: Respelling) -> str:
        return f"{typed.standing} {'confusion' if respelling.is_a_confusion else 'letters'}"

    def _gains(self, tokens: range, old: Written, new: Sequence[Written]) -> tuple[float, float]:
        """How much likelier the new words are anywhere, and how much more their neighbours favour them."""
        (before, after), likelihood = self._draft.neighbours(tokens), self._likelihood
        was, now = (likelihood.between(before, [it.letters for it in some], after) for some in ([old], new))
        return sum(map(likelihood.anywhere, new)) - likelihood.anywhere(old), now - was

    def _of_usage(self, kind: str, proposal: Proposal, respelling: Respelling) -> Iterator[Evidence]:
        anywhere, between = self._gains(proposal.tokens, proposal.typed.written, respelling.written)
        odds = _bounded(anywhere + between - respelling.rarity_of_errors)
        yield ("change odds", "confusion" if respelling.is_a_confusion else "letters"), odds
        yield ("change odds", kind), odds / 2
        # Several corrections of a plain misspelling reach the bound, and only this then parts them.
        yield ("change pairs", proposal.typed.standing), between

    def _of_joining(self, proposal: Proposal, joining: Joining, slips: str) -> Iterator[Evidence]:
        name, first = joining.error.name, self._words[proposal.tokens.start]
        if joining.error.mends == "repeat":
            return
        yield ("joining", name), 1.0
        yield ("joining", f"{name} {proposal.typed.standing}"), 1.0
        yield ("joining slips", f"{name} {slips}"), 1.0
        yield ("joining of", f"{name} {_sort_of(first.kept.choices.members[0].facts)}"), 1.0
        yield ("joining to", f"{name} {_sort_of(proposal.words[0].members[0].facts)}"), 1.0
        if not proposal.respelling:
            count = self._syntax.usage.counts.count(proposal.typed.letters)
            yield ("joining usage", name), math.log10(1 + count)
        if joining.error.mends == "clitic":
            yield ("joining clitic", without_marks(first.text)), 1.0

    def _of_correction(self, typed: Spellings, respelling: Respelling, slips: str) -> Iterator[Evidence]:
        standing, correction = typed.standing, respelling.correction
        kind = self._kind(typed, respelling)
        for one in (standing, kind):
            yield ("change", one), 1.0
            yield ("change slips", f"{one} {slips}"), 1.0
            yield ("change word rarity", one), correction.word_rarity
            yield ("typed word rarity", one), typed.word_rarity
        yield ("change cost", standing), correction.cost / COST_UNIT
        yield ("change reading rarity", standing), correction.reading_rarity
        yield ("typed reading rarity", standing), typed.kept.choices.members[0].rarity
        yield ("change edits", f"{kind} {len(respelling.edits)}"), 1.0
        if standing == "accepted":
            return
        # What a correction's marks make of it is for syntax to judge.
        sort = "marked" if typed.has_marks else _sort_of(respelling.words[0].members[0].facts)
        yield ("change to", f"{kind} {sort}"), 1.0
        place, gap = _place_and_gap(respelling, typed.respellings)
        yield ("change place", f"{kind} {place}"), 1.0
        yield ("change gap", f"{kind} {place}"), gap
        if not respelling.is_a_confusion and any(one.is_a_confusion for one in typed.respellings):
            yield ("change past a confusion", standing), 1.0

    def _of_edits(self, typed: Spellings, respelling: Respelling) -> Iterator[Evidence]:
        standing, old, new = typed.standing, typed.kept.choices.members[0], respelling.words[0].members[0]
        for rule, wrong, right in respelling.edits:
            yield ("edit", rule), 1.0
            yield ("edit", f"{rule} {standing}"), 1.0
            yield ("edit letters", f"{standing} {wrong or '-'} {right or '-'}"), 1.0
            if rule in self._syntax.confusions:
                yield ("edit from", f"{rule} {standing} {_sort_of(old.facts)}"), 1.0
                yield ("edit to", f"{rule} {_sort_of(new.facts)}"), 1.0

    def of_reinflection(self, proposal: Proposal, change: Reinflection) -> list[Evidence]:
        name, shown = change.error.name, change.reading.inflection.shown
        values = f"{name} {shown[change.error.feature]} {change.value}"
        old, kind = proposal.spelling.words[0], "marked" if proposal.typed.has_marks else "plain"
        expected = self._expected("inflection expected", kind, proposal.tokens, old, change.choices)
        # What writers get wrong in letters says nothing of what they get wrong in marks.
        if proposal.typed.has_marks:
            return [(("inflection", "marked"), 1.0), (("inflection", f"marked {name}"), 1.0), *expected]
        slips = self._slips_beside(proposal.tokens)
        facts = change.choices.members[0].facts
        behind = change.reading.rarity - old.members[0].rarity
        return [
            (("inflection", name), 1.0),
            (("inflection", values), 1.0),
            *(
                ((one.name, f"{name} {_shown(facts, one.first)}"), 1.0)
                for one in self._syntax.inflection_cues
            ),
            (("inflection slips", f"{name} {slips}"), 1.0),
            (("inflection slips", f"{values} {slips}"), 1.0),
            (("inflection rarity", name), change.reading.rarity),
            (("inflection behind", name), behind),
            (("inflection of a change", name), proposal.spelling.changes),
            *expected,
            *(
                (("inflection expected of", one), amount / 2)
                for one in (name, _shown(facts, ["pos"]))
                for _, amount in expected[:1]
            ),
            *self._beside(f"{name} {change.value}", proposal.tokens),
            *(
                (("inflection in a short sentence", one), self._shortness * amount)
                for one, amount in ((name, 1.0), (values, 1.0), ("any", 2.0))
            ),
            *(
                (("inflection expected if short", it), self._shortness * amount)
                for (_, it), amount in expected
            ),
        ]

    def of_generated(self, proposal: Proposal, change: Reinflection, new: Written) -> Iterator[Evidence]:
        """What a reinflection shows only once it is spelt, against the word that it replaces."""
        if proposal.typed.has_marks:
            return
        (old,), error = proposal.written, change.error.name
        anywhere, between = self._gains(proposal.tokens, old, [new])
        for name, amount in (
            ("usage", anywhere / 2),
            ("pairs", between),
            ("word rarity", new.rarity - old.rarity),
        ):
            yield (f"inflection {name}", "any"), amount
            yield (f"inflection {name}", error), amount / 2
        letters = _differing(old.letters, new.letters)
        yield ("inflection letters", letters), 1.0
        yield ("inflection letters", f"{error} {letters}"), 1.0
        yield ("inflection letters", f"{_shown(new.facts, ['pos', 'proclitic'])} {letters}"), 1.0


def _bounded(odds: float) -> float:
    return max(-_SUREST, min(odds, _SUREST))


def _differing(old: str, new: str) -> str:
    """The letters that go and those that come."""
    while old and old[0] == new[:1]:
        old, new = old[1:], new[1:]
    while old and old[-1] == new[-1:]:
        old, new = old[:-1], new[:-1]
    return f"{old or '-'} {new or '-'}" if max(len(old), len(new)) <= _MOST_LETTERS_NAMED else "many"


def _place_and_gap(respelling: Respelling, ranked: Sequence[Respelling]) -> tuple[str, float]:
    """Its rank, and how far its score is from its best rival's. Those with the same letters count as one."""
    scores = {one.letters: one.correction.score for one in reversed(ranked)}
    own = scores.pop(respelling.letters, respelling.correction.score)
    gap = min(abs(own - min(scores.values())) / COST_UNIT, 1.0) if scores else 1.0
    return "first" if ranked and ranked[0].letters == respelling.letters else "later", gap


def _shown(facts: Facts, names: Sequence[str]) -> str:
    return " ".join(
        [min(facts[one]) if one in facts else "+" if one in facts[SORT] else "-" for one in names]
    )


def _sort_of(facts: Facts) -> str:
    """Its part of speech or, for a function word, its lemma; with its clitics."""
    name = "guess" if "guess" in facts else min(facts.get("particle") or facts.get("pos") or {"X"})
    sides = ("proclitic", "enclitic") if "particle" in facts else ("enclitic",)
    return "/".join([name, *(min(facts.get(side, {"none"})) for side in sides)])
