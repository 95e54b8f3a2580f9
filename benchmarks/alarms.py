"""How often `check` marks wrong words, and right ones. Usage: alarms.py DATA"""

import random
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from data import ARABIC_WORD, SYRIAC_WORD, Data, unmarked
from programs import WAZN, json_lines
from quality import SEED, SHORT_VOWELS, Figures, percent, replacements, with_another_vowel

from wazn.research.alignment import word_edits

# The rest of the file is for fitting.
CLASSICAL_LINES = 120
# In these the last vowel shows no case.
_CASELESS = ("ون", "ين", "ان", "ذي", "تي")

# A line and a column, both counted from 1.
Place = tuple[int, int]


def marked(lines: Sequence[str], *options: str) -> set[Place]:
    errors = json_lines([*WAZN, "check", "-n", "0", "--json", *options], "\n".join(lines))
    return {(one["line"], column) for one in errors for column in range(one["column"], one["end_column"])}


def share_marked(lines: Sequence[str], word: re.Pattern[str] = ARABIC_WORD, *options: str) -> float:
    places = marked(lines, *options)
    return percent(
        (number, one.start() + 1) in places
        for number, line in enumerate(lines, 1)
        for one in word.finditer(line)
    )


def wrong_endings(lines: Sequence[str]) -> Iterator[tuple[str, int]]:
    """Each line with another case vowel on one noun that has the article, and that noun's column."""
    rng = random.Random(SEED)
    for line in lines:
        if nouns := [one for one in ARABIC_WORD.finditer(line) if _shows_its_case(one[0])]:
            noun = rng.choice(nouns)
            last = noun.end() - 1
            yield (
                line[:last] + with_another_vowel(line[last], SHORT_VOWELS, rng) + line[last + 1 :],
                noun.start() + 1,
            )


def _shows_its_case(word: str) -> bool:
    letters = unmarked(word)
    is_definite = letters.startswith("ال") and len(letters) > 4
    return is_definite and word[-1] in SHORT_VOWELS and not letters.endswith(_CASELESS)


def on_essays(data: Data) -> Figures:
    pairs = data.rows("essays.tsv")
    places, outcomes = marked([raw for raw, _ in pairs]), []
    for number, (raw, corrected) in enumerate(pairs, 1):
        edits = word_edits(
            *([unmarked(one) for one in ARABIC_WORD.findall(text)] for text in (raw, corrected))
        )
        changed = {at for start, stop, _ in edits for at in range(start, stop)}
        words = enumerate(ARABIC_WORD.finditer(raw))
        outcomes += [((number, one.start() + 1) in places, at in changed) for at, one in words]
    yield "check_precision", percent(is_changed for is_marked, is_changed in outcomes if is_marked)
    yield "check_recall", percent(is_marked for is_marked, is_changed in outcomes if is_changed)


def figures(data: Data) -> Figures:
    yield from on_essays(data)
    news, vocalised = data.lines("news.txt"), data.lines("news-vocalised.txt")
    yield "clean_flagged", share_marked(news)
    made = replacements("\n".join(news))
    yield "clean_changed", 100 * len(made) / len(data.words("news.txt"))
    yield "vocalised_flagged", share_marked(vocalised)
    yield "classical_flagged", share_marked(data.lines("classical.txt")[:CLASSICAL_LINES])
    spoilt, columns = zip(*wrong_endings(vocalised), strict=True)
    places = marked(spoilt)
    yield "endings_flagged", percent(place in places for place in enumerate(columns, 1))
    yield "peshitta_flagged", share_marked(data.lines("peshitta.txt"), SYRIAC_WORD, "-g", "syriac")


def main() -> None:
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    print("| Figure | wazn |\n| --- | --- |")
    for name, value in figures(Data(Path(sys.argv[1]))):
        print(f"| `{name}` | {value:.{2 if value < 1 else 1}f} |", flush=True)


if __name__ == "__main__":
    main()
