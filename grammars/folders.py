"""Where grammars are kept. This module imports little, so that a cached run can use it."""

import hashlib
import os
from pathlib import Path

from wazn.grammars.faults import GrammarError

MAIN_FILE = "grammar.yaml"
BUILT_IN = Path(__file__).parent
# The most that a grammar's files of rules may hold together, and its lexicons.
MAX_RULE_BYTES = 1_000_000
MAX_LEXICON_BYTES = 32_000_000


def built_in_names() -> list[str]:
    return sorted(file.parent.name for file in BUILT_IN.glob(f"*/{MAIN_FILE}"))


def grammar_folder(name: str | Path) -> Path:
    """The folder of a built-in grammar, or of the user's own."""
    if isinstance(name, str) and name in built_in_names():
        return BUILT_IN / name
    folder = Path(name).parent if Path(name).name == MAIN_FILE else Path(name)
    if not (folder / MAIN_FILE).is_file():
        raise GrammarError(
            f"no grammar {str(name)!r}: give one of {', '.join(built_in_names())}, "
            f"or a folder with {MAIN_FILE}"
        )
    return folder


def cache_folder() -> Path:
    if chosen := os.environ.get("WAZN_CACHE_DIR"):
        return Path(chosen).expanduser()
    from platformdirs import user_cache_path

    return user_cache_path("wazn")


def is_inside(file: Path, folder: Path) -> bool:
    """Whether the file really lies in the folder, links followed. Installers may link the built-in files."""
    if "\0" in str(file):
        return False
    if folder.parent == BUILT_IN and folder.name != "..":
        return True
    # Unlike Path.resolve, this does not raise on a circle of links.
    return Path(os.path.realpath(file)).is_relative_to(os.path.realpath(folder))


def is_file(file: Path) -> bool:
    """False too for a name that no file can have."""
    return os.path.isfile(file)  # noqa: PTH113


def digest_of_files(files: list[Path]) -> str:
    digest = hashlib.sha256()
    for file in files:
        try:
            with file.open("rb") as stream:
                digest.update(hashlib.file_digest(stream, "sha256").digest())
        except OSError as error:
            raise GrammarError(f"{file}: cannot be read: {error.strerror}") from None
    return digest.hexdigest()
