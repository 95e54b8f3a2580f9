"""What each part of a sentence costs: the grammar's own cost plus the weights of its cues."""

from collections.abc import Iterable, Mapping
from functools import partial

from wazn.encoding.sentence.classes import WordClass, agree
from wazn.encoding.sentence.cues import Cue, Cues, Face, distance_cue, need_cue, paying_cues, shared_cue
from wazn.grammars.memo import Memo
from wazn.grammars.profiles import in_units
from wazn.grammars.syntax.formalism import MAIN_TIER, LinkRule, Need, Syntax

# What each word between a head and its dependent costs, before any fitting: near links are likelier.
STEP = 0.1
_REMEMBERED, _DEPENDENTS_REMEMBERED = 60_000, 6_000
# No weight outweighs it, so such a link is never made.
_IN_DISAGREEMENT = 10**9


class Prices:
    """All in the solver's units. Slack is charged to a class, and a link that spares it is given it back."""

    def __init__(self, syntax: Syntax, cues: Cues, weights: Mapping[Cue, float]) -> None:
        self.syntax = syntax
        self.cues = cues
        self.weights = weights
        self.pair: Memo[tuple[Face, Face], int] = Memo(
            lambda faces: in_units(self.weigh(cues.of_pair(*faces))), _REMEMBERED
        )
        self.distance: Memo[tuple[LinkRule, int], int] = Memo(
            lambda key: in_units(STEP * (key[1] - 1) + self.weigh([distance_cue(key[0].name, key[1])]))
        )
        # By a rule, what has changed in one of its words, and whether that is the dependent.
        self.paying: Memo[tuple[LinkRule, str, bool], int] = Memo(
            lambda key: in_units(self.weigh(paying_cues(*key)))
        )
        self.sharing: Memo[str, int] = Memo(lambda changed: in_units(self.weigh([shared_cue(changed)])))
        # By role, with None for the slack of being unlicensed.
        self.slack: Memo[WordClass, dict[str | None, int]] = Memo(self._slack)
        # By a rule, its dependent and then its head.
        self.link: Memo[tuple[LinkRule, WordClass], Memo[WordClass | None, int]] = Memo(
            lambda key: Memo(partial(self._link, *key)), _DEPENDENTS_REMEMBERED
        )
        self._faces: Memo[tuple[LinkRule, Face, Face], int] = Memo(
            lambda key: in_units(key[0].cost + self.weigh(cues.of_link(key[0].name, key[1], key[2]))),
            _REMEMBERED,
        )
        # By distance, a bit for each rule that reaches so far.
        self.reaching: Memo[int, int] = Memo(
            lambda words: sum(1 << at for at, rule in enumerate(syntax.rules) if rule.within >= words)
        )

    def weigh(self, cues: Iterable[Cue]) -> float:
        return sum(filter(None, map(self.weights.get, cues)))

    def need(self, need: Need) -> int:
        return in_units(need.cost + self.weigh([need_cue(need.name)]))

    def _slack(self, word: WordClass) -> dict[str | None, int]:
        slack: dict[str | None, int] = {}
        for need in word.needs:
            slack[need.role] = slack.get(need.role, 0) + self.need(need)
        return slack

    def _link(self, rule: LinkRule, dependent: WordClass, head: WordClass | None) -> int:
        if head and rule.agreements and not agree(rule, head, dependent):
            return _IN_DISAGREEMENT
        cues, own = self.cues, self.slack[dependent]
        cost = self._faces[rule, cues.as_head[head] if head else cues.no_head, cues.as_dependent[dependent]]
        if rule.tier == MAIN_TIER:
            cost -= own.get(None, 0)
        if rule.fills:
            cost -= own.get(rule.fills, 0)
        if head and rule.role:
            cost -= self.slack[head].get(rule.role, 0)
        return cost
