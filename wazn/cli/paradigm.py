"""Generated forms as the tables of a textbook.

The grammar names the features of the rows. The other features that vary make the columns, and a
table with too many columns is split on one of them.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from rich.text import Text

from wazn.cli.display import Display, features_text, grouped
from wazn.grammars.formalism import Grammar, Phrase
from wazn.results import Analysis, Forms
from wazn.service.settings import Pairs

_MOST_COLUMNS = 5
Values = tuple[str, ...]


def show_paradigm(
    display: Display, grammar: Grammar, more: Callable[[str, Pairs], Forms], found: Forms
) -> None:
    """`more` gives the forms of the same request with some features changed."""
    if not found.forms and found.complete:
        display.line(
            display.text(found.lemma, "bold"),
            "  no forms: the lexicon has no such lemma, or none with these features",
        )
    phrases = {
        phrase: grouped(more(found.lemma, _pairs(phrase)).forms, _entry)
        for phrase in grammar.generation.phrases
        if any(_stands_beside(phrase, form) for form in found.forms)
    }
    for entry, forms in grouped(found.forms, _entry).items():
        lemma, pos, root, gloss = entry
        heading = [display.text(lemma, "bold green"), display.text(pos)]
        heading += [display.text(f"“{gloss}”", "italic")] if gloss else []
        heading += [Text.assemble(("root ", "dim"), display.text(root))] if root else []
        heading += [Text.assemble(("wazn ", "dim"), display.text(wazn))] if (wazn := forms[0].wazn) else []
        display.line(Text("  ").join(heading))
        for part in _split(grammar, forms):
            _show_table(
                display, grammar, part, {phrase: own.get(entry, []) for phrase, own in phrases.items()}
            )
    display.note_if_incomplete(found.complete)


def _entry(form: Analysis) -> tuple[str, str, str | None, str]:
    return form.lemma, form.pos, form.root, form.gloss


def _pairs(phrase: Phrase) -> Pairs:
    return tuple((name, ",".join(sorted(allowed))) for name, allowed in phrase.of.values.items())


def _stands_beside(phrase: Phrase, form: Analysis) -> bool:
    return all(form.features.get(name) in allowed for name, allowed in phrase.beside.values.items())


def _by_features(
    grammar: Grammar, forms: Iterable[Analysis], names: Sequence[str]
) -> dict[Values, list[Analysis]]:
    """Groups in the order in which the grammar declares the values, with an absent feature first."""
    orders = [("", *(grammar.features.domains.get(name) or ())) for name in names]

    def rank(values: Values) -> list[tuple[int, str]]:
        return [((*order, value).index(value), value) for order, value in zip(orders, values, strict=True)]

    groups = grouped(forms, lambda form: tuple(form.features.get(name, "") for name in names))
    return {values: groups[values] for values in sorted(groups, key=rank)}


def _varying(forms: Sequence[Analysis], names: Iterable[str]) -> list[str]:
    return [name for name in names if len({form.features.get(name) for form in forms}) > 1]


def _column_features(grammar: Grammar, forms: Sequence[Analysis]) -> list[str]:
    return _varying(forms, (name for name in grammar.features.shown if name not in grammar.generation.rows))


def _split(grammar: Grammar, forms: list[Analysis]) -> Iterator[list[Analysis]]:
    names = _column_features(grammar, forms)
    if len(names) < 2 or len(_by_features(grammar, forms, names)) <= _MOST_COLUMNS:
        yield forms
        return

    def unevenness(parts: dict[Values, list[Analysis]]) -> tuple[int, int]:
        return len(parts), max(map(len, parts.values()))

    # Between equals, the feature declared last is the outermost.
    for part in min(
        (_by_features(grammar, forms, [name]) for name in reversed(names)), key=unevenness
    ).values():
        yield from _split(grammar, part)


def _show_table(
    display: Display, grammar: Grammar, forms: list[Analysis], phrases: Mapping[Phrase, list[Analysis]]
) -> None:
    row_names, column_names = _varying(forms, grammar.generation.rows), _column_features(grammar, forms)
    if not row_names:
        row_names, column_names = column_names[:1], column_names[1:]
    fixed = {name: value for name, value in forms[0].features.items() if name not in row_names + column_names}
    display.line(display.text(features_text(fixed), "cyan"))
    # A column that lacks the outermost feature, as an imperative lacks aspect, goes last.
    columns = sorted(_by_features(grammar, forms, column_names), key=lambda values: values[:1] == ("",))
    table = display.table(*row_names, *[""] * len(columns))
    table.show_header = bool(row_names)
    for column, values in zip(table.columns[len(row_names) :], columns, strict=True):
        named = (f"{name}={value}" for name, value in zip(column_names, values, strict=True) if value)
        column.header = Text("\n").join(map(display.text, named))
    shown = [phrase for phrase in phrases if any(_stands_beside(phrase, form) for form in forms)]
    for phrase in shown:
        table.add_column(display.text(phrase.name))
    table.show_header |= bool(shown)
    for values, row in _by_features(grammar, forms, row_names).items():
        cells = _by_features(grammar, row, column_names)
        table.add_row(
            *(display.text(value, "dim") for value in values),
            *(_cell(display, cells.get(column, [])) for column in columns),
            *(_phrase_cell(display, grammar, phrase, row, phrases[phrase]) for phrase in shown),
        )
    display.show(table)
    display.line()


def _cell(display: Display, forms: Iterable[Analysis]) -> Text:
    return Text("\n").join(map(display.text, dict.fromkeys(form.vocalised for form in forms)))


def _phrase_cell(
    display: Display, grammar: Grammar, phrase: Phrase, row: list[Analysis], forms: list[Analysis]
) -> Text:
    rows = grammar.generation.rows
    wanted = _by_features(grammar, (form for form in row if _stands_beside(phrase, form)), rows)
    alike = (
        form
        for values, some in _by_features(grammar, forms, rows).items()
        if values in wanted
        for form in some
    )
    return _cell(
        display, (replace(form, vocalised=phrase.text.format(form=form.vocalised)) for form in alike)
    )
