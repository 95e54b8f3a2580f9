"""Find the root and measure from which the grammar gives a verb back."""

from collections.abc import Iterable, Iterator

from msgspec import Struct
from msgspec.structs import replace

from wazn.lexicons.entries import Entry, FeatureSpec
from wazn.lexicons.sources import Inflect
from wazn.lexicons.sources.arabic.facts import LETTERS, VERBS, escapes
from wazn.lexicons.sources.arabic.shapes import root_is
from wazn.lexicons.sources.arabic.spelling import sounds, tidied, without_ending
from wazn.lexicons.sources.arabic.stand_ins import stand_in


class Conjugation(Struct, frozen=True):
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
        is_plain = self.measure == VERBS.simple_measure and not self.exception
        return is_plain and root_is(self.root, "hides_its_vowel")

    @property
    def merges(self) -> bool:
        is_doubled = root_is(self.root, "doubled") and not self.exception
        return is_doubled and self.root[-1] not in LETTERS.weak and self.measure in VERBS.merging_measures

    def before(self, imperfect: str) -> "Conjugation":
        """With a hidden vowel set to the one that goes with this vowel of the imperfect."""
        return replace(self, perfect=VERBS.hidden_vowels[imperfect]) if self.hides_its_vowel else self


class Conjugator:
    def __init__(self, inflect: Inflect) -> None:
        self._inflect = inflect
        self._forms: dict[tuple[object, ...], list[str]] = {}

    def fit(self, lemma: str, roots: Iterable[str]) -> Conjugation | None:
        said = sounds(lemma)
        for root in roots:
            for conjugation in _conjugations(root, said):
                if said in map(sounds, self.forms(conjugation, "perfect")):
                    return conjugation
        return None

    def forms(self, conjugation: Conjugation, request: str, imperfect: str = "a") -> list[str]:
        """The third person masculine of the `perfect` or `imperfect`, or the regular `deverbal noun`."""
        shape = stand_in(conjugation.root, before_infix=conjugation.measure == VERBS.infixed_measure)
        key = shape.root, conjugation.measure, conjugation.perfect, conjugation.exception, request, imperfect
        if key not in self._forms:
            features = conjugation.features() | ({"imperfect": imperfect} if conjugation.perfect else {})
            entry = Entry(lemma=shape.root, pos="VERB", root=shape.root, features=features)
            forms = [tidied(form) for form in self._inflect(entry, VERBS.requests[request])]
            self._forms[key] = [*map(without_ending, forms)] if request == "deverbal noun" else forms
        return [shape.real(form) for form in self._forms[key]]


def _conjugations(root: str, said: str) -> Iterator[Conjugation]:
    by_start = VERBS.measures[len(root)]
    for exception in [None, *escapes(root, said, VERBS.exceptions)]:
        for measure in by_start.get(said[:2], by_start["other"]):
            for perfect in VERBS.vowels if measure == VERBS.simple_measure else [""]:
                yield Conjugation(root, measure, perfect, exception)
