"""Generation for entries that are in no lexicon yet, by which a dictionary's words are fitted."""

from collections.abc import Mapping

from wazn.encoding.cells import UNSETTLED
from wazn.encoding.simplifier import Simplifier
from wazn.encoding.word import FreeSpelling, WordModel
from wazn.grammars.features import Features
from wazn.grammars.formalism import Grammar
from wazn.lexicons.entries import Entry
from wazn.lexicons.records import RecordMaker, unplaced
from wazn.lexicons.segments import WHOLE, Candidate, Inventory, Record
from wazn.lexicons.sources import Inflect
from wazn.solver.cpsat import Effort, Limits
from wazn.solver.generation import Paradigms
from wazn.solver.readings import Checker
from wazn.solver.search import derivations


def inflector(grammar: Grammar, shared: Simplifier | None = None) -> Inflect:
    """Where the simplifier leaves no choice, no model is built."""
    inventory, simplifier, maker = Inventory(grammar), shared or Simplifier(grammar), RecordMaker(grammar)
    paradigms = Paradigms(inventory, Checker(grammar))
    numbers = {template.morphemes: number for number, template in enumerate(inventory.templates)}
    # Features alone choose the morphemes, so one record's candidates serve for those of other roots.
    chosen: dict[object, list[Candidate]] = {}

    def candidates(record: Record, features: Mapping[str, str]) -> list[Candidate]:
        if (key := (record.features, record.whole, *features.items())) not in chosen:
            required = Features.from_data({name: [value] for name, value in features.items()})
            chosen[key] = paradigms.candidates(record, paradigms.restriction(record, required))
        return [with_stem_of(record, one) for one in chosen[key]]

    def with_stem_of(record: Record, like: Candidate) -> Candidate:
        stem = inventory.stem(record, WHOLE if record.whole else numbers[like.stem.morphemes])
        return Candidate(like.kind, like.before, stem, like.after, like.rarity)

    def inflect(entry: Entry, features: Mapping[str, str]) -> list[str]:
        forms: list[str] = []
        for record in maker.records(*unplaced([entry], "entry")[0]):
            for candidate in candidates(record, features):
                spellings = simplifier.forced_spellings(candidate)
                if any(UNSETTLED in spelling for spelling in spellings):
                    word = WordModel(simplifier, FreeSpelling.VOCALISED)
                    word.add_candidate(candidate)
                    spellings = [
                        "".join(one.vocalised_parts()) for one in derivations(word, Effort(Limits()))
                    ]
                forms += spellings
        return list(dict.fromkeys(grammar.script.write(form) for form in forms))

    return inflect
