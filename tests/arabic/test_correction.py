"""Error rules, repairs and doubt over the real lexicon."""

import pytest
from arabic_lexicons import nfc

from wazn import Analyser

SHADDA, KASRA = "\u0651", "\u0650"


@pytest.mark.parametrize(
    ("typed", "right", "rules"),
    [
        ("اسلام", "إسلام", "missing_hamza"),
        ("إجتماع", "اجتماع", "needless_hamza"),
        ("مسأولية", "مسؤولية", "hamza_seat"),
        ("شاطىء", "شاطئ", "hamza_beside_seat"),
        ("التكافوء", "التكافؤ", "hamza_beside_seat"),
        ("الجامعه", "الجامعة", "ha_for_ta_marbuta"),
        ("مستشفي", "مستشفى", "alef_maqsura"),
        ("يكتبو", "يكتبوا", "missing_silent_alef"),
        ("معلموا", "معلمو", "needless_silent_alef"),
        ("أحيانن", "أحيانا", "nunation_as_nun"),
        ("بناءاً", "بناءً", "needless_nunation_alef"),
        ("الموضفين", "الموظفين", "sound_alike"),
        ("الحكوفة", "الحكومة", "substitution"),
        ("التاريح", "التاريخ", "dots"),
        ("المستقبا", "المستقبل", "neighbouring_key"),
        ("المعلومت", "المعلومات", "missing_long_vowel"),
        ("جمييييل", "جميل", "held_key"),
        ("اللتي", "التي", "relative_lam"),
        ("\u06a9ب\u06ccر", "كبير", "persian_letter"),
        ("فيالمدرسة", "في المدرسة", "lost_space"),
        ("مسُتشفى", "مُستشفى", "shifted_mark"),
        ("الاسلاميه", "الإسلامية", "missing_hamza ha_for_ta_marbuta"),
    ],
)
def test_the_first_suggestion_and_its_reason(arabic, typed, right, rules):
    first = arabic.suggest(typed, n=1).suggestions[0]
    assert (first.word, {edit.rule for edit in first.errors}) == (right, set(rules.split()))


@pytest.mark.parametrize(
    ("typed", "right"),
    [("قالو", "قالوا"), ("كانو", "كانوا"), ("هاذا", "هذا"), ("اللذي", "الذي"), ("يَكْتِبُ", "يَكْتُبُ")],
)
def test_a_rare_reading_does_not_hide_a_common_error(arabic, typed, right):
    answer = arabic.suggest(typed, n=1)
    assert (answer.correct, answer.rare, answer.suggestions[0].word) == (False, True, right)


@pytest.mark.parametrize(
    ("typed", "right", "rule", "message"),
    [
        ("وَبِأَسْهَامِهِمْ", "وَبِسِهَامِهِمْ", "broken_plural", "the plural of سَهْم is أَسْهُم or سِهَام"),
        ("وَالْمَدَارِيسُ", "وَالْمَدَارِسُ", "broken_plural", "the plural of مَدْرَسَة is مَدَارِس"),
        ("بمفتاحاتهم", "بمفاتيحهم", "sound_plural", "the plural of مِفْتَاح is مَفَاتِيح"),
        ("وَالرَّجُلُونَ", "وَالرِّجَالُ", "sound_plural", "the plural of رَجُل is رِجَال or رِجَالَات"),
        ("وَالدُّرَيْهِيمُ", "وَالدُّرَيْهِمُ", "diminutive", "the diminutive of دِرْهَم is دُرَيْهِم"),
        ("بِالْمُدَيْرِيسَةِ", "بِالْمُدَيْرِسَةِ", "diminutive", "the diminutive of مَدْرَسَة is مُدَيْرِسَة"),
        ("بِدَخَالَتِهِ", "بِدُخُولِهِ", "deverbal_noun", "the deverbal noun of دَخَلَ is دُخُول"),
        ("بِعُرُوفَتِهِ", "بِمَعْرِفَتِهِ", "deverbal_noun", "the deverbal noun of عَرَفَ is مَعْرِفَة or عِرْفَان"),
        ("يَنُومُونَ", "يَنَامُونَ", "verb_vowel", "نَامَ has another vowel: يَنَام"),
    ],
)
def test_a_repair_keeps_clitics_and_ending_and_names_the_right_forms(arabic, typed, right, rule, message):
    found = {one.word: one.errors for one in arabic.suggest(nfc(typed)).suggestions}
    assert [(edit.rule, nfc(edit.message)) for edit in found[nfc(right)]] == [(rule, nfc(message))]


def test_a_verb_with_the_wrong_vowel_keeps_its_clitics(arabic):
    first = arabic.suggest("فَسَيَنُومُونَ", n=1).suggestions[0]
    assert (first.word, first.errors[0].rule) == ("فَسَيَنَامُونَ", "verb_vowel")


@pytest.mark.parametrize("marks", [SHADDA + KASRA, KASRA + SHADDA])
def test_an_edit_to_a_letter_leaves_its_marks_in_the_typed_order(arabic, marks):
    first = arabic.suggest(f"يُنَض{marks}مُ", n=1).suggestions[0]
    assert first.word == f"يُنَظ{marks}مُ"
    assert [(edit.start, edit.end, edit.replacement) for edit in first.errors] == [(4, 5, "ظ")]


def test_allowing_more_errors_keeps_the_cheap_correction_of_a_long_word(arabic):
    assert arabic.suggest("والمستشفيأت", n=1, max_errors=3).suggestions[0].word == "والمستشفيات"


def test_a_personal_word_takes_clitics_and_any_marks(arabic):
    personal = Analyser("arabic", words=["زغبوط", "شنكوطة"])
    right = ["زغبوط", "وبالزغبوط", "زغبوطه", "شنكوطتهم", "زُغْبُوط", "زَغَبُّوطٌ", "لزغبوطٍ", "زغبوطًا"]
    assert [word for word in right if not personal.suggest(word, n=0).correct] == []
    assert not any(arabic.analyse(word).analyses for word in right)
    assert not any(personal.analyse(word).analyses for word in ("الزغبوطه", "شنكوطةه", "سزغبوط"))


@pytest.mark.parametrize(
    ("typed", "accepted"), [("بَرْلَيْن", True), ("بِرْلِين", True), ("بَرْلُين", False), ("بِارِيس", False)]
)
def test_a_foreign_word_may_have_other_vowels_but_none_that_its_letters_forbid(arabic, typed, accepted):
    assert arabic.suggest(typed).correct is accepted
