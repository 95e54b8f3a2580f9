from collections import Counter

import pytest
from commands import objects, paper, run

from wazn import Analyser
from wazn.research.corrupting import Corrupt, Draw
from wazn.research.trials import is_answer

WORDS = "kutib wakutib duḥriǰ tukuttib tukuutib samaawiyy kudš suhaym taktiib\n"
RULES = list(Analyser("paper")._service.grammar.costed)


def made(rule, text, seed=0):
    return objects(paper("corrupt", "--rate", f"{rule}=1", "--seed", seed, "--json", "-j", 1, stdin=text))


@pytest.mark.parametrize("rule", RULES)
def test_each_rule_makes_errors_that_it_corrects(rule, tmp_path):
    kept = {"E0", "E0a", "E1"} if rule in ("E0", "E0a", "E1") else {rule}
    (tmp_path / "only.yaml").write_text(f"version: 1\noff: [{', '.join(set(RULES) - kept)}]\n")
    only = Analyser("paper", costs=tmp_path / "only.yaml")
    pairs = made(rule, WORDS * 2)
    assert pairs
    for pair in pairs:
        found = only.suggest(pair["wrong"], None).suggestions
        assert any(
            is_answer(one.word, pair["right"], pair["wrong"], only._service.grammar.script) for one in found
        ), pair


def test_a_partition_context_is_honoured():
    assert made("E4", "samaawiyy hawaaʔiyy wakutib ktawtab") == [
        {"wrong": "samaaʔiyy", "right": "samaawiyy", "rule": "E4"}
    ]


def test_a_shift_is_a_run_and_starts_with_the_named_rule():
    assert {pair["wrong"] for pair in made("E0", "duḥriǰ " * 30)} == {"dḥuriǰ", "duḥrǰi", "dḥurǰi"}
    assert "wkatubi" in {pair["wrong"] for pair in made("E0a", "wakutib " * 30)}
    assert made("E0a", "kutib " * 5) == []


def test_rates_and_the_seed_decide():
    def corrupt(seed):
        rates = "--rate", "insertion=0.3", "--rate", "substitution=0.1"
        return paper("corrupt", *rates, "--seed", seed, "--no-cache", "-j", 1, stdin="ktb " * 200).stdout

    first = corrupt(1)
    assert first == corrupt(1) != corrupt(2)
    counts = Counter(line.split("\t")[2] for line in first.splitlines()[1:])
    assert counts == pytest.approx({"insertion": 60, "substitution": 20}, abs=12)


@pytest.mark.parametrize(
    ("rates", "cause"),
    [(["E9=0.1"], "no error rule"), (["E2=5%"], "from 0 to 1"), (["E2=0.6", "0.5"], "more than 1")],
)
def test_a_bad_rate_is_refused(rates, cause):
    result = paper("corrupt", *(f"--rate={rate}" for rate in rates), stdin="kutib")
    assert result.exit_code == 2 and cause in result.stderr


def test_a_missing_text_leaves_the_output_alone(tmp_path):
    (tmp_path / "pairs.tsv").write_text("earlier")
    assert paper("corrupt", tmp_path / "none.txt", "-o", tmp_path / "pairs.tsv").exit_code == 2
    assert (tmp_path / "pairs.tsv").read_text() == "earlier"


@pytest.mark.parametrize(
    ("rule", "right", "wrong"),
    [
        ("ha_for_ta_marbuta", "الحياة", "الحياه"),
        ("written_dagger_alef", "هذا", "هاذا"),
        ("written_dagger_alef", "كتب", None),
        ("lost_space", "ذهبت إلى", "ذهبتإلى"),
    ],
)
def test_arabic_rules(arabic, rule, right, wrong):
    assert Corrupt(0).run(arabic._service, Draw(0, rule, right).request()).wrong == wrong


def test_its_output_is_a_pairs_file(tmp_path):
    paper("corrupt", "--rate", "E3=1", "-o", tmp_path / "pairs.tsv", stdin="tukuutib")
    (report,) = objects(run("costs", "compare", "-g", "paper", tmp_path / "pairs.tsv", "-n", 20, "--json"))
    assert (list(report["kinds"]), report["found"]) == (["E3"], 100)
