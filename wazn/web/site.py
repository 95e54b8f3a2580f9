"""The page, the API and the guards as one ASGI application."""

import mimetypes
import warnings
from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import asynccontextmanager
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

from fastapi import FastAPI
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

from wazn.web.failures import Failure, explain_failures
from wazn.web.file_routes import file_routes
from wazn.web.grammars import ServedGrammars
from wazn.web.guards import Guards
from wazn.web.languagetool import languagetool_routes
from wazn.web.limits import DEFAULT_SECONDS
from wazn.web.solver_threads import SolverThreads
from wazn.web.text_routes import text_routes
from wazn.web.word_routes import word_routes

STATIC = Path(__file__).with_name("static")
# Python takes these from the system, and some Windows machines call a script text/plain.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".woff2": "font/woff2"}
_FAILURES: dict[int | str, dict[str, Any]] = {
    status: {"model": Failure, "description": meaning}
    for status, meaning in {
        404: "There is no such grammar.",
        413: "The request is too large.",
        422: "The request is malformed, or its word or file cannot be read.",
        503: "The grammar's lexicon is being compiled. Try again.",
        504: "The request passed the time limit.",
    }.items()
}


def site(
    grammars: ServedGrammars,
    hosts: Iterable[str] = (),
    seconds: float = DEFAULT_SECONDS,
    origins: Iterable[str] = (),
    lang: str = "en",
    warn: Callable[[str], None] = warnings.warn,
) -> FastAPI:
    """`hosts` are the names that it answers to beside this machine's own, and `seconds` the time limit.

    `origins` may use LanguageTool's routes, whose reasons are in `lang`.
    """
    threads = SolverThreads(seconds)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        yield
        threads.close()

    # FastAPI's own reference pages load their scripts from the network.
    app = FastAPI(title="wazn", version=version("wazn"), docs_url=None, redoc_url=None, lifespan=lifespan)
    app.add_middleware(Guards, hosts=hosts, origins=origins, warn=warn)
    explain_failures(app)
    include = partial(app.include_router, generate_unique_id_function=lambda route: route.name)
    for routes in word_routes, text_routes, file_routes:
        include(routes(grammars, threads), prefix="/api", responses=_FAILURES)
    include(languagetool_routes(grammars, threads, lang))

    @app.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
    async def page() -> FileResponse:
        return FileResponse(STATIC / "index.html")

    @app.get("/docs", include_in_schema=False)
    async def reference() -> FileResponse:
        return FileResponse(STATIC / "reference.html")

    for suffix, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    # Installers may link the files.
    app.mount("/static", StaticFiles(directory=STATIC, follow_symlink=True))
    return app
