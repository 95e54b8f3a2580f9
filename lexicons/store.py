"""A compiled lexicon in SQLite. It is mapped, not loaded: a word reads only the rows that it needs."""

import os
import sqlite3
import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import msgspec

from wazn.grammars.faults import WaznError
from wazn.grammars.features import Features
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Record
from wazn.lexicons.sqlite_files import connect_read_only

# Raise this whenever the tables, or what the index holds for the same grammar, change.
FORMAT = 3

_STEMS = """(
    skeleton TEXT, record INT, template INT, seam INT, kinds INT, PRIMARY KEY (skeleton, record, template)
) WITHOUT ROWID"""
_TABLES = f"""
CREATE TABLE blobs (name TEXT PRIMARY KEY, data BLOB);
CREATE TABLE features (id INTEGER PRIMARY KEY, data BLOB);
CREATE TABLE records (
    id INTEGER PRIMARY KEY, entry INT, lemma TEXT, root TEXT, pos TEXT, gloss TEXT, rarity REAL,
    symbols TEXT, whole INT, features INT, lemma_skeleton TEXT
);
CREATE TABLE stems {_STEMS};
CREATE TABLE clashes {_STEMS};
CREATE TABLE words (skeleton TEXT PRIMARY KEY, rarity REAL) WITHOUT ROWID;
CREATE TABLE entries (id INTEGER PRIMARY KEY, data BLOB);
CREATE INDEX records_by_entry ON records (entry);
CREATE INDEX records_by_lemma ON records (lemma_skeleton);
CREATE INDEX records_by_root ON records (root);
"""
_RECORD = "entry, lemma, root, pos, gloss, rarity, symbols, whole, features"


class Stem(msgspec.Struct, frozen=True):
    record: Record
    template: int
    seam: int


class StoreWriter:
    def __init__(self, file: Path | None) -> None:
        """With no file, the lexicon is kept in memory."""
        self.connection = sqlite3.connect(file or ":memory:", check_same_thread=False)
        self.connection.executescript(f"PRAGMA journal_mode=OFF; PRAGMA cache_size=-64000; {_TABLES}")

    def blob(self, name: str, value: object) -> None:
        self.rows("blobs", [(name, msgspec.msgpack.encode(value))])

    def rows(self, table: str, rows: Iterable[Sequence[object]]) -> None:
        columns = len(self.connection.execute(f"PRAGMA table_info({table})").fetchall())
        self.connection.executemany(f"INSERT OR IGNORE INTO {table} VALUES ({','.join('?' * columns)})", rows)

    def records(self, records: Sequence[Record], lemma_skeletons: Iterable[str]) -> None:
        numbers = {
            features: n for n, features in enumerate(dict.fromkeys(record.features for record in records))
        }
        self.rows(
            "features", ((n, msgspec.msgpack.encode(features.as_data())) for features, n in numbers.items())
        )
        numbered = enumerate(zip(records, lemma_skeletons, strict=True))
        self.rows(
            "records", ((n, *record[:-1], numbers[record.features], key) for n, (record, key) in numbered)
        )


class Store:
    def __init__(self, connection: sqlite3.Connection, file: Path | None = None) -> None:
        self._file = file
        self._connection = connection
        self._lock = threading.Lock()
        self._features: Memo[int, Features] = Memo(self._read_features)

    @classmethod
    def open(cls, file: Path) -> "Store":
        connection = connect_read_only(file)
        connection.execute("PRAGMA mmap_size=1000000000")
        return cls(connection, file)

    def close(self) -> None:
        self._connection.close()

    def _query(self, sql: str, *arguments: object) -> list[Any]:
        try:
            with self._lock:
                return self._connection.execute(sql, arguments).fetchall()
        except sqlite3.DatabaseError as error:
            # Damage that no write explains, as from a failing disk. Touching the file has it checked.
            if self._file:
                with suppress(OSError):
                    os.utime(self._file)
            raise WaznError(f"the compiled lexicon is damaged ({error}); run `wazn lexicon build`") from None

    def _read_features(self, number: int) -> Features:
        [(data,)] = self._query("SELECT data FROM features WHERE id = ?", number)
        return Features.from_data(*msgspec.msgpack.decode(data))

    def _record(self, row: Sequence[Any]) -> Record:
        return Record._make((*row[:8], self._features[row[8]]))

    def blob(self, name: str) -> Any:
        [(data,)] = self._query("SELECT data FROM blobs WHERE name = ?", name)
        return msgspec.msgpack.decode(data)

    @cached_property
    def report(self) -> dict[str, dict[str, int]]:
        return dict(self.blob("report"))

    def stems(self, table: str, skeleton: str, kinds: int) -> list[Stem]:
        """Those that may have this skeleton in one of these kinds of word.

        In the table `stems` the record takes the template; in `clashes` only a repair would let it.
        """
        sql = f"SELECT {_RECORD}, template, seam FROM {table} JOIN records ON id = record"
        rows = self._query(f"{sql} WHERE skeleton = ? AND kinds & ?", skeleton, kinds)
        return [Stem(self._record(row), row[9], row[10]) for row in rows]

    def records(self, column: str | None = None, value: object = None) -> list[Record]:
        """All records, or those with this `entry`, `root` or `lemma_skeleton`."""
        condition, arguments = (f"WHERE {column} = ?", [value]) if column else ("", [])
        return list(
            map(
                self._record,
                self._query(f"SELECT {_RECORD} FROM records {condition} ORDER BY id", *arguments),
            )
        )

    def entry(self, number: int) -> bytes | None:
        rows = self._query("SELECT data FROM entries WHERE id = ?", number)
        return rows[0][0] if rows else None

    def word_rarities(self, skeletons: Iterable[str]) -> dict[str, float]:
        """Of those that are listed."""
        sql = "SELECT skeleton, max(rarity, 0.0) FROM json_each(?) CROSS JOIN words ON skeleton = value"
        return dict(self._query(sql, msgspec.json.encode(list(skeletons)).decode()))
