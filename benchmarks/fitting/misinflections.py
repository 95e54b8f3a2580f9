"""Errors of grammar, made by the grammar itself: real essays have too few of most kinds."""

from collections.abc import Iterator
from random import Random

from changes import labelled

from wazn.proofreading.deciding import Proofreading
from wazn.proofreading.lattice import best_solution
from wazn.service.service import Service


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
