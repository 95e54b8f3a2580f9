"""Counts of what became of the dictionaries' words."""

from collections import Counter, defaultdict


class Report:
    def __init__(self) -> None:
        self._counts: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def count(self, heading: str, reason: str) -> None:
        self._counts[heading][reason] += 1

    def dropped(self, reason: str) -> None:
        self.count("dropped", reason)

    def table(self) -> dict[str, dict[str, int]]:
        return {heading: dict(counts.most_common()) for heading, counts in sorted(self._counts.items())}
