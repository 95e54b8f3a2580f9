"""Solving off the event loop, within a time limit.

Single words and texts have threads of their own, so a word never waits behind a text. Texts take short
turns, so a short one never waits for the end of a long one.
"""

import asyncio
import threading
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import TypeVar

from starlette.exceptions import HTTPException
from starlette.requests import Request

from wazn.solver.cancelling import cancelled_by

Answer = TypeVar("Answer")
# Whether the client has gone.
Abandoned = Callable[[], Awaitable[bool]]
# Building a model holds the interpreter's lock, so more threads would only slow each other.
_WORD_THREADS, _TEXT_THREADS = 3, 2
_SECONDS_A_TURN = 0.05


class SolverThreads:
    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._words = ThreadPoolExecutor(_WORD_THREADS, "wazn-word")
        self._texts = ThreadPoolExecutor(_TEXT_THREADS, "wazn-text")

    @asynccontextmanager
    async def time_limit(self, advice: str) -> AsyncIterator[None]:
        """Past the limit, waiting work is dropped, and work in hand is cancelled."""
        try:
            async with asyncio.timeout(self.seconds):
                yield
        except TimeoutError:
            cause = f"the request passed the time limit of {self.seconds:g} s: {advice}"
            raise HTTPException(504, f"{cause}, or start the server with a higher --time-limit") from None

    async def word(self, work: Callable[[], Answer], abandoned: Abandoned) -> Answer:
        async with self.time_limit("ask for less"):
            return await _unless_abandoned(self._words, work, abandoned)

    async def text(self, steps: Iterator[Answer], request: Request, advice: str) -> list[Answer]:
        async with self.time_limit(advice):
            return await self.in_turns(steps, request.is_disconnected)

    async def in_turns(self, steps: Iterator[Answer], abandoned: Abandoned) -> list[Answer]:
        """Runs a lazy iterator to its end. A turn lasts for one step at least."""
        answers: list[Answer] = []

        def turn() -> bool:
            end = time.monotonic() + _SECONDS_A_TURN
            for answer in steps:
                answers.append(answer)
                if time.monotonic() >= end:
                    return True
            return False

        while await _unless_abandoned(self._texts, turn, abandoned):
            pass
        return answers

    def close(self) -> None:
        for pool in (self._words, self._texts):
            pool.shutdown(wait=False, cancel_futures=True)


async def _unless_abandoned(
    pool: ThreadPoolExecutor, work: Callable[[], Answer], abandoned: Abandoned
) -> Answer:
    """A page drops its request whenever a slider moves on, and nobody should queue behind that."""
    unwanted = threading.Event()
    answer = asyncio.wrap_future(pool.submit(cancelled_by(unwanted)(work)))
    try:
        while not await abandoned():
            await asyncio.wait([answer], timeout=_SECONDS_A_TURN)
            if answer.done():
                return answer.result()
        raise HTTPException(499, "the client has gone")
    finally:
        answer.cancel()
        unwanted.set()
