"""Conjugation against mazini, an independent conjugator: one verb of every root class in every measure."""

import random
import re
from collections import Counter, defaultdict
from typing import NamedTuple

import mazini
from arabic_lexicons import analyser_of, nfc
from mazini.lexicon import attested_wazns, lexicon_roots

NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII"]
TENSES = {None: "past", "Ind": "ind", "Sub": "sub", "Jus": "juss", "Imp": "imp"}
NOMINALS = {
    "ap": {"VerbForm": "Part", "Voice": "Act", "Gender": "Masc"},
    "pp": {"VerbForm": "Part", "Voice": "Pass", "Gender": "Masc"},
    "vn": {"VerbForm": "Vnoun"},
}
WITHOUT_PASSIVE = {"9", "11", "13"}


class Cell(NamedTuple):
    root: str
    measure: str
    slot: str
    ours: set[str]
    theirs: set[str]

    def alike(self):
        """Mazini lists variant spellings too, which the grammar accepts but does not generate."""
        return bool(self.ours) and self.ours <= self.theirs

    def alike_after(self, pattern, replacement):
        ours, theirs = ({re.sub(pattern, replacement, form) for form in side} for side in self[3:])
        return self._replace(ours=ours, theirs=theirs).alike()


DIFFERENCES = {
    "after aw and ay we write أ (يَيْأَسُ), and mazini ئ or ء": lambda cell: (
        cell.root[:2] in ("وء", "يء") and cell.alike_after("[أئءإؤ]", "ء")
    ),
    "we write no madda after a long vowel (يَشَاءَانِ)": lambda cell: cell.alike_after("آ", "ءَا"),
    "a hamza that a short form leaves last keeps its seat (أَنْئِ)": lambda cell: (
        cell.root[-2] == "ء" and cell.root[-1] in "وي" and cell.alike_after("[أئءإ]", "ء")
    ),
    "we write no seat after وُّ (تَبَوُّء)": lambda cell: cell.slot == "vn" and cell.alike_after("ؤ$", "ء"),
    "we merge the first person's hamza with that of measure 8 (آتَمِنُ)": lambda cell: (
        cell.measure == "8" and cell.alike_after("^أَأْ", "آ")
    ),
    "we write alef after ي in nouns too (مُحَيًّا)": lambda cell: (
        cell.root.endswith("يي") and cell.alike_after("ى$", "ا")
    ),
    "we also give تَفْعِلَة to a root in hamza (تَهْنِئَة)": lambda cell: (
        (cell.measure, cell.slot, cell.root[-1]) == ("2", "vn", "ء") and cell.theirs < cell.ours
    ),
    "we give the participle of فَعِلَ a ي (مَرْضِيّ)": lambda cell: (
        (cell.measure, cell.slot, cell.root[-1]) == ("1", "pp", "و") and cell.alike_after("ؤ?ُوّ$|ئِيّ$", "ِيّ")
    ),
    "we drop the و of فَعُلَ before ī, as in any other verb (تَسْرِينَ)": lambda cell: (
        cell.slot.endswith("2fs") and cell.alike_after("ُوِي", "ِي")
    ),
    "we treat a last ي as weak in measure 11, and mazini doubles it": lambda cell: (
        cell.measure == "11" and cell.root[-1] == "ي"
    ),
}


def root_class(root):
    """Where its weak radicals and hamzas are, and whether its last two merge, or its last with a suffix."""
    return re.sub("[^ءوي]", "C", root), root[-1] == root[-2], root[-1] in "تن"


def sample():
    classes = defaultdict(list)
    for root in sorted(lexicon_roots()):
        for pattern in attested_wazns(root):
            classes[root_class(root), pattern].append(root)
    rng = random.Random(1995)
    return [(rng.choice(roots), pattern) for (_, pattern), roots in sorted(classes.items())]


def entry_of(root, verb, number):
    numeral = verb.verb_form.removesuffix("q")
    features = {"Measure": "Q" * verb.quadriliteral + str(NUMERALS.index(numeral) + 1)}
    if verb.vowels:
        features |= {"perfect": verb.vowels.past, "imperfect": verb.vowels.nonpast}
        # Mazini knows these two as exceptions. Here an entry says so.
        if root in ("وسع", "وطء") and verb.vowels.past == "i":
            features["first_w"] = "drops"
    # Two verbs may share a lemma, so the gloss tells their forms apart.
    return {
        "lemma": verb.lemma[0].form,
        "root": root,
        "pos": "VERB",
        "gloss": str(number),
        "features": features,
    }


def slot_of(features):
    voice = "_pass" * (features["Voice"] == "Pass")
    subject = features["Person"] + features.get("Gender", "")[:1] + features["Number"][0]
    return f"{TENSES[features.get('Mood')]}{voice}_{subject.lower()}"


def our_forms(analyser, entry):
    def forms(**features):
        return [
            one
            for one in analyser.generate(entry["lemma"], **features).forms
            if one.gloss.split(": ")[-1] == entry["gloss"]
        ]

    slots = defaultdict(set)
    for form in forms():
        slots[slot_of(form.features)].add(form.vocalised)
    for slot, features in NOMINALS.items():
        cited = forms(Number="Sing", Case="Nom", Definite="Ind", **features)
        slots[slot] = {form.vocalised.replace("\u064c", "") for form in cited}
    return slots


def is_compared(slot, measure, theirs):
    if slot in NOMINALS:
        # Measure 1 has no regular deverbal noun, and "?" is a participle that mazini cannot predict.
        lacking = (slot, measure) == ("vn", "1") or (slot == "pp" and measure in WITHOUT_PASSIVE)
        return not lacking and theirs != {"?"}
    return "_" in slot and not ("pass" in slot and measure in WITHOUT_PASSIVE)


def compared_cells(folder):
    verbs = [(root, mazini.conjugate(root, pattern, passive=True)) for root, pattern in sample()]
    entries = [entry_of(root, verb, number) for number, (root, verb) in enumerate(verbs)]
    analyser = analyser_of(entries, folder, closed_classes=False)
    found = []
    for entry, (root, verb) in zip(entries, verbs, strict=True):
        ours, measure = our_forms(analyser, entry), entry["features"]["Measure"]
        for slot, forms in verb.slots.items():
            theirs = {nfc(form.form) for form in forms}
            # A verb like كَرُمَ has no passive participle, though mazini makes one.
            is_unused = slot == "pp" and entry["features"].get("perfect") == "u"
            if is_compared(slot, measure, theirs) and not is_unused:
                found.append(Cell(root, measure, slot, ours[slot], theirs))
    return found


def test_99_percent_of_the_forms_are_alike_and_every_difference_is_of_a_known_kind(tmp_path):
    # One test, since each worker that ran a part of it would conjugate everything again.
    cells = compared_cells(tmp_path)
    assert len({cell.measure for cell in cells}) == 17
    assert len(cells) > 50_000
    assert sum(cell.alike() for cell in cells) / len(cells) >= 0.99

    kinds, unknown = Counter(), []
    for cell in cells:
        if not cell.alike():
            kind = next((name for name, explains in DIFFERENCES.items() if explains(cell)), None)
            kinds[kind] += 1
            unknown += [cell] * (kind is None)
    assert unknown == []
    assert set(kinds) == set(DIFFERENCES)
