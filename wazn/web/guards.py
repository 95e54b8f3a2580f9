"""What every request must pass, and the headers that every response gets."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from wazn.web.failures import LANGUAGETOOL, failure
from wazn.web.limits import MOST_BYTES, MOST_CHARACTERS, MOST_FILE_BYTES

LOOPBACK = ("127.0.0.1", "localhost", "::1")
_FILES = "/api/file/"
_HOST = re.compile(r"(?:\[(?P<address>[0-9a-f:.]+)\]|(?P<name>[\w.-]+))(?::\d{1,5})?")
_ADD_ON = re.compile(r"[a-z-]{1,20}-extension://[0-9A-Za-z-]{1,64}")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        "require-trusted-types-for 'script'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cross-Origin-Resource-Policy": "same-origin",
    # Otherwise a browser may mix the modules of two versions.
    "Cache-Control": "no-cache",
}


class Guards:
    """ASGI middleware. Starlette's own host check does not say how to allow a name.

    `origins` may use LanguageTool's routes, and no others.
    """

    def __init__(
        self, app: ASGIApp, hosts: Iterable[str], origins: Iterable[str], warn: Callable[[str], None]
    ) -> None:
        self._app = app
        self._hosts = {host.lower().strip("[]") for host in (*LOOPBACK, *hosts)}
        self._origins = list(origins)
        self._shared = CORSMiddleware(self._within_limits, self._origins, ["GET", "POST"], ["*"])
        self._warn_once = lru_cache(maxsize=64)(warn)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await self._app_for(scope["path"], Headers(scope=scope))(scope, receive, send_with_headers)

    def _app_for(self, path: str, headers: Headers) -> ASGIApp:
        # Any site can point a name of its own at this machine, and would then count as this page's origin.
        host = _HOST.fullmatch(headers.get("host", "").lower())
        if not host or (host["address"] or host["name"]) not in self._hosts:
            cause = "the Host header does not name this server: allow the name with --allow-host"
            return failure(path, 400, cause)
        origin = headers.get("origin", "")
        if path.startswith(LANGUAGETOOL) and origin in self._origins:
            return self._shared
        # Another site could not read an answer, but could keep the solver busy.
        if not path.startswith(("/api/", LANGUAGETOOL)) or not _is_from_elsewhere(path, headers):
            return self._within_limits
        if not path.startswith(LANGUAGETOOL):
            return failure(path, 403, "pages of other sites may not use this API")
        # An add-on shows its user neither this answer nor its own origin.
        if _ADD_ON.fullmatch(origin):
            self._warn_once(f"a browser add-on was refused. If it is yours, give --allow-origin {origin}")
        return failure(path, 403, "other sites and add-ons may not use this API without --allow-origin")

    async def _within_limits(self, scope: Scope, receive: Receive, send: Send) -> None:
        most, advice = MOST_BYTES, f"send at most {MOST_CHARACTERS:,} characters at a time"
        if scope["path"].startswith(_FILES):
            most, advice = MOST_FILE_BYTES, "use wazn check and wazn fix on such a file"
        cause = f"the request is larger than {most:,} bytes: {advice}"
        length = Headers(scope=scope).get("content-length", "")
        app = failure(scope["path"], 413, cause) if length.isdecimal() and float(length) > most else self._app
        size = 0

        # A body sent in chunks declares no length, so it is counted as it comes.
        async def counting() -> Message:
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            if size > most:
                raise HTTPException(413, cause)
            return message

        await app(scope, counting, send)


def _is_from_elsewhere(path: str, headers: Headers) -> bool:
    site, origin = headers.get("sec-fetch-site"), headers.get("origin")
    if site in ("cross-site", "same-site"):
        return True
    # A browser posts a form from anywhere without asking, and only the origin tells of an add-on,
    # or of a page on plain HTTP.
    takes_forms = path.startswith((_FILES, LANGUAGETOOL))
    is_own = origin is None or site == "same-origin" or origin.partition("://")[2] == headers["host"]
    return takes_forms and not is_own
