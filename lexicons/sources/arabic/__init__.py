"""The Arabic lexicon, compiled from public dictionaries. docs/arabic.md describes the method."""

from pathlib import Path
from typing import TYPE_CHECKING
from zlib import crc32

from wazn.lexicons.sources import Harvest, Inflect
from wazn.lexicons.sources.arabic.files import SUPPLEMENT_FILES, data_files

if TYPE_CHECKING:
    from wazn.grammars.formalism import Grammar
    from wazn.lexicons.entries import Entry
    from wazn.lexicons.indexing import Progress


def fingerprint() -> str:
    """Our own files count by their content, and the large data files by their size."""
    folder = Path(__file__).parent
    own = [*sorted(folder.glob("*.py")), *sorted(folder.glob("tables/*.yaml")), *SUPPLEMENT_FILES]
    checksum = 0
    for path in own:
        checksum = crc32(path.read_bytes(), checksum)
    return "-".join(f"{number:x}" for number in [checksum, *(path.stat().st_size for path in data_files())])


def read(grammar: "Grammar", inflect: Inflect, listed: "list[Entry]", progress: "Progress") -> Harvest:
    from wazn.lexicons.sources.arabic.harvest import harvest

    return harvest(grammar, inflect, listed, progress)
