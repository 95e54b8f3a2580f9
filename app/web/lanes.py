"""Solving off the event loop, within a time limit.

Single words and texts have lanes of their own, so a word never waits behind a text. Texts take short
turns, so a short one never waits for the end of a long one.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import TypeVar

from starlette.exceptions import HTTPException

Item = TypeVar("Item")
Answer = TypeVar("Answer")
# Whether the client has gone.
Abandoned = Callable[[], Awaitable[bool]]
# Building a model holds the interpreter's lock, so more threads would only slow each other.
_WORD_THREADS, _TEXT_THREADS = 3, 2
_SECONDS_A_TURN = 0.05


class Lanes:
    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._words = ThreadPoolExecutor(_WORD_THREADS, "wazn-word")
        self._texts = ThreadPoolExecutor(_TEXT_THREADS, "wazn-text")

    @asynccontextmanager
    async def time_limit(self, advice: str) -> AsyncIterator[None]:
        """Past the limit, waiting work is dropped. A word in hand runs on to the solver's own limit."""
        try:
            async with asyncio.timeout(self.seconds):
                yield
        except TimeoutError:
            cause = f"the request passed the time limit of {self.seconds:g} s: {advice}"
            raise HTTPException(504, f"{cause}, or start the server with a higher --time-limit") from None

    async def word(self, work: Callable[[], Answer], abandoned: Abandoned) -> Answer:
        async with self.time_limit("ask for less"):
            return await _unless_abandoned(self._words.submit(work), abandoned)

    async def in_turns(
        self, work: Callable[[Item], Answer], items: Iterable[Item], abandoned: Abandoned
    ) -> list[Answer]:
        answers: list[Answer] = []
        rest = iter(items)

        def turn() -> bool:
            end = time.monotonic() + _SECONDS_A_TURN
            for item in rest:
                answers.append(work(item))
                if time.monotonic() >= end:
                    return True
            return False

        while await _unless_abandoned(self._texts.submit(turn), abandoned):
            pass
        return answers

    def close(self) -> None:
        for lane in (self._words, self._texts):
            lane.shutdown(wait=False, cancel_futures=True)


async def _unless_abandoned(work: Future[Answer], abandoned: Abandoned) -> Answer:
    """A page drops its request whenever a slider moves on, and nobody should queue behind that."""
    answer = asyncio.wrap_future(work)
    try:
        while not await abandoned():
            await asyncio.wait([answer], timeout=_SECONDS_A_TURN)
            if answer.done():
                return answer.result()
        raise HTTPException(499, "the client has gone")
    finally:
        answer.cancel()
