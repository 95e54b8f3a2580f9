"""Answers to many requests, in their order: from memory, from the cache, or from whoever solves them.

A caller hands over the requests that it has, and gets all their answers before it reads more.
So a file is worked on in parallel, and a program that writes one line gets its answer at once.
"""

from __future__ import annotations

import threading
import warnings
from collections import OrderedDict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from hashlib import blake2b

import msgspec

from wazn.bulk.cache import ResultCache, cache_file, size_limit
from wazn.bulk.pool import Pool, answer_in_order
from wazn.bulk.tasks import CheckPersonalWords, DescribeScript, Result, Task, answer, decode
from wazn.grammars.faults import InputError
from wazn.results import Refusal
from wazn.runtime.cores import cores
from wazn.service.service import Service
from wazn.text.characters import Characters
from wazn.text.tokens import Tokeniser

# Fewer new words than this are solved before worker processes would have started.
_WORTH_SHARING = 300
_BYTES_IN_MEMORY = 32 << 20
_BYTES_FOR_AN_ENTRY = 300


class Answerer:
    """By default it solves in this process and remembers in memory, and threads may then share it.

    With `jobs` None, large input is shared among the cores.
    """

    def __init__(
        self,
        service: Service,
        *,
        warn: Callable[[str], None] = warnings.warn,
        cache: bool = False,
        jobs: int | None = 1,
        scheduler: str | None = None,
    ) -> None:
        self.service = service
        # How many characters of text to hand over at a time.
        self.window = 1 << 20 if scheduler else 1 << 16
        self._warn = warn
        self._jobs = jobs
        self._scheduler = scheduler
        # Only answers that leave this process need it.
        self._fingerprint = service.fingerprint if cache or scheduler or jobs != 1 else ""
        self._cache = ResultCache(cache_file(), size_limit(), warn) if cache else None
        self._recent = _Recent()
        self._pool: Pool | None = None

    def answers(self, task: Task, requests: Sequence[str], words_each: int = 1) -> Iterator[bytes]:
        """`words_each` is how many words' work one request is."""
        prefix = f"{self._fingerprint} {task!r} "
        keys = {request: _key(prefix + request) for request in dict.fromkeys(requests)}
        new = {request: key for request, key in keys.items() if not self._remembers(key)}
        solved = self._solve(task, list(new), words_each)
        for request in requests:
            key = keys[request]
            if new.pop(request, None):
                yield self._remember(key, next(solved))
            else:
                # It may have been evicted since it was looked for.
                yield self._recall(key) or self._remember(key, self._solve_here(task, request))

    def results(
        self, task: Task, kind: type[Result], requests: Sequence[str], words_each: int = 1
    ) -> Iterator[Result | Refusal]:
        return (decode(encoded, kind) for encoded in self.answers(task, requests, words_each))

    def characters(self) -> Characters:
        return self.about_the_grammar(DescribeScript(), Characters)

    def about_the_grammar(self, task: Task, kind: type[Result]) -> Result:
        """The answer to a task that needs no lexicon."""
        key = _key(f"{self._fingerprint} {task!r}")
        found = decode(self._recall(key) or self._remember(key, answer(self.service, task, "")), kind)
        if isinstance(found, Refusal):
            raise InputError(found.error)
        return found

    def warn_of_personal_words(self) -> None:
        if self.service.settings.words or self.service.settings.lists:
            task = CheckPersonalWords()
            key = _key(f"{self._fingerprint} {task!r}")
            encoded = self._recall(key) or self._remember(key, self._solve_here(task, ""))
            for problem in msgspec.json.decode(encoded, type=list[str]):
                self._warn(problem)

    @cached_property
    def tokeniser(self) -> Tokeniser:
        return Tokeniser(self.characters())

    def close(self) -> None:
        if self._cache is not None:
            self._cache.close()
        if self._pool:
            self._pool.close()

    def _remembers(self, key: bytes) -> bool:
        return self._recent.get(key) is not None or (self._cache is not None and key in self._cache)

    def _recall(self, key: bytes) -> bytes | None:
        encoded = self._recent.get(key)
        if encoded is None and self._cache is not None and (encoded := self._cache.get(key)):
            self._recent.put(key, encoded)
        return encoded

    def _remember(self, key: bytes, encoded: bytes) -> bytes:
        self._recent.put(key, encoded)
        if self._cache is not None:
            self._cache.put(key, encoded)
        return encoded

    def _solve(self, task: Task, requests: list[str], words_each: int) -> Iterator[bytes]:
        if pool := self._pool_for(len(requests), words_each):
            yield from answer_in_order(pool, task, requests, words_each)
        else:
            yield from (self._solve_here(task, request) for request in requests)

    def _solve_here(self, task: Task, request: str) -> bytes:
        self._load()
        return answer(self.service, task, request)

    def _load(self) -> None:
        """A faulty word list then stops the run, and is not taken for the refusal of each word."""
        _ = self.service.morphology

    def _pool_for(self, count: int, words_each: int) -> Pool | None:
        if self._scheduler:
            from wazn.bulk.cluster import Cluster

            self._pool = self._pool or Cluster(
                self.service.settings, self._fingerprint, self._scheduler, self._warn
            )
            return self._pool
        jobs = self._jobs or cores()
        if jobs == 1 or count < (2 if self._jobs or self._pool else max(2, _WORTH_SHARING // words_each)):
            return None
        if not self._pool:
            from wazn.bulk.processes import Processes

            # The lexicon is compiled here, once and with a progress bar, before the workers need it.
            self._load()
            self._pool = Processes(self.service.settings, self._fingerprint, jobs)
        return self._pool


class _Recent:
    """The answers last used, up to a fixed size."""

    def __init__(self) -> None:
        self._answers: OrderedDict[bytes, bytes] = OrderedDict()
        self._size = 0
        self._lock = threading.Lock()

    def get(self, key: bytes) -> bytes | None:
        with self._lock:
            if key in self._answers:
                self._answers.move_to_end(key)
            return self._answers.get(key)

    def put(self, key: bytes, encoded: bytes) -> None:
        with self._lock:
            if self._answers.setdefault(key, encoded) is encoded:
                self._size += len(encoded) + _BYTES_FOR_AN_ENTRY
            while self._size > _BYTES_IN_MEMORY:
                self._size -= len(self._answers.popitem(last=False)[1]) + _BYTES_FOR_AN_ENTRY


def _key(text: str) -> bytes:
    return blake2b(text.encode(errors="surrogatepass"), digest_size=16).digest()
