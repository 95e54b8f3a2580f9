"""Writing a file so that it is either whole or untouched."""

import filecmp
import os
import re
import secrets
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from wazn.grammars.faults import InputError

_DRAFT = re.compile(r"\.wazn-[0-9a-f]{12}\.tmp")


@contextmanager
def replacing(
    path: Path, *, only_if_changed: bool = False, warn: Callable[[str], None] | None = None
) -> Iterator[BinaryIO]:
    """A stream whose bytes take the place of `path` if the block ends well. A symbolic link stays one."""
    if path.exists() and not path.is_file():
        # A device or a pipe is written to, not replaced.
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    before = target.stat() if target.exists() else None
    if before and not os.access(target, os.W_OK):
        raise InputError(f"cannot write {path}: it is read-only")
    _remove_stale_drafts(target.parent)
    draft = target.with_name(f".wazn-{secrets.token_hex(6)}.tmp")
    with ExitStack() as stack:
        try:
            draft.touch(0o600 if before else 0o666, exist_ok=False)
            stack.callback(draft.unlink, missing_ok=True)
            # A file system without locks lets nobody else claim it either.
            with suppress(OSError):
                stack.enter_context(_claimed(draft))
        except OSError as error:
            raise InputError(f"cannot write {path}: {(error.strerror or '').lower()}") from None
        with draft.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if before:
            if target.stat().st_mtime_ns != before.st_mtime_ns:
                raise _kept(draft, target, f"{path} was changed meanwhile")
            if only_if_changed and filecmp.cmp(draft, target, shallow=False):
                return
            # Some file systems, such as FAT, have neither modes nor owners.
            with suppress(OSError, AttributeError):
                shutil.copymode(target, draft)
                os.chown(draft, before.st_uid, before.st_gid)
        try:
            draft.replace(target)
        except PermissionError:
            # Windows replaces no file that another program, such as Word, has open.
            raise _kept(draft, target, f"{path} is protected, or open in another program") from None
        if before and before.st_nlink > 1 and warn:
            warn(f"{path} had {before.st_nlink} hard links; its other names keep the old content")


def _kept(draft: Path, target: Path, cause: str) -> InputError:
    kept = draft.rename(target.with_name(f"{target.name}{draft.stem}"))
    return InputError(f"{cause}, so it is left as it is; wazn's version is {kept}")


@contextmanager
def _claimed(draft: Path) -> Iterator[None]:
    """Fails while another run has the draft. On Windows it is enough that an open file cannot be removed."""
    if sys.platform == "win32":
        yield
    else:
        import fcntl

        with draft.open("r+b") as held:
            fcntl.flock(held, fcntl.LOCK_EX | fcntl.LOCK_NB)
            yield


def _remove_stale_drafts(folder: Path) -> None:
    """A run that was killed could not remove its own."""
    for draft in folder.glob(".wazn-*.tmp"):
        if _DRAFT.fullmatch(draft.name):
            with suppress(OSError), _claimed(draft):
                draft.unlink()


def is_same_file(path: Path, other: Path | str) -> bool:
    """By any name: a link, or another case where the file system ignores it. `-` is standard input."""
    with suppress(OSError, ValueError, AttributeError):
        status = os.fstat(sys.stdin.fileno()) if other == "-" else Path(other).stat()
        return os.path.samestat(path.stat(), status)
    return other != "-" and path.resolve() == Path(other).resolve()


def check_outputs(outputs: Iterable[Path | None], *inputs: Iterable[Path | str | None]) -> None:
    """Refuse, before the work begins, an output that cannot be written or would overwrite an input."""
    taken: list[Path | str] = []
    for path in filter(None, outputs):
        if path.exists() and not path.is_file():
            continue
        # Listing the inputs may load a grammar, and a file that does not exist is none of them.
        taken += filter(None, chain(*inputs)) if path.exists() else ()
        if any(is_same_file(path, other) for other in taken):
            raise InputError(f"{path} is also an input or another output, and would be overwritten")
        folder = path.resolve().parent
        if not folder.is_dir() or not os.access(folder, os.W_OK):
            raise InputError(f"cannot write {path}: its folder is missing or read-only")
        taken.append(path)


def save(path: Path, content: bytes) -> None:
    with replacing(path) as stream:
        stream.write(content)
