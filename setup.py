"""Builds the extensions of wazn/native. All else is in pyproject.toml.

They only add speed, so an install goes on without them if they cannot be built.
"""

import os
import runpy
import shutil
import sys
import tempfile
from contextlib import chdir
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

PACKAGE = "wazn.native"
ROOT = Path(__file__).resolve().parent
ENGINE_FOLDERS = "grammars", "lexicons", "encoding", "solver"
SOURCES = runpy.run_path(str(ROOT / "wazn" / "native" / "sources.py"))
# The build has few of wazn's dependencies, and needs the types of the compiled modules only.
MYPY_OPTIONS = "--config-file=", "--ignore-missing-imports", "--follow-imports=silent"


def copy_package(package: Path) -> None:
    """Lay the sources out as when installed. mypy cannot follow `package-dir`, and links may be absent."""
    shutil.copytree(ROOT / "wazn", package, ignore=shutil.ignore_patterns("__pycache__", *ENGINE_FOLDERS))
    for name in ENGINE_FOLDERS:
        shutil.copytree(ROOT / name, package / name, ignore=shutil.ignore_patterns("__pycache__"))


def translated(scratch: Path) -> list[Extension]:
    """The modules as C, for extensions that all lie in PACKAGE."""
    from mypyc.build import mypycify

    copy_package(scratch / "wazn")
    with chdir(scratch):
        extensions = mypycify(
            [*MYPY_OPTIONS, *[module.replace(".", "/") + ".py" for module in SOURCES["MODULES"]]],
            group_name=f"{PACKAGE}.{SOURCES['build_name']()}",
            target_dir=str(scratch / "c"),
            opt_level="1",
            debug_level="0",
        )
    for extension in extensions:
        extension.name = f"{PACKAGE}.{extension.name.rpartition('.')[2]}"
        if os.name == "posix":
            # Lets the compiler inline and call directly what it would else leave to the dynamic linker.
            extension.extra_compile_args = [*extension.extra_compile_args, "-fvisibility=hidden"]
    return extensions


class BuildWithMypyc(build_ext):
    """Runs mypyc only when extensions are built, and not each time that pip asks for metadata."""

    def run(self) -> None:
        self.remove_extensions()
        self.extensions = []
        if os.environ.get("WAZN_PURE_PYTHON"):
            return
        with tempfile.TemporaryDirectory() as scratch:
            try:
                self.build(translated(Path(scratch)), scratch)
            # mypyc exits if it cannot translate a module.
            except (Exception, SystemExit) as error:
                print(f"wazn will run as pure Python, which is slower: {error}", file=sys.stderr)
                self.remove_extensions()

    def build(self, extensions: list[Extension], scratch: str) -> None:
        """A command learns its extensions when it is set up, so this takes a new one."""
        self.distribution.ext_modules = extensions
        command = build_ext(self.distribution)
        command.build_lib, command.build_temp, command.inplace = self.build_lib, scratch, self.inplace
        command.ensure_finalized()
        command.run()
        self.extensions = command.extensions

    def remove_extensions(self) -> None:
        for root in (self.build_lib, ROOT) if self.inplace else (self.build_lib,):
            for file in Path(root, *PACKAGE.split(".")).glob(f"*{EXTENSION_SUFFIXES[0]}"):
                file.unlink()


# The extension named here only tells setuptools that there are some.
setup(ext_modules=[Extension(f"{PACKAGE}.extensions", [])], cmdclass={"build_ext": BuildWithMypyc})
