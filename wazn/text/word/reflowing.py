"""Splitting and joining the paragraphs of a Word document."""

from collections.abc import Collection
from copy import deepcopy

from wazn.text.word.package import Element
from wazn.text.word.paragraphs import name_of, text_of
from wazn.text.word.reading import WordDocument
from wazn.text.word.runs import Runs, parent_of

NEW_PARAGRAPH = "\u2029"


def reflowed(data: bytes, name: str, joined: Collection[int]) -> bytes:
    """Paragraphs are split at each NEW_PARAGRAPH. Those numbered in `joined`, from 0, lose their end."""
    document = WordDocument(data, name)
    for index, (part, paragraph) in enumerate(document.paragraphs):
        places = [at for at, one in enumerate(text_of(paragraph)) if one == NEW_PARAGRAPH]
        halves = [_split(paragraph, at) for at in reversed(places)]
        if index in joined:
            _join_to_next(halves[0] if halves else paragraph)
        if places or index in joined:
            document.package.changed.add(part)
    return document.package.saved()


def _split(paragraph: Element, at: int) -> Element:
    """The second half, which has the properties of the first."""
    [piece] = Runs(paragraph, lambda: "0").isolate(at, at + 1)
    run = edge = parent_of(piece.element)
    # A run may lie inside a link, which is then split too.
    while edge.tag != paragraph.tag:
        outer = parent_of(edge)
        half = outer.makeelement(outer.tag, {})
        if outer is not paragraph:
            half.attrib.update(outer.attrib)
        half.extend([edge, *edge.itersiblings()])
        outer.addnext(half)
        edge = half
    parent_of(run).remove(run)
    if (properties := paragraph.find("{*}pPr")) is not None:
        edge.insert(0, deepcopy(properties))
        # A section ends with the last of its paragraphs.
        for section in properties.findall("{*}sectPr"):
            properties.remove(section)
    return edge


def _join_to_next(paragraph: Element) -> None:
    """Not across the edge of a table, a note or a section."""
    following, previous = paragraph.getnext(), paragraph.getprevious()
    if paragraph.find("{*}pPr/{*}sectPr") is not None:
        return
    content = [child for child in paragraph if name_of(child) != "pPr"]
    if following is not None and following.tag == paragraph.tag:
        properties = following.find("{*}pPr")
        if text_of(paragraph) and following.find("{*}pPr/{*}sectPr") is None:
            # As in Word, the joined paragraph looks like the first, unless that is empty.
            following[: properties is not None] = list(paragraph)
        else:
            following[properties is not None : properties is not None] = content
    elif previous is not None and previous.tag == paragraph.tag and not text_of(paragraph):
        previous.extend(content)
    else:
        return
    parent_of(paragraph).remove(paragraph)
