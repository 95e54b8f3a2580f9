"""Which correction of a word alone is safe to make unasked."""

import unicodedata

from wazn.grammars.profiles import Profile
from wazn.results import Suggestion, Suggestions


def safe_correction(found: Suggestions, profile: Profile) -> str | None:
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
