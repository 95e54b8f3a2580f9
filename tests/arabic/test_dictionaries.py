"""The readers of dictionaries, on made-up input in their formats."""

import pytest
from arabic_lexicons import nfc

from wazn import GrammarError
from wazn.compiling.inflecting import inflector
from wazn.lexicons.sources.arabic import arramooz, buckwalter, supplement
from wazn.lexicons.sources.arabic.attestation import Attestation
from wazn.lexicons.sources.arabic.nouns import NounBuilder
from wazn.lexicons.sources.arabic.overlay import Overlay
from wazn.lexicons.sources.arabic.rarity import is_misspelt_verb
from wazn.lexicons.sources.arabic.records import Noun
from wazn.lexicons.sources.arabic.report import Report
from wazn.lexicons.sources.arabic.roots import KnownRoots
from wazn.lexicons.sources.arabic.spelling import tidied
from wazn.lexicons.sources.arabic.templates import Templates


def parsed(heading, lemma, *rows):
    """Each row is a vocalised stem, its class and its gloss."""
    lines = ["\t".join(["x", *row.split(" ", 2)]) for row in rows]
    return buckwalter.parse("\n".join([f";--- {heading}", f";; {lemma}_1", *lines]), Report())


def written(words):
    return nfc(" ".join(words))


@pytest.fixture(scope="module")
def entry_of(arabic):
    templates = Templates(arabic._service.grammar, inflector(arabic._service.grammar))
    roots = KnownRoots(["كتب", "لعب", "صوت", "حمد", "سرح"])
    attestation = Attestation([], {"المسارح": 3.0, "المكاتب": 5.9}, templates)
    builder = NounBuilder(templates, roots, Overlay("1"), attestation, Report())
    return lambda noun: builder.draft(noun).entry


def test_a_verb_has_its_root_vowel_and_transitivity():
    (verb,) = parsed("wqf", "waqaf-i", "waqaf PV_intr stand;halt", "qif IV_intr stand;halt").verbs
    assert (nfc(verb.lemma), verb.roots, verb.gloss) == ("وَقَفَ", ["وقف"], "stand; halt")
    assert (verb.imperfect_vowels, verb.transitive, verb.keeps_first_w) == (["i"], False, False)


@pytest.mark.parametrize(
    ("heading", "roots"), [("md", ["مدد"]), ("Akl", ["ءكل"]), ("qw/yl", ["قول", "قيل"]), ("ktb(1)", ["كتب"])]
)
def test_a_heading_gives_roots(heading, roots):
    assert parsed(heading, "faEal-u", "faEal PV do").verbs[0].roots == roots


def test_rows_are_told_apart_as_feminine_and_plural():
    (noun,) = parsed("zrq", ">azoraq", ">azoraq Nel blue", "zaroqA' N0_Nh blue", "zuroq N blue").nouns
    assert (noun.pos, noun.diptote) == ("ADJ", True)
    assert (written(noun.feminines), written(noun.plurals)) == ("زَرْقَاء", "زُرْق")


def test_a_word_under_a_stale_heading_gets_its_own_root(entry_of):
    (noun,) = parsed("ktb", "maloEab", "maloEab Ndu pitch", "malAEib Ndip pitches").nouns
    entry = entry_of(noun)
    assert entry.root == "لعب"
    assert [stem.features["template"] for stem in entry.stems] == ["mafʕal", "mafaaʕil"]


def test_a_loan_filed_by_its_letters_gets_no_root(entry_of):
    (noun,) = parsed("ktAlwj", "katAluwj", "katAluwj NduAt catalogue").nouns
    assert entry_of(noun).root is None


def test_a_radical_ta_is_not_the_ending_of_a_sound_plural(entry_of):
    (noun,) = parsed("Swt", "Sawot", "Sawot Ndu voice", ">aSowAt N voices").nouns
    plural = entry_of(noun).stems[1].features
    assert (plural["template"], plural["count"], plural["aat"]) == ("ʔafʕaal", "Plur", "none")


def test_a_sound_plural_on_another_stem_takes_the_sound_endings(entry_of):
    (noun,) = parsed("snw", "sanap", "san Napdu year", "sin Nuwn_Niyn years").nouns
    plural = entry_of(noun).stems[1]
    assert (plural.whole, plural.features["uun"], plural.features["bare"]) == ("سِن", "Fem", "none")


@pytest.mark.parametrize(
    ("lemma", "templates"), [("masoraH", ["mafʕal", "mafaaʕil"]), ("makotab", ["mafʕal"])]
)
def test_a_predicted_plural_is_added_only_if_texts_have_it(entry_of, lemma, templates):
    (noun,) = parsed(lemma[2] + lemma[4] + lemma[6], lemma, f"{lemma} Ndu place").nouns
    assert [stem.features["template"] for stem in entry_of(noun).stems] == templates


def test_a_foreign_word_gets_a_vowel_between_its_first_consonants(entry_of):
    entry = entry_of(Noun(tidied("بْلَازْمَا"), "NOUN", foreign=True))
    assert written([entry.lemma, entry.stems[0].whole]) == "بْلَازْمَا بِلَازْمَا"


@pytest.mark.parametrize(("name", "declension"), [("أَحْمَد", None), ("حَامِد", ["triptote", "diptote"])])
def test_only_some_shapes_of_names_take_nunation(entry_of, name, declension):
    entry = entry_of(Noun(tidied(name), "PROPN", ["حمد"]))
    assert entry.stems[0].features.get("declension") == declension


@pytest.mark.parametrize(
    ("field", "plurals"),
    [
        ("+ات أَلْسِنَةٌ;أَلْسُنٌ (مذ;مؤ)", "أَلْسِنَة أَلْسُن"),
        ("ج: كُتُبٌ، كُتُبٌ", "كُتُب"),
        ("حُمْرٌ;مؤ: حَمْرَاءُ", "حُمْر"),
        ("", ""),
    ],
)
def test_plurals_are_picked_out_of_free_text(field, plurals):
    assert written(arramooz.plurals_in(field)) == plurals


def test_a_count_is_distrusted_if_the_word_is_mostly_a_misspelt_verb():
    rarities = {"كانو": 3.5, "كانوا": 2.0, "نحو": 2.0, "نحوا": 5.0, "كان": 4.0, "كانا": 2.0}
    assert [word for word in rarities if is_misspelt_verb(word, rarities)] == ["كانو"]


def supplement_of(folder, line):
    file = folder / "supplement.yaml"
    text = f"version: 1\ngroups:\n  things:\n    pos: NOUN\n    rarity: 5\n    words:\n      {line}\n"
    file.write_text(text, encoding="utf-8")
    return supplement.read(file)


def test_the_supplement_gives_each_spelling_its_plurals_and_sukuns(tmp_path):
    nouns = supplement_of(tmp_path, "film: فِلم فِيلم > أَفلَام").nouns
    assert written(noun.lemma for noun in nouns) == "فِلْم فِيلْم"
    assert {(noun.gloss, written(noun.plurals)) for noun in nouns} == {("film", "أَفْلَام")}


def test_the_supplement_refuses_other_letters_with_the_line(tmp_path):
    with pytest.raises(GrammarError, match=r"supplement\.yaml:7.*not in Arabic letters"):
        supplement_of(tmp_path, "film: film")
