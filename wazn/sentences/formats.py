"""Annotated sentences as lines of JSON, TSV or CoNLL-U."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

import msgspec

from wazn.results import Analysis
from wazn.sentences.annotating import Annotated, Sentence

TSV_HEADER = (
    "file\tsentence\tline\tcolumn\toffset\tword\tkind\tcomplete\trank"
    "\tvocalised\tlemma\troot\tpattern\tvocalism\tpos\tfeatures\tmorphemes\tgloss"
)


def json_lines(number: int, sentence: Sentence) -> Iterator[str]:
    for token in sentence.tokens:
        yield f'{{"sentence":{number},{msgspec.json.encode(token).decode()[1:]}'


def tsv(number: int, sentence: Sentence) -> Iterator[str]:
    """A row for each reading, and one for each token that has none."""
    for token in sentence.tokens:
        place = token.file, number, token.line, token.column, token.offset
        head = [*place, token.word, token.kind, str(token.complete).lower()]
        for rank, one in enumerate(token.analyses, 1):
            stem = one.lemma, one.root, one.pattern, one.vocalism, one.pos
            yield _tsv_row([*head, rank, one.vocalised, *stem, _features(one), _morphemes(one), one.gloss])
        if not token.analyses:
            yield _tsv_row(head + [None] * (TSV_HEADER.count("\t") + 1 - len(head)))


def conllu(number: int, sentence: Sentence) -> Iterator[str]:
    """A line for each token, with its first reading. Clitics stay on their word, and there is no syntax."""
    yield f"# sent_id = {number}"
    if file := sentence.tokens[0].file:
        yield f"# file = {_one_line(file)}"
    yield f"# text = {sentence.text}"
    for index, token in enumerate(sentence.tokens, 1):
        best = token.analyses[0] if token.analyses else None
        lemma, pos, features = (best.lemma, best.pos, _features(best)) if best else ("", _tag(token), "")
        fields = str(index), token.word, lemma, pos, "", features, "", "", "", _miscellany(token, best)
        yield "\t".join(field or "_" for field in fields)
    yield ""


def _tag(token: Annotated) -> str:
    if token.kind == "punctuation":
        return "PUNCT" if unicodedata.category(token.word[0]).startswith("P") else "SYM"
    return {"number": "NUM", "address": "SYM"}.get(token.kind, "X")


def _miscellany(token: Annotated, best: Analysis | None) -> str:
    facts: dict[str, object] = {}
    if best:
        facts = {
            "Vform": best.vocalised,
            "Root": best.root,
            "Morphemes": _morphemes(best),
            "Gloss": best.gloss,
        }
    if token.offset is not None:
        facts |= {"Line": token.line, "TokenRange": f"{token.offset}:{token.offset + len(token.word)}"}
    facts |= {"Incomplete": not token.complete and "Yes", "SpaceAfter": not token.space_after and "No"}
    return "|".join(
        f"{key}={_one_line(str(value)).replace('|', '/')}" for key, value in facts.items() if value
    )


def _features(analysis: Analysis) -> str:
    return "|".join(f"{name}={analysis.features[name]}" for name in sorted(analysis.features, key=str.lower))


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
