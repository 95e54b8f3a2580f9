"""Plain text in memory, fixed or vocalised."""

from wazn.bulk.answerer import Answerer
from wazn.results import Fixed, Misspelling
from wazn.sentences.checking import Check, check_passages, misspelling
from wazn.sentences.vocalising import MarkLevel, vocalise_passages
from wazn.text.passages import passages_of
from wazn.text.splicing import Change, spliced

_BOM = "\ufeff"


def fixed_text(answerer: Answerer, text: str, check: Check) -> Fixed:
    pieces, made, left = [_BOM * text.startswith(_BOM)], list[Misspelling](), list[Misspelling]()
    for passage, found in check_passages(answerer, passages_of(text), check):
        for finding in found:
            (left if finding.safe is None else made).append(misspelling(passage, finding))
        changes = [Change(one.start, one.end, one.safe) for one in found if one.safe is not None]
        pieces.append(spliced(passage, changes))
    return Fixed("".join(pieces), tuple(made), tuple(left))


def vocalised_text(answerer: Answerer, text: str, marks: MarkLevel) -> str:
    vocalised = vocalise_passages(answerer, passages_of(text), marks)
    return _BOM * text.startswith(_BOM) + "".join(spliced(one, changes) for one, changes, _ in vocalised)
