"""A YAML file that comes from the cache reads as it does when it is parsed."""

import msgspec
import pytest

from wazn.grammars import parsed_files, yamlfile
from wazn.grammars.faults import GrammarError
from wazn.grammars.yamlfile import read_yaml

NUMBERS = {f"key{number}": number for number in range(500)}


class Numbers(msgspec.Struct):
    version: int
    numbers: dict[str, int]


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setenv("WAZN_CACHE_DIR", str(tmp_path / "cache"))
    return written(tmp_path / "numbers.yaml", NUMBERS)


def written(file, numbers):
    file.write_text("version: 1\nnumbers:\n" + "".join(f"  {key}: {one}\n" for key, one in numbers.items()))
    return file


def numbers_in(file):
    return read_yaml(file, Numbers)[0].numbers


def kept(file):
    return list((file.parent / "cache" / "grammars").iterdir())


def test_a_file_is_parsed_once(file, monkeypatch):
    numbers_in(file)
    monkeypatch.delattr(yamlfile, "_parsed")
    assert list(numbers_in(file).items()) == list(NUMBERS.items())


def test_an_edit_is_seen(file):
    numbers_in(file)
    assert numbers_in(written(file, NUMBERS | {"key7": 8}))["key7"] == 8


def test_a_fault_names_its_line_the_second_time_too(file):
    written(file, NUMBERS | {"key7": "seven"})
    for _ in range(2):
        with pytest.raises(GrammarError, match=r"numbers\.yaml:10: "):
            numbers_in(file)
        assert kept(file)


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:-1] + b"0"])
def test_a_damaged_copy_is_replaced(file, damage):
    numbers_in(file)
    [copy] = kept(file)
    whole = copy.read_bytes()
    copy.write_bytes(damage(whole))
    assert numbers_in(file) == NUMBERS and copy.read_bytes() == whole


def test_no_cache_folder_is_needed(file, monkeypatch):
    monkeypatch.setenv("WAZN_CACHE_DIR", str(file))
    assert numbers_in(file) == numbers_in(file) == NUMBERS


def test_edits_do_not_fill_the_disk(file, monkeypatch):
    monkeypatch.setattr(parsed_files, "_MOST_BYTES", 20_000)
    for number in range(10):
        numbers_in(written(file, NUMBERS | {"key0": number}))
    assert 0 < sum(copy.stat().st_size for copy in kept(file)) <= 20_000
