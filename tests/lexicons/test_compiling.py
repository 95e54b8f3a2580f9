"""The compiled lexicon follows its files, survives damage, and is never seen half written."""

import pytest
from grammar_copies import GrammarCopy

from wazn import Analyser
from wazn.compiling.lexicon_file import open_lexicon
from wazn.grammars.reader import read_grammar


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
    [lambda data: b"", lambda data: data[: len(data) // 2], lambda data: b"junk" * 4096],
    ids=["empty", "cut short", "overwritten"],
)
def test_a_damaged_file_is_compiled_again(copy, damage):
    (file,) = files(copy)
    file.write_bytes(damage(file.read_bytes()))
    assert ask(copy, "katab") == (["write"], True)
    assert ask(copy, "katab") == (["write"], False)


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
