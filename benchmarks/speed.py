"""wazn's speed as ratios against its peers, in one run."""

import argparse
import random
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import chain
from pathlib import Path
from statistics import mean, median, quantiles
from typing import NamedTuple, TypeVar

from data import Data, unmarked
from programs import ALONE, FARAHIDI, HUNSPELL, WAZN, Conversation, Hunspell, in_turn, run
from synthetic import compile_tenfold_lexicon, text_by_frequency

from wazn.grammars.folders import cache_folder

SEED = 1995
USUAL_WORD = "الضروف"
# Words with stacked marks, and the slowest that fuzz.py has found.
SLOW_WORDS = "ذََهََبََ", "لُّيَّهَّ", "وٍٍبٌٌ", "لٌفٌٌْنٍَّ", "كُلَيٌ", "وَالْعَسْكَرِيّاِينَ"

Item = TypeVar("Item")


class Bench(NamedTuple):
    data: Data
    scratch: Path
    rounds: int
    share: float
    released: str

    def part(self, items: list[Item]) -> list[Item]:
        return items[: round(self.share * len(items))]

    def medians(self, *timings: Callable[[], float]) -> list[float]:
        """Of several rounds, in each of which they take turns."""
        rounds = [[timing() for timing in timings] for _ in range(self.rounds)]
        return [median(times) for times in zip(*rounds, strict=True)]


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


def analyse(bench: Bench) -> Iterator[Row]:
    words = bench.part(shuffled(bench.data.words("news.txt")))
    ours, peer = in_turn(words, 500, Conversation([*WAZN, "analyse", *ALONE]), Conversation(FARAHIDI))
    yield Row("All analyses, mean, against farahidi", 1e3 * mean(ours), 1e3 * mean(peer), "ms", "≤ 0.6")


def suggest(bench: Bench) -> Iterator[Row]:
    words = bench.part(shuffled([wrong for pairs in bench.data.errors().values() for wrong, _ in pairs]))
    ours, peer = in_turn(words, 100, Conversation([*WAZN, "suggest", *ALONE]), Hunspell())
    yield Row(
        "Five suggestions, median, against Hunspell", 1e3 * median(ours), 1e3 * median(peer), "ms", "≤ 2"
    )
    slow, peer_slow = (1e3 * quantiles(times, n=20)[-1] for times in (ours, peer))
    yield Row("The same, 95th percentile", slow, peer_slow, "ms", "≤ 0.7")


def prose(bench: Bench) -> Iterator[Row]:
    lines = bench.data.lines("news.txt")
    news = word_file(bench.part(lines), bench.scratch / "news.txt")
    running = word_file(Data(bench.scratch).words("news.txt"), bench.scratch / "words")
    checking = [*WAZN, "check", str(news), "-n", "0", *ALONE]
    peer, vocalising, in_context, alone = bench.medians(
        lambda: run([*FARAHIDI, "--silent"], running).seconds,
        lambda: run([*WAZN, "vocalise", str(news), "--no-cache", "--jobs", "1"]).seconds,
        lambda: run(checking).seconds,
        lambda: run([*checking, "--no-context"]).seconds,
    )
    yield Row("vocalise, against farahidi on the running words", vocalising, peer, "s", "≤ 1.5")
    yield Row("check -n 0 in context, the same", in_context, peer, "s", "≤ 2.5")
    yield Row("check -n 0 --no-context, the same", alone, peer, "s", "≤ 0.24")


def compiling(bench: Bench) -> Iterator[Row]:
    def from_nothing(program: list[str]) -> float:
        with tempfile.TemporaryDirectory() as cache:
            environment = {"WAZN_CACHE_DIR": cache} | ({} if program is WAZN else {"PYTHONPATH": ""})
            return run([*program, "lexicon", "build"], environment=environment).cpu_seconds

    # Side by side, so that both meet the same load.
    with ThreadPoolExecutor() as threads:
        ours, released = threads.map(from_nothing, (WAZN, [bench.released]))
    yield Row("Compiling Arabic, CPU time, against commit f037fa4", ours, released, "s", "≤ 0.5")


def slowest(bench: Bench) -> Iterator[Row]:
    timings = [partial(_seconds_to_suggest, word) for word in (USUAL_WORD, USUAL_WORD, *SLOW_WORDS)]
    _, usual, *slow = bench.medians(*timings)
    seconds, word = max(zip(slow, SLOW_WORDS, strict=True))
    yield Row(f"The slowest word, {word}, against {USUAL_WORD}", seconds, usual, "s", "≤ 4")


def _seconds_to_suggest(word: str) -> float:
    return run([*WAZN, "suggest", word, "--no-cache"]).seconds


def essays(bench: Bench) -> Iterator[Row]:
    """All the sentences against every tenth, so that both texts are of one kind."""
    rows = bench.part(bench.data.rows("essays-train.tsv"))
    lines = [f"{sentence}." for raw, _ in rows for sentence in raw.split(".") if sentence.strip()]
    files = [word_file(lines[::step], bench.scratch / f"{step}.txt") for step in (1, 10)]
    long, short = (run([*WAZN, "check", str(file), "-n", "0", *ALONE]) for file in files)
    yield Row("check in context, ten times the text", long.seconds, short.seconds, "s", "≤ 11")
    yield Row("The same, peak memory", long.megabytes, short.megabytes, "MB", "< 500 MB")


def cached(bench: Bench) -> Iterator[Row]:
    news = bench.data.folder / "news.txt"
    (bench.scratch / "lexicons").symlink_to(cache_folder() / "lexicons")

    def checking() -> float:
        command = [*WAZN, "check", str(news), "-n", "0", "--json", "--jobs", "1"]
        return run(command, environment={"WAZN_CACHE_DIR": str(bench.scratch)}).seconds

    checking()
    ours, peer = bench.medians(checking, lambda: run([*HUNSPELL, "-l"], news).seconds)
    yield Row("check again, against hunspell -l", ours, peer, "s", "≤ 3")


def start(bench: Bench) -> Iterator[Row]:
    importing = [sys.executable, "-c", "from ortools.sat.python import cp_model"]
    for verb, word in (("analyse", "والمكتبة"), ("suggest", "الضروف"), ("suggest", "أَسْهَام")):
        command = [*WAZN, verb, word, "--no-cache"]
        ours, peer = bench.medians(
            lambda command=command: run(command).seconds, lambda: run(importing).seconds
        )
        yield Row(f"{verb} {word}, against importing cp_model", ours, peer, "s", "≤ 1.5")


def jobs(bench: Bench) -> Iterator[Row]:
    names = "news.txt", "news-vocalised.txt", "roots.tsv", "inflections.tsv"
    words = [word for name in names for word in bench.data.words(name)]
    file = word_file(shuffled(words + list(map(unmarked, words)))[:20_000], bench.scratch / "words")
    analysing = [*WAZN, "analyse", "--json", "--no-cache", "--jobs"]
    one, two = bench.medians(
        lambda: run([*analysing, "1"], file).seconds, lambda: run([*analysing, "2"], file).seconds
    )
    yield Row("20,000 words, one job against two", one, two, "s", "≥ 1.7")


def compare(bench: Bench) -> Iterator[Row]:
    words = word_file(shuffled([wrong for wrong, _ in bench.data.errors()["news"]]), bench.scratch / "words")
    profiles = "--costs=paper", "--costs=default", "--costs=learner"
    comparing = [*WAZN, "costs", "compare", str(bench.data.folder / "errors-news.tsv"), *profiles, *ALONE]
    together, apart = bench.medians(
        lambda: run(comparing).seconds,
        lambda: sum(run([*WAZN, "suggest", profile, *ALONE], words).seconds for profile in profiles),
    )
    yield Row("Comparing three profiles, against three runs of suggest", together, apart, "s", "≤ 1.2")


def lexicon(bench: Bench) -> Iterator[Row]:
    large = Conversation([*WAZN, "analyse", *ALONE], compile_tenfold_lexicon(bench.scratch, SEED))
    ours, usual = in_turn(
        shuffled(bench.data.words("news.txt")), 500, large, Conversation([*WAZN, "analyse", *ALONE])
    )
    yield Row("All analyses, ten times the lexicon", 1e3 * mean(ours), 1e3 * mean(usual), "ms", "≤ 1.5")


def text(bench: Bench) -> Iterator[Row]:
    runs = []
    for words in (2_000_000, 200_000):
        file = text_by_frequency(words, bench.scratch / "text.txt", SEED)
        runs.append(run([*WAZN, "check", str(file), "-n", "0", "--no-context", *ALONE]))
    yield Row("check --no-context, ten times the text", runs[0].seconds, runs[1].seconds, "s", "≤ 11")
    yield Row("The same, peak memory", runs[0].megabytes, runs[1].megabytes, "MB", "< 500 MB")


MAIN = analyse, suggest, prose, compiling, slowest, essays
BENCHMARKS = {one.__name__: one for one in (*MAIN, cached, start, jobs, compare, text, lexicon)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of evaluation files")
    parser.add_argument(
        "names", nargs="*", help=f"`main` for the first six, or any of: {' '.join(BENCHMARKS)}"
    )
    parser.add_argument("--rounds", type=int, default=5, help="for the rows that time whole processes")
    parser.add_argument("--share", type=float, default=1.0, help="the part of the words and texts to use")
    parser.add_argument("--released", metavar="WAZN", help="the program of commit f037fa4, for `compiling`")
    given = parser.parse_intermixed_args()
    if unknown := set(given.names) - {"main", *BENCHMARKS}:
        parser.error(f"no benchmark {min(unknown)!r}")
    groups = [MAIN if name == "main" else [BENCHMARKS[name]] for name in given.names] or [BENCHMARKS.values()]
    run([*WAZN, "lexicon", "build"])
    print("| Work | Measured | Against | Ratio | Goal |\n| --- | --- | --- | --- | --- |")
    for benchmark in chain(*groups):
        if benchmark is compiling and not given.released:
            print("| Compiling Arabic: not measured without --released | | | | ≤ 0.5 |")
            continue
        with tempfile.TemporaryDirectory() as scratch:
            bench = Bench(Data(given.data), Path(scratch), given.rounds, given.share, given.released)
            for work, ours, peer, unit, goal in benchmark(bench):
                print(
                    f"| {work} | {ours:.3g} {unit} | {peer:.3g} {unit} | {ours / peer:.2f} | {goal} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
