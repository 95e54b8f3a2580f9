"""Experiment."""

import yaml
from commands import objects, paper
from playwright.sync_api import expect

from wazn.service.settings import Settings

from .browsing import saved

SAVE = "button:text('Save as a profile')"


def best(*options):
    first = objects(paper("suggest", "tuktib", "--json", "--no-cache", *options))[0]["suggestions"][0]
    return first["word"], first["cost"]


def test_a_moved_cost_reranks_and_outlasts_a_reload_and_another_view(visit):
    page = visit("#experiment?word=tuktib")
    first, slider = page.locator(".ranked").first, page.get_by_role("slider", name="E3")
    expect(first).to_contain_text("1.00")
    usual = first.get_attribute("data-word")
    slider.press("ArrowLeft")
    expect(first).to_have_attribute("data-word", "tukuutib")
    expect(first).to_contain_text("▲")
    expect(slider).to_be_focused()
    assert "moved=E3%3A0.99" in page.evaluate("location.hash")
    page.get_by_role("link", name="Understand").click()
    page.reload()
    page.get_by_role("link", name="Experiment").click()
    expect(slider).to_have_value("0.99")
    expect(first).to_have_attribute("data-word", "tukuutib")
    page.get_by_role("button", name="Reset").click()
    expect(first).to_have_attribute("data-word", usual)


def test_a_saved_profile_can_be_served_moved_and_saved_again(visit, serve, tmp_path):
    file = saved(visit("#experiment?word=tuktib&moved=E3:0.5"), SAVE, tmp_path)
    page = visit("#experiment?word=tuktib&moved=E0:0.7", serve(Settings("paper", str(file))))
    expect(page.locator(".ranked .figure").first).to_have_text("0.50")
    assert saved(page, SAVE, tmp_path) == file
    profile = yaml.safe_load(file.read_bytes())
    assert (profile["grammar"], profile["costs"]) == ("paper", {"E0": 0.7, "E3": 0.5})
    assert "extends" not in profile
    assert best("--costs", file) == ("tukuutib", 0.5)


def test_pairs_move_with_their_rule_and_an_edited_profile_is_read_again(visit, serve, tmp_path):
    file = tmp_path / "mine.yaml"
    file.write_text("version: 1\nextends: paper\npairs: {E3: {ε uu: 0.4}}\n", encoding="utf-8")
    page = visit("#experiment?word=tuktib", serve(Settings("paper", str(file))))
    score, slider = page.locator(".ranked .figure").first, page.get_by_role("slider", name="E3")
    expect(score).to_have_text("0.40")
    slider.fill("0.5")
    expect(score).to_have_text("0.20")
    page.get_by_role("button", name="Reset").click()
    file.write_text("version: 1\nextends: paper\ncosts: {E3: 0.3}\n")
    page.get_by_role("button", name="Rank").click()
    expect(score).to_have_text("0.30")
    expect(slider).to_have_value("0.3")


def test_choosing_a_grammar_and_a_profile(visit):
    page = visit("#experiment")
    page.locator("#grammar").select_option("syriac")
    expect(page.locator(".ranked").first).to_have_attribute("data-word", "ܡܠܟܐ")
    expect(page.locator("#profile")).to_have_value("default")
    page.locator("#profile").select_option("paper")
    expect(page.locator(".ranked .figure").first).to_have_text("1.00")
