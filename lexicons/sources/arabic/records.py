"""What a dictionary says about a word, in terms that belong to no dictionary and no grammar.

Words are vocalised as `spelling.tidied` leaves them. Nouns have no case ending.
"""

from msgspec import Struct


class Verb(Struct):
    lemma: str
    # The roots that it may have, the likeliest first.
    roots: list[str]
    gloss: str = ""
    # For measure 1: a, i or u.
    imperfect_vowels: list[str] = []
    transitive: bool = False
    # Surer signs of that: the dictionary lists its passive, or gives it two objects.
    has_passive: bool = False
    two_objects: bool = False
    # Whether a first و stays in the imperfect, if the dictionary says.
    keeps_first_w: bool | None = None


class Noun(Struct):
    """A noun, adjective or name."""

    lemma: str
    pos: str
    roots: list[str] = []
    gloss: str = ""
    feminine: bool = False
    human: bool = False
    # For an adjective: a dictionary also calls it a noun.
    also_noun: bool = False
    diptote: bool = False
    # Whether a final ي drops before nunation.
    defective: bool = False
    # For a name: whether it can have the article.
    takes_article: bool = False
    # A loan or a foreign name: it has no root, and writers differ over its vowels.
    foreign: bool = False
    # A dictionary files it by its letters, so it should not be given a root.
    rootless: bool = False
    # The most that its rarity may be, for a word that is known to be in use.
    rarity_at_most: float | None = None
    # Whether it takes ة, ون and ات.
    takes_feminine: bool = False
    masculine_plural: bool = False
    feminine_plural: bool = False
    # Feminines and plurals that no ending gives. A doubtful plural has one noisy witness.
    feminines: list[str] = []
    plurals: list[str] = []
    doubtful_plurals: list[str] = []
    # The verbs whose deverbal noun it is.
    verbs: list[str] = []
    # The lemma of which it is a less usual spelling or vocalisation.
    variant_of: str | None = None


class Particle(Struct):
    """A word that does not inflect."""

    lemma: str
    pos: str
    gloss: str = ""
    roots: list[str] = []


class Dictionary(Struct):
    verbs: list[Verb] = []
    nouns: list[Noun] = []
    particles: list[Particle] = []
