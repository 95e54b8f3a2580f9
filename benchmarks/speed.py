"""wazn's speed as ratios against its peers, in one run. Usage: speed.py DATA [BENCHMARK...]"""

import random
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import mean, median, quantiles
from typing import NamedTuple

from data import Data, unmarked
from programs import ALONE, FARAHIDI, HUNSPELL, WAZN, Conversation, Hunspell, in_turn, run
from synthetic import compile_tenfold_lexicon, text_by_frequency

from wazn.runtime.folders import cache_folder

SEED = 1995
ROUNDS = 5


class Row(NamedTuple):
    work: str
    ours: float
    peer: float
    unit: str
    goal: str


def shuffled(words: list[str]) -> list[str]:
    distinct = sorted(set(words))
    random.Random(SEED).shuffle(distinct)
    return distinct


def word_file(words: list[str], path: Path) -> Path:
    path.write_text("\n".join([*words, ""]), encoding="utf-8")
    return path


def medians(*timings: Callable[[], float]) -> list[float]:
    """Of several rounds, in each of which they take turns."""
    rounds = [[timing() for timing in timings] for _ in range(ROUNDS)]
    return [median(times) for times in zip(*rounds, strict=True)]


def analyse(data: Data, scratch: Path) -> Iterator[Row]:
    words = shuffled(data.words("news.txt"))
    ours, peer = in_turn(words, 500, Conversation([*WAZN, "analyse", *ALONE]), Conversation(FARAHIDI))
    yield Row("All analyses, mean, against farahidi", 1e3 * mean(ours), 1e3 * mean(peer), "ms", "≤ 1")


def suggest(data: Data, scratch: Path) -> Iterator[Row]:
    words = shuffled([wrong for pairs in data.errors().values() for wrong, _ in pairs])
    ours, peer = in_turn(words, 100, Conversation([*WAZN, "suggest", *ALONE]), Hunspell())
    yield Row(
        "Five suggestions, median, against Hunspell", 1e3 * median(ours), 1e3 * median(peer), "ms", "≤ 3"
    )
    slow, peer_slow = (1e3 * quantiles(times, n=20)[-1] for times in (ours, peer))
    yield Row("The same, 95th percentile", slow, peer_slow, "ms", "≤ 1.5")


def check(data: Data, scratch: Path) -> Iterator[Row]:
    news = str(data.folder / "news.txt")
    distinct = word_file(list(dict.fromkeys(data.words("news.txt"))), scratch / "words")
    (scratch / "lexicons").symlink_to(cache_folder() / "lexicons")
    own_cache = {"WAZN_CACHE_DIR": str(scratch)}

    def checking() -> float:
        return run([*WAZN, "check", news, "-n", "0", "--json", "--jobs", "1"], environment=own_cache).seconds

    def from_nothing() -> float:
        for file in scratch.glob("results.sqlite*"):
            file.unlink()
        return checking()

    ours, peer = medians(from_nothing, lambda: run([*FARAHIDI, "--silent"], distinct).seconds)
    yield Row("check, empty cache, against farahidi", ours, peer, "s", "≤ 0.5")
    ours, peer = medians(checking, lambda: run([*HUNSPELL, "-l"], Path(news)).seconds)
    yield Row("check again, against hunspell -l", ours, peer, "s", "≤ 3")


def start(data: Data, scratch: Path) -> Iterator[Row]:
    importing = [sys.executable, "-c", "from ortools.sat.python import cp_model"]
    for verb, word in (("analyse", "والمكتبة"), ("suggest", "الضروف"), ("suggest", "أَسْهَام")):
        command = [*WAZN, verb, word, "--no-cache"]
        ours, peer = medians(lambda command=command: run(command).seconds, lambda: run(importing).seconds)
        yield Row(f"{verb} {word}, against importing cp_model", ours, peer, "s", "≤ 1.5")


def jobs(data: Data, scratch: Path) -> Iterator[Row]:
    names = "news.txt", "news-vocalised.txt", "roots.tsv", "inflections.tsv"
    words = [word for name in names for word in data.words(name)]
    file = word_file(shuffled(words + list(map(unmarked, words)))[:20_000], scratch / "words")
    analysing = [*WAZN, "analyse", "--json", "--no-cache", "--jobs"]
    one, two = medians(
        lambda: run([*analysing, "1"], file).seconds, lambda: run([*analysing, "2"], file).seconds
    )
    yield Row("20,000 words, one job against two", one, two, "s", "≥ 1.7")


def compare(data: Data, scratch: Path) -> Iterator[Row]:
    words = word_file(shuffled([wrong for wrong, _ in data.errors()["news"]]), scratch / "words")
    profiles = "--costs=paper", "--costs=default", "--costs=learner"
    comparing = [*WAZN, "costs", "compare", str(data.folder / "errors-news.tsv"), *profiles, *ALONE]
    together, apart = medians(
        lambda: run(comparing).seconds,
        lambda: sum(run([*WAZN, "suggest", profile, *ALONE], words).seconds for profile in profiles),
    )
    yield Row("Comparing three profiles, against three runs of suggest", together, apart, "s", "≤ 1.2")


def lexicon(data: Data, scratch: Path) -> Iterator[Row]:
    large = Conversation([*WAZN, "analyse", *ALONE], compile_tenfold_lexicon(scratch, SEED))
    ours, usual = in_turn(
        shuffled(data.words("news.txt")), 500, large, Conversation([*WAZN, "analyse", *ALONE])
    )
    yield Row("All analyses, ten times the lexicon", 1e3 * mean(ours), 1e3 * mean(usual), "ms", "≤ 1.5")


def text(data: Data, scratch: Path) -> Iterator[Row]:
    runs = []
    for words in (2_000_000, 200_000):
        file = text_by_frequency(words, scratch / "text.txt", SEED)
        runs.append(run([*WAZN, "check", str(file), "-n", "0", *ALONE]))
    yield Row("check, ten times the text", runs[0].seconds, runs[1].seconds, "s", "≤ 11")
    yield Row("The same, peak memory", runs[0].megabytes, runs[1].megabytes, "MB", "1, < 500 MB")


BENCHMARKS = {one.__name__: one for one in (analyse, suggest, check, start, jobs, compare, text, lexicon)}


def main() -> None:
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(BENCHMARKS):
        raise SystemExit(f"{__doc__}\nThe benchmarks: {' '.join(BENCHMARKS)}")
    run([*WAZN, "lexicon", "build"])
    print("| Work | Measured | Against | Ratio | Goal |\n| --- | --- | --- | --- | --- |")
    for name in sys.argv[2:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            for work, ours, peer, unit, goal in BENCHMARKS[name](Data(Path(sys.argv[1])), Path(scratch)):
                print(
                    f"| {work} | {ours:.3g} {unit} | {peer:.3g} {unit} | {ours / peer:.2f} | {goal} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
