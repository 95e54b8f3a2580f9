"""LanguageTool's API, by its published description and through one of its clients."""

import json

import language_tool_python
import pytest
from commands import paper

from wazn.web.limits import MOST_CHARACTERS

ADD_ON = "moz-extension://0a1b-2c3d"
# The fields that the API's description requires.
REQUIRED = {
    "software": {"name", "version", "buildDate", "apiVersion"},
    "language": {"name", "code", "detectedLanguage"},
    "match": {"message", "offset", "length", "replacements", "context", "sentence"},
    "context": {"text", "offset", "length"},
    "rule": {"id", "description", "category"},
}


def check(client, headers=None, **fields):
    return client.post("/v2/check", data={"language": "ar-Latn", **fields}, headers=headers)


def cut(text, place):
    return text.encode("utf-16-le")[2 * place["offset"] :][: 2 * place["length"]].decode("utf-16-le")


def rules(client, **fields):
    return [one["rule"]["id"] for one in check(client, text="samaaʔiyy zzzzz", **fields).json()["matches"]]


def test_a_client_of_languagetool_corrects_arabic(client, arabic, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    with language_tool_python.LanguageTool("ar", remote_server=str(client.base_url)) as tool:
        text = "😀 جلس في البيت.\nخرج رغم الضروف"
        assert tool.correct(text) == text.replace("ض", "ظ")
        [match] = tool.check(text)
        assert (match.rule_id, match.rule_issue_type) == ("SOUND_ALIKE", "misspelling")
        tool.disabled_rules = {match.rule_id}
        assert tool.check(text) == []


def test_grammar_is_a_category_of_its_own_and_punctuation_is_for_the_picky(client, arabic):
    for level, categories in ("default", ["GRAMMAR"]), ("picky", ["GRAMMAR", "PUNCTUATION"]):
        matches = check(client, language="ar-EG", text="تحدثت مع المهندسون, ثم عدت", level=level).json()[
            "matches"
        ]
        assert [one["rule"]["category"]["id"] for one in matches] == categories


def test_the_answer_has_every_required_field_and_counts_in_utf16(client):
    text = "\ufeff😀 katab.\r\nkutib. 😀😀 samaaʔiyy katab. katab"
    answer = check(client, text=text).json()
    [match] = answer["matches"]
    found = {**answer, **match, "match": match}
    assert {name: fields & set(found[name]) for name, fields in REQUIRED.items()} == REQUIRED
    assert cut(text, match) == cut(match["context"]["text"], match["context"]) == "samaaʔiyy"
    assert match["sentence"] == "😀😀 samaaʔiyy katab."
    assert match["replacements"][0]["value"] == "samaawiyy"
    assert client.get("/v2/check", params={"language": "auto", "text": text}).json() == answer


def test_a_form_may_be_unescaped_or_multipart(client):
    usual = check(client, text="samaaʔiyy").json()
    assert client.post("/v2/check", content="text=samaaʔiyy&language=ar-Latn".encode()).json() == usual
    parts = {"text": (None, "samaaʔiyy"), "language": (None, "ar-Latn")}
    assert client.post("/v2/check", files=parts).json() == usual
    assert "not in UTF-8" in client.post("/v2/check", content=b"language=auto&text=%E3%E4").text


def test_markup_is_passed_over_but_counted(client):
    parts = [
        {"markup": "<p title='zzzzz 😀'>"},
        {"text": "ka"},
        {"markup": "<b>"},
        {"text": "tab"},
        {"markup": "</p><p>", "interpretAs": "\n\n"},
        {"text": "tuktib"},
        {"markup": "</p>"},
    ]
    [match] = check(client, data=json.dumps({"annotation": parts})).json()["matches"]
    assert cut("".join(part.get("text") or part["markup"] for part in parts), match) == "tuktib"
    assert check(client, data='{"text": "a tuktib", "metaData": {}}').json()["matches"][0]["offset"] == 2


def test_rules_and_categories_can_be_chosen(client):
    assert rules(client, username="someone") == ["E4", "UNKNOWN_WORD"]
    assert rules(client, disabledRules="WHITESPACE_RULE,E4") == ["UNKNOWN_WORD"]
    assert rules(client, enabledRules="E4", enabledOnly="true") == ["E4"]
    assert rules(client, disabledCategories="TYPOS") == []
    assert rules(client, enabledCategories="GRAMMAR", enabledOnly="true") == []
    assert rules(client, mode="textLevelOnly") == []


def test_languages_are_listed_and_told_apart(client):
    codes = [(one["code"], one["longCode"]) for one in client.get("/v2/languages").json()]
    assert {("ar", "ar"), ("ar", "ar-EG"), ("syc", "syc"), ("syr", "syr-TR")} < set(codes)
    for language in "auto", "syc-SY", "syr":
        assert check(client, language=language, text="ܟܬܒ ܡܠܟܐ (a)").json()["language"]["name"] == "Syriac"


def test_reasons_are_in_the_servers_language_or_the_users(serve):
    client = serve(lang="ar")
    for fields, title in ({}, "إملاء"), ({"motherTongue": "en-GB"}, "Spelling"):
        assert check(client, text="zzzzz", **fields).json()["matches"][0]["shortMessage"] == title


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({}, "give one of 'text' and 'data'"),
        ({"text": "a", "data": "{}"}, "give one of 'text' and 'data'"),
        ({"data": "{"}, "data: "),
        ({"data": '{"text": "\\ud800"}'}, "data: "),
        ({"data": '{"annotation": [{}]}'}, "one of 'text' and 'markup'"),
        ({"text": "a", "language": "en-US"}, "'en-US' is not a language code"),
        ({"text": "a", "enabledOnly": "true"}, "enabledOnly needs"),
        ({"text": "a", "enabledOnly": "perhaps"}, "enabledOnly: "),
        ({"text": " " * (MOST_CHARACTERS + 1)}, "too long"),
    ],
)
def test_a_bad_request_gets_400_and_plain_text(client, fields, cause):
    response = check(client, **fields)
    assert (response.status_code, response.text[:7]) == (400, "Error: ")
    assert cause in response.text


@pytest.mark.parametrize(
    "headers",
    [{"Origin": "https://wazn.example"}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}],
)
def test_other_sites_are_refused_by_default(client, headers):
    response = check(client, headers, text="katab")
    assert response.status_code == 403
    assert "access-control-allow-origin" not in response.headers


def test_an_add_on_is_let_in_only_by_name_and_only_to_these_routes(serve):
    warnings = []
    client = serve(origins=[ADD_ON], warn=warnings.append)
    allowed = {"Origin": ADD_ON, "Sec-Fetch-Site": "cross-site"}
    assert check(client, allowed, text="katab").headers["access-control-allow-origin"] == ADD_ON
    assert client.options("/v2/check", headers=allowed | {"Access-Control-Request-Method": "POST"}).is_success
    assert client.get("/api/analyse?word=ktb", headers=allowed).status_code == 403
    for _ in range(2):
        other = {"Origin": "chrome-extension://abc", "Sec-Fetch-Site": "none"}
        assert check(client, other, text="katab").status_code == 403
    assert [one.split(" give ")[1] for one in warnings] == ["--allow-origin chrome-extension://abc"]


@pytest.mark.parametrize("origin", ["*", "null", "example.org", "https://example.org/page"])
def test_only_an_origin_can_be_allowed(origin):
    result = paper("serve", "--allow-origin", origin)
    assert (result.exit_code, "is not like" in result.stderr) == (2, True)
