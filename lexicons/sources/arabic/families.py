"""Tie each derived noun to the word that it comes from, and give each verb its irregular deverbal nouns."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from wazn.lexicons.entries import Entry, StemSpec
from wazn.lexicons.sources.arabic import glosses
from wazn.lexicons.sources.arabic.conjugation import Conjugation, Conjugator
from wazn.lexicons.sources.arabic.facts import FAMILIES, NOUNS, VERBS
from wazn.lexicons.sources.arabic.rarity import RARE_TIER
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import one_glide
from wazn.lexicons.sources.arabic.shapes import sounds_like
from wazn.lexicons.sources.arabic.spelling import bare, sounds, split_suffix
from wazn.lexicons.sources.arabic.templates import Templates

# The noun has an entry of its own, with its gloss and plurals, and that reading comes first.
_BEHIND_THE_NOUN = 0.5

_Verb = tuple[Conjugation, Entry]


class Families:
    """The entries have their rarities already. `listed` are the grammar's own, which it may not change."""

    def __init__(
        self,
        verbs: Iterable[_Verb],
        listed: Iterable[Entry],
        conjugator: Conjugator,
        templates: Templates,
        report: Report,
    ) -> None:
        self._conjugator = conjugator
        self._templates = templates
        self._report = report
        self._by_letters: defaultdict[str, list[_Verb]] = defaultdict(list)
        self._by_root: defaultdict[tuple[str, str], list[_Verb]] = defaultdict(list)
        for conjugation, entry in sorted(verbs, key=lambda verb: verb[1].rarity):
            self._by_letters[bare(entry.lemma)].append((conjugation, entry))
            self._by_root[one_glide(conjugation.root), conjugation.measure].append((conjugation, entry))
        self._listed = {
            (one_glide(entry.root), str(entry.features.get("Measure"))): entry
            for entry in listed
            if entry.root
        }
        self._linked: set[tuple[int, str]] = set()

    def link_named(self, noun: Noun, entry: Entry) -> None:
        """To the verbs that a dictionary names. It often has their vowels wrong."""
        for name in dict.fromkeys(noun.verbs):
            alike = self._by_letters.get(bare(name), [])
            named = [verb for verb in alike if sounds(verb[1].lemma) == sounds(name)]
            if not any(verb.gloss for _, verb in named):
                simple = (verb for verb in alike if verb[0].measure == VERBS.simple_measure and verb[1].gloss)
                named += [verb for verb in simple if not named or glosses.overlap(verb[1].gloss, noun.gloss)][
                    :1
                ]
            for verb in named:
                self._link(verb, entry)

    def link_by_sense(self, noun: Noun, entry: Entry) -> None:
        """To a verb of its root that means the same, if its template is usual for that verb's measure."""
        for measure in FAMILIES.unpredictable.get(template_of(entry), ()) if entry.pos == "NOUN" else ():
            is_simple = measure == VERBS.simple_measure
            for verb in self._by_root.get((one_glide(entry.root or ""), measure), ()):
                # In measure 1 a noun of the same sense may be no deverbal noun, so only the commonest counts.
                if is_simple and (entry.source or len(verb[1].stems) > 1):
                    continue
                if glosses.overlap(verb[1].gloss, noun.gloss):
                    self._link(verb, entry)

    def link_by_template(self, entry: Entry) -> None:
        """To the commonest verb of the measure that its template belongs to."""
        if entry.source is None and (derived := FAMILIES.by_template.get(template_of(entry))):
            relation, measure = derived
            key = one_glide(entry.root or ""), measure
            verb = self._listed.get(key) or next((verb for _, verb in self._by_root.get(key, ())), None)
            if verb and (verb.rarity < RARE_TIER or not entry.gloss):
                _derive(entry, verb, relation)

    def _link(self, verb: _Verb, noun: Entry) -> None:
        conjugation, entry = verb
        if (id(entry), sounds(noun.lemma)) in self._linked:
            return
        self._linked.add((id(entry), sounds(noun.lemma)))
        _, suffix = split_suffix(noun.lemma, plural=False)
        if sounds(noun.lemma) in map(sounds, self._conjugator.forms(conjugation, "deverbal noun")):
            self._report.count("deverbal nouns", "regular")
        elif conjugation.measure == VERBS.simple_measure and sounds_like(noun.lemma, "deverbal_of_measure_2"):
            self._report.count("deverbal nouns", "not linked: it belongs to another measure")
            return
        elif fit := self._templates.fit(noun.lemma, suffix, "masdar", [conjugation.root]):
            genders = {"bare": "none", "ta": "Fem"} if suffix == "ta" else {"bare": "Masc", "ta": "none"}
            declension = noun.stems[0].features.get("declension", "triptote")
            features = fit.features() | VERBS.deverbal | genders | {"declension": declension}
            rarity = round(max(0.0, noun.rarity - entry.rarity) + _BEHIND_THE_NOUN, 1)
            entry.stems = [*(entry.stems or [StemSpec()]), StemSpec(features, rarity=rarity)]
            self._report.count("deverbal nouns", "linked to its verb")
        else:
            self._report.count("deverbal nouns", "not linked: no template gives it back")
            return
        if noun.source is None:
            _derive(noun, entry, FAMILIES.deverbal)


def template_of(entry: Entry) -> str:
    """That of a noun's first stem, and after a plus its suffix if it always has one."""
    features = entry.stems[0].features
    suffix = next(name for name in ("bare", *NOUNS.endings) if features.get(name) != "none")
    return str(features.get("template", "")) + f"+{suffix}" * (suffix != "bare")


def relatives(entries: list[Entry]) -> Iterator[tuple[Entry, Entry]]:
    """Each relative adjective with the commonest word that it could be made from."""
    by_stem = {
        re.sub(NOUNS.dropped_before_relative, "", sounds(entry.lemma)): entry
        for entry in sorted(entries, key=lambda entry: -entry.rarity)
    }
    for entry in entries:
        match = re.fullmatch(NOUNS.relative, sounds(entry.lemma))
        if match and len(match[1]) > 3 and (noun := by_stem.get(match[1])):
            yield entry, noun


def link_relatives(entries: list[Entry]) -> None:
    """One that is stored whole also gets the root of its noun."""
    for entry, noun in relatives(entries):
        if entry.pos != "PROPN" and entry.root in (None, noun.root):
            entry.root = noun.root
            _derive(entry, noun, FAMILIES.relative if entry.pos == "ADJ" else FAMILIES.relative_noun)


def _derive(entry: Entry, source: Entry, relation: str) -> None:
    entry.source, entry.relation = source.lemma, relation
    if not entry.gloss and source.gloss:
        entry.gloss = f"{relation} of: {source.gloss}"
