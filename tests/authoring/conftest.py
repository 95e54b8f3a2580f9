import pytest
from grammar_copies import GrammarCopy

from wazn.authoring.starting import write_starter


class Starter(GrammarCopy):
    def __init__(self, folder):
        self.folder = folder
        write_starter(folder)

    def append(self, text, file="grammar.yaml"):
        with (self.folder / file).open("a", encoding="utf-8") as stream:
            stream.write(f"{text}\n")

    def add_rules(self, *rules):
        """To the last layer, which has one tape."""
        self.replace(
            "grammar.yaml", "\nerrors:", "".join(f"      - {rule}\n" for rule in rules) + "\nerrors:"
        )


@pytest.fixture
def starter(tmp_path, monkeypatch):
    monkeypatch.setenv("WAZN_CACHE_DIR", str(tmp_path / "cache"))
    return Starter(tmp_path / "mine")
