"""gettext PO. polib says which strings are translations in use, and each is then found in its lines."""

import re
from collections.abc import Iterator

import polib

from wazn.text.formats.messages import backslashes_read, message
from wazn.text.passages import LINE_END
from wazn.text.prose import BREAK, Comment, Found, Prose, WrongFormat, at_once

_QUOTED = r'"(?:[^"\\\r\n]|\\.)*+"'
_STRING = re.compile(_QUOTED)
_TRANSLATION = rf"msgstr(?:\[\d+\])?((?:\s*{_QUOTED})+)"
_FORM = re.compile(_TRANSLATION)
_PART = re.compile(rf"(?<![^\r\n])[ \t]*(?:(?P<comment>#[^\r\n]*)|(?:\s*{_TRANSLATION})+)")


@at_once
def read(text: str) -> Iterator[Found]:
    try:
        # polib opens a string that is a file's name, and ends a line wherever str.splitlines does.
        entries = polib.pofile("\n".join(map(_one_line, LINE_END.split(text))) + "\n", encoding="utf-8")
    except (OSError, ValueError) as error:
        raise WrongFormat(str(error).replace("in po file ", "")) from None
    in_use = {one for entry in entries for one in (entry.msgstr, *entry.msgstr_plural.values())}
    for part in _PART.finditer(text):
        if part["comment"]:
            yield Comment(*part.span(), part[0])
            continue
        forms = []
        for form in _FORM.finditer(text, *part.span()):
            lines = _STRING.finditer(text, *form.span(1))
            source = Prose.joined(Prose.of(text, line.start() + 1, line.end() - 1) for line in lines)
            if polib.unescape(_one_line(source.text)) in in_use:
                closing_quote = Prose.of(text, form.end() - 1, form.end())
                forms += [message(backslashes_read(source)), closing_quote.read_as(BREAK)]
        yield Prose.joined(forms)


def _one_line(text: str) -> str:
    return " ".join(text.splitlines())
