"""Stems that are indexed together get the skeletons that each gets alone."""

import msgspec
import pytest

from wazn.encoding import batches, skeletons
from wazn.encoding.simplifier import Simplifier
from wazn.grammars.reader import read_grammar
from wazn.lexicons.indexing import Indexer, quiet
from wazn.lexicons.records import read_lexicon
from wazn.lexicons.segments import Inventory
from wazn.lexicons.store import Store, StoreWriter
from wazn.lexicons.tries import ALL_KINDS


def indexed():
    """Some of Syriac, which has seams, clashes and choices in its middle layers."""
    grammar = read_grammar("syriac")
    entries = [placed for file in grammar.lexicon_files for placed in read_lexicon(file)[::90]]
    writer, finder = StoreWriter(None), skeletons.SkeletonFinder(Simplifier(grammar))
    Indexer(writer, Inventory(grammar), finder, affixes=True).write(entries, quiet)
    return writer.connection, {number: seam for seam, number in finder._seams.items()}


def contents(connection, seams):
    """With seams in place of their numbers, which depend on the order of the work."""
    store = Store(connection)
    stems = {
        (table, skeleton): [
            (one.record, one.template, seams.get(one.seam)) for one in store.stems(table, skeleton, ALL_KINDS)
        ]
        for table in ("stems", "clashes")
        for (skeleton,) in connection.execute(f"SELECT DISTINCT skeleton FROM {table}")
    }
    afters = {
        skeleton: [
            (kind, morphemes, {seam for number, seam in seams.items() if int(bits, 16) >> number & 1})
            for kind, morphemes, bits in msgspec.msgpack.decode(packed)
        ]
        for skeleton, packed in store.blob("after").items()
    }
    return stems, afters


@pytest.fixture(scope="module")
def usual():
    return indexed()


@pytest.mark.parametrize(
    ("module", "name", "value"),
    [
        (batches, "MAX_OUTPUTS", 0),
        (batches, "MAX_OUTPUTS", 2),
        (batches, "_SLOTS", 16),
        (skeletons, "_BATCH", 100),
    ],
    ids=["each alone", "some alone", "crowded slots", "small batches"],
)
def test_the_index_is_the_same_however_the_work_is_shared(usual, monkeypatch, module, name, value):
    monkeypatch.setattr(module, name, value)
    assert contents(*indexed()) == contents(*usual)


def test_clashes_are_read_by_kind_of_word_and_in_the_order_of_their_records(usual):
    connection, _ = usual
    store = Store(connection)
    records = store.records()
    found = [key for (key,) in connection.execute("SELECT skeleton FROM clashes")]
    assert found
    for skeleton in found:
        order = [
            (records.index(one.record), one.template) for one in store.stems("clashes", skeleton, ALL_KINDS)
        ]
        assert order == sorted(set(order)) != []
        assert store.stems("clashes", skeleton, 0) == []
