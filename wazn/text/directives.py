"""`wazn: ignore`, `wazn: off` and `wazn: on`: the writer's ways to say that something is to be left."""

import re

DIRECTIVE = re.compile(r"\bwazn:[ \t]*(ignore|off|on)\b", re.IGNORECASE)
LETTER = re.compile(r"[^\W\d_]")


class Switch:
    """The directives of a text that is read line by line. An `ignore` alone on its line is for the next."""

    def __init__(self) -> None:
        self._off = self._ignore_next = False

    def silences(self, line: str, comments: str) -> bool:
        orders = [order.lower() for order in DIRECTIVE.findall(comments)]
        silent = self._off or self._ignore_next or bool(orders)
        if line.strip():
            self._ignore_next = "ignore" in orders and not LETTER.search(DIRECTIVE.sub("", line))
        self._off = next((order == "off" for order in reversed(orders) if order != "ignore"), self._off)
        return silent
