"""An answer that is printed directly is the JSON of the result that the API gives."""

from dataclasses import replace

import msgspec
import pytest

from wazn.bulk.tasks import Analyse, Suggest, answer
from wazn.service.service import Service
from wazn.service.settings import Settings

CASES = [
    (Settings("paper"), ["ktb", "wakattab", "ktbi", "zzz"]),
    (Settings("paper", prune=False), ["ktb", "ktbi"]),
    (Settings("syriac"), ["ܟܬܒ", "ܘܡܠܟܐ", "ܡܠܟܟܐ"]),
    (Settings("syriac", simplify=False), ["ܘܡܠܟܐ"]),
]


def hold_alike(service, words):
    # The second time, the steps are those that were remembered.
    for word in words * 2:
        found = service.word(word).analyses()
        assert answer(service, Analyse(), word) == msgspec.json.encode(found)
        best = replace(found, analyses=found.analyses[:1])
        assert answer(service, Analyse(best=True), word) == msgspec.json.encode(best)
        assert answer(service, Suggest(), word) == msgspec.json.encode(service.word(word).suggestions(5))


@pytest.mark.parametrize("settings, words", CASES)
def test_with_and_without_the_shortcuts(settings, words):
    hold_alike(Service(settings), words)


def test_arabic(arabic):
    hold_alike(arabic._service, ["والمكتبة", "مكتبة", "أثبتنا", "كَاتِبٌ", "الضروف", "أَسْهَام", "لايمكن"])
