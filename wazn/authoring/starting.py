"""Write a small working grammar for an author to start from."""

import shutil
from contextlib import suppress
from pathlib import Path

from wazn.authoring.schemas import KINDS, schema_text
from wazn.grammars.faults import InputError

_STARTER = Path(__file__).with_name("starter")


def write_starter(folder: Path) -> list[Path]:
    """The files written. The folder must be new or hold only hidden files, such as a repository's."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file; name a new or empty folder")
    if folder.is_dir() and any(not file.name.startswith(".") for file in folder.iterdir()):
        raise InputError(f"{folder} is not empty; name a new or empty folder")
    contents = {file.relative_to(_STARTER): file.read_bytes() for file in sorted(_STARTER.rglob("*.yaml"))}
    contents |= {Path("schemas", f"{kind}.json"): schema_text(kind).encode() for kind in KINDS}
    try:
        for name, content in contents.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
    except OSError:
        # Half a grammar would stand in the way of another try.
        for top in {folder / name.parts[0] for name in contents}:
            with suppress(OSError):
                shutil.rmtree(top) if top.is_dir() else top.unlink()
        raise
    return [folder / name for name in contents]
