"""What a learner or a lexicographer is shown: first readings, patterns, families and glosses."""

import pytest
from arabic_lexicons import nfc, spellings
from commands import objects, run

from wazn import InputError

CITED = {"Number": "Sing", "Case": "Nom", "Definite": "Ind"}


def first(arabic, word):
    return arabic.analyse(word).analyses[0]


def entries(arabic, lemma):
    return arabic._service.morphology.entries(lemma)


@pytest.mark.parametrize(
    ("word", "vocalised", "pos"),
    [
        ("مع", "مَعَ", "ADP"),
        ("معه", "مَعَهُ", "ADP"),
        ("الآن", "الْآنَ", "ADV"),
        ("قلم", "قَلَمٌ", "NOUN"),
        ("القلم", "الْقَلَمُ", "NOUN"),
        ("يحلل", "يُحَلِّلُ", "VERB"),
        ("يردد", "يُرَدِّدُ", "VERB"),
        ("مدريد", "مَدْرِيدْ", "PROPN"),
        ("بيروت", "بَيْرُوتُ", "PROPN"),
        ("الصحافة", "الصِّحَافَةُ", "NOUN"),
        ("الكندي", "الْكَنَدِيُّ", "ADJ"),
    ],
)
def test_a_word_alone_leads_with_its_cited_form(arabic, word, vocalised, pos):
    reading = first(arabic, word)
    assert (reading.vocalised, reading.pos) == (nfc(vocalised), pos)


@pytest.mark.parametrize("word", ["مَعِهِ", "ذَهَبْتُهُ", "اِنْكَسَرَهَا", "جُلِسُوا", "جَلْسَاتٌ", "أعطانيه", "كَتَبَنِيهِ"])
def test_forms_that_do_not_exist_are_reported(arabic, word):
    assert not arabic.suggest(word, 0).correct


@pytest.mark.parametrize("word", ["أَعْطَانِيهِ", "أَعْطَاكُمُوهَا", "تَنَزَّلُ", "تَعَاوَنُونَ", "فَهْيَ", "السَّبِيلَا", "يَرْدُدْ"])
def test_marks_select_a_classical_form(arabic, word):
    assert arabic.suggest(word, 0).correct


def test_classical_forms_are_not_generated(arabic):
    he = {"Mood": "Jus", "Person": 3, "Gender": "Masc", "Number": "Sing", "Voice": "Act"}
    assert [form.vocalised for form in arabic.generate("كَانَ", **he).forms if form.gloss == "be"] == ["يَكُنْ"]


def test_a_sound_feminine_plural_has_no_accusative_alef(arabic):
    assert "بِنْت" not in {one.lemma for one in arabic.analyse("بَنَاتًا").analyses}
    assert ("بِنْت", "Acc") in {
        (one.lemma, one.features.get("Case")) for one in arabic.analyse("بَنَاتٍ").analyses
    }


@pytest.mark.parametrize("word", ["النساء", "الناس"])
def test_plurals_with_no_singular_of_their_root(arabic, word):
    assert first(arabic, word).features["Number"] == "Plur"


@pytest.mark.parametrize(
    ("word", "wazn"),
    [
        ("يَسْتَخْرِجُونَ", "اِسْتَفْعَلَ"),
        ("يَشْرَبُ", "فَعِلَ"),
        ("مَكْتُوبَةٌ", "مَفْعُول"),
        ("مَدْرَسَةٌ", "مَفْعَلَة"),
        ("مَدَارِسُ", "مَفَاعِل"),
        ("غَيْبُوبَةٌ", "فَيْلُولَة"),
        ("فِي", None),
    ],
)
def test_a_pattern_has_its_traditional_name(arabic, word, wazn):
    assert first(arabic, word).wazn == (wazn and nfc(wazn))


def test_every_template_has_a_name(arabic):
    grammar = arabic._service.grammar
    nominal = [one for one in grammar.morphemes["template"] if "Aspect" not in one.features.values]
    entry = grammar.generation.any_root
    assert [one.name for one in nominal if not grammar.wazn_of((one,), entry)] == []


def test_readings_are_filtered_by_pattern(arabic):
    assert {one.lemma for one in arabic.analyse("كتب", where={"wazn": "فُعُل"}).analyses} == {"كِتَاب"}
    with pytest.raises(InputError, match="no pattern has the name"):
        arabic.analyse("كتب", where={"wazn": "كتب"})


@pytest.mark.parametrize(
    ("root", "wazn", "features", "form"),
    [
        ("فتح", "مِفْعَال", CITED, "مِفْتَاحٌ"),
        ("وزن", "مِفْعَال", CITED, "مِيزَانٌ"),
        ("ضغث", "مِفْعَلَة", CITED, "مِضْغَثَةٌ"),
        ("ضغث", "مَفَاعِل", {"Case": "Nom", "Definite": "Ind"}, "مَضَاغِثُ"),
        ("ظفج", "اِسْتَفْعَلَ", {"Aspect": "Perf", "Voice": "Act", "Person": 1, "Number": "Sing"}, "اِسْتَظْفَجْتُ"),
    ],
)
def test_a_pattern_is_applied_to_any_root(arabic, root, wazn, features, form):
    assert spellings(arabic.generate_root(root, wazn=wazn, **features).forms) == {nfc(form)}


def test_the_words_of_a_pattern_are_listed(arabic):
    (found,) = objects(run("lexicon", "show", "--wazn", "فَيْلُولَة", "--json"))
    assert {"غَيْبُوبَة", "شَيْخُوخَة"} <= {entry["lemma"] for entry in found["entries"]}
    assert len(found["entries"]) < 40


def test_a_derived_word_with_no_entry_is_inflected_and_says_whose_gloss_it_has(arabic):
    (form,) = arabic.generate("مُسْتَنْسَخ", Gender="Fem", **CITED).forms
    assert form.vocalised == nfc("مُسْتَنْسَخَةٌ")
    assert (
        arabic.generate("كَتَبَ", VerbForm="Part", Voice="Act").forms[0].gloss == "active participle of: write"
    )


def test_an_unlisted_noun_is_inflected_only_if_it_has_all_its_marks(arabic):
    (form,) = arabic.generate("مِضْغَثٌ", Number="Dual", Case="Nom", Definite="Ind").forms
    assert (form.vocalised, form.gloss) == ("مِضْغَثَانِ", "not in the lexicon: inflected by its pattern")
    assert arabic.generate("مضغث", Number="Dual", wazn="مِفْعَل").forms == ()


@pytest.mark.parametrize(
    ("noun", "relation", "verb"),
    [
        ("شُرْب", "deverbal noun", "شَرِبَ"),
        ("كَاتِب", "active participle", "كَتَبَ"),
        ("مَلْعَب", "noun of place", "لَعِبَ"),
        ("مِفْتَاح", "noun of instrument", "فَتَحَ"),
    ],
)
def test_a_noun_leads_back_to_its_verb(arabic, noun, relation, verb):
    assert (relation, verb) in {(entry.relation, entry.source) for entry in entries(arabic, noun)}


def test_a_root_is_drawn_as_a_family(arabic):
    lines = nfc(run("lexicon", "show", "فتح").stdout).splitlines()
    verb = next(at for at, line in enumerate(lines) if "فَتَحَ" in line)
    key = next(at for at, line in enumerate(lines) if "مِفْتَاح" in line)
    assert key > verb
    assert "─" in lines[key]
    assert "noun of instrument" in lines[key]


def test_homographs_keep_their_own_plurals(arabic):
    def plurals(gloss):
        request = "generate", "عَامِل", "Number=Plur", "Case=Nom", "Definite=Ind", "--where", f"gloss={gloss}"
        return {form["vocalised"] for form in objects(run(*request, "--json"))[0]["forms"]}

    assert nfc("عُمَّالٌ") in plurals("worker") - plurals("factor")
    assert "عَوَامِلُ" in plurals("factor") - plurals("worker")


def test_the_negative_imperative_stands_beside_the_imperative(arabic):
    lines = run("generate", "جَلَسَ", "Mood=Imp").stdout.splitlines()
    assert any("اِجْلِسِي" in line and "لَا تَجْلِسِي" in line for line in lines)


@pytest.mark.parametrize(
    ("lemma", "human"), [("وَزِير", True), ("مُهَنْدِس", True), ("شَارِع", False), ("مَقْعَد", False)]
)
def test_people_are_marked(arabic, lemma, human):
    assert ("human" in min(entries(arabic, lemma), key=lambda entry: entry.rarity).features) == human


def test_the_ten_thousand_commonest_lemmas_have_glosses(arabic):
    query = "SELECT lemma, gloss FROM records GROUP BY entry ORDER BY min(rarity) LIMIT 10000"
    rows = arabic._service.morphology.lexicon.stores[0]._query(query)
    assert [lemma for lemma, gloss in rows if not gloss] == []
