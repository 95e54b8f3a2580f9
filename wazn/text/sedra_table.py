"""A grammar's sedra.yaml, which says what the codes of SEDRA III mean in it."""

from pathlib import Path

from wazn.grammars.faults import InputError
from wazn.grammars.folders import BUILT_IN, MAX_RULE_BYTES, is_file, is_inside
from wazn.grammars.specs import FeatureSpec, Spec
from wazn.grammars.yamlfile import Place, read_yaml

TABLE_FILE = "sedra.yaml"
Codes = dict[int, dict[str, str]]
# Of each list, the features that give back the most attested words are taken.
Choices = list[list[FeatureSpec]]


class MeasureSpec(Spec):
    forms: Codes
    roots: list[str]
    features: FeatureSpec = {}
    choices: Choices = []


class EndingSpec(Spec):
    ends: str
    features: FeatureSpec = {}
    choices: Choices = []


class SedraTable(Spec):
    version: int
    symbols: dict[str, str]
    not_compared: str
    categories: dict[int, str]
    gender: Codes
    person: Codes
    number: Codes
    state: Codes
    tense: Codes
    suffix: dict[int, str]
    suffix_features: list[str]
    measures: list[MeasureSpec]
    four_radicals: dict[int, int]
    endings: dict[str, list[EndingSpec]]
    gendered: list[str]
    choices: Choices


def grammar_for_sedra() -> str:
    """The built-in grammar that has a table."""
    return min(BUILT_IN.glob(f"*/{TABLE_FILE}")).parent.name


def read_sedra_table(folder: Path) -> tuple[SedraTable, Place]:
    if not (is_file(folder / TABLE_FILE) and is_inside(folder / TABLE_FILE, folder)):
        raise InputError(f"this grammar has no {TABLE_FILE}; give -g {grammar_for_sedra()}")
    return read_yaml(folder / TABLE_FILE, SedraTable, MAX_RULE_BYTES)
