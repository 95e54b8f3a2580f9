"""JSON Schemas of the YAML files, made from the types that read them, for editors to complete and explain."""

import json
from pathlib import Path
from typing import Any

import msgspec

from wazn.grammars.specs import GrammarFile, ProfileFile
from wazn.grammars.syntax.specs import SyntaxFile
from wazn.grammars.yamlfile import FORMAT_VERSION, read_yaml
from wazn.lexicons.records import LexiconFile

KINDS: dict[str, type] = {
    "grammar": GrammarFile,
    "lexicon": LexiconFile,
    "costs": ProfileFile,
    "syntax": SyntaxFile,
}
# wazn reads every scalar as text, but an editor takes 1, no and ~ for a number, a truth value and null.
_TEXT = ["string", "number", "boolean", "null"]


class _Descriptions(msgspec.Struct):
    version: int
    # By key, or by type and key where a key has several meanings.
    keys: dict[str, str]


def schema_text(kind: str) -> str:
    descriptions = read_yaml(Path(__file__).with_name("descriptions.yaml"), _Descriptions)[0].keys
    types = _as_yaml_is_read(msgspec.json.schema(KINDS[kind])["$defs"])
    for name, definition in types.items():
        definition.pop("description", None)
        for key, value in definition["properties"].items():
            if description := descriptions.get(f"{name}.{key}", descriptions.get(key)):
                value["description"] = description
    root = types.pop(KINDS[kind].__name__)
    root["properties"]["version"]["const"] = FORMAT_VERSION
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **root,
        "title": f"wazn {kind} file, version {FORMAT_VERSION}",
        "$defs": types,
    }
    return json.dumps(schema, ensure_ascii=False, indent=2) + "\n"


def _as_yaml_is_read(node: Any) -> Any:
    if isinstance(node, list):
        return list(map(_as_yaml_is_read, node))
    if not isinstance(node, dict):
        return node
    return {
        key: _TEXT if (key, value) == ("type", "string") else _as_yaml_is_read(value)
        for key, value in node.items()
    }
