import pytest
from grammar_copies import GrammarCopy

from wazn import Analyser

# No fact of Arabic: a noun after a verb is singular, or plural after a passive.
SYNTAX = """\
version: 1
sorts:
  noun: pos=NOUN
guesses:
  - {features: {pos: NOUN, Number: [Sing, Plur]}, cost: 5}
needs:
  - {name: stray_noun, word: noun, cost: 3}
  - {name: lone_verb, word: pos=VERB, role: noun, cost: 1}
rules:
  - name: after_active
    head: pos=VERB Voice=Act
    dependent: noun
    assigns: Number=Sing
    role: noun
    message: {en: "after {head} a noun is singular", fr: "singulier après {head}"}
    example: [ktb ktaab, katab kutub -> katab kitaab]
  - name: after_passive
    head: pos=VERB Voice=Pass
    dependent: noun
    assigns: Number=Plur
    role: noun
    message: "after {head} a noun is plural"
    example: ktb suhuum
inflection_errors:
  - {name: wrong_number, word: noun, feature: Number, cost: 1}
space_errors:
  - {name: repeated, mends: repeat, cost: 0.5, message: "{word} is typed twice"}
abbreviations: [sahm]
"""


def with_syntax(parent, syntax=SYNTAX):
    copy = GrammarCopy(parent)
    copy.replace("grammar.yaml", "tapes:", "syntax: [syntax.yaml]\ntapes:")
    (copy.folder / "syntax.yaml").write_text(syntax, encoding="utf-8")
    return copy


@pytest.fixture(scope="session")
def small_folder(tmp_path_factory):
    return with_syntax(tmp_path_factory.mktemp("syntax")).folder


@pytest.fixture(scope="session")
def small(small_folder):
    return Analyser(small_folder)


@pytest.fixture
def small_copy(tmp_path):
    return with_syntax(tmp_path)
