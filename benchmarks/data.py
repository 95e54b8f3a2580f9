"""The evaluation files. docs/benchmarks.md names their sources."""

import re
from pathlib import Path

LETTERS = "\u0621-\u063a\u0641-\u064a"
MARKS = "\u064b-\u0652\u0670"
ARABIC_WORD = re.compile(f"[{LETTERS}][{LETTERS}{MARKS}]*")
SYRIAC_WORD = re.compile("[\u0710-\u074a]+")
_ANY_MARK = re.compile(f"[{MARKS}\u0711\u0730-\u074a\u0300-\u036f]")


def unmarked(word: str) -> str:
    return _ANY_MARK.sub("", word)


class Data:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def words(self, name: str) -> list[str]:
        return ARABIC_WORD.findall((self.folder / name).read_text(encoding="utf-8"))

    def syriac_words(self, name: str) -> list[str]:
        return SYRIAC_WORD.findall((self.folder / name).read_text(encoding="utf-8"))

    def lines(self, name: str) -> list[str]:
        return (self.folder / name).read_text(encoding="utf-8").splitlines()

    def rows(self, name: str) -> list[list[str]]:
        _, *lines = self.lines(name)
        return [line.split("\t") for line in lines]

    def errors(self) -> dict[str, list[tuple[str, str]]]:
        return {
            name: [(wrong, right) for wrong, right in self.rows(f"errors-{name}.tsv")]
            for name in ("news", "essays")
        }
