"""How well `fix` and `check` do on whole texts, against the edits of their correctors."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from wazn.bulk.answerer import Answerer
from wazn.grammars.syntax.reader import without_marks
from wazn.research.alignment import WordEdit, word_edits
from wazn.research.pairs import symbols_of
from wazn.research.places import OTHER, kind_of_error
from wazn.research.tabulating import Table
from wazn.research.text_pairs import TextPair
from wazn.sentences.checking import Check, check_passages
from wazn.text.passages import passages_of
from wazn.text.splicing import Change, spliced

ALL = "all"


class JudgedEdit(NamedTuple):
    """`flagged` says whether `check` marks the words that it changes."""

    pair: TextPair
    typed: str
    replacement: str
    kind: str
    outcome: Literal["right", "wrong", "missed"]
    flagged: bool


@dataclass(frozen=True)
class TextFigures:
    """Counts of edits, and then percentages."""

    needed: int
    made: int
    right: int
    precision: float
    recall: float
    f05: float
    flagged: float


@dataclass(frozen=True)
class TextReport:
    profile: str
    texts: int
    overall: TextFigures
    # The commonest first.
    kinds: dict[str, TextFigures]


def judged_edits(
    answerer: Answerer, pairs: Sequence[TextPair], check: Check, progress: Callable[[int, int], None]
) -> Iterator[JudgedEdit]:
    passages = [passages_of(pair.typed) for pair in pairs]
    checked = check_passages(answerer, [one for some in passages for one in some], check)
    for done, (pair, own) in enumerate(zip(pairs, passages, strict=True), 1):
        fixed, flags = "", list[bool]()
        for passage, found in (next(checked) for _ in own):
            fixed += spliced(
                passage, [Change(one.start, one.end, one.safe) for one in found if one.safe is not None]
            )
            tokens = (one for one in answerer.tokeniser.tokens(passage) if one.kind in ("word", "fragment"))
            flags += [any(one.start <= token.start < one.end for one in found) for token in tokens]
        typed, ours, theirs = (_words(answerer, text) for text in (pair.typed, fixed, pair.right))
        made, needed = set(word_edits(typed, ours)), set(word_edits(typed, theirs))
        for edit in sorted(made | needed):
            old = " ".join(typed[edit.start : edit.stop])
            outcome: Literal["right", "wrong", "missed"] = (
                "missed" if edit not in made else "right" if edit in needed else "wrong"
            )
            yield JudgedEdit(
                pair,
                old,
                edit.replacement,
                _kind(answerer, old, edit),
                outcome,
                any(flags[edit.start : edit.stop]),
            )
        progress(done, len(pairs))


def _words(answerer: Answerer, text: str) -> list[str]:
    """Marks and punctuation are not scored."""
    tokens = (token for passage in passages_of(text) for token in answerer.tokeniser.tokens(passage))
    return [without_marks(token.text) for token in tokens if token.kind in ("word", "fragment")]


def _kind(answerer: Answerer, old: str, edit: WordEdit) -> str:
    new, service = edit.replacement, answerer.service
    if not (old and new):
        return "missing word" if new else "needless word"
    if old.count(" ") != new.count(" "):
        return "needless space" if old.count(" ") > new.count(" ") else "lost space"
    typed, right = (symbols_of(text, service.grammar.script) for text in (old, new))
    if not (typed and right) or " " in old:
        return OTHER
    kind = kind_of_error(service.grammar, typed, right)
    if kind in service.syntax.confusions:
        return kind
    before, after = (
        {one.derivation.candidate.record.entry for one in service.word(text).readings} for text in (old, new)
    )
    return "inflection or clitic" if before & after else "another word" if before else kind


def report_of(profile: str, texts: int, edits: Sequence[JudgedEdit]) -> TextReport:
    order = Counter(one.kind for one in edits).most_common()
    kinds = {kind: _figures([one for one in edits if one.kind == kind]) for kind, _ in order}
    return TextReport(profile, texts, _figures(edits), kinds)


def _figures(edits: Sequence[JudgedEdit]) -> TextFigures:
    counts = Counter(one.outcome for one in edits)
    right, made, needed = (
        counts["right"],
        counts["right"] + counts["wrong"],
        counts["right"] + counts["missed"],
    )
    flagged = sum(one.flagged for one in edits if one.outcome != "wrong")
    shares = (right, made), (right, needed), (1.25 * right, made + 0.25 * needed), (flagged, needed)
    return TextFigures(
        needed, made, right, *(round(100 * part / whole, 1) if whole else 0.0 for part, whole in shares)
    )


HEADINGS = ["Needed", "Made", "Right", "Precision", "Recall", "F0.5", "Flagged"]


def tables_of(reports: Sequence[TextReport]) -> list[Table]:
    def cells(figures: TextFigures) -> list[str]:
        return [
            f"{value:,}" if isinstance(value, int) else f"{value:.1f}" for value in vars(figures).values()
        ]

    overall = [[report.profile, *cells(report.overall)] for report in reports]
    return [
        Table("Edits by fix, against the corrector's", ["Profile", *HEADINGS], overall),
        *(
            Table(
                f"By kind of error: {report.profile}",
                ["Kind", *HEADINGS],
                [[kind, *cells(one)] for kind, one in report.kinds.items()],
            )
            for report in reports
        ),
    ]
