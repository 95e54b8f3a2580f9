"""What only a real process shows: pipes, signals, imports and memory."""

import os
import signal
import subprocess
import sys

import click
import pytest
from commands import converse, paper, run, start

from wazn.cli.main import COMMANDS, wazn


@pytest.mark.posix
def test_a_program_can_hold_a_conversation_and_ctrl_c_ends_it_quietly():
    with start("suggest", "-g", "paper", "--json", "--jobs", "2") as process:
        assert converse(process, "katab")["correct"] is True
        assert "error" in converse(process, "")
        assert converse(process, "kidaaš")["correct"] is False
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
        assert b"Traceback" not in process.stderr.read()


@pytest.mark.parametrize("output", [["--json"], []])
@pytest.mark.posix
def test_a_closed_pipe_ends_quietly(output, tmp_path):
    file = tmp_path / "a.txt"
    file.write_text("kfb\n" * 5000)
    paper("check", stdin="kfb")
    with start("check", "-g", "paper", file, *output) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.wait(), process.stderr.read()) == (141, b"")


def test_a_remembered_check_loads_no_grammar_solver_or_rich(tmp_path):
    file = tmp_path / "a.txt"
    file.write_text("katab kfb\n")
    arguments = ["check", "-g", "paper", "-n", "0", "--json", file]
    first = run(*arguments)
    with start(*arguments, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}) as process:
        output, log = process.communicate()
    imported = {line.rpartition("|")[2].strip() for line in log.decode().splitlines()}
    assert output == first.stdout_bytes != b""
    assert "click" in imported
    assert imported & {"rich", "ortools", "yaml", "wazn.grammars.reader"} == set()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("read_as", ["text", "markdown"])
def test_memory_does_not_grow_with_one_huge_line(read_as, tmp_path):
    probe = (
        "import atexit; atexit.register(lambda: print(open('/proc/self/status').read()));"
        "from wazn.cli.main import main; main()"
    )

    def peak_megabytes(size):
        file = tmp_path / "line.txt"
        file.write_text(("katab" + " " * 95) * (size * 10_000))
        command = [sys.executable, "-c", probe, "check", "-g", "paper", "--as", read_as, "--json", file]
        report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        return int(report.partition("VmHWM:")[2].split()[0]) / 1024

    paper("check", stdin="katab")
    assert peak_megabytes(12) < peak_megabytes(1) + 6


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["analyse", "-g", "klingon", "a"], "no grammar 'klingon'"),
        (["analyse", "-g", "paper", "--where", "Voice", "katab"], "Feature=Value"),
        (["analyse", "-g", "paper", "--json", "--tapes", "katab"], "choose one output"),
        (["suggest", "-g", "paper", "--costs", "gone", "kfb"], "gone"),
        (["check", "--encoding", "klingon"], "unknown encoding"),
        (["generate", "-g", "paper", "katab", "kitaab"], "one lemma"),
        (["spell"], "No such command"),
    ],
)
def test_bad_usage_names_its_cause(arguments, cause):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_a_bug_is_one_line_that_names_the_word(monkeypatch):
    monkeypatch.setattr("wazn.service.word.Word.analyses", lambda *given, **named: 1 / 0)
    result = paper("analyse", "--no-cache", "katab")
    assert result.exit_code == 2
    assert "internal error: ZeroDivisionError: division by zero while answering 'katab'" in result.stderr


@pytest.mark.parametrize("name", COMMANDS)
def test_every_help_has_an_example(name):
    command = wazn.get_command(click.Context(wazn), name)
    for path in [[name], *([name, inner] for inner in getattr(command, "commands", ()))]:
        assert f"wazn {' '.join(path)}" in run(*path, "--help").stdout.partition("Example")[2]
