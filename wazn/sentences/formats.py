"""Annotated sentences as lines of JSON, TSV or CoNLL-U."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence

import msgspec

from wazn.results import Analysis, Sentence, Token
from wazn.sentences.clitics import WordPart

TSV_HEADER = (
    "file\tsentence\tline\tcolumn\toffset\tword\tkind\tcomplete\trank"
    "\tvocalised\tlemma\troot\tpattern\tvocalism\tpos\tfeatures\tmorphemes\tgloss"
)


def json_lines(sentence: Sentence) -> Iterator[str]:
    for token in sentence.tokens:
        yield msgspec.json.encode(token).decode()


def tsv(sentence: Sentence) -> Iterator[str]:
    """A row for each reading, and one for each token that has none."""
    for token in sentence.tokens:
        place = token.file, token.sentence, token.line, token.column, token.offset
        head = [*place, token.word, token.kind, str(token.complete).lower()]
        for rank, one in enumerate(token.analyses, 1):
            stem = one.lemma, one.root, one.pattern, one.vocalism, one.pos
            yield _tsv_row(
                [*head, rank, one.vocalised, *stem, _features(one.features), _morphemes(one), one.gloss]
            )
        if not token.analyses:
            yield _tsv_row(head + [None] * (TSV_HEADER.count("\t") + 1 - len(head)))


def conllu(
    sentence: Sentence, parts_of: Callable[[Token], Sequence[WordPart]] = lambda _: ()
) -> Iterator[str]:
    """A line for each token, with its first reading. One that has parts is a multiword token."""
    return (unicodedata.normalize("NFC", line) for line in _conllu(sentence, parts_of))


def _conllu(sentence: Sentence, parts_of: Callable[[Token], Sequence[WordPart]]) -> Iterator[str]:
    yield f"# sent_id = {sentence.tokens[0].sentence}"
    if file := sentence.tokens[0].file:
        yield f"# file = {_one_line(file)}"
    yield f"# text = {sentence.text}"
    index = 1
    for token in sentence.tokens:
        best = token.analyses[0] if token.analyses else None
        if parts := parts_of(token):
            yield _conllu_row(f"{index}-{index + len(parts) - 1}", token.word, "", "", {}, _place(token))
            for at, part in enumerate(parts, index):
                facts = _reading(best) if best and part.is_host else {"Gloss": part.gloss}
                facts = {**facts, "Vform": part.vocalised, "Morphemes": None}
                yield _conllu_row(str(at), part.form, part.lemma, part.pos, part.features, facts)
        elif best:
            yield _conllu_row(
                str(index), token.word, best.lemma, best.pos, best.features, _reading(best) | _place(token)
            )
        else:
            yield _conllu_row(str(index), token.word, "", _tag(token), {}, _place(token))
        index += len(parts) or 1
    yield ""


def _conllu_row(
    number: str, form: str, lemma: str, pos: str, features: Mapping[str, str], facts: Mapping[str, object]
) -> str:
    miscellany = "|".join(
        f"{key}={_one_line(str(value)).replace('|', '/')}" for key, value in facts.items() if value
    )
    return "\t".join(
        field or "_" for field in (number, form, lemma, pos, "", _features(features), "", "", "", miscellany)
    )


def _tag(token: Token) -> str:
    if token.kind == "punctuation":
        return "PUNCT" if unicodedata.category(token.word[0]).startswith("P") else "SYM"
    return {"number": "NUM", "address": "SYM"}.get(token.kind, "X")


def _reading(best: Analysis) -> dict[str, object]:
    return {"Vform": best.vocalised, "Root": best.root, "Morphemes": _morphemes(best), "Gloss": best.gloss}


def _place(token: Token) -> dict[str, object]:
    facts: dict[str, object] = {}
    if token.offset is not None:
        facts = {"Line": token.line, "TokenRange": f"{token.offset}:{token.offset + len(token.word)}"}
    return facts | {"Incomplete": not token.complete and "Yes", "SpaceAfter": not token.space_after and "No"}


def _features(features: Mapping[str, str]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower))


def _morphemes(analysis: Analysis) -> str:
    return "+".join(morpheme.form for morpheme in analysis.morphemes if morpheme.form)


def _tsv_row(cells: Sequence[object]) -> str:
    return "\t".join("" if cell is None else _tsv_cell(_one_line(str(cell))) for cell in cells)


def _tsv_cell(text: str) -> str:
    """Text that a spreadsheet takes neither for a formula nor for the start of a quoted field."""
    if len(text) > 1 and text[0] in "=+-@":
        text = f"'{text}"
    return '"{}"'.format(text.replace('"', '""')) if '"' in text else text


def _one_line(text: str) -> str:
    return re.sub(r"[\t\r\n]", " ", text)
