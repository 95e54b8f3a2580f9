"""The compiled lexicon follows its files, survives damage, and is never seen half written."""

import os
import warnings
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest
from commands import run
from grammar_copies import GrammarCopy

from wazn import Analyser, GrammarError, WaznError
from wazn.compiling.lexicon_file import open_lexicon
from wazn.grammars.reader import read_grammar
from wazn.lexicons.entries import Entry
from wazn.lexicons.records import RecordMaker, unplaced
from wazn.lexicons.sqlite_files import read_only_uri


@pytest.fixture
def copy(tmp_path, monkeypatch):
    monkeypatch.setenv("WAZN_CACHE_DIR", str(tmp_path / "cache"))
    copy = GrammarCopy(tmp_path)
    assert ask(copy, "katab") == (["write"], True)
    return copy


def ask(copy, word):
    """The word's glosses, and whether the lexicon was compiled to find them."""
    stages = []
    found = Analyser(copy.folder, progress=lambda *stage: stages.append(stage)).analyse(word)
    return sorted({one.gloss for one in found.analyses}), bool(stages)


def files(copy):
    return [file for file in (copy.folder.parent / "cache" / "lexicons").iterdir() if file.suffix != ".lock"]


def overwritten_in_the_middle(data):
    """All but the first pages, which opening reads."""
    return data[:16384].ljust(len(data), b"\xff")


def test_it_is_kept_while_only_errors_and_remarks_change(copy):
    copy.replace("errors.yaml", "cost: 1", "cost: 2")
    copy.replace("rules.yaml", "An affix ends.", "The end of an affix.")
    assert ask(copy, "katab") == (["write"], False)


@pytest.mark.parametrize(
    ("file", "old", "new", "word"),
    [
        ("lexicon.yaml", "lemma: katab, root: ktb", "lemma: daras, root: drs", "daras"),
        ("morphemes.yaml", "form: w a", "form: f a", "fakatab"),
        ("rules.yaml", "lex: (+, +, +)\n        surf: ε", "lex: (+, +, +)\n        surf: n", "katabn"),
    ],
    ids=["lexicon", "morpheme", "rule"],
)
def test_a_change_replaces_it(copy, file, old, new, word):
    assert ask(copy, word) == ([], False)
    (before,) = files(copy)
    copy.replace(file, old, new)
    assert ask(copy, word) == (["write"], True)
    (after,) = files(copy)
    assert after != before


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: b"junk" * 4096,
        overwritten_in_the_middle,
        lambda data: data.replace(b"write", b"wrote"),
    ],
    ids=["empty", "cut short", "overwritten", "in the middle", "one letter"],
)
def test_a_damaged_file_is_compiled_again(copy, damage):
    (file,) = files(copy)
    file.write_bytes(damage(file.read_bytes()))
    assert ask(copy, "katab") == (["write"], True)
    assert ask(copy, "katab") == (["write"], False)


@pytest.mark.parametrize("used_first", [True, False])
def test_damage_that_leaves_no_trace_of_a_write_is_mended(copy, used_first):
    (file,) = files(copy)
    written = file.stat()
    file.write_bytes(overwritten_in_the_middle(file.read_bytes()))
    os.utime(file, ns=(written.st_atime_ns, written.st_mtime_ns))
    if used_first:
        with pytest.raises(WaznError, match=r"damaged .* `wazn lexicon build`"):
            ask(copy, "katab")
    else:
        assert run("lexicon", "build", "-g", copy.folder).exit_code == 0
    assert ask(copy, "katab") == (["write"], used_first)


def test_a_file_that_another_process_holds_open_stops_no_build(copy, monkeypatch):
    """As on Windows, where it can be neither replaced nor removed."""
    (held,) = files(copy)

    def refusing(operation):
        def refuse(*paths, **named):
            if held in paths:
                raise PermissionError(13, "used by another process")
            return operation(*paths, **named)

        return refuse

    with monkeypatch.context() as windows, warnings.catch_warnings(action="error"):
        windows.setattr(Path, "replace", refusing(Path.replace))
        windows.setattr(Path, "unlink", refusing(Path.unlink))
        assert open_lexicon(read_grammar(copy.folder), rebuild=True).records()
        copy.replace("lexicon.yaml", "lemma: katab, root: ktb", "lemma: daras, root: drs")
        assert ask(copy, "daras") == (["write"], True)
    assert len(files(copy)) == 2 and held in files(copy)


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\a b.sqlite"), "file:////server/share/a%20b.sqlite"),
        (PureWindowsPath(r"C:\Users\a#b.sqlite"), "file:///C:/Users/a%23b.sqlite"),
        (PurePosixPath("/home/a?b.sqlite"), "file:///home/a%3Fb.sqlite"),
    ],
)
def test_a_path_becomes_a_uri_with_no_host(path, uri):
    assert read_only_uri(path) == f"{uri}?immutable=1"


@pytest.mark.parametrize("value", [".nan", ".inf", "-.inf", "1.0e+30", "9" * 30])
@pytest.mark.parametrize("field", ["rarity: %s", "stems: [{rarity: %s}]"])
def test_a_faulty_rarity_names_its_line(tmp_path, field, value):
    file = tmp_path / "own.yaml"
    file.write_text(f"version: 1\nentries:\n  - lemma: dabal\n    pos: VERB\n    {field % value}\n")
    with pytest.raises(GrammarError, match=r"own\.yaml:5\b"):
        Analyser("paper", words=file).analyse("dabal")


def test_a_faulty_entry_names_its_line(copy):
    copy.replace("lexicon.yaml", "lemma: katab, root: ktb", "lemma: katab, root: k?b")
    with pytest.raises(GrammarError, match=r"lexicon\.yaml:\d+"):
        ask(copy, "katab")


def test_a_faulty_entry_from_no_file_names_its_origin_and_lemma():
    entries = unplaced([Entry("katab", "VERB", root="k?b")], "a dictionary")
    with pytest.raises(GrammarError, match=r"^a dictionary, katab:"):
        RecordMaker(read_grammar("paper")).of_all(entries)


def test_an_interrupted_build_leaves_the_old_file_and_no_draft(copy):
    (file,) = files(copy)
    before = file.read_bytes()

    def interrupt(stage, done, total):
        assert (len(files(copy)), file.read_bytes()) == (2, before)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        open_lexicon(read_grammar(copy.folder), interrupt, rebuild=True)
    assert (files(copy), file.read_bytes()) == ([file], before)


def test_the_draft_of_a_killed_build_is_not_taken_for_a_lexicon(copy):
    (file,) = files(copy)
    file.rename(file.with_suffix(".draft"))
    assert ask(copy, "katab") == (["write"], True)
    assert files(copy) == [file]


def test_without_a_usable_cache_it_is_kept_in_memory(copy, monkeypatch):
    monkeypatch.setenv("WAZN_CACHE_DIR", str(copy.folder / "grammar.yaml"))
    with pytest.warns(UserWarning, match="cannot be kept"):
        assert ask(copy, "katab") == (["write"], True)
