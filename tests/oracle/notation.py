"""Reads expressions and contexts into trees of tuples, whose first element names the kind."""

import re

PUNCTUATION = r"()\[\]<>,|!*?#"
TOKEN = re.compile(rf"(?<=[^\s(\[<,|])[*?]|\s*(?:[{PUNCTUATION}]|[^\s{PUNCTUATION}]+)")
POSTFIX = {"?": "optional", "*": "repeated"}
NOTHING = ("sequence", ())
ANYTHING = ("anything",)


def parse(text):
    tokens = []
    for found in TOKEN.finditer(text):
        # A star that touches an expression repeats it. One that stands alone is the wildcard.
        touches = found.group() in POSTFIX and found.start() and text[found.start() - 1] not in "([<,|"
        tokens.append(POSTFIX[found.group()].upper() if touches else found.group().strip())
    tree = _alternatives(tokens)
    assert not tokens, f"cannot read {text!r}"
    return tree


def _alternatives(tokens):
    options = [_sequence(tokens)]
    while tokens[:1] == ["|"]:
        tokens.pop(0)
        options.append(_sequence(tokens))
    return options[0] if len(options) == 1 else ("either", tuple(options))


def _sequence(tokens):
    terms = []
    while tokens and tokens[0] not in (")", ">", ",", "|"):
        if tokens[0] in ("OPTIONAL", "REPEATED"):
            terms[-1] = (tokens.pop(0).lower(), terms[-1])
        elif tokens[0] == "...":
            tokens.pop(0)
            terms[-1] = ("nearest", terms[-1])
        else:
            terms.append(_atom(tokens))
    return ("sequence", tuple(terms))


def _fields(tokens):
    """The comma-separated expressions up to the closing bracket."""
    fields = [_alternatives(tokens)]
    while tokens.pop(0) == ",":
        fields.append(_alternatives(tokens))
    return tuple(fields)


def _atom(tokens):
    match token := tokens.pop(0):
        case "(":
            fields = _fields(tokens)
            return fields[0] if len(fields) == 1 else ("tuple", fields)
        case "<":
            return ("partition", *_fields(tokens))
        case "[":
            names = [tokens.pop(0) for _ in range(tokens.index("]") + 1)][:-1]
            return ("either", tuple(("name", name) for name in names))
        case "!":
            return ("not", _atom(tokens))
        case ".":
            return ("not", ("either", ()))
        case "*":
            return ANYTHING
        case "ε":
            return NOTHING
        case "#":
            return ("edge",)
    return ("name", token)
