"""One word in one spelling, as the counts and the network see it."""

import math
from typing import NamedTuple

from wazn.grammars.syntax.formalism import Facts
from wazn.solver.sentence.choices import Choices
from wazn.solver.sentence.options import Option


class Written(NamedTuple):
    """`letters` are as the counts of usage have them. `rarity` is theirs in the lexicon's list of words."""

    letters: str
    choices: Choices[Option]
    rarity: float = math.inf

    @property
    def facts(self) -> Facts:
        return self.choices.members[0].facts
