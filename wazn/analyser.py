"""The Analyser, wazn's public face. It loads nothing until it is first asked something."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from wazn.service.service import Service
from wazn.service.settings import Settings

if TYPE_CHECKING:
    from wazn.bulk.answerer import Answerer
    from wazn.grammars.formalism import Grammar
    from wazn.grammars.profiles import Profile
    from wazn.lexicons.entries import Entry
    from wazn.lexicons.lexicon import Lexicon
    from wazn.results import Analyses, Fixed, Forms, Misspelling, Sentence, Suggestions


class Analyser:
    """Analyses, corrects and generates the words of one grammar. Threads may share it.

    `grammar` is a built-in grammar's name or a folder, and `costs` a profile's name or file. `words`
    is a personal list: the words themselves, or a file of them, or a YAML lexicon. With `simplify` off
    CP-SAT aligns and licenses every layer, and with `prune` off the index goes too: the answers are the
    same, only far slower. `progress` is told the stage, the work done and the work in all
    while a lexicon is compiled.
    """

    def __init__(
        self,
        grammar: str | Path = "arabic",
        *,
        costs: str | Path | None = None,
        words: Iterable[str] | str | Path | None = None,
        prune: bool = True,
        simplify: bool = True,
        progress: Callable[[str, int, int], None] | None = None,
    ) -> None:
        listed = Path(words) if isinstance(words, str | Path) else tuple(words or ())
        self._service = Service(Settings(grammar, costs, listed, prune, simplify), progress, warnings.warn)

    def analyse(self, word: str, *, where: Mapping[str, str] | None = None) -> Analyses:
        """Every analysis, likeliest first. `where` restricts the lemma, root, pos or features."""
        return self._service.word(word, where).analyses()

    analyze = analyse

    def suggest(
        self,
        word: str,
        n: int | None = 5,
        *,
        max_errors: int | None = None,
        where: Mapping[str, str] | None = None,
        marks: Literal["full", "stem"] | None = None,
    ) -> Suggestions:
        """Whether the word is right, and if not its best `n` corrections: all for None, and none for 0.

        With `marks`, "full" or "stem", a missing mark is an error too.
        """
        return self._service.word(word, where).suggestions(n, max_errors, marks)

    def generate(self, lemma: str, /, **features: str | int) -> Forms:
        """The forms of a lemma that have these features."""
        return self._service.morphology.generate(lemma, features, is_root=False)

    def generate_root(self, root: str, /, **features: str | int) -> Forms:
        """The forms of a root that have these features, whether or not the lexicon lists it."""
        return self._service.morphology.generate(root, features, is_root=True)

    def check(
        self,
        text: str,
        n: int = 5,
        *,
        marks: Literal["full", "stem"] | None = None,
        context: bool = True,
        style: bool = False,
    ) -> list[Misspelling]:
        """The errors of running text, each with `n` suggestions. Without `context`, words stand alone."""
        from wazn.sentences.checking import Check, check_passages, misspelling
        from wazn.text.passages import passages_of

        checked = check_passages(
            self._answerer, passages_of(text), Check(n, marks, context=context, style=style)
        )
        return [misspelling(passage, finding) for passage, found in checked for finding in found]

    def fix(self, text: str, *, context: bool = True, style: bool = False) -> Fixed:
        """The text with its safe corrections made."""
        from wazn.sentences.checking import Check
        from wazn.sentences.rewriting import fixed_text

        return fixed_text(self._answerer, text, Check(context=context, style=style, fixing=True))

    def vocalise(self, text: str, *, marks: Literal["full", "stem"] = "full") -> str:
        """The text with the marks of the readings that it chooses. "stem" leaves the endings out."""
        from wazn.sentences.rewriting import vocalised_text

        return vocalised_text(self._answerer, text, marks)

    vocalize = vocalise

    def analyse_text(self, text: str, *, context: bool = True) -> list[Sentence]:
        """Each token's analyses, with the one that its sentence chooses first."""
        from wazn.sentences.annotating import Annotator
        from wazn.text.passages import passages_of

        annotator = Annotator(self._answerer, context=context)
        return [sentence for some in annotator.sentences(passages_of(text)) for sentence in some]

    analyze_text = analyse_text

    # The rest is not documented, and stays for the programs that use it.

    @property
    def grammar(self) -> Grammar:
        return self._service.grammar

    @property
    def profile(self) -> Profile:
        return self._service.profile

    @property
    def lexicon(self) -> Lexicon:
        return self._service.morphology.lexicon

    @property
    def fingerprint(self) -> str:
        return self._service.fingerprint

    def entries(self, text: str) -> list[Entry]:
        return self._service.morphology.entries(text)

    @cached_property
    def _answerer(self) -> Answerer:
        from wazn.bulk.answerer import Answerer

        return Answerer(self._service)
