"""Hyphens and apostrophes that a script counts as part of a word in some places, and not in others.

The letters are the classes of `wazn.text.tokens`, and H stands for such a character.
"""

import re
from collections.abc import Mapping, Sequence

_WORD = re.compile("H*[LM]+(?:H[LM]+)*H*|H+")
_OPENING_QUOTES = ("\u2018", "\u201a")
_HOSTS = ("D", "X", "U", "O")


def with_loose_punctuation(prose: str, classes: str, places: Mapping[str, Sequence[str]]) -> str:
    """The classes, with each such character that is no part of a word taken for punctuation."""
    marked = "".join(
        "H" if one in places and kind != "U" else kind for one, kind in zip(prose, classes, strict=True)
    )
    found = list(marked.replace("H", "P"))
    # Whether a quote is open, which the next sign after a word then closes.
    quoted = False
    for word in _WORD.finditer(marked):
        first, end = word.end() - len(word[0].lstrip("H")), word.start() + len(word[0].rstrip("H"))
        if first >= end:
            quoted = quoted and not any("end" in places[one] for one in prose[word.start() : word.end()])
            continue
        kept = [at for at in range(first, end) if "inside" in places.get(prose[at], ())]
        opening = places[prose[first - 1]] if first > word.start() else ()
        closing = places[prose[end]] if end < word.end() else ()
        if "start" in opening:
            kept.append(first - 1)
        elif "end" in opening or prose[first - 1 : first] in _OPENING_QUOTES:
            quoted = True
        if "inside" in closing and marked[end + 1 : end + 2] in _HOSTS:
            # It joins a clitic to something that is not a word of the script.
            found[end] = "J"
        elif "end" in closing:
            kept += [] if quoted else [end]
            quoted = False
        for at in kept:
            found[at] = classes[at]
    return "".join(found)
