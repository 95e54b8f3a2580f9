"""The dialogue of `wazn fix -i`, held on standard error."""

import sys
from collections.abc import Callable

from rich.text import Text

from wazn.cli.display import Display
from wazn.cli.findings import in_context, place_and_word
from wazn.cli.readings import RARE, reason
from wazn.cli.terminal import progress, tell
from wazn.results import Misspelling
from wazn.text.documents import standard_input
from wazn.text.passages import Passage

_HELP = "a number takes that suggestion, s skips, k keeps this word everywhere, e edits it, q saves and quits"


class Asker:
    def __init__(self, writable: Callable[[str], bool]) -> None:
        self._writable = writable
        self._display = Display(stderr=True)
        self._kept: set[str] = set()
        self._finished = False

    def choose(self, passage: Passage, found: Misspelling, safe: str | None) -> str | None:
        if self._finished or found.word in self._kept:
            return None
        self._show(passage, found)
        offers = {str(number): suggestion.word for number, suggestion in enumerate(found.suggestions, 1)}
        default = "1" if safe and self._writable(safe) else "s"
        while True:
            reply = (
                self._ask(f"number, (s)kip, (k)eep everywhere, (e)dit, (q)uit [{default}]: ").lower()
                or default
            )
            if reply == "k":
                self._kept.add(found.word)
            self._finished |= reply == "q"
            if self._finished or reply in ("s", "k"):
                return None
            # int reads the digits of any script, as an Arabic keyboard types them.
            word = (
                self._ask("replace with: ")
                if reply == "e"
                else offers.get(str(int(reply[:9])) if reply.isdecimal() else "")
            )
            if self._finished:
                return None
            if word and "\ufffd" not in word and self._writable(word):
                return word
            tell("The file's encoding cannot hold that word." if word else f"Answer: {_HELP}.")

    def _show(self, passage: Passage, found: Misspelling) -> None:
        display = self._display
        progress.hide()
        display.line()
        display.line(
            *place_and_word(display, found), "  ", display.text(found.refusal or RARE * found.rare, "dim")
        )
        display.line("    ", in_context(display, passage, found))
        for number, suggestion in enumerate(found.suggestions, 1):
            word, why = display.text(suggestion.word, "green"), display.text(reason(suggestion), "dim")
            display.line(Text(f"  {number}  ", "bold"), word, "  ", why)

    def _ask(self, prompt: str) -> str:
        """The end of input counts as quitting, so that the answers given so far are kept."""
        print(prompt, end="", file=sys.stderr, flush=True)
        reply = standard_input().readline()
        self._finished = not reply
        return reply.decode("utf-8", "replace").strip()
