"""The extensions that mypyc builds stand in for their sources only while they are fresh."""

import os
import shutil
import subprocess
import sys
from importlib import import_module
from importlib.machinery import EXTENSION_SUFFIXES

import pytest
from commands import PROGRAM, run

import wazn
from wazn.native.finder import is_in_use
from wazn.native.sources import FOLDER, MODULES, source_of

WORDS = "والمكتبة\nالضروف\nأَسْهَام\nقالو\n"

built = pytest.mark.skipif(not is_in_use(), reason="the extensions are not in use")


@pytest.mark.skipif(bool(os.environ.get("WAZN_PURE_PYTHON")), reason="the extensions are switched off")
def test_the_extensions_are_not_stale():
    if any(FOLDER.glob(f"*{EXTENSION_SUFFIXES[0]}")):
        assert is_in_use(), "wazn/native was built from other sources; run `make` or `pip install -e .`"


def test_each_module_has_an_extension_of_its_own():
    assert len({module.rpartition(".")[2] for module in MODULES}) == len(MODULES)


def test_no_public_class_is_compiled():
    assert {getattr(wazn, name).__module__ for name in wazn.__all__}.isdisjoint(MODULES)


@built
def test_the_extensions_stand_in_for_their_modules():
    assert [one for one in MODULES if import_module(one).__file__.endswith(".py")] == []


@built
@pytest.mark.parametrize("edited", ["wazn.encoding.scanner", "wazn.grammars.formalism"])
def test_an_edit_puts_the_sources_back_in_use(tmp_path, edited):
    package = tmp_path / "wazn"
    shutil.copytree(FOLDER, package / "native")
    shutil.copy(wazn.__file__, package)
    for folder in ("grammars", "lexicons", "encoding", "solver", "service"):
        source = source_of(f"wazn.{folder}.__init__").parent
        shutil.copytree(source, package / folder, ignore=shutil.ignore_patterns("*.yaml", "*.json"))
    shutil.copy(source_of("wazn.results"), package)

    def runs_the_source():
        code = "from wazn.encoding import scanner; print(scanner.__file__)"
        return subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path).strip().endswith(b".py")

    assert not runs_the_source()
    with (tmp_path / (edited.replace(".", "/") + ".py")).open("a") as file:
        file.write("# An edit.\n")
    assert runs_the_source()


@built
@pytest.mark.arabic
@pytest.mark.parametrize("verb", ["analyse", "suggest"])
def test_the_sources_give_the_same_answers(verb):
    arguments = [verb, "--json", "--no-cache"]
    expected = run(*arguments, stdin=WORDS).stdout_bytes
    environment = os.environ | {"WAZN_PURE_PYTHON": "1"}
    found = subprocess.check_output([*PROGRAM, *arguments], input=WORDS.encode(), env=environment)
    assert found.splitlines() == expected.splitlines()
