"""The manual's examples run as shown, and its links lead somewhere. docs/development.md has the rules."""

import doctest
import os
import re
import shlex
import subprocess
import sys
import unicodedata
from pathlib import Path
from urllib.parse import unquote

import click
import pytest
from markdown_it import MarkdownIt

from wazn.cli.main import wazn

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# Its files grow from block to block, so tests/authoring replays it.
TUTORIAL = ROOT / "docs" / "tutorial.md"


def tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def blocks(page, *languages):
    return [token for token in tokens(page) if token.type == "fence" and token.info in languages]


def pages_with(*languages):
    pages = [page for page in PAGES if page != TUTORIAL and blocks(page, *languages)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


def tidied(output):
    """Without what a terminal would not show: spaces at a line's end, and the line in place of a bar."""
    lines = [line.rstrip() for line in output.splitlines() if "compiling the lexicon" not in line]
    return unicodedata.normalize("NFC", "\n".join(lines).strip("\n"))


def matches(shown, printed):
    pattern = ".*".join(re.escape(part.strip()) for part in tidied(shown).split("..."))
    return re.fullmatch(pattern, tidied(printed).strip(), re.DOTALL) is not None


def test_only_dots_match_other_output():
    assert matches("a\n  ...\nd ... f\n", "a  \nb\nc\nd e f\n\n")
    assert not matches("a\n...\nd", "a\nb\nc")
    assert not matches("a", "a\nb")
    assert not matches("", "a")


def run_commands(block):
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    env.pop("FORCE_COLOR", None)
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    before, *parts = re.split(r"^\$ ((?:.*\\\n)*.*)\n", block.content, flags=re.MULTILINE)
    assert not before, f"line {block.map[0] + 1}: a console block starts with `$ `"
    for command, shown in zip(parts[::2], parts[1::2], strict=True):
        done = subprocess.run(["bash", "-c", command], env=env, encoding="utf-8", **streams)
        assert matches(shown, done.stdout), f"$ {command}\n{done.stdout}"
        # Dots must not hide a failure. Status 1 only means that errors were found.
        assert done.returncode < 2 or "wazn: " in shown, f"$ {command}\n{done.stdout}"


def run_doctest(page, block, names):
    test = doctest.DocTestParser().get_doctest(block.content, names, page.name, str(page), block.map[0] + 1)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(test, clear_globs=False).failed == 0
    names.update(test.globs)


@pages_with("console", "python")
@pytest.mark.usefixtures("arabic")
@pytest.mark.posix
def test_examples_give_what_is_shown(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in blocks(page, "console", "python"):
        if block.info == "console":
            run_commands(block)
        elif ">>>" in block.content:
            run_doctest(page, block, names)
        else:
            exec(block.content, names)


@pages_with("sh")
def test_commands_that_are_not_run_exist_with_their_options(page):
    for block in blocks(page, "sh"):
        for line in re.findall(r"(?:^|\| )wazn ([^|#\n]*)", block.content.replace("\\\n", ""), re.MULTILINE):
            command, words = wazn, shlex.split(line)
            while isinstance(command, click.Group) and words and not words[0].startswith("-"):
                command = command.get_command(click.Context(command), words.pop(0))
            assert command, line
            known = {name for one in command.params for name in (*one.opts, *one.secondary_opts)}
            given = {word.partition("=")[0] for word in words if re.match("--?[a-z]", word)}
            assert given <= {*known, "--help"}, line


def anchors(page):
    """As GitHub names them."""
    found = tokens(page)
    titles = [found[at + 1].content for at, token in enumerate(found) if token.type == "heading_open"]
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    def exists(link):
        name, _, anchor = unquote(link).partition("#")
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    inline = [child for token in tokens(page) for child in token.children or ()]
    links = [link for child in inline if (link := child.attrGet("href") or child.attrGet("src"))]
    assert [link for link in links if not re.match("[a-z]+:", link) and not exists(link)] == []
