"""Inputs larger than the evaluation data: a long text, and a lexicon of made-up roots."""

import multiprocessing
import os
import random
import re
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any
from unittest import mock

import msgspec
import wordfreq
from data import LETTERS

from wazn import Analyser
from wazn.lexicons.entries import Entry
from wazn.lexicons.sources import Harvest, arabic

# With the letters of foreign names, since the language has used most of its own weak roots.
_STRONG = "بتثجحخدذرزسشصضطظعغفقكلمنه" + "پچژڤگ"
_COPIES = 9


def text_by_frequency(length: int, path: Path, seed: int) -> Path:
    """Words drawn by their frequency on the web, misspellings included, so new ones keep coming."""
    is_word = re.compile(f"[{LETTERS}]+").fullmatch
    frequencies = {word: share for word, share in wordfreq.get_frequency_dict("ar").items() if is_word(word)}
    words = random.Random(seed).choices(list(frequencies), list(frequencies.values()), k=length)
    lines = (" ".join(words[start : start + 20]) + ".\n" for start in range(0, length, 20))
    path.write_text("".join(lines), encoding="utf-8")
    return path


def compile_tenfold_lexicon(cache: Path, seed: int) -> dict[str, str]:
    """Returns the environment in which wazn finds it."""
    environment = {"WAZN_CACHE_DIR": str(cache)}
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as worker:
        worker.submit(_compile, environment, seed).result()
    return environment


def _compile(environment: dict[str, str], seed: int) -> None:
    read = arabic.read

    def read_tenfold(*arguments: Any) -> Harvest:
        harvest = read(*arguments)
        harvest.entries += _copies(harvest.entries, random.Random(seed))
        return harvest

    with mock.patch.dict(os.environ, environment), mock.patch.object(arabic, "read", read_tenfold):
        print(
            f"{len(Analyser()._service.morphology.lexicon.records()):,} stems in the large lexicon",
            flush=True,
        )


def _copies(entries: list[Entry], rng: random.Random) -> list[Entry]:
    """Each entry again with other strong letters, under a root that the language does not have."""
    real = {entry.root for entry in entries}
    copies = []
    for entry in entries * _COPIES:
        for _ in range(100):
            letters = str.maketrans(_STRONG, "".join(rng.sample(_STRONG, len(_STRONG))))
            if entry.root is None or entry.root.translate(letters) not in real:
                break
        stems = [
            msgspec.structs.replace(one, whole=one.whole and one.whole.translate(letters))
            for one in entry.stems
        ]
        root = entry.root and entry.root.translate(letters)
        copies.append(
            msgspec.structs.replace(entry, lemma=entry.lemma.translate(letters), root=root, stems=stems)
        )
    return copies
