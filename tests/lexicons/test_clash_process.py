"""A lexicon is the same whether a second process indexes its clashes, or none does, or that one fails."""

import shutil
import sqlite3
import sys
from contextlib import closing

import pytest
import yaml
from grammar_copies import GrammarCopy
from oracle.grammar import read

from wazn import WaznError
from wazn.compiling import clash_process
from wazn.compiling.lexicon_file import open_lexicon
from wazn.grammars.folders import grammar_folder
from wazn.grammars.reader import read_grammar
from wazn.lexicons.indexing import Indexer


@pytest.fixture
def compile_with(tmp_path, monkeypatch):
    """Gives the compiled lexicon as SQL, and whether this process indexed the clashes."""
    monkeypatch.setenv("WAZN_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(clash_process, "WORTH_SHARING", 0)
    calls, clash_rows = [], Indexer.clash_rows
    monkeypatch.setattr(Indexer, "clash_rows", lambda *given: calls.append(given) or clash_rows(*given))

    def compiled(grammar, cores):
        calls.clear()
        monkeypatch.setattr(clash_process, "cores", lambda: cores)
        open_lexicon(read_grammar(grammar_folder(grammar)), rebuild=True)
        (file,) = (tmp_path / "cache" / "lexicons").glob("*.sqlite")
        with closing(sqlite3.connect(file)) as connection:
            return list(connection.iterdump()), bool(calls)

    return compiled


def test_two_processes_give_the_same_lexicon(compile_with, tmp_path):
    # Syriac has seams, which the two processes number differently. Some of its entries show that.
    folder = GrammarCopy(tmp_path, "syriac").folder
    for file in read_grammar(folder).lexicon_files:
        data = read(file)
        file.write_text(yaml.safe_dump(data | {"entries": data["entries"][::36]}), encoding="utf-8")
    alone, _ = compile_with(folder, cores=1)
    assert any(line.startswith('INSERT INTO "clashes"') for line in alone)
    assert compile_with(folder, cores=2) == (alone, False)


@pytest.mark.parametrize("program", ["false", "true", "no such program"])
def test_the_work_of_a_failed_process_is_done_here(compile_with, monkeypatch, program):
    alone = compile_with("paper", cores=1)
    monkeypatch.setattr(sys, "executable", shutil.which(program) or program)
    assert compile_with("paper", cores=2) == alone


def test_the_work_of_another_version_is_not_used(compile_with, monkeypatch):
    assert not compile_with("paper", cores=2)[1]
    monkeypatch.setattr(clash_process, "digest_of_code", lambda: "another")
    assert compile_with("paper", cores=2)[1]


def test_modules_in_the_current_folder_are_not_run(compile_with, monkeypatch, tmp_path):
    (tmp_path / "msgspec.py").write_text("raise SystemExit(1)")
    monkeypatch.chdir(tmp_path)
    assert not compile_with("paper", cores=2)[1]


def test_a_faulty_entry_is_still_reported_with_its_line(compile_with, tmp_path):
    copy = GrammarCopy(tmp_path)
    copy.replace("lexicon.yaml", "lemma: katab, root: ktb", "lemma: katab, root: k?b")
    with pytest.raises(WaznError, match=r"lexicon\.yaml:\d+"):
        compile_with(copy.folder, cores=2)
