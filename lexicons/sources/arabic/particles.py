"""The entries of adverbs, interjections and abbreviations."""

from collections.abc import Iterable, Iterator, Mapping

from wazn.lexicons.entries import Entry, FeatureSpec, StemSpec
from wazn.lexicons.sources.arabic.rarity import UNATTESTED
from wazn.lexicons.sources.arabic.records import Particle
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import KnownRoots, shows_in
from wazn.lexicons.sources.arabic.shapes import is_spelt
from wazn.lexicons.sources.arabic.spelling import FATHATAN, bare, radicals

# Other words share a particle's letters, unless they end in the alef of an adverb.
_SHARED_LETTERS = 1.5
_COMMONEST = 4.0


def entries(
    particles: Iterable[Particle],
    listed: list[Entry],
    roots: KnownRoots,
    word_rarities: Mapping[str, float],
    report: Report,
) -> Iterator[Entry]:
    known = {bare(entry.lemma) for entry in listed}
    for particle in particles:
        word, letters = particle.lemma, bare(particle.lemma)
        if letters in known:
            report.dropped("the grammar lists it")
            continue
        known.add(letters)
        rarity = word_rarities.get(letters, UNATTESTED)
        if not is_spelt(word, "adverbial"):
            rarity = min(UNATTESTED, max(_COMMONEST, rarity + _SHARED_LETTERS))
        guessed = (root for root in roots.guesses(word) if set(root) <= set(radicals(word)))
        own_roots = [*particle.roots, *guessed] if FATHATAN in word else []
        root = next((root for root in own_roots if root in roots and shows_in(root, word)), None)
        features: FeatureSpec = {}
        if particle.pos == "PROPN":
            features = {"declension": "invariable", "vowels": "free", "nisba": "no"}
        elif particle.pos == "X":
            features = {"conjunction": "no"} if len(letters) == 1 else {"vowels": "unknown"}
        report.count("particles", "whole")
        yield Entry(
            word, particle.pos, root, particle.gloss, round(rarity, 2), features, [StemSpec(whole=word)]
        )
