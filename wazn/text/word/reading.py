"""A Word document as passages, one paragraph a line.

The body comes first, then footnotes, endnotes, headers and footers.
"""

import re
from collections.abc import Callable, Iterator

from wazn.text.directives import Switch
from wazn.text.passages import OPAQUE, PARTING, Passage, cut
from wazn.text.word.package import Element, Package
from wazn.text.word.paragraphs import PARAGRAPH, beside, name_of, paragraphs_of, text_of

_PARTS = ("document", "footnotes", "endnotes", "header", "footer")
_UNREAD = {
    "aFChunk": "embedded chunk",
    "subDocument": "subdocument",
    "oleObject": "embedded object",
    "package": "embedded document",
    "diagramData": "diagram",
    "chart": "chart",
}
_HEADING_STYLE = re.compile(r"heading ?\d|title", re.IGNORECASE)
_LONGEST_HEADING = 80
_BODY_TEXT_LEVEL = "9"


class WordDocument:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self.package = Package(data, name)
        names = sorted(self.package.names)
        self.parts = [one for part in _PARTS for one in names if re.fullmatch(rf"word/{part}\d*\.xml", one)]
        if not self.parts or not self.parts[0].startswith("word/document"):
            raise self.package.damaged("it has no word/document.xml")
        # Each with its part. A passage's line is the number of its paragraph here.
        self.paragraphs = [
            (part, one) for part in self.parts for one in paragraphs_of(self.package.root(part))
        ]
        self.comments = {
            comment.get(beside(comment, "id")): " ".join(map(text_of, comment.iter(*PARAGRAPH)))
            for part in self.package.related(self.parts[0], "comments")
            for comment in self.package.root(part).iterfind("{*}comment")
        }
        self.bytes_read = 0

    def batches(self, warn: Callable[[str], None]) -> Iterator[list[Passage]]:
        self._name_the_unread(warn)
        texts = [text_of(paragraph) for _, paragraph in self.paragraphs]
        lines = cut(self.name, (f"{text}\n" for text in texts))
        switch = Switch()
        for index, (batch, heading) in enumerate(zip(lines, self._headings(texts), strict=True)):
            comments = " ".join(self.comments_on(self.paragraphs[index][1]))
            is_silent = switch.silences(texts[index], comments)
            self.bytes_read = len(self.package.data) * (index + 1) // len(texts)
            yield [one._replace(prose="" if is_silent else one.prose, heading=heading) for one in batch]

    def comments_on(self, paragraph: Element) -> list[str]:
        marks = paragraph.iter(beside(paragraph, "commentReference"))
        return [self.comments.get(mark.get(beside(paragraph, "id")), "") for mark in marks]

    def _name_the_unread(self, warn: Callable[[str], None]) -> None:
        for part in self.parts:
            unread = {
                name: what for kind, what in _UNREAD.items() for name in self.package.related(part, kind)
            }
            for name, what in unread.items():
                warn(f"{self.name}: the {what} {name} is not read")
            has_chunk = self.package.root(part).find(".//{*}altChunk") is not None
            if has_chunk and _UNREAD["aFChunk"] not in unread.values():
                warn(f"{self.name}: an embedded chunk (altChunk) in {part} is not read")

    def _headings(self, texts: list[str]) -> Iterator[str | None]:
        """A note has the heading under which it is cited."""
        styles = self.package.root("word/styles.xml").iterfind("{*}style")
        by_id = {style.get(beside(style, "styleId"), ""): style for style in styles}
        heading = None
        cited: dict[tuple[str, str | None], str | None] = {}
        for (part, paragraph), text in zip(self.paragraphs, texts, strict=True):
            if part != self.parts[0]:
                note = next(paragraph.iterancestors("{*}footnote", "{*}endnote"), None)
                yield None if note is None else cited.get((name_of(note), note.get(beside(note, "id"))))
                continue
            if text.strip() and _is_heading(paragraph, by_id):
                heading = " ".join(re.sub(f"[{OPAQUE}{PARTING}]", " ", text).split())[:_LONGEST_HEADING]
            for mark in paragraph.iter("{*}footnoteReference", "{*}endnoteReference"):
                cited[name_of(mark).removesuffix("Reference"), mark.get(beside(mark, "id"))] = heading
            yield heading


def _is_heading(paragraph: Element, styles: dict[str, Element]) -> bool:
    """By its outline level, or that of a style that it builds on, or by the name of one."""
    holder, style_id, seen = paragraph, _value(paragraph, "{*}pPr/{*}pStyle"), set()
    while not (level := _value(holder, "{*}pPr/{*}outlineLvl")):
        if _HEADING_STYLE.fullmatch(style_id) or _HEADING_STYLE.fullmatch(_value(holder, "{*}name")):
            return True
        if style_id not in styles or style_id in seen:
            return False
        seen.add(style_id)
        holder = styles[style_id]
        style_id = _value(holder, "{*}basedOn")
    return level != _BODY_TEXT_LEVEL


def _value(holder: Element, path: str) -> str:
    found = holder.find(path)
    return "" if found is None else found.get(beside(found, "val"), "")
