"""Workers on a dask.distributed cluster. The scheduler gives a dead worker's batches to the others."""

import logging
import time
from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any

from wazn.bulk.pool import WorkerError, answer_batch
from wazn.bulk.tasks import Task
from wazn.service.settings import Settings

_SECONDS_TO_CONNECT = 10
_SECONDS_WITHOUT_WORKERS = 60


class Cluster:
    def __init__(
        self, settings: Settings, fingerprint: str, address: str, warn: Callable[[str], None]
    ) -> None:
        try:
            self._dask: Any = import_module("distributed")
        except ImportError:
            raise WorkerError("--scheduler needs the extra `dask`: pip install '.[dask]'") from None
        self._settings = _with_absolute_paths(settings)
        self._fingerprint = fingerprint
        self._address = address
        self._warn = warn
        # Its log has tracebacks for the failures that are reported below.
        logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
        try:
            self._client = self._dask.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError) as error:
            raise WorkerError(f"cannot reach a dask scheduler at {address}: {error}") from None

    def size(self) -> int:
        """Waits a while if there is no worker, as in a cluster that is starting or replacing one."""
        for waited in range(_SECONDS_WITHOUT_WORKERS):
            try:
                if threads := sum(self._client.nthreads().values()):
                    return int(threads)
            except (OSError, RuntimeError, AttributeError, CancelledError):
                raise self._lost() from None
            if waited == 1:
                self._warn(f"the cluster at {self._address} has no workers; waiting for one")
            time.sleep(1)
        raise WorkerError(f"the cluster at {self._address} had no workers for {_SECONDS_WITHOUT_WORKERS} s")

    def submit(self, task: Task, batch: Sequence[str]) -> Callable[[], list[bytes]]:
        if self._client.status != "running":
            raise self._lost()
        future = self._client.submit(answer_batch, self._settings, self._fingerprint, task, batch, pure=False)
        return lambda: self._wait(future, batch)

    def close(self) -> None:
        self._client.close()

    def _wait(self, future: Any, batch: Sequence[str]) -> list[bytes]:
        while True:
            try:
                return list(future.result(timeout=2))
            except TimeoutError:
                self.size()
            except self._dask.KilledWorker:
                raise WorkerError(
                    f"several workers died on the same batch, so the output stops before {batch[0]!r}"
                ) from None
            except CancelledError:
                raise self._lost() from None

    def _lost(self) -> WorkerError:
        return WorkerError(f"lost the dask scheduler at {self._address}; the output is not complete")


def _with_absolute_paths(settings: Settings) -> Settings:
    """A worker has a working folder of its own."""

    def absolute(name: str | Path) -> str | Path:
        is_path = Path(name).is_file() or Path(name, "grammar.yaml").is_file()
        return str(Path(name).resolve()) if is_path else name

    return replace(
        settings,
        grammar=absolute(settings.grammar),
        costs=settings.costs and absolute(settings.costs),
        words=settings.words.resolve() if isinstance(settings.words, Path) else settings.words,
        lists=tuple(path.resolve() for path in settings.lists),
    )
