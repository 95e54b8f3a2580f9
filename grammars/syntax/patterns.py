"""Read patterns of words, such as `noun -name Case=Acc|Gen Number!=Plur`."""

from collections.abc import Iterable, Mapping

from wazn.grammars.features import FeatureSystem
from wazn.grammars.specs import OneOrMore, listed
from wazn.grammars.syntax.formalism import BUILT_IN_FEATURES, NO_WORD, SORT, Condition, Facts, WordPattern
from wazn.grammars.yamlfile import Place


class PatternReader:
    """It checks each name against those known so far, and notes which are used."""

    def __init__(self, features: FeatureSystem) -> None:
        self._system = features
        self._features = {*features.domains, *BUILT_IN_FEATURES}
        self._sorts: set[str] = set()
        self.used_features: set[str] = set()
        self.used_sorts: set[str] = set()

    def declare_sort(self, name: str, place: Place) -> None:
        if name in self._sorts or not name.isidentifier():
            raise place.fault(f"the sort {name!r} is already declared, or is not one word")
        self._sorts.add(name)

    def declare_feature(self, name: str, place: Place) -> None:
        if name in self._features:
            raise place.fault(f"the feature {name!r} is already declared")
        self._features.add(name)

    def is_sort(self, name: str) -> bool:
        return name in self._sorts

    def sort(self, name: str, place: Place) -> str:
        if name not in self._sorts:
            raise place.fault(f"unknown sort {name!r}; a sort is declared before it is used")
        self.used_sorts.add(name)
        return name

    def feature(self, name: str, place: Place, values: Iterable[str] = ()) -> str:
        if name not in self._features:
            raise place.fault(f"unknown feature {name!r}; there are: {', '.join(sorted(self._features))}")
        if name in self._system.domains and (cause := self._system.objection(name, values)):
            raise place.fault(cause)
        self.used_features.add(name)
        return name

    def facts(self, spec: Mapping[str, OneOrMore], place: Place) -> Facts:
        """`sort` may be given too, to put a guess among the words of a list."""
        for name, values in spec.items():
            if name == SORT:
                for value in listed(values):
                    self.sort(value, place.at(name))
            else:
                self.feature(name, place.at(name), listed(values))
        return {name: frozenset(listed(values)) for name, values in spec.items()}

    def pattern(self, spec: OneOrMore, place: Place, if_empty: WordPattern = NO_WORD) -> WordPattern:
        if not spec:
            return if_empty
        return WordPattern(
            tuple(tuple(self._condition(term, place) for term in text.split()) for text in listed(spec))
        )

    def _condition(self, term: str, place: Place) -> Condition:
        name, equals, values = term.partition("=")
        if not equals:
            sorts = frozenset(self.sort(one, place) for one in term.removeprefix("-").split("|"))
            return Condition(SORT, sorts, not term.startswith("-"))
        if not all(values.split("|")):
            raise place.fault(f"{term!r} is not of the form Feature=Value|Value")
        feature = self.feature(name.removesuffix("!"), place, values.split("|"))
        return Condition(feature, frozenset(values.split("|")), not name.endswith("!"))
