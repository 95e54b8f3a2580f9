"""What the look of a noun says about it. The expressions read `spelling.sounds`."""

import re

from wazn.lexicons.sources.arabic.spelling import sounds


def _shapes(text: str) -> re.Pattern[str]:
    """`C` is any consonant, and a doubled one counts as two."""
    return re.compile("|".join(text.split()).replace("C", "[^aiuAYp]"))


# Buckwalter's `$` and `*` are letters, so these never name a consonant but ' m n w y.
_LONG_PLURAL = "CaCaACi(y?C|y) CaCaAC~"
_ONLY_PLURAL = _shapes(
    f"""{_LONG_PLURAL} CaCaACiCap CaCaACa[AY] 'aCCaAC 'aACaAC 'aCCuC 'aCCiCap 'aCiC~ap 'aACiCap 'aCCiCaA'
    'aCiC~aA' CuCaCaA' CuC~aC CuCaAp .*aAt"""
)
_MAYBE_PLURAL = _shapes(
    """CuCuC C[iu]CaC C[iu]Ca[AY] CuCC CiyC CiCaAC CuCuwC CuCuwCap C[iu]Ciy~ CuC~aAC CaCaCap CiCaCap
    CaACap C[iu]CCaAn CaCCaY CaCiyC CiCCap CiCaACap CaCaC 'aCCiy CuCaACaY CaCaACiy~"""
)
_DIPTOTE_PLURAL = _shapes(f"{_LONG_PLURAL} CuCaCaA' 'aCCiCaA' 'aCiC~aA'")
_ELATIVE = _shapes("'aCCa(C|[AY]) 'aCaC~ 'aACaC")
_OWN_FEMININE = _shapes("CaCCaA' C[aiu]CCaY CuCyaA")
_IN_AN = _shapes("CaCCaAn")


def is_only_plural(word: str) -> bool:
    return _ONLY_PLURAL.fullmatch(sounds(word)) is not None


def may_be_plural(word: str) -> bool:
    return is_only_plural(word) or _MAYBE_PLURAL.fullmatch(sounds(word)) is not None


def is_diptote_plural(word: str) -> bool:
    return _DIPTOTE_PLURAL.fullmatch(sounds(word)) is not None


def is_elative(word: str) -> bool:
    """Shaped like أَكْبَر, as colours are too."""
    return _ELATIVE.fullmatch(sounds(word)) is not None


def is_feminine_of(word: str, masculine: str) -> bool:
    """As حَمْرَاء, كُبْرَى and عَطْشَى are of أَحْمَر, أَكْبَر and عَطْشَان."""
    has_own_feminine = is_elative(masculine) or _IN_AN.fullmatch(sounds(masculine))
    return bool(has_own_feminine and _OWN_FEMININE.fullmatch(sounds(word)))


def is_relative(word: str) -> bool:
    """Ends like مِصْرِيّ, and is too long for the ending to be a radical, as it is in قَوِيّ."""
    said = sounds(word)
    return said.endswith("iy~") and len(said) > 6
