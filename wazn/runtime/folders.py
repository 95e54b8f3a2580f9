"""What identifies the inputs of an answer. Nothing here loads a grammar."""

import os
from pathlib import Path

from wazn.grammars.folders import BUILT_IN, MAX_LEXICON_BYTES, digest_of_files, is_file, is_inside

_PACKAGES = ("grammars", "lexicons", "encoding", "solver")


def files_under(folder: Path, *suffixes: str) -> list[Path]:
    """The files that a grammar in this folder could read: no link that leads out, and nothing too large."""
    return [
        file
        for file in _walk(folder, *suffixes)
        if is_inside(file, folder) and is_file(file) and file.stat().st_size <= MAX_LEXICON_BYTES
    ]


def _walk(folder: Path, *suffixes: str) -> list[Path]:
    return sorted(
        Path(root, name) for root, _, names in os.walk(folder) for name in names if name.endswith(suffixes)
    )


def digest_of_code() -> str:
    """Changes with wazn's own source. It is the same wherever and however that is installed."""
    here = Path(__file__).parent.parent
    own = [file for file in _walk(here, ".py") if file.relative_to(here).parts[0] not in _PACKAGES]
    below = [file for package in _PACKAGES for file in _walk(BUILT_IN.parent / package, ".py")]
    return digest_of_files(own + below)
