"""Quick tables for `str.translate`, which raises and catches an error for each character that one lacks."""

from collections.abc import Mapping

_PAST_ARABIC = 0x700


def translation(changes: Mapping[int, int | str | None]) -> list[int | str | None]:
    return [changes.get(code, code) for code in range(_PAST_ARABIC)]
