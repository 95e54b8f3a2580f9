"""Each measure and class of root, generated from its dictionary form."""

import pytest
from syriac_spelling import forms, latin, readings, script, syriac, vocalised

# Perfect 3ms, 3fs, 2ms, 1s; imperfect 3ms, 3mp, 1s; imperative ms; infinitive; participle ms, fs.
CELLS = [
    "Aspect=Perf Person=3 Number=Sing Gender=Masc",
    "Aspect=Perf Person=3 Number=Sing Gender=Fem",
    "Aspect=Perf Person=2 Number=Sing Gender=Masc",
    "Aspect=Perf Person=1 Number=Sing",
    "Aspect=Imp Person=3 Number=Sing Gender=Masc",
    "Aspect=Imp Person=3 Number=Plur Gender=Masc",
    "Aspect=Imp Person=1 Number=Sing",
    "Mood=Imp Number=Sing Gender=Masc",
    "VerbForm=Inf",
    "VerbForm=Part Definite=Ind Number=Sing Gender=Masc",
    "VerbForm=Part Definite=Ind Number=Sing Gender=Fem",
]
# Lemma, measure, then the cells; / parts the forms of one cell.
PARADIGMS = """
ktab 1 ktab ketbat ktabt ketbet nektuwb nektbuwn ʔektuwb ktuwb mektab kāteb kātbāʔ
ktab 2 ʔetkteb ʔetkatbat ʔetktebt ʔetkatbet netkteb netkatbuwn ʔetkteb ʔetkatb metktābuw metkteb metkatbāʔ
qabel 3 qabel qablat qabelt qablet nqabel nqabluwn ʔeqabel qabel mqabāluw mqabel mqablāʔ
qabel 4 ʔetqabal ʔetqablat ʔetqabalt ʔetqablet netqabal netqabluwn ʔetqabal ʔetqabal metqabāluw
  metqabal metqablāʔ
ʔašlem 5 ʔašlem ʔašlmat ʔašlemt ʔašlmet našlem našlmuwn ʔašlem ʔašlem mašlāmuw mašlem mašlmāʔ
ʔašlem 6 ʔettašlam ʔettašlmat ʔettašlamt ʔettašlmet nettašlam nettašlmuwn ʔettašlam ʔettašlam mettašlāmuw
  mettašlam mettašlmāʔ
šaʕbed 7 šaʕbed šaʕbdat šaʕbedt šaʕbdet nšaʕbed nšaʕbduwn ʔešaʕbed šaʕbed mšaʕbāduw mšaʕbed mšaʕbdāʔ
šaʕbed 8 ʔeštaʕbad ʔeštaʕbdat ʔeštaʕbadt ʔeštaʕbdet neštaʕbad neštaʕbduwn ʔeštaʕbad ʔeštaʕbad
  meštaʕbāduw meštaʕbad meštaʕbdāʔ
haymen Q1 haymen haymnat hayment haymnet nhaymen nhaymnuwn ʔehaymen haymen mhaymānuw mhaymen mhaymnāʔ
dḥel 1 dḥel deḥlat dḥelt deḥlet nedḥal nedḥluwn ʔedḥal dḥal medḥal dāḥel dāḥlāʔ
ʕbad 1 ʕbad ʕebdat ʕbadt ʕebdet neʕbed neʕbduwn ʔeʕbed ʕbed meʕbad ʕābed ʕābdāʔ
šmaʕ 2 ʔeštmaʕ ʔeštamʕat ʔeštmaʕt ʔeštamʕet neštmaʕ neštamʕuwn ʔeštmaʕ ʔeštamʕ meštmāʕuw meštmaʕ meštamʕāʔ
npaq 1 npaq nepqat npaqt nepqet nepuwq nepquwn ʔepuwq puwq mepaq nāpeq nāpqāʔ
ʔapeq 5 ʔapeq ʔapqat ʔapeqt ʔapqet napeq napquwn ʔapeq ʔapeq mapāquw mapeq mapqāʔ
nhar 1 nhar nehrat nhart nehret nenhar nenhruwn ʔenhar nhar menhar nāhar nāhrāʔ
ʔekal 1 ʔekal ʔeklat ʔekalt ʔeklet neʔkuwl neʔkluwn ʔekuwl ʔakuwl meʔkal ʔākel ʔāklāʔ
ʔemar 1 ʔemar ʔemrat ʔemart ʔemret niʔmar niʔmruwn ʔimar ʔemar miʔmar ʔāmar ʔāmrāʔ
ʔekal 2 ʔeteʔkel ʔetaʔklat ʔeteʔkelt ʔetaʔklet neteʔkel netaʔkluwn ʔeteʔkel ʔetaʔkl meteʔkāluw
  meteʔkel metaʔklāʔ
ʔawkel 5 ʔawkel ʔawklat ʔawkelt ʔawklet nawkel nawkluwn ʔawkel ʔawkel mawkāluw mawkel mawklāʔ
yiled 1 yiled yeldat yiledt yeldet niʔlad niʔlduwn ʔilad yilad miʔlad yāled yāldāʔ
yiled 2 ʔetiyled ʔetyaldat ʔetiyledt ʔetyaldet netiyled netyalduwn ʔetiyled ʔetyald metiylāduw
  metiyled metyaldāʔ
yidaʕ 1 yidaʕ yedʕat yidaʕt yedʕet nedaʕ nedʕuwn ʔedaʕ daʕ medaʕ yādaʕ yādʕāʔ
šeʔl 1 šeʔl šeʔlat šeʔlt šeʔlet nešaʔl nešeʔluwn ʔešaʔl šaʔl mešaʔl šāʔel šāʔlāʔ
qām 1 qām qāmat qāmt qāmet nquwm nquwmuwn ʔequwm quwm mqām qāʔem qāymāʔ
miyt 1 miyt miytat miytt miytet nmuwt nmuwtuwn ʔemuwt muwt mmāt māʔet māytāʔ
sām 2 ʔettsiym ʔettsiymat ʔettsiymt ʔettsiymet nettsiym nettsiymuwn ʔettsiym ʔettsiym mettsāmuw
  mettsiym mettsiymāʔ
qayem 3 qayem qaymat qayemt qaymet nqayem nqaymuwn ʔeqayem qayem mqayāmuw mqayem mqaymāʔ
ʔaqiym 5 ʔaqiym ʔaqiymat ʔaqiymt ʔaqiymet nqiym nqiymuwn ʔaqiym ʔaqiym mqāmuw mqiym mqiymāʔ
baz 1 baz bezat bazt bezet nebuwz nebzuwn ʔebuwz buwz mebaz bāʔez bāzāʔ
ʔaʕel 5 ʔaʕel ʔaʕlat ʔaʕelt ʔaʕlet naʕel naʕluwn ʔaʕel ʔaʕel maʕāluw maʕel maʕlāʔ
rmāʔ 1 rmāʔ rmāt rmayt rmiyt nermeʔ nermuwn ʔermeʔ rmiy mermāʔ rāmeʔ rāmyāʔ
ḥdiy 1 ḥdiy ḥedyat ḥdiyt ḥdiyt neḥdeʔ neḥduwn ʔeḥdeʔ ḥdiy meḥdāʔ ḥādeʔ ḥādyāʔ
rmāʔ 2 ʔetrmiy ʔetramyat ʔetrmiyt ʔetrmiyt netrmeʔ netrmuwn ʔetrmeʔ ʔetrmay/ʔetrmāy metrmāyuw
  metrmeʔ metramyāʔ
ṣaliy 3 ṣaliy ṣalyat ṣaliyt ṣaliyt nṣaleʔ nṣaluwn ʔeṣaleʔ ṣalāʔ mṣalāyuw mṣaleʔ mṣalyāʔ
ʔaytiy 5 ʔaytiy ʔaytyat ʔaytiyt ʔaytiyt nayteʔ naytuwn ʔayteʔ ʔaytāʔ maytāyuw mayteʔ maytyāʔ
ʔetāʔ 1 ʔetāʔ ʔetāt ʔetayt ʔetiyt niʔteʔ niʔtuwn ʔiteʔ tāʔ miʔtāʔ ʔāteʔ ʔātyāʔ
sleq 1 sleq selqat sleqt selqet nesaq nesquwn ʔesaq saq mesaq sāleq sālqāʔ
yah_b 1 yah_b yehbat yah_bt yehbet netel netluwn ʔetel hab metal yāheb yāhbāʔ
"""
ROWS = [line.split() for line in PARADIGMS.replace("\n  ", " ").strip().splitlines()]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row[0]}-{row[1]}")
def test_paradigm(row):
    lemma, measure, *cells = row
    voice = "Pass" if measure in {"2", "4", "6", "8"} else "Act"
    made = [forms(lemma, f"Measure={measure} Voice={voice} {cell}") for cell in CELLS]
    assert made == [set(cell.split("/")) for cell in cells]


@pytest.mark.parametrize(
    ("request_", "expected"),
    [
        ("Aspect=Perf Number=Plur", "ktabw ktabuwn ktab ktab¨y ktab¨eyn ktabtuwn ktabteyn ktabn ktabnan"),
        ("Aspect=Imp Number=Plur", "nektbuwn nektb¨ān tektbuwn tektb¨ān nektuwb"),
        ("Aspect=Imp Number=Sing Gender=Fem", "tektuwb tektuwby tektbiyn ʔektuwb"),
        ("Mood=Imp Gender=Masc", "ktuwb ktuwbw ktuwbuwn"),
        ("VerbForm=Part Voice=Pass Definite=Ind", "ktiyb ktiybāʔ ktiybiyn ktiyb¨ān"),
        ("VerbForm=Part Voice=Act Clitic=Yes Person=1 Gender=Masc", "kātebnāʔ kātbiynan"),
    ],
)
def test_the_other_persons(request_, expected):
    assert forms("ktab", f"Measure=1 {request_}") == set(expected.split())


@pytest.mark.parametrize(
    ("word", "lemma", "suffix"),
    [
        ("qaṭleh", "qṭal", "3ms"),
        ("qṭalkuwn", "qṭal", "2mp"),
        ("qṭaltāh", "qṭal", "3fs"),
        ("qṭaltāny", "qṭal", "1s"),
        ("qaṭluwh_y", "qṭal", "3ms"),
        ("qṭalnāyh_y", "qṭal", "3ms"),
        ("neqṭliywh_y", "qṭal", "3ms"),
        ("neqṭluwnāk", "qṭal", "2ms"),
        ("šbuwqayny", "šbaq", "1s"),
        ("quwṭluwh_y", "qṭal", "3ms"),
        ("lmeqṭleh", "qṭal", "3ms"),
        ("lamqabāluwtāh", "qabel", "3fs"),
        ("ḥzāyh_y", "ḥzāʔ", "3ms"),
        ("ḥzaʔuwh_y", "ḥzāʔ", "3ms"),
        ("neḥzeywh_y", "ḥzāʔ", "3ms"),
        ("ḥawyany", "ḥawiy", "1s"),
        ("ʔaqiymeh", "ʔaqiym", "3ms"),
        ("yahbeh", "yah_b", "3ms"),
    ],
)
def test_object_suffix(word, lemma, suffix):
    assert (lemma, suffix) in {(latin(one.lemma), one.features.get("Object")) for one in readings(word)}


def test_a_suffix_is_generated_only_on_request():
    cell = "Measure=1 Aspect=Perf Person=3 Number=Sing Gender=Masc"
    assert forms("qṭal", cell) == {"qṭal"}
    assert forms("qṭal", f"{cell} Object=3fs") == {"qaṭlāh"}


@pytest.mark.parametrize("word", ["qṭaleh", "nektuwbuwn", "nenpuwq", "qwam", "ʔetšmaʕ", "neʔmar"])
def test_a_form_that_skips_a_rule_is_no_word(word):
    assert not readings(word)


@pytest.mark.parametrize(
    ("word", "expected"),
    [("ʔzdbn", "ʔezdben"), ("ʔṣṭlb", "ʔeṣṭleb"), ("ʔstʕr", "ʔestʕar"), ("ʔtsym", "ʔettsiym")],
)
def test_the_taw_of_the_ethpeel(word, expected):
    assert expected in vocalised(word, "Measure=2")


@pytest.mark.parametrize(
    ("root", "expected"),
    [("glp", "negluwp"), ("ngb", "neguwb"), ("ṭwš", "nṭuwš"), ("ṭpy", "neṭpeʔ"), ("ʕpp", "neʕuwp")],
)
def test_a_root_outside_the_lexicon_follows_its_class(root, expected):
    cell = {"Aspect": "Imp", "Person": "3", "Number": "Sing", "Gender": "Masc"}
    made = syriac().generate_root(script(root), Measure="1", **cell).forms
    assert {latin(form.vocalised) for form in made} == {expected}
