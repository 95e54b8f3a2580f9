"""Files that were written for the first release still open whole, and answer as they did.

The folders here are copies from commit f037fa4, and answers.json is what that commit gave. Neither is edited.
"""

import json
from pathlib import Path

import pytest

from wazn import Analyser
from wazn.grammars.profiles import read_profile
from wazn.grammars.reader import read_grammar
from wazn.lexicons.records import RecordMaker, read_lexicon
from wazn.text.wordlist import read_words

HERE = Path(__file__).parent
ANSWERS = json.loads((HERE / "answers.json").read_text(encoding="utf-8"))


def answer(analyser, request):
    verb, word = request.split()
    if verb == "suggest":
        found = analyser.suggest(word, 3).suggestions
        return [f"{one.word} {one.cost} {' '.join(edit.rule for edit in one.errors)}" for one in found]
    found = analyser.analyse(word).analyses if verb == "analyse" else analyser.generate(word).forms
    return [
        " ".join([one.vocalised, one.lemma, one.root or "-", one.pos, *one.features.values()])
        for one in found
    ]


@pytest.mark.parametrize("name", ["paper", "starter", "syriac"])
def test_a_grammar_answers_as_it_did(name):
    analyser = Analyser(HERE / name)
    assert {request: answer(analyser, request) for request in ANSWERS[name]} == ANSWERS[name]


@pytest.mark.parametrize("name", ["arabic", "syriac"])
def test_a_profile_keeps_every_cost_with_todays_grammar(name):
    grammar = read_grammar(name)
    for file, costs in ANSWERS["costs"][name].items():
        profile = read_profile(grammar, HERE / name / "costs" / file)
        assert {rule: profile.cost(grammar.costed[rule]) for rule in costs} == costs


@pytest.mark.parametrize("name", ["arabic", "syriac"])
def test_a_lexicon_opens_whole_with_todays_grammar(name):
    entries = [one for file in (HERE / name / "lexicon").iterdir() for one in read_lexicon(file)]
    assert len(RecordMaker(read_grammar(name)).of_all(entries)) == ANSWERS["stems"][name]


def test_a_word_list_opens_whole():
    words = read_words(HERE / "arabic" / "words.txt", read_grammar("arabic").script)
    assert words == ["أندرويد", "كوبرنيتس", "آيفون"]
