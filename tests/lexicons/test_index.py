"""The index is sound, and tight: a skeleton has the candidates that can be spelt with it, and no others."""

from itertools import product

import pytest

from wazn import Analyser
from wazn.solver.readings import ROUNDING

GRAMMAR = """
version: 1
tapes: [pattern, root]
script: {letters: [b, k, n, t], marks: [a]}
sets: {segment: letter mark}
variables: {X: segment}
morphemes:
  suffix:
    - {form: t a, gloss: you}
    - {form: n a, gloss: we}
  template:
    - {form: a, features: {pos: NOUN}}
stem: [template]
words:
  verb: {slots: [stem, "suffix?"], features: {pos: VERB}}
lexicon: {tape: root, files: [lexicon.yaml]}
layers:
  - name: morphology
    rules:
      - {name: copy, lex: X, surf: X}
      - {name: boundary, lex: +, surf: +}
  - name: spelling
    ordered: true
    rules:
      - {name: merge, llc: t +, lex: t, surf: ε, obligatory: true}
      - {name: join, lex: +, surf: ε}
      - {name: write, lex: X, surf: X}
"""
LEXICON = """
version: 1
entries:
  - {lemma: bat, pos: VERB}
  - {lemma: kab, pos: VERB}
"""


@pytest.fixture(scope="module")
def analyser(tmp_path_factory):
    folder = tmp_path_factory.mktemp("merging")
    (folder / "grammar.yaml").write_text(GRAMMAR, encoding="utf-8")
    (folder / "lexicon.yaml").write_text(LEXICON, encoding="utf-8")
    return Analyser(folder)


def candidates(analyser, letters):
    found = analyser._service.morphology.lexicon.candidates(
        analyser._service.grammar.script.read(letters).symbols
    )
    return sorted(" ".join([one.record.lemma, *(a.morphemes[0].gloss for a in one.after)]) for one in found)


def test_a_seam_keeps_a_merged_suffix_off_stems_that_cannot_merge_with_it(analyser):
    skeletons = ("".join(letters) for length in range(1, 5) for letters in product("bknt", repeat=length))
    assert {skeleton: found for skeleton in skeletons if (found := candidates(analyser, skeleton))} == {
        "bt": ["bat", "bat you"],
        "btn": ["bat we"],
        "kb": ["kab"],
        "kbn": ["kab we"],
        "kbt": ["kab you"],
    }


def test_the_rules_accept_just_what_the_index_offers(analyser):
    words = ["bata", "batta", "batna", "kaba", "kabta", "kabna"]
    unpruned = Analyser(analyser._service.grammar.folder, prune=False)
    assert [word for word in words if unpruned.analyse(word).analyses] == ["bata", "batna", "kabta", "kabna"]
    assert list(map(analyser.analyse, words)) == list(map(unpruned.analyse, words))


@pytest.mark.parametrize("text", ["كتب", "وبكتابهم", "فسيقولون", "لها"])
def test_a_limit_on_rarity_leaves_out_only_rarer_candidates(arabic, text):
    lexicon, skeleton = arabic._service.morphology.lexicon, arabic._service.grammar.script.read(text).symbols
    # Once loaded, the tries set limits too.
    assert lexicon.tries
    rarities = sorted(one.rarity for one in lexicon.candidates(skeleton))
    assert rarities
    for limit in {rarity + ROUNDING for rarity in rarities}:
        kept = sorted(one.rarity for one in lexicon.candidates(skeleton, limit) if one.rarity <= limit)
        assert kept == [rarity for rarity in rarities if rarity <= limit]
