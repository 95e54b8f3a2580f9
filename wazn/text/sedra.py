"""Read the files of SEDRA III, George Kiraz's database of the Syriac New Testament."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from wazn.grammars.decoding import read_text
from wazn.grammars.faults import InputError

# Each file's number of fields that are read.
FILES = {"ROOTS.TXT": 2, "LEXEMES.TXT": 5, "WORDS.TXT": 5, "ENGLISH.TXT": 7}
_SUFFIXED = 1


class Attested(NamedTuple):
    """A word of the text, vocalised, with the codes of its features. 0 is none."""

    text: str
    prefix: int
    suffix: int
    contracted: bool
    gender: int
    person: int
    number: int
    state: int
    tense: int
    form: int


@dataclass
class Lexeme:
    """`glosses` are by the form of the verb that they belong to, or 0."""

    origin: str
    text: str
    root: str | None
    category: int
    words: list[Attested] = field(default_factory=list)
    glosses: dict[int, list[str]] = field(default_factory=dict)


def sedra_files(folder: Path) -> dict[str, Path]:
    """By their names in capitals, however they were unpacked."""
    present = {file.name.upper(): file for file in sorted(folder.iterdir())}
    if missing := [name for name in FILES if name not in present]:
        raise InputError(f"{folder} lacks {', '.join(missing)}: give the folder of SEDRA III's text files")
    return {name: present[name] for name in FILES}


def read_sedra(folder: Path, encoding: str | None = None) -> list[Lexeme]:
    files = sedra_files(folder)

    def records(name: str) -> Iterator[tuple[str, list[str]]]:
        return _records(files[name], FILES[name], encoding)

    roots = {row[0]: row[1] for _, row in records("ROOTS.TXT")}
    lexemes = {
        row[0]: Lexeme(origin, row[2], roots.get(row[1]), _bits(_number(row[4], origin), 2, 4))
        for origin, row in records("LEXEMES.TXT")
    }
    # Some words and meanings belong to no lexeme.
    for origin, row in records("WORDS.TXT"):
        if row[1] in lexemes:
            lexemes[row[1]].words.append(_attested(row[3], _number(row[4], origin)))
    for origin, row in records("ENGLISH.TXT"):
        if row[1] in lexemes:
            gloss = " ".join(filter(None, (row[3], row[2], row[4])))
            lexemes[row[1]].glosses.setdefault(_bits(_number(row[6], origin), 11, 5), []).append(gloss)
    return list(lexemes.values())


def _records(file: Path, fields: int, encoding: str | None) -> Iterator[tuple[str, list[str]]]:
    # DOS ends a file with this character.
    lines = read_text(file, encoding).replace("\x1a", "").splitlines()
    for number, line in enumerate(lines, 1):
        if line.strip():
            try:
                row = [cell.strip() for cell in next(csv.reader([line]))]
            except csv.Error as error:
                raise InputError(f"{file}:{number}: {error}") from None
            if len(row) < fields:
                raise InputError(f"{file}:{number}: expected {fields} fields or more, and found {len(row)}")
            yield f"{file}:{number}", row


def _number(text: str, origin: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise InputError(f"{origin}: {text!r} is not a number") from None


def _bits(number: int, first: int, count: int) -> int:
    return number >> first & (1 << count) - 1


def _attested(text: str, code: int) -> Attested:
    ending = _bits(code, 7, 2)
    return Attested(
        text,
        prefix=_bits(code, 9, 6),
        suffix=_bits(code, 2, 5) if ending == _SUFFIXED else 0,
        contracted=ending > _SUFFIXED,
        gender=_bits(code, 15, 2),
        person=_bits(code, 17, 2),
        number=_bits(code, 19, 2),
        state=_bits(code, 21, 2),
        tense=_bits(code, 23, 3),
        form=_bits(code, 26, 6),
    )
