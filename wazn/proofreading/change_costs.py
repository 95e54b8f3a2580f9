"""What a change costs in its sentence: its errors on the scale of rarity, plus the weights of its cues."""

from collections.abc import Iterable, Sequence

from wazn.grammars.profiles import COST_UNIT, in_units
from wazn.proofreading.change_cues import ChangeCues, Evidence
from wazn.proofreading.draft import Draft
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import Respelling, Speller, Spellings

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
        self._weights = syntax.weights
        self._scale = 1 / (profile.word_weight + profile.reading_weight or _USUAL_WEIGHT)
        self.draft = Draft(spellings, self._first_guess, speller.context.maker.classifier)
        self.cues = ChangeCues(syntax, words, self.draft, speller.network)

    def cost(self, proposal: Proposal) -> int:
        """A reinflection adds to the cost of its spelling, which must be priced first."""
        if change := proposal.reinflection:
            fitted = self.weighed(self.cues.of_reinflection(proposal, change))
            return proposal.spelling.cost + in_units(change.error.cost + fitted)
        return in_units(self.unfitted(proposal) + self.weighed(self.cues.of_spelling(proposal)))

    def once_generated(self, proposal: Proposal) -> list[Evidence] | None:
        """The further cues of a reinflection, or None if the grammar cannot spell it."""
        correction = proposal.reinflection and self._speller.generated(proposal.reinflection)
        if not correction:
            return None
        return list(
            self.cues.of_generated(proposal, self._speller.letters_of(correction), correction.word_rarity)
        )

    def weighed(self, evidence: Iterable[Evidence]) -> float:
        weight = self._weights.get
        return sum([weight(cue, 0.0) * amount for cue, amount in evidence])

    def _first_guess(self, proposal: Proposal) -> float:
        return self.unfitted(proposal) + sum([word.costs[0] for word in proposal.words]) / COST_UNIT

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
