"""Counts of usage, and the changes that only a word's neighbours suggest."""

import lzma
import math
from base64 import b64encode

import msgspec
import pytest
from commands import run

from wazn import Analyser, GrammarError
from wazn.grammars.syntax.usage import packed, unpacked
from wazn.proofreading.spellings import speller_for

WORDS = {"ab": 10, "cd": 10, "ba": 40, "abc": 20, "b": 10, "ad": 10}
COUNTS = unpacked(packed(WORDS, {("ab", "cd"): 9, ("ba", "ab"): 1, ("ba", "ba"): 2}), None)


def test_packed_counts_are_unpacked_whole():
    assert {one: COUNTS.count(one) for one in WORDS} == WORDS
    assert (COUNTS.count("unseen"), COUNTS.total) == (0, 100)


def test_a_pair_attracts_if_it_is_commoner_than_by_chance():
    assert COUNTS.attraction("ab", "cd") == pytest.approx(math.log10((8.25 / 10 + 0.175 * 0.1) / 0.1))
    assert (
        COUNTS.attraction("ab", "ba") == COUNTS.attraction("ab", "unseen") == pytest.approx(math.log10(0.175))
    )
    assert COUNTS.attraction("cd", "ab") == COUNTS.attraction("unseen", "ab") == 0


@pytest.mark.parametrize("first", WORDS)
def test_the_chances_of_a_words_followers_add_up_to_one(first):
    chances = [10 ** COUNTS.attraction(first, one) * count / 100 for one, count in WORDS.items()]
    assert sum(chances) == pytest.approx(1)


def test_look_alikes_are_the_counted_words_one_slip_away():
    assert COUNTS.look_alikes("ab") == ["abc", "ad", "b", "ba"]


def with_usage(grammar, data):
    usage = f'usage: "{b64encode(data).decode()}"'
    return grammar.replace("syntax.yaml", "abbreviations: [sahm]", usage)


def table(*lists):
    return lzma.compress(msgspec.msgpack.encode(lists))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "not packed counts"),
        (b"katab 3", "not packed counts"),
        (packed(WORDS, {})[:50], "not packed counts"),
        (table(["katab"], [0], [], []), "not packed counts"),
        (table(["katab"], [], [], []), "needs one count"),
        (table(["katab"], [3], [0], []), "needs one count"),
        (table(["katab"], [3], [1], [2]), "not counted"),
    ],
    ids=["empty", "text", "cut short", "zero", "word", "pair", "stray pair"],
)
def test_damaged_counts_are_refused_with_their_line(small_copy, data, cause):
    line = with_usage(small_copy, data)
    with pytest.raises(GrammarError, match=f"syntax.yaml:{line}: .*{cause}"):
        Analyser(small_copy.folder).check("katab kutub")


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


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("لم يحضر الدرس بسسب المطر الشديد", "لم يحضر الدرس بسبب المطر الشديد"),
        ("ثم رأت أن أهلهل قد ذهبوا", "ثم رأت أن أهلها قد ذهبوا"),
        ("سمعت صوت غريب في الليل", "سمعت صوتا غريبا في الليل"),
    ],
)
def test_fix_mends_a_plain_typo_and_a_noun_with_its_adjective(arabic, typed, right):
    assert arabic.fix(typed).text == right


def test_a_clitic_that_is_doubled_and_apart_is_one_error(arabic):
    (error,) = arabic.check("شربت الشاي و و القهوة")
    (edit,) = error.suggestions[0].errors
    assert (error.word, error.suggestions[0].word, edit.start, edit.end) == ("و و القهوة", "والقهوة", 1, 4)


def test_a_contraction_is_one_edit_of_both_words(arabic):
    (error,) = arabic.check("أخذت أكثر من ما أحتاج")
    (edit,) = error.suggestions[0].errors
    assert (error.word, edit.start, edit.end, edit.replacement) == ("من ما", 0, 5, "مما")


def test_a_word_is_likelier_if_it_is_counted_or_read_and_a_name_if_it_is_short(arabic):
    service = arabic._service
    speller = speller_for(service.context, service.profile, ())
    texts = "المدرسة", "فسيكتبونها", "زغمطوف", "زغمطوفستاني"
    counted, read, short, long = (
        speller.likelihood.anywhere(speller.of(one, "word").written) for one in texts
    )
    assert counted > max(read, short) and min(read, short) > long
