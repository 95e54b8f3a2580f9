"""Read every dictionary, merge them, fit their words to the grammar and weigh them."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from wazn.grammars.formalism import Grammar
from wazn.lexicons.entries import Entry
from wazn.lexicons.indexing import Progress
from wazn.lexicons.sources import Harvest, Inflect
from wazn.lexicons.sources.arabic import (
    arramooz,
    buckwalter,
    frequencies,
    glosses,
    mazini,
    names,
    overlay,
    particles,
    rarity,
    supplement,
)
from wazn.lexicons.sources.arabic.attestation import Attestation
from wazn.lexicons.sources.arabic.conjugation import Conjugator
from wazn.lexicons.sources.arabic.counting import Counts
from wazn.lexicons.sources.arabic.families import Families, link_relatives
from wazn.lexicons.sources.arabic.files import SUPPLEMENT_FILES
from wazn.lexicons.sources.arabic.merging import NounList
from wazn.lexicons.sources.arabic.nouns import NounBuilder, names_a_person
from wazn.lexicons.sources.arabic.overlay import Overlay
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import KnownRoots
from wazn.lexicons.sources.arabic.spelling import bare, sounds, tidied, without_ending
from wazn.lexicons.sources.arabic.templates import Templates
from wazn.lexicons.sources.arabic.verbs import VerbList, agree_on_glides, keep_passives, part_other_imperfects

_SUPPLEMENTED_VERB = 5.5
_ITEMS_BETWEEN_REPORTS = 200

Item = TypeVar("Item")


def harvest(grammar: Grammar, inflect: Inflect, listed: list[Entry], progress: Progress) -> Harvest:
    def tracked(stage: str, items: Sequence[Item]) -> Iterator[Item]:
        for done, item in enumerate(items):
            if done % _ITEMS_BETWEEN_REPORTS == 0:
                progress(stage, done, len(items))
            yield item

    report = Report()
    progress("Reading dictionaries", 0, 3)
    careful = buckwalter.read(report)
    progress("Reading dictionaries", 1, 3)
    noisy, modern = arramooz.read(report), supplement.read(*SUPPLEMENT_FILES)
    progress("Reading dictionaries", 2, 3)
    attested, counted, corrections = mazini.read(), frequencies.counted_lemmas(), overlay.read()
    word_rarities = frequencies.word_rarities()
    roots = KnownRoots(
        [verb.root for verb in attested] + [r for verb in careful.verbs for r in verb.roots[:1]]
    )
    conjugator, templates = Conjugator(inflect), Templates(grammar, inflect)

    corrections.correct_verbs(careful.verbs + noisy.verbs)
    agree_on_glides(careful.verbs, noisy.verbs)
    verb_list = VerbList(conjugator, roots, listed, report)
    verb_list.add(tracked("Fitting common verbs", careful.verbs), leading=True)
    verb_list.add(tracked("Fitting more verbs", noisy.verbs))
    verb_list.add(modern.verbs, rarity_at_most=_SUPPLEMENTED_VERB)
    verb_list.add_counted(counted)
    verb_list.add_rare(tracked("Fitting rare verbs", attested))
    verbs = list(verb_list.drafts(corrections, word_rarities))

    noun_list = NounList(careful.nouns, report)
    noun_list.add_noisy(tracked("Merging nouns", noisy.nouns))
    noun_list.add_counted(counted)
    noun_list.add_supplement(modern.nouns)
    noun_list.add_usual(overlay.words(corrections.usual))
    corrections.correct(noun_list.words())
    wanted = list(_wanted(noun_list.words(), listed, corrections, report))
    wanted += list(names.respelt(wanted))
    attestation = Attestation(wanted, word_rarities, templates)
    builder = NounBuilder(templates, roots, corrections, attestation, report)
    nouns = [(noun, builder.draft(noun)) for noun in tracked("Fitting nouns", wanted)]

    progress("Estimating rarities", 0, 1)
    nouns = Counts(map(noun_list.as_listed, counted), listed, corrections, word_rarities).shared(
        nouns, (draft for _, draft in verbs)
    )
    rarity.doubt_homographic_plurals([draft for noun, draft in nouns if noun.pos != "PROPN"])
    drafts = [draft for _, draft in verbs + nouns]
    rarity.estimate([draft for draft in drafts if draft.claims], word_rarities)
    entries = [draft.entry for draft in drafts]
    corrections.add_glosses(entries)
    other_imperfects = list(part_other_imperfects([draft.entry for _, draft in verbs]))

    progress("Linking families", 0, 1)
    verb_entries = ((conjugation, draft.entry) for conjugation, draft in verbs)
    _describe(
        [(noun, draft.entry) for noun, draft in nouns],
        Families(verb_entries, listed, conjugator, templates, report),
    )
    misspelt = set(corrections.misspelt.split())
    keep_passives(verb_list.in_doubt)
    spelt_right = (particle for particle in careful.particles if bare(particle.lemma) not in misspelt)
    entries += [*other_imperfects, *particles.entries(spelt_right, listed, roots, word_rarities, report)]
    return Harvest(entries, word_rarities.items(), report.table())


def _wanted(nouns: list[Noun], listed: list[Entry], corrections: Overlay, report: Report) -> Iterator[Noun]:
    """Leave out what another entry gives: dictionaries also list plurals and feminines as lemmas."""
    in_grammar = {
        (sounds(without_ending(tidied(entry.lemma))), entry.pos == "PROPN")
        for entry in listed
        if entry.pos in ("NOUN", "ADJ", "NUM", "PROPN")
    }
    in_grammar |= {(sounds(word), False) for word in overlay.words(corrections.not_nouns)}
    in_grammar |= {(sounds(word), True) for word in overlay.words(corrections.not_names)}
    misspelt = set(corrections.misspelt.split())
    inflected = {
        sounds(word) for noun in nouns for word in noun.plurals + noun.feminines if word != noun.lemma
    }
    seen = set()
    for noun in nouns:
        said, is_name = sounds(noun.lemma), noun.pos == "PROPN"
        if (said, is_name) in in_grammar:
            report.dropped("the grammar lists it")
        elif bare(noun.lemma) in misspelt:
            report.dropped("the overlay calls it misspelt")
        elif not is_name and said in inflected and not noun.gloss and not noun.verbs and not noun.roots:
            report.dropped("a plural or feminine of another lemma")
        elif not is_name and noun.variant_of and (said, *noun.roots) in seen:
            report.dropped("another seat of hamza, which the grammar's rules decide")
        else:
            seen.add((said, *noun.roots))
            yield noun


def _describe(nouns: list[tuple[Noun, Entry]], families: Families) -> None:
    """Say what each noun is derived from and whether it is a person, and gloss those with no gloss."""
    common = sorted((pair for pair in nouns if pair[1].pos != "PROPN"), key=lambda pair: pair[1].rarity)
    for noun, entry in sorted(common, key=lambda pair: pair[1].pos != "NOUN"):
        families.link_named(noun, entry)
    for noun, entry in common:
        families.link_by_sense(noun, entry)
        families.link_by_template(entry)
    for noun, entry in nouns:
        if entry.pos == "PROPN" and not entry.gloss:
            entry.gloss = glosses.romanised(entry.lemma)
        if names_a_person(noun, entry):
            entry.features["human"] = "yes"
    link_relatives([entry for _, entry in nouns])
