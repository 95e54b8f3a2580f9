"""A copy of a built-in grammar that a test may edit."""

import shutil
from dataclasses import replace
from pathlib import Path

import yaml
from oracle.grammar import read

from wazn.compiling.lexicon_file import _compiled_file
from wazn.grammars import reader
from wazn.grammars.folders import BUILT_IN

GRAMMARS = Path(__file__).parent.parent / "grammars"


class GrammarCopy:
    def __init__(self, parent, name="paper"):
        self.folder = Path(shutil.copytree(GRAMMARS / name, parent / name))
        # If the cache holds the original's lexicon, that serves the copy until an edit outdates it.
        original = reader.read_grammar(BUILT_IN / name)
        if name != "arabic" and (compiled := _compiled_file(original)).exists():
            shutil.copy(compiled, _compiled_file(replace(original, folder=self.folder)))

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
            lists = [*layers, data.get("errors", []), data.get("repairs", [])]
            # Writing the lexicon again would have it compiled again.
            if any(rule["name"] in names for rules in lists for rule in rules):
                for rules in lists:
                    rules[:] = [rule for rule in rules if rule["name"] not in names]
                path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")

    def profile(self, name, text):
        path = self.folder / "costs" / f"{name}.yaml"
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"version: 1\n{text}\n", encoding="utf-8")
        return path
