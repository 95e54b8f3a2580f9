"""Each kind of error is found, named and put right."""

import pytest
from syriac_spelling import features, latin, script, syriac


def corrections(word, where=""):
    answer = syriac().suggest(script(word), where=features(where) or None)
    return [(latin(one.word), {edit.rule for edit in one.errors}) for one in answer.suggestions]


@pytest.mark.parametrize(
    ("typed", "right", "rule"),
    [
        ("šqeltuwn", "šqaltuwn", "perfect_vowel"),
        ("nešmuwʕ", "nešmaʕ", "imperfect_vowel"),
        ("šmuwʕw", "šmaʕw", "imperative_vowel"),
        ("ʔuwrḥ¨eʔ", "ʔuwr¨ḥātāʔ", "plural_ending"),
        ("mdytʔ", "mdyntʔ", "silent_letter_dropped"),
        ("malkuwtek", "malkuwteky", "silent_ending_dropped"),
        ("malkuwtā", "malkuwtāʔ", "silent_alaph_dropped"),
        ("mlakuwtāʔ", "malkuwtāʔ", "vowel_shift"),
        ("tlamyidʔā", "talmyidāʔ", "vowel_shift"),
        ("mlAkwItĀʔ", "mAlkwItĀʔ", "eastern_vowel_shift"),
        ("nekutwb", "nektuwb", "vowel_early"),
        ("melkuwtāʔ", "malkuwtāʔ", "wrong_vowel"),
        ("mĀlkwItĀʔ", "mAlkwItĀʔ", "wrong_eastern_vowel"),
        ("malekuwtāʔ", "malkuwtāʔ", "stray_mark"),
        ("tlmyrʔ", "tlmydʔ", "dalath_rish"),
        ("mlbwtʔ", "mlkwtʔ", "look_alike"),
        ("šwltnʔ", "šwlṭnʔ", "sound_alike"),
        ("tlmypʔ", "tlmydʔ", "substitution"),
        ("hynmwtʔ", "hymnwtʔ", "transposition"),
        ("pwqnʔ", "pwqdnʔ", "omission"),
        ("tlmyydʔ", "tlmydʔ", "insertion"),
        ("mlkwtʔdšmyʔ", "mlkwtʔ dšmyʔ", "lost_space"),
    ],
)
def test_error(typed, right, rule):
    assert (right, {rule}) in corrections(typed)


@pytest.mark.parametrize(("typed", "root", "right"), [("kteb", "ܟܬܒ", "ktab"), ("nḥat", "ܢܚܬ", "nḥet")])
def test_the_root_chooses_its_vocalism(typed, root, right):
    assert corrections(typed, f"root={root} Aspect=Perf Measure=1")[0] == (right, {"perfect_vowel"})


def test_a_dropped_silent_letter_comes_before_slips_of_the_hand():
    assert corrections("mdytʔ")[0][0] == "mdyntʔ"


def test_a_correction_keeps_the_writers_hard_and_soft_dots():
    assert corrections("melk\u0742uwt\u0742āʔ")[0][0] == "malk\u0742uwt\u0742āʔ"
