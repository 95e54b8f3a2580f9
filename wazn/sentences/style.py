"""Punctuation, and the spaces around it, by the grammar's rules of style."""

from collections.abc import Iterator, Sequence

from wazn.grammars.syntax.formalism import StyleRule, worded
from wazn.results import Edit, Suggestion
from wazn.sentences.findings import Check, Finding
from wazn.text.tokens import Token


def style_findings(
    prose: str, tokens: Sequence[Token], rules: Sequence[StyleRule], check: Check
) -> Iterator[Finding]:
    """One for each mark of punctuation that stands by a word of the script and breaks any rule."""
    done = 0
    for at, token in enumerate(tokens):
        if token.kind != "punctuation" or not _is_by_a_word(tokens, at):
            continue
        edits = sorted(_edits(prose, tokens, at, rules, check.lang), key=lambda one: (one.start, one.end))
        if not (edits := [one for one in edits if one.start >= done]):
            continue
        start, done = min(token.start, edits[0].start), max(token.end, edits[-1].end)
        text = prose[start:done]
        for one in reversed(edits):
            text = text[: one.start - start] + one.replacement + text[one.end - start :]
        errors = tuple(
            Edit(one.rule, one.start - start, one.end - start, one.replacement, one.message) for one in edits
        )
        suggestions = (Suggestion(text, 0.0, 0.0, errors, ()),)[: check.n]
        yield Finding(start, done, "style", suggestions=suggestions, safe=text if check.fixing else None)


def _is_by_a_word(tokens: Sequence[Token], at: int) -> bool:
    """Punctuation inside a run of another script, or of figures, follows that script's rules."""
    sides = (tokens[max(at - 3, 0) : at][::-1], tokens[at + 1 : at + 4])
    before, after = (next((one.kind for one in side if one.kind != "punctuation"), None) for side in sides)
    return before == "word" or (after == "word" and before != "fragment")


def _edits(
    prose: str, tokens: Sequence[Token], at: int, rules: Sequence[StyleRule], lang: str
) -> Iterator[Edit]:
    token = tokens[at]
    before, after = tokens[at - 1] if at else None, tokens[at + 1] if at + 1 < len(tokens) else None
    # A run of the same mark, such as an ellipsis, is the writer's own.
    if token.text in (before and before.text, after and after.text):
        return
    for rule in rules:
        right = rule.replace.get(token.text, token.text)
        message = worded(rule.message, lang, typed=token.text, correct=right)
        if right != token.text:
            yield Edit(rule.name, token.start, token.end, right, message)
        if token.text in rule.no_space_before and before and _are_spaces(prose[before.end : token.start]):
            yield Edit(rule.name, before.end, token.start, "", message)
        if token.text in rule.no_space_after and after and _are_spaces(prose[token.end : after.start]):
            yield Edit(rule.name, token.end, after.start, "", message)
        if token.text in rule.space_after and after and after.start == token.end and after.kind == "word":
            yield Edit(rule.name, token.end, token.end, " ", message)


def _are_spaces(text: str) -> bool:
    return bool(text) and not text.strip(" ")
