"""Many clients, long texts and slow lexicons. Work is held back by events, so nothing here is timed."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import islice, product

import msgspec
import pytest
from starlette.exceptions import HTTPException

from wazn.compiling.lexicon_file import open_lexicon
from wazn.results import Suggestions
from wazn.service import morphology
from wazn.service.settings import Settings
from wazn.service.word import Word
from wazn.solver.cpsat import Effort
from wazn.web.solver_threads import SolverThreads

LONG_TEXT = " ".join("zz" + "".join(letters) for letters in islice(product("btdrslmn", repeat=5), 2_000))
# Texts that began alike would share their first answer.
FIRST_WORDS = ["zzb", "zzt", "zzd", "zzr"]


@pytest.fixture
def slow_words(monkeypatch):
    """Until `release` is set, each word that starts with zz takes a whole turn."""
    started, release, usual = threading.Semaphore(0), threading.Event(), Word.suggestions

    def suggest(self, *question):
        word = self.typed.text
        if not word.startswith("zz"):
            return usual(self, *question)
        if word in FIRST_WORDS:
            started.release()
        release.wait(None if word == "zz" else 0.06)
        return Suggestions(word, True, False, True, ())

    monkeypatch.setattr(Word, "suggestions", suggest)
    yield started, release
    release.set()


def test_twenty_clients_at_once_get_the_analysers_answers(serve, paper):
    words = ["tuktib", "dḥruǰi", "kidaaš", "wkatubi", "samaaʔiyy", "ktb", "staktrab"]
    client, together = serve(seconds=600), threading.Barrier(20)

    def ask(number):
        word = words[number % len(words)]
        together.wait()
        return [
            client.get("/api/suggest", params={"word": word}).content,
            client.get("/api/analyse", params={"word": word}).content,
            client.post("/api/check", json={"text": " ".join(words[number % 3 :])}).content,
        ]

    with ThreadPoolExecutor(20) as clients:
        answers = list(clients.map(ask, range(20)))
    texts = [paper.check(" ".join(words[start:])) for start in range(3)]
    for number, answer in enumerate(answers):
        word = words[number % len(words)]
        expected = paper.suggest(word), paper.analyse(word), texts[number % 3]
        assert answer == list(map(msgspec.json.encode, expected))


def test_words_and_short_texts_are_answered_while_long_texts_are_checked(serve, slow_words):
    started, release = slow_words
    client = serve(seconds=600)
    with ThreadPoolExecutor(4) as clients:
        long = [
            clients.submit(client.post, "/api/check", json={"text": f"{word} {LONG_TEXT}"})
            for word in FIRST_WORDS
        ]
        try:
            assert all(started.acquire(timeout=60) for _ in long)
            assert client.get("/api/analyse?word=ktb").json()["analyses"]
            assert client.post("/api/check", json={"text": "tuktib"}).json()[0]["word"] == "tuktib"
            assert not any(one.done() for one in long)
        finally:
            release.set()
        assert [one.result().json() for one in long] == [[]] * 4


def test_a_text_is_dropped_once_its_client_has_gone():
    done, never = [], threading.Event()

    async def abandoned():
        return bool(done)

    with closing(SolverThreads(600)) as threads, pytest.raises(HTTPException, match="gone"):
        asyncio.run(threads.in_turns((done.append(never.wait(0.06)) for _ in range(100)), abandoned))
    assert len(done) <= 2


def test_the_time_limit_is_named_with_what_to_do(serve, slow_words):
    client = serve(seconds=0.2)
    while client.get("/api/grammars/paper").status_code == 503:
        pass
    for response in client.get("/api/suggest?word=zz"), client.post("/api/check", json={"text": LONG_TEXT}):
        assert response.status_code == 504
        assert "time limit of 0.2 s" in response.json()["error"]
        assert "--time-limit" in response.json()["error"]


def test_the_time_limit_stops_the_work_on_a_word(serve, monkeypatch):
    stopped, admit = threading.Event(), Effort.admit

    def admit_for_ever(self, candidates):
        try:
            while not stopped.wait(0.01):
                admit(self, 0)
        finally:
            stopped.set()

    client = serve(seconds=0.2)
    while client.get("/api/grammars/paper").status_code == 503:
        pass
    monkeypatch.setattr(Effort, "admit", admit_for_ever)
    assert client.get("/api/suggest?word=tuktib").status_code == 504
    assert stopped.wait(60)
    monkeypatch.undo()
    while (response := client.get("/api/analyse?word=ktb")).status_code == 504:
        pass
    assert response.json()["complete"]


def test_a_lexicon_being_compiled_is_reported_and_loaded_once(serve, monkeypatch):
    loads, reported, release = [], threading.Event(), threading.Event()

    def open_slowly(grammar, progress, **named):
        loads.append(grammar.name)
        progress("Indexing stems", 1, 4)
        reported.set()
        release.wait()
        return open_lexicon(grammar, **named)

    monkeypatch.setattr(morphology, "open_lexicon", open_slowly)
    client = serve(seconds=0.05)
    response = client.get("/api/analyse?word=ktb")
    assert (response.status_code, response.headers["Retry-After"]) == (503, "5")
    assert "being compiled" in response.json()["error"]
    assert reported.wait(60)
    status = {"name": "paper", "ready": False, "stage": "Indexing stems", "done": 1, "total": 4}
    assert client.get("/api/grammars").json()[0] == status
    release.set()
    while client.get("/api/grammars/paper").status_code == 503:
        pass
    assert client.get("/api/grammars").json()[0]["ready"]
    assert loads == ["paper"]


def test_a_failed_load_is_explained_and_tried_again(serve, tmp_path):
    words = tmp_path / "words.txt"
    client = serve(Settings("paper", words=words))
    response = client.get("/api/analyse?word=zaaz")
    assert response.status_code == 500
    assert "words.txt" in response.json()["error"]
    words.write_text("zaaz")
    assert client.get("/api/analyse?word=zaaz").json()["analyses"]
