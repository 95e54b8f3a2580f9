import random
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from wazn.bulk.cache import ResultCache, files_of

MEGABYTE = 1 << 20
WRITER = """
import itertools, pathlib, sys
from wazn.bulk.cache import ResultCache
cache = ResultCache(pathlib.Path(sys.argv[1]), 1 << 28, sys.exit)
for number in range(int(sys.argv[3])):
    cache.put(f"{sys.argv[2]}{number}".encode(), f"answer {number}".encode())
    if number == 2500:
        print(flush=True)
cache.close()
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "results.sqlite"


def opened(path, warn=pytest.fail, limit=MEGABYTE):
    return closing(ResultCache(path, limit, warn))


def writer(path, name, count):
    return subprocess.Popen([sys.executable, "-c", WRITER, path, name, str(count)], stdout=subprocess.PIPE)


def test_an_answer_outlives_the_run(path):
    with opened(path) as cache:
        cache.put(b"key", b"answer")
        assert cache.get(b"key") == b"answer"
    with opened(path) as cache:
        assert (cache.get(b"key"), cache.get(b"other"), len(cache)) == (b"answer", None, 1)


def test_the_oldest_answers_make_room(path):
    noise = random.Random(1)
    with opened(path) as cache:
        for number in range(4000):
            cache.put(b"%d" % number, noise.randbytes(1000))
    assert sum(file.stat().st_size for file in files_of(path)) <= MEGABYTE
    with opened(path) as cache:
        assert (b"0" in cache, b"3999" in cache) == (False, True)


@pytest.mark.parametrize("damage", ["file", "answer", "key"])
def test_damage_costs_one_warning_and_no_wrong_answer(path, damage):
    with opened(path) as cache:
        cache.put(b"key", b"answer")
        cache.put(b"other", b"wrong")
    if damage == "file":
        path.write_bytes(b"not a database" * 100)
    else:
        junk = "x'789c00'" if damage == "answer" else "(SELECT answer FROM answers WHERE age = 2)"
        with closing(sqlite3.connect(path)) as database, database:
            database.execute(f"UPDATE answers SET answer = {junk}")
    warnings = []
    with opened(path, warnings.append) as cache:
        assert cache.get(b"key") is None
        cache.put(b"key", b"answer")
    assert ["damaged" in warning for warning in warnings] == [True]
    with opened(path) as cache:
        assert len(cache) == 0


def test_a_folder_that_cannot_be_made_costs_one_warning(path):
    path.touch()
    warnings = []
    with opened(path / "inside" / "results.sqlite", warnings.append) as cache:
        cache.put(b"key", b"answer")
        assert cache.get(b"key") is None
    assert ["going on without it" in warning for warning in warnings] == [True]


def test_a_read_only_cache_still_answers(path):
    with opened(path) as cache:
        cache.put(b"key", b"answer")
    # SQLite treats a file with a newer write version as read-only, even for root.
    with path.open("r+b") as file:
        file.seek(18)
        file.write(b"\x09")
    warnings = []
    with opened(path, warnings.append) as cache:
        for number in range(2500):
            cache.put(b"%d" % number, b"new")
        assert cache.get(b"key") == b"answer"
    assert ["cannot write" in warning for warning in warnings] == [True]


def test_several_processes_share_the_file_and_one_may_be_killed(path):
    with (
        writer(path, "k", 10**9) as killed,
        writer(path, "a", 3000) as first,
        writer(path, "b", 3000) as second,
    ):
        killed.stdout.readline()
        killed.kill()
        assert (first.wait(), second.wait()) == (0, 0)
    with opened(path, limit=1 << 28) as cache:
        assert [cache.get(key) for key in (b"a2999", b"b2999", b"k999")] == [b"answer 2999"] * 2 + [
            b"answer 999"
        ]
