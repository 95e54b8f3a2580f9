"""What editions and later authors need: derived words, rarer inflections, ranking, eastern vowels, syntax."""

import pytest
from commands import run
from syriac_spelling import forms, latin, readings, script, syriac, vocalised


@pytest.mark.parametrize(
    ("word", "lemma", "derivation"),
    [
        ("gālwpʔ", "glap", "Agent"),
        ("sāyuwmāʔ", "sām", "Agent"),
        ("mqablāniytāʔ", "qabel", "Agent"),
        ("mḥawyānāʔ", "ḥawiy", "Agent"),
        ("metḥazyānuwtāʔ", "ḥzāʔ", "Abstract"),
        ("gliypuwteh", "glap", "Abstract"),
        ("suwmāquwtāʔ", "suwmāqāʔ", "Abstract"),
        ("mṭaksāʔiyt", "ṭakes", "Adv"),
    ],
)
def test_any_verb_or_adjective_makes_its_derivatives(word, lemma, derivation):
    assert (lemma, derivation) in {
        (latin(one.lemma), one.features.get("Derivation")) for one in readings(word)
    }


@pytest.mark.parametrize(
    "word",
    [
        "ʕmm¨ʔ",
        "ʔemw¨ātāʔ",
        "kuwrsawātāʔ",
        "tedmrātāʔ",
        "dytyqs",
        "šuwmʕuwny",
        "ʔeṭašiy",
        "ʔetawsap",
        "ddmlkʔ",
        "nheʔ",
        "mḥawaynan",
    ],
)
def test_a_rarer_inflection_is_known(word):
    assert readings(word)


@pytest.mark.parametrize("word", ["nāḥtayn", "metkanšayn", "mawdiyn", "neḥtateh"])
def test_a_suffix_needs_a_verb_that_can_take_it(word):
    assert not readings(word)


@pytest.mark.parametrize(
    ("word", "likeliest"),
    [
        ("ktb", "ktab"),
        ("šmʕw", "šmaʕw"),
        ("ʔmr", "ʔemar"),
        ("qbl", "qabel"),
        ("ʔtknšw", "ʔetknešw"),
        ("ʕbdt", "ʕebdat"),
        ("ḥzw", "ḥzaw"),
        ("ʔwdy", "ʔawdiy"),
    ],
)
def test_the_perfect_comes_before_the_imperative(word, likeliest):
    first = readings(word)[0]
    assert (latin(first.vocalised), first.features.get("Aspect"), first.features["Person"]) == (
        likeliest,
        "Perf",
        "3",
    )


@pytest.mark.parametrize(
    ("western", "spellings"),
    [
        # A rish with no dot, with its seyame before or after a vowel, above or below.
        ("gabr¨eʔ", "gb\u0716¨ʔ gAb\u0716Ē¨ʔ gAb\u0716¨Ēʔ gab\u0716e¨ʔ gab\u0716\u0737¨ʔ gb\u0716\u0742¨ʔ"),
        # The diacritic points, for which editions also use the signs of o and i.
        ("men", "m\u0323n mIn mEIn m\u1dfan"),
        ("haw", "h\u0307w hOw hĀOw h\u1df8w"),
        ("treyn", "tr¨yn t\u0716¨yn"),
        ("kātbiyn", "kt¨byn"),
        ("ʕānāʔ", "ʕ¨nʔ"),
    ],
)
def test_the_spelling_of_editions(western, spellings):
    assert [word for word in spellings.split() if western not in vocalised(word)] == []


def test_a_rish_with_no_dot_needs_seyame():
    [best] = syriac().suggest(script("tlmy\u0716ʔ"), 1).suggestions
    assert (latin(best.word), best.errors[0].rule) == ("tlmydʔ", "missing_dot")


@pytest.mark.parametrize(
    ("lemma", "wanted", "eastern"),
    [
        ("ktab", "Measure=1 Aspect=Imp Person=3 Number=Sing Gender=Masc", "nEktwOb"),
        ("ktab", "Measure=1 Aspect=Imp Person=3 Number=Plur Gender=Masc", "nEktbwIn"),
        ("ktab", "Measure=1 Aspect=Perf Person=1 Number=Sing", "kEtbĒt"),
        ("ʔemar", "Measure=1 Aspect=Imp Person=1 Number=Plur", "nĒʔmAr"),
        ("malkuwtāʔ", "Number=Sing Definite=Def", "mAlkwItĀʔ"),
        ("malkāʔ", "Number=Plur Definite=Def", "mAlk¨Ēʔ"),
    ],
)
def test_generation_in_eastern_vowels(lemma, wanted, eastern):
    assert forms(lemma, f"{wanted} Spelling=eastern") == {latin(script(eastern))}


@pytest.mark.parametrize("lemma", ["qām", "ḥzāʔ", "yiled", "šeʔl", "mdiyn_tāʔ"])
def test_every_eastern_form_is_accepted(lemma):
    eastern = forms(lemma, "Spelling=eastern")
    assert len(eastern) >= len(forms(lemma)) > 5
    assert [form for form in eastern if not readings(form) or set(form) & set("aāeiu")] == []


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("mlkwt šmyʔ", "malkuwt šmayāʔ"),
        # The demonstrative and the verb show that the noun is plural.
        ("hlyn tlmydʔ", "hāleyn talmiyd¨eʔ"),
        ("ʔmrw tlmydʔ", "ʔemarw talmiyd¨eʔ"),
        ("hnʔ tlmydʔ", "hānāʔ talmiydāʔ"),
        # Seyame that are written stay where they are, and decide.
        ("t¨lmydʔ ṭbʔ", "t¨almiydeʔ ṭāb¨eʔ"),
        ("ktb hwʔ", "kāteb hwāʔ"),
        ("npq mn bytʔ", "npaq men baytāʔ"),
    ],
)
def test_vocalising_follows_the_sentence(text, marked):
    def unordered(words):
        return sorted(latin(words)), script("".join(sign for sign in latin(words) if sign != "¨"))

    assert unordered(syriac().vocalise(script(text))) == unordered(script(marked))


def test_clitics_are_words_of_their_own():
    arguments = "analyse", "-g", "syriac", "--text", "-", "--format", "conllu", "--split-clitics"
    rows = [line.split("\t") for line in run(*arguments, stdin=script("wbbyth\n")).stdout.splitlines()]
    assert [row[3] for row in rows if row[0].isdecimal()] == ["CCONJ", "ADP", "NOUN", "PRON"]


@pytest.mark.parametrize(
    ("text", "wrong", "right"),
    [
        ("gbrʔ ḥkymtʔ", "ḥkymtʔ", "ḥkymʔ"),
        ("ʔtʔ ʔnttʔ", "ʔtʔ", "ʔtt"),
        ("tlmy¨dʔ ʔzl", "ʔzl", "ʔzlw"),
        ("hnʔ tlmy¨dʔ", "tlmy¨dʔ", "tlmydʔ"),
        ("hnʔ mlkʔ ḥky¨mʔ", "ḥky¨mʔ", "ḥkymʔ"),
    ],
)
def test_disagreement_is_reported(text, wrong, right):
    [error] = syriac().check(script(text))
    assert (error.kind, latin(error.word), latin(error.suggestions[0].word)) == ("context", wrong, right)


@pytest.mark.parametrize(
    "text", ["ml¨kʔ ḥkymʔ", "mlkʔ ḥky¨mʔ", "hlyn tlmydʔ ʔzlw", "ʔzlw mwšʔ wʔhrwn", "npqw ʕmʔ", "rwḥʔ qdyšʔ"]
)
def test_missing_seyame_and_loose_agreement_are_no_errors(text):
    assert syriac().check(script(text)) == []


def test_a_verb_names_its_measure():
    assert [latin(readings(word)[0].wazn) for word in ("ktab", "ʔeštawdaʕ")] == ["pʕal", "ʔeštapʕal"]
    assert readings("malkuwtāʔ")[0].wazn is None
