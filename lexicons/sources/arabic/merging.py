"""One record for each noun, whichever dictionaries list it and however well they vocalise it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace

from wazn.lexicons.sources.arabic import shapes
from wazn.lexicons.sources.arabic.facts import LETTERS
from wazn.lexicons.sources.arabic.frequencies import CountedLemma
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import agreed_first
from wazn.lexicons.sources.arabic.shapes import is_spelt, sounds_like
from wazn.lexicons.sources.arabic.spelling import (
    agrees,
    bare,
    careless,
    cells,
    gaps,
    joined,
    loose_sounds,
    sounds,
    with_sukuns,
)

_MOST_SENSES = 4


class NounList:
    """Starts from the most careful dictionary, whose spellings and roots win."""

    def __init__(self, nouns: Iterable[Noun], report: Report) -> None:
        self.nouns: list[Noun] = []
        self._report = report
        self._by_sounds: defaultdict[tuple[str, bool], list[Noun]] = defaultdict(list)
        self._by_letters: defaultdict[tuple[str, bool], list[Noun]] = defaultdict(list)
        self._vowels_by_outline: defaultdict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        for noun in nouns:
            same = (known for known in self._sounding_like(noun) if known.lemma == noun.lemma)
            if known := next((known for known in same if known.roots == noun.roots), None):
                _absorb(known, noun)
            else:
                self._add(noun)
        for noun in self.nouns:
            for word in (noun.lemma, *noun.plurals) if noun.pos != "PROPN" else ():
                self._vowels_by_outline[_outline(word)][tuple(marks for _, marks in cells(word))] += 1

    def add_noisy(self, nouns: Iterable[Noun]) -> None:
        for noun in nouns:
            noun.plurals = self._plurals(noun.plurals, noun)
            noun.doubtful_plurals = self._plurals(noun.doubtful_plurals, noun)
            noun.feminines = [self._completed(word) for word in noun.feminines]
            if known := self._same(noun):
                noun.diptote = known.diptote
                _absorb(known, noun)
            elif self._is_name_or_misspelt(noun):
                self._report.dropped("another spelling of a known word")
            else:
                self._add(replace(noun, lemma=self._completed(noun.lemma)))

    def add_counted(self, counted: Iterable[CountedLemma]) -> None:
        """The lemma counts come from a later edition of Buckwalter's dictionary, with more words."""
        for item in counted:
            noun = Noun(item.lemma, item.pos, feminine=is_spelt(item.lemma, "with_ta"))
            if item.pos == "VERB" or self._same(noun):
                continue
            alike = self._by_letters.get(_letters_key(noun), [])
            if twin := next((known for known in alike if bare(known.lemma) == bare(noun.lemma)), None):
                noun = _revocalised(twin, noun)
            elif alike and is_spelt(noun.lemma, "starts_with_doubtful_alef"):
                self._report.dropped("another spelling of a known word")
                continue
            noun.takes_feminine |= item.pos == "ADJ" and not sounds_like(noun.lemma, "elative")
            noun.feminine_plural |= item.pos == "NOUN" and len(bare(noun.lemma)) > 4 and not noun.plurals
            noun.takes_article = True
            self._add(noun)

    def add_supplement(self, nouns: Iterable[Noun]) -> None:
        for noun in nouns:
            alike = self._by_letters.get(_letters_key(noun), [])
            spelt_alike = [known for known in alike if bare(known.lemma) == bare(noun.lemma)]
            same = [known for known in spelt_alike if sounds(known.lemma) == sounds(noun.lemma)]
            # Any vowels do for a foreign name, so one entry is enough.
            if same := same or (spelt_alike if noun.foreign and noun.pos == "PROPN" else []):
                _absorb(same[0], noun)
            else:
                self._add(noun)

    def _add(self, noun: Noun) -> None:
        self.nouns.append(noun)
        self._by_sounds[loose_sounds(noun.lemma), noun.pos == "PROPN"].append(noun)
        self._by_letters[_letters_key(noun)].append(noun)

    def _sounding_like(self, noun: Noun) -> list[Noun]:
        return self._by_sounds.get((loose_sounds(noun.lemma), noun.pos == "PROPN"), [])

    def _same(self, noun: Noun) -> Noun | None:
        found = self._sounding_like(noun)
        if not found and gaps(noun.lemma):
            found = [
                known for known in self._by_letters[_letters_key(noun)] if agrees(noun.lemma, known.lemma)
            ]
        said = sounds(noun.lemma)
        return min(
            found,
            key=lambda known: (sounds(known.lemma) != said, not set(known.roots) & set(noun.roots)),
            default=None,
        )

    def _is_name_or_misspelt(self, noun: Noun) -> bool:
        letters = careless(noun.lemma)
        if is_spelt(noun.lemma, "with_article") or (not noun.roots and self._by_letters.get((letters, True))):
            return True
        alike = self._by_letters.get((letters, False), [])
        return (
            bool(alike) and not noun.roots and all(bare(known.lemma) != bare(noun.lemma) for known in alike)
        )

    def _plurals(self, words: list[str], noun: Noun) -> list[str]:
        """The field also holds singulars, collectives and words of its definitions."""
        completed = [self._completed(word) for word in words]
        plurals = [word for word in completed if shapes.may_be_plural(word)]
        for _ in range(len(completed) - len(plurals)):
            self._report.dropped("a plural with the shape of none")
        return [] if sounds_like(noun.lemma, "only_plural") else plurals

    def _completed(self, word: str) -> str:
        """Fill gaps with the commonest vowels of words that look alike."""
        if not gaps(word):
            return word
        for vowels, _ in self._vowels_by_outline[_outline(word)].most_common():
            if agrees(word, full := joined(list(zip(bare(word), vowels, strict=True)))):
                return full
        return with_sukuns(word)


def _letters_key(noun: Noun) -> tuple[str, bool]:
    return careless(noun.lemma), noun.pos == "PROPN"


def _outline(word: str) -> str:
    return "".join(letter if letter in LETTERS.outline else "C" for letter in bare(word))


def _revocalised(twin: Noun, noun: Noun) -> Noun:
    """The same letters mostly have the same root. In a long word they are the same word."""
    if len(bare(noun.lemma)) > 4 and not is_spelt(noun.lemma, "participle"):
        return replace(twin, lemma=noun.lemma, plurals=list(twin.plurals), verbs=[], variant_of=None)
    return replace(noun, roots=list(twin.roots))


def _absorb(known: Noun, other: Noun) -> None:
    senses = dict.fromkeys(filter(None, [*known.gloss.split("; "), *other.gloss.split("; ")[:2]]))
    known.gloss = "; ".join(list(senses)[:_MOST_SENSES])
    known.roots = agreed_first(known.roots, other.roots) or other.roots
    known.feminine |= other.feminine and not known.takes_feminine
    known.diptote |= other.diptote
    known.defective |= other.defective
    known.foreign |= other.foreign
    known.takes_article |= other.takes_article
    known.takes_feminine |= other.takes_feminine
    known.masculine_plural |= other.masculine_plural
    known.feminine_plural |= other.feminine_plural
    known.rarity_at_most = known.rarity_at_most or other.rarity_at_most
    known.variant_of = known.variant_of if other.variant_of or not other.gloss else None
    known.verbs += other.verbs
    known.feminines = _united(known.feminines, other.feminines)
    known.plurals = _united(known.plurals, other.plurals)
    known.doubtful_plurals = _united(known.doubtful_plurals, other.doubtful_plurals)


def _united(first: list[str], second: list[str]) -> list[str]:
    known = set(map(loose_sounds, first))
    return first + [word for word in second if loose_sounds(word) not in known]
