"""The text of a Word paragraph, as the pieces that hold it."""

from collections.abc import Iterator
from typing import NamedTuple

from wazn.text.passages import OPAQUE, PARTING
from wazn.text.word.package import Element

NAMESPACES = (
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "http://purl.oclc.org/ooxml/wordprocessingml/main",
)
PARAGRAPH = [f"{{{namespace}}}p" for namespace in NAMESPACES]
_SEEN_AS = (
    {"tab": "\t", "ptab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
    | dict.fromkeys(["oMath", "oMathPara", "object", "pgNum"], OPAQUE)
    # symEx is an emoji.
    | dict.fromkeys(["sym", "symEx", "drawing", "pict"], PARTING)
    | dict.fromkeys(["footnoteReference", "endnoteReference", "footnoteRef", "endnoteRef"], PARTING)
)
# Properties, and text that tracked changes took away.
_UNSEEN = {"pPr", "rPr", "sdtPr", "del", "moveFrom"}


class Piece(NamedTuple):
    element: Element
    start: int
    text: str

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def name_of(element: Element) -> str:
    # The tag of an XML comment is not a string.
    return str(element.tag).rpartition("}")[2]


def beside(element: Element, name: str) -> str:
    """A name in the same namespace as this element's."""
    return f"{element.tag.rpartition('}')[0]}}}{name}"


def paragraphs_of(root: Element) -> Iterator[Element]:
    """A text box follows the paragraph that it is anchored in. Its copy for old readers is left out."""
    for paragraph in root.iter(*PARAGRAPH):
        if not any(name_of(one) in ("del", "moveFrom", "Fallback") for one in paragraph.iterancestors()):
            yield paragraph


def twins_of(paragraph: Element) -> list[Element]:
    """The copies of a text box's paragraph that are kept for old readers."""
    choice = next((one for one in paragraph.iterancestors() if name_of(one) == "Choice"), None)
    if choice is None:
        return []
    index = list(choice.iter(*PARAGRAPH)).index(paragraph)
    copies = (list(other.iter(*PARAGRAPH)) for other in choice.itersiblings())
    return [
        twin for some in copies for twin in some[index : index + 1] if text_of(twin) == text_of(paragraph)
    ]


def pieces_of(paragraph: Element) -> list[Piece]:
    pieces: list[Piece] = []
    for element, text in _seen(paragraph):
        pieces.append(Piece(element, pieces[-1].end if pieces else 0, text))
    return pieces


def text_of(paragraph: Element) -> str:
    return "".join(text for _, text in _seen(paragraph))


def _seen(parent: Element) -> Iterator[tuple[Element, str]]:
    for child in parent:
        name = name_of(child)
        if name == "t":
            if child.text:
                yield child, child.text.replace("\n", " ").replace("\r", " ")
        elif name in _SEEN_AS:
            yield child, _SEEN_AS[name]
        elif name == "AlternateContent":
            seen = [one for choice in list(child)[:1] for one in _seen(choice)]
            is_in_a_run = name_of(parent) == "r"
            yield from seen or [(child, PARTING)] * is_in_a_run
        elif name not in _UNSEEN and child.tag not in PARAGRAPH:
            yield from _seen(child)
