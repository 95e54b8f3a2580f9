"""The page, the API and the guards as one ASGI application."""

import mimetypes
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

from wazn.web.api import api
from wazn.web.failures import explain_failures
from wazn.web.grammars import ServedGrammars
from wazn.web.guards import Guards
from wazn.web.limits import DEFAULT_SECONDS
from wazn.web.solver_threads import SolverThreads

STATIC = Path(__file__).with_name("static")
# Python takes these from the system, and some Windows machines call a script text/plain.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".woff2": "font/woff2"}


def site(grammars: ServedGrammars, hosts: Iterable[str] = (), seconds: float = DEFAULT_SECONDS) -> FastAPI:
    """`hosts` are the names that it answers to beside this machine's own, and `seconds` the time limit."""
    threads = SolverThreads(seconds)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        yield
        threads.close()

    # FastAPI's own reference pages load their scripts from the network.
    app = FastAPI(title="wazn", version=version("wazn"), docs_url=None, redoc_url=None, lifespan=lifespan)
    app.add_middleware(Guards, hosts=hosts)
    explain_failures(app)
    app.include_router(api(grammars, threads))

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
