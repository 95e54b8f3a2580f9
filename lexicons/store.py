"""A compiled lexicon in SQLite. It is mapped, not loaded: a word reads only the rows that it needs."""

import os
import sqlite3
import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import Any

import msgspec

from wazn.grammars.faults import WaznError
from wazn.grammars.features import Features
from wazn.grammars.memo import Memo
from wazn.lexicons.segments import Record
from wazn.lexicons.sqlite_files import connect_read_only

# Raise this whenever the tables, or what the index holds for the same grammar, change.
FORMAT = 5

_TABLES = """
CREATE TABLE blobs (name TEXT PRIMARY KEY, data BLOB);
CREATE TABLE features (id INTEGER PRIMARY KEY, data BLOB);
CREATE TABLE records (
    id INTEGER PRIMARY KEY, entry INT, lemma TEXT, root TEXT, pos TEXT, gloss TEXT, rarity REAL,
    symbols TEXT, whole INT, features INT, lemma_skeleton TEXT
);
CREATE TABLE stems (
    skeleton TEXT, record INT, template INT, seam INT, kinds INT, PRIMARY KEY (skeleton, record, template)
) WITHOUT ROWID;
CREATE TABLE clashes (skeleton TEXT PRIMARY KEY, data BLOB) WITHOUT ROWID;
CREATE TABLE words (skeleton TEXT PRIMARY KEY, rarity REAL) WITHOUT ROWID;
CREATE TABLE entries (id INTEGER PRIMARY KEY, data BLOB);
"""
# Made once the records are in, which is quicker than keeping them up to date.
_INDEXES = {"records_by_entry": "entry", "records_by_lemma": "lemma_skeleton", "records_by_root": "root"}
# One statement for many rows is quicker. An old SQLite allows it 999 values.
_ROWS_AT_ONCE = 80
_RECORD = "entry, lemma, root, pos, gloss, rarity, symbols, whole, features"

# The numbers of some records of one root, a template, a seam, and a bit for each kind of word.
Filing = tuple[tuple[int, ...], int, int, int]
# By skeleton.
Filed = dict[str, list[Filing]]
_FILINGS = msgspec.msgpack.Decoder(list[Filing])


class Stem(msgspec.Struct, frozen=True, gc=False):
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
        blanks, rest = f"({','.join('?' * columns)})", iter(rows)
        while some := list(islice(rest, _ROWS_AT_ONCE)):
            sql = f"INSERT OR IGNORE INTO {table} VALUES {','.join([blanks] * len(some))}"
            self.connection.execute(sql, list(chain.from_iterable(some)))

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
        for name, column in _INDEXES.items():
            self.connection.execute(f"CREATE INDEX {name} ON records ({column})")

    def stems(self, filed: Filed) -> None:
        rows = (
            (skeleton, record, template, seam, kinds)
            for skeleton in sorted(filed)
            for records, template, seam, kinds in filed[skeleton]
            for record in records
        )
        self.rows("stems", rows)

    def clashes(self, filed: Filed) -> None:
        """They far outnumber the stems and are seldom read, so those of a skeleton share a row."""
        self.rows("clashes", ((key, msgspec.msgpack.encode(filed[key])) for key in sorted(filed)))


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
            raise self._damaged(error) from None

    def _damaged(self, error: Exception) -> WaznError:
        """Damage that no write explains, as from a failing disk. Touching the file has it checked."""
        if self._file:
            with suppress(OSError):
                os.utime(self._file)
        return WaznError(f"the compiled lexicon is damaged ({error}); run `wazn lexicon build`")

    def _read_features(self, number: int) -> Features:
        [(data,)] = self._query("SELECT data FROM features WHERE id = ?", number)
        return Features.from_data(*msgspec.msgpack.decode(data))

    def _record(self, row: Sequence[Any]) -> Record:
        return Record._make((*row[:7], bool(row[7]), self._features[row[8]]))

    def blob(self, name: str, kind: Any = Any) -> Any:
        [(data,)] = self._query("SELECT data FROM blobs WHERE name = ?", name)
        return msgspec.msgpack.decode(data, type=kind)

    @cached_property
    def report(self) -> dict[str, dict[str, int]]:
        return dict(self.blob("report"))

    def stems(self, table: str, skeleton: str, kinds: int) -> list[Stem]:
        """Those that may have this skeleton in one of these kinds of word.

        In the table `stems` the record takes the template; in `clashes` only a repair would let it.
        """
        if table == "clashes":
            return self._clashes(skeleton, kinds)
        sql = f"SELECT {_RECORD}, template, seam FROM stems JOIN records ON id = record"
        rows = self._query(f"{sql} WHERE skeleton = ? AND kinds & ?", skeleton, kinds)
        return [Stem(self._record(row), row[9], row[10]) for row in rows]

    def _clashes(self, skeleton: str, kinds: int) -> list[Stem]:
        found = sorted(
            (record, template, seam)
            for (data,) in self._query("SELECT data FROM clashes WHERE skeleton = ?", skeleton)
            for records, template, seam, own_kinds in self._filings(data)
            if own_kinds & kinds
            for record in records
        )
        if not found:
            return []
        sql = f"SELECT {_RECORD}, id FROM records WHERE id IN (SELECT value FROM json_each(?))"
        rows = self._query(sql, str([number for number, _, _ in found]))
        by_number = {row[9]: self._record(row) for row in rows}
        return [Stem(by_number[number], template, seam) for number, template, seam in found]

    def _filings(self, data: bytes) -> list[Filing]:
        try:
            return _FILINGS.decode(data)
        except msgspec.DecodeError as error:
            raise self._damaged(error) from None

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
