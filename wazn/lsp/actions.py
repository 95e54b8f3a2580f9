"""What the editor offers at a place, and the edits that its commands make."""

from collections.abc import Iterator
from dataclasses import replace

from lsprotocol import types

from wazn.bulk.answerer import Answerer
from wazn.lsp.buffers import Buffer
from wazn.lsp.proofs import Proof, diagnostic
from wazn.sentences.checking import Check, Finding, check_passages
from wazn.sentences.guarding import Guard
from wazn.sentences.reasons import phrase, reason
from wazn.sentences.vocalising import MarkLevel, vocalise_passages
from wazn.text.passages import Passage
from wazn.text.splicing import Change, obstacle

ADD_WORD, FIX_ALL, VOCALISE = "wazn.addWord", "wazn.fixAll", "wazn.vocalise"
QUICK_FIX, REWRITE = types.CodeActionKind.QuickFix, types.CodeActionKind.RefactorRewrite
SOURCE = types.CodeActionKind.SourceFixAll


def actions_at(buffer: Buffer, proof: Proof, stretch: types.Range, lang: str) -> Iterator[types.CodeAction]:
    start, end = buffer.offsets(stretch)
    passages = list(buffer.passages_within(start, end))
    for passage in passages:
        for found in proof.of(passage):
            first, last = passage.span(found.start, found.end)
            if first <= end and start <= last:
                yield from _quick_fixes(buffer, passage, found, lang)
    if any(map(proof.of, buffer.passages)):
        yield _command(phrase("fix_all", lang), SOURCE, FIX_ALL, buffer.uri)
    if passages and start < end:
        yield _command(phrase("vocalise", lang), REWRITE, VOCALISE, buffer.uri, stretch, "full")
        yield _command(phrase("vocalise_stem", lang), REWRITE, VOCALISE, buffer.uri, stretch, "stem")


def _quick_fixes(buffer: Buffer, passage: Passage, found: Finding, lang: str) -> Iterator[types.CodeAction]:
    diagnostics = [diagnostic(buffer, passage, found, lang)]
    for suggestion in found.suggestions:
        change = Change(found.start, found.end, suggestion.word)
        if not obstacle(passage, change):
            yield types.CodeAction(
                title=phrase("correction", lang).format(word=suggestion.word, reason=reason(suggestion)),
                kind=QUICK_FIX,
                diagnostics=diagnostics,
                is_preferred=suggestion is found.suggestions[0],
                edit=types.WorkspaceEdit(changes={buffer.uri: [buffer.edit(passage, change)]}),
            )
    word = passage.prose[found.start : found.end]
    if found.kind in ("spelling", "rare") and not found.refusal and len(word.split()) == 1:
        action = _command(phrase("add_word", lang).format(word), QUICK_FIX, ADD_WORD, buffer.uri, word)
        action.diagnostics = diagnostics
        yield action


def _command(title: str, kind: types.CodeActionKind, name: str, *arguments: object) -> types.CodeAction:
    return types.CodeAction(title, kind, command=types.Command(title, name, arguments=list(arguments)))


def safe_edits(buffer: Buffer, answerer: Answerer, check: Check) -> list[types.TextEdit]:
    checked = check_passages(
        answerer, buffer.passages, replace(check, n=Check.n, marks=None, lang="en", fixing=True)
    )
    return [
        buffer.edit(passage, Change(one.start, one.end, one.safe))
        for passage, found in checked
        for one in found
        if one.safe is not None
    ]


def vocalising_edits(
    buffer: Buffer, answerer: Answerer, stretch: types.Range, marks: MarkLevel
) -> list[types.TextEdit]:
    """For each word that the stretch touches. It is read in its whole sentence all the same."""
    start, end = buffer.offsets(stretch)
    # A quotation may have begun before the selection.
    guard = Guard(answerer.characters().untouched, buffer.passages)
    edits = []
    for passage, changes, _ in vocalise_passages(answerer, list(buffer.passages_within(start, end)), marks):
        for change in changes:
            first, last = passage.span(change.start, change.end)
            if first < end and start < last and not guard.objection(passage, change):
                edits.append(buffer.edit(passage, change))
    return edits
