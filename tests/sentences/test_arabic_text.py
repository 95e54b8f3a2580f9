"""What Arabic text needs beyond its cases: marks, clitics, reasons and style."""

import unicodedata

import conllu
import pytest
from commands import objects, run
from hypothesis import given, settings
from hypothesis import strategies as st

from wazn.grammars.syntax.reader import without_marks


def composed(text):
    return unicodedata.normalize("NFC", text)


@pytest.mark.parametrize(
    ("typed", "marks", "expected"),
    [
        ("خرجت الطفلة من الغرفة", "stem", "خَرَجت الطِّفْلَة مِنْ الْغُرْفَة"),
        ("خرجتْ الطفلة", "full", "خَرَجَتْ الطِّفْلَةُ"),
        ("في الحديقةْ", "full", "فِي الْحَدِيقَةْ"),
        ("في الـبـيت", "full", "فِي الْـبَـيْتِ"),
        ("قرأنا كتاباً", "full", "قَرَأْنَا كِتَاباً"),
        ("من  Paris إلى زغمطوف، في 2020\r\n", "full", "مِنْ  Paris إِلَى زغمطوف، فِي 2020\r\n"),
        ("لم يذهب، الباب مغلق", "full", "لَمْ يَذْهَبْ، الْبَابُ مُغْلَقٌ"),
    ],
)
def test_what_was_typed_stays(arabic, typed, marks, expected):
    assert composed(arabic.vocalise(typed, marks=marks)) == composed(expected)


PIECES = [
    "ﻻ",
    "الأمر",
    "قالَ",
    "إلاّ",
    "و",
    "بـ",
    "مرّة",
    "شيئاً",
    "x",
    "3",
    " ",
    " ",
    "\n",
    "،",
    "\u200f",
    "\ufffd",
    "هٰذا",
]


@settings(max_examples=30, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_vocalising_only_adds_marks(arabic, text):
    vocalised = arabic.vocalise(text)
    rest = iter(vocalised)
    assert all(character in rest for character in text)
    assert without_marks(vocalised) == without_marks(text)


def test_clitics_are_words_of_their_own_in_conllu(arabic):
    text = "وبكتابها سيدرّسون الحصّة."
    output = run("analyse", "--text", "-", "--format", "conllu", "--split-clitics", stdin=text).stdout
    assert output == composed(output)
    (sentence,) = conllu.parse(output)
    assert [one["id"] for one in sentence if isinstance(one["id"], tuple)] == [(1, "-", 4), (5, "-", 6)]
    words = [one for one in sentence if isinstance(one["id"], int)]
    assert [one["upos"] for one in words] == ["CCONJ", "ADP", "NOUN", "PRON", "PART", "VERB", "NOUN", "PUNCT"]
    assert [one["form"] for one in words[:4]] == ["و", "ب", "كتاب", "ها"]
    assert words[3]["feats"] == {"Gender": "Fem", "Number": "Sing", "Person": "3"}
    assert words[2]["feats"]["Case"] == "Gen"


def test_conllu_is_composed_however_the_text_was(arabic):
    output = run("analyse", "--text", "-", "--format", "conllu", stdin="سا\u0654ل المدر\u0651\u0650س").stdout
    assert output == composed(output)
    assert len(conllu.parse(output)[0]) == 2


def test_a_foreign_name_does_not_derail_its_neighbours(arabic):
    text = "في مدينة زغمطوف الجميلة"
    assert composed(arabic.vocalise(text)) == composed("فِي مَدِينَةِ زغمطوف الْجَمِيلَةِ")
    assert arabic.fix(text).text == text


@pytest.mark.parametrize(
    ("text", "lang", "rule", "reason"),
    [
        ("نظرت إلى اللاعبون", "en", "preposition", "after إلى a noun is genitive"),
        ("نظرت إلى اللاعبون", "ar", "preposition", "الاسم بعد «إلى» مجرور"),
        ("وصلت الى البيت", "ar", "missing_hamza", "سقطت الهمزة: «إ»"),
    ],
)
def test_a_reason_names_the_rule_and_the_word_that_governs(arabic, text, lang, rule, reason):
    (error,) = objects(run("check", "--json", "--lang", lang, stdin=text))
    assert [(one["rule"], one["message"]) for one in error["suggestions"][0]["errors"]] == [(rule, reason)]


def test_every_reason_exists_in_arabic(arabic):
    syntax = arabic._service.syntax
    assert set(arabic.grammar.costed) - set(syntax.messages["ar"]) == set()
    worded = [
        one
        for one in (*syntax.rules, *syntax.inflection_errors, *syntax.space_errors, *syntax.style)
        if any(one.message.values())
    ]
    assert [one.name for one in worded if set(one.message) != {"en", "ar"}] == []


def test_each_item_of_a_list_gains_its_conjunction(arabic):
    plain, misspelt, _ = arabic.check("اشترينا الخبز، الحليب، الارز، الجبن والبيض")
    assert (plain.word, plain.kind, plain.suggestions[0].word) == ("الحليب", "context", "والحليب")
    first, second = misspelt.suggestions[:2]
    assert (first.word, second.word) == ("والأرز", "الأرز")
    assert [(one.rule, one.start, one.end, one.replacement) for one in first.errors] == [
        ("list_without_conjunction", 0, 0, "و"),
        ("missing_hamza", 2, 3, "أ"),
    ]
    assert [(one.rule, one.start) for one in second.errors] == [("missing_hamza", 2)]


@pytest.mark.parametrize(
    ("typed", "fixed"),
    [
        ("زرت ثلاث مدن، القاهره، دمشق وبيروت", "زرت ثلاث مدن، القاهرة، "),
        ("في الصباح، الطلاب، المعلمون والآباء يحضرون", "في الصباح، الطلاب، "),
        ("قابلت خالدا، رئيس الشركة، وزير الصحة والسكان", "قابلت خالدا، رئيس الشركة، وزير "),
    ],
)
def test_fix_leaves_what_may_open_a_list_or_be_in_apposition(arabic, typed, fixed):
    assert arabic.fix(typed).text.startswith(fixed)


@pytest.mark.parametrize(
    "text",
    [
        "محمد علي، تاريخ مصر، دار الشروق، القاهرة",
        "وصل خالد، وزير الصحة، وزوجته",
        "اشترينا الخبز، والحليب، والجبن، والبيض",
        "السماء صافية، الجو يميل إلى البرد، الشارع خال والمحال مغلقة",
    ],
)
def test_what_only_looks_like_a_bare_list_is_left(arabic, text):
    assert arabic.check(text) == []


def test_a_join_and_a_respelling_are_one_error(arabic):
    (error,) = arabic.check("جاء الولد و اخوه")
    first = error.suggestions[0]
    assert (error.word, first.word) == ("و اخوه", "وأخوه")
    assert [(one.rule, one.start, one.end) for one in first.errors] == [
        ("clitic_apart", 1, 2),
        ("missing_hamza", 2, 3),
    ]


@pytest.mark.parametrize(
    ("typed", "fixed"),
    [
        ("هل جاء ? نعم ,جاء", "هل جاء؟ نعم، جاء"),
        ("بلغ 1,500 في 3:30 كما قال a,b في ذلك...ثم سكت", None),
        ("قال د.أحمد ذلك", None),
    ],
)
def test_style_is_checked_only_when_asked_for(arabic, typed, fixed):
    assert arabic.fix(typed).text == typed
    result = arabic.fix(typed, style=True)
    assert result.text == (fixed or typed)
    assert {one.kind for one in result.made} <= {"style"}


TEXTS = [
    ("ذهب الولد الى البيت و جلس", "ذهب الولد إلى البيت وجلس"),
    ('رأيت رجلا, قال "نعم" لنا', 'رأيت شيخا, قال "نعم" لنا'),
]


@pytest.mark.parametrize(
    ("header", "encoding", "end"), [("", "utf-8", "\n"), ("raw\tcorrected", "utf-16", "\r\n")]
)
def test_costs_compare_scores_whole_texts_by_kind(arabic, tmp_path, header, encoding, end):
    file = tmp_path / "texts.tsv"
    file.write_bytes(end.join([header, *map("\t".join, TEXTS), ""]).encode(encoding))
    outputs = (
        "--csv",
        tmp_path / "kinds.csv",
        "--per-pair",
        tmp_path / "edits.csv",
        "--plot",
        tmp_path / "plot.svg",
    )
    (report,) = objects(run("costs", "compare", file, "--costs", "default", "--json", *outputs))
    assert report["overall"] == {
        "needed": 3,
        "made": 2,
        "right": 2,
        "precision": 100,
        "recall": 66.7,
        "f05": 90.9,
        "flagged": 66.7,
    }
    assert {kind: one["right"] for kind, one in report["kinds"].items()} == {
        "missing_hamza": 1,
        "needless space": 1,
        "another word": 0,
    }
    assert "رجلا,شيخا,another word,missed" in (tmp_path / "edits.csv").read_text(encoding="utf-8-sig")
    assert "default,all,3,2,2" in (tmp_path / "kinds.csv").read_text(encoding="utf-8-sig")


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("هدفنا هو ان نتعلم", "هدفنا هو أن نتعلم"),
        ("كان الطقس بارد", "كان الطقس باردا"),
        ("غاب ثلاثة ساعات", "غاب ثلاث ساعات"),
    ],
)
def test_a_change_is_not_hidden_by_a_rival_of_its_own_making(arabic, typed, right):
    (error,) = arabic.check(typed)
    assert typed.replace(error.word, error.suggestions[0].word) == right


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("جاء البنت إلى البيت", "جاءت البنت إلى البيت"),
        ("الرجل التي جاء", "الرجل الذي جاء"),
        ("تحدثت مع الطالبة المصري", "تحدثت مع الطالبة المصرية"),
    ],
)
def test_gender_is_checked_for_people(arabic, typed, right):
    (error,) = arabic.check(typed)
    assert typed.replace(error.word, error.suggestions[0].word) == right


@pytest.mark.parametrize(
    "text", ["نفذنا ثلاثة مشروعات", "عقدنا ثلاث اجتماعات", "زرنا خمس جامعات", "خرج الضيوف فردا فردا"]
)
def test_a_form_that_the_rules_allow_is_left(arabic, text):
    assert arabic.check(text) == []


def test_a_condition_and_its_answer_are_jussive(arabic):
    assert composed(arabic.vocalise("أينما تجلس أجلس")) == composed("أَيْنَمَا تَجْلِسْ أَجْلِسْ")
