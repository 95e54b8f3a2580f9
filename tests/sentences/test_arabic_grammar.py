"""Errors of grammar that show in the letters, and right sentences that look like them."""

import unicodedata

import pytest


def suggested(arabic, text):
    for error in arabic.check(text):
        text = text.replace(error.word, error.suggestions[0].word)
    return unicodedata.normalize("NFC", text)


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("رحب المدير بالمعلمون", "رحب المدير بالمعلمين"),
        ("مررت بأخوك", "مررت بأخيك"),
        ("الضيوف سوف يسافروا غدا", "الضيوف سوف يسافرون غدا"),
        ("رأيت بنتا جميل", "رأيت بنتا جميلة"),
        ("اشتريت قلم جديد", "اشتريت قلما جديدا"),
        ("انتظرنا عشرة دقائق", "انتظرنا عشر دقائق"),
        ("اشتريت عشر أقلام", "اشتريت عشرة أقلام"),
        ("هذا نافذة", "هذه نافذة"),
        ("جاءت المعلمة الجديد", "جاءت المعلمة الجديدة"),
        ("سلمت على لاعبين الفريق", "سلمت على لاعبي الفريق"),
        ("ركبنا سيارة أزرق", "ركبنا سيارة زرقاء"),
        ("كان الرجال كريما", "كان الرجال كراما"),
        ("نحن جائع", "نحن جائعون"),
        ("هن مشغولة اليوم", "هن مشغولات اليوم"),
        ("هما مسافر غدا", "هما مسافران غدا"),
        ("البنتان جميلة", "البنتان جميلتان"),
        ("هذه كتب مفيدون", "هذه كتب مفيدة"),
        ("أعجبتني هاذي الفكرة", "أعجبتني هذه الفكرة"),
        ("تأخرت لأنو الطريق مزدحم", "تأخرت لأن الطريق مزدحم"),
        ("سامحته لأنو اعتذر", "سامحته لأنه اعتذر"),
        ("سنلتقي غدا انشاء الله", "سنلتقي غدا إن شاء الله"),
        ("فرحنا عند ما وصلت", "فرحنا عندما وصلت"),
    ],
)
def test_the_right_form_is_suggested_first(arabic, typed, right):
    assert suggested(arabic, typed) == right


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("اجتمع المدير مع موظفو الشركة", "اجتمع المدير مع موظفي الشركة"),
        ("حصلنا على تذكرتان رخيصتان", "حصلنا على تذكرتين رخيصتين"),
    ],
)
def test_a_rare_change_of_case_is_not_crowded_out_by_a_common_one(arabic, typed, right):
    assert suggested(arabic, typed) == right


@pytest.mark.parametrize(
    "text", ["شكرت المتطوعين", "كسرت زجاج النافذة الملون", "للرياضة تأثير كبير", "وصلت ثلاث عشرة حافلة"]
)
def test_a_right_sentence_that_looks_wrong_is_left(arabic, text):
    assert arabic.check(text) == []


@pytest.mark.parametrize("text", ["أمر الخليفة العادل ببناء السور", "نبحث عن شقة أوسع", "هذه كتب نافعة"])
def test_an_agreement_that_is_not_of_gender_and_number_alike_is_left(arabic, text):
    assert arabic.check(text) == []


@pytest.mark.parametrize("text", ["استيقظ الأولاد باكرا", "رجع اللاعبون سريعا", "يتدرب الجنود يوميا"])
def test_an_adjective_that_describes_the_action_does_not_agree(arabic, text):
    assert arabic.check(text) == []


def test_the_ten_of_a_teen_has_the_gender_of_its_unit(arabic):
    vocalised = unicodedata.normalize("NFC", arabic.vocalise("جاءت إحدى عشرة طالبة"))
    assert "عَشْرَةَ" in vocalised.split()


@pytest.mark.parametrize(
    ("typed", "right"),
    [("صَلَّيْنَا فِي مَسَاجِدٍ كَثِيرَةٍ", "مَسَاجِدَ"), ("هَذِهِ مَصَانِعٌ حَدِيثَةٌ", "مَصَانِعُ")],
)
def test_the_sentence_chooses_the_ending_of_a_correction(arabic, typed, right):
    assert right in suggested(arabic, typed).split()


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("جاء سبعة عشرة عاملا", "جاء سبعة عشر عاملا"),
        ("نجحت أربعة وعشرون متسابقة", "نجحت أربع وعشرون متسابقة"),
        ("في الحديقة شجرة واحد", "في الحديقة شجرة واحدة"),
        ("اشتريت خمسة قلم", "اشتريت خمسة أقلام"),
        ("حضر ثلاثون طلاب", "حضر ثلاثون طالبا"),
        ("انتظرت بضع أيام", "انتظرت بضعة أيام"),
        ("زرت أحد المدن", "زرت إحدى المدن"),
        ("دخل إحدى المعلمين", "دخل أحد المعلمين"),
    ],
)
def test_a_numeral_and_its_noun_suit_each_other(arabic, typed, right):
    assert suggested(arabic, typed) == right
    assert arabic.check(right) == []


@pytest.mark.parametrize(
    "text",
    [
        "لم يحضر أحد الاجتماع",
        "نلتقي يوم الأحد القادم",
        "قرأت الكتب الثلاثة",
        "وصلنا في الساعة الخامسة مساء",
        "حضر عشرات الطلاب",
        "دفعت ثلاثة آلاف دينار",
        "عندي ثلاث مئة كتاب",
        "في القاعة عشرون من الطلاب",
    ],
)
def test_a_numeral_that_only_looks_wrong_is_left(arabic, text):
    assert arabic.check(text) == []


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("الحقيبة جميلة لكنها ثقيل", "الحقيبة جميلة لكنها ثقيلة"),
        ("أظن أنهم مسافر", "أظن أنهم مسافرون"),
        ("نجح الطلاب لأنهم يدرس كل يوم", "نجح الطلاب لأنهم يدرسون كل يوم"),
    ],
)
def test_a_predicate_agrees_with_an_attached_pronoun(arabic, typed, right):
    assert suggested(arabic, typed) == right
    assert arabic.check(right) == []


@pytest.mark.parametrize("text", ["أعلم أنه توجد حلول كثيرة", "قال إنها خبر قديم", "عرفت أنه يجب الحضور"])
def test_a_pronoun_that_is_not_the_subject_asks_for_nothing(arabic, text):
    assert arabic.check(text) == []
