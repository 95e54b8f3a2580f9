"""The tutorial's files are written, and its commands print what it shows."""

import re
import shlex
from pathlib import Path

from commands import run

TUTORIAL = Path(__file__).parents[2] / "docs" / "tutorial.md"
BLOCK = re.compile(r"^```(yaml|console)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def write(block):
    heading, content = block.split("\n", 1)
    adding, name = re.fullmatch(r"# (add to )?(\S+)", heading).groups()
    with Path(name).open("a" if adding else "w", encoding="utf-8") as file:
        file.write(content)


def replayed(block):
    """The block's commands, each with what it prints. A terminal shows a bar for the line on compiling."""
    lines = []
    for command in re.findall(r"^\$ wazn (.*)", block, re.MULTILINE):
        printed = run(*shlex.split(command), env={"COLUMNS": "110"}).output.rstrip().splitlines()
        lines += [f"$ wazn {command}", *(line.rstrip() for line in printed if "compiling" not in line)]
    return "\n".join(lines) + "\n"


def test_the_tutorial_runs_as_shown(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("WAZN_CACHE_DIR", str(tmp_path / "cache"))
    for language, block in BLOCK.findall(TUTORIAL.read_text(encoding="utf-8")):
        if language == "yaml":
            write(block)
        else:
            assert replayed(block) == block
    assert run("grammar", "check", "hebrew").exit_code == 0
    assert run("fix", "-g", "hebrew", "-", stdin="קלתנו, למדנו.\n").stdout == "קלטנו, למדנו.\n"
