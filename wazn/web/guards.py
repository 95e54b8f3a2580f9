"""What every request must pass, and the headers that every response gets."""

import re
from collections.abc import Iterable

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from wazn.web.failures import failure
from wazn.web.limits import MOST_BYTES, MOST_CHARACTERS

LOOPBACK = ("127.0.0.1", "localhost", "::1")
_HOST = re.compile(r"(?:\[(?P<address>[0-9a-f:.]+)\]|(?P<name>[\w.-]+))(?::\d{1,5})?")
_TOO_LARGE = (
    f"the request is larger than {MOST_BYTES:,} bytes: send at most {MOST_CHARACTERS:,} characters at a time"
)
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
    """ASGI middleware. Starlette's own host check does not say how to allow a name."""

    def __init__(self, app: ASGIApp, hosts: Iterable[str]) -> None:
        self._app = app
        self._hosts = {host.lower().strip("[]") for host in (*LOOPBACK, *hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        objection = self._objection(scope["path"], Headers(scope=scope))
        app = failure(*objection) if objection else self._app
        await app(scope, _limited(receive), send_with_headers)

    def _objection(self, path: str, headers: Headers) -> tuple[int, str] | None:
        # Any site can point a name of its own at this machine, and would then count as this page's origin.
        host = _HOST.fullmatch(headers.get("host", "").lower())
        if not host or (host["address"] or host["name"]) not in self._hosts:
            return 400, "the Host header does not name this server: allow the name with --allow-host"
        # Another site could not read an answer, but could keep the solver busy.
        if path.startswith("/api/") and headers.get("sec-fetch-site") in ("cross-site", "same-site"):
            return 403, "pages of other sites may not use this API"
        length = headers.get("content-length", "")
        if length.isdecimal() and float(length) > MOST_BYTES:
            return 413, _TOO_LARGE
        return None


def _limited(receive: Receive) -> Receive:
    """A body sent in chunks declares no length, so it is counted as it comes."""
    size = 0

    async def counting() -> Message:
        nonlocal size
        message = await receive()
        size += len(message.get("body", b""))
        if size > MOST_BYTES:
            raise HTTPException(413, _TOO_LARGE)
        return message

    return counting
