"""Words run together, marks and ligatures that a program spoilt, and what a list leaves out."""

from dataclasses import replace

import pytest
from arabic_lexicons import nfc

from wazn.solver.correct.corrections import host_of
from wazn.solver.readings import Reading


def offered(analyser, word, n=5, **options):
    answer = analyser.suggest(word, n, **options)
    assert answer.complete and not answer.correct
    return [one.word for one in answer.suggestions]


@pytest.mark.parametrize(
    ("typed", "right", "rules"),
    [
        ("ياقوم", "يا قوم", ["joined_particle"]),
        ("لاشك", "لا شك", ["joined_phrase"]),
        ("لاداعي", "لا داعي", ["hidden_lost_space"]),
        ("انشاءالله", "إن شاء الله", ["missing_hamza", "joined_phrase", "joined_phrase"]),
        ("ومايكتبون", "وما يكتبون", ["joined_particle"]),
        ("انيكتبوا", "أن يكتبوا", ["missing_hamza", "lost_space"]),
        ("هوماكتب", "هو ما كتب", ["joined_particle", "hidden_lost_space"]),
        ("مديرالاعلام", "مدير الإعلام", ["hidden_lost_space", "missing_hamza"]),
        ("اإلسالم", "الإسلام", ["reversed_ligature"] * 2),
        ("األوالد", "الأولاد", ["reversed_ligature"] * 2),
        ("االحتالل", "الاحتلال", ["reversed_ligature"] * 2),
        ("كََتََبََ", "كَتَبَ", ["doubled_mark"] * 3),
        ("مُُدََرِِّّسٌٌ", "مُدَرِّسٌ", ["doubled_mark"] * 5),
        ("كتاباًً", "كتاباً", ["doubled_mark"]),
    ],
)
def test_the_first_suggestion_and_its_reasons(arabic, typed, right, rules):
    [first] = arabic.suggest(typed, 1).suggestions
    assert (nfc(first.word), [edit.rule for edit in first.errors]) == (nfc(right), rules)


def test_doubled_marks_cost_the_same_however_many(arabic):
    costs = {arabic.suggest(word, 1).suggestions[0].cost for word in ("دََخَلَ", "دََخََلََ", "دَََخََلَ")}
    assert len(costs) == 1 and costs.pop() < 0.2


def test_a_mark_shifted_onto_an_alef_is_no_doubled_mark(arabic):
    [first] = arabic.suggest("مدَاَرسِ", 1).suggestions
    assert (first.word, {edit.rule for edit in first.errors}) == ("مَدَارِس", {"shifted_mark"})


def test_a_split_has_one_reading_for_each_word_in_order(arabic):
    [first] = arabic._service.word("انشاءالله").verdict(1).corrections
    script = arabic._service.grammar.script
    spelt = [script.skeleton("".join(one.derivation.written_parts())) for one in first.readings]
    assert spelt == first.symbols.split()


def test_one_error_allows_neither_a_third_word_nor_a_misspelt_one(arabic):
    assert "هو ما كتب" not in offered(arabic, "هوماكتب", max_errors=1)
    assert "مدير الإعلام" not in offered(arabic, "مديرالاعلام", max_errors=1)


@pytest.mark.parametrize("name", ["أوبنهايمرغ", "غوتشالكو", "أسترونوميش"])
def test_a_foreign_name_is_not_cut_into_rare_words(arabic, name):
    assert [word for word in offered(arabic, name, 20) if " " in word] == []


@pytest.mark.parametrize("word", ["اصحابهم", "الاقلام", "لاغلاق"])
def test_a_common_word_with_one_cheap_error_is_not_split(arabic, word):
    assert [one for one in offered(arabic, word, 10) if " " in one] == []


def test_a_list_prefers_other_words_to_other_clitics(arabic):
    service = arabic._service
    plain = replace(service.profile, repeat_cost=None)

    def hosts(word, profile):
        found = service.word(word, profile=profile).verdict(5).corrections
        assert [one.score for one in found] == sorted(one.score for one in found)
        return {host_of(min(one.readings, key=Reading.sort_key), service.grammar) for one in found}

    words = "اغلاق", "اعلانات", "اصلاحات"
    assert sum(len(hosts(word, None)) for word in words) >= sum(len(hosts(word, plain)) for word in words) + 2
    assert offered(arabic, "اغلاق", 3) == offered(arabic, "اغلاق", 12)[:3]


@pytest.mark.parametrize(
    ("typed", "word"), [("شرمموطة", "شرموطة"), ("والعاهررات", "والعاهرات"), ("ديووث", "ديوث")]
)
def test_an_offensive_word_is_accepted_but_never_suggested(arabic, typed, word):
    assert arabic.suggest(word).correct
    assert word not in offered(arabic, typed, 20)


def test_a_harmless_word_that_is_spelt_like_one_is_suggested(arabic):
    assert "قواد" in offered(arabic, "قوااد") and "نكن" in offered(arabic, "نككن", 20)


def test_every_offensive_lemma_is_in_the_lexicon(arabic):
    grammar, lexicon = arabic._service.grammar, arabic._service.morphology.lexicon
    assert len(grammar.offensive.lemmas) > 20
    for lemma in grammar.offensive.lemmas:
        assert lemma in lexicon.lemmas(grammar.script.skeleton(grammar.script.read(lemma).symbols))
