"""The names that a language's own grammarians give to its patterns."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from wazn.grammars.faults import InputError
from wazn.grammars.features import Features
from wazn.grammars.memo import Memo
from wazn.grammars.script import Script


class Naming(NamedTuple):
    """A stem with the features `when` has the name that `templates` gives its template, or else `name`."""

    when: Features
    name: str | None
    templates: Mapping[str, str]


class PatternNames:
    """The first naming that fits a stem decides."""

    def __init__(self, namings: Sequence[Naming], script: Script) -> None:
        self._namings = namings
        self._script = script
        self._names: Memo[tuple[str, tuple[Features, ...]], str | None] = Memo(self._name, 20_000)

    def of(self, template: str, features: Iterable[Features]) -> str | None:
        """`features` are those of the stem's entry and of its morphemes."""
        return self._names[template, tuple(features)] if self._namings else None

    def _name(self, key: tuple[str, tuple[Features, ...]]) -> str | None:
        template, structures = key
        values: dict[str, frozenset[str]] = {}
        for path, allowed in (pair for one in structures for pair in one.values.items()):
            values[path] = values.get(path, allowed) & allowed
        for when, name, templates in self._namings:
            fits = all(path in values and values[path] <= allowed for path, allowed in when.values.items())
            if fits and (found := templates.get(template, name)):
                return found
        return None

    def meant_by(self, text: str) -> frozenset[str]:
        """The name that is spelt so, or else those that have its letters and its marks."""
        script = self._script
        names = {name for one in self._namings for name in (one.name, *one.templates.values()) if name}
        if not names:
            raise InputError("this grammar gives its patterns no names")
        typed = script.read(text).symbols
        exact = {script.write(typed)} & names
        found = exact or {name for name in names if script.leaves_out_marks(typed, script.read(name).symbols)}
        if not found:
            raise InputError(f"no pattern has the name {text!r}")
        return frozenset(found)

    def conditions(self, names: frozenset[str]) -> list[Features]:
        """The features that give any template one of these names."""
        return [one.when for one in self._namings if one.name in names]
