"""wazn serve."""

import re
import signal
import socket
import sys

import httpx
from commands import paper, start


def test_it_serves_on_loopback_until_interrupted():
    with start("serve", "-g", "paper", "--port", 0) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", process.stderr.readline().decode())[0]
            answer = httpx.get(f"{address}api/analyse?word=kutib", timeout=60, trust_env=False).json()
            assert answer["analyses"][0]["root"] == "ktb"
        finally:
            process.send_signal(signal.SIGINT)
        output, messages = process.communicate(timeout=60)
    assert (process.returncode, output) == (130, b"")
    assert b"Traceback" not in messages
    assert b"kutib" not in messages


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = paper("serve", "--port", port)
    assert result.exit_code == 2
    assert f"port {port}: address already in use" in result.stderr


def test_a_faulty_profile_ends_it_before_it_listens():
    result = paper("serve", "--costs", "nothing", "--port", 0)
    assert result.exit_code == 2
    assert "no cost profile 'nothing'" in result.stderr


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    result = paper("serve", "--port", 0)
    assert result.exit_code == 2
    assert "needs uvicorn: install wazn with its extra `web`" in result.stderr
