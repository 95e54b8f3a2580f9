import csv
import sys

import numpy as np
import pytest
from commands import objects, paper
from scipy import stats

from wazn import Analyser
from wazn.research.places import kind_of_error
from wazn.research.resampling import interval, p_value
from wazn.research.trials import is_answer

PAIRS = [
    ("tuktib", "tukuutib"),
    ("tuktib", "tukttib"),
    ("dḥruǰi", "duḥriǰ"),
    ("kidaaš", "kudš"),
    ("samaaʔiyy", "samaawiyy"),
    ("kutib", "katab"),
    ("zzzz", "katab"),
]


@pytest.fixture
def pairs(tmp_path):
    path = tmp_path / "pairs.tsv"
    path.write_text("".join(f"{wrong}\t{right}\n" for wrong, right in PAIRS), encoding="utf-8")
    return path


@pytest.fixture
def long_vowels(tmp_path):
    path = tmp_path / "long.yaml"
    path.write_text("version: 1\nextends: paper\ncosts: {E3: 0.2}\noff: [broken_plural]\n")
    return path


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_figures_are_those_of_suggest(pairs, long_vowels, tmp_path):
    arguments = "--costs", "paper", "--costs", long_vowels, "--json", "--per-pair", tmp_path / "each.csv"
    reports = objects(paper("costs", "compare", pairs, *arguments))
    listed = rows(tmp_path / "each.csv")
    for report, costs in zip(reports, ["paper", str(long_vowels)], strict=True):
        found = [Analyser("paper", costs=costs).suggest(wrong) for wrong, _ in PAIRS]
        offered = [[one.word for one in answer.suggestions] for answer in found]
        ranks = [
            words.index(right) + 1 if right in words else 0
            for words, (_, right) in zip(offered, PAIRS, strict=True)
        ]
        assert (report["profile"], report["pairs"]) == (costs, 7)
        assert [int(row["rank"] or 0) for row in listed if row["profile"] == costs] == ranks
        expected = {
            "flagged": 100 * 6 / 7,
            "top1": 100 * ranks.count(1) / 7,
            "top5": 100 * sum(map(bool, ranks)) / 7,
            "mrr": sum(1 / rank for rank in ranks if rank) / 7,
        }
        assert {name: report[name] for name in expected} == pytest.approx(expected, abs=1e-4)
    assert {word["wrong"] for word in reports[1]["against"]["words"]} == {"tuktib", "kidaaš"}
    assert (listed[7]["rank"], listed[7]["cost"], listed[7]["rules"]) == ("1", "0.2", "E3")
    assert reports[0]["profile_hash"] != reports[1]["profile_hash"]
    assert reports[0]["kinds"]["E3"]["pairs"] == 1


def test_any_of_several_answers_is_right(tmp_path):
    (tmp_path / "pairs.csv").write_text("tuktib,katab|tukuutib|tukttib\n")
    (report,) = objects(paper("costs", "compare", tmp_path / "pairs.csv", "-n", 50, "--json"))
    words = [one.word for one in Analyser("paper").suggest("tuktib", 50).suggestions]
    assert report["mrr"] == pytest.approx(1 / (1 + min(map(words.index, ["tukuutib", "tukttib"]))), abs=1e-4)


@pytest.mark.parametrize(
    ("typed", "offered", "answer", "right"),
    [
        ("kdb", "kutib", "ktb", True),
        ("tuktib", "tukttib", "tukuttib", True),
        ("kitib", "ktib", "kutib", False),
        ("kitib", "katab", "kutib", False),
        ("kiitb", "kitb", "ktb", False),
    ],
)
def test_what_counts_as_the_answer(typed, offered, answer, right):
    assert is_answer(offered, answer, typed, Analyser("paper")._service.grammar.script) is right


@pytest.mark.parametrize(
    ("wrong", "right", "kind"),
    [
        ("اخرى", "أخرى", "missing_hamza"),
        ("الجيمع", "الجميع", "transposition"),
        ("ذهبتإلى", "ذهبت إلى", "lost_space"),
        ("الحياه", "الحياة", "ha_for_ta_marbuta"),
        ("الاداره", "الإدارة", "other"),
    ],
)
def test_kinds(arabic, wrong, right, kind):
    read = arabic._service.grammar.script.read
    answer = " ".join(read(word).symbols for word in right.split())
    assert kind_of_error(arabic._service.grammar, read(wrong).symbols, answer) == kind


def test_the_statistics_agree_with_scipy():
    differences = np.array([1.0] * 14 + [-1.0] * 5 + [0.0] * 81)
    assert p_value(differences, 0) == pytest.approx(stats.binomtest(14, 19).pvalue, abs=0.01)
    assert p_value(np.zeros(9), 0) == 1
    values = 1 / np.random.default_rng(1).integers(1, 6, 200)
    theirs = stats.bootstrap([values], np.mean, method="percentile").confidence_interval
    assert interval(values, 0) == pytest.approx(tuple(theirs), abs=0.004)


def test_users_text_stays_text(tmp_path):
    path = tmp_path / "<i>.csv"
    path.write_text("wrong,right,kind\n=1+1,katab,<script>$\\x$\nkidaaš,kudš|<b>,@[red]\n", encoding="utf-8")
    (tmp_path / "off.yaml").write_text("version: 1\noff: [broken_plural]\n")
    files = [tmp_path / name for name in ("all.csv", "each.csv", "report.html")]
    outputs = "--csv", files[0], "--per-pair", files[1], "--html", files[2]
    result = paper("costs", "compare", path, "--costs", "paper", "--costs", tmp_path / "off.yaml", *outputs)
    assert "@[red]" in result.stdout
    assert "'@[red]" in [row["kind"] for row in rows(files[0])]
    assert rows(files[1])[0]["wrong"] == "'=1+1"
    page = files[2].read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page and "&lt;b&gt;" in page and 'src="data:image/svg' in page
    assert not any(tag in page for tag in ("<script", "<b>", "<i>"))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--csv", "PAIRS"], "would be overwritten"),
        (["--plot", "plot.gif"], "ends in .png"),
        (["--html", "no/such/folder/report.html"], "folder is missing"),
        (["--costs", "paper", "--costs", "nowhere"], "no cost profile 'nowhere'"),
        (["--where", "Colour=Red"], "Colour"),
    ],
)
def test_bad_usage_names_its_cause_and_loses_nothing(pairs, arguments, cause):
    before = pairs.read_bytes()
    result = paper("costs", "compare", pairs, *(pairs if one == "PAIRS" else one for one in arguments))
    assert (result.exit_code, result.stdout, pairs.read_bytes()) == (2, "", before)
    assert cause in result.stderr


def test_a_plot_without_matplotlib_names_the_extra(pairs, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    monkeypatch.delitem(sys.modules, "wazn.research.plots", raising=False)
    assert "pip install '.[plot]'" in paper("costs", "compare", pairs, "--plot", tmp_path / "plot.png").stderr


def test_a_sweep_of_one_cost_moves_the_answer(tmp_path):
    (tmp_path / "pairs.csv").write_text("tuktib,tukuutib\n")
    arguments = "--vary", "E3", 0.5, 1.5, "--steps", 2, "--json", "--plot", tmp_path / "plot.pdf"
    reports = objects(paper("costs", "sweep", tmp_path / "pairs.csv", *arguments))
    assert [(one["profile"], one["top1"]) for one in reports[1:]] == [("E3=0.5", 100), ("E3=1.5", 0)]
    assert (tmp_path / "plot.pdf").read_bytes().startswith(b"%PDF")


def test_each_rule_is_switched_off_in_turn(tmp_path):
    pairs = tmp_path / "pairs.csv"
    pairs.write_text("dḥruǰi,duḥriǰ\nkidaaš,kudš\nsamaaʔiyy,samaawiyy\n", encoding="utf-8")
    base, *rest = objects(
        paper("costs", "sweep", pairs, "--each-off", "--json", "--plot", tmp_path / "a.png")
    )
    lost = {one["profile"] for one in rest if one["found"] < base["found"]}
    # Substitution stands in for E4.
    assert (len(rest), lost) == (13, {"without E0", "without broken_plural"})
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
