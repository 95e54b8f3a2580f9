"""A faulty grammar, lexicon or cost profile is reported with its file, line and cause."""

import pytest
from grammar_copies import GrammarCopy

from wazn import Analyser, WaznError

# By file: the text to spoil, what to put there, and a part of the cause.
FAULTS = {
    "grammar.yaml": [
        ("version: 1", "version: 7", "version 7"),
        ("clitics:", "clitcs:", "clitcs"),
        ("clitics: [conjunction]", "clitics: [conjunctoin]", "conjunctoin"),
        ("rules.yaml, errors.yaml]", "rules.yaml, absent.yaml]", "absent.yaml"),
        ("rules.yaml, errors.yaml]", "rules.yaml, ../errors.yaml]", "outside"),
        ("[pattern, root, vocalism]", "[pattern, root, root]", "same name"),
        ("marks: [a, i, u]", "marks: [a, i, k]", "already"),
        ("H: ḥ", "H: e", "'e'"),
        ("symbols: [c1,", "symbols: [c?1x, c1,", "cannot be a name"),
        ("c_slot: c1 c2 c3 c4", "c_slot: c1 c2 c3 c5", "c5"),
        ("V: vowel,", "V: vowl,", "vowl"),
        ("  shape: any", "  Voice: any", "already declared"),
        ("stem: [pattern, vocalism]", "stem: [pattern, melody]", "melody"),
        ('stem, "person?"]', '"person?"]', "stem"),
        ('"relative?"', '"nisba?"', "nisba"),
        ("{Derivation: none,", "{Derived: none,", "Derived"),
        ("tape: root", "tape: radix", "radix"),
        ("files: [lexicon.yaml]", "files: [words.yaml]", "words.yaml"),
        ("VERB: {VerbForm: Fin}", "VERB: {VerbForm: Finite}", "Finite"),
    ],
    "morphemes.yaml": [
        ("form: w a,", "form: w e,", "'e'"),
        ("form: w a,", "form: w a +,", "+"),
        ("gloss: and", "gloss: and, rarity: often", "rarity"),
        ("gloss: and", "gloss: and, gloss: also", "twice"),
        ("{Derivation: Nisba}", "{Derivation: Relative}", "Relative"),
        ("{Derivation: Nisba}", "{Derivation: {of: Nisba}}", "nested"),
        ("{vocalism: u i}", "{melody: u i}", "melody"),
        ("features: *passive", "features: *pasive", "pasive"),
    ],
    "rules.yaml": [
        ("lex: (Pc, C, ε)", "lex: (Pc, C)", "3 tape"),
        ("lex: (Pc, C, ε)", "lex: (Pc, K, ε)", "'K'"),
        ("lex: (Pc, C, ε)", "lex: (Pc, C, ε", "')'"),
        ("lex: (Pc, C, ε)", "lex: (Pc, C, ε): x", "not valid YAML"),
        ("lex: +", "lex: + a", "boundary"),
        ("surf: C", "surf: C*", "repeat"),
        ("surf: C", "surface: C", "surface"),
        ("llc: (!+, ε, ε)", "llc: !vowel", "quote"),
        ("llc: (!+, ε, ε)", "llc: <R10, ε, *>", "R10"),
        ("rlc: (c_like, *, ε)", "rlc: (c_like, *, ε) ...", "ellipsis"),
        ("where: {P: c2 c3 c4}", "where: {P Q: [c2 c3, c4]}", "2 symbol"),
        ("omission: V", "omission: vowel", "one spelling"),
        ("obligatory: true", "obligatory: always", "obligatory"),
        ("if: {glottal: changes}", "if: {glotal: changes}", "glotal"),
        ("- name: R0\n        about", "- about", "name"),
    ],
    "errors.yaml": [
        ("cost: 1", "cost: 0", "cost"),
        ("cost: 1", "cost: cheap", "cost"),
        ("<R8, ε,", "<om_stmv, ε,", "om_stmv"),
        ("errsurf: V", "errsurf: V*", "repeat"),
        ("the vowel {typed}", "the vowel {wrong}", "{typed}"),
        ("waive: [shape]", "waive: [form]", "form"),
        ("regenerate: [stem]", "regenerate: [ending]", "ending"),
    ],
    "lexicon.yaml": [
        ("version: 1", "version: 2", "version 2"),
        ("{lemma: katab, ", "{", "lemma"),
        ("gloss: book", "meaning: book", "meaning"),
        ("root: kdš", "root: kdж", "ж"),
        ("lemma: kadiš", "lemma: kadeš", "'e'"),
        ("{Measure: 3}", "{Measure: 33}", "33"),
        ("{Number: Plur, shape: fuʕl}", "{Numbre: Plur, shape: fuʕl}", "Numbre"),
    ],
}

PROFILE_FAULTS = [
    ("costs: {E9: 1}", "E9"),
    ("costs: {E2: -1}", "E2"),
    ("off: [nothing]", "nothing"),
    ("pairs: {substitution: {ktb: 0.5}}", "ktb"),
    ("pairs: {substitution: {k ж: 0.5}}", "ж"),
    ("max_errors: many", "max_errors"),
    ("weight: 1", "weight"),
    ("extends: absent", "absent"),
    ("extends: faulty", "circle"),
    ("doubt: {rarity: 6}", "missing"),
]


def fault_of(folder, **options):
    with pytest.raises(WaznError) as raised:
        Analyser(folder, **options).suggest("ktbb")
    return str(raised.value)


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"), [(f, *case) for f, cases in FAULTS.items() for case in cases]
)
def test_a_faulty_grammar(tmp_path, file, old, new, cause):
    copy = GrammarCopy(tmp_path)
    line = copy.replace(file, old, new)
    place, _, reason = fault_of(copy.folder).partition(": ")
    assert place == f"{copy.folder / file}:{line}"
    assert cause in reason


@pytest.mark.parametrize(("text", "cause"), PROFILE_FAULTS)
def test_a_faulty_profile(tmp_path, text, cause):
    copy = GrammarCopy(tmp_path)
    path = copy.profile("faulty", f"about: The fault is on line 3.\n{text}")
    place, _, reason = fault_of(copy.folder, costs="faulty").partition(": ")
    assert place == f"{path}:3"
    assert cause in reason


def test_an_unknown_grammar_lists_the_known_ones():
    assert "paper-syriac" in fault_of("klingon")


def test_an_unknown_profile_lists_the_known_ones():
    assert "give one of paper" in fault_of("paper", costs="lenient")
