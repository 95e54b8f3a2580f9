"""The entry point: finds a command, runs it, and turns every failure into a message and an exit status."""

import errno
import os
import sys
from importlib import import_module
from io import TextIOWrapper
from typing import Any

import click

from wazn.cli.terminal import FAILED, complain, progress
from wazn.grammars.faults import WaznError
from wazn.runtime.garbage_collection import collect_seldom

# Each is a module of this package that defines `command`. It is imported only when it is needed.
COMMANDS = (
    "analyse",
    "suggest",
    "generate",
    "check",
    "fix",
    "vocalise",
    "grammar",
    "explain",
    "costs",
    "corrupt",
    "lexicon",
    "cache",
    "serve",
    "lsp",
)
_ALIASES = {"analyze": "analyse", "vocalize": "vocalise"}
# What a shell reports for a program ended by SIGINT and by SIGPIPE.
_INTERRUPTED, _PIPE_CLOSED = 130, 141


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        name = _ALIASES.get(cmd_name, cmd_name)
        return import_module(f"wazn.cli.{name}").command if name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        # Left to click, Ctrl-C and a closed pipe would exit with 1, which here means that errors were found.
        try:
            try:
                return super().invoke(ctx)
            finally:
                progress.hide()
                sys.stdout.flush()
        except (KeyboardInterrupt, click.Abort):
            ctx.exit(_INTERRUPTED)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            if _is_closed_pipe(error):
                _discard_output()
                ctx.exit(_PIPE_CLOSED)
            if os.environ.get("WAZN_DEBUG"):
                raise
            complain(_explained(error))
            if isinstance(error, OSError) and not error.filename:
                _discard_output()
            ctx.exit(FAILED)


@click.group(
    cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(package_name="wazn")
def wazn() -> None:
    """Analyse, generate and correct the words of Arabic and Syriac.

    \b
    Examples:
      wazn analyse والمكتبة
      wazn check essay.docx
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    collect_seldom()
    wazn(prog_name="wazn")


def _is_closed_pipe(error: Exception) -> bool:
    # Windows reports writing to one as an invalid argument.
    is_invalid = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (is_invalid and os.name == "nt")


def _explained(error: Exception) -> str:
    if isinstance(error, WaznError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'input or output failed'}: {error.strerror.lower()}"
    what = " ".join([f"{type(error).__name__}: {error}", *getattr(error, "__notes__", ())])
    return f"internal error: {what}. WAZN_DEBUG=1 shows where it happened"


def _discard_output() -> None:
    """Python flushes standard output as it exits, and would report the same failure again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
