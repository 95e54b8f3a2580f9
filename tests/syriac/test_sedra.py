"""Importing SEDRA III. The sample is model-written in its format, and none of it is SEDRA's."""

import pytest
import yaml
from commands import run
from syriac_spelling import latin, script

from wazn import Analyser

VERB, NOUN, NAME, PARTICLE = 0, 4, 6, 9
PEAL, ETHPEEL, PAEL, ETHPAAL, APHEL, PALPEL = 1, 2, 3, 4, 5, 17
PERFECT, IMPERFECT = 1, 2
MASCULINE, FEMININE = 2, 3


def verb(form, tense, number=1):
    return form << 26 | tense << 23 | number << 19 | 1 << 17 | MASCULINE << 15


def noun(gender, number=1, prefix=0, suffix=0):
    return 3 << 21 | number << 19 | gender << 15 | prefix << 9 | (suffix and 1 << 7 | suffix << 2)


# Root, lexeme, category, glosses by form, and words. The roots are made up.
SAMPLE = [
    ("BZG", "BZG", VERB, {0: "glow, shine", PAEL: "polish"}, [
        ("B'ZeG,", verb(PEAL, PERFECT)), ("NeB,ZaG,", verb(PEAL, IMPERFECT)),
        ("B'aZeG,", verb(PAEL, PERFECT))]),
    ("BZG", "BOZGNA", NOUN, {0: "glow"}, [("B'uOZG,oNoA", noun(MASCULINE))]),
    ("ZG", "ZG", VERB, {0: "sway"}, [("NZuOG,", verb(PEAL, IMPERFECT))]),
    ("LZ", "LZ", VERB, {0: "cling"}, [("LaZ", verb(PEAL, PERFECT)), ("NeLuOZ", verb(PEAL, IMPERFECT))]),
    ("LGA", "LGA", VERB, {0: "hum"}, [("AaLG'i;", verb(APHEL, PERFECT))]),
    ("GLK", "GLK", VERB, {0: "grow bald"}, [("AeT,G'aLaK", verb(ETHPAAL, PERFECT))]),
    ("LG", "LG", VERB, {0: "wobble"}, [("LaG,LeG,", verb(PALPEL, PERFECT))]),
    ("GLK", "GLKOTA", NOUN, {0: "baldness"}, [("B'G,aLKuOT,eH", noun(FEMININE, prefix=1, suffix=5))]),
    ("XLMRA", "XLMRA", NOUN, {0: "inkstand"}, [("XaLaMoReA", noun(MASCULINE, number=2))]),
    ("ZBLON", "ZBLON", NAME, {0: "Zablon"}, [("D'ZaB,LuON", 2 << 9)]),
    ("LGD", "LGD", PARTICLE, {0: "beside"}, [("LG,oD,", 0), ("LG,oD,aOH_;", 1 << 7 | 5 << 2)]),
    ("GLZ", "GLZA", NOUN, {0: "unattested"}, []),
]  # fmt: skip


def write_sample(folder, name=str):
    files = {
        "ROOTS.TXT": [],
        "LEXEMES.TXT": [],
        "WORDS.TXT": [],
        "ENGLISH.TXT": ['NULL,"stray","","","",0,0'],
    }
    for number, (root, lexeme, category, glosses, words) in enumerate(SAMPLE, 1):
        files["ROOTS.TXT"].append(f'"{root}","x |0",0')
        files["LEXEMES.TXT"].append(f'0:{number},"{lexeme}",0,{category << 2}')
        files["WORDS.TXT"] += [f'1:{number},"","{word}",{code},128' for word, code in words]
        files["ENGLISH.TXT"] += [
            f'1:{number},"{one}","","","",{form << 11},0' for form, one in glosses.items()
        ]
    for kind, (file, rows) in enumerate(files.items()):
        lines = (f"{kind}:{number},{row}\r\n" for number, row in enumerate(rows, 1))
        (folder / name(file)).write_bytes("".join(lines).encode() + b"\x1a")
    return folder


def imported(folder, *more):
    return run("lexicon", "import", "--from", "sedra", folder, *more)


@pytest.fixture(scope="module")
def lexicon(tmp_path_factory):
    folder = write_sample(tmp_path_factory.mktemp("sedra"), str.lower)
    result = imported(folder, "-o", folder / "sedra.yaml")
    assert "1  left out: no word of it" in result.stderr
    return folder / "sedra.yaml"


def test_lexemes_become_roots_patterns_and_glosses(lexicon):
    entries = yaml.safe_load(lexicon.read_text(encoding="utf-8"))["entries"]
    found = {one["gloss"]: (latin(one["lemma"]), latin(one["root"]), "stems" in one) for one in entries}
    assert found == {
        "glow, shine": ("bzeg", "bzg", False),
        "polish": ("bazeg", "bzg", False),
        "glow": ("buwzgānāʔ", "bzg", False),
        "sway": ("zāg", "zwg", False),
        "cling": ("laz", "lzz", False),
        "hum": ("ʔalgiy", "lgy", False),
        "grow bald": ("ʔetgalaḥ", "glḥ", False),
        "wobble": ("lagleg", "lglg", False),
        "baldness": ("galḥuwtāʔ", "glḥ", False),
        "inkstand": ("qalamārāʔ", "qlmrʔ", True),
        "Zablon": ("zabluwn", "zblwn", True),
        "beside": ("lgād", "lgd", True),
    }


def test_the_entries_inflect_beyond_the_attested_words(lexicon):
    analyser = Analyser("syriac", words=lexicon)

    def glosses(word):
        return {one.gloss for one in analyser.analyse(script(word)).analyses}

    assert "glow, shine" in glosses("tebzag") - glosses("tebzuwg")
    assert "hum" in glosses("malgeyn")
    assert "baldness" in glosses("galḥuwthuwn")
    assert "inkstand" in glosses("qalamārāk")
    assert "beside" in glosses("lgādayk")


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("WORDS.TXT", b"B'ZeG,", b"B'ZeQ", "LEXEMES.TXT:1: 'Q' in"),
        ("LEXEMES.TXT", b'"BZG",0,0', b'"BZG",0,x', "LEXEMES.TXT:1: 'x' is not a number"),
        ("LEXEMES.TXT", b'"BZG",0,0', b'"",0,0', "LEXEMES.TXT:1: the lexeme or one of its words is empty"),
        ("LEXEMES.TXT", b'"BZG",0,0', b'"BZG"', "LEXEMES.TXT:1: expected 5 fields"),
        ("LEXEMES.TXT", b'"BZG",0,0', b'"BZG",0,60', "15 is not a category"),
    ],
)
def test_a_faulty_file_names_its_line(tmp_path, file, old, new, cause):
    path = write_sample(tmp_path) / file
    path.write_bytes(path.read_bytes().replace(old, new, 1))
    result = imported(tmp_path)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_the_wrong_folder_or_grammar_is_named(tmp_path):
    assert "lacks ROOTS.TXT, LEXEMES.TXT" in imported(tmp_path).stderr
    write_sample(tmp_path)
    assert "give -g syriac" in imported(tmp_path, "-g", "paper").stderr
    assert "--from sedra and a folder" in run("lexicon", "import", tmp_path).stderr
    assert "would be overwritten" in imported(tmp_path, "-o", tmp_path / "WORDS.TXT", "--force").stderr
