"""Which modules become extensions. setup.py and the Makefile run this before wazn is installed."""

import hashlib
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
    "wazn.encoding.simplifier",
    "wazn.encoding.arcs",
    "wazn.encoding.surface",
    "wazn.encoding.word",
    "wazn.solver.derivations",
    "wazn.solver.readings",
    "wazn.service.describing",
    "wazn.service.printing",
)
FOLDER = Path(__file__).parent


def source_of(module: str) -> Path:
    name = module.removeprefix("wazn.").replace(".", "/") + ".py"
    # Without links, a checkout has the engine's folders only beside the package.
    return inside if (inside := FOLDER.parent / name).is_file() else FOLDER.parent.parent / name


def build_name() -> str:
    """Changes with the sources, so that what was built from other sources is never found."""
    digest = hashlib.sha256()
    for module in MODULES:
        digest.update(source_of(module).read_bytes())
    return f"build_{digest.hexdigest()[:16]}"


if __name__ == "__main__":
    print(*[source_of(module).relative_to(FOLDER.parent.parent).as_posix() for module in MODULES])
