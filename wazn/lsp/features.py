"""The requests, notifications and commands that the language server answers."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams

from wazn.grammars.faults import WaznError
from wazn.lsp import actions
from wazn.lsp.hovering import hover_at
from wazn.lsp.server import Server, solved
from wazn.lsp.setups import add_word
from wazn.sentences.vocalising import MarkLevel
from wazn.service.settings import Settings

_KINDS = [actions.QUICK_FIX, actions.REWRITE, actions.SOURCE]
_SETTINGS_FILES = "**/{wazn.toml,pyproject.toml}"


def language_server(settings: Settings, given: Mapping[str, Any]) -> Server:
    server = Server(settings, given)
    _follow_documents(server)
    _answer_requests(server)
    _obey_commands(server)
    return server


def _follow_documents(server: Server) -> None:
    @server.feature(types.INITIALIZED)
    async def watch_settings(params: types.InitializedParams) -> None:
        workspace = server.client_capabilities.workspace
        if workspace and (watching := workspace.did_change_watched_files) and watching.dynamic_registration:
            options = types.DidChangeWatchedFilesRegistrationOptions(
                [types.FileSystemWatcher(_SETTINGS_FILES)]
            )
            registration = types.Registration("settings", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
            with suppress(JsonRpcException):
                await server.client_register_capability_async(types.RegistrationParams([registration]))

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def opened(params: types.DidOpenTextDocumentParams) -> None:
        server.recheck(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def changed(params: types.DidChangeTextDocumentParams) -> None:
        server.recheck(params.text_document.uri)

    # What was saved may be a word list.
    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def saved(params: types.DidSaveTextDocumentParams) -> None:
        server.recheck_all()

    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def settings_changed(params: types.DidChangeWatchedFilesParams) -> None:
        server.recheck_all()

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        server.close(params.text_document.uri)


def _answer_requests(server: Server) -> None:
    """Faulty settings and documents are reported by the check, so these only give nothing."""

    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(_KINDS))
    async def code_actions(params: types.CodeActionParams) -> list[types.CodeAction]:
        uri, kinds = params.text_document.uri, params.context.only
        with suppress(WaznError):
            if proof := server.proofs.get(uri):
                buffer, setup = server.current(uri)
                found = await solved(
                    lambda: list(actions.actions_at(buffer, proof, params.range, setup.check.lang))
                )
                return [one for one in found if not kinds or (one.kind or "").startswith(tuple(kinds))]
        return []

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    async def hover(params: types.HoverParams) -> types.Hover | None:
        with suppress(WaznError):
            if params.text_document.uri in server.proofs:
                buffer, setup = server.current(params.text_document.uri)
                if server.loader.is_ready(setup.settings):
                    answerer = await server.loader.answerer(setup.settings)
                    return await solved(lambda: hover_at(buffer, params.position, answerer, setup.check))
        return None


def _obey_commands(server: Server) -> None:
    @contextmanager
    def on_open_document(uri: str) -> Iterator[None]:
        """Few clients show a command's failure, so it is sent as a message."""
        if uri not in server.proofs:
            raise JsonRpcInvalidParams(f"{uri} is not an open document")
        try:
            yield
        except (WaznError, OSError) as error:
            server.tell(str(error), types.MessageType.Error)

    @server.command(actions.ADD_WORD)
    async def add_to_my_words(uri: str, word: str) -> None:
        with on_open_document(uri):
            _, setup = server.current(uri)
            answerer = await server.loader.answerer(setup.settings)
            add_word(setup.word_list, word, answerer.service.grammar.script)
            server.tell(f"added {word} to {setup.word_list}")
            for proof in server.proofs.values():
                proof.forget(word)
            server.recheck_all()

    @server.command(actions.FIX_ALL)
    async def fix_all(uri: str) -> None:
        with on_open_document(uri):
            await server.edit(
                uri, lambda buffer, answerer, setup: actions.safe_edits(buffer, answerer, setup.check)
            )

    @server.command(actions.VOCALISE)
    async def vocalise(uri: str, selection: types.Range, *marks: Any) -> None:
        level: MarkLevel = marks[0] if marks else "full"
        with on_open_document(uri):
            await server.edit(
                uri, lambda buffer, answerer, _: actions.vocalising_edits(buffer, answerer, selection, level)
            )
