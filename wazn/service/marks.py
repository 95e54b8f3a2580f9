"""The marks that the readings chosen for a sentence add to its words as typed."""

from collections.abc import Sequence

from wazn.grammars.formalism import Grammar
from wazn.grammars.script import Script, Typed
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
    cells = reading.derivation.surface
    # Marks that a variant has written in another place than their own.
    longer = [cell for cell in cells if cell.partition and len(cell.text) > len(cell.full)]
    moved = {symbol for cell in longer for symbol in cell.text if symbol not in cell.full}
    for cell in cells:
        if cell.partition is None:
            wanted = next(segments).slot not in grammar.endings or with_endings
        elif cell.text and wanted and cell.partition.rule.omission:
            spelling += _completed(cell.text, cell.full, grammar.script)
        elif cell.text:
            spelling += [(symbol, False) for symbol in cell.text]
        elif wanted and not grammar.script.skeleton(cell.full):
            spelling += [
                (symbol, True) for symbol in cell.full if symbol not in moved or cell.partition.rule.omission
            ]
    return spelling


def _completed(text: str, full: str, script: Script) -> list[tuple[str, bool]]:
    """A letter that is written without a mark that belongs with it, such as the sign of a long vowel."""
    if text == script.skeleton(full):
        return [(symbol, symbol in script.marks) for symbol in full]
    return [(symbol, False) for symbol in text]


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
