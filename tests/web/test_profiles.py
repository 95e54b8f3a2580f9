"""Moving costs, saving them, and editing a profile that is being served."""

import pytest
from commands import run

from wazn.grammars.folders import built_in_names
from wazn.grammars.profiles import read_profile
from wazn.research.profile_files import profile_text
from wazn.service.service import Service
from wazn.service.settings import CostChoice, Settings


def least_cost(client, query=""):
    return client.get(f"/api/suggest?word=tuktib&n=1&{query}").json()["suggestions"][0]["cost"]


def test_scale_moves_a_rules_pairs_and_override_drops_them(serve, tmp_path):
    file = tmp_path / "mine.yaml"
    file.write_text("version: 1\nextends: paper\npairs: {E3: {ε uu: 0.4}}\n", encoding="utf-8")
    client = serve(Settings("paper", str(file)))
    assert [least_cost(client, one) for one in ("", "scale=E3=0.5", "override=E3=0.5")] == [0.4, 0.2, 0.5]


def test_a_profile_or_one_that_it_extends_is_read_again_when_edited(serve, tmp_path):
    base, mine = tmp_path / "base.yaml", tmp_path / "mine.yaml"
    base.write_text("version: 1\nextends: paper\ncosts: {E3: 0.5}\n")
    mine.write_text("version: 1\nextends: base.yaml\n")
    client = serve(Settings("paper", str(mine)))
    assert least_cost(client) == 0.5
    base.write_text("version: 1\nextends: paper\ncosts: {E3: 0.25}\n")
    assert least_cost(client) == 0.25
    mine.write_text("version: 1\ncosts: {E9: 1}\n")
    response = client.get("/api/suggest?word=tuktib")
    assert (response.status_code, "mine.yaml:2" in response.json()["error"]) == (500, True)
    mine.write_text("version: 1\nextends: paper\n")
    assert least_cost(client) == 1


@pytest.mark.parametrize("name", built_in_names())
def test_every_profile_reads_back_as_it_was_saved(name, tmp_path):
    service, file = Service(Settings(name)), tmp_path / "saved.yaml"
    scales = tuple((rule, "0.37") for rule in list(service.grammar.costed)[::2])
    for profile in service.profiles:
        moved = service.profile_for[CostChoice(profile, scales=scales)]
        file.write_text(profile_text(moved, service.grammar, []), encoding="utf-8")
        assert read_profile(service.grammar, file).digest() == moved.digest()


def test_a_saved_profile_names_its_grammar_when_used_with_another(client, tmp_path):
    file = tmp_path / "saved.yaml"
    file.write_bytes(client.get("/api/profile?scale=broken_plural=0.5").content)
    result = run("suggest", "ktab", "-g", "paper-syriac", "--costs", file)
    assert "this profile is for the grammar paper, not paper-syriac" in result.stderr
