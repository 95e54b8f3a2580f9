"""What local processes and a cluster have in common: batches go out, and answers come back in order."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Protocol

from wazn.bulk.tasks import Task, answer
from wazn.grammars.faults import WaznError
from wazn.service.service import Service
from wazn.service.settings import Settings

_LARGEST_BATCH = 64
# Enough that no worker idles behind one slow batch, and few enough to bound the answers held.
_BATCHES_AHEAD = 6


class WorkerError(WaznError):
    """A worker died, cannot be reached, or would answer differently."""


class Pool(Protocol):
    def size(self) -> int:
        """How many batches can be worked on at once."""

    def submit(self, task: Task, batch: Sequence[str]) -> Callable[[], list[bytes]]:
        """Start a batch. The function returned waits for its answers."""

    def close(self) -> None: ...


def answer_in_order(pool: Pool, task: Task, requests: Sequence[str], words_each: int = 1) -> Iterator[bytes]:
    workers = pool.size()
    running: deque[Callable[[], list[bytes]]] = deque()
    start = 0
    while start < len(requests) or running:
        while start < len(requests) and len(running) < workers * _BATCHES_AHEAD:
            # Batches shrink towards the end, so that the workers finish together.
            length = min(max(_LARGEST_BATCH // words_each, 1), (len(requests) - start) // (workers * 4) + 1)
            running.append(pool.submit(task, requests[start : start + length]))
            start += length
        yield from running.popleft()()


def answer_batch(settings: Settings, fingerprint: str, task: Task, batch: Sequence[str]) -> list[bytes]:
    """Runs in a worker."""
    service = _matching_service(settings, fingerprint)
    return [answer(service, task, request) for request in batch]


@lru_cache(maxsize=2)
def _matching_service(settings: Settings, fingerprint: str) -> Service:
    service = Service(settings)
    if service.fingerprint != fingerprint:
        raise WorkerError(
            "a worker's grammar, lexicon, costs, word list or version of wazn differs from this process's, "
            "so its answers would too"
        )
    return service
