"""Running text in Syriac, with its own punctuation, and a profile that names its signs."""

from commands import objects, run
from syriac_spelling import script

from wazn import Analyser

TEXT = script("ʔbwn dbšmyʔ܆ mdytʔ܂ nešmuwʕ܀\n")


def test_check_finds_each_error_in_its_place():
    found = objects(run("check", "-g", "syriac", "--json", stdin=TEXT))
    assert [(one["column"], one["word"]) for one in found] == [(14, script("mdytʔ")), (21, script("nešmuwʕ"))]


def test_fix_keeps_the_punctuation():
    assert run("fix", "-g", "syriac", "-", stdin=TEXT).stdout == script("ʔbwn dbšmyʔ܆ mdyntʔ܂ nešmaʕ܀\n")


def test_a_pair_is_in_the_script_or_by_name(tmp_path):
    costs = []
    for pair in ("e a", script("e a")):
        file = tmp_path / "costs.yaml"
        file.write_text(f'version: 1\npairs: {{wrong_vowel: {{"{pair}": 0.25}}}}\n', encoding="utf-8")
        costs.append(Analyser("syriac", costs=file).suggest(script("melkuwtāʔ")).suggestions[0].cost)
    assert costs == [0.25, 0.25]
