"""Workers on this machine, one process each."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager, suppress

from wazn.bulk.pool import WorkerError, answer_batch
from wazn.bulk.tasks import Task
from wazn.runtime.garbage_collection import collect_seldom
from wazn.service.settings import Settings

# A ProcessPoolExecutor refuses more there.
_MOST_ON_WINDOWS = 61
_SECONDS_BETWEEN_LOOKS = 0.2


class Processes:
    def __init__(self, settings: Settings, fingerprint: str, jobs: int) -> None:
        self._settings = settings
        self._fingerprint = fingerprint
        self._jobs = jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
        self._other_children = set(multiprocessing.active_children())
        # A fork would share this process's open databases and the locks of its threads.
        self._executor = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)

    def size(self) -> int:
        return self._jobs

    def submit(self, task: Task, batch: Sequence[str]) -> Callable[[], list[bytes]]:
        with _reporting_death(batch), _interrupts_held():
            future = self._executor.submit(answer_batch, self._settings, self._fingerprint, task, batch)

        def wait() -> list[bytes]:
            with _reporting_death(batch):
                # On Windows, Ctrl-C does not end a wait that has no time limit.
                while True:
                    with suppress(TimeoutError):
                        future.exception(_SECONDS_BETWEEN_LOOKS)
                        break
                return future.result()

        return wait

    def close(self) -> None:
        # Workers hold nothing worth waiting for, and after Ctrl-C nobody wants to wait.
        for worker in set(multiprocessing.active_children()) - self._other_children:
            worker.terminate()
        self._executor.shutdown()


@contextmanager
def _reporting_death(batch: Sequence[str]) -> Iterator[None]:
    try:
        yield
    except BrokenExecutor:
        raise WorkerError(
            f"a worker process died, perhaps for lack of memory, so the output stops before {batch[0]!r}; "
            "try again with fewer --jobs"
        ) from None


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker started meanwhile inherits the mask, so Ctrl-C cannot give a traceback as it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
