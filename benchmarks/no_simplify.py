"""Whether --no-simplify gives the same JSON on seeded samples, and how long it takes.

Usage: no_simplify.py DATA [ERRORS]. Each sample has ERRORS misspellings, 20 by default, or thrice the words.
"""

import random
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import msgspec
from data import Data

from wazn import Analyser
from wazn.runtime.garbage_collection import collect_seldom

SEED = 1995


def samples(data: Data, errors: int) -> Iterator[tuple[str, str, str, list[str]]]:
    chance = random.Random(SEED)

    def some(words: list[str], count: int) -> list[str]:
        return chance.sample(sorted(set(words)), count)

    yield "Arabic words", "arabic", "analyse", some(data.words("news.txt"), 3 * errors)
    yield "The same, vocalised", "arabic", "analyse", some(data.words("news-vocalised.txt"), 3 * errors)
    wrong = [wrong for pairs in data.errors().values() for wrong, _ in pairs]
    yield "Real Arabic errors", "arabic", "suggest", some(wrong, errors)
    verbs = [form for _, form in data.rows("syriac-verbs.tsv") if " " not in form]
    yield "Vocalised Syriac verbs", "syriac", "analyse", some(verbs, 3 * errors)
    running = [word for word in data.syriac_words("peshitta.txt") if len(word) > 4]
    yield "Syriac words", "syriac", "analyse", some(running, 3 * errors)
    yield "The same, less a letter", "syriac", "suggest", [one[:2] + one[3:] for one in some(running, errors)]


def main() -> None:
    if len(sys.argv) not in (2, 3):
        raise SystemExit(__doc__)
    collect_seldom()
    analysers = {name: (Analyser(name), Analyser(name, simplify=False)) for name in ("arabic", "syriac")}
    print("| Sample | Words | Same JSON | CPU seconds: median | Most |\n| --- | --- | --- | --- | --- |")
    different = []
    for title, grammar, verb, words in samples(Data(Path(sys.argv[1])), int((sys.argv[2:] or [20])[0])):
        fast, full = (getattr(analyser, verb) for analyser in analysers[grammar])
        full(words[0])
        seconds, same = [], 0
        for word in words:
            start = time.process_time()
            answer = full(word)
            seconds.append(time.process_time() - start)
            if msgspec.json.encode(answer) == msgspec.json.encode(fast(word)):
                same += 1
            else:
                different.append(word)
        print(f"| {title} | {len(words)} | {same} | {median(seconds):.2f} | {max(seconds):.1f} |", flush=True)
    if different:
        raise SystemExit(f"different answers for {' '.join(different)}")


if __name__ == "__main__":
    main()
