"""Read YAML as text, lists and maps, remembering the line of everything so that faults can name it."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import msgspec
import yaml

from wazn.grammars import parsed_files
from wazn.grammars.decoding import read_text
from wazn.grammars.faults import FaultInFile, GrammarError, InputError
from wazn.grammars.folders import MAX_LEXICON_BYTES

FORMAT_VERSION = 1
MAX_NODES = 4_000_000
MAX_DEPTH = 32
# Aliases can make a small file stand for an enormous one. Sizes count nodes and characters.
MAX_GROWTH = 10
_FREE_GROWTH = 50_000

Key = str | int
Spec = TypeVar("Spec")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True, slots=True)
class Place:
    """A node of a YAML file."""

    file: Path
    lines: Mapping[tuple[Key, ...], int]
    path: tuple[Key, ...] = ()

    def at(self, *keys: Key) -> "Place":
        return Place(self.file, self.lines, self.path + keys)

    @property
    def line(self) -> int:
        # Nodes that come from an alias have no line of their own.
        known = (self.path[:length] for length in range(len(self.path), -1, -1))
        return next((self.lines[path] for path in known if path in self.lines), 1)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def fault(self, cause: str) -> GrammarError:
        return FaultInFile(self.file, self.line, cause)


class _Builder:
    """Builds plain data from parser events, which bounds depth and size before anything recurses."""

    def __init__(self, file: Path, events: Iterator[Any], length: int) -> None:
        self.file = file
        self.events = events
        self.lines: dict[tuple[Key, ...], int] = {}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        # What has been read, with aliases written out.
        self.size = self.deepest = 0
        self.max_size = MAX_GROWTH * length + _FREE_GROWTH

    def fault(self, event: Any, cause: str) -> GrammarError:
        return FaultInFile(self.file, event.start_mark.line + 1, cause)

    def node(self, event: Any, path: tuple[Key, ...]) -> Any:
        self.lines.setdefault(path, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, len(path))
        if len(path) > MAX_DEPTH:
            raise self.fault(event, f"nested more than {MAX_DEPTH} deep")
        if event.tag is not None:
            raise self.fault(event, "YAML tags are not allowed; quote text that starts with !")
        if len(self.lines) > MAX_NODES:
            raise self.fault(event, f"more than {MAX_NODES:,} values")
        size_before, deepest_before = self.size, self.deepest
        self.size += 1
        self.deepest = len(path)
        if isinstance(event, yaml.ScalarEvent):
            value: Any = event.value
            self.size += len(value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.node(item, (*path, len(value))))
        else:
            value = self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - size_before, self.deepest - len(path)
        if deepest_before > self.deepest:
            self.deepest = deepest_before
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.fault(event, f"unknown alias *{event.anchor}; quote text that starts with *")
        value, size, height = self.anchors[event.anchor]
        self.size += size
        self.deepest = max(self.deepest, depth + height)
        if self.size > self.max_size:
            raise self.fault(event, f"aliases make the file more than {MAX_GROWTH} times as large")
        if self.deepest > MAX_DEPTH:
            raise self.fault(event, f"nested more than {MAX_DEPTH} deep")
        return value

    def mapping(self, path: tuple[Key, ...]) -> dict[str, Any]:
        pairs: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.fault(key, "a key must be plain text")
            if key.value in pairs:
                raise self.fault(key, f"the key {key.value!r} is given twice")
            self.lines[(*path, key.value)] = key.start_mark.line + 1  # type: ignore[union-attr]
            self.size += len(key.value)
            pairs[key.value] = self.node(next(self.events), (*path, key.value))
        if "<<" in pairs:
            bases = pairs.pop("<<")
            merged: dict[str, Any] = {}
            for base in reversed(bases) if isinstance(bases, list) else [bases]:
                if not isinstance(base, dict):
                    raise Place(self.file, self.lines, (*path, "<<")).fault(
                        "<< takes a map or a list of maps"
                    )
                merged.update(base)
            return merged | pairs
        return pairs

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if data is not None:
                    raise self.fault(event, "a file holds one YAML document")
                data = self.node(event, ())
        return data


def _parsed(file: Path, text: str) -> tuple[Any, dict[tuple[Key, ...], int]]:
    """The data, and the line of each node."""
    builder = _Builder(file, yaml.parse(text, Loader=_LOADER), len(text))
    try:
        return builder.document(), builder.lines
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise FaultInFile(file, line, f"not valid YAML: {error.problem}{_hint(text, line)}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(error.character)), 0)) + 1
        raise FaultInFile(file, line, f"not valid YAML: {error.reason}") from None


class _LinesOnDemand(Mapping[tuple[Key, ...], int]):
    """For a file whose data was in the cache. It is parsed only if a line is to be named."""

    def __init__(self, file: Path, text: str) -> None:
        self._file, self._text = file, text

    @cached_property
    def _lines(self) -> dict[tuple[Key, ...], int]:
        return _parsed(self._file, self._text)[1]

    def __getitem__(self, path: tuple[Key, ...]) -> int:
        return self._lines[path]

    def __iter__(self) -> Iterator[tuple[Key, ...]]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)


def read_yaml(file: Path, spec: type[Spec], max_bytes: int = MAX_LEXICON_BYTES) -> tuple[Spec, Place]:
    """Read a versioned YAML file into `spec`."""
    try:
        if file.is_file() and file.stat().st_size > max_bytes:
            raise FaultInFile(file, 1, f"larger than {max_bytes // 1_000_000} MB")
        text = read_text(file)
    except InputError as error:
        raise GrammarError(str(error)) from None
    lines: Mapping[tuple[Key, ...], int]
    if (data := parsed_files.recall(text)) is None:
        data, lines = _parsed(file, text)
        parsed_files.keep(text, data)
    else:
        lines = _LinesOnDemand(file, text)
    place = Place(file, lines)
    if not isinstance(data, dict) or "version" not in data:
        raise place.fault(f"expected a map that starts with `version: {FORMAT_VERSION}`")
    if data["version"] != str(FORMAT_VERSION):
        raise place.at("version").fault(
            f"version {data['version']} is unknown; this wazn reads {FORMAT_VERSION}"
        )
    try:
        return msgspec.convert(data, spec, strict=False), place
    except msgspec.ValidationError as error:
        raise _located(str(error), data, spec, place) from None


def _hint(text: str, line: int) -> str:
    """Names a space that looks like any other. YAML may stumble only on the line after it."""
    near = "".join(text.split("\n")[max(line - 2, 0) : line])
    found = [name for space, name in (("\t", "a tab"), ("\xa0", "a no-break space")) if space in near]
    return f"; use plain spaces in place of {found[0]}" if found else ""


def _located(message: str, data: Any, spec: Any, place: Place) -> GrammarError:
    """Turn msgspec's "cause - at `$.a[0].b`" into a fault with a line."""
    cause, _, where = message.partition(" - at `")
    steps = re.findall(r"\.(\w+)|\[(\d+|\.\.\.)\]", where)
    path: list[Key] = []
    node = data
    for name, index in steps:
        key: Key = name or (int(index) if index != "..." else _faulty_key(data, node, spec, message))
        path.append(key)
        node = node[key]
    if unknown := re.search(r"unknown field `(.*)`", cause):
        return place.at(*path, unknown[1]).fault(f"unknown key {unknown[1]!r}")
    if missing := re.search(r"missing required field `(.*)`", cause):
        return place.at(*path).fault(f"the key {missing[1]!r} is missing")
    for term, plain in (("str", "text"), ("array", "list"), ("object", "map"), ("float", "number")):
        cause = re.sub(rf"\b{term}\b", plain, cause)
    subject = next((key for key in reversed(path) if isinstance(key, str)), "the file")
    return place.at(*path).fault(f"{subject}: {cause[0].lower()}{cause[1:]}".replace(" | null", ""))


def _faulty_key(data: Any, mapping: dict[str, Any], spec: Any, message: str) -> str:
    """msgspec leaves a map's keys out of its path: find the first that brings the message about."""
    whole = dict(mapping)
    keys = list(whole)

    def fails_by(last: int) -> bool:
        mapping.clear()
        mapping.update((key, whole[key]) for key in keys[: last + 1])
        try:
            msgspec.convert(data, spec, strict=False)
        except msgspec.ValidationError as error:
            return str(error) == message
        return False

    try:
        return keys[bisect_left(range(len(keys) - 1), True, key=fails_by)]
    finally:
        mapping.clear()
        mapping.update(whole)
