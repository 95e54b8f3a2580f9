"""Which corrections are safe to make unasked, and making them."""

import unicodedata
from collections.abc import Iterable

from wazn.grammars.profiles import Profile
from wazn.results import Misspelling, Suggestion
from wazn.text.passages import Passage


def safe_correction(found: Misspelling, profile: Profile) -> str | None:
    """The first suggestion, if no other comes near it. A search that was cut short may have missed one."""
    if found.rare or not found.complete or not found.suggestions:
        return None
    first, *others = found.suggestions
    if profile.fix_cost is not None and first.cost > profile.fix_cost:
        return None
    others = [other for other in others if not _only_changes_more_marks(other, first)]
    return first.word if not others or round(others[0].score - first.score, 6) >= profile.fix_margin else None


def _only_changes_more_marks(other: Suggestion, first: Suggestion) -> bool:
    """The same correction with another ending is no rival to it."""
    return set(first.errors) < set(other.errors) and _letters(other.word) == _letters(first.word)


def _letters(word: str) -> str:
    return "".join(one for one in unicodedata.normalize("NFC", word) if not unicodedata.combining(one))


def can_encode(word: str, codec: str) -> bool:
    try:
        word.encode(codec)
    except UnicodeEncodeError:
        return False
    return True


def corrected(passage: Passage, choices: Iterable[tuple[Misspelling, str | None]]) -> str:
    """The passage's text with each chosen replacement made. `choices` are in the order of the text."""
    pieces, done = [], 0
    for found, replacement in choices:
        if replacement is not None:
            start = found.column - passage.column
            pieces += [passage.text[done:start], replacement]
            done = start + len(found.word)
    return "".join([*pieces, passage.text[done:]])
