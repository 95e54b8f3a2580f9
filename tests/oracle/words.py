"""Lists every sequence of morphemes whose features unify."""

from itertools import product
from typing import NamedTuple

from oracle.features import unify


class Piece(NamedTuple):
    """What fills one slot: an affix, or all the morphemes of a stem."""

    slot: str
    tapes: tuple
    structures: tuple  # the features of each of its morphemes
    morphemes: tuple  # (class, position in it) for each


class Word(NamedTuple):
    entry: dict
    pieces: tuple
    structures: tuple

    @property
    def morphemes(self):
        return tuple(morpheme for piece in self.pieces for morpheme in piece.morphemes)


def _piece(grammar, slot, parts):
    """`parts` holds (identity, symbols by tape, features) for each morpheme."""
    tapes = tuple(
        tuple(symbol for _, written, _ in parts if written.get(tape) for symbol in (*written[tape], "+"))
        for tape in grammar.tapes
    )
    return Piece(slot, tapes, tuple(part[2] for part in parts), tuple(part[0] for part in parts))


def _class(grammar, name):
    for number, morpheme in enumerate(grammar.data["morphemes"][name]):
        forms = morpheme.get("tapes") or {grammar.tapes[0]: morpheme["form"]}
        written = {tape: grammar.form(form) for tape, form in forms.items()}
        yield (name, number), written, morpheme.get("features", {})


def _stems(grammar, number, entry):
    lexicon = grammar.data["lexicon"]
    inherited = (
        lexicon.get("defaults", {}).get(entry["pos"], {}) | {"pos": entry["pos"]} | entry.get("features", {})
    )
    for which, stem in enumerate(
        entry.get("stems") or [{} if "root" in entry else {"whole": entry["lemma"]}]
    ):
        identity, features = ("stem", (number, which)), inherited | stem.get("features", {})
        if "whole" in stem or "form" in stem:
            symbols = grammar.form(stem["form"]) if "form" in stem else grammar.symbols(stem["whole"])
            yield _piece(grammar, "stem", [(identity, {grammar.tapes[0]: symbols}, features)])
            continue
        root = (identity, {lexicon["tape"]: grammar.symbols(entry["root"])}, features)
        for others in product(*(_class(grammar, name) for name in grammar.data.get("stem", []))):
            piece = _piece(grammar, "stem", [root, *others])
            if unify(piece.structures) is not None:
                yield piece


def words(grammar):
    for number, entry in enumerate(grammar.entries):
        stems = list(_stems(grammar, number, entry))
        for kind in grammar.data["words"].values():
            choices = []
            for slot in kind["slots"]:
                name = slot.removesuffix("?")
                fillers = (
                    stems if name == "stem" else [_piece(grammar, name, [m]) for m in _class(grammar, name)]
                )
                choices.append([None, *fillers] if slot != name else fillers)
            for chosen in product(*choices):
                pieces = tuple(piece for piece in chosen if piece)
                structures = (kind.get("features", {}), *(s for piece in pieces for s in piece.structures))
                if unify(structures) is not None:
                    yield Word(entry, pieces, structures)


def shown_features(grammar, structures, asked=()):
    """One dict of shown features for each result that these structures give."""
    unified = unify((*structures, *asked))
    if unified is None:
        return []
    declared = grammar.data.get("features", {})
    # A request narrows what the word itself shows, and adds nothing to it.
    shown = {
        name: unified[name]
        for name, (_, values) in unify(structures).items()
        if name == "pos" or (name in declared and (len(values) == 1 or values != set(declared[name])))
    }
    nodes = dict(shown.values())
    picks = [dict(zip(nodes, values, strict=True)) for values in product(*map(sorted, nodes.values()))]
    return [{name: pick[node] for name, (node, _) in shown.items() if pick[node] != "none"} for pick in picks]
