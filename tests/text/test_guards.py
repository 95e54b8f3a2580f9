"""What `fix` and `vocalise` leave alone."""

import unicodedata

import pytest


@pytest.mark.parametrize(
    "text",
    [
        "قال ﴿رغم الضروف﴾",
        "قال ﴾رغم الضروف﴿",
        "﴿رغم\nالضروف\nكلها﴾",
        "رغم الضروف﴾",
        "ٱلْحَمْدُ رغم الضروف",
        "جَآءَ رغم الضروف",
        "این الضروف را دیدم",
        "من کتاب خریدم",
        "یہ میری کتاب ہے",
        "#الضروف ملف_الضروف",
        "الدَّرْهم",
    ],
)
def test_fix_reports_it_and_leaves_it(arabic, text):
    fixed = arabic.fix(f"رغم الضروف.\n{text}", context=False)
    assert fixed.text == f"رغم الظروف.\n{text}"
    assert fixed.left


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("﴿قل﴾ رغم الضروف ﴿قل﴾", "﴿قل﴾ رغم الظروف ﴿قل﴾"),
        ("این را دیدم. رغم الضروف", "این را دیدم. رغم الظروف"),
        ("قرأ الکتاب فی المدینة", "قرأ الكتاب في المدينة"),
        ("المَآذِن رغم الضروف", "المَآذِن رغم الظروف"),
        ("إِجْرَاءَات رغم الضروف", "إِجْرَاءَات رغم الظروف"),
        ("الضروف/الضروف", "الظروف/الظروف"),
    ],
)
def test_the_writers_own_prose_beside_it_is_fixed(arabic, wrong, right):
    assert arabic.fix(wrong, context=False).text == right


def test_paths_are_no_prose(arabic):
    assert arabic.check("صور/الضروف.png الضروف.docx ./الضروف /صور/الضروف صور\\الضروف", 0) == []


def test_vocalise_leaves_quotations_and_other_languages(arabic):
    first, *rest = arabic.vocalise("قال ﴿كتب ربكم﴾\nاین کتاب من است").split(" ", 1)
    assert (first != "قال", rest) == (True, ["﴿كتب ربكم﴾\nاین کتاب من است"])


@pytest.mark.parametrize("sign", "\u0657\u065e\u034f\ufe0f\u0653")
def test_a_stray_sign_inside_a_word_gives_the_result_of_clean_text(arabic, sign):
    assert arabic.analyse(f"مكت{sign}بة").analyses == arabic.analyse("مكتبة").analyses
    (error,) = arabic.check(f"مكت{sign}بة الضر{sign}وف", 1, context=False)
    assert error.suggestions[0].word.replace(sign, "") == "الظروف"


def test_a_madda_that_makes_a_letter_is_kept(arabic):
    assert arabic.analyse(unicodedata.normalize("NFD", "آمن")).analyses == arabic.analyse("آمن").analyses
