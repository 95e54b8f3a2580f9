"""A slow interpreter of docs/grammar-format.md, against which the solver is tested.

It imports nothing from wazn and reads the YAML itself. It lists every word of a grammar, then
every derivation of each, then every way that error rules lead from a typed word to one of them.
Repairs, lost spaces, rarity, and a script's `sort_marks`, `respell` and `ignore` are left out.
"""

from oracle.derivations import TooManyDerivations
from oracle.interpreter import Oracle

__all__ = ["Oracle", "TooManyDerivations"]
