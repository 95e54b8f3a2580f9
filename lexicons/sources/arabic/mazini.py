"""The attested verbs that the package mazini lists: roots, each with a bit for each verb pattern."""

import ast
from collections.abc import Iterator
from typing import Any

from msgspec import Struct

from wazn.grammars.faults import WaznError
from wazn.lexicons.sources.arabic.files import data_file

# Each pattern's measure and, in measure 1, the vowels of its perfect and imperfect.
_PATTERNS = {
    "فعَل يفعُل": ("1", "au"),
    "فعَل يفعِل": ("1", "ai"),
    "فعَل يفعَل": ("1", "aa"),
    "فعُل يفعُل": ("1", "uu"),
    "فعِل يفعَل": ("1", "ia"),
    "فعِل يفعِل": ("1", "ii"),
    "فعّل": ("2", ""),
    "فاعل": ("3", ""),
    "أفعل": ("4", ""),
    "تفعّل": ("5", ""),
    "تفاعل": ("6", ""),
    "انفعل": ("7", ""),
    "افتعل": ("8", ""),
    "افعلّ": ("9", ""),
    "استفعل": ("10", ""),
    "افعالّ": ("11", ""),
    "افعوعل": ("12", ""),
    "افعوّل": ("13", ""),
    "فعلل": ("Q1", ""),
    "تفعلل": ("Q2", ""),
    "افعنلل": ("Q3", ""),
    "افعللّ": ("Q4", ""),
}
_BITS_IN_A_DIGIT = 6


class AttestedVerb(Struct, frozen=True):
    root: str
    measure: str
    vowels: str


def read() -> list[AttestedVerb]:
    module = ast.parse(data_file("mazini").read_text(encoding="utf-8"))
    constants = {
        ast.unparse(line.targets[0]): ast.literal_eval(line.value)
        for line in module.body
        if isinstance(line, ast.Assign)
    }
    try:
        return [*_table(constants, "TRI", 3), *_table(constants, "QUAD", 4)]
    except KeyError as missing:
        raise WaznError(f"this version of mazini lays its verbs out in another way: {missing}") from None


def _table(constants: dict[str, Any], name: str, radicals: int) -> Iterator[AttestedVerb]:
    patterns = [_PATTERNS[pattern] for pattern in constants[f"{name}_WAZNS"]]
    to_script = str.maketrans(constants["ROOT_CODES"], constants["ROOT_LETTERS"])
    records = "".join(constants[name].split())
    width = radicals + -(-len(patterns) // _BITS_IN_A_DIGIT)
    for start in range(0, len(records), width):
        root = records[start : start + radicals].translate(to_script)
        digits = reversed(records[start + radicals : start + width])
        bits = sum(constants["SYMBOLS"].index(d) << _BITS_IN_A_DIGIT * at for at, d in enumerate(digits))
        yield from (AttestedVerb(root, *pattern) for at, pattern in enumerate(patterns) if bits >> at & 1)
