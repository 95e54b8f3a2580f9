"""The architecture's rules about which code may know what."""

import ast
import os
import re
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
# Each folder may import itself and those before it.
FOLDERS = ["grammars", "lexicons", "encoding", "solver", "wazn"]
SEMITIC_SCRIPT = re.compile("[\u0600-\u077f\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefc]")
# Readers of Arabic dictionaries, and the page that users read.
MAY_HOLD_SCRIPT = ("lexicons/sources/", "wazn/web/")


@cache
def sources(folder):
    # os.walk does not follow the links in wazn/ to the other folders.
    found = (Path(parent, name) for parent, _, names in os.walk(ROOT / folder) for name in names)
    files = sorted(file for file in found if file.suffix == ".py")
    assert files
    return [
        (file.relative_to(ROOT).as_posix(), ast.parse(file.read_text(encoding="utf-8"))) for file in files
    ]


def imports(name, tree):
    """The full name of everything that a module imports, inside functions too."""
    package = ["wazn", *name.removeprefix("wazn/").split("/")[:-1]]
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else []
            yield from (".".join(filter(None, [*base, node.module, alias.name])) for alias in node.names)


def folder_of(module):
    top, second, *_ = [*module.split("."), ""]
    return None if top != "wazn" else second if second in FOLDERS else "wazn"


def help_texts(tree):
    """The nodes of docstrings and of `help=` and `epilog=`, which may give examples in any script."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            yield node.value
        elif isinstance(node, ast.keyword) and node.arg in ("help", "epilog"):
            yield from ast.walk(node.value)


@pytest.mark.parametrize("folder", FOLDERS[:-1])
def test_imports_point_up_the_list(folder):
    later = FOLDERS[FOLDERS.index(folder) + 1 :]
    found = [(name, module) for name, tree in sources(folder) for module in imports(name, tree)]
    assert [(name, module) for name, module in found if folder_of(module) in later] == []


def import_graph():
    """Each module with those that it imports, for type checking alone and inside functions too."""
    trees = {name: tree for folder in FOLDERS for name, tree in sources(folder)}
    modules = {
        "wazn." + name.removeprefix("wazn/").removesuffix(".py").replace("/", "."): name for name in trees
    }
    return {
        module: {
            one
            for full in imports(name, trees[name])
            for one in (full, full.rpartition(".")[0])
            if one in modules
        }
        for module, name in modules.items()
    }


def test_no_modules_import_each_other_in_a_circle():
    graph = import_graph()
    assert "wazn.service.service" in graph["wazn.analyser"]
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph)


def test_no_packages_of_wazn_import_each_other_in_a_circle():
    graph = {}
    for module, imported in import_graph().items():
        part = module.split(".")[1]
        graph.setdefault(part, set()).update({one.split(".")[1] for one in imported} - {part})
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph)


def test_the_top_of_the_package_holds_only_the_public_api():
    assert {file.name for file in (ROOT / "wazn").glob("*.py")} == {
        "__init__.py",
        "analyser.py",
        "results.py",
    }


def test_only_the_solver_imports_ortools():
    importers = {
        folder
        for folder in FOLDERS
        for name, tree in sources(folder)
        if any(module.partition(".")[0] == "ortools" for module in imports(name, tree))
    }
    assert importers == {"solver"}


def test_the_oracle_shares_no_code_with_wazn():
    found = [(name, module) for name, tree in sources("tests/oracle") for module in imports(name, tree)]
    assert [(name, module) for name, module in found if folder_of(module)] == []


@pytest.mark.parametrize("folder", FOLDERS)
def test_the_engine_holds_no_arabic_or_syriac(folder):
    found = []
    for name, tree in sources(folder):
        examples = set(help_texts(tree)) if folder == "wazn" else set()
        found += [
            f"{name}:{node.lineno}"
            for node in ast.walk(tree)
            if isinstance(node, ast.Constant)
            and isinstance(node.value, str)
            and SEMITIC_SCRIPT.search(node.value)
            and node not in examples
            and not name.startswith(MAY_HOLD_SCRIPT)
        ]
    assert found == []
