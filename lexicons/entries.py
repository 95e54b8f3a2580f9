"""Lexicon entries, as YAML lexicons and readers of dictionaries give them."""

from typing import Annotated, Any

from msgspec import Meta, Struct

FeatureSpec = dict[str, Any]
# Far past any real rarity, but within what the index and the solver count in.
Rarity = Annotated[float, Meta(ge=-1e6, le=1e6)]


class StemSpec(Struct, forbid_unknown_fields=True, omit_defaults=True):
    """The entry's root with more features or, given `whole` (script) or `form` (symbols), a whole stem."""

    features: FeatureSpec = {}
    whole: str | None = None
    form: str | None = None
    rarity: Rarity = 0.0


class Entry(Struct, forbid_unknown_fields=True, omit_defaults=True):
    """One lemma."""

    lemma: str
    pos: str
    root: str | None = None
    gloss: str = ""
    rarity: Rarity = 0.0
    features: FeatureSpec = {}
    stems: list[StemSpec] = []
    # The lemma that it is derived from, and what it is to that one, such as "deverbal noun".
    source: str | None = None
    relation: str = ""
