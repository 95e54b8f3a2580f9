"""Running the command line: in this process for speed, or as a process of its own."""

import json
import subprocess
import sys

from click.testing import CliRunner

from wazn.cli.main import wazn

PROGRAM = [sys.executable, "-c", "from wazn.cli.main import main; main()"]


def run(*arguments, stdin=None, env=None):
    return CliRunner().invoke(wazn, list(map(str, arguments)), stdin, env, catch_exceptions=False)


def paper(*arguments, stdin=None, env=None):
    return run(*arguments, "-g", "paper", stdin=stdin, env=env)


def objects(result):
    return [json.loads(line) for line in result.stdout_bytes.splitlines()]


def start(*arguments, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*PROGRAM, *map(str, arguments)], **pipes | options)


def converse(process, line):
    process.stdin.write(f"{line}\n".encode())
    process.stdin.flush()
    return json.loads(process.stdout.readline())
