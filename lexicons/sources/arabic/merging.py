"""One record for each noun, whichever dictionaries list it and however well they vocalise it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import product

from msgspec.structs import replace

from wazn.lexicons.sources.arabic import glosses, shapes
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
    without_vowels,
)

_MOST_SENSES = 4


class NounList:
    """Starts from the most careful dictionary, whose spellings and roots win."""

    def __init__(self, nouns: Iterable[Noun], report: Report) -> None:
        self._nouns: list[Noun] = []
        # By their sounds, the foreign words that were merged with another, or given other vowels.
        self._renamed: dict[str, Noun] = {}
        self._merged_away: set[int] = set()
        self._report = report
        self._by_sounds: defaultdict[tuple[str, bool], list[Noun]] = defaultdict(list)
        self._by_letters: defaultdict[tuple[str, bool], list[Noun]] = defaultdict(list)
        self._vowels_by_outline: defaultdict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        for noun in nouns:
            same = (known for known in self._sounding_like(noun) if known.lemma == noun.lemma)
            if known := next((known for known in same if _is_one_word(known, noun)), None):
                _absorb(known, noun)
            else:
                self._add(noun)
        for noun in self._nouns:
            for word in (noun.lemma, *noun.plurals) if noun.pos != "PROPN" else ():
                self._vowels_by_outline[_outline(word)][tuple(marks for _, marks in cells(word))] += 1

    def add_noisy(self, nouns: Iterable[Noun]) -> None:
        for noun in nouns:
            noun.plurals = self._plurals(noun.plurals, noun)
            noun.doubtful_plurals = self._plurals(noun.doubtful_plurals, noun)
            noun.feminines = [self._completed(word) for word in noun.feminines]
            if known := self._same(noun):
                noun.diptote = known.diptote
                others = (one for one in self._sounding_like(noun) if one is not known)
                taken = {loose_sounds(word) for one in others for word in one.plurals}
                noun.plurals = [word for word in noun.plurals if loose_sounds(word) not in taken]
                noun.doubtful_plurals = [
                    word for word in noun.doubtful_plurals if loose_sounds(word) not in taken
                ]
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
                if item.pos == "PROPN" and not twin.roots and len(bare(twin.lemma)) > 4:
                    self._renamed[sounds(item.lemma)], twin.takes_article = twin, True
                    continue
                noun = _revocalised(twin, noun)
            elif alike and is_spelt(noun.lemma, "starts_with_doubtful_alef"):
                self._report.dropped("another spelling of a known word")
                continue
            if item.pos == "PROPN" and not noun.gloss:
                self._describe_name(noun)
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
            is_foreign = noun.foreign or (noun.diptote and len(bare(noun.lemma)) > 4)
            if (
                same := spelt_alike
                if is_foreign and noun.pos == "PROPN" and not any(one.roots for one in spelt_alike)
                else same
            ):
                known = min(same, key=lambda one: one.pos != noun.pos)
                _absorb(known, noun)
                if noun.pos == "PROPN":
                    known.human = noun.human
                    known.variant_of = None
                    self._rename(same, known, noun.lemma)
            else:
                known = noun
                self._add(noun)
            # The counts give many a well-known name the vowels of a common noun.
            for rival in spelt_alike if noun.pos == "PROPN" and noun.diptote else ():
                if without_vowels(rival.lemma) == without_vowels(noun.lemma):
                    self._renamed[sounds(rival.lemma)] = known

    def add_usual(self, lemmas: Iterable[str]) -> None:
        """Words that a dictionary has, but perhaps with other vowels, or with no gloss for these."""
        for lemma, is_name in product(lemmas, (False, True)):
            alike = self._by_letters.get((careless(lemma), is_name), [])
            twins = [known for known in alike if without_vowels(known.lemma) == without_vowels(lemma)]
            same = [known for known in twins if sounds(known.lemma) == sounds(lemma)]
            if twins and not any(known.roots for known in twins):
                self._rename(twins, twins[0], lemma)
            elif twins and not same:
                self._add(replace(twins[0], lemma=lemma, plurals=list(twins[0].plurals), variant_of=None))
            else:
                for known in same:
                    known.variant_of = None
                    if not known.gloss:
                        _absorb(known, replace(twins[0], verbs=[], variant_of=None))

    def _rename(self, alike: list[Noun], kept: Noun, lemma: str) -> None:
        """Make one word, with the vowels of `lemma`, of these that have the same letters."""
        for noun in alike:
            self._renamed[sounds(noun.lemma)] = kept
            if noun is not kept:
                _absorb(kept, noun)
                self._by_letters[_letters_key(noun)].remove(noun)
                self._merged_away.add(id(noun))
        kept.lemma = lemma

    def words(self) -> list[Noun]:
        return [noun for noun in self._nouns if id(noun) not in self._merged_away]

    def as_listed(self, item: CountedLemma) -> CountedLemma:
        """With the vowels of the word that it has become one with."""
        noun = self._renamed.get(sounds(item.lemma))
        is_same = noun is not None and (noun.pos == "PROPN") == (item.pos == "PROPN") and item.pos != "VERB"
        return replace(item, lemma=noun.lemma) if noun and is_same else item

    def _describe_name(self, name: Noun) -> None:
        """Buckwalter has a name that takes the article as a noun."""
        nouns = self._by_sounds.get((loose_sounds(name.lemma), False), [])
        if noun := next((noun for noun in nouns if glosses.is_proper(noun.gloss)), None):
            name.gloss, name.roots = noun.gloss, list(noun.roots)

    def _add(self, noun: Noun) -> None:
        self._nouns.append(noun)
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
            key=lambda known: (
                sounds(known.lemma) != said,
                not set(known.roots) & set(noun.roots),
                not set(known.plurals) & set(noun.plurals),
                known.pos != noun.pos,
            ),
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


def _is_one_word(known: Noun, noun: Noun) -> bool:
    """Homographs stay apart if they differ in root, part of speech or plurals, or if one is a person."""
    if known.roots != noun.roots or (known.pos == noun.pos == "NOUN" and known.human != noun.human):
        return False
    if known.pos != noun.pos and not (known.takes_feminine and noun.takes_feminine):
        return False
    return not (known.plurals and noun.plurals) or bool(set(known.plurals) & set(noun.plurals))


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
    known.human |= other.human
    if other.gloss and {known.pos, other.pos} == {"NOUN", "ADJ"} and known.takes_feminine:
        known.pos, known.also_noun = "ADJ", True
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
