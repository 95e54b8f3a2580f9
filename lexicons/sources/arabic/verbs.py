"""The entries of verbs: one for each root, measure and set of vowels."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from msgspec import Struct
from msgspec.structs import replace

from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.sources.arabic.conjugation import Conjugation, Conjugator
from wazn.lexicons.sources.arabic.facts import VERBS
from wazn.lexicons.sources.arabic.frequencies import CountedLemma
from wazn.lexicons.sources.arabic.mazini import AttestedVerb
from wazn.lexicons.sources.arabic.overlay import Overlay, words
from wazn.lexicons.sources.arabic.rarity import RARE_TIER, UNATTESTED, Claim, Draft
from wazn.lexicons.sources.arabic.records import Verb
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import KnownRoots, agreed_first, usual_first, with_other_glides
from wazn.lexicons.sources.arabic.shapes import root_is
from wazn.lexicons.sources.arabic.spelling import bare, sounds

_MOST_SENSES = 4
# The count of a spelling goes to its first verb. Each later one, mostly obscure, gets this part.
_HOMOGRAPHS_SHARE = 0.02
# What a verb keeps of its count if the overlay says that its letters mostly have another imperfect.
_BESIDE_THE_USUAL = 0.1
# How much rarer a verb is with a vowel that the leading dictionary does not give it.
_OTHER_IMPERFECT = 3.5
# If an imperfect this common took an object pronoun, texts would have that too.
_WELL_ATTESTED = 4.0
_DOUBTFUL_PASSIVE = 1.5


class _Merged(Struct):
    lemma: str
    conjugation: Conjugation
    senses: list[str] = []
    # Those of the first dictionary to list the verb, and those that only later ones add.
    imperfects: list[str] = []
    other_imperfects: list[str] = []
    # What the leading dictionary and the others say, if they list it.
    transitive: dict[bool, bool] = {}
    has_passive: bool = False
    two_objects: bool = False
    keeps_first_w: bool | None = None
    rarity_at_most: float = UNATTESTED
    count: float = 0.0


class VerbList:
    def __init__(
        self, conjugator: Conjugator, roots: KnownRoots, listed: list[Entry], report: Report
    ) -> None:
        self._conjugator = conjugator
        self._roots = roots
        self._report = report
        # The verbs that a dictionary gives an object, though texts do not.
        self.in_doubt: list[Entry] = []
        self._listed = {sounds(entry.lemma) for entry in listed if entry.pos in ("VERB", "AUX")}
        self._irregular = {(entry.root, str(entry.features.get("Measure"))) for entry in listed}
        self._by_sounds: defaultdict[str, list[_Merged]] = defaultdict(list)

    def add(self, verbs: Iterable[Verb], leading: bool = False, rarity_at_most: float = UNATTESTED) -> None:
        """The `leading` dictionary decides roots and the usual vowel of the imperfect."""
        for verb in verbs:
            if sounds(verb.lemma) in self._listed:
                self._report.dropped("the grammar lists it")
            elif (fit := self._fit(verb)) is None:
                self._report.count("verbs", "dropped: no root and measure give it back")
            elif fit.measure == VERBS.simple_measure and not verb.imperfect_vowels:
                self._report.count("verbs", "dropped: the vowel of its imperfect is unknown")
            else:
                for vowel in verb.imperfect_vowels if fit.measure == VERBS.simple_measure else [""]:
                    merged = self._merged(fit.before(vowel), vowel, leading, verb.imperfect_vowels)
                    merged.senses += verb.gloss.split("; ")[: 2 if merged.senses else 3] if verb.gloss else []
                    merged.transitive[leading] = merged.transitive.get(leading, False) or verb.transitive
                    merged.has_passive |= verb.has_passive
                    merged.two_objects |= verb.two_objects
                    merged.rarity_at_most = min(merged.rarity_at_most, rarity_at_most)
                    if merged.keeps_first_w is None:
                        merged.keeps_first_w = verb.keeps_first_w

    def add_counted(self, counted: Iterable[CountedLemma]) -> None:
        for item in counted:
            if item.pos != "VERB":
                continue
            if sounds(item.lemma) not in self._by_sounds:
                fit = self._fit(Verb(item.lemma, []))
                if fit and fit.measure != VERBS.simple_measure and sounds(item.lemma) not in self._listed:
                    self._merged(fit, "", leading=False)
            homographs = self._by_sounds.get(sounds(item.lemma), [])
            for merged in homographs:
                is_first = merged.conjugation == homographs[0].conjugation
                merged.count += item.count * (1 if is_first else _HOMOGRAPHS_SHARE)

    def add_rare(self, verbs: Iterable[AttestedVerb]) -> None:
        """Verbs that only the classical dictionaries know. They add nothing to a verb that is known."""
        for verb in verbs:
            if (verb.root, verb.measure) in self._irregular:
                continue
            conjugation = Conjugation(verb.root, verb.measure, verb.vowels[:1]).before(verb.vowels[1:])
            forms = self._conjugator.forms(conjugation, "perfect")
            if not forms:
                self._report.count("verbs", "dropped: no root and measure give it back")
                continue
            known = self._known(forms[0], conjugation, leading=False)
            if known is None:
                known = self._merged(conjugation, verb.vowels[1:], leading=False)
                known.rarity_at_most = RARE_TIER
            elif known.rarity_at_most == RARE_TIER and verb.vowels[1:] not in ["", *known.imperfects]:
                known.imperfects.append(verb.vowels[1:])

    def drafts(
        self, overlay: Overlay, word_rarities: Mapping[str, float]
    ) -> Iterator[tuple[Conjugation, Draft]]:
        intransitive = set(map(sounds, words(overlay.intransitive)))
        usual = {
            sounds(word): vowel for vowel, text in overlay.usual_imperfects.items() for word in words(text)
        }
        for said, homographs in self._by_sounds.items():
            for merged in homographs:
                if said in usual and usual[said] not in merged.imperfects:
                    merged.count *= _BESIDE_THE_USUAL
                self._report.count("verbs", "root and pattern")
                transitive = said not in intransitive and self._is_transitive(merged, word_rarities)
                draft = self._draft(merged, transitive)
                if not transitive and said not in intransitive and _may_be_transitive(merged):
                    self.in_doubt.append(draft.entry)
                yield merged.conjugation, draft

    def _fit(self, verb: Verb) -> Conjugation | None:
        known = [merged.conjugation.root for merged in self._by_sounds.get(sounds(verb.lemma), ())]
        fit = self._conjugator.fit(verb.lemma, with_other_glides(verb.roots) + known)
        return fit or self._conjugator.fit(verb.lemma, self._roots.guesses(verb.lemma))

    def _known(
        self, lemma: str, conjugation: Conjugation, leading: bool, vowels: Sequence[str] = ()
    ) -> _Merged | None:
        """Later dictionaries file weak verbs under other roots, which only a hollow measure 1 shows.

        In the leading one, a verb with other `vowels` in its imperfect is another verb.
        """
        root_matters = (leading or conjugation.hides_its_vowel) and conjugation.perfect != "i"
        alike = [
            merged
            for merged in self._by_sounds.get(sounds(lemma), ())
            if (merged.conjugation.measure, merged.conjugation.perfect)
            == (conjugation.measure, conjugation.perfect)
            and (merged.conjugation.root == conjugation.root or not root_matters)
        ]
        same = [merged for merged in alike if not vowels or set(vowels) & set(merged.imperfects)]
        return next(iter(same if leading else same + alike), None)

    def _merged(
        self, conjugation: Conjugation, imperfect: str, leading: bool, vowels: Sequence[str] = ()
    ) -> _Merged:
        lemma = self._conjugator.forms(conjugation, "perfect")[0]
        merged = self._known(lemma, conjugation, leading, vowels if imperfect else ())
        if merged is None:
            merged = _Merged(lemma, conjugation)
            self._by_sounds[sounds(lemma)].append(merged)
            if conjugation.exception:
                self._irregular.add((conjugation.root, conjugation.measure))
        if imperfect and imperfect not in merged.imperfects + merged.other_imperfects:
            is_usual = leading or not merged.senses
            (merged.imperfects if is_usual else merged.other_imperfects).append(imperfect)
        return merged

    def _is_transitive(self, merged: _Merged, word_rarities: Mapping[str, float]) -> bool:
        """Buckwalter marks only some intransitive verbs, and Arramooz counts objects that are classical."""
        measure, said = merged.conjugation.measure, set(merged.transitive.values())
        if _is_never_transitive(merged.conjugation):
            return False
        if len(said) < 2 or merged.has_passive:
            return any(said) if said else measure not in VERBS.intransitive_measures
        he = "".join(self._he(merged))
        if word_rarities.get(he, RARE_TIER) > _WELL_ATTESTED:
            return True
        return any(re.sub(*VERBS.before_object, he) + pronoun in word_rarities for pronoun in VERBS.objects)

    def _he(self, merged: _Merged) -> list[str]:
        """The unmarked imperfect, if it has one."""
        forms = self._conjugator.forms(merged.conjugation, "imperfect", (merged.imperfects or ["a"])[0])
        return [bare(form) for form in forms[:1]]

    def _draft(self, merged: _Merged, transitive: bool) -> Draft:
        conjugation = merged.conjugation
        features = conjugation.features() | _first_w(merged)
        if merged.imperfects:
            features["imperfect"] = merged.imperfects
        if conjugation.merges:
            features["merging"] = "yes"
        if not transitive:
            features["transitive"] = "no"
        elif merged.two_objects:
            features["objects"] = "two"
        gloss = "; ".join(list(dict.fromkeys(merged.senses))[:_MOST_SENSES])
        entry = Entry(merged.lemma, "VERB", conjugation.root, gloss, merged.rarity_at_most, features)
        if merged.other_imperfects:
            other = {"imperfect": merged.other_imperfects, "inflection": ["imperfect", "imperative"]}
            entry.stems = [StemSpec(), StemSpec(other)]
        if merged.rarity_at_most == RARE_TIER:
            return Draft(entry, [], rarity_at_most=RARE_TIER)
        he, perfect = self._he(merged), bare(merged.lemma)
        others = [perfect, _she(perfect, "perfect"), *(_she(form, "imperfect") for form in he)]
        return Draft(entry, [Claim(None, he, others)], merged.count, merged.rarity_at_most)


def part_other_imperfects(entries: Iterable[Entry]) -> Iterator[Entry]:
    """Move each unusual imperfect to an entry of its own, once the verb has its rarity.

    It mostly belongs to another, classical sense, so يَكْتِبُ stays out of the paradigm of "write".
    """
    for entry in entries:
        if others := [stem for stem in entry.stems if "imperfect" in stem.features]:
            entry.stems = [stem for stem in entry.stems if stem not in others]
            rarity = round(min(entry.rarity + _OTHER_IMPERFECT, RARE_TIER), 2)
            yield replace(entry, gloss="", rarity=rarity, stems=others)


def agree_on_glides(verbs: list[Verb], others: list[Verb]) -> None:
    """One dictionary files both weak radicals under one heading. Only measure 1 shows which a verb has."""
    roots = {sounds(verb.lemma): verb.roots for verb in reversed(others)}
    for verb in verbs:
        if len(bare(verb.lemma)) > 3:
            verb.roots = usual_first(agreed_first(verb.roots, roots.get(sounds(verb.lemma), ())))


def keep_passives(entries: Iterable[Entry]) -> None:
    """Texts with no marks say nothing against a personal passive, so these verbs keep theirs, as rare."""
    for entry in entries:
        passive = StemSpec({"Voice": "Pass", "transitive": "yes"}, rarity=_DOUBTFUL_PASSIVE)
        entry.stems = [*(entry.stems or [StemSpec()]), passive]


def _is_never_transitive(conjugation: Conjugation) -> bool:
    return conjugation.measure in VERBS.never_transitive or conjugation.perfect == VERBS.intransitive_vowel


def _may_be_transitive(merged: _Merged) -> bool:
    return any(merged.transitive.values()) and not _is_never_transitive(merged.conjugation)


def _she(he: str, aspect: str) -> str:
    return re.sub(*VERBS.she[aspect], he, count=1)


def _first_w(merged: _Merged) -> FeatureSpec:
    conjugation = merged.conjugation
    is_simple = conjugation.measure == VERBS.simple_measure
    if not is_simple or merged.keeps_first_w is None or root_is(conjugation.root, "doubled"):
        return {}
    drops = any(conjugation.perfect + vowel in VERBS.first_w_drops for vowel in merged.imperfects)
    return {} if drops != merged.keeps_first_w else {"first_w": "stays" if merged.keeps_first_w else "drops"}
