"""Java properties. javaproperties cuts the file into comments and entries."""

import re
from collections.abc import Iterator

import javaproperties

from wazn.text.formats.messages import backslashes_read, message
from wazn.text.prose import Comment, Found, Prose, WrongFormat, at_once

# An escaped backslash is matched too, so that it does not pass for the start of a continuation.
_CONTINUATION = re.compile(r"\\\\|(\\(?:\r\n?|\n|\Z)[ \t\f]*)")
_KEY = re.compile(r"[ \t\f]*(?:[^\\=: \t\f]|\\.)*[ \t\f]*[=:]?[ \t\f]*")


@at_once
def read(text: str) -> Iterator[Found]:
    try:
        elements = list(javaproperties.parse(text))
    except javaproperties.InvalidUEscapeError as error:
        raise WrongFormat(f"{error.escape} is not an escape") from None
    start = 0
    for element in elements:
        end = start + len(element.source)
        if isinstance(element, javaproperties.Comment):
            yield Comment(start, end, element.source)
        elif isinstance(element, javaproperties.KeyValue):
            line = Prose.of(text, start, end).sub(_CONTINUATION, lambda found: "" if found[1] else found[0])
            key = _KEY.match(line.text)
            yield message(backslashes_read(line[key.end() if key else 0 :]))
        start = end
