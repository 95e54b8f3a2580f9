"""Give each verb the deverbal nouns that its measure does not predict."""

from collections import defaultdict
from collections.abc import Iterable

from wazn.lexicons.entries import Entry, StemSpec
from wazn.lexicons.sources.arabic.conjugation import Conjugation, Conjugator
from wazn.lexicons.sources.arabic.facts import VERBS
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.shapes import sounds_like
from wazn.lexicons.sources.arabic.spelling import sounds, split_suffix
from wazn.lexicons.sources.arabic.templates import Templates

# The noun has an entry of its own, with its gloss and plurals, and that reading comes first.
_BEHIND_THE_NOUN = 0.5


def link(
    verbs: Iterable[tuple[Conjugation, Entry]],
    nouns: Iterable[tuple[Noun, Entry]],
    conjugator: Conjugator,
    templates: Templates,
    report: Report,
) -> None:
    """The entries have their rarities already."""
    by_sounds = defaultdict(list)
    for conjugation, entry in verbs:
        by_sounds[sounds(entry.lemma)].append((conjugation, entry))
    for noun, noun_entry in nouns:
        _, suffix = split_suffix(noun.lemma, plural=False)
        for said in dict.fromkeys(map(sounds, noun.verbs)):
            for conjugation, verb in by_sounds.get(said, ()):
                if sounds(noun.lemma) in map(sounds, conjugator.forms(conjugation, "deverbal noun")):
                    report.count("deverbal nouns", "regular")
                elif conjugation.measure == VERBS.simple_measure and sounds_like(
                    noun.lemma, "deverbal_of_measure_2"
                ):
                    report.count("deverbal nouns", "not linked: it belongs to another measure")
                elif fit := templates.fit(noun.lemma, suffix, "masdar", [conjugation.root]):
                    genders = (
                        {"bare": "none", "ta": "Fem"} if suffix == "ta" else {"bare": "Masc", "ta": "none"}
                    )
                    declension = noun_entry.stems[0].features.get("declension", "triptote")
                    features = fit.features() | VERBS.deverbal | genders | {"declension": declension}
                    rarity = round(max(0.0, noun_entry.rarity - verb.rarity) + _BEHIND_THE_NOUN, 1)
                    verb.stems = [*(verb.stems or [StemSpec()]), StemSpec(features, rarity=rarity)]
                    report.count("deverbal nouns", "linked to its verb")
                else:
                    report.count("deverbal nouns", "not linked: no template gives it back")
