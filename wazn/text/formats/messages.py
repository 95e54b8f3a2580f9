"""What the strings of programs share, whatever file holds them: escapes, placeholders, tags and shortcuts."""

import re

from wazn.text.formats.html import Markup
from wazn.text.passages import OPAQUE
from wazn.text.prose import BREAK, Prose

_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|(.))", re.DOTALL)
_ESCAPED = {"n": "\n", "r": "\n", "t": "\t"} | dict.fromkeys("abfvx01234567", OPAQUE)
_PLACEHOLDER = re.compile(
    r"""%(?:\d+\$|\(\w+\))?[-+#0']*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:hh?|ll?|[Lzjt])?[a-zA-Z@]
    |%\d+|%%                                                      # printf, Qt
    |[%$#]?\{\{[^{}]*\}\}\}?|[%$#]\{[^{}]*\}                        # Mustache, Ruby, the shell
    |\$[A-Za-z_]\w*\$|\$t\([^()]*\)|\$[A-Za-z0-9_]+|@:[A-Za-z0-9_.]+  # Chrome, i18next, Vue
    """,
    re.VERBOSE,
)
_FIELD = re.compile(r"\{[\w.\[\]]*(?:\s*[,:!][^{}]*)?\}")
# ICU's choices hold prose between their braces.
_CHOICE = re.compile(r"\{\s*\w+\s*,\s*(?:plural|select|selectordinal|choice)\s*,(?:\s*offset:\d+)?")
_CHOICE_SYNTAX = re.compile(
    rf"""(?:{_CHOICE.pattern}|\}})\s*=?[A-Za-z0-9_]+\s*\{{|{_CHOICE.pattern}
    |(?P<field>\{{[A-Za-z0-9_]+(?:,[^{{}}]*)?\}}|\#)|[{{}}|]""",
    re.VERBOSE,
)
_SHORTCUT = re.compile(r"(?:&&?|[_~])(?=[^\W_])")
_LINE_END = re.compile(r"[\r\n]")


def backslashes_read(source: Prose) -> Prose:
    return source.sub(_ESCAPE, _character)


def _character(escape: re.Match[str]) -> str:
    if escape[1] is None:
        return _ESCAPED.get(escape[2], escape[2])
    character = chr(int(escape[1], 16))
    # Half of a surrogate pair cannot be printed, and no grammar's letter needs a pair.
    return OPAQUE if "\ud800" <= character <= "\udfff" else character


def message(string: Prose) -> Prose:
    """The prose of a string whose escapes have been read. As in plain text, a line end ends a sentence."""
    if _CHOICE.search(string.text):
        string = string.sub(_CHOICE_SYNTAX, lambda syntax: OPAQUE if syntax["field"] else BREAK)
    string = string.sub(_PLACEHOLDER, OPAQUE).sub(_FIELD, OPAQUE)
    if "<" in string.text or "&" in string.text:
        markup = Markup()
        seen = markup.seen(string)
        # A message may well mention a tag that it never closes.
        string = string if markup.hidden else seen
    # A string has one shortcut. Several underscores are a name's own.
    if len(_SHORTCUT.findall(string.text)) == 1:
        string = string.sub(_SHORTCUT, "")
    return string.sub(_LINE_END, BREAK)
