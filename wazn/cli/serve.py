"""wazn serve."""

from __future__ import annotations

import ipaddress
import os
import re
import socket
from typing import TYPE_CHECKING

import click

from wazn.cli import options
from wazn.cli.terminal import complain, progress, tell, warn
from wazn.grammars.faults import InputError, WaznError
from wazn.web.limits import DEFAULT_SECONDS

if TYPE_CHECKING:
    from concurrent.futures import Future

    from wazn.bulk.renewing import Answerers
    from wazn.service.settings import Settings

_SECONDS_TO_FINISH = 2


def _origins(ctx: click.Context, parameter: click.Parameter, given: tuple[str, ...]) -> list[str]:
    origins = [origin.removesuffix("/") for origin in given]
    for origin in origins:
        if not re.fullmatch(r"[a-z-]+://[\w.:\[\]-]+", origin):
            raise click.BadParameter(f"{origin!r} is not like moz-extension://ID or https://example.org")
    return origins


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, metavar="ADDRESS", help="Where to listen.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    metavar="N",
    help="0 takes any free port.",
)
@click.option(
    "--allow-host",
    multiple=True,
    metavar="NAME",
    help="Another name or address, with no port, by which clients reach the server. May be repeated.",
)
@click.option(
    "--allow-origin",
    multiple=True,
    metavar="ORIGIN",
    callback=_origins,
    help="A browser add-on or a site that may use LanguageTool's routes. May be repeated.",
)
@click.option(
    "--lang",
    type=click.Choice(["en", "ar"]),
    default="en",
    show_default=True,
    help="The language of the reasons that LanguageTool's clients get.",
)
@click.option(
    "--time-limit",
    type=click.FloatRange(0, 86_400, min_open=True),
    default=DEFAULT_SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="The longest that one request may spend on solving.",
)
@options.with_settings
def command(
    settings: Settings,
    host: str,
    port: int,
    allow_host: tuple[str, ...],
    allow_origin: list[str],
    lang: str,
    time_limit: float,
) -> None:
    """Serve the web page, its JSON API, and LanguageTool's API.

    Every built-in grammar is on offer. -g names the one that the page opens with, and --costs and
    --words apply to that one.

    \b
    Examples:
      wazn serve
      wazn serve -g syriac --port 8080
    """
    try:
        # Starlette imports it only when a form arrives.
        import python_multipart  # noqa: F401
        import uvicorn

        from wazn.web.grammars import ServedGrammars
        from wazn.web.site import site
    except ModuleNotFoundError as error:
        raise WaznError(
            f"the web page needs {error.name}: install wazn with its extra `web`, as in pip install '.[web]'"
        ) from None

    # A faulty grammar or profile ends the command, as it would any other.
    _ = options.open_service(settings).profile
    grammars = ServedGrammars(settings, progress.compiling)
    app = site(grammars, (host, *allow_host), time_limit, allow_origin, lang, warn)
    with _listen(host, port) as listener:
        address, port = listener.getsockname()[:2]
        if not ipaddress.ip_address(address).is_loopback:
            warn("other machines can reach this server, and it asks for no password")
        tell(f"wazn: serving http://{f'[{host}]' if ':' in host else host}:{port}/ (Ctrl-C stops it)")
        grammars.load(grammars.default).add_done_callback(_report_failure)
        # No access log, as it would hold users' words.
        config = uvicorn.Config(
            app,
            log_level="warning",
            access_log=False,
            ws="none",
            timeout_graceful_shutdown=_SECONDS_TO_FINISH,
        )
        uvicorn.Server(config).run([listener])


def _report_failure(load: Future[Answerers]) -> None:
    if error := load.exception():
        complain(error)


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise InputError(
            f"cannot listen on {host}, port {port}: {cause.lower()}. Give another --port or --host"
        ) from None
