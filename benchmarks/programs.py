"""wazn and its peers, each as a process of its own."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

WAZN = [str(Path(sys.executable).with_name("wazn"))]
FARAHIDI = [sys.executable, str(Path(__file__).with_name("farahidi_pipe.py"))]
HUNSPELL = ["hunspell", "-d", "ar", "-i", "utf-8"]
ALONE = ["--json", "--no-cache", "--jobs", "1"]
# With a turn for each word, each program would always start from the other's processor caches.
WORDS_IN_A_TURN = 50


class Conversation:
    """Writes a line and waits for its answer."""

    def __init__(self, command: Sequence[str], environment: Mapping[str, str] | None = None) -> None:
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env={**os.environ, **(environment or {})}
        )
        self.seconds: list[float] = []

    def ask(self, word: str) -> bytes:
        assert self._process.stdin
        start = time.perf_counter()
        self._process.stdin.write(f"{word}\n".encode())
        self._process.stdin.flush()
        answer = self._answer()
        self.seconds.append(time.perf_counter() - start)
        return answer

    def _line(self) -> bytes:
        assert self._process.stdout
        if not (line := self._process.stdout.readline()):
            raise SystemExit(f"{self._process.args!r} ended before it answered")
        return line

    def _answer(self) -> bytes:
        return self._line()

    def close(self) -> None:
        self._process.communicate()


class Hunspell(Conversation):
    """The ispell protocol: a banner first, and an empty line after each answer."""

    def __init__(self) -> None:
        super().__init__([*HUNSPELL, "-a"])
        self._line()

    def _answer(self) -> bytes:
        return b"".join(iter(self._line, b"\n"))

    def verdict(self, word: str) -> dict[str, Any]:
        """In the shape of wazn's JSON."""
        faults = [line for line in self.ask(f"^{word}").decode().splitlines() if line[0] in "&#"]
        offers = faults[0].partition(": ")[2].split(", ") if faults and faults[0][0] == "&" else []
        return {"correct": not faults, "suggestions": [{"word": offer} for offer in offers[:5]]}


def in_turn(words: Sequence[str], warm_up: int, *conversations: Conversation) -> list[list[float]]:
    """Each one's times after the warm-up. They take turns, so a change in load falls on all alike."""
    for start in range(0, len(words), WORDS_IN_A_TURN):
        for conversation in conversations:
            for word in words[start : start + WORDS_IN_A_TURN]:
                conversation.ask(word)
    for conversation in conversations:
        conversation.close()
    return [conversation.seconds[warm_up:] for conversation in conversations]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    # With that of the processes that it waited for.
    cpu_seconds: float


def run(
    command: Sequence[str], stdin: Path | None = None, environment: Mapping[str, str] | None = None
) -> Run:
    """A whole process. Exit status 1 is that of a check that found errors."""
    with (stdin or Path(os.devnull)).open("rb") as source:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdin=source, stdout=subprocess.DEVNULL, env={**os.environ, **(environment or {})}
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"{command!r} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024, usage.ru_utime + usage.ru_stime)


def json_lines(command: Sequence[str], text: str = "") -> list[dict[str, Any]]:
    output = subprocess.run(command, input=text.encode(), stdout=subprocess.PIPE, check=False).stdout
    return [json.loads(line) for line in output.splitlines()]


def wazn_answers(verb: str, requests: Iterable[str], *options: str) -> dict[str, dict[str, Any]]:
    distinct = list(dict.fromkeys(requests))
    answers = json_lines([*WAZN, verb, "--json", *options], "\n".join([*distinct, ""]))
    return dict(zip(distinct, answers, strict=True))
