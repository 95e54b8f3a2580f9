"""What Windows does differently, played here."""

import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace

import pytest

from wazn.bulk import cache, processes
from wazn.grammars.faults import InputError
from wazn.service.settings import Settings
from wazn.text.saving import save


def in_use(*arguments, **options):
    raise PermissionError(13, "The file is being used by another process")


@pytest.mark.parametrize(("platform", "workers"), [("win32", 61), ("darwin", 128)])
def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch, platform, workers):
    asked = []
    monkeypatch.setattr(processes, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(processes, "ProcessPoolExecutor", lambda jobs, *rest: asked.append(jobs))
    assert [processes.Processes(Settings(), "", 128).size()] == asked == [workers]


@pytest.mark.parametrize(
    ("path", "mode"), [(r"\\server\share\a", "delete"), (r"C:\a", "wal"), (r"\\?\C:\a", "wal")]
)
def test_a_cache_on_a_network_share_has_no_write_ahead_log(tmp_path, path, mode):
    with closing(sqlite3.connect(tmp_path / "a")) as database:
        cache._prepare(database, PureWindowsPath(path))
        assert database.execute("PRAGMA journal_mode").fetchone() == (mode,)


def test_a_cache_that_another_process_has_open_is_emptied(tmp_path, monkeypatch):
    path = tmp_path / "results.sqlite"
    with closing(cache.ResultCache(path, 1 << 20, pytest.fail)) as first:
        first.put(b"key", b"answer")
    with closing(cache.ResultCache(path, 1 << 20, pytest.fail)) as other, monkeypatch.context() as patch:
        assert len(other) == 1
        patch.setattr(Path, "unlink", in_use)
        cache.empty(path)
        assert len(other) == 0


def test_a_file_that_another_program_has_open_loses_neither_version(tmp_path, monkeypatch):
    (file := tmp_path / "a.docx").write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", in_use)
    with pytest.raises(InputError, match="open in another program"):
        save(file, b"new")
    assert {path.read_bytes() for path in tmp_path.iterdir()} == {b"old", b"new"}
