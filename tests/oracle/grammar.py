"""Reads a grammar's folder. It trusts the files: reporting faults is not its job."""

import unicodedata
from pathlib import Path

import yaml

from oracle.features import listed
from oracle.matching import Matcher
from oracle.notation import parse

CONTEXTS = ("llc", "rlc", "lsc", "rsc", "plc", "prc", "after", "before")
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read(path):
    return _without_merges(yaml.load(Path(path).read_text(encoding="utf-8"), LOADER))


def _without_merges(data):
    """The loader that keeps every scalar as text leaves `<<` as a plain key."""
    if isinstance(data, list):
        return [_without_merges(item) for item in data]
    if not isinstance(data, dict):
        return data
    data = {key: _without_merges(value) for key, value in data.items()}
    for inherited in listed(data.pop("<<", [])):
        data = inherited | data
    return data


def _joined(one, other):
    if isinstance(one, dict):
        return one | {key: _joined(one[key], value) if key in one else value for key, value in other.items()}
    return one + other if isinstance(one, list) else other


def _cut(text, names):
    """Cuts a text into the longest names."""
    pieces = []
    while text := text.lstrip():
        pieces.append(max((name for name in names if text.startswith(name)), key=len))
        text = text.removeprefix(pieces[-1])
    return tuple(pieces)


def _table(symbols):
    return symbols if isinstance(symbols, dict) else {symbol: symbol for symbol in symbols}


class Rule:
    """A two-level rule or an error rule."""

    def __init__(self, data, grammar):
        self.data, self.name = data, data["name"]
        self.obligatory = data.get("obligatory") == "true"
        self.restore = data.get("restore") == "true"
        self.lex = parse(data.get("lex", data.get("errsurf")))
        self.surf = parse(data["surf"])
        full = data.get("omission", data.get("variant"))
        self.full = None if full is None else parse(full)
        self.contexts = {key: [parse(text)[1] for text in listed(data.get(key, ""))] for key in CONTEXTS}
        local = grammar.variables(data.get("where", {}))
        shared = grammar.variables(grammar.data.get("variables", {}))
        hidden = {name for group in local for name in group}
        shared = {group: rows for group, rows in shared.items() if hidden.isdisjoint(group)}
        self.matcher = Matcher(grammar.sets, shared | local, grammar.alphabet)
        # Whether its conditions hold, for each piece of a word that has been tried.
        self.applies_to = {}


class Grammar:
    def __init__(self, folder):
        self.folder = Path(folder)
        self.data = data = read(self.folder / "grammar.yaml")
        for name in data.get("include", []):
            self.data = data = _joined(data, read(self.folder / name))
        self.tapes = data["tapes"]
        letters, self.marks = _table(data["script"]["letters"]), _table(data["script"].get("marks", []))
        self.texts = letters | self.marks
        self.alphabet = [*self.texts, *data.get("symbols", []), "+"]
        self.sets = {"letter": list(letters), "mark": list(self.marks)}
        for name, members in data.get("sets", {}).items():
            self.sets[name] = self.members(members)
        self.layers = [
            (layer["name"], layer.get("ordered") == "true", [Rule(rule, self) for rule in layer["rules"]])
            for layer in data["layers"]
        ]
        self.errors = [Rule(rule, self) for rule in data.get("errors", []) if "splits" not in rule]
        self.entries = [e for name in data["lexicon"]["files"] for e in read(self.folder / name)["entries"]]

    def members(self, names):
        return [symbol for name in " ".join(listed(names)).split() for symbol in self.sets.get(name, [name])]

    def variables(self, declared):
        return {
            tuple(names.split()): [row.split() for row in values]
            if " " in names
            else [[symbol] for symbol in self.members(values)]
            for names, values in declared.items()
        }

    def form(self, names):
        return _cut(names, self.alphabet)

    def symbols(self, text):
        table = {written: (symbol,) for symbol, written in self.texts.items()}
        table |= {typed: self.form(names) for typed, names in self.data["script"].get("aliases", {}).items()}
        return tuple(s for piece in _cut(unicodedata.normalize("NFKC", text), table) for s in table[piece])

    def text(self, symbols):
        return unicodedata.normalize("NFC", "".join(self.texts[symbol] for symbol in symbols))

    def skeleton(self, symbols):
        return tuple(symbol for symbol in symbols if symbol not in self.marks)

    def profile(self, name=None):
        """A cost profile, given by name or file, with all that it extends."""
        name = str(name or self.data.get("profile", "paper"))
        if name == "paper":
            return {"every": "1", "again": "0", "max_errors": "1"}
        data = read(name if name.endswith(".yaml") else self.folder / "costs" / f"{name}.yaml")
        return _joined(self.profile(data["extends"]), data) if "extends" in data else data
