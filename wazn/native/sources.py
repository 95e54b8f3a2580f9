"""Which modules become extensions. setup.py and the Makefile run this before wazn is installed."""

import hashlib
import re
from pathlib import Path

# Their extensions share one folder, so no two may have the same last name.
MODULES = (
    "wazn.lexicons.segments",
    "wazn.lexicons.lexicon",
    "wazn.lexicons.tries",
    "wazn.lexicons.neighbours",
    "wazn.encoding.cells",
    "wazn.encoding.sections",
    "wazn.encoding.scanner",
    "wazn.encoding.shapes",
    "wazn.encoding.simplifier",
    "wazn.encoding.model",
    "wazn.encoding.arcs",
    "wazn.encoding.surface",
    "wazn.encoding.word",
    "wazn.solver.derivations",
    "wazn.solver.unification",
    "wazn.solver.readings",
    "wazn.service.describing",
    "wazn.service.printing",
)
FOLDER = Path(__file__).parent
_IMPORT = re.compile(rb"\nfrom (wazn\.[\w.]+) import")


def source_of(module: str) -> Path:
    name = module.removeprefix("wazn.").replace(".", "/") + ".py"
    # Without links, a checkout has the engine's folders only beside the package.
    return inside if (inside := FOLDER.parent / name).is_file() else FOLDER.parent.parent / name


def inputs() -> list[Path]:
    """The modules and those that they import, whose types and constants are built into them."""
    imported = {name.decode() for one in MODULES for name in _IMPORT.findall(source_of(one).read_bytes())}
    return [file for file in map(source_of, sorted(imported.union(MODULES))) if file.is_file()]


def build_name() -> str:
    """Changes with the inputs, so that what was built from others is never found."""
    digest = hashlib.sha256(b"".join(file.read_bytes() for file in inputs()))
    return f"build_{digest.hexdigest()[:16]}"


if __name__ == "__main__":
    print(*[file.relative_to(FOLDER.parent.parent).as_posix() for file in inputs()])
