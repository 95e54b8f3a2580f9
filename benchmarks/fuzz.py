"""Search for words that stall `suggest`. Usage: fuzz.py [WORDS_OF_EACH_KIND [SEED]]

For each kind it prints the slowest word. Time for a step that is far above the others' shows work that the
limit on effort does not count.
"""

import sys
import time
from collections.abc import Callable
from random import Random

from wazn.runtime.garbage_collection import collect_seldom
from wazn.service.service import Service
from wazn.service.settings import Settings

LETTERS = "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي"
WEAK = "اويىءأإئؤآ"
AFFIX_LETTERS = "الوفبكستنيهم"
MARKS = "\u064e\u064f\u0650\u0651\u0652\u064b\u064c\u064d"


def letters(random: Random, alphabet: str, least: int, most: int) -> str:
    return "".join(random.choices(alphabet, k=random.randint(least, most)))


def marked(random: Random, word: str, least: int, most: int) -> str:
    return "".join(letter + letters(random, MARKS, least, most) for letter in word)


KINDS: dict[str, Callable[[Random], str]] = {
    "Any letters": lambda random: letters(random, LETTERS, 2, 9),
    "Weak letters and hamzas": lambda random: letters(random, WEAK, 2, 12),
    "Letters of affixes": lambda random: letters(random, AFFIX_LETTERS, 2, 14),
    "Held keys": lambda random: "".join(
        one * random.randint(1, 9) for one in letters(random, AFFIX_LETTERS, 2, 7)
    ),
    "Ligatures": lambda random: "".join(
        random.choices(["ال", "لا", "أل", "ل", "م"], k=random.randint(2, 30))
    ),
    "Very long": lambda random: letters(random, AFFIX_LETTERS, 40, 64),
    "Any marks": lambda random: marked(random, letters(random, AFFIX_LETTERS, 2, 6), 0, 1),
    "Stacked marks": lambda random: marked(random, letters(random, AFFIX_LETTERS, 2, 5), 1, 3),
    "Doubled marks": lambda random: "".join(
        one + 2 * random.choice(MARKS) for one in letters(random, AFFIX_LETTERS, 2, 6)
    ),
    "Long, with stacked marks": lambda random: marked(random, letters(random, AFFIX_LETTERS, 8, 64), 2, 3),
}


def main() -> None:
    if len(sys.argv) > 3 or not all(map(str.isdigit, sys.argv[1:])):
        raise SystemExit(__doc__)
    count, seed = [*map(int, sys.argv[1:]), *(20, 1995)[len(sys.argv) - 1 :]]
    collect_seldom()
    service = Service(Settings("arabic"))
    service.word("الضروف").suggestions(5)
    print("| Kind | Cut short | Slowest | CPU seconds | Steps | µs a step |\n" + "| --- " * 6 + "|")
    for kind, make in KINDS.items():
        random, trials = Random(f"{seed} {kind}"), []
        for _ in range(count):
            word, start = service.word(make(random)), time.process_time()
            complete = word.suggestions(5).complete
            trials.append((time.process_time() - start, word.typed.text, word.effort.steps, complete))
        seconds, text, steps, _ = max(trials)
        cut = sum(not complete for *_, complete in trials)
        print(
            f"| {kind} | {cut} | {text} | {seconds:.2f} | {steps:,} | {1e6 * seconds / steps:.1f} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
