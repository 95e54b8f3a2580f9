"""What a change costs in its sentence: its errors on the scale of rarity, plus the weights of its cues."""

from collections.abc import Iterator, Sequence

from wazn.encoding.sentence.cues import Cue
from wazn.grammars.profiles import COST_UNIT, Profile, in_units
from wazn.grammars.syntax.formalism import Syntax
from wazn.grammars.syntax.reader import without_marks
from wazn.proofreading.proposals import Proposal
from wazn.proofreading.spellings import Reinflection, Spellings
from wazn.solver.sentence.options import Option

# What any change of a word costs, by its standing, before fitting.
_FOR_A_CHANGE = {"accepted": 1.5, "rare": 0.0, "spelling": 0.0, "other": 0.0}
# What a unit of rarity is worth in a profile that gives it no weight.
_USUAL_WEIGHT = 0.25
# In a word with marks, of two corrections that suit equally, the one that says more is wanted.
_FOR_EACH_CLASS = 0.03
_LONGEST_TOLD = 7
_TELLING_LENGTH = 9

# A cue, and how much of it there is.
Evidence = tuple[Cue, float]


class ChangeCosts:
    """For one sentence. A writer who has slipped elsewhere in it is likelier to have slipped again."""

    def __init__(self, syntax: Syntax, profile: Profile, words: Sequence[Spellings]) -> None:
        self._syntax = syntax
        self._scale = 1 / (profile.word_weight + profile.reading_weight or _USUAL_WEIGHT)
        self._words = words
        self._slips = [
            self._is_a_slip(word, following)
            for word, following in zip(words, [*words[1:], None], strict=True)
        ]

    def _is_a_slip(self, word: Spellings, following: Spellings | None) -> bool:
        if word.standing == "other":
            is_apart = any(word.text in error.words for error in self._syntax.space_errors)
            return is_apart and following is not None and following.standing != "other"
        if word.standing == "accepted" or not word.respellings:
            return False
        return all(rule in self._syntax.confusions for rule, _, _ in word.respellings[0].edits)

    def cost(self, proposal: Proposal) -> int:
        weights = self._syntax.weights
        fitted = sum(weights.get(cue, 0.0) * amount for cue, amount in self.evidence(proposal))
        return in_units(self.unfitted(proposal) + fitted)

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
            if proposal.typed.text != without_marks(proposal.typed.text):
                cost += _FOR_EACH_CLASS * len(proposal.words[0].classes)
        return cost

    def _slips_beside(self, tokens: range) -> str:
        """How many of the other words are plainly misspelt. A short sentence with none shows nothing."""
        slips, others = (
            sum(self._slips) - sum(self._slips[at] for at in tokens),
            len(self._words) - len(tokens),
        )
        if not slips:
            return "none" if others >= _TELLING_LENGTH else "unknown"
        share = slips / max(others, _TELLING_LENGTH)
        return "many" if share > 0.16 else "some" if share > 0.07 else "few"

    def evidence(self, proposal: Proposal) -> Iterator[Evidence]:
        """No cue names a content word."""
        standing, slips = proposal.typed.standing, self._slips_beside(proposal.tokens)
        if proposal.reinflection:
            yield from self._of_reinflection(proposal, proposal.reinflection, slips)
        if (joining := proposal.joining) and joining.error.mends != "repeat":
            name, first = joining.error.name, self._words[proposal.tokens.start]
            yield ("joining", name), 1.0
            yield ("joining", f"{name} {standing}"), 1.0
            yield ("joining slips", f"{name} {slips}"), 1.0
            yield ("joining of", f"{name} {_sort_of(first.kept.choices.members[0])}"), 1.0
        if not (respelling := proposal.respelling):
            return
        typed, correction = proposal.typed, respelling.correction
        old, new = typed.kept.choices.members[0], respelling.words[0].members[0]
        yield ("change", standing), 1.0
        yield ("change slips", f"{standing} {slips}"), 1.0
        yield ("change cost", standing), correction.cost / COST_UNIT
        yield ("change word rarity", standing), correction.word_rarity
        yield ("typed word rarity", standing), typed.word_rarity
        yield ("change reading rarity", standing), correction.reading_rarity
        yield ("typed reading rarity", standing), old.rarity
        if len(respelling.edits) > 1:
            yield ("change of several", standing), 1.0
        if standing != "accepted":
            yield ("change length", f"{standing} {min(len(typed.text), _LONGEST_TOLD)}"), 1.0
            lead = correction.score - typed.respellings[0].correction.score
            yield ("change behind the first", standing), min(lead / COST_UNIT, 1.0)
        rules = {rule for rule, _, _ in respelling.edits}
        if not rules <= self._syntax.confusions:
            yield ("change of letters", f"{standing} {slips}"), 1.0
        for rule, wrong, right in respelling.edits:
            yield ("edit", rule), 1.0
            yield ("edit", f"{rule} {standing}"), 1.0
            if rule in self._syntax.confusions:
                yield ("edit letters", f"{standing} {wrong or '-'} {right or '-'}"), 1.0
                yield ("edit from", f"{rule} {standing} {_sort_of(old)}"), 1.0
                yield ("edit to", f"{rule} {_sort_of(new)}"), 1.0
        before, after = proposal.tokens.start - 1, proposal.tokens.stop
        for side, at in (("after", before), ("before", after)):
            for beside in self._told(at):
                yield (f"change {side}", f"{_sort_of(new)} {beside}"), 1.0

    def _of_reinflection(self, proposal: Proposal, change: Reinflection, slips: str) -> Iterator[Evidence]:
        yield ("inflection", change.error.name), 1.0

    def _told(self, at: int) -> list[str]:
        """A neighbour as its likeliest spelling and reading show it."""
        if not 0 <= at < len(self._words):
            return ["edge"]
        word = self._words[at]
        choices = word.respellings[0].words[0] if self._slips[at] and word.respellings else word.kept.choices
        facts = choices.members[0].facts
        labels = [f"{name}={min(facts[name])}" for name in self._syntax.labels if name in facts]
        return [*labels, *(f"particle={one}" for one in facts.get("particle", ()))]


def _sort_of(option: Option) -> str:
    """Its part of speech or, for a function word, its lemma; with its clitics."""
    facts = option.facts
    name = "guess" if "guess" in facts else min(facts.get("particle") or facts.get("pos") or {"X"})
    clitics = (min(facts.get(side, {"none"})) for side in ("proclitic", "enclitic"))
    return (
        "/".join([name, *clitics])
        if "particle" in facts
        else f"{name}/{min(facts.get('enclitic', {'none'}))}"
    )
