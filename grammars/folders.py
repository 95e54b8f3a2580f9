"""Where grammars are kept. This module imports little, so that a cached run can use it."""

import hashlib
from pathlib import Path

from wazn.grammars.faults import GrammarError

MAIN_FILE = "grammar.yaml"
BUILT_IN = Path(__file__).parent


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


def is_inside(file: Path, folder: Path) -> bool:
    """Whether the file really lies in the folder, links followed. Installers may link the built-in files."""
    return folder.is_relative_to(BUILT_IN) or file.resolve().is_relative_to(folder.resolve())


def digest_of_files(files: list[Path]) -> str:
    digest = hashlib.sha256()
    for file in files:
        try:
            digest.update(hashlib.sha256(file.read_bytes()).digest())
        except OSError as error:
            raise GrammarError(f"{file}: cannot be read: {error.strerror}") from None
    return digest.hexdigest()
