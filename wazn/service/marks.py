"""The marks that the readings chosen for a sentence add to its words as typed."""

from collections.abc import Sequence

from wazn.grammars.formalism import Grammar
from wazn.grammars.script import Typed
from wazn.grammars.syntax.formalism import Join, Syntax
from wazn.service.context import SentenceToken
from wazn.solver.readings import Reading
from wazn.solver.sentence.options import Option

# A place in the typed word, and the marks to put there.
Insertion = tuple[int, str]


def marks_of_sentence(
    grammar: Grammar,
    syntax: Syntax,
    tokens: Sequence[SentenceToken],
    words: Sequence[tuple[Typed | None, Option]],
    with_endings: bool,
) -> list[list[Insertion]]:
    found: list[list[Insertion]] = []
    for at, (typed, option) in enumerate(words):
        if typed is None or option.reading is None or syntax.unvocalised.fits(option.facts):
            found.append([])
            continue
        spelling = _spelling(option.reading, grammar, with_endings)
        following = words[at + 1][0] if at + 1 < len(words) and tokens[at + 1].gap else None
        if with_endings and following:
            _apply_a_join(syntax.joins, option, spelling, following.symbols)
        found.append(_insertions(spelling, typed, grammar, syntax))
    return found


def _spelling(reading: Reading, grammar: Grammar, with_endings: bool) -> list[tuple[str, bool]]:
    """Each symbol of the vocalised word, and whether it is to be added. What was typed stays as it is."""
    segments, wanted = iter(reading.derivation.written_segments()), True
    spelling: list[tuple[str, bool]] = []
    for cell in reading.derivation.layers[-1]:
        if cell.partition is None:
            wanted = next(segments).slot not in grammar.endings or with_endings
        elif cell.text:
            spelling += [(symbol, False) for symbol in cell.text]
        elif wanted and not grammar.script.skeleton(cell.full):
            spelling += [(symbol, True) for symbol in cell.full]
    return spelling


def _apply_a_join(
    joins: Sequence[Join], option: Option, spelling: list[tuple[str, bool]], following: str
) -> None:
    symbols = "".join([symbol for symbol, _ in spelling])
    for join in joins:
        if symbols.endswith(join.ends) and following.startswith(join.next) and join.word.fits(option.facts):
            for at, symbol in enumerate(join.becomes, len(symbols) - len(join.ends)):
                if spelling[at][1]:
                    spelling[at] = symbol, True
            return


def _insertions(
    spelling: list[tuple[str, bool]], typed: Typed, grammar: Grammar, syntax: Syntax
) -> list[Insertion]:
    """A letter's new marks go after those that it has. One inside a ligature can be given none."""
    script, cuts = grammar.script, typed.cuts()
    added: dict[int, str] = {}
    passed, present = 0, ""
    for symbol, is_new in spelling:
        if not is_new:
            passed, present = passed + 1, present + symbol if symbol in script.marks else ""
        elif (mark := syntax.write.get(symbol, symbol)) not in present:
            present, place = present + mark, passed
            while place not in cuts and typed.symbols[place] in script.marks:
                place += 1
            if place in cuts:
                added[place] = added.get(place, "") + mark
    return [(cuts[place], script.write(marks)) for place, marks in added.items()]
