"""A word that cannot be looked up is refused with its cause, and a search cut short says so."""

from dataclasses import replace

import pytest
from commands import objects, paper

from wazn import Analyser, InputError
from wazn.cli.display import INCOMPLETE
from wazn.service.morphology import Morphology

REFUSED = [("", "empty"), ("كتاب", "not in this grammar's script"), ("k" * 65, "64")]


@pytest.mark.parametrize("command", ["analyse", "suggest", "generate"])
@pytest.mark.parametrize(("word", "cause"), REFUSED)
def test_a_refusal_names_its_cause(command, word, cause):
    result = paper(command, word)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
    with pytest.raises(InputError, match=cause):
        getattr(Analyser("paper"), command)(word)


def test_the_longest_word_is_judged():
    assert objects(paper("analyse", "--json", "k" * 64))[0]["analyses"] == []


@pytest.fixture
def no_effort(monkeypatch):
    """Runs a command whose solver may consider no candidate."""
    load = Morphology.__init__

    def load_with_low_limits(self, *given, **named):
        load(self, *given, **named)
        self.limits = replace(self.limits, candidates=0)

    monkeypatch.setattr(Morphology, "__init__", load_with_low_limits)
    return lambda *arguments, **named: paper(*arguments, "--no-cache", "--jobs", "1", **named)


@pytest.mark.parametrize("command", ["analyse", "suggest", "generate"])
def test_a_search_cut_short_is_never_no_result(no_effort, command):
    assert [answer["complete"] for answer in objects(no_effort(command, "--json", "katab"))] == [False]
    shown = no_effort(command, "katab").stdout
    assert INCOMPLETE in shown
    assert not any(claim in shown for claim in ("no analysis", "not a word", "no forms"))


def test_text_goes_on_past_the_limit_and_is_not_changed(no_effort):
    text = "dḥruǰi katab\n"
    assert [error["complete"] for error in objects(no_effort("check", "--json", stdin=text))] == [
        False,
        False,
    ]
    assert "Incomplete=Yes" in no_effort("analyse", "--text", "-", "--format", "conllu", stdin=text).stdout
    fixed = no_effort("fix", "-", stdin=text)
    assert fixed.stdout == text
    assert "incomplete" in fixed.stderr
