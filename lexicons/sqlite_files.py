"""SQLite files that never change once they are written: opening one, and knowing that it is whole."""

import os
import re
import sqlite3
import zlib
from contextlib import closing
from pathlib import Path, PurePath

# SQLite's header, whose fields `user_version` and `application_id` hold the seal.
_HEADER_BYTES = 100
_POSITIVE_INT32 = 2**31 - 1


def read_only_uri(file: PurePath) -> str:
    """SQLite refuses a host in a URI, so the server of a UNC path goes into the URI's path."""
    return re.sub("^file://(?!/)", "file:////", file.as_uri()) + "?immutable=1"


def connect_read_only(file: Path) -> sqlite3.Connection:
    return sqlite3.connect(read_only_uri(file.resolve()), uri=True, check_same_thread=False)


def seal(file: Path) -> None:
    """Record in the file its checksum, and the time at which it was last written."""
    checksum, seconds = _checksum(file), int(file.stat().st_mtime) - 2
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript(
            "PRAGMA journal_mode=OFF;"
            f"PRAGMA user_version={checksum}; PRAGMA application_id={seconds & _POSITIVE_INT32}"
        )
    # In the past, so that any later write shows, even on a file system that counts in twos of seconds.
    os.utime(file, (seconds, seconds))


def is_whole(file: Path, thoroughly: bool) -> bool:
    """Reading it all takes a tenth of a short run. Unless asked, that is done only if it was written to."""
    with closing(connect_read_only(file)) as connection:
        checksum, seconds = (
            connection.execute(f"PRAGMA {field}").fetchone()[0]
            for field in ("user_version", "application_id")
        )
        if not checksum:
            return not thoroughly or connection.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok"
    untouched = seconds == int(file.stat().st_mtime) & _POSITIVE_INT32
    return (untouched and not thoroughly) or bool(checksum == _checksum(file))


def _checksum(file: Path) -> int:
    """Never 0, which an unsealed file has."""
    checksum = 0
    with file.open("rb") as stream:
        stream.seek(_HEADER_BYTES)
        while block := stream.read(1 << 18):
            checksum = zlib.crc32(block, checksum)
    return checksum & _POSITIVE_INT32 or 1
