"""The service behind every front end. It loads each part when that is first needed.

A run whose answers are all in the cache needs only the fingerprint, so the engine is imported late.
"""

from __future__ import annotations

import hashlib
import threading
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from wazn.grammars.folders import digest_of_files, grammar_folder
from wazn.grammars.memo import Memo
from wazn.runtime.folders import digest_of_code, files_under
from wazn.service.settings import CostChoice, Progress, Settings

if TYPE_CHECKING:
    from wazn.grammars.formalism import Grammar
    from wazn.grammars.profiles import Profile
    from wazn.grammars.syntax.formalism import Syntax
    from wazn.service.context import Context
    from wazn.service.describing import Wording
    from wazn.service.morphology import Morphology
    from wazn.service.personal import PersonalWords
    from wazn.service.word import Word

_CHOICES_REMEMBERED = 16


class Service:
    """Threads may share it. `progress` is told how far the compiling of a lexicon has come.

    `warn` is told of each personal word that cannot be used, when the words are loaded.
    """

    def __init__(
        self, settings: Settings, progress: Progress | None = None, warn: Callable[[str], None] | None = None
    ) -> None:
        self.settings = settings
        self._folder = grammar_folder(settings.grammar)
        self._progress = progress
        self._warn = warn
        self._lock = threading.RLock()
        self._grammar: Grammar | None = None
        self._morphology: Morphology | None = None
        self._context: Context | None = None
        self._more_words: tuple[str, ...] = ()
        self.profile_for: Memo[CostChoice, Profile] = Memo(self._chosen_profile, _CHOICES_REMEMBERED)

    def renewed(self, more_words: tuple[str, ...] = (), reread_words: bool = False) -> Service:
        """A service that reads the profiles again, and knows these personal words too."""
        service = Service(self.settings, self._progress)
        service._grammar, service._more_words = self._grammar, more_words
        service.syntax = self.syntax
        if more_words == self._more_words and not reread_words:
            service._morphology, service._context = self._morphology, self._context
        return service

    def word(self, text: str, where: Mapping[str, str] | None = None, profile: Profile | None = None) -> Word:
        from wazn.service.word import Word

        return Word(self.morphology, text, where, profile or self.profile)

    @property
    def grammar(self) -> Grammar:
        if self._grammar is None:
            from wazn.grammars.reader import read_grammar

            with self._lock:
                self._grammar = self._grammar or read_grammar(self._folder)
        return self._grammar

    @cached_property
    def profile(self) -> Profile:
        from wazn.grammars.profiles import read_profile

        return read_profile(self.grammar, self.settings.costs)

    @cached_property
    def profiles(self) -> dict[str, Profile]:
        """Those that a request may name, this service's own first."""
        from wazn.service.costs import offered_profiles

        return offered_profiles(self.grammar, self.profile)

    def _chosen_profile(self, choice: CostChoice) -> Profile:
        if choice == CostChoice():
            return self.profile
        from wazn.service.costs import chosen_profile

        return chosen_profile(self.grammar, self.profiles, choice)

    @property
    def morphology(self) -> Morphology:
        if self._morphology is None:
            from wazn.service.morphology import Morphology

            with self._lock:
                # A faulty profile or list is reported before the lexicon takes its time to compile.
                _ = self.profile
                if self._morphology is None:
                    personal = [entry for words in self._personal for entry in words.entries]
                    self._morphology = Morphology(self.grammar, personal, self.settings, self._progress)
                    if self._warn:
                        for problem in self.problems_of_words():
                            self._warn(problem)
        return self._morphology

    @cached_property
    def syntax(self) -> Syntax:
        from wazn.grammars.syntax.reader import read_syntax

        return read_syntax(self.grammar)

    @property
    def context(self) -> Context:
        if self._context is None:
            from wazn.service.context import Context

            with self._lock:
                syntax = self.syntax
                self._context = self._context or Context(self.morphology, syntax)
        return self._context

    def with_weights(self, weights: Mapping[tuple[str, str], float]) -> Service:
        """One that shares this one's lexicon, and has other weights of syntax."""
        other = Service(self.settings)
        other._grammar, other._morphology = self.grammar, self.morphology
        other.syntax = replace(self.syntax, weights=weights)
        return other

    def wording(self, language: str) -> Wording:
        """English needs no file of syntax to be read."""
        from wazn.service.describing import ENGLISH, Wording

        return ENGLISH if language == "en" else Wording(language, self.syntax.messages.get(language, {}))

    @cached_property
    def _personal(self) -> list[PersonalWords]:
        from wazn.service.personal import read_personal

        lists = (self.settings.words, *self.settings.lists, self._more_words)
        return [read_personal(self.grammar, given) for given in lists if given]

    def problems_of_words(self) -> list[str]:
        """A line for each personal word that is passed over, or yields no word."""
        return [problem for words in self._personal for problem in words.problems(self.morphology)]

    @cached_property
    def fingerprint(self) -> str:
        """Changes with anything that can change an answer."""
        from wazn.lexicons.sources import source_fingerprints

        costs, words = self.settings.costs, self.settings.words
        own = [file for file in files_under(self._folder, "") if file.suffix != ".pyc" and file.is_file()]
        # A profile in a file may extend others, so it is read; one with a name lies in the grammar's folder.
        named = costs in (None, "paper") or (self._folder / "costs" / f"{costs}.yaml") in own
        inputs = (
            digest_of_code(),
            source_fingerprints(),
            digest_of_files(own),
            digest_of_files([words]) if isinstance(words, Path) else words or (),
            digest_of_files(list(self.settings.lists)),
            costs if named else self.profile.digest(),
            self.settings.prune,
            self.settings.simplify,
            self._more_words,
        )
        return hashlib.sha256(repr(inputs).encode()).hexdigest()
