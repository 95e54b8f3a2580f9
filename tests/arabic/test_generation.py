"""Paradigms from the real lexicon."""

import random

import pytest
from arabic_lexicons import nfc, spellings

HE = {"Person": 3, "Gender": "Masc", "Number": "Sing", "Voice": "Act"}
CITED = {"Case": "Nom", "Definite": "Ind"}
SINGULAR = {"Number": "Sing", **CITED}
PLURAL = {"Number": "Plur", **CITED}


@pytest.mark.parametrize(
    ("lemma", "features", "forms"),
    [
        ("وَقَى", HE, "وَقَى يَقِي يَقِيَ يَقِ"),
        ("وَقَى", {"Mood": "Imp"}, "قِ قِي قِيَا قُوا قِينَ"),
        (
            "رَمَى",
            {"Mood": "Enr", "Person": 2, "Gender": "Masc", "Number": "Plur", "Voice": "Act"},
            "تَرْمُنَّ تَرْمُنْ اِرْمُنَّ",
        ),
        ("نَامَ", HE, "نَامَ يَنَامُ يَنَامَ يَنَمْ"),
        ("جَلَسَ", {"VerbForm": "Vnoun", **SINGULAR}, "جُلُوسٌ"),
        ("عَرَفَ", {"VerbForm": "Vnoun", **SINGULAR}, "عِرْفَانٌ مَعْرِفَةٌ"),
        ("أَقَامَ", {"VerbForm": "Part", "Gender": "Masc", **SINGULAR}, "مُقِيمٌ مُقَامٌ"),
        ("عَسَى", HE, "عَسَى"),
        ("مَدْرَسَة", CITED, "مَدْرَسَةٌ مَدْرَسَتَانِ مَدَارِسُ"),
        ("قَاضٍ", {"Gender": "Masc", "Number": "Sing"}, "قَاضٍ قَاضِيًا قَاضِي قَاضِيَ الْقَاضِي الْقَاضِيَ"),
        ("غُرْفَة", PLURAL, "غُرَفٌ غُرْفَاتٌ غُرَفَاتٌ غُرُفَاتٌ"),
        ("أَرْض", PLURAL, "أَرَاضٍ أَرَضُونَ"),
        ("أَحْمَر", SINGULAR, "أَحْمَرُ حَمْرَاءُ"),
        ("مِيزَان", {"Derivation": "Dim", **SINGULAR}, "مُوَيْزِينٌ"),
        ("عَصًا", {"Derivation": "Nisba", **SINGULAR}, "عَصَوِيٌّ عَصَوِيَّةٌ"),
    ],
)
def test_forms(arabic, lemma, features, forms):
    assert spellings(arabic.generate(lemma, **features).forms) == set(nfc(forms).split())


def test_an_unusual_imperfect_stays_out_of_the_common_verb(arabic):
    forms = arabic.generate("كَتَبَ", Mood="Ind", **HE).forms
    assert [(form.vocalised, form.gloss) for form in forms] == [("يَكْتُبُ", "write"), ("يَكْتِبُ", "")]


@pytest.mark.parametrize("pos", ["VERB", "NOUN", "ADJ", "PROPN"])
def test_generated_forms_are_analysed_back(arabic, pos):
    chance = random.Random(1)
    lemmas = sorted({record.lemma for record in arabic._service.morphology.lexicon.records("pos", pos)})
    for lemma in chance.sample(lemmas, 12):
        forms = arabic.generate(lemma).forms
        assert forms, lemma
        for form in chance.sample(forms, min(4, len(forms))):
            readings = arabic.analyse(form.vocalised).analyses
            assert (form.vocalised, form.lemma, form.root, form.features) in [
                (one.vocalised, one.lemma, one.root, one.features) for one in readings
            ]
