"""A profile as a YAML file that stands alone."""

import msgspec
import yaml

from wazn.grammars.alphabet import NOTHING
from wazn.grammars.formalism import Grammar
from wazn.grammars.profiles import Profile
from wazn.grammars.specs import ProfileFile
from wazn.grammars.yamlfile import FORMAT_VERSION
from wazn.research.pairs import symbols_of


def can_be_written(way: tuple[str, str, str], grammar: Grammar) -> bool:
    """Whether the text of a pair of letters reads back as the same symbols."""
    script, sides = grammar.script, [side for side in way[1:] if side]
    return bool(sides) and all(symbols_of(script.write(side), script) == side for side in sides)


def pair_text(way: tuple[str, str, str], grammar: Grammar) -> str:
    """In the script or, where that would not read back, by the names of its symbols."""
    write = grammar.script.write if can_be_written(way, grammar) else grammar.alphabet.names
    return " ".join(write(side) or NOTHING for side in way[1:])


def profile_text(profile: Profile, grammar: Grammar, notes: list[str]) -> str:
    order = list(grammar.costed)
    pairs: dict[str, dict[str, float]] = {}
    for way in sorted(profile.pairs, key=lambda way: (order.index(way[0]), way)):
        pairs.setdefault(way[0], {})[pair_text(way, grammar)] = profile.pairs[way]
    fields = {name: value for name, value in vars(profile).items() if name not in ("name", "files")}
    fields |= {
        "grammar": grammar.name,
        "costs": {name: profile.costs[name] for name in order if name in profile.costs},
        "pairs": pairs,
        "off": sorted(profile.off),
    }
    data = msgspec.to_builtins(ProfileFile(version=FORMAT_VERSION, **fields))
    body = yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=110)
    return "".join(f"# {note}\n" for note in notes) + body
