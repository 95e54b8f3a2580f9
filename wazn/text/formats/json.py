"""JSON, with comments allowed. Its values are prose, and its keys are not."""

import json
import re
from collections.abc import Iterator

from wazn.text.formats.messages import backslashes_read, message
from wazn.text.prose import Comment, Found, Prose, WrongFormat, at_once

_COMMENT = r"//[^\r\n]*|/\*.*?(?:\*/|\Z)"
_TOKEN = re.compile(
    rf'(?P<comment>{_COMMENT})|"(?P<string>(?:[^"\\]|\\.)*+)"?(?P<key>(?=(?:\s|(?>{_COMMENT}))*+:))?',
    re.DOTALL,
)


@at_once
def read(text: str) -> Iterator[Found]:
    plain = _TOKEN.sub(lambda token: re.sub(".", " ", token[0]) if token["comment"] else token[0], text)
    try:
        json.loads(plain, parse_int=str, strict=False)
    except json.JSONDecodeError as error:
        raise WrongFormat(f"{error.msg.removesuffix(' at').lower()} at line {error.lineno}") from None
    except RecursionError:
        raise WrongFormat("it is nested too deep") from None
    for token in _TOKEN.finditer(text):
        if token["comment"]:
            yield Comment(*token.span(), token[0])
        elif token["key"] is None:
            yield message(backslashes_read(Prose.of(text, *token.span("string"))))
