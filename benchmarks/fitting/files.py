"""Writing what was fitted into the grammar."""

import json
from collections.abc import Mapping
from pathlib import Path

from wazn.encoding.sentence.cues import Cue

_HEAD = """\
# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
"""
_HEAD_OF_USAGE = """\
# Written by `make weights`, from the model-written prose in benchmarks/fitting/usage.
version: 1
usage:
"""


def write_weights(file: Path, weights: Mapping[Cue, float]) -> None:
    lines, last = [], None
    for (template, values), weight in sorted(weights.items()):
        if template != last:
            lines.append(f"  {json.dumps(last := template, ensure_ascii=False)}:\n")
        lines.append(f"    {json.dumps(values, ensure_ascii=False)}: {weight:g}\n")
    file.write_text(_HEAD + "".join(lines), encoding="utf-8")


def write_usage(file: Path, rows: Mapping[str, str]) -> None:
    lines = (f'  "{word}": "{row}"\n' for word, row in sorted(rows.items()))
    file.write_text(_HEAD_OF_USAGE + "".join(lines), encoding="utf-8")


def write_margins(profile: Path, margins: Mapping[str, Mapping[str, float]]) -> None:
    """They are the last keys of the profile, and the rest of it stays."""
    kept = profile.read_text(encoding="utf-8").partition(f"{next(iter(margins))}:")[0]
    tables = (
        f"{key}:\n" + "".join(f"  {name}: {one:g}\n" for name, one in sorted(table.items()))
        for key, table in margins.items()
    )
    profile.write_text(kept + "".join(tables), encoding="utf-8")
