"""The cache folder, and what identifies the inputs of an answer. Nothing here loads a grammar."""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

from wazn.grammars.folders import BUILT_IN

_PACKAGES = ("grammars", "lexicons", "encoding", "solver")


def cache_folder() -> Path:
    if chosen := os.environ.get("WAZN_CACHE_DIR"):
        return Path(chosen).expanduser()
    from platformdirs import user_cache_path

    return user_cache_path("wazn")


def files_under(folder: Path, *suffixes: str) -> list[Path]:
    return sorted(
        Path(root, name) for root, _, names in os.walk(folder) for name in names if name.endswith(suffixes)
    )


def stamp_of_code() -> str:
    """Changes when wazn, or the data that it ships, is edited or installed again."""
    folders = [Path(__file__).parent, *(BUILT_IN.parent / package for package in _PACKAGES)]
    return stamp_of(dict.fromkeys(file for folder in folders for file in files_under(folder, ".py", ".yaml")))


def stamp_of(files: Iterable[Path]) -> str:
    stats = [(file.name, stat.st_size, stat.st_mtime_ns) for file in files for stat in [file.stat()]]
    return hashlib.sha256(repr(stats).encode()).hexdigest()
