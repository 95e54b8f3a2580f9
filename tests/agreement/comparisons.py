"""Holds an Analyser's answers against the oracle's, and against those of another Analyser."""

from dataclasses import astuple
from decimal import Decimal


class CutShort(Exception):
    """The solver reached a limit on its effort and said so, which leaves nothing to compare."""


def whole(answer):
    if not answer.complete:
        raise CutShort
    return answer


def seen(analysis):
    """What tells one analysis from another."""
    features = tuple(sorted({**analysis.features, "pos": analysis.pos}.items()))
    return analysis.lemma, analysis.vocalised, features, tuple(map(astuple, analysis.morphemes))


def expected(oracle, reading, features):
    """The same, for one of the oracle's readings."""
    grammar, entry = oracle.grammar, reading.word.entry
    morphemes = []
    for owner, piece in enumerate(reading.word.pieces):
        name, number = piece.morphemes[0]
        gloss = (entry if name == "stem" else grammar.data["morphemes"][name][number]).get("gloss", "")
        form = grammar.text(s for p in reading.derivation[-1] if p.owner == owner for s in p.full)
        if any(piece.tapes):
            morphemes.append((piece.slot, form, gloss))
    return entry["lemma"], reading.vocalised, tuple(sorted(features.items())), tuple(morphemes)


def steps(oracle, reading):
    """The derivation as results list it: all of the first layer, and the changes of later ones."""

    def text(symbols):
        return "".join(oracle.grammar.texts.get(symbol, symbol) for symbol in symbols)

    found = []
    for depth, partitions in enumerate(reading.derivation):
        at = 0
        for p in partitions:
            if depth == 0 or p.surface != p.lexical[0]:
                found.append(
                    (
                        p.rule,
                        text(p.surface),
                        tuple(map(text, p.lexical)),
                        oracle.grammar.layers[depth][0],
                        at,
                    )
                )
            at += len(p.lexical[0])
    return tuple(found)


def check_analyses(oracle, analyses, results):
    """The analyses are those of `results`, each with one of the derivations that the oracle found for it."""
    licensed = {
        (expected(oracle, reading, features), steps(oracle, reading)) for reading, features in results
    }
    assert sorted(map(seen, analyses)) == sorted({key for key, _ in licensed})
    for analysis in analyses:
        assert (seen(analysis), tuple(map(astuple, analysis.derivation))) in licensed


def with_features(oracle, readings):
    return [(reading, features) for reading in readings for features in oracle.features(reading)]


def check_analyse(oracle, analyser, word, lemma=None):
    """Returns the analyses."""
    analyses = whole(analyser.analyse(word, where=lemma and {"lemma": lemma})).analyses
    check_analyses(oracle, analyses, with_features(oracle, oracle.analyse(word, lemma)))
    return analyses


def check_suggest(oracle, analyser, word, costs=None, lemma=None):
    """Returns the suggestions."""
    answer = whole(analyser.suggest(word, n=None, where=lemma and {"lemma": lemma}))
    assert answer.correct == bool(oracle.analyse(word, lemma))
    corrections = oracle.suggest(word, costs, lemma=lemma)
    offered = sorted((one.word, Decimal(str(one.cost))) for one in answer.suggestions)
    assert offered == sorted({(one.text, one.cost) for one in corrections})
    for suggestion in answer.suggestions:
        ways = [one for one in corrections if one.text == suggestion.word]
        assert tuple(edit.rule for edit in suggestion.errors) in {one.rules for one in ways}
        check_analyses(oracle, suggestion.analyses, with_features(oracle, [one.reading for one in ways]))
    return answer.suggestions


def check_generate(oracle, analyser, lemma, **request):
    """Returns the forms."""
    forms = whole(analyser.generate(lemma, **request)).forms
    check_analyses(oracle, forms, list(oracle.generate(lemma, **request)))
    return forms


def check_round_trip(analyser, form):
    back = whole(analyser.analyse(form.vocalised)).analyses
    assert seen(form) in set(map(seen, back))


def check_shortcuts(pruned, unpruned, word):
    """Neither pruning nor asking for only the best few changes an answer. Returns the suggestions."""
    assert whole(pruned.analyse(word)) == whole(unpruned.analyse(word))
    every = whole(pruned.suggest(word, n=None))
    assert every == whole(unpruned.suggest(word, n=None))
    for n in (1, 3):
        assert whole(pruned.suggest(word, n=n)).suggestions == every.suggestions[:n]
    return every.suggestions
