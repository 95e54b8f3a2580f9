"""Compile a grammar's lexicon into the cache, and open it."""

import hashlib
import os
import sqlite3
import warnings
from collections.abc import Sequence
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from wazn.compiling.inflecting import inflector
from wazn.encoding.simplifier import Simplifier
from wazn.encoding.skeletons import SkeletonFinder
from wazn.grammars.faults import WaznError
from wazn.grammars.folders import cache_folder, digest_of_files
from wazn.grammars.formalism import Grammar
from wazn.grammars.memo import Memo
from wazn.lexicons.indexing import Indexer, Progress, quiet, write_word_rarities
from wazn.lexicons.lexicon import Lexicon
from wazn.lexicons.records import Placed, read_lexicon, unplaced
from wazn.lexicons.segments import Inventory
from wazn.lexicons.sources import Harvest, source_named
from wazn.lexicons.sqlite_files import is_whole, seal
from wazn.lexicons.store import FORMAT, Store, StoreWriter
from wazn.runtime.garbage_collection import collection_paused

# Personal entries are numbered past any that a grammar's own lexicon could have.
_FIRST_PERSONAL_ENTRY = 10**9


def open_lexicon(
    grammar: Grammar,
    progress: Progress | None = None,
    rebuild: bool = False,
    personal: Sequence[Placed] = (),
    verify: bool = False,
) -> Lexicon:
    """The grammar's lexicon, compiled first if the grammar, a source or the format has changed.

    So is a damaged one. With `verify` it is read through even if nothing has written to it.
    """
    inventory = Inventory(grammar)
    stores = [_own_store(inventory, progress or quiet, rebuild, verify)]
    if personal:
        writer = StoreWriter(None)
        indexer = Indexer(writer, inventory, SkeletonFinder(Simplifier(grammar)), affixes=False)
        indexer.write(personal, quiet, _FIRST_PERSONAL_ENTRY)
        stores.append(Store(writer.connection))
    return Lexicon(inventory, stores)


def _compiled_file(grammar: Grammar) -> Path:
    """Named by the grammar's folder and by all that its content depends on."""
    sources = [source_named(name).fingerprint() for name in grammar.lexicon.sources]
    content = (FORMAT, grammar.morphology_digest, digest_of_files(list(grammar.lexicon_files)), sources)
    owner, version = (
        hashlib.sha256(repr(part).encode()).hexdigest()[:16] for part in (grammar.folder.resolve(), content)
    )
    return cache_folder() / "lexicons" / f"{owner}-{version}.sqlite"


def _own_store(inventory: Inventory, progress: Progress, rebuild: bool, verify: bool) -> Store:
    file = _compiled_file(inventory.grammar)
    if not rebuild and (store := _opened(file, verify)):
        return store
    from filelock import FileLock

    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        # Processes that start together wait for one build.
        with FileLock(file.with_name(f"{_owner(file)}.lock")):
            store = None if rebuild else _opened(file, verify)
            return store or Store.open(_written(file, inventory, progress))
    except (OSError, sqlite3.OperationalError) as error:
        warnings.warn(
            f"the lexicon cannot be kept in {file.parent} ({error}); set WAZN_CACHE_DIR", stacklevel=1
        )
    writer = StoreWriter(None)
    _compile(writer, inventory, progress)
    return Store(writer.connection)


def _owner(file: Path) -> str:
    return file.name.split("-")[0]


def _opened(file: Path, verify: bool) -> Store | None:
    """None if the file is missing or damaged. It is then left closed, or Windows could not replace it."""
    with ExitStack() as unless_whole, suppress(WaznError, sqlite3.Error, ValueError, OSError):
        if is_whole(file, verify):
            store = unless_whole.enter_context(closing(Store.open(file)))
            store.blob("report")
            unless_whole.pop_all()
            return store
    return None


def _written(file: Path, inventory: Inventory, progress: Progress) -> Path:
    """The new lexicon, which no one sees half written.

    Windows neither replaces nor removes a file that another process has open. The draft then serves
    this run, and a later build clears up.
    """
    draft = kept = file.with_suffix(f".{os.urandom(4).hex()}.draft")
    try:
        with closing((writer := StoreWriter(draft)).connection):
            _compile(writer, inventory, progress)
        seal(draft)
    except BaseException:
        draft.unlink(missing_ok=True)
        raise
    with suppress(PermissionError):
        kept = draft.replace(file)
    for outdated in set(file.parent.glob(f"{_owner(file)}-*")) - {file, kept}:
        with suppress(OSError):
            outdated.unlink()
    return kept


@collection_paused()
def _compile(writer: StoreWriter, inventory: Inventory, progress: Progress) -> None:
    grammar = inventory.grammar
    entries = [placed for file in grammar.lexicon_files for placed in read_lexicon(file)]
    listed = [entry for entry, _ in entries]
    fitting, simplifier = Simplifier(grammar), Simplifier(grammar)
    harvests: list[Harvest] = []
    for name in grammar.lexicon.sources:
        harvests.append(source_named(name).read(grammar, inflector(grammar, fitting), listed, progress))
        entries += unplaced(harvests[-1].entries, name)
    # The index needs many of the shapes that fitting has worked out. Only those that it asks for are kept.
    simplifier.by_shape = Memo(fitting.by_shape.__getitem__)
    Indexer(writer, inventory, SkeletonFinder(simplifier), affixes=True).write(entries, progress)
    writer.blob("shapes", dict(simplifier.by_shape))
    write_word_rarities(writer, grammar, (pair for one in harvests for pair in one.word_rarities))
    report = {
        "Entries": {
            "from the grammar's own files": len(listed),
            "from dictionaries": len(entries) - len(listed),
        }
    }
    writer.blob(
        "report", report | {heading: counts for one in harvests for heading, counts in one.report.items()}
    )
    writer.connection.commit()
