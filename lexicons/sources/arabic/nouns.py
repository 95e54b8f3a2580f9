"""The entries of nouns and adjectives, as docs/arabic-entries.md describes them."""

import re
from functools import cache
from itertools import product

from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.sources.arabic import glosses, names
from wazn.lexicons.sources.arabic.attestation import Attestation
from wazn.lexicons.sources.arabic.facts import NOUNS, shape
from wazn.lexicons.sources.arabic.overlay import Overlay, words
from wazn.lexicons.sources.arabic.rarity import UNATTESTED, Claim, Draft
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import (
    KnownRoots,
    of_long_plural,
    shows_in,
    strong_letters,
    usual_first,
    with_other_glides,
)
from wazn.lexicons.sources.arabic.shapes import is_spelt, root_is, sounds_like, template_is
from wazn.lexicons.sources.arabic.spelling import (
    SUKUN,
    bare,
    sounds,
    split_suffix,
    tidied,
)
from wazn.lexicons.sources.arabic.templates import Fit, Templates

_SUFFIXES = ("bare", "ta", "uun", "aat")
_FIRST_PLURAL, _LATER_PLURAL, _DOUBTFUL_PLURAL = 0.4, 0.1, 0.02


class NounBuilder:
    def __init__(
        self,
        templates: Templates,
        roots: KnownRoots,
        overlay: Overlay,
        attestation: Attestation,
        report: Report,
    ) -> None:
        self._templates = templates
        self._roots = roots
        self._diptotes = set(words(overlay.diptote))
        self._changing_hamza = set(words(overlay.changing_hamza))
        self._plural_only = set(words(overlay.plural_only))
        self._corrected_roots = {tidied(lemma): root for lemma, root in overlay.roots.items()}
        self._attestation = attestation
        self._report = report

    def draft(self, noun: Noun) -> Draft:
        fit = self._fit(noun)
        draft = self._name(noun, fit) if noun.pos == "PROPN" else self._common(noun, fit)
        draft.rarity_at_most = noun.rarity_at_most or UNATTESTED
        return draft

    def _fit(self, noun: Noun) -> Fit | None:
        if noun.foreign:
            return None
        bases = ["plural", "singular"] if sounds_like(noun.lemma, "only_plural") else ["singular", "plural"]
        # The ت of إِثْبَات is a radical.
        suffixes = dict.fromkeys(split_suffix(noun.lemma, plural)[1] for plural in (True, False))
        tries = [(_given_roots(noun), bases)]
        if noun.lemma not in self._corrected_roots:
            tries.append((self._guesses(noun), bases[:1]))
        for roots, kinds in tries:
            for suffix, base in product(suffixes, kinds):
                if fit := self._templates.fit(noun.lemma, suffix, base, roots):
                    return fit
        return None

    def _guesses(self, noun: Noun) -> list[str]:
        """Buckwalter, who alone gives glosses, is trusted over the strong letters of a root that he gives."""
        guesses = [] if noun.rootless else self._roots.guesses(noun.lemma)
        if noun.gloss and noun.rarity_at_most is None and (noun.roots or noun.pos == "PROPN"):
            given = set(map(strong_letters, noun.roots))
            return [
                root
                for root in guesses
                if strong_letters(root) in given and not root_is(root, "ends_in_two_waws")
            ]
        return guesses + _roots_of_plurals(noun)

    def _name(self, noun: Noun, fit: Fit | None) -> Draft:
        self._report.count("names", "whole")
        if fit and fit.root in self._roots:
            return names.draft(noun, fit.root, fit.template)
        # Short foreign names stand under Arabic roots by chance.
        is_arabic = is_spelt(noun.lemma, "at_home_in_arabic") or is_spelt(noun.lemma, "with_ta")
        filed = (root for root in noun.roots if root in self._roots and (is_arabic or len(root) > 3))
        shown = next((root for root in filed if shows_in(root, noun.lemma)), None)
        return names.draft(noun, self._corrected_roots.get(noun.lemma, shown), "")

    def _common(self, noun: Noun, fit: Fit | None) -> Draft:
        root = fit.root if fit else self._root_of_whole(noun)
        # A second seat of hamza, as in مَسْئُول, is the grammar's business.
        word = fit.spelling if fit else noun.lemma
        entry = Entry(word, noun.pos, root, noun.gloss)
        if fit is None and root is None:
            entry.features["vowels"] = "free"
            word = names.helped(word, is_name=False)
        gender = "Fem" if noun.feminine else "Masc"
        has_radical_ta = fit and is_spelt(word, "with_aat") and root_is(fit.root, "ends_in_ta")
        if noun.lemma in self._plural_only or (_is_plural_only(noun) and not has_radical_ta):
            claims = [self._plural(word, root, gender, 1.0)]
        else:
            claims = self._singular(noun, word, fit)
        claims += [self._feminine(word, root) for word in noun.feminines]
        attested = self._attestation.broken_plurals(noun, fit, split_suffix(word, False)[1]) if fit else ()
        weights = dict.fromkeys([*noun.doubtful_plurals, *attested], _DOUBTFUL_PLURAL)
        weights |= {
            word: _LATER_PLURAL if place else _FIRST_PLURAL for place, word in enumerate(noun.plurals)
        }
        spelt = {sounds(word) for word in _parted_plurals(noun, word, fit) if len(claims) > 1}
        for plural in dict.fromkeys([*noun.plurals, *weights]):
            if sounds(plural) not in spelt and not _is_sound_plural(plural, noun.lemma):
                spelt.add(sounds(plural))
                own = "Masc" if _is_collective(plural, word) else gender
                claims.append(self._plural(plural, root, own, weights[plural]))
        entry.stems = [claim.stem for claim in claims if claim.stem]
        self._count(noun, fit, root)
        return Draft(entry, claims)

    def _root_of_whole(self, noun: Noun) -> str | None:
        if noun.foreign:
            return None
        roots = [root for root in noun.roots if root in self._roots or noun.plurals] + _roots_of_plurals(noun)
        shown = (root for root in roots if shows_in(root, noun.lemma))
        return self._corrected_roots.get(noun.lemma) or next(shown, None)

    def _count(self, noun: Noun, fit: Fit | None, root: str | None) -> None:
        if fit:
            self._report.count("nouns and adjectives", "root and pattern")
        elif root:
            self._report.count("nouns and adjectives", "whole: no template gives it back from its root")
        elif noun.roots:
            self._report.count("nouns and adjectives", "whole: filed under letters that are not its root")
        else:
            self._report.count("nouns and adjectives", "whole: no root is given")

    def _singular(self, noun: Noun, word: str, fit: Fit | None) -> list[Claim]:
        stem, suffix = split_suffix(word, plural=False)
        template = fit.template if fit else ""
        describes = noun.takes_feminine and (
            sounds_like(word, "relative") or template_is(template, "sound_endings") or not noun.plurals
        )
        aat = noun.feminine_plural or any(_is_sound_plural(plural, word) for plural in noun.plurals)
        aat |= any(_is_collective(plural, word) for plural in noun.plurals)
        if suffix == "ta":
            genders = {
                "ta": "Fem",
                "aat": "Fem" if aat or not noun.plurals or template in NOUNS.parting_vowels else "none",
            }
        else:
            own = "Fem" if noun.feminine or template_is(template, "feminine_ending") else "Masc"
            genders = {"bare": own, "ta": "Fem" if noun.takes_feminine else "none"}
            genders["uun"] = "Masc" if noun.masculine_plural or (describes and noun.pos == "ADJ") else "none"
            aat |= noun.pos == "NOUN" and self._attestation.has_sound_plural(word)
            genders["aat"] = "Fem" if noun.takes_feminine else own if aat else "none"
        parted = _parted_plurals(noun, word, fit) if genders["aat"] != "none" else []
        if parted and NOUNS.parting_vowels[template].always:
            genders["aat"] = "none"
        features = _suffixes(genders)
        if sounds_like(stem, "relative"):
            features["nisba"] = "no"
        if suffix == "bare":
            features |= self._declension(noun, word, template)
        claims = [_claim(word, _stem(stem, fit, features), 1.0)]
        for place, plural in enumerate(parted):
            claims.append(self._plural(plural, fit.root if fit else None, "Fem", 0.2 / (1 + place)))
        return claims

    def _declension(self, noun: Noun, word: str, template: str) -> FeatureSpec:
        if (
            not template
            and sounds_like(word, "ends_in_long_vowel")
            and not (noun.defective or is_spelt(word, "ends_in_alef_maqsura"))
        ):
            return {"declension": "invariable", "dual": "no"}
        features: FeatureSpec = {}
        is_elative = noun.pos == "ADJ" and sounds_like(word, "elative") and template_is(template, "elative")
        if (
            noun.diptote
            or is_elative
            or template_is(template, "feminine_ending")
            or (not template and is_spelt(word, "ends_in_alef_maqsura"))
        ):
            features["declension"] = "diptote"
        elif template_is(template, "in_an") and (noun.pos == "ADJ" or noun.feminines):
            only_diptote = noun.feminines and not noun.takes_feminine
            features["declension"] = "diptote" if only_diptote else ["diptote", "triptote"]
        if is_spelt(word, "ends_in_alef_and_hamza") and (
            template_is(template, "feminine_ending")
            or word in self._changing_hamza
            or any(
                _is_sound_plural(plural, word) and is_spelt(plural, "plural_with_changed_hamza")
                for plural in noun.plurals
            )
        ):
            features |= {"glottal": "changes", "nisba": "yes"}
        return features

    def _feminine(self, word: str, root: str | None) -> Claim:
        fit = self._templates.fit(word, "bare", "singular", [root] if root else [])
        features = _suffixes({"bare": "Fem", "aat": "Fem"}) | {"declension": "diptote"}
        if is_spelt(word, "ends_in_hamza"):
            features |= {"glottal": "changes", "nisba": "yes"}
        return _claim(word, _stem(word, fit, features), _FIRST_PLURAL)

    def _plural(self, word: str, root: str | None, gender: str, weight: float) -> Claim:
        roots = [root] if root else []
        if root and not root_is(root, "ends_in_nun") and word.endswith(NOUNS.cited_uun):
            # سِنُونَ and أَرَضُونَ change their stem, but decline as sound plurals.
            sound = _suffixes({"uun": gender}) | {"nisba": "no", "diminutive": "no"}
            return _claim(word, _stem(word.removesuffix(NOUNS.cited_uun), None, sound), weight)
        # The ت of أَصْوَات is a radical.
        is_broken = bool(
            root and root_is(root, "ends_in_ta") and self._templates.fit(word, "bare", "plural", roots)
        )
        stem, suffix = split_suffix(word, plural=not is_broken, shortest=4)
        features = _suffixes({suffix: gender}) | {"nisba": "no", "diminutive": "no"}
        fit = self._templates.fit(word, suffix, "singular" if suffix == "aat" else "plural", roots)
        if suffix == "aat":
            fit = fit or self._templates.fit(word, suffix, "plural", roots)
            features |= {"base": ["singular", "plural"]} if fit else {}
            return _claim(word, _stem(stem, fit, features), weight)
        features |= {"base": "plural", "count": "Plur"}
        if suffix == "bare":
            ends_feminine = (
                template_is(fit.template, "feminine_ending")
                if fit
                else is_spelt(word, "ends_in_alef_maqsura")
            )
            if fit is None and is_spelt(word, "invariable_plural"):
                features["declension"] = "invariable"
            elif ends_feminine or sounds_like(word, "diptote_plural") or word in self._diptotes:
                features["declension"] = "diptote"
        self._report.count("broken plurals", "root and pattern" if fit else "whole")
        return _claim(word, _stem(stem, fit, features), weight)


def names_a_person(noun: Noun, entry: Entry) -> bool:
    if not noun.human or entry.pos == "ADJ":
        return False
    is_thing = template_is(str(entry.stems[0].features.get("template", "")), "thing")
    return not is_thing or glosses.names_an_agent(noun.gloss)


def _given_roots(noun: Noun) -> list[str]:
    keeps_ya = any(root_is(root, "ends_in_waw_and_ya") for root in noun.roots[:1])
    # A short noun mostly shows its weak radical, or has a family of its own.
    roots = usual_first(noun.roots) if len(bare(noun.lemma)) > 4 else noun.roots
    return [root for root in with_other_glides(roots) if not (keeps_ya and root_is(root, "ends_in_two_waws"))]


def _roots_of_plurals(noun: Noun) -> list[str]:
    return list(filter(None, map(of_long_plural, noun.plurals)))


def _suffixes(genders: dict[str, str]) -> FeatureSpec:
    return {suffix: genders.get(suffix, "none") for suffix in _SUFFIXES}


def _stem(stem: str, fit: Fit | None, features: FeatureSpec) -> StemSpec:
    return StemSpec(fit.features() | features) if fit else StemSpec(features, whole=stem)


def _claim(word: str, stem: StemSpec, weight: float) -> Claim:
    forms = [bare(word)]
    body = forms[0].removesuffix(NOUNS.endings["ta"])
    if stem.features["bare"] != "none" or is_spelt(word, "with_ta"):
        forms += [
            body + ending for suffix, ending in NOUNS.endings.items() if stem.features[suffix] != "none"
        ]
    forms = list(dict.fromkeys(forms))
    return Claim(stem, [NOUNS.article + form for form in forms], forms, weight)


def _is_plural_only(noun: Noun) -> bool:
    if is_spelt(noun.lemma, "with_aat"):
        return split_suffix(noun.lemma)[1] == "aat" and noun.feminine_plural
    return noun.pos == "NOUN" and sounds_like(noun.lemma, "only_plural") and not noun.takes_feminine


def _is_sound_plural(plural: str, singular: str) -> bool:
    return sounds(plural) in _sound_plurals(singular)


@cache
def _sound_plurals(singular: str) -> list[str]:
    rewritten = (re.subn(old, new, sounds(singular), count=1) for old, new in NOUNS.sound_plurals)
    return [plural for plural, changed in rewritten if changed]


def _is_collective(word: str, singular: str) -> bool:
    """As شَجَر is of شَجَرَة."""
    return is_spelt(singular, "with_ta") and sounds(word) == sounds(split_suffix(singular)[0])


def _parted_plurals(noun: Noun, word: str, fit: Fit | None) -> list[str]:
    parting = NOUNS.parting_vowels.get(fit.template) if fit else None
    if not (fit and parting and noun.pos == "NOUN" and SUKUN in word and shape(parting.roots)(fit.root)):
        return []
    stem = split_suffix(word, plural=False)[0]
    return [tidied(stem.replace(SUKUN, vowel) + NOUNS.endings["aat"]) for vowel in parting.vowels]
