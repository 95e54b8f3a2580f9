"""What a report was made from, so that it can be made again."""

from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from wazn.grammars.folders import digest_of_files
from wazn.lexicons.sources import source_named
from wazn.research.pairs import Pair
from wazn.runtime.folders import files_under
from wazn.service.service import Service

_DIGITS = 16


@dataclass(frozen=True)
class Provenance:
    version: str
    grammar: str
    grammar_hash: str
    lexicon_hash: str
    pairs_hash: str
    n: int
    where: tuple[str, ...]
    seed: int


def short_hash(content: object) -> str:
    return sha256(repr(content).encode()).hexdigest()[:_DIGITS]


def provenance(
    service: Service,
    words: Path | None,
    pairs: Sequence[Pair],
    n: int,
    where: Sequence[tuple[str, str]],
    seed: int,
) -> Provenance:
    """The pairs are hashed as read, so the way their file was saved does not matter."""
    grammar = service.grammar
    lexicon = [*grammar.lexicon_files, *([words] if words else [])]
    rules = [
        file
        for file in files_under(grammar.folder, ".yaml", ".yml")
        if file not in lexicon and file.parent != grammar.folder / "costs"
    ]
    sources = [source_named(name).fingerprint() for name in grammar.lexicon.sources]
    return Provenance(
        version("wazn"),
        grammar.name,
        short_hash(digest_of_files(rules)),
        short_hash((digest_of_files(lexicon), sources)),
        short_hash([(pair.wrong, pair.rights, pair.kind) for pair in pairs]),
        n,
        tuple(map("=".join, where)),
        seed,
    )
