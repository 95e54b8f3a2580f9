"""The routes by which the page opens a file and saves it. The server keeps nothing between the two."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, File, Form, Request, Response, UploadFile

from wazn.grammars.faults import InputError
from wazn.text.documents import Reading
from wazn.text.editing import Editable
from wazn.web.failures import json_response
from wazn.web.grammars import ServedGrammars
from wazn.web.solver_threads import SolverThreads

Original = Annotated[UploadFile, File(description="A file of any format that `check` reads, by its suffix.")]
GrammarName = Annotated[str | None, Form(description="A grammar's name. By default, the server's.")]
_BYTES = "application/octet-stream"


@dataclass(frozen=True)
class Opened:
    """`notes` say what was not read, or which encoding was guessed. With `fixed_lines`, none may be added."""

    text: str
    fixed_lines: bool
    notes: list[str]


def file_routes(served: ServedGrammars, threads: SolverThreads) -> APIRouter:
    router = APIRouter(prefix="/file")

    async def read(file: UploadFile, grammar: str | None, request: Request) -> tuple[Editable, list[str]]:
        notes: list[str] = []
        legacy = (await served.get(grammar, threads.seconds)).characters().encodings
        arguments = file.filename or "text", await file.read(), Reading(legacy=legacy, warn=notes.append)
        return await threads.word(lambda: Editable(*arguments), request.is_disconnected), notes

    @router.post("/open", response_model=Opened)
    async def open_file(file: Original, request: Request, grammar: GrammarName = None) -> Response:
        """A file's prose as lines to edit. U+FFFC and U+200B stand for what is not text."""
        editable, notes = await read(file, grammar, request)
        return json_response(Opened(editable.text, editable.has_fixed_lines, notes))

    @router.post("/save", response_class=Response, responses={200: {"content": {_BYTES: {}}}})
    async def save_file(
        file: Original,
        text: Annotated[UploadFile, File(description="The edited lines, as a file in UTF-8.")],
        request: Request,
        grammar: GrammarName = None,
    ) -> Response:
        """The same file with the edited lines in it. All else in it stays."""
        editable, _ = await read(file, grammar, request)
        try:
            edited = (await text.read()).decode()
        except UnicodeDecodeError:
            raise InputError("text: it is not UTF-8") from None
        saved = await threads.word(lambda: editable.saved(edited), request.is_disconnected)
        return Response(saved, media_type=_BYTES)

    return router
