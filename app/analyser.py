"""The Analyser, wazn's public face. It loads nothing until it is first asked something."""

import hashlib
import threading
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from wazn.folders import digest_of_code, files_under
from wazn.grammars.folders import digest_of_files, grammar_folder

if TYPE_CHECKING:
    from wazn.grammars.formalism import Grammar
    from wazn.grammars.profiles import Profile
    from wazn.judging import Judge
    from wazn.lexicons.entries import Entry
    from wazn.lexicons.lexicon import Lexicon
    from wazn.lexicons.records import Placed
    from wazn.results import Analyses, Forms, Misspelling, Suggestions
    from wazn.workings import Workings


class Analyser:
    """Analyses, corrects and generates the words of one grammar. Threads may share it.

    `grammar` is a built-in grammar's name or a folder, and `costs` a profile's name or file. `words`
    is a personal list: the words themselves, or a file of them, or a YAML lexicon. With `prune` off
    the answers are the same, only far slower. `progress` is told the stage, the work done and the
    work in all while a lexicon is compiled.
    """

    def __init__(
        self,
        grammar: str | Path = "arabic",
        *,
        costs: str | Path | None = None,
        words: Iterable[str] | str | Path | None = None,
        prune: bool = True,
        progress: Callable[[str, int, int], None] | None = None,
    ) -> None:
        self._folder = grammar_folder(grammar)
        self._costs = costs
        self._words = Path(words) if isinstance(words, str | Path) else tuple(words or ())
        self._prune = prune
        self._progress = progress
        self._lock = threading.RLock()
        self._loaded: Workings | None = None
        self._grammar: Grammar | None = None

    def analyse(self, word: str, *, where: Mapping[str, str] | None = None) -> "Analyses":
        """Every analysis, likeliest first. `where` restricts the lemma, root, pos or features."""
        return self.workings.analyse(word, where)

    analyze = analyse

    def suggest(
        self,
        word: str,
        n: int | None = 5,
        *,
        max_errors: int | None = None,
        where: Mapping[str, str] | None = None,
        marks: Literal["full", "stem"] | None = None,
    ) -> "Suggestions":
        """Whether the word is right, and if not its best `n` corrections: all for None, and none for 0.

        With `marks`, "full" or "stem", a missing mark is an error too.
        """
        return self.workings.suggest(self._judge, word, n, max_errors, where, marks)

    def generate(self, lemma: str, /, **features: str | int) -> "Forms":
        """The forms of a lemma that have these features."""
        return self.workings.generate(lemma, features, is_root=False)

    def generate_root(self, root: str, /, **features: str | int) -> "Forms":
        """The forms of a root that have these features, whether or not the lexicon lists it."""
        return self.workings.generate(root, features, is_root=True)

    def check(
        self, text: str, n: int = 5, *, marks: Literal["full", "stem"] | None = None
    ) -> "list[Misspelling]":
        """The misspelt words of running text, each with `n` suggestions."""
        from wazn.text.checking import check_text

        return check_text(self, text, n, marks)

    # The rest serves wazn's own commands, and is not part of the public API.

    @property
    def grammar(self) -> "Grammar":
        from wazn.grammars.reader import read_grammar

        with self._lock:
            self._grammar = self._grammar or read_grammar(self._folder)
        return self._grammar

    @cached_property
    def profile(self) -> "Profile":
        from wazn.grammars.profiles import read_profile

        return read_profile(self.grammar, self._costs)

    @property
    def workings(self) -> "Workings":
        if self._loaded is None:
            from wazn.workings import Workings

            with self._lock:
                # A faulty profile or list is reported before the lexicon takes its time to compile.
                _ = self.profile
                self._loaded = self._loaded or Workings(
                    self.grammar, self._personal(), self._prune, self._progress
                )
        return self._loaded

    @property
    def lexicon(self) -> "Lexicon":
        return self.workings.lexicon

    @cached_property
    def _judge(self) -> "Judge":
        return self.workings.judge(self.profile)

    def _personal(self) -> "list[Placed]":
        from wazn.lexicons.records import personal_entries, read_lexicon, unplaced

        words: Iterable[str]
        if not isinstance(self._words, Path):
            words = self._words
        elif self._words.suffix.lower() in (".yaml", ".yml"):
            return read_lexicon(self._words)
        else:
            from wazn.text.wordlist import read_words

            words = read_words(self._words, self.grammar.script)
        return unplaced(personal_entries(self.grammar, words), "personal words")

    def entries(self, text: str) -> "list[Entry]":
        """The entries with this lemma or this root."""
        from wazn.solver.cpsat import Effort

        lemmas = self.workings.lemmas
        records = self.lexicon.records("root", lemmas.root(text))
        if " " not in text and "-" not in text:
            records = lemmas.records(text, Effort(self.workings.limits)) + records
        return [self.lexicon.entry(number) for number in dict.fromkeys(record.entry for record in records)]

    @cached_property
    def fingerprint(self) -> str:
        """Changes with anything that can change an answer."""
        from wazn.lexicons.sources import source_fingerprints

        own = [file for file in files_under(self._folder, "") if file.suffix != ".pyc" and file.is_file()]
        words = digest_of_files([self._words]) if isinstance(self._words, Path) else self._words
        # A profile in a file may extend others, so it is read; one with a name lies in the grammar's folder.
        named = self._costs in (None, "paper") or (self._folder / "costs" / f"{self._costs}.yaml") in own
        profile = self._costs if named else self.profile.digest()
        inputs = digest_of_code(), source_fingerprints(), digest_of_files(own), words, profile, self._prune
        return hashlib.sha256(repr(inputs).encode()).hexdigest()
