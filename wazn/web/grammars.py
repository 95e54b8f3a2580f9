"""The grammars that a server offers, by name. Each is loaded once, in the background, when first wanted."""

import asyncio
import threading
import warnings
from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import dataclass, replace
from functools import partial

from starlette.exceptions import HTTPException

from wazn.bulk.answerer import Answerer
from wazn.bulk.renewing import Answerers
from wazn.grammars.faults import GrammarError, InputError
from wazn.grammars.folders import built_in_names, grammar_folder
from wazn.lexicons.indexing import Progress
from wazn.runtime.threads import in_background
from wazn.service.service import Service
from wazn.service.settings import Settings


@dataclass(frozen=True)
class GrammarStatus:
    """While its lexicon is compiled, `stage` names the work in hand, and `done` of `total` is finished."""

    name: str
    ready: bool = False
    stage: str | None = None
    done: int = 0
    total: int = 0


class ServedGrammars:
    """The grammar of `settings`, which is the default, and the other built-in ones."""

    def __init__(self, settings: Settings, progress: Progress | None = None) -> None:
        self.default = grammar_folder(settings.grammar).resolve().name
        others = {
            name: Settings(name, prune=settings.prune, simplify=settings.simplify)
            for name in built_in_names()
        }
        others.pop(self.default, None)
        self._settings = {self.default: settings, **others}
        self._progress = progress
        self._statuses = {name: GrammarStatus(name) for name in self._settings}
        self._loads: dict[str, Future[Answerers]] = {}
        self._lock = threading.Lock()

    def statuses(self) -> list[GrammarStatus]:
        return list(self._statuses.values())

    def load(self, name: str) -> Future[Answerers]:
        """Starts loading, unless that is under way or has succeeded."""
        if name not in self._settings:
            raise HTTPException(404, f"no grammar {name!r}: give one of {', '.join(self._settings)}")
        with self._lock:
            load = self._loads.get(name)
            if load is None or (load.done() and load.exception()):
                load = self._loads[name] = in_background(partial(self._load, name))
        return load

    async def get(self, name: str | None, seconds: float, words: Sequence[str] = ()) -> Answerer:
        """With the profiles as they now are on disk, and with these personal words too."""
        try:
            answerers = await self._loaded(self.default if name is None else name, seconds)
            return await asyncio.to_thread(answerers.current, words)
        except InputError as error:
            # A faulty word list is the fault of the server, and not of whichever request meets it.
            raise GrammarError(str(error)) from None

    async def _loaded(self, name: str, seconds: float) -> Answerers:
        load = self.load(name)
        if load.done():
            return load.result()
        try:
            return await asyncio.wait_for(asyncio.wrap_future(load), seconds)
        except TimeoutError:
            cause = f"the lexicon of {name} is being compiled, which is done once and can take minutes"
            raise HTTPException(503, f"{cause}: try again", {"Retry-After": "5"}) from None

    def _load(self, name: str) -> Answerers:
        try:
            answerers = Answerers(Service(self._settings[name], partial(self._report, name), warnings.warn))
        finally:
            self._statuses[name] = GrammarStatus(name)
        self._statuses[name] = GrammarStatus(name, ready=True)
        return answerers

    def _report(self, name: str, stage: str, done: int, total: int) -> None:
        self._statuses[name] = replace(self._statuses[name], stage=stage, done=done, total=total)
        if self._progress:
            self._progress(stage, done, total)
