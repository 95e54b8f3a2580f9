"""The states of nouns and adjectives, possessive suffixes and proclitics."""

import pytest
from syriac_spelling import forms, latin, readings, vocalised

# The lemma, then the absolute, construct and emphatic states of the singular and of the plural.
STATES = """
malkāʔ mlek mlek malkāʔ malk¨iyn malk¨ay malk¨eʔ
tarʕāʔ traʕ traʕ tarʕāʔ tar¨ʕiyn tar¨ʕay tar¨ʕeʔ
quwdšāʔ qduwš qduwš quwdšāʔ quwdš¨iyn quwdš¨ay quwdš¨eʔ
saqāʔ saq saq saqāʔ saq¨iyn saq¨ay saq¨eʔ
ʕālmāʔ ʕālam ʕālam ʕālmāʔ ʕālm¨iyn ʕālm¨ay ʕālm¨eʔ
malktāʔ malkāʔ malkat malktāʔ malk¨ān malk¨āt malk¨ātāʔ
ḥekmtāʔ ḥekmāʔ ḥekmat ḥekmtāʔ ḥekm¨ān ḥekm¨āt ḥekm¨ātāʔ
nšamtāʔ nešmāʔ nešmat nšamtāʔ nešm¨ān nešm¨āt nešm¨ātāʔ
mdiyn_tāʔ mdiynāʔ mdiyn_at mdiyn_tāʔ mdiyn¨ān mdiyn¨āt mdiyn¨ātāʔ
meltāʔ melāʔ melat meltāʔ mel¨iyn mel¨ay mel¨eʔ
malkuwtāʔ malkuw malkuwt malkuwtāʔ malk¨wān malk¨wāt malk¨wātāʔ
ṣluwtāʔ ṣluw ṣluwt ṣluwtāʔ ṣl¨awān ṣl¨awāt ṣl¨awātāʔ
briytāʔ beryāʔ beryat briytāʔ ber¨yān ber¨yāt ber¨yātāʔ
qanyāʔ qneʔ qneʔ qanyāʔ qn¨eyn qn¨ay qn¨ayāʔ
baytāʔ bay beyt baytāʔ bāt¨iyn bāt¨ay bāt¨eʔ
brāʔ bar bar brāʔ bn¨iyn bn¨ay bn¨ayāʔ
"""
CELLS = [
    f"Number={number} Definite={state}" for number in ("Sing", "Plur") for state in ("Ind", "Cons", "Def")
]


@pytest.mark.parametrize("row", STATES.strip().splitlines(), ids=lambda row: row.split()[0])
def test_states(row):
    lemma, *cells = row.split()
    assert [forms(lemma, cell) for cell in CELLS] == [{cell} for cell in cells]


@pytest.mark.parametrize(
    ("lemma", "expected"),
    [("šapiyrāʔ", "šapiyrtāʔ šapiyr¨ātāʔ"), ("dakyāʔ", "dkiytāʔ dak¨yātāʔ"), ("ḥadtāʔ", "ḥdatāʔ ḥadt¨ātāʔ")],
)
def test_an_adjective_has_a_feminine(lemma, expected):
    assert forms(lemma, "Gender=Fem Definite=Def") == set(expected.split())


@pytest.mark.parametrize(
    ("lemma", "number", "expected"),
    [
        ("malkāʔ", "Sing", "malky malkāk malkeh malkhuwn"),
        ("malkāʔ", "Plur", "malk¨ay malk¨ayk malk¨awh_y malk¨ayhuwn"),
        ("ʕālmāʔ", "Sing", "ʕālamy ʕālmāk ʕālmeh ʕālamhuwn"),
        ("meltāʔ", "Sing", "melaty meltāk melteh melathuwn"),
        ("ʔabāʔ", "Sing", "ʔāby ʔabuwk ʔabuwh_y ʔabuwhuwn"),
        ("brāʔ", "Sing", "bery brāk breh berhuwn"),
    ],
)
def test_possessive_suffixes(lemma, number, expected):
    made = [forms(lemma, f"Number={number} Possessor={who}") for who in ("1s", "2ms", "3ms", "3mp")]
    assert made == [{form} for form in expected.split()]


@pytest.mark.parametrize(
    "word", ["liy", "bhuwn", "meneh", "ʕlawh_y", "ʔiytayk", "diylan", "kulhuwn", "bātarkuwn"]
)
def test_a_particle_takes_its_suffixes(word):
    assert any(
        "Possessor" in reading.features and latin(reading.vocalised) == word for reading in readings(word)
    )


@pytest.mark.parametrize(
    ("bare", "right", "wrong"),
    [
        ("wmlkʔ", "wmalkāʔ", "wamalkāʔ"),
        ("bšmyʔ", "bašmayāʔ", "bešmayāʔ"),
        ("dbšmyʔ", "dbašmayāʔ", "dabašmayāʔ"),
        ("wlmlkʔ", "walmalkāʔ", "wlamalkāʔ"),
        ("wdbšmyʔ", "wadbašmayāʔ", "wdabšmayāʔ"),
        ("wdlmlkʔ", "wdalmalkāʔ", "wadlmalkāʔ"),
        ("lʔlhʔ", "laʔlāhāʔ", "leʔlāhāʔ"),
        ("wʔmr", "weʔmar", "wuʔmar"),
        ("dʔyt", "diʔyt", "daʔyt"),
        ("bʔwrḥʔ", "buʔwrḥāʔ", "baʔwrḥāʔ"),
        ("wydʕ", "wiydaʕ", "waydaʕ"),
        ("lʔḥrnʔ", "laʔ_ḥrināʔ", "leʔ_ḥrināʔ"),
    ],
)
def test_the_vowel_of_a_proclitic(bare, right, wrong):
    assert right in vocalised(bare)
    assert not readings(wrong)


@pytest.mark.parametrize(("lemma", "adverb"), [("šariyrāʔ", "šariyrāʔiyt"), ("galyāʔ", "galyāʔiyt")])
def test_an_adjective_makes_an_adverb_on_request(lemma, adverb):
    assert forms(lemma, "Derivation=Adv") == {adverb}
    assert adverb not in forms(lemma)
    assert {reading.pos for reading in readings(adverb)} == {"ADV"}


def test_a_noun_makes_no_adverb():
    assert not readings("kalbāʔiyt")


def test_an_adjective_takes_a_subject():
    assert forms("zadiyqāʔ", "Clitic=Yes Person=1 Gender=Masc") == {"zadiyqnāʔ", "zadiyqiynan"}
