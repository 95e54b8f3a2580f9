"""Read every dictionary, merge them, fit their words to the grammar and weigh them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from wazn.grammars.formalism import Grammar
from wazn.lexicons.entries import Entry
from wazn.lexicons.indexing import Progress
from wazn.lexicons.sources import Harvest, Inflect
from wazn.lexicons.sources.arabic import (
    arramooz,
    buckwalter,
    deverbal,
    frequencies,
    mazini,
    overlay,
    particles,
    rarity,
    supplement,
)
from wazn.lexicons.sources.arabic.conjugation import Conjugator
from wazn.lexicons.sources.arabic.files import SUPPLEMENT_FILE
from wazn.lexicons.sources.arabic.frequencies import CountedLemma
from wazn.lexicons.sources.arabic.merging import NounList
from wazn.lexicons.sources.arabic.nouns import NounBuilder, lend_roots
from wazn.lexicons.sources.arabic.rarity import Draft, is_misspelt_verb
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import KnownRoots
from wazn.lexicons.sources.arabic.spelling import bare, sounds, tidied, without_ending
from wazn.lexicons.sources.arabic.templates import Templates
from wazn.lexicons.sources.arabic.verbs import VerbList, agree_on_glides, part_other_imperfects

_SUPPLEMENTED_VERB = 5.5
# Of a lemma's count, what goes to a variant spelling of it, and to a homograph under another root.
_VARIANTS_SHARE = 0.03
_HOMOGRAPHS_SHARE = 0.1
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
    noisy, modern = arramooz.read(report), supplement.read(SUPPLEMENT_FILE)
    progress("Reading dictionaries", 2, 3)
    attested, counted, corrections = mazini.read(), frequencies.counted_lemmas(), overlay.read()
    word_rarities = frequencies.word_rarities()
    roots = KnownRoots(
        [verb.root for verb in attested] + [r for verb in careful.verbs for r in verb.roots[:1]]
    )
    conjugator, templates = Conjugator(inflect), Templates(grammar, inflect)

    corrections.correct_glosses(careful.verbs)
    agree_on_glides(careful.verbs, noisy.verbs)
    verb_list = VerbList(conjugator, roots, listed, report)
    verb_list.add(tracked("Fitting common verbs", careful.verbs), leading=True)
    verb_list.add(tracked("Fitting more verbs", noisy.verbs))
    verb_list.add(modern.verbs, rarity_at_most=_SUPPLEMENTED_VERB)
    verb_list.add_counted(counted)
    verb_list.add_rare(tracked("Fitting rare verbs", attested))
    verbs = list(verb_list.drafts())

    noun_list = NounList(careful.nouns, report)
    noun_list.add_noisy(tracked("Merging nouns", noisy.nouns))
    noun_list.add_counted(counted)
    noun_list.add_supplement(modern.nouns)
    corrections.correct(noun_list.nouns)
    misspelt = set(corrections.misspelt.split())
    builder = NounBuilder(templates, roots, corrections, report)
    wanted = list(_wanted(noun_list.nouns, listed, misspelt, report))
    nouns = [(noun, builder.draft(noun)) for noun in tracked("Fitting nouns", wanted)]
    lend_roots([draft.entry for noun, draft in nouns if noun.pos != "PROPN"])

    progress("Estimating rarities", 0, 1)
    _share_counts(nouns, counted, word_rarities)
    drafts = [draft for _, draft in verbs + nouns]
    rarity.estimate([draft for draft in drafts if draft.claims], word_rarities)
    verb_entries = [(conjugation, draft.entry) for conjugation, draft in verbs]
    noun_entries = tracked("Linking deverbal nouns", [(noun, draft.entry) for noun, draft in nouns])
    deverbal.link(verb_entries, noun_entries, conjugator, templates, report)
    spelt_right = (particle for particle in careful.particles if bare(particle.lemma) not in misspelt)
    entries = [draft.entry for draft in drafts]
    entries += part_other_imperfects([entry for _, entry in verb_entries])
    entries += particles.entries(spelt_right, listed, roots, word_rarities, report)
    return Harvest(entries, word_rarities.items(), report.table())


def _wanted(nouns: list[Noun], listed: list[Entry], misspelt: set[str], report: Report) -> Iterator[Noun]:
    """Leave out what another entry gives: dictionaries also list plurals and feminines as lemmas."""
    in_grammar = {
        (sounds(without_ending(tidied(entry.lemma))), entry.pos == "PROPN")
        for entry in listed
        if entry.pos in ("NOUN", "ADJ", "NUM", "PROPN")
    }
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


def _share_counts(
    nouns: list[tuple[Noun, Draft]], counted: Iterable[CountedLemma], word_rarities: Mapping[str, float]
) -> None:
    """A count goes to the first entry with that lemma. The counts also tell adjectives from nouns."""
    counts: Counter[tuple[str, str]] = Counter()
    for item in counted:
        if not is_misspelt_verb(bare(item.lemma), word_rarities):
            counts[sounds(item.lemma), item.pos] += item.count

    def count(lemma: str, pos: str) -> int:
        return sum(counts[sounds(lemma), kind] for kind in (["PROPN"] if pos == "PROPN" else ["NOUN", "ADJ"]))

    served = set()
    # Of homographs, the one whose root is known to have a pattern and plurals is the likelier.
    for noun, draft in sorted(nouns, key=lambda pair: (pair[1].entry.root is None, -len(pair[1].claims))):
        key = sounds(noun.lemma), noun.pos == "PROPN"
        draft.count = count(noun.lemma, noun.pos) * (_HOMOGRAPHS_SHARE if key in served else 1)
        served.add(key)
        if noun.variant_of and not draft.count:
            draft.count = count(noun.variant_of, noun.pos) * _VARIANTS_SHARE
        if noun.pos != "PROPN" and counts[key[0], "ADJ"] != counts[key[0], "NOUN"]:
            draft.entry.pos = max(("NOUN", "ADJ"), key=lambda pos: counts[key[0], pos])
