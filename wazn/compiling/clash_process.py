"""Share the indexing of a large lexicon: a second process takes its clashes, while this one takes its stems.

That is a plain subprocess, since a library can neither fork safely nor ask for a guarded `__main__`.
If it fails in any way the work is done here, which also reports a faulty entry with its line.
"""

import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryFile

import msgspec

from wazn.encoding.simplifier import ShapeDerivations, Simplifier
from wazn.encoding.skeletons import Seam, SkeletonFinder
from wazn.grammars.formalism import Grammar
from wazn.grammars.reader import read_grammar
from wazn.lexicons.entries import Entry
from wazn.lexicons.indexing import Indexer, Row, quiet
from wazn.lexicons.records import Placed, RecordMaker, unplaced
from wazn.lexicons.segments import Inventory
from wazn.lexicons.store import StoreWriter
from wazn.runtime.cores import cores
from wazn.runtime.folders import digest_of_code
from wazn.runtime.garbage_collection import collect_seldom, collection_paused

# Fewer entries are indexed in about the time that a second process takes to get going.
WORTH_SHARING = 5_000


class _Indexed(msgspec.Struct):
    inputs: str
    rows: list[Row]
    # In the order of the numbers that the rows give them.
    seams: list[Seam]
    shapes: dict[str, ShapeDerivations]


def _inputs(grammar: Grammar) -> str:
    return f"{digest_of_code()} {grammar.morphology_digest}"


@contextmanager
def clashes_indexed_elsewhere(
    entries: Sequence[Placed], simplifier: Simplifier, finder: SkeletonFinder
) -> Iterator[Callable[[], list[Row] | None]]:
    """Gives a function that waits for the rows, and returns None if there are none to be had."""
    process = None

    def wait() -> list[Row] | None:
        if process is None or process.wait() != 0:
            return None
        output.seek(0)
        try:
            indexed = msgspec.msgpack.decode(output.read(), type=_Indexed)
        except msgspec.DecodeError:
            return None
        if indexed.inputs != _inputs(simplifier.grammar):
            return None
        simplifier.by_shape.update(indexed.shapes)
        seams = finder.renumbering(indexed.seams)
        return [
            (skeleton, record, template, seams[seam], kinds)
            for skeleton, record, template, seam, kinds in indexed.rows
        ]

    with ExitStack() as stack:
        if len(entries) >= WORTH_SHARING and cores() > 1 and sys.executable:
            # -P keeps the modules of the current folder from being imported.
            command = [sys.executable, "-P", "-m", __name__, str(simplifier.grammar.folder)]
            with suppress(OSError):
                given, output = stack.enter_context(TemporaryFile()), stack.enter_context(TemporaryFile())
                given.write(msgspec.msgpack.encode([entry for entry, _ in entries]))
                given.seek(0)
                process = stack.enter_context(
                    subprocess.Popen(command, stdin=given, stdout=output, stderr=subprocess.DEVNULL)
                )
                stack.callback(process.kill)
        yield wait


@collection_paused()
def _index_clashes(folder: Path, given: bytes) -> bytes:
    grammar = read_grammar(folder)
    entries = unplaced(msgspec.msgpack.decode(given, type=list[Entry]), "entry")
    simplifier = Simplifier(grammar)
    finder = SkeletonFinder(simplifier)
    indexer = Indexer(StoreWriter(None), Inventory(grammar), finder, affixes=True)
    rows = indexer.clash_rows(RecordMaker(grammar).of_all(entries), quiet)
    return msgspec.msgpack.encode(_Indexed(_inputs(grammar), rows, finder.seams, dict(simplifier.by_shape)))


if __name__ == "__main__":
    collect_seldom()
    sys.stdout.buffer.write(_index_clashes(Path(sys.argv[1]), sys.stdin.buffer.read()))
