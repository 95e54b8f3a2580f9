"""The best corrections of a word, from all the ways to mend it.

A score is the cost of the errors plus the profile's weight on rarity. Work is done in order of the least
score that it could yield, and stops when that is above the score of the last correction wanted.
"""

from collections.abc import Callable

from wazn.solver.correct import error_rules, lost_space, repair
from wazn.solver.correct.corrections import Correction
from wazn.solver.correct.mending import Mending

WAYS_TO_MEND: tuple[Callable[[Mending], None], ...] = (error_rules.queue, repair.queue, lost_space.queue)


def best_corrections(mending: Mending) -> list[Correction]:
    if mending.profile.max_errors == 0:
        return []
    try:
        for queue in WAYS_TO_MEND:
            queue(mending)
        while mending.effort.admit(0) and (work := mending.agenda.take()):
            work()
    finally:
        mending.agenda.clear()
    return mending.shortlist.best()
