"""The page's labels and examples keep up with the grammars."""

import json
import re

import pytest

from wazn import Analyser
from wazn.grammars.folders import built_in_names
from wazn.web.site import STATIC

ENGLISH, ARABIC, EXAMPLES = (
    json.loads((STATIC / "texts" / f"{name}.json").read_text(encoding="utf-8"))
    for name in ("en", "ar", "examples")
)


def test_both_languages_have_the_same_labels_and_blanks():
    def blanks(texts):
        return {key: re.findall(r"\{\w+\}", text) for key, text in texts["labels"].items()}

    assert blanks(ENGLISH) == blanks(ARABIC)


def test_the_labels_are_those_that_the_page_uses():
    code = "".join(file.read_text(encoding="utf-8") for file in [STATIC / "index.html", *STATIC.glob("js/*")])
    assert set(re.findall(r'(?:\bt\(|data-text=|data-label=)"(\w+)"', code)) <= set(ENGLISH["labels"])
    assert [key for key in ENGLISH["labels"] if f'"{key}"' not in code] == []


@pytest.mark.parametrize("name", built_in_names())
def test_every_error_has_a_reason_in_arabic(name):
    grammar = Analyser(name)._service.grammar
    missing = {rule.name for rule in (*grammar.errors, *grammar.repairs)} - set(ARABIC["reasons"])
    assert not missing, "add a phrase for each to wazn/web/static/texts/ar.json"


@pytest.mark.arabic
@pytest.mark.parametrize("name", built_in_names())
def test_the_examples_show_what_they_claim(name, request):
    analyser = request.getfixturevalue("arabic") if name == "arabic" else Analyser(name)
    examples = EXAMPLES[name]
    assert len(analyser.check(examples["text"], n=0)) >= 2
    for card in examples["cards"]:
        suggestions = analyser.suggest(card["word"]).suggestions
        assert card["rule"] in {error.rule for one in suggestions for error in one.errors}, card["word"]
    assert analyser.analyse(examples["understand"][0]).analyses
    assert [word for word in examples["experiment"] if analyser.suggest(word, 0).correct] == []
