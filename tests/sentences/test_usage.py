"""Counts of usage, and the changes that only a word's neighbours suggest."""

import math

import pytest
from commands import run

from wazn import Analyser, GrammarError
from wazn.grammars.syntax.usage import Usage

USAGE = Usage({"ab": "10 cd 9", "cd": "10", "ba": "40 ab 1", "abc": "20", "b": "10", "ad": "10"})


def test_a_pair_attracts_if_it_is_commoner_than_by_chance():
    assert USAGE.attraction("ab", "cd") == pytest.approx(math.log10((8.2 / 10 + 0.18 * 0.1) / 0.1))
    assert USAGE.attraction("ab", "ba") == USAGE.attraction("ab", "unseen") == pytest.approx(math.log10(0.18))
    assert USAGE.attraction("cd", "ab") == USAGE.attraction("unseen", "ab") == 0


@pytest.mark.parametrize("first", ["ab", "ba", "cd"])
def test_the_chances_of_a_words_followers_add_up_to_one(first):
    words = ["ab", "cd", "ba", "abc", "b", "ad"]
    assert sum(10 ** USAGE.attraction(first, one) * USAGE.count(one) / 100 for one in words) == pytest.approx(
        1
    )


def test_look_alikes_are_the_counted_words_one_slip_away():
    assert USAGE.look_alikes("ab") == ["abc", "ad", "b", "ba"]


@pytest.mark.parametrize("row", ["many", "3 sahm", "3 sahm many", ""])
def test_a_row_that_is_not_counts_is_refused_with_its_line(small_copy, row):
    line = small_copy.replace("syntax.yaml", "abbreviations: [sahm]", f'usage: {{katab: "{row}"}}')
    with pytest.raises(GrammarError, match=f"syntax.yaml:{line}: "):
        Analyser(small_copy.folder).vocalise("ktb")


def test_a_local_error_is_tried_only_beside_its_neighbour_and_is_its_own_reason(small_copy):
    small_copy.replace(
        "syntax.yaml",
        "feature: Number, cost: 1}",
        'feature: Number, cost: 1, after: pos=VERB, message: "{word} suits {head} better"}',
    )
    analyser = Analyser(small_copy.folder)
    (error,) = analyser.check("katab kutub")
    (edit,) = error.suggestions[0].errors
    assert (edit.rule, edit.message) == ("wrong_number", "kitaab suits katab better")
    small_copy.replace("syntax.yaml", "after: pos=VERB", "after: noun")
    assert Analyser(small_copy.folder).check("katab kutub") == []


@pytest.mark.parametrize(
    ("typed", "right", "rule"),
    [
        ("تعيش الأسرة في المتجمع بأمان", "تعيش الأسرة في المجتمع بأمان", "transposition"),
        ("عندي سؤال واحد فقت", "عندي سؤال واحد فقط", "sound_alike"),
    ],
)
def test_a_slip_of_any_kind_that_spells_a_rare_word_is_found(arabic, typed, right, rule):
    assert arabic.check(typed, context=False) == []
    (error,) = arabic.check(typed)
    first = error.suggestions[0]
    assert (error.kind, first.errors[0].rule) == ("context", rule)
    assert typed.replace(error.word, first.word) == right


@pytest.mark.parametrize(
    "text",
    [
        "جفف الماء المتجمع فوق السطح",
        "وصل الضيوف وأكرموا الأطفال",
        "قرأت كتاب المعلم الجديد",
        "الإسلام دين الأغلبية",
        "قابلوا المعلمين في المدرسة",
        "لا أحب الغيرة الشديدة",
        "تحدثت مع موظفين مخلصين",
    ],
)
def test_what_only_looks_like_a_local_error_is_left(arabic, text):
    assert arabic.check(text) == []


def test_a_name_of_the_users_own_is_no_typo(tmp_path):
    text, words = "تعيش الأسرة في المجتمغ بأمان", tmp_path / "words.txt"
    words.write_text("المجتمغ\n", encoding="utf-8")
    assert run("check", stdin=text).exit_code == 1
    assert run("check", "--words", words, stdin=text).exit_code == 0


def test_a_typo_is_found_on_top_of_any_number_of_confusions(arabic):
    (error,) = arabic.check("درست اللغة الانجلزيه في المدرسة")
    assert error.suggestions[0].word == "الإنجليزية"
    rules = [one.rule for one in error.suggestions[0].errors]
    assert rules == ["missing_hamza", "missing_long_vowel", "ha_for_ta_marbuta"]


def test_a_clitic_that_is_doubled_and_apart_is_one_error(arabic):
    (error,) = arabic.check("شربت الشاي و و القهوة")
    (edit,) = error.suggestions[0].errors
    assert (error.word, error.suggestions[0].word, edit.start, edit.end) == ("و و القهوة", "والقهوة", 1, 4)


def test_a_contraction_is_one_edit_of_both_words(arabic):
    (error,) = arabic.check("أخذت أكثر من ما أحتاج")
    (edit,) = error.suggestions[0].errors
    assert (error.word, edit.start, edit.end, edit.replacement) == ("من ما", 0, 5, "مما")
