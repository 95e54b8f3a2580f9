"""wazn grammar new, and the published schemas."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml
from commands import objects, run

ROOT = Path(__file__).parents[2]
SHIPPED = [
    *(
        file
        for file in ROOT.glob("grammars/**/*.yaml")
        if file.name not in ("sedra.yaml", "weights.yaml") and file.parent.name != "supplement"
    ),
    *ROOT.glob("wazn/authoring/starter/**/*.yaml"),
]


def test_the_starter_analyses_corrects_and_generates(starter):
    def answer(*arguments):
        return objects(run(*arguments, "-g", starter.folder, "--json"))[0]

    assert [one["vocalised"] for one in answer("analyse", "nktbum")["analyses"]] == ["naktubum"]
    assert answer("suggest", "naslum")["suggestions"][0]["word"] == "naslim"
    assert {one["vocalised"] for one in answer("generate", "salam", "Aspect=Perf")["forms"]} == {
        "salam",
        "salamum",
    }


def test_each_file_of_the_starter_names_a_schema_that_accepts_it(starter):
    files = list(starter.folder.rglob("*.yaml"))
    assert len(files) == 3
    for file in files:
        text = file.read_text(encoding="utf-8")
        schema = file.parent / text.splitlines()[0].partition("$schema=")[2]
        jsonschema.validate(yaml.safe_load(text), json.loads(schema.read_text(encoding="utf-8")))


def test_new_overwrites_nothing(tmp_path):
    (tmp_path / "grammar.yaml").write_text("mine")
    for target, cause in [(tmp_path, "not empty"), (tmp_path / "grammar.yaml", "is a file")]:
        result = run("grammar", "new", target)
        assert (result.exit_code, cause in result.stderr) == (2, True)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_new_may_start_in_an_empty_repository(tmp_path):
    (tmp_path / ".git").mkdir()
    assert run("grammar", "new", tmp_path).exit_code == 0


def test_a_folder_with_a_built_in_name_is_named_as_a_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "check ./syriac" in run("grammar", "new", "syriac").stderr
    assert "2 entries" in run("grammar", "check", "./syriac").stderr


def published(kind):
    return json.loads((ROOT / "docs" / "schemas" / f"{kind}.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("kind", ["grammar", "lexicon", "costs", "syntax"])
def test_the_published_schema_is_current(kind):
    current = json.loads(run("grammar", "schema", kind).stdout)
    assert published(kind) == current, f"run: wazn grammar schema {kind} > docs/schemas/{kind}.json"
    jsonschema.Draft202012Validator.check_schema(current)
    keys = [item for one in (current, *current["$defs"].values()) for item in one["properties"].items()]
    assert [name for name, key in keys if "description" not in key] == [], "add to descriptions.yaml"


class EditorLoader(yaml.CSafeLoader):
    """Editors read YAML 1.2, in which = and words such as `off` and `no` are text."""

    yaml_implicit_resolvers = {
        first: [
            (tag, pattern) for tag, pattern in some if first in "tf" or not tag.endswith(("bool", "value"))
        ]
        for first, some in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }


@pytest.mark.parametrize("file", SHIPPED, ids=lambda file: file.relative_to(ROOT).as_posix())
def test_the_schemas_accept_what_is_shipped(file):
    data = yaml.load(file.read_text(encoding="utf-8"), EditorLoader)
    kind = "costs" if file.parent.name == "costs" else "lexicon" if "entries" in data else "grammar"
    if kind == "grammar" and data.keys() - published("grammar")["properties"].keys():
        kind = "syntax"
    jsonschema.Draft202012Validator(published(kind)).validate(data)


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("grammar", "version: 2"),
        ("grammar", "{version: 1, tape: [a]}"),
        ("grammar", "{version: 1, layers: [{name: a, rules: [{name: b, lex: c}]}]}"),
        ("lexicon", "{version: 1, entries: [{lemma: a}]}"),
        ("costs", "{version: 1, costs: {slip: 0}}"),
    ],
)
def test_the_schemas_reject_faults(kind, text):
    assert not jsonschema.Draft202012Validator(published(kind)).is_valid(yaml.safe_load(text))
