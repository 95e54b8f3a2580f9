"""Import a module's extension in place of its source, if it was built from that very source."""

import os
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES, ModuleSpec
from importlib.util import spec_from_file_location
from pathlib import Path

from wazn.native.sources import FOLDER, MODULES, build_name


def _extension(name: str) -> Path:
    return FOLDER / (name.rpartition(".")[2] + EXTENSION_SUFFIXES[0])


@cache
def is_in_use() -> bool:
    """All the extensions are used or none, since they call each other directly."""
    if os.environ.get("WAZN_PURE_PYTHON"):
        return False
    try:
        # mypyc puts all the code in one library, and each module's extension only leads there.
        return all(_extension(name).is_file() for name in (*MODULES, f"{build_name()}__mypyc"))
    except OSError:
        return False


class ExtensionFinder:
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return spec_from_file_location(name, _extension(name)) if name in MODULES and is_in_use() else None
