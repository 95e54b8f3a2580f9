"""The Arabic grammar over a test's own entries, and a way to compare spellings."""

import re
import unicodedata

import yaml
from grammar_copies import GrammarCopy

from wazn import Analyser


def analyser_of(entries, parent, closed_classes=True):
    """The grammar with its closed classes and these entries, but no dictionary."""
    folder = GrammarCopy(parent, "arabic").folder
    main = folder / "grammar.yaml"
    text = re.sub(r"sources: \[.*\]", "sources: []", main.read_text(encoding="utf-8"))
    if not closed_classes:
        text = re.sub(r"files: \[.*\]", "files: []", text)
    main.write_text(text.replace("files: [", "files: [test.yaml, "), encoding="utf-8")
    lexicon = yaml.safe_dump({"version": 1, "entries": entries}, allow_unicode=True)
    (folder / "test.yaml").write_text(lexicon, encoding="utf-8")
    return Analyser(folder)


def nfc(text):
    return unicodedata.normalize("NFC", text)


def spellings(analyses):
    return {analysis.vocalised for analysis in analyses}
