"""Whom the server answers, and what it refuses."""

import json

import pytest

from wazn.grammars.folders import BUILT_IN
from wazn.web.limits import MOST_BYTES, MOST_CHARACTERS

JSON = {"Content-Type": "application/json"}


@pytest.mark.parametrize("host", ["localhost", "LocalHost:8000", "127.0.0.1:1", "[::1]:8000"])
def test_this_machines_names_are_answered(client, host):
    assert client.get("/", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize("host", ["wazn.example", "localhost.example", "localhost:80@wazn.example", ""])
@pytest.mark.parametrize("path", ["/", "/api/grammars", "/static/js/main.js"])
def test_other_names_are_refused(client, host, path):
    response = client.get(path, headers={"Host": host})
    assert response.status_code == 400
    assert "--allow-host" in response.json()["error"]


def test_a_name_can_be_allowed(serve):
    client = serve(hosts=["Wazn.example"])
    assert client.get("/", headers={"Host": "wazn.example:8000"}).status_code == 200
    assert client.get("/", headers={"Host": "other.example"}).status_code == 400


def test_another_site_may_link_to_the_page_but_not_use_the_api(client):
    headers = {"Sec-Fetch-Site": "cross-site"}
    assert client.get("/", headers=headers).status_code == 200
    assert client.get("/api/analyse?word=ktb", headers=headers).status_code == 403


@pytest.mark.parametrize("name", [str(BUILT_IN / "paper"), "grammars/paper", "./paper", ""])
def test_a_grammar_is_never_taken_by_path(client, name):
    response = client.get("/api/analyse", params={"word": "ktb", "grammar": name})
    assert response.status_code == 404
    assert "give one of paper, " in response.json()["error"]


def test_a_profile_is_never_taken_by_path(client, tmp_path):
    file = tmp_path / "mine.yaml"
    file.write_text("version: 1\n")
    for response in (
        client.get("/api/suggest", params={"word": "ktb", "costs": str(file)}),
        client.post("/api/check", json={"text": "ktb", "costs": str(file)}),
    ):
        assert response.status_code == 422
        assert response.json()["error"].endswith("give one of paper")


def test_only_the_static_folder_is_served(client):
    assert client.get("/static/%2e%2e/site.py").status_code == 404


def test_the_longest_text_fits_however_it_is_escaped(client):
    response = client.post("/api/check", content=json.dumps({"text": "😀" * MOST_CHARACTERS}), headers=JSON)
    assert response.json() == []


def test_a_longer_text_is_told_the_limit(client):
    response = client.post("/api/check", json={"text": " " * (MOST_CHARACTERS + 1)})
    assert response.status_code == 422
    assert str(MOST_CHARACTERS) in response.json()["error"]


@pytest.mark.parametrize("is_chunked", [False, True])
def test_a_large_body_is_refused(client, is_chunked):
    body = b" " * (MOST_BYTES + 1)
    response = client.post("/api/check", content=iter([body]) if is_chunked else body, headers=JSON)
    assert response.status_code == 413
    assert f"{MOST_CHARACTERS:,} characters" in response.json()["error"]


@pytest.mark.parametrize("path", ["/", "/docs", "/api/analyse?word=ktb", "/nothing"])
def test_every_response_has_the_strict_policy(client, path):
    policy = client.get(path).headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'; script-src 'self';")
    assert "unsafe" not in policy


def test_a_form_from_another_origin_may_not_send_a_file(client):
    def status(origin):
        files = {"file": ("a.txt", b" " * (MOST_BYTES + 1))}
        return client.post("/api/file/open", files=files, headers={"Origin": origin}).status_code

    assert [status(str(client.base_url)), status("http://wazn.example")] == [200, 403]
