"""What a change costs in its sentence: its errors on the scale of rarity, plus the weights of its cues."""

from collections.abc import Callable, Iterable, Sequence

from wazn.grammars.profiles import COST_UNIT, in_units
from wazn.proofreading.change_cues import ChangeCues, Evidence
from wazn.proofreading.draft import Draft
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import Respelling, Speller, Spellings
from wazn.proofreading.written import Written

# What any change of a word costs, by its standing, before fitting.
_FOR_A_CHANGE = {"accepted": 1.5, "rare": 0.0, "spelling": 0.0, "other": 0.0}
# What a unit of rarity is worth in a profile that gives it no weight.
_USUAL_WEIGHT = 0.25
# In a word with marks, of two corrections that suit equally, the one that says more is wanted.
_FOR_EACH_CLASS, _FOR_EACH_CLASS_MORE = 0.03, 0.5


class ChangeCosts:
    """For one sentence."""

    def __init__(self, speller: Speller, words: Sequence[Spellings], spellings: Sequence[Proposal]) -> None:
        syntax, profile = speller.context.syntax, speller.profile
        self._speller = speller
        self._words = words
        self._weights = syntax.weights
        self._scale = 1 / (profile.word_weight + profile.reading_weight or _USUAL_WEIGHT)
        self._go_by(Draft(spellings, self._rarity_alone, speller.context.maker.classifier))

    def cost(self, proposal: Proposal) -> int:
        """A reinflection adds to the cost of its spelling, which must be priced first."""
        if change := proposal.reinflection:
            fitted = self.weighed(self.cues.of_reinflection(proposal, change))
            return proposal.spelling.cost + in_units(change.error.cost + fitted)
        return in_units(self.unfitted(proposal) + self.weighed(self.cues.of_spelling(proposal)))

    def once_generated(self, proposal: Proposal) -> list[Evidence] | None:
        """The further cues of a reinflection, or None if the grammar cannot spell it."""
        if not (proposal.reinflection and (new := self._generated(proposal))):
            return None
        return list(self.cues.of_generated(proposal, proposal.reinflection, new))

    def _generated(self, proposal: Proposal) -> Written | None:
        correction = proposal.reinflection and self._speller.generated(proposal.reinflection)
        if not correction:
            return None
        return Written(self._speller.letters_of(correction), proposal.words[0], correction.word_rarity)

    def redraft(self, spellings: Sequence[Proposal], cost_of: Callable[[Proposal], float]) -> bool:
        """It says whether the new draft differs."""
        draft = Draft(spellings, cost_of, self._speller.context.maker.classifier)
        if differs := [id(one.choices) for one in draft.words] != [
            id(one.choices) for one in self.draft.words
        ]:
            self._go_by(draft)
        return differs

    def adopt(self, reinflected: Proposal) -> None:
        """From now on, its neighbours are priced as if it had been typed so."""
        place = self.draft.place_of(reinflected.tokens)
        if len(place) == 1 and (new := self._generated(reinflected)):
            self._go_by(self.draft.with_word(place.start, new))

    def _go_by(self, draft: Draft) -> None:
        self.draft, self.cues = draft, ChangeCues(self._speller, self._words, draft)

    def weighed(self, evidence: Iterable[Evidence]) -> float:
        weight = self._weights.get
        return sum([weight(cue, 0.0) * amount for cue, amount in evidence])

    def _rarity_alone(self, proposal: Proposal) -> float:
        errors = proposal.respelling.rarity_of_errors if proposal.respelling else 0.0
        return errors - sum(map(self._speller.likelihood.anywhere, proposal.written))

    def unfitted(self, proposal: Proposal) -> float:
        if proposal.reinflection:
            return self.unfitted(proposal.spelling) + proposal.reinflection.error.cost
        cost = 0.0
        if joining := proposal.joining:
            # Dropping a word must not be a way to save its cost.
            dropped = proposal.words[0].costs[0] / COST_UNIT if joining.error.mends == "repeat" else 0.0
            cost += joining.error.cost + dropped
        if proposal.respelling:
            errors = proposal.respelling.correction.cost / COST_UNIT
            cost += self._scale * errors + _FOR_A_CHANGE[proposal.typed.standing]
            if proposal.typed.has_marks:
                cost += _for_saying_less(proposal.respelling, proposal.typed.respellings)
        return cost


def _for_saying_less(own: Respelling, rivals: Sequence[Respelling]) -> float:
    """A pause fits wherever an ending does, so syntax alone would never prefer the ending."""
    classes = len(own.words[0].classes)
    fewest = min(len(one.words[0].classes) for one in (own, *rivals) if one.letters == own.letters)
    return _FOR_EACH_CLASS * classes + _FOR_EACH_CLASS_MORE * (classes - fewest)
