"""Work that waits under a lower bound on the score of any correction that it could yield."""

import heapq
from collections.abc import Callable
from itertools import count

from wazn.solver.correct.shortlist import Shortlist
from wazn.solver.readings import ROUNDING

Work = Callable[[], None]


class Agenda:
    """`is_sought` judges a reading's rarity at a cost."""

    def __init__(self, shortlist: Shortlist, is_sought: Callable[[float, int], bool]) -> None:
        self._shortlist = shortlist
        self._is_sought = is_sought
        self._queue: list[tuple[int, int, Work]] = []
        self._tickets = count()

    def wait(self, bound: int, work: Work) -> None:
        heapq.heappush(self._queue, (bound, next(self._tickets), work))

    def pursue(self, cost: int, word_rarity: float, reading_rarity: float, work: Work) -> None:
        """Each figure is the least that a correction from this work may have, as far as is known yet."""
        if self._is_sought(rarity := reading_rarity - ROUNDING, cost):
            self.wait(cost + self._shortlist.weight(word_rarity, rarity), work)

    def take(self) -> Work | None:
        """The work with the least bound, unless that is too high to change the shortlist."""
        if self._queue and self._queue[0][0] <= self._shortlist.cutoff:
            return heapq.heappop(self._queue)[2]
        return None

    def clear(self) -> None:
        """The work refers to its owner, and only the garbage collector would free that cycle."""
        self._queue.clear()
