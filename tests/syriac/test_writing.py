"""The ways in which one word may be written."""

import pytest
from syriac_spelling import latin, readings, vocalised


@pytest.mark.parametrize(
    ("western", "spellings"),
    [
        ("malkuwtāʔ", "mlkwtʔ mlkuwtʔ malkwutāʔ mAlkwItĀʔ"),
        ("nektuwb", "nktwb nEktwOb"),
        ("qadiyšāʔ", "qdyšʔ qadyišāʔ qAdyIšĀʔ"),
        ("niʔmar", "nʔmr nĒʔmAr"),
        ("yawmāʔ", "yAwmĀʔ yĀwmĀʔ"),
        ("yidaʕ", "yIdAʕ"),
        ("weʔmar", "wʔemar wEʔmAr wʔEmAr"),
        ("diʔyt", "dʔiyt dʔyIt"),
        ("malk¨eʔ", "mlkʔ m¨lkʔ ml¨kʔ mlk¨ʔ malke¨ʔ mAlk¨Ēʔ"),
        ("malk¨iyn", "mlky¨n malkiy¨n"),
        ("mdiyn_tāʔ", "mdyntʔ mdiyntāʔ mdyn\u0304tʔ mdyIn\u0747tĀʔ"),
        ("ktab", "k\u0741t\u0742ab\u0742 kt\u0731b"),
        ("hwāʔ", "h_wāʔ"),
        ("talmiyd¨eʔ", "tlmy¨dʔ t¨lmydʔ tAlmyId¨Ēʔ"),
        ("kātbāʔ", "k\u030aātb\u0325āʔ"),
    ],
)
def test_every_spelling_has_the_western_reading(western, spellings):
    assert [word for word in [western, *spellings.split()] if western not in vocalised(word)] == []


@pytest.mark.parametrize("word", ["mAlkwOtĀʔ", "nEktwIb", "qĀdyIšĀʔ", "mElkwItĀʔ", "melkuwtāʔ"])
def test_a_written_vowel_must_be_right(word):
    assert not readings(word)


def test_seyame_mean_a_plural():
    assert {reading.features["Number"] for reading in readings("tlmydʔ")} == {"Sing", "Plur"}
    assert {reading.features["Number"] for reading in readings("tlmy¨dʔ")} == {"Plur"}


def test_a_weak_root_is_named_by_its_radicals():
    assert [latin(readings(word)[0].root) for word in ("nquwm", "ḥzāʔ", "ʔawled", "ʔaʕel")] == [
        "qwm",
        "ḥzy",
        "yld",
        "ʕll",
    ]
