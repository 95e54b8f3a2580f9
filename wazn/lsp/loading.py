"""Loading each grammar once, in the background, and telling the client how far its lexicon is."""

import asyncio
import warnings
from contextlib import suppress
from uuid import uuid4

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from wazn.bulk.answerer import Answerer
from wazn.bulk.renewing import Answerers
from wazn.runtime.threads import in_background
from wazn.service.service import Service
from wazn.service.settings import Settings

_TITLE = "Compiling the lexicon"
_SECONDS_BETWEEN_REPORTS = 0.2


class Loader:
    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self._loads: dict[Settings, asyncio.Task[Answerers]] = {}

    def is_ready(self, settings: Settings) -> bool:
        return settings in self._loads and self._loads[settings].done()

    async def answerer(self, settings: Settings) -> Answerer:
        """With its profile and word lists as they now are on disk. A load that failed is tried again."""
        load = self._loads.get(settings)
        if load is None or (load.done() and load.exception()):
            load = self._loads[settings] = asyncio.create_task(self._load(settings))
        # The next key press cancels whoever waits here, but must not cancel the load.
        answerers = await asyncio.shield(load)
        return await asyncio.wrap_future(in_background(answerers.current))

    async def _load(self, settings: Settings) -> Answerers:
        latest: list[tuple[str, int, int]] = []
        service = Service(settings, lambda *report: latest.__setitem__(slice(None), [report]), warnings.warn)
        load = asyncio.wrap_future(in_background(lambda: Answerers(service)))
        while not latest and not load.done():
            await asyncio.wait([load], timeout=_SECONDS_BETWEEN_REPORTS)
        if latest:
            with suppress(JsonRpcException):
                await self._report(load, latest)
        return await load

    async def _report(self, load: asyncio.Future[Answerers], latest: list[tuple[str, int, int]]) -> None:
        window = self._server.client_capabilities.window
        if not window or not window.work_done_progress:
            message = f"wazn: {_TITLE.lower()}. This is done once, and can take minutes"
            self._server.window_show_message(types.ShowMessageParams(types.MessageType.Info, message))
            return
        progress, token = self._server.work_done_progress, str(uuid4())
        await progress.create_async(token)
        progress.begin(token, types.WorkDoneProgressBegin(title=_TITLE, message=latest[0][0]))
        while not load.done():
            # A percentage may only rise, and each stage starts again, so it goes in the message.
            stage, done, total = latest[0]
            message = f"{stage}, {100 * done // total}%" if total else stage
            progress.report(token, types.WorkDoneProgressReport(message=message))
            await asyncio.wait([load], timeout=_SECONDS_BETWEEN_REPORTS)
        progress.end(token, types.WorkDoneProgressEnd())
