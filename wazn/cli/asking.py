"""The dialogue of `wazn fix -i`, held on standard error."""

import sys

from rich.text import Text

from wazn.cli.display import Display
from wazn.cli.findings import in_context, offer, place_and_word, verdict
from wazn.cli.readings import reason
from wazn.cli.terminal import progress, tell
from wazn.sentences.checking import Finding, misspelling
from wazn.text.documents import Document, standard_input
from wazn.text.passages import LINE_END, Passage
from wazn.text.splicing import Change, obstacle

_HELP = "a number takes that suggestion, s skips, k keeps this word everywhere, e edits it, q saves and quits"


class Asker:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._display = Display(stderr=True)
        self._kept: set[tuple[str, str]] = set()
        self._finished = False

    def choose(self, passage: Passage, found: Finding) -> str | None:
        error = found.kind, passage.prose[found.start : found.end]
        if self._finished or error in self._kept:
            return None
        self._show(passage, found)
        if hindrance := obstacle(passage, Change(found.start, found.end, "")):
            tell(f"Left, since {hindrance}.")
            return None
        offers = {str(number): suggestion.word for number, suggestion in enumerate(found.suggestions, 1)}
        safe = (
            key for key, word in offers.items() if word == found.safe and self._fits(passage, found, word)
        )
        default = next(safe, "s")
        while True:
            reply = (
                self._ask(f"number, (s)kip, (k)eep everywhere, (e)dit, (q)uit [{default}]: ").lower()
                or default
            )
            if reply == "k":
                self._kept.add(error)
            self._finished |= reply == "q"
            if self._finished or reply in ("s", "k"):
                return None
            # int reads the digits of any script, as an Arabic keyboard types them.
            word = (
                self._ask("replace with: ") or None
                if reply == "e"
                else offers.get(str(int(reply[:9])) if reply.isdecimal() else "")
            )
            if self._finished:
                return None
            if word is not None and self._fits(passage, found, word):
                return word
            tell(f"Answer: {_HELP}." if word is None else "The file's encoding cannot hold that word.")

    def _fits(self, passage: Passage, found: Finding, word: str) -> bool:
        is_text = "\ufffd" not in word and not LINE_END.search(word)
        return is_text and self._document.can_hold(passage, Change(found.start, found.end, word))

    def _show(self, passage: Passage, found: Finding) -> None:
        display, error = self._display, misspelling(passage, found)
        progress.hide()
        display.line()
        note = "; ".join(filter(None, [verdict(error), found.withheld]))
        display.line(*place_and_word(display, error), "  ", display.text(note, "dim"))
        display.line("    ", in_context(display, passage, found))
        for number, suggestion in enumerate(found.suggestions, 1):
            why = display.text(reason(suggestion), "dim")
            display.line(Text(f"  {number}  ", "bold"), offer(display, suggestion), "  ", why)

    def _ask(self, prompt: str) -> str:
        """The end of input counts as quitting, so that the answers given so far are kept."""
        print(prompt, end="", file=sys.stderr, flush=True)
        reply = standard_input().readline()
        self._finished = not reply
        return reply.decode("utf-8", "replace").strip()
