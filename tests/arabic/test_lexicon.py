"""The compiled lexicon as a whole, and the grammar's own examples."""

import pytest

from wazn.authoring.checking import check_grammar


@pytest.mark.usefixtures("arabic")
def test_the_grammar_passes_its_own_check():
    report = check_grammar("arabic")
    assert report.findings == []
    assert report.counts.total() > 500


@pytest.mark.parametrize("heading", ["verbs", "nouns and adjectives"])
def test_nine_in_ten_words_with_a_root_are_root_and_pattern(arabic, heading):
    counts = arabic._service.morphology.lexicon.report[heading]
    with_root = sum(counts.values()) - counts.get("whole: no root is given", 0)
    assert with_root > 20_000
    assert counts["root and pattern"] >= 0.9 * with_root
