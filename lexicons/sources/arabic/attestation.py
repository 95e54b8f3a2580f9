"""Plurals that the dictionaries leave out: those that a rule predicts and that texts have."""

from collections.abc import Iterable, Iterator, Mapping

from wazn.lexicons.sources.arabic.facts import NOUNS
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.spelling import all_careless, bare, careless
from wazn.lexicons.sources.arabic.templates import Fit, Templates

# Rarer words of wordfreq are often slips.
_RAREST = 5.5


class Attestation:
    def __init__(
        self, nouns: Iterable[Noun], word_rarities: Mapping[str, float], templates: Templates
    ) -> None:
        self._word_rarities = word_rarities
        self._templates = templates
        known: list[str] = []
        for noun in nouns:
            known += map(bare, [noun.lemma, *noun.plurals, *noun.doubtful_plurals, *noun.feminines])
            known += [bare(noun.lemma) + NOUNS.endings["ta"]] * noun.takes_feminine
        self._known = set(all_careless(known))

    def has_sound_plural(self, word: str) -> bool:
        """Whether texts have it with ات, which is then no plural of the same letters with ة."""
        feminine = careless(word) + careless(NOUNS.endings["ta"])
        return feminine not in self._known and self._is_new(bare(word) + NOUNS.endings["aat"])

    def broken_plurals(self, noun: Noun, fit: Fit, suffix: str) -> Iterator[str]:
        key = fit.template + f"+{suffix}" * (suffix != "bare")
        for template in NOUNS.predicted_plurals.get(key, ()) if noun.gloss else ():
            yield from filter(self._is_new, self._templates.forms(fit.root, template))

    def _is_new(self, word: str) -> bool:
        """With the article, it can be no verb."""
        rarity = self._word_rarities.get(NOUNS.article + bare(word), _RAREST)
        return rarity < _RAREST and careless(word) not in self._known
