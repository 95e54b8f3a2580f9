"""Work that waits under a lower bound on the score of any correction that it could yield."""

import heapq
from collections.abc import Callable
from itertools import count

from msgspec import Struct

from wazn.solver.readings import ROUNDING
from wazn.solver.shortlist import Shortlist


class Lead(Struct, frozen=True):
    """A skeleton near the typed one, with the least that reaching it can cost."""

    skeleton: str
    cost: int
    word_rarity: float


class Agenda:
    def __init__(self, shortlist: Shortlist) -> None:
        self._shortlist = shortlist
        self._queue: list[tuple[int, int, Callable[[], None]]] = []
        self._tickets = count()

    def wait(self, bound: int, work: Callable[[], None]) -> None:
        heapq.heappush(self._queue, (bound, next(self._tickets), work))

    def pursue(self, lead: Lead, rarity: float, work: Callable[[], None]) -> None:
        """`rarity` is the least that a reading may have, as far as is known yet."""
        if self._shortlist.allows(rarity := rarity - ROUNDING, lead.cost):
            self.wait(lead.cost + self._shortlist.weight(lead.word_rarity, rarity), work)

    def take(self) -> Callable[[], None] | None:
        """The work with the least bound, unless that is too high to change the shortlist."""
        if self._queue and self._queue[0][0] <= self._shortlist.cutoff:
            return heapq.heappop(self._queue)[2]
        return None

    def clear(self) -> None:
        """The work refers to its owner, and only the collector would free that cycle."""
        self._queue.clear()
