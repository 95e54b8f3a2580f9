"""How large one word's models are, and how much of its time CP-SAT takes. Usage: models.py DATA"""

import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import quantiles
from typing import Any
from unittest import mock

from data import Data

from wazn import Analyser
from wazn.runtime.garbage_collection import collect_seldom
from wazn.solver.cpsat import Session


def report(work: str, answer: Callable[[str], object], words: Sequence[str]) -> None:
    solve, calls = Session._solve, []

    def recorded(session: Session, *arguments: Any, **named: Any) -> Any:
        start = time.perf_counter()
        response = solve(session, *arguments, **named)
        calls.append((session._model.variables, time.perf_counter() - start))
        return response

    answer(words[0])
    start = time.perf_counter()
    with mock.patch.object(Session, "_solve", recorded):
        for word in words:
            answer(word)
    share = sum(seconds for _, seconds in calls) / (time.perf_counter() - start)
    sizes = [variables for variables, _ in calls]
    twentieths = quantiles(sizes, n=20)
    figures = f"{twentieths[9]:.0f} | {twentieths[-1]:.0f} | {max(sizes):,} | {share:.0%}"
    print(f"| {work} | {len(calls) / len(words):.1f} | {figures} |", flush=True)


def main() -> None:
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    collect_seldom()
    data, arabic = Data(Path(sys.argv[1])), Analyser()
    print("| Work | Solver calls a word | Booleans: median | 95th percentile | Most | Time in CP-SAT |")
    print("| --- | --- | --- | --- | --- | --- |")
    report("All analyses", arabic.analyse, list(dict.fromkeys(data.words("news.txt"))))
    errors = [wrong for pairs in data.errors().values() for wrong, _ in pairs]
    report("Five suggestions", arabic.suggest, list(dict.fromkeys(errors)))


if __name__ == "__main__":
    main()
