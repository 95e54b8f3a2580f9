"""Every failure as a status and {"error": …}, or as the plain text that LanguageTool's clients expect."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import msgspec
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import PlainTextResponse
from starlette.exceptions import HTTPException

from wazn.grammars.faults import InputError, WaznError

LANGUAGETOOL = "/v2/"


@dataclass(frozen=True)
class Failure:
    error: str


def json_response(content: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    """The bytes that `--json` prints."""
    return Response(msgspec.json.encode(content), status, headers, "application/json")


def failure(path: str, status: int, cause: str, headers: Mapping[str, str] | None = None) -> Response:
    # A cause may quote a request that held half of a surrogate pair.
    cause = cause.encode(errors="backslashreplace").decode()
    if path.startswith(LANGUAGETOOL):
        return PlainTextResponse(f"Error: {cause}", 400 if status == 422 else status, headers)
    return json_response(Failure(cause), status, headers)


def explain_failures(app: FastAPI) -> None:
    @app.exception_handler(HTTPException)
    async def refused(request: Request, error: HTTPException) -> Response:
        return failure(request.scope["path"], error.status_code, error.detail, error.headers)

    @app.exception_handler(RequestValidationError)
    async def malformed(request: Request, error: RequestValidationError) -> Response:
        return failure(request.scope["path"], 422, "; ".join(map(_cause, error.errors())))

    @app.exception_handler(WaznError)
    async def faulty(request: Request, error: WaznError) -> Response:
        return failure(request.scope["path"], 422 if isinstance(error, InputError) else 500, str(error))

    @app.exception_handler(Exception)
    async def unforeseen(request: Request, error: Exception) -> Response:
        return failure(request.scope["path"], 500, f"internal error: {type(error).__name__}: {error}")


def _cause(fault: Mapping[str, Any]) -> str:
    if fault["type"] == "json_invalid" or tuple(fault["loc"]) == ("body",):
        return 'the body must be JSON such as {"text": "…"}, sent with Content-Type: application/json'
    return f"{fault['loc'][1]}: {fault['msg']}"
