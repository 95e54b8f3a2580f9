"""The texts that the costs of changes and the margins are fitted on, each beside its correction."""

import re
from pathlib import Path

import corpora
import slips
from marks import bare
from misinflections import with_a_one_way_error, with_a_wrong_inflection

from wazn.service.service import Service

# How many of each one-way error a half gets, and the most words of a sentence that gets one.
_OF_EACH_ERROR, _SHORT = 8, 9

Pairs = list[tuple[str, str]]


def half_of_all(service: Service, data: Path, half: int) -> tuple[Pairs, Pairs]:
    """Those for the costs and the margins, and those for the margins alone."""
    edited = [line.text for line in corpora.parallel_treebank(data)]
    prose = [line.text for line in corpora.prose()]
    pairs = corpora.essays(data) + corpora.comments() + _right(edited[::3])
    pairs += slips.with_habits(edited[1::3]) + slips.with_a_slip(prose, copies=2) + _short_sentences()
    pairs = pairs[half::2] + with_a_wrong_inflection(service, prose[half::2], copies=1)
    pairs += with_a_one_way_error(service, (prose + _short_clauses())[half::2], _OF_EACH_ERROR)
    vocalised = (data / "news-vocalised.txt").read_text(encoding="utf-8").splitlines()[::3]
    endings = slips.with_a_wrong_ending((vocalised + corpora.unfitted_classical(data))[half::2], half)
    return pairs + endings[::2], endings[1::2] + _right(edited[2 + 3 * half :: 6])


def _short_sentences() -> Pairs:
    errors, marked = corpora.errors_of_grammar(), corpora.rows_in("short")
    pairs = errors + _right([right for _, right in errors])
    pairs += _right([line.text for line in corpora.short_sentences()[::3] + corpora.deceptive_sentences()])
    pairs += slips.with_a_typo([bare(one) for one in marked[1::6]])
    pairs += slips.with_a_slip([bare(one) for one in marked[4::12]], copies=1)
    pairs += slips.with_wrong_marks(marked[2::9]) + slips.with_a_slip_among_marks(marked[5::18])
    return pairs + slips.with_a_wrong_ending(marked[8::9], 0) + _right(marked[14::18])


def _short_clauses() -> list[str]:
    clauses = (one for line in corpora.expository_prose() for one in re.split("، |\\.", line.text))
    return [one for one in clauses if 2 < len(one.split()) <= _SHORT]


def _right(texts: list[str]) -> Pairs:
    return [(one, one) for one in texts]
