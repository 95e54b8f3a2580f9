"""The language server's state: it keeps each open document's diagnostics up to date, and makes edits."""

import asyncio
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from importlib.metadata import version
from pathlib import Path
from typing import Any, TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from wazn.bulk.answerer import Answerer
from wazn.grammars.faults import InputError, WaznError
from wazn.lsp.buffers import Buffer
from wazn.lsp.loading import Loader
from wazn.lsp.proofs import Proof
from wazn.lsp.setups import Setup, setup_for
from wazn.runtime.threads import in_background
from wazn.service.settings import Settings
from wazn.solver.cancelling import cancelled_by
from wazn.text.prose import WrongFormat

Result = TypeVar("Result")
# Checking starts when the writer has paused this long.
_SECONDS_OF_PAUSE = 0.25
# A long document's diagnostics are published this often while it is checked.
_SECONDS_A_TURN = 1.0


class Server(LanguageServer):
    """`given` has the options that the command line stated, which outrank a wazn.toml."""

    def __init__(self, settings: Settings, given: Mapping[str, Any]) -> None:
        # Whole texts, since pygls would apply a partial change to the wrong line after a form feed.
        super().__init__("wazn", version("wazn"), types.TextDocumentSyncKind.Full)
        self.loader = Loader(self)
        self.proofs: dict[str, Proof] = {}
        self._settings, self._given = settings, given
        self._checks: dict[str, asyncio.Task[None]] = {}
        self._last_complaint = ""

    def current(self, uri: str) -> tuple[Buffer, Setup]:
        """A document that is not on disk takes the settings of the workspace's folder."""
        document = self.workspace.get_text_document(uri)
        path = to_fs_path(uri) or self.workspace.root_path or "."
        setup = setup_for(Path(path), self._settings, self._given)
        return Buffer(document, setup.wrapped), setup

    def recheck(self, uri: str) -> None:
        self._stop_checking(uri)
        self._checks[uri] = asyncio.create_task(self._check(uri, self.proofs.setdefault(uri, Proof())))

    def recheck_all(self) -> None:
        for uri in self.proofs:
            self.recheck(uri)

    def close(self, uri: str) -> None:
        self._stop_checking(uri)
        self.proofs.pop(uri, None)
        self.publish(uri, [])

    def publish(self, uri: str, diagnostics: list[types.Diagnostic], version: int | None = None) -> None:
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, version))

    def tell(self, message: str, kind: types.MessageType = types.MessageType.Info) -> None:
        self.window_show_message(types.ShowMessageParams(kind, f"wazn: {message}"))

    async def edit(self, uri: str, make: Callable[[Buffer, Answerer, Setup], list[types.TextEdit]]) -> None:
        """Asks the client to make some edits, unless the document has changed while they were worked out."""
        buffer, setup = self.current(uri)
        answerer = await self.loader.answerer(setup.settings)
        edits = await solved(lambda: make(buffer, answerer, setup))
        if uri not in self.proofs or self.workspace.get_text_document(uri).source != buffer.text:
            raise InputError("the document changed meanwhile, so it is left as it is; try again")
        if not edits:
            self.tell("nothing to change")
            return
        edit = types.WorkspaceEdit(changes={uri: edits})
        workspace = self.client_capabilities.workspace
        if workspace and workspace.workspace_edit and workspace.workspace_edit.document_changes:
            # The client then refuses it too, if a key press is still on its way here.
            named = types.OptionalVersionedTextDocumentIdentifier(uri=uri, version=buffer.version)
            edit = types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(named, edits)])
        await self.workspace_apply_edit_async(types.ApplyWorkspaceEditParams(edit, "wazn"))

    def _stop_checking(self, uri: str) -> None:
        if check := self._checks.pop(uri, None):
            check.cancel()

    async def _check(self, uri: str, proof: Proof) -> None:
        await asyncio.sleep(_SECONDS_OF_PAUSE)
        try:
            buffer, setup = self.current(uri)
            if setup.is_skipped:
                self.proofs[uri] = Proof()
                self.publish(uri, [], buffer.version)
                return
            steps = proof.steps(buffer, await self.loader.answerer(setup.settings), setup.check)
            has_more = True
            while has_more:
                has_more = await solved(lambda: _turn(steps))
                self.publish(uri, proof.diagnostics(buffer, setup.check.lang), buffer.version)
        except WrongFormat as error:
            # It may only be half typed, so this is no interruption.
            note = f"not checked: {str(error).partition('; --as')[0]}"
            severity = types.DiagnosticSeverity.Information
            self.publish(
                uri, [types.Diagnostic(buffer.range(0, 0), note, severity, source="wazn")], buffer.version
            )
        except Exception as error:
            self.publish(uri, [])
            self._complain(str(error) if isinstance(error, WaznError) else f"internal error: {error!r}")
        else:
            self._last_complaint = ""

    def _complain(self, cause: str) -> None:
        """Once, and not at every key press."""
        if cause != self._last_complaint:
            self._last_complaint = cause
            self.tell(cause, types.MessageType.Error)


async def solved(work: Callable[[], Result]) -> Result:
    """Off the event loop. If the caller is cancelled, so is the solver."""
    unwanted = threading.Event()
    try:
        return await asyncio.wrap_future(in_background(cancelled_by(unwanted)(work)))
    finally:
        unwanted.set()


def _turn(steps: Iterator[None]) -> bool:
    """Says whether any steps are left."""
    end = time.monotonic() + _SECONDS_A_TURN
    return any(time.monotonic() >= end for _ in steps)
