"""Writing what was fitted into the grammar."""

import math
from collections.abc import Mapping
from pathlib import Path

import msgspec
import yaml

from wazn.encoding.sentence.cues import Cue
from wazn.grammars.syntax.expectations import Expectations

_FROM_PROSE = ", from the model-written prose in benchmarks/fitting/usage"


def write_weights(file: Path, weights: Mapping[Cue, float]) -> None:
    tables: dict[str, dict[str, float]] = {}
    for (template, values), weight in weights.items():
        tables.setdefault(template, {})[values] = weight
    about = ". docs/benchmarks.md gives the method, and credits the data with its licences"
    _write(file, about, {"weights": tables})


def write_usage(file: Path, packed: bytes) -> None:
    _write(file, _FROM_PROSE, {"usage": msgspec.to_builtins(packed)})


def write_expectations(file: Path, network: Expectations) -> None:
    data = msgspec.to_builtins(network._asdict())
    _write(file, _FROM_PROSE, {"expectations": data})


def _write(file: Path, about: str, data: Mapping[str, object]) -> None:
    text = yaml.safe_dump(data, allow_unicode=True, width=math.inf)
    file.write_text(f"# Written by `make weights`{about}.\nversion: 1\n{text}", encoding="utf-8")


def write_margins(profile: Path, margins: Mapping[str, Mapping[str, float]]) -> None:
    """They are the last keys of the profile, and the rest of it stays."""
    kept = profile.read_text(encoding="utf-8").partition(f"{next(iter(margins))}:")[0]
    tables = (
        f"{key}:\n" + "".join(f"  {name}: {one:g}\n" for name, one in sorted(table.items()))
        for key, table in margins.items()
    )
    profile.write_text(kept + "".join(tables), encoding="utf-8")
