"""A project's settings: `wazn.toml`, or `[tool.wazn]` in `pyproject.toml`."""

import os
import re
import tomllib
import unicodedata
from fnmatch import fnmatch
from pathlib import Path
from typing import Annotated, Any, Literal

import msgspec

from wazn.grammars.decoding import codec_named, read_text
from wazn.grammars.faults import InputError
from wazn.grammars.folders import built_in_names


class Options(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """Each is the default of the command line's option of that name."""

    grammar: str | None = None
    costs: str | None = None
    words: str | list[str] = []
    skip: str | list[str] = []
    n: Annotated[int, msgspec.Meta(ge=0)] | None = None
    marks: Literal["full", "stem"] | None = None
    context: bool = True
    style: bool = False
    wrapped: bool = False
    lang: str | None = None
    encoding: str | None = None


class Project:
    """Paths in the file count from its folder."""

    def __init__(self, file: Path, table: object) -> None:
        self.file = file
        try:
            self.options = options = msgspec.convert(table, Options)
            if options.encoding:
                codec_named(options.encoding)
        except (msgspec.ValidationError, InputError) as error:
            raise InputError(f"{_place(file, str(error))}: {_plainly(str(error))}") from None
        self.words = tuple(file.parent / name for name in _listed(options.words))
        self.grammar = options.grammar
        if options.grammar and options.grammar not in built_in_names():
            self.grammar = str(file.parent / options.grammar)
        self.costs = options.costs
        if options.costs and (file.parent / options.costs).is_file():
            self.costs = str(file.parent / options.costs)
        self._skip = [pattern.replace("\\", "/").removeprefix("./") for pattern in _listed(options.skip)]

    def checked_words(self) -> tuple[Path, ...]:
        """The word lists, each of which exists."""
        for path in self.words:
            if not path.is_file():
                raise InputError(f"{_place(self.file, '`$.words')}: the word list {path} is not a file")
        return self.words

    def skips(self, path: Path | str) -> bool:
        """As in .gitignore, a pattern with no slash before its end matches a name at any depth."""
        whole, folder = Path(os.path.abspath(path)), Path(os.path.abspath(self.file.parent))  # noqa: PTH100
        parts = whole.relative_to(folder).parts if whole.is_relative_to(folder) else ()
        return any(
            _matches(parts, ["**"] * ("/" not in pattern.rstrip("/")) + pattern.strip("/").split("/"))
            for pattern in self._skip
        )


def read_project(file: Path) -> Project | None:
    """None for a pyproject.toml that says nothing of wazn."""
    is_shared = file.name == "pyproject.toml"
    # Another tool's file may be faulty, or someone else's, and is then no concern of wazn's.
    if is_shared and (not os.access(file, os.R_OK) or b"wazn" not in file.read_bytes().replace(b"\0", b"")):
        return None
    text = read_text(file)
    try:
        table: Any = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{file} is not valid TOML: {error}") from None
    if is_shared or "tool" in table:
        table = table["tool"].get("wazn") if isinstance(table.get("tool"), dict) else None
    return None if table is None else Project(file, table)


def project_of(path: Path | str) -> Project | None:
    """The nearest one at or above a file or folder."""
    whole = Path(os.path.abspath(path))  # noqa: PTH100
    for folder in (whole, *whole.parents):
        for file in (folder / "wazn.toml", folder / "pyproject.toml"):
            if os.path.isfile(file) and (project := read_project(file)):  # noqa: PTH113
                return project
    return None


def _listed(value: str | list[str]) -> list[str]:
    return [value] if isinstance(value, str) else value


def _matches(parts: tuple[str, ...], pattern: list[str]) -> bool:
    """Whether the pattern matches the path, or a folder that it lies in."""
    if not pattern or not parts:
        return not pattern
    if pattern[0] == "**":
        return any(_matches(parts[start:], pattern[1:]) for start in range(len(parts)))
    # macOS may give a name decomposed, and on Windows fnmatch ignores case.
    return fnmatch(*(unicodedata.normalize("NFC", one[0]) for one in (parts, pattern))) and _matches(
        parts[1:], pattern[1:]
    )


def _place(file: Path, fault: str) -> str:
    named = re.search(r"`\$\.(\w+)|unknown field `([^`]+)|unknown (encoding)", fault)
    key = re.escape(named[named.lastindex or 0]) if named else "(?!)"
    lines = read_text(file).split("\n")
    first = next((index for index, line in enumerate(lines) if "[tool.wazn]" in line), 0)
    found = (
        index for index, line in enumerate(lines[first:], first + 1) if re.match(rf"\s*\W?{key}\W", line)
    )
    return ":".join(map(str, [file, *list(found)[:1]]))


def _plainly(fault: str) -> str:
    if unknown := re.search("unknown field `([^`]+)", fault):
        return f"unknown key {unknown[1]!r}; the keys are {', '.join(Options.__struct_fields__)}"
    return fault.replace("`$.", "`")
