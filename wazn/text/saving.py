"""Writing a file so that it is either whole or untouched."""

import filecmp
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from wazn.grammars.faults import InputError


@contextmanager
def replacing(path: Path, *, only_if_changed: bool = False) -> Iterator[BinaryIO]:
    """A stream whose bytes take the place of `path` if the block ends well. A link stays a link."""
    if path.exists() and not path.is_file():
        # A device or a pipe is written to, not replaced.
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    before = target.stat() if target.exists() else None
    if before and not os.access(target, os.W_OK):
        raise InputError(f"cannot write {path}: it is read-only")
    draft = target.with_name(f".wazn-{secrets.token_hex(6)}.tmp")
    try:
        draft.touch(0o600 if before else 0o666, exist_ok=False)
    except OSError as error:
        raise InputError(f"cannot write {path}: {(error.strerror or '').lower()}") from None
    try:
        with draft.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if before:
            if target.stat().st_mtime_ns != before.st_mtime_ns:
                kept = draft.rename(target.with_name(f"{target.name}{draft.stem}"))
                raise InputError(
                    f"{path} was changed meanwhile, so it is left as it is; wazn's version is {kept}"
                )
            if only_if_changed and filecmp.cmp(draft, target, shallow=False):
                return
            shutil.copymode(target, draft)
            with suppress(OSError, AttributeError):
                os.chown(draft, before.st_uid, before.st_gid)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def check_outputs(outputs: Iterable[Path | None], inputs: Iterable[Path | str | None]) -> None:
    """Refuse, before the work begins, an output that cannot be written or would overwrite an input."""
    taken = {Path(name).resolve() for name in inputs if name}
    for path in filter(None, outputs):
        if path.exists() and not path.is_file():
            continue
        target = path.resolve()
        if target in taken:
            raise InputError(f"{path} is also an input or another output, and would be overwritten")
        if not target.parent.is_dir() or not os.access(target.parent, os.W_OK):
            raise InputError(f"cannot write {path}: its folder is missing or read-only")
        taken.add(target)


def save(path: Path, content: bytes) -> None:
    with replacing(path) as stream:
        stream.write(content)
