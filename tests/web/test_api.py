"""The API gives what the commands give."""

import msgspec
import pytest
from commands import objects, paper

from wazn.grammars.folders import built_in_names
from wazn.service.settings import Settings


def ranking(response):
    return [(one["word"], one["cost"]) for one in response.json()["suggestions"]]


@pytest.mark.parametrize(
    ("address", "arguments"),
    [
        ("analyse?word=wakutib", "analyse wakutib"),
        ("analyze?word=ktb&where=Voice=Pass", "analyse ktb --where Voice=Pass"),
        ("suggest?word=tuktib", "suggest tuktib"),
        ("suggest?word=tuktib&n=1", "suggest tuktib -n 1"),
        ("suggest?word=kutib", "suggest kutib"),
        ("suggest?word=ktib&marks=full", "suggest ktib --marks full"),
        ("suggest?word=tuktib&max_errors=0", "suggest tuktib --max-errors 0"),
        ("suggest?word=kufalaaʔ&where=lemma=kaafil", "suggest kufalaaʔ --where lemma=kaafil"),
        ("generate?lemma=katab&feature=Voice=Pass", "generate katab Voice=Pass"),
    ],
)
def test_an_answer_is_the_commands_own(client, address, arguments):
    response = client.get(f"/api/{address}")
    assert response.status_code == 200
    assert [response.json()] == objects(paper(*arguments.split(), "--json", "--no-cache"))


@pytest.mark.parametrize("route", ["analyse", "suggest"])
def test_a_refused_word_is_echoed_with_the_cause(client, route):
    response = client.get(f"/api/{route}?word=kat9b")
    assert response.status_code == 422
    assert [response.json()] == objects(paper(route, "kat9b", "--json", "--no-cache"))


def test_check_lists_what_the_command_lists(client):
    text = "\ufeffkatab tuktib\r\n😀 kidaaš, tuktib " + "k" * 70
    found = client.post("/api/check", json={"text": text}).json()
    assert [(one["line"], one["column"]) for one in found] == [(1, 7), (2, 3), (2, 11), (2, 18)]
    printed = objects(paper("check", "-", "--json", "--no-cache", stdin=text.encode()))
    assert found == [one | {"file": ""} for one in printed]


def test_a_text_with_no_errors_gives_an_empty_list(client):
    assert [client.post("/api/check", json={"text": text}).json() for text in ("", "katab")] == [[], []]


def test_check_takes_its_grammar_from_the_query_or_the_body(client):
    def flagged(query, **body):
        return client.post(f"/api/check{query}", json={"text": "ktab katab", "n": 0, **body})

    assert flagged("").json() == []
    for response in flagged("?grammar=paper-syriac"), flagged("", grammar="paper-syriac"):
        assert [one["word"] for one in response.json()] == ["katab"]
    assert flagged("?grammar=paper", grammar="paper-syriac").status_code == 422


def test_arabic_is_answered_unescaped(client, arabic):
    response = client.get("/api/suggest", params={"grammar": "arabic", "word": "الضروف", "n": 1})
    assert '"word":"الظروف"' in response.text


def test_an_override_reranks_that_request_alone(client):
    before = ranking(client.get("/api/suggest?word=tuktib"))
    assert before[0] != ("tukuutib", 0.25)
    assert ranking(client.get("/api/suggest?word=tuktib&override=E3=0.25"))[0] == ("tukuutib", 0.25)
    assert ranking(client.get("/api/suggest?word=tuktib")) == before


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("", "word: Field required"),
        ("word=", "the word is empty"),
        ("word=ktb&n=-1", "n: "),
        ("word=ktb&n=51", "n: "),
        ("word=ktb&gramar=paper", "gramar: "),
        ("word=ktb&marks=some", "marks: "),
        ("word=ktb&scale=E9=1", "no error rule or repair 'E9'"),
        ("word=ktb&scale=E0=0", "is no factor for E0"),
        ("word=ktb&where=Voice", "not of the form"),
        ("word=ktb&override=E9=1", "no error rule or repair 'E9'; there are: E0"),
        *((f"word=ktb&override=E0={cost}", "is no cost for E0") for cost in ("0", "-1", "nan", "inf", "low")),
    ],
)
def test_a_bad_request_names_its_cause(client, query, cause):
    response = client.get(f"/api/suggest?{query}")
    assert response.status_code == 422
    assert cause in response.json()["error"]


@pytest.mark.parametrize("body", [b"", b"{", b"[]", b"{}", b'{"text": 1}', b'{"text": "\\ud800"}', b"\xff"])
def test_a_bad_body_is_refused(client, body):
    response = client.post("/api/check", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code in (400, 422)
    assert any(part in response.json()["error"] for part in ("body", "text"))


def test_json_sent_as_a_form_is_told_what_it_lacks(client):
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    response = client.post("/api/check", content='{"text": "ktb"}', headers=headers)
    assert "Content-Type: application/json" in response.json()["error"]


def test_the_default_grammar_is_listed_first(client):
    names = [one["name"] for one in client.get("/api/grammars").json()]
    assert (names[0], sorted(names)) == ("paper", built_in_names())


def test_the_server_uses_its_own_profile_and_words(serve, tmp_path):
    (tmp_path / "mine.yaml").write_text("version: 1\nextends: paper\ncosts: {E3: 0.5}\noff: [E2]\n")
    (tmp_path / "words.txt").write_text("zaaz\n")
    client = serve(Settings("paper", str(tmp_path / "mine.yaml"), tmp_path / "words.txt"))
    mine, usual = client.get("/api/grammars/paper").json()["profiles"]
    assert (mine["name"], mine["costs"]["E3"], mine["costs"]["E2"]) == ("mine", 0.5, None)
    assert (usual["name"], usual["costs"]["E3"]) == ("paper", 1)
    assert ranking(client.get("/api/suggest?word=tuktib"))[0] == ("tukuutib", 0.5)
    assert ("tukuutib", 1) in ranking(client.get("/api/suggest?word=tuktib&costs=paper"))
    assert client.get("/api/suggest?word=wazaaz").json()["correct"]


def test_openapi_describes_every_route_and_its_answer(client):
    description = client.get("/openapi.json").json()
    routes = "analyse suggest generate profile grammars grammars/{name} check fix vocalise sentences"
    routes += " file/open file/save"
    assert list(description["paths"]) == [
        *(f"/api/{one}" for one in routes.split()),
        "/v2/check",
        "/v2/languages",
    ]
    schemas = description["components"]["schemas"]
    answer = client.get("/api/suggest?word=tuktib").json()
    first = answer["suggestions"][0]
    for name, value in ("Suggestions", answer), ("Suggestion", first), ("Analysis", first["analyses"][0]):
        assert list(schemas[name]["properties"]) == list(value)


def test_personal_words_take_clitics_for_that_request_alone(client):
    def flagged(**body):
        return [one["word"] for one in client.post("/api/check", json={"text": "wazaaz", **body}).json()]

    assert flagged(words=["zaaz", "9", ""]) == []
    assert flagged() == ["wazaaz"]


def test_fix_vocalise_and_sentences_give_what_the_analyser_gives(client, paper):
    text = "\ufeffktb samaaʔiyy.\r\n\n😀 zzzzz kitaab"
    fixed, vocalised, sentences = (
        client.post(f"/api/{route}", json={"text": text}) for route in ("fix", "vocalise", "sentences")
    )
    assert fixed.content == msgspec.json.encode(paper.fix(text))
    assert "samaawiyy" in fixed.json()["text"]
    assert vocalised.json() == {"text": paper.vocalise(text), "complete": True}
    assert vocalised.json()["text"] != text
    assert sentences.content == msgspec.json.encode(paper.analyse_text(text))


def test_check_takes_context_style_and_lang(client, arabic):
    def found(**options):
        body = {"grammar": "arabic", "text": "تحدثت مع المهندسون, ثم عدت", "n": 1, **options}
        return client.post("/api/check", json=body).json()

    assert found(context=False) == []
    assert [one["kind"] for one in found(style=True)] == ["context", "style"]
    reasons = [found(**lang)[0]["suggestions"][0]["errors"][0]["message"] for lang in ({}, {"lang": "ar"})]
    assert ["genitive" in reasons[0], "مجرور" in reasons[1]] == [True, True]
    asked = {"grammar": "arabic", "word": "الضروف", "n": 1, "lang": "ar"}
    assert "sounds like" not in client.get("/api/suggest", params=asked).text
