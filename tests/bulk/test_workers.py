import multiprocessing
import os
import signal
import socket
from contextlib import closing
from itertools import product

import pytest
from commands import objects, paper, run, start
from grammar_copies import GrammarCopy

from wazn.bulk.answerer import Answerer
from wazn.bulk.pool import WorkerError, answer_batch
from wazn.bulk.tasks import Analyse
from wazn.service.service import Service
from wazn.service.settings import Settings

WORDS = ["".join(letters) for letters in product("kdsx", ["", "a", "u"], "tfh", ["", "a", "i", "aa"], "blm")]
LINES = "\n".join([*WORDS, "", *WORDS[:20]])


def answerer(**options):
    return closing(Answerer(Service(Settings("paper")), warn=print, **options))


@pytest.fixture(scope="module")
def one_job():
    with answerer(jobs=1) as alone:
        return list(alone.answers(Analyse(), WORDS))


@pytest.mark.parametrize("command", [["analyse"], ["check", "-n", "0"]])
def test_two_jobs_give_the_output_of_one(command):
    one, two = (paper(*command, "--json", "--no-cache", "--jobs", jobs, stdin=LINES) for jobs in (1, 2))
    assert (two.exit_code, two.stdout) == (one.exit_code, one.stdout)
    assert len(objects(one)) > 300


def test_a_dead_worker_is_an_error_and_not_a_gap(one_job):
    others = set(multiprocessing.active_children())
    answers = []
    with answerer(jobs=2) as shared, pytest.raises(WorkerError, match="died"):
        for answer in shared.answers(
            Analyse(), WORDS + [f"wa{word}" for word in WORDS] + [f"{word}a" for word in WORDS]
        ):
            if not answers:
                for worker in set(multiprocessing.active_children()) - others:
                    worker.kill()
            answers.append(answer)
    assert answers[: len(one_job)] == one_job[: len(answers)]


@pytest.mark.posix
def test_ctrl_c_ends_the_workers_quietly():
    paper("analyse", "katab")
    # The first batch is like no word, and so answered at once. The rest keep both workers busy.
    words = [*(word + "x" * 12 for word in WORDS[:64]), *WORDS]
    with start(
        "suggest", "-g", "paper", "--json", "--no-cache", "-j", "2", *words, start_new_session=True
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        # The pipes end only when the workers, which share them, have ended too.
        assert (process.communicate()[1], process.returncode) == (b"", 130)


def test_a_worker_with_another_grammar_refuses(tmp_path):
    grammar = GrammarCopy(tmp_path)
    settings = Settings(str(grammar.folder))
    fingerprint = Service(settings).fingerprint
    grammar.replace("lexicon.yaml", "gloss: arrow", "gloss: share")
    with pytest.raises(WorkerError, match="differs"):
        answer_batch(settings, fingerprint, Analyse(), ["sahm"])


class TestRemembering:
    @pytest.fixture(autouse=True)
    def own_cache(self, tmp_path, monkeypatch):
        monkeypatch.setenv("WAZN_CACHE_DIR", str(tmp_path / "cache"))

    def remembered(self):
        return objects(run("cache", "info", "--json"))[0]["results"]

    def test_info_clear_and_no_cache(self):
        paper("analyse", "--no-cache", "katab")
        assert self.remembered() == 0
        paper("analyse", "katab", "kutib", "katab")
        assert self.remembered() == 2
        run("cache", "clear")
        assert self.remembered() == 0

    def test_a_remembered_answer_is_not_solved_again(self, monkeypatch):
        first = paper("suggest", "--json", "kfb").stdout
        monkeypatch.delattr("wazn.service.word.Word.suggestions")
        assert paper("suggest", "--json", "kfb").stdout == first
        assert paper("suggest", "--json", "-n", "1", "kfb").exit_code == 2

    def test_a_changed_grammar_or_word_list_is_not_answered_from_the_cache(self, tmp_path):
        grammar, words = GrammarCopy(tmp_path), tmp_path / "words.txt"

        def accepted():
            answers = objects(
                run("suggest", "-g", grammar.folder, "--words", words, "--json", "bank", "kattab")
            )
            return [answer["correct"] for answer in answers]

        words.write_text("bnk")
        assert accepted() == [False, True]
        words.write_text("bank")
        assert accepted() == [True, True]
        grammar.remove("R5")
        assert accepted() == [True, False]


class TestCluster:
    @pytest.fixture(scope="class")
    @classmethod
    def cluster(cls):
        distributed = pytest.importorskip("distributed")
        options = {
            "host": "127.0.0.1",
            "dashboard_address": None,
            "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
        }
        with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
            yield cluster

    def test_it_gives_the_output_of_one_job(self, cluster):
        options = "analyse", "--json", "--no-cache"
        there = paper(*options, "--scheduler", cluster.scheduler_address, stdin=LINES)
        assert there.stdout == paper(*options, "--jobs", "1", stdin=LINES).stdout

    @pytest.mark.posix
    def test_a_killed_worker_loses_nothing(self, cluster, one_job):
        with answerer(scheduler=cluster.scheduler_address) as shared:
            answers = shared.answers(Analyse(), WORDS)
            first = next(answers)
            os.kill(cluster.workers[0].pid, signal.SIGKILL)
            assert [first, *answers] == one_job

    def test_a_scheduler_that_does_not_answer_is_named(self, monkeypatch):
        pytest.importorskip("distributed")
        monkeypatch.setattr("wazn.bulk.cluster._SECONDS_TO_CONNECT", 0.3)
        with socket.socket() as unused:
            unused.bind(("127.0.0.1", 0))
            address = f"tcp://127.0.0.1:{unused.getsockname()[1]}"
            result = paper("analyse", "katab", "--no-cache", "--scheduler", address)
        assert result.exit_code == 2
        assert f"cannot reach a dask scheduler at {address}" in result.stderr
