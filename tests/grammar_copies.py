"""A copy of a built-in grammar that a test may edit."""

import shutil
from pathlib import Path

import yaml
from oracle.grammar import read

GRAMMARS = Path(__file__).parent.parent / "grammars"


class GrammarCopy:
    def __init__(self, parent, name="paper"):
        self.folder = Path(shutil.copytree(GRAMMARS / name, parent / name))

    def replace(self, file, old, new):
        """Replaces the first `old`, and returns the number of the line where it began."""
        path = self.folder / file
        text = path.read_text(encoding="utf-8")
        line = text.count("\n", 0, text.index(old)) + 1
        path.write_text(text.replace(old, new, 1), encoding="utf-8")
        return line

    def remove(self, *names):
        """Takes out the rules, error rules and repairs that have these names."""
        for path in self.folder.glob("*.yaml"):
            data = read(path)
            layers = [layer["rules"] for layer in data.get("layers", [])]
            for rules in [*layers, data.get("errors", []), data.get("repairs", [])]:
                rules[:] = [rule for rule in rules if rule["name"] not in names]
            path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")

    def profile(self, name, text):
        path = self.folder / "costs" / f"{name}.yaml"
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"version: 1\n{text}\n", encoding="utf-8")
        return path
