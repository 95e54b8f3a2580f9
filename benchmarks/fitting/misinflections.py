"""Errors of grammar, made by the grammar itself: real essays have too few of most kinds."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random

from changes import labelled

from wazn.grammars.syntax.formalism import ANY_WORD, InflectionError
from wazn.proofreading.choosing import Proofreading
from wazn.proofreading.lattice import best_solution
from wazn.proofreading.spellings import Speller, speller_for
from wazn.service.service import Service

# What a writer puts for the right value of each error's feature.
_WRONG_VALUES = {
    "plural_before_subject": "Plur",
    "needless_plural_of_adjective": "Plur",
    "adjective_after_plural": "Sing",
    "broken_plural_after_plural": "Sing",
    "adjective_after_dual": "Sing",
    "verb_after_dual": "Sing",
    "article_on_construct": "Def",
    "bare_before_adjective": "Ind",
    "nun_in_construct": "Ind",
}


def with_a_wrong_inflection(service: Service, rows: list[str], copies: int) -> list[tuple[str, str]]:
    """Plain lines of one sentence, each with one word misinflected, beside the lines as they were."""
    random, pairs = Random(1995), []
    for row in rows:
        wrong = sorted({it for one in labelled(service, [(row, row)]) for it in _misinflected(one.sentence)})
        pairs += [(one, row) for one in random.sample(wrong, min(copies, len(wrong)))]
    return pairs


def _misinflected(sentence: Proofreading) -> Iterator[str]:
    """Each way to break what a link asks of a word, where that shows in the letters."""
    context, texts = sentence.speller.context, [token.text for token in sentence.tokens]
    for link in best_solution(context, sentence.kept).links:
        for word in filter(None, (link.dependent, link.head)):
            at = word.proposal.tokens.start
            for change in sentence.speller.reinflections(texts[at]):
                is_asked = link.rule.asks_for(change.error.feature, word is link.dependent)
                is_its_own = word.option.reading and (
                    change.reading.derivation.candidate.stem is word.option.reading.derivation.candidate.stem
                )
                if is_asked and is_its_own and (wrong := sentence.speller.generated(change)):
                    spelt = context.morphology.grammar.script.write(wrong.symbols)
                    yield " ".join([*texts[:at], spelt, *texts[at + 1 :]])


def with_a_one_way_error(service: Service, rows: list[str], most: int) -> list[tuple[str, str]]:
    """The same for the errors that no other error undoes, with at most so many of each."""
    speller, pairs = speller_for(service.context, service.profile, ()), []
    for error in (one for one in service.syntax.inflection_errors if one.name in _WRONG_VALUES):
        wrong = ((one, row) for row in rows for one in _with_the_error(speller, row.split(), error))
        pairs += islice((pair for pair in wrong if _is_mended(service, pair, error)), most)
    return pairs


def _with_the_error(speller: Speller, words: list[str], error: InflectionError) -> Iterator[str]:
    context = speller.context
    inverse = replace(error, word=ANY_WORD, along={}, values=(_WRONG_VALUES[error.name],))
    likeliest = [context.options(one, "word", ()).choices.members[0].facts for one in words]
    row = [context.maker.classifier.start.facts, *likeliest, context.maker.classifier.end.facts]
    for at, facts in enumerate(likeliest):
        is_in_place = error.after.fits(row[at]) and error.before.fits(row[at + 2])
        if is_in_place and not facts.get(error.feature, frozenset()).isdisjoint(error.values):
            for change in speller.local_reinflections(words[at], inverse)[:1]:
                if error.word.fits(change.choices.members[0].facts) and (wrong := speller.generated(change)):
                    yield " ".join([*words[:at], speller.letters_of(wrong), *words[at + 1 :]])


def _is_mended(service: Service, pair: tuple[str, str], error: InflectionError) -> bool:
    """Some made-up sentences are right in another sense. Unfitted costs leave most of those."""
    return any(
        one.is_right(change)
        for one in labelled(service, [pair])
        for change in one.sentence.best.proposals
        if change.reinflection and change.reinflection.error is error
    )
