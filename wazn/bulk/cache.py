"""Answers remembered on disk, in one SQLite file that several processes may share.

Trouble with the file gives one warning, and the run goes on without it.
"""

import os
import sqlite3
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PurePath

from wazn.grammars.faults import InputError

_DEFAULT_MEGABYTES = 256
_SECONDS_BETWEEN_WRITES = 1.0
_SECONDS_FOR_A_LOCK = 5.0
_SCHEMA = "CREATE TABLE IF NOT EXISTS answers (age INTEGER PRIMARY KEY, key BLOB UNIQUE, answer BLOB)"
_DAMAGE = {sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR}


def cache_file() -> Path:
    from wazn.grammars.folders import cache_folder

    return cache_folder() / "results.sqlite"


def size_limit() -> int:
    """In bytes."""
    megabytes = os.environ.get("WAZN_CACHE_MB") or str(_DEFAULT_MEGABYTES)
    if not megabytes.isdecimal() or int(megabytes) < 1:
        raise InputError(f"WAZN_CACHE_MB must be a whole number of megabytes, not {megabytes!r}")
    return int(megabytes) << 20


class ResultCache:
    def __init__(self, path: Path, limit: int, warn: Callable[[str], None]) -> None:
        self._path = path
        self._limit = limit
        self._warn = warn
        self._unwritten: dict[bytes, bytes] = {}
        self._written_at = time.monotonic()
        self._writable = True
        self._database: sqlite3.Connection | None = None
        with self._guard():
            path.parent.mkdir(parents=True, exist_ok=True)
            self._database = sqlite3.connect(path, timeout=_SECONDS_FOR_A_LOCK, isolation_level="IMMEDIATE")
            _prepare(self._database, path)

    def __contains__(self, key: bytes) -> bool:
        return key in self._unwritten or self._fetch("SELECT 1 FROM answers WHERE key = ?", key) is not None

    def __len__(self) -> int:
        row = self._fetch("SELECT count(*) FROM answers")
        return int(row[0]) if row else 0

    def get(self, key: bytes) -> bytes | None:
        row = self._fetch("SELECT answer FROM answers WHERE key = ?", key)
        packed = row[0] if row else self._unwritten.get(key)
        if packed is not None:
            with self._guard():
                # zlib's checksum finds a damaged answer, and the key inside finds a misplaced one.
                stored = zlib.decompress(packed) if isinstance(packed, bytes) else b""
                if not stored.startswith(key):
                    raise zlib.error("an answer is filed under another key")
                return stored[len(key) :]
        return None

    def put(self, key: bytes, answer: bytes) -> None:
        if self._database and self._writable:
            self._unwritten[key] = zlib.compress(key + answer, 1)
            if len(self._unwritten) >= 1000 or time.monotonic() - self._written_at > _SECONDS_BETWEEN_WRITES:
                self._write()

    def close(self) -> None:
        self._write()
        self._disconnect()

    def _fetch(self, query: str, *values: bytes) -> tuple[int | bytes] | None:
        if self._database:
            with self._guard():
                row: tuple[int | bytes] | None = self._database.execute(query, values).fetchone()
                return row
        return None

    def _write(self) -> None:
        rows, self._unwritten = self._unwritten, {}
        self._written_at = time.monotonic()
        if self._database and rows:
            with self._guard(writing=True), self._database as database:
                database.executemany(
                    "INSERT OR IGNORE INTO answers (key, answer) VALUES (?, ?)", rows.items()
                )
                _evict(database, self._limit)

    @contextmanager
    def _guard(self, *, writing: bool = False) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, zlib.error, OSError) as error:
            if isinstance(error, zlib.error) or getattr(error, "sqlite_errorcode", 0) & 0xFF in _DAMAGE:
                self._warn(
                    f"the result cache {self._path} is damaged ({error}); the next run starts a new one"
                )
                self._disconnect()
                with suppress(OSError):
                    remove(self._path)
            elif writing:
                self._warn(
                    f"cannot write to the result cache {self._path} ({error}); new results are not kept"
                )
                self._writable = False
            else:
                self._warn(f"cannot use the result cache {self._path} ({error}); going on without it")
                self._disconnect()

    def _disconnect(self) -> None:
        if self._database:
            with suppress(sqlite3.Error):
                self._database.close()
        self._database = None


def files_of(path: Path) -> list[Path]:
    return [file for suffix in ("", "-wal", "-shm", "-journal") if (file := Path(f"{path}{suffix}")).exists()]


def remove(path: Path) -> None:
    for file in files_of(path):
        file.unlink(missing_ok=True)


def empty(path: Path) -> None:
    try:
        remove(path)
    except PermissionError as refusal:
        # Windows removes no file that another process, such as an editor's, has open.
        try:
            with closing(sqlite3.connect(path, timeout=_SECONDS_FOR_A_LOCK)) as database, database:
                database.execute("DELETE FROM answers")
        except sqlite3.Error:
            raise refusal from None


def _prepare(database: sqlite3.Connection, path: PurePath) -> None:
    # Another process that is creating the same file makes this fail at once. It sets the mode for both.
    with suppress(sqlite3.OperationalError):
        database.execute("PRAGMA auto_vacuum = FULL")
        # A write-ahead log needs shared memory, which a network share, named by a UNC path, cannot give.
        is_shared = path.drive.startswith("\\\\") and not path.drive.endswith(":")
        database.execute(f"PRAGMA journal_mode = {'DELETE' if is_shared else 'WAL'}")
    database.execute("PRAGMA synchronous = NORMAL")
    database.execute(_SCHEMA)


def _evict(database: sqlite3.Connection, limit: int) -> None:
    """Drop the oldest quarter until the rest fits."""
    used = (
        "SELECT (page_count - freelist_count) * page_size "
        "FROM pragma_page_count, pragma_freelist_count, pragma_page_size"
    )
    oldest = "SELECT age FROM answers ORDER BY age LIMIT (SELECT count(*) / 4 + 1 FROM answers)"
    while database.execute(used).fetchone()[0] > limit:
        if not database.execute(f"DELETE FROM answers WHERE age IN ({oldest})").rowcount:
            return
