"""Lexicon entries, as YAML lexicons and readers of dictionaries give them."""

from typing import Any

from msgspec import Struct

FeatureSpec = dict[str, Any]


class StemSpec(Struct, forbid_unknown_fields=True, omit_defaults=True):
    """The entry's root with more features or, given `whole` (script) or `form` (symbols), a whole stem."""

    features: FeatureSpec = {}
    whole: str | None = None
    form: str | None = None
    rarity: float = 0.0


class Entry(Struct, forbid_unknown_fields=True, omit_defaults=True):
    """One lemma."""

    lemma: str
    pos: str
    root: str | None = None
    gloss: str = ""
    rarity: float = 0.0
    features: FeatureSpec = {}
    stems: list[StemSpec] = []
