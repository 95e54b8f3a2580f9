"""The entries that a user's own words make, and what is wrong with those that make no word."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from wazn.grammars.faults import InputError
from wazn.grammars.formalism import Grammar
from wazn.grammars.script import Script
from wazn.lexicons.entries import Entry
from wazn.lexicons.records import Placed, RecordMaker, personal_entries, read_lexicon, unplaced
from wazn.service.forms import has_a_form
from wazn.service.morphology import Morphology


@dataclass
class PersonalWords:
    """`passed_over` says of each word that the script cannot read where it stands, and why."""

    entries: list[Placed] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)
    # In a plain list one word makes several entries, of which one is enough.
    plain: bool = True

    def problems(self, morphology: Morphology) -> Iterator[str]:
        yield from self.passed_over
        maker = RecordMaker(morphology.grammar)
        for _, group in groupby(self.entries, lambda placed: placed[0].lemma if self.plain else id(placed)):
            placed = list(group)
            if not any(has_a_form(morphology, record) for one in placed for record in maker.records(*one)):
                entry, place = placed[0]
                if self.plain:
                    yield f"{entry.lemma} yields no word: no entry under lexicon.personal can spell it"
                else:
                    yield f"{place}: {entry.lemma} yields no word; check its root, pos and features"


def read_personal(grammar: Grammar, given: Path | tuple[str, ...]) -> PersonalWords:
    found = PersonalWords()
    if isinstance(given, Path) and given.suffix.lower() in (".yaml", ".yml"):
        found.plain = False
        for entry, place in read_lexicon(given):
            if cause := _unreadable(grammar.script, _texts(entry)):
                found.passed_over.append(f"{place}: {entry.lemma} is passed over: {cause}")
            else:
                found.entries.append((entry, place))
        return found
    words = []
    if isinstance(given, Path):
        from wazn.text.wordlist import read_words

        words = read_words(given, grammar.script, found.passed_over.append)
    else:
        for word in given:
            if cause := _unreadable(grammar.script, [word]):
                found.passed_over.append(f"the personal word {word!r} is passed over: {cause}")
            else:
                words.append(word)
    found.entries = unplaced(personal_entries(grammar, words), "personal words")
    return found


def _texts(entry: Entry) -> list[str]:
    return [text for text in (entry.lemma, entry.root, *(stem.whole for stem in entry.stems)) if text]


def _unreadable(script: Script, texts: list[str]) -> str | None:
    try:
        for text in texts:
            script.read(text)
    except InputError as error:
        return str(error)
    return None
