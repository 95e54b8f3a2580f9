"""How short sentences with one error of grammar fare, by kind. Usage: grammar_errors.py [FILE]

The sentences of grammar-errors.tsv are model-written, and nothing is fitted on them.
"""

import sys
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from data import Data
from programs import WAZN, json_lines
from quality import percent, replacements

# A line, counted from 1; the column and the word there; and what replaces that.
Change = tuple[int, int, str, str]


class Outcome(NamedTuple):
    suggested: bool
    fixed: bool
    fixed_wrongly: bool
    right_one_flagged: bool


def changed(lines: Sequence[str], changes: list[Change]) -> list[str]:
    new = list(lines)
    for line, column, word, replacement in sorted(changes, reverse=True):
        text = new[line - 1]
        new[line - 1] = text[: column - 1] + replacement + text[column - 1 + len(word) :]
    return new


def suggested(lines: Sequence[str]) -> list[str]:
    """With each error's first suggestion, or with nothing where it has none."""
    errors = json_lines([*WAZN, "check", "-n", "1", "--json"], "\n".join(lines))
    firsts = ["".join(it["word"] for it in one["suggestions"]) for one in errors]
    return changed(
        lines, [(one["line"], one["column"], one["word"], it) for one, it in zip(errors, firsts, strict=True)]
    )


def fixed(lines: Sequence[str]) -> list[str]:
    made = replacements("\n".join(lines))
    return changed(lines, [(one["line"], one["column"], one["word"], one["replacement"]) for one in made])


def outcomes(wrongs: Sequence[str], rights: Sequence[str]) -> list[Outcome]:
    rows = zip(wrongs, rights, suggested(wrongs), fixed(wrongs), suggested(rights), strict=True)
    return [
        Outcome(first == right, made == right, made not in (wrong, right), alarmed != right)
        for wrong, right, first, made, alarmed in rows
    ]


def main() -> None:
    file = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).with_name("grammar-errors.tsv")
    kinds, wrongs, rights = zip(*Data(file.parent).rows(file.name), strict=True)
    every, by_kind = outcomes(wrongs, rights), defaultdict(list)
    for kind, outcome in zip(kinds, every, strict=True):
        by_kind[kind].append(outcome)
    print("| Kind | Sentences | Suggested first | Fixed | Fixed wrongly | Right sentence flagged |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    for kind, some in (*by_kind.items(), ("all", every)):
        shares = " | ".join(f"{percent(column):.1f}" for column in zip(*some, strict=True))
        print(f"| {kind} | {len(some)} | {shares} |")


if __name__ == "__main__":
    main()
