"""Syriac in Latin letters, sign for sign, so that tests read left to right.

Expected forms are model-labelled.
"""

import unicodedata
from functools import cache

from wazn import Analyser

SIGNS = dict(zip("ʔbgdhwzḥṭyklmnsʕpṣqršt", "ܐܒܓܕܗܘܙܚܛܝܟܠܡܢܣܥܦܨܩܪܫܬ", strict=True))
SIGNS |= dict(zip("aāeiu", "\u0730\u0733\u0736\u073a\u073d", strict=True))
SIGNS |= dict(zip("AĀEĒIO", "\u0732\u0735\u0738\u0739\u073c\u073f", strict=True))
SIGNS |= {"¨": "\u0308", "_": "\u0331"}
NAMES = {sign: name for name, sign in SIGNS.items()}


def script(text):
    return unicodedata.normalize("NFC", "".join(SIGNS.get(name, name) for name in text))


def latin(text):
    return "".join(NAMES.get(sign, sign) for sign in text)


@cache
def syriac():
    return Analyser("syriac")


def features(text):
    return dict(pair.split("=") for pair in text.split())


def forms(lemma, request=""):
    return {latin(form.vocalised) for form in syriac().generate(script(lemma), **features(request)).forms}


def readings(word, where=""):
    return syriac().analyse(script(word), where=features(where) or None).analyses


def vocalised(word, where=""):
    return {latin(reading.vocalised) for reading in readings(word, where)}
