"""What YAML files were parsed to, kept in the cache folder under a hash of their text.

Parsing takes far longer than reading the data back. A file that cannot be kept or read is parsed again.
"""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec

from wazn.grammars.folders import cache_folder

# Raise this whenever the same text is parsed to other data, or is no longer allowed.
_FORMAT = b"1"
# A shorter text is parsed about as soon.
_SHORTEST_KEPT = 2_000
_LONGEST_KEPT = 4_000_000
_MOST_BYTES = 16 << 20
_CHECKSUM_BYTES = 32


def recall(text: str) -> Any:
    """None if it has not been kept, or is damaged."""
    if _SHORTEST_KEPT <= len(text) <= _LONGEST_KEPT:
        with suppress(OSError, msgspec.DecodeError):
            stored = (file := _file_for(text)).read_bytes()
            if stored[:_CHECKSUM_BYTES] == _checksum(file, packed := stored[_CHECKSUM_BYTES:]):
                return msgspec.msgpack.decode(packed)
    return None


def keep(text: str, data: Any) -> None:
    """A file that is read while half written fails its checksum, so no lock is needed."""
    if _SHORTEST_KEPT <= len(text) <= _LONGEST_KEPT:
        with suppress(OSError, UnicodeError):
            file, packed = _file_for(text), msgspec.msgpack.encode(data)
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(_checksum(file, packed) + packed)
            _remove_oldest(file.parent)


def _file_for(text: str) -> Path:
    digest = hashlib.sha256(_FORMAT + text.encode(errors="surrogatepass"))
    return cache_folder() / "grammars" / f"{digest.hexdigest()[:32]}.msgpack"


def _checksum(file: Path, packed: bytes) -> bytes:
    return hashlib.sha256(file.name.encode() + packed).digest()


def _remove_oldest(folder: Path) -> None:
    """Each edit of a grammar leaves a file behind."""
    files = [(file.stat(), file) for file in folder.glob("*.msgpack")]
    total = 0
    for status, file in sorted(files, key=lambda pair: -pair[0].st_mtime):
        total += status.st_size
        if total > _MOST_BYTES:
            file.unlink(missing_ok=True)
