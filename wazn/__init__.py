"""wazn: a morphological analyser and spelling corrector for root-and-pattern languages.

Names are imported when first used, which keeps the command's start-up short.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

from wazn.native.finder import ExtensionFinder

if TYPE_CHECKING:
    from wazn.analyser import Analyser
    from wazn.grammars.faults import GrammarError, InputError, WaznError
    from wazn.results import (
        Analyses,
        Analysis,
        Edit,
        Fixed,
        Forms,
        Link,
        Misspelling,
        Morpheme,
        Sentence,
        Step,
        Suggestion,
        Suggestions,
        Token,
    )

__all__ = [
    "Analyser",
    "Analyses",
    "Analysis",
    "Edit",
    "Fixed",
    "Forms",
    "GrammarError",
    "InputError",
    "Link",
    "Misspelling",
    "Morpheme",
    "Sentence",
    "Step",
    "Suggestion",
    "Suggestions",
    "Token",
    "WaznError",
]

sys.meta_path.insert(0, ExtensionFinder())


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'wazn' has no attribute {name!r}")
    module = "analyser" if name == "Analyser" else "grammars.faults" if name.endswith("Error") else "results"
    return getattr(import_module(f"wazn.{module}"), name)
