"""SEDRA's lexemes as entries.

SEDRA lists words, where a lexicon here lists roots and patterns. So of the entries that a lexeme might be,
the one is taken whose generated forms match most of its words.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from msgspec.structs import replace

from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.script import MAX_LETTERS
from wazn.lexicons.entries import Entry, StemSpec
from wazn.lexicons.sources import Inflect
from wazn.text.importing import NO_PATTERN, NO_ROOT, ROOT_AND_PATTERN, Importer
from wazn.text.sedra import Attested, Lexeme
from wazn.text.sedra_table import Choices, MeasureSpec, read_sedra_table

UNCONJUGATED = "left out: a measure of a verb that the grammar does not give back"
UNATTESTED = "left out: no word of it is in WORDS.TXT"
_WORDS_COMPARED = 8
_GLOSSES = 3
_RADICALS = 3
_LONGEST_PREFIX = 4
# The rarity of a lexeme with one word. Each tenfold takes 1 off it.
_RAREST = 5.5
_SAME_LETTERS, _SAME_WORD = 2, 3


class _Sample(NamedTuple):
    """An attested word in symbols, and the requests of which one should generate it."""

    symbols: str
    prefixed: bool
    requests: list[dict[str, str]]


class SedraImporter:
    def __init__(self, grammar: Grammar, inflect: Inflect) -> None:
        self._script, self._inflect = grammar.script, inflect
        self._importer = Importer(grammar, inflect)
        self._table, place = read_sedra_table(grammar.folder)
        self._named = partial(grammar.alphabet.string, place=place)
        # How each of SEDRA's roots was spelt for its verb, which its nouns follow.
        self._roots: dict[str | None, str | None] = {}
        self._signs = {sign: self._named(names) for sign, names in self._table.symbols.items()}
        self._not_compared = dict.fromkeys(map(ord, self._named(self._table.not_compared)))

    def entries(self, lexeme: Lexeme) -> Iterator[tuple[Entry | None, str]]:
        """Each entry that it makes, or None, and which way it went."""
        if lexeme.category not in self._table.categories:
            raise InputError(f"{lexeme.origin}: {lexeme.category} is not a category of SEDRA III")
        texts = [lexeme.text, *(word.text for word in lexeme.words)]
        if not all(0 < len(self._symbols(text, lexeme)) <= MAX_LETTERS for text in texts):
            raise InputError(f"{lexeme.origin}: the lexeme or one of its words is empty or too long")
        pos = self._table.categories[lexeme.category]
        if not lexeme.words:
            yield None, UNATTESTED
        elif pos == self._table.categories[0]:
            yield from self._verbs(lexeme, pos)
        else:
            yield self._other(lexeme, pos)

    def _symbols(self, text: str, lexeme: Lexeme) -> str:
        if unknown := [sign for sign in text if sign not in self._signs]:
            raise InputError(f"{lexeme.origin}: {unknown[0]!r} in {text!r} is not SEDRA's transcription")
        return "".join(map(self._signs.__getitem__, text))

    def _verbs(self, lexeme: Lexeme, pos: str) -> Iterator[tuple[Entry | None, str]]:
        cited = [self._symbols(text, lexeme) for text in (lexeme.text, lexeme.root or lexeme.text)]
        recoded = self._table.four_radicals if len(cited[0]) > _RADICALS else {}
        words = [word._replace(form=recoded.get(word.form, word.form)) for word in lexeme.words]
        for measure in self._table.measures:
            if own := [word for word in words if word.form in measure.forms]:
                glosses = [one for form in measure.forms for one in lexeme.glosses.get(form, ())]
                blank = self._blank(lexeme, pos, glosses, len(own))
                entry = self._verb(blank, cited, measure, own, lexeme)
                if entry and len(entry.root or "") == _RADICALS:
                    self._roots.setdefault(lexeme.root, entry.root)
                yield entry, ROOT_AND_PATTERN if entry else UNCONJUGATED

    def _verb(
        self, blank: Entry, cited: Sequence[str], measure: MeasureSpec, words: list[Attested], lexeme: Lexeme
    ) -> Entry | None:
        write = self._script.write
        roots = dict.fromkeys(
            root for one in cited for recipe in measure.roots if (root := self._root(recipe, one))
        )
        candidates = [
            replace(blank, lemma=write(root), root=write(root), features=measure.features) for root in roots
        ]
        entry, score = self._best(candidates, measure.choices, self._samples(lexeme, words, measure))
        if entry is None or not score:
            return None
        # A verb that is attested only in its passive is cited by it, and is given no active.
        used = {tuple(measure.forms[word.form].items()) for word in words}
        if len(used) == 1 and dict(*used) != next(iter(measure.forms.values())):
            entry = replace(entry, features=entry.features | dict(*used))
        lemmas = self._importer.cited(entry, first_only=True)
        return replace(entry, lemma=min(lemmas)) if lemmas else None

    def _root(self, recipe: str, letters: str) -> str | None:
        """None if the recipe needs more letters than there are, or leaves out more than the last."""
        places = [int(part) for part in recipe.split() if part.isdecimal()]
        if not 0 <= len(letters) - max(places, default=0) <= 1:
            return None
        return "".join(
            letters[int(part) - 1] if part.isdecimal() else self._named(part) for part in recipe.split()
        )

    def _other(self, lexeme: Lexeme, pos: str) -> tuple[Entry, str]:
        entry = self._blank(lexeme, pos, [], len(lexeme.words))
        lemma, choices = self._vocalised(lexeme), self._table.choices
        for ending in self._table.endings.get(pos, ()):
            if completed := self._with_ending(lemma, self._named(ending.ends)):
                lemma, choices, entry = completed, ending.choices, replace(entry, features=ending.features)
                break
        genders = Counter(word.gender for word in lexeme.words if word.gender in self._table.gender)
        if pos in self._table.gendered and genders:
            entry = replace(entry, features=self._table.gender[genders.most_common(1)[0][0]] | entry.features)
        entry = replace(entry, lemma=self._script.write(lemma))
        samples = self._samples(lexeme, lexeme.words, None)
        best, score = self._best([entry], choices, samples)
        entry = best or entry
        if not lexeme.root:
            return entry, NO_ROOT
        root = self._roots.get(lexeme.root) or self._script.write(self._symbols(lexeme.root, lexeme))
        entry = replace(entry, root=root)
        # A root with no verb may be cited as a noun, with its ending.
        if pos in self._table.endings and 0 <= len(root) - _RADICALS <= 1:
            for patterned in self._importer.fitting(replace(entry, root=root[:_RADICALS])).values():
                if self._score(patterned, samples) >= score:
                    return patterned, ROOT_AND_PATTERN
        return replace(entry, stems=[StemSpec(whole=entry.lemma)]), NO_PATTERN

    def _blank(self, lexeme: Lexeme, pos: str, glosses: list[str], words: int) -> Entry:
        glosses = glosses or lexeme.glosses.get(0) or next(iter(lexeme.glosses.values()), [])
        return Entry(
            "", pos, gloss=", ".join(glosses[:_GLOSSES]), rarity=round(_RAREST - math.log10(words), 1)
        )

    def _vocalised(self, lexeme: Lexeme) -> str:
        """SEDRA cites a lexeme without vowels. It takes those of the word that starts with most of it."""
        letters = self._symbols(lexeme.text, lexeme)
        found = [(0, False, False, letters)]
        for word in lexeme.words:
            syllables = self._syllables(self._symbols(word.text, lexeme))
            if max(map(len, syllables), default=1) == 1:
                continue
            for start in range(1, _LONGEST_PREFIX + 1) if word.prefix else [0]:
                rest = syllables[start:]
                shared = sum(1 for _ in takewhile(bool, map(str.startswith, rest, letters)))
                is_all = shared == len(rest) == len(letters)
                # The vowel on the last letter that they share is the word's own, unless it is the lexeme.
                kept = shared if is_all else max(shared - 1, 0)
                singular = word.number == min(self._table.number)
                found.append((kept, singular, not word.prefix, "".join(rest[:kept]) + letters[kept:]))
        return max(found)[-1]

    def _syllables(self, symbols: str) -> list[str]:
        """Each letter with its marks."""
        syllables: list[str] = []
        for symbol in symbols:
            if syllables and symbol in self._script.marks:
                syllables[-1] += symbol
            else:
                syllables.append(symbol)
        return syllables

    def _with_ending(self, lemma: str, ending: str) -> str | None:
        """The lemma with the ending's vowels, if it has its letters and no vowel that contradicts them."""
        syllables, count = self._syllables(lemma), len(self._script.skeleton(ending))
        if not ending:
            return lemma
        if len(syllables) <= count:
            return None
        stem, tail = "".join(syllables[:-count]), "".join(syllables[-count:])
        vowel = ending[: len(ending) - len(ending.lstrip("".join(self._script.marks)))]
        bare = stem.rstrip("".join(self._script.marks)) if vowel else stem
        # A plural lends its stem's vowels, so the one before a last letter may be the plural's.
        fits = self._script.skeleton(tail) == self._script.skeleton(ending) and (
            count == 1 or stem[len(bare) :] in ("", vowel)
        )
        return bare + ending if fits else None

    def _samples(
        self, lexeme: Lexeme, words: Sequence[Attested], measure: MeasureSpec | None
    ) -> list[_Sample]:
        """The plainest words, with one of each tense and number before a second of any."""
        table, seen = self._table, Counter[object]()
        ranked: list[tuple[int, int, Attested]] = []
        for word in sorted(words, key=lambda one: (one.contracted, bool(one.suffix), bool(one.prefix))):
            kind = word.tense, word.form, word.number if measure is None else 0, bool(word.suffix)
            ranked.append((seen[kind], len(ranked), word))
            seen[kind] += 1
        samples = []
        for _, _, word in sorted(ranked)[:_WORDS_COMPARED]:
            request = table.tense.get(word.tense, {}) | measure.forms[word.form] if measure else {}
            if measure or table.categories[lexeme.category] in table.endings:
                request |= table.number.get(word.number, {}) | table.gender.get(word.gender, {})
                request |= table.person.get(word.person, {}) | (
                    {} if word.suffix else table.state.get(word.state, {})
                )
            requests = [request]
            if word.suffix in table.suffix:
                requests = [request | {name: table.suffix[word.suffix]} for name in table.suffix_features]
            symbols = self._symbols(word.text, lexeme).translate(self._not_compared)
            samples.append(_Sample(symbols, bool(word.prefix), requests))
        return samples

    def _best(
        self, candidates: Sequence[Entry], choices: Choices, samples: Sequence[_Sample]
    ) -> tuple[Entry | None, int]:
        """The best candidate, and then the best of each choice in turn. The earlier wins a tie."""
        picked = [options[0] for options in choices]

        def with_picked(entry: Entry, picks: Sequence[dict[str, object]]) -> Entry:
            return replace(entry, features=entry.features | {key: one[key] for one in picks for key in one})

        best, most, perfect = None, -1, _SAME_WORD * len(samples)
        for candidate in candidates:
            if most < perfect and (score := self._score(with_picked(candidate, picked), samples)) > most:
                best, most = candidate, score
        if best is None:
            return None, 0
        for at, options in enumerate(choices):
            for option in options[1:]:
                tried = [*picked[:at], option, *picked[at + 1 :]]
                if most < perfect and (score := self._score(with_picked(best, tried), samples)) > most:
                    picked, most = tried, score
        return with_picked(best, picked), most

    def _score(self, entry: Entry, samples: Sequence[_Sample]) -> int:
        return sum(
            max(
                (
                    self._likeness(sample, form)
                    for one in sample.requests
                    for form in self._inflect(entry, one)
                ),
                default=0,
            )
            for sample in samples
        )

    def _likeness(self, sample: _Sample, form: str) -> int:
        symbols, attested = self._script.read(form).symbols.translate(self._not_compared), sample.symbols
        if sample.prefixed:
            # A proclitic may take the vowel of the first letter.
            first, *rest = self._syllables(symbols)
            last = self._syllables(attested)[-len(rest) - 1 :]
            symbols, attested = "".join([first[0], *rest]), "".join([last[0][0], *last[1:]])
        if symbols == attested:
            return _SAME_WORD
        return _SAME_LETTERS * (self._script.skeleton(symbols) == self._script.skeleton(attested))
