"""The best corrections of a word, from all the ways to mend it.

A score is the cost of the errors plus the profile's weight on rarity.
"""

from wazn.solver.correct import error_rules, lost_space, repair
from wazn.solver.correct.corrections import Correction
from wazn.solver.correct.mending import Mending

WAYS_TO_MEND = error_rules.queue, repair.queue, lost_space.queue


def best_corrections(mending: Mending) -> list[Correction]:
    return mending.best(*WAYS_TO_MEND)
