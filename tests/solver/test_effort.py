"""The limit on effort counts all the work on a word, and all of that work can be cancelled."""

from dataclasses import replace
from itertools import pairwise
from threading import Event

import pytest
from grammar_copies import GrammarCopy

from wazn import Analyser
from wazn.solver import cpsat
from wazn.solver.cancelling import Cancelled, cancelled_by

STACKED = "لُّيَّهَّ"


def word_with(analyser, text, **limits):
    word = analyser._service.word(text)
    word.effort.limits = replace(word.effort.limits, **limits)
    return word


def test_stacked_marks_stop_at_the_limit_on_steps_whatever_came_before(arabic):
    first, again = (word_with(arabic, STACKED, steps=40_000) for _ in range(2))
    answer = first.suggestions(5)
    assert not answer.complete and 40_000 < first.effort.steps < 44_000
    assert (again.suggestions(5), again.effort) == (answer, first.effort)


def test_a_longer_list_is_allowed_more_steps(paper):
    allowed = []
    for n in (1, 5, 10, None):
        word = word_with(paper, "ktbi", steps=1_000)
        word.suggestions(n)
        allowed.append(word.effort.limits.steps)
    assert allowed == [1_000, 1_000, 2_000, 10_000]


def test_no_long_stretch_of_work_goes_without_a_check_for_cancelling(arabic, monkeypatch):
    word, checked_at = word_with(arabic, STACKED, steps=60_000), [0]
    monkeypatch.setattr(cpsat, "stop_if_cancelled", lambda: checked_at.append(word.effort.steps))
    word.suggestions(5)
    assert max(after - before for before, after in pairwise(checked_at)) < 10_000 < checked_at[-1]


def test_cancelled_work_gives_no_answer_and_spoils_no_later_one(paper):
    signal, expected = Event(), paper.suggest("ktbi")
    signal.set()
    with cancelled_by(signal), pytest.raises(Cancelled):
        paper.suggest("ktbi")
    assert paper.suggest("ktbi") == expected


def test_a_rule_that_reads_and_writes_nothing_stalls_no_word(tmp_path):
    """It may stand before every partition, so each derivation has hundreds of twins."""
    copy = GrammarCopy(tmp_path)
    idle = '      - {name: idle, lex: "(ε, ε, ε)", surf: ε}\n'
    copy.replace("rules.yaml", "      # A spelling change.", f"{idle}      # A spelling change.")
    word = word_with(Analyser(copy.folder), "wakattab", steps=20_000)
    assert not word.analyses().complete and word.effort.steps < 25_000
