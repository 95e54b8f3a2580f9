"""Find the root and measure from which the grammar gives a verb back."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from wazn.lexicons.entries import Entry, FeatureSpec
from wazn.lexicons.sources import Inflect
from wazn.lexicons.sources.arabic.roots import WEAK
from wazn.lexicons.sources.arabic.spelling import sounds, tidied, without_ending
from wazn.lexicons.sources.arabic.stand_ins import stand_in

_HE = {"Voice": "Act", "Person": "3", "Gender": "Masc", "Number": "Sing"}
_REQUESTS = {
    "perfect": {"Aspect": "Perf", **_HE},
    "imperfect": {"Aspect": "Imp", "Mood": "Ind", **_HE},
    "deverbal noun": {"VerbForm": "Vnoun", "Number": "Sing", "Case": "Nom", "Definite": "Cons"},
}
# The measures that a dictionary form can have, by the number of radicals and its first sounds.
_MEASURES = {
    (3, "Ai"): ("8", "7", "10", "9", "11", "12", "13", "14", "15"),
    (3, "'a"): ("4", "1", "2", "3"),
    (3, "ta"): ("5", "6", "1", "2", "3"),
    (3, ""): ("1", "2", "3"),
    (4, "Ai"): ("Q4", "Q3"),
    (4, "ta"): ("Q2", "Q1"),
    (4, ""): ("Q1",),
}


@dataclass(frozen=True, slots=True)
class Conjugation:
    root: str
    measure: str
    perfect: str = ""
    # A feature and its value, for a root that escapes a sound change.
    exception: tuple[str, str] | None = None

    def features(self) -> FeatureSpec:
        features = {"Measure": self.measure, **dict([self.exception] if self.exception else [])}
        return features | ({"perfect": self.perfect} if self.perfect else {})

    @property
    def hides_its_vowel(self) -> bool:
        """As in قَالَ and مَدَّ, where the dictionary form does not show the vowel of the perfect."""
        second, third = self.root[1], self.root[2]
        hollow = second in WEAK and third not in WEAK
        return (
            self.measure == "1" and not self.exception and (hollow or (second == third and third not in WEAK))
        )

    def before(self, imperfect: str) -> "Conjugation":
        """With a hidden vowel set to the one that goes with this vowel of the imperfect."""
        return replace(self, perfect="i" if imperfect == "a" else "a") if self.hides_its_vowel else self


class Conjugator:
    def __init__(self, inflect: Inflect) -> None:
        self._inflect = inflect
        self._forms: dict[tuple[object, ...], list[str]] = {}

    def fit(self, lemma: str, roots: Iterable[str]) -> Conjugation | None:
        said = sounds(lemma)
        for root in roots:
            for conjugation in _conjugations(root, said):
                if any(sounds(form) == said for form in self.forms(conjugation, "perfect")):
                    return conjugation
        return None

    def forms(self, conjugation: Conjugation, request: str, imperfect: str = "a") -> list[str]:
        """The third person masculine of the `perfect` or `imperfect`, or the regular `deverbal noun`."""
        shape = stand_in(conjugation.root, before_infix=conjugation.measure == "8")
        key = shape.root, conjugation.measure, conjugation.perfect, conjugation.exception, request, imperfect
        if key not in self._forms:
            features = conjugation.features() | ({"imperfect": imperfect} if conjugation.perfect else {})
            entry = Entry(lemma=shape.root, pos="VERB", root=shape.root, features=features)
            forms = [tidied(form) for form in self._inflect(entry, _REQUESTS[request])]
            self._forms[key] = [*map(without_ending, forms)] if request == "deverbal noun" else forms
        return [shape.real(form) for form in self._forms[key]]


def _conjugations(root: str, said: str) -> Iterator[Conjugation]:
    exceptions: list[tuple[str, str] | None] = [None]
    if root[1] in WEAK:
        exceptions.append(("hollow", "sound"))
    if root[-1] == root[-2]:
        exceptions.append(("doubled", "apart"))
    if root[0] == "ء":
        exceptions.append(("hamza", "assimilates"))
    measures = _MEASURES.get((len(root), said[:2])) or _MEASURES[len(root), ""]
    for exception in exceptions:
        for measure in measures:
            for perfect in "aiu" if measure == "1" else [""]:
                yield Conjugation(root, measure, perfect, exception)
