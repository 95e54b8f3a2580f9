"""Changes and comments written into a Word document."""

import posixpath
import unicodedata
from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import count

from lxml import etree

from wazn.text.passages import Passage
from wazn.text.splicing import Change
from wazn.text.word.package import Element
from wazn.text.word.paragraphs import NAMESPACES, beside, name_of, twins_of
from wazn.text.word.reading import WordDocument
from wazn.text.word.runs import Runs, parent_of

_AUTHOR = "wazn"
_CONTENT_TYPES = "[Content_Types].xml"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_COMMENTS_RELATIONSHIP = {
    NAMESPACES[0]: "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments",
    NAMESPACES[1]: "http://purl.oclc.org/ooxml/officeDocument/relationships/comments",
}
# Word takes a comment in one of these for damage.
_WITHOUT_COMMENTS = ("{*}hdr", "{*}ftr", "{*}txbxContent")


class Revision:
    """With `accept`, changes are plain and there are no comments."""

    def __init__(self, document: WordDocument, accept: bool) -> None:
        self._document = document
        self._package = document.package
        self._accept = accept
        self._signature = {"author": _AUTHOR, "date": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")}
        # What is to be done in each paragraph, and whether it is a comment.
        self._work: dict[int, list[tuple[Change, bool]]] = {}
        parts = [*document.parts, *self._package.related(document.parts[0], "comments")]
        ids = (
            one.get(f"{{{ns}}}id", "")
            for p in parts
            for one in self._package.root(p).iter()
            for ns in NAMESPACES
        )
        taken = {int(one) for one in ids if one.isdecimal() and len(one) < 12}
        self._ids = (str(number) for number in count(1) if number not in taken)

    def add(self, passage: Passage, changes: Sequence[Change], comments: Sequence[Change]) -> None:
        """A comment's `replacement` is its text."""
        shift = passage.column - 1
        for some, is_comment in ((changes, False), (() if self._accept else comments, True)):
            for start, end, text in some:
                work = self._work.setdefault(passage.line - 1, [])
                work.append((Change(start + shift, end + shift, text), is_comment))

    def saved(self) -> bytes:
        for index, work in self._work.items():
            part, paragraph = self._document.paragraphs[index]
            copies = [paragraph, *twins_of(paragraph)]
            said = self._document.comments_on(paragraph)
            # From the end, so that the offsets of what is still to do stay true.
            for change, is_comment in sorted(work, reverse=True):
                if not is_comment:
                    for runs in (Runs(one, self._ids.__next__) for one in copies):
                        runs.replace(change) if self._accept else runs.track(change, self._signature)
                    self._package.changed.add(part)
                elif (
                    change.replacement not in said
                    and next(paragraph.iterancestors(*_WITHOUT_COMMENTS), None) is None
                ):
                    self._comment(paragraph, change)
                    self._package.changed.add(part)
        return self._package.saved()

    def _comment(self, paragraph: Element, comment: Change) -> None:
        runs = Runs(paragraph, self._ids.__next__)
        held = [_run_of(piece.element) for piece in runs.isolate(comment.start, comment.end)]
        number = {"id": next(self._ids)}
        start, end = (_new(paragraph, name, number) for name in ("commentRangeStart", "commentRangeEnd"))
        mark = _new(paragraph, "r", {}, _new(paragraph, "commentReference", number))
        held[0].addprevious(start)
        held[-1].addnext(end)
        runs.lift(start)
        runs.lift(end)
        end.addnext(mark)
        text = _new(paragraph, "t", {})
        text.text = "".join(
            one for one in comment.replacement if unicodedata.category(one) not in ("Cc", "Cs")
        )
        direction = next(
            (one for one in map(unicodedata.bidirectional, text.text) if one in ("L", "R", "AL")), "L"
        )
        layout = [_new(paragraph, "pPr", {}, _new(paragraph, "bidi", {}))] * (direction != "L")
        content = _new(paragraph, "p", {}, *layout, _new(paragraph, "r", {}, text))
        self._comments(paragraph).append(_new(paragraph, "comment", number | self._signature, content))

    def _comments(self, paragraph: Element) -> Element:
        """The part that holds comments, which is made and announced if there is none."""
        package, main = self._package, self._document.parts[0]
        namespace = etree.QName(paragraph).namespace or ""
        if not package.related(main, "comments"):
            name, relationships = package.relationships(main)
            taken = {one.get("Id") for one in relationships}
            free = next(one for number in count(1) if (one := f"rId{number}") not in taken)
            link = {"Id": free, "Type": _COMMENTS_RELATIONSHIP[namespace], "Target": "comments.xml"}
            etree.SubElement(relationships, beside(relationships, "Relationship"), link)
            package.changed.add(name)
        part = package.related(main, "comments")[0]
        types = package.root(_CONTENT_TYPES)
        override = {"PartName": posixpath.join("/", part), "ContentType": _COMMENTS_TYPE}
        if _CONTENT_TYPES in package.names and all(
            one.get("PartName") != override["PartName"] for one in types
        ):
            etree.SubElement(types, beside(types, "Override"), override)
            package.changed.add(_CONTENT_TYPES)
        package.changed.add(part)
        return package.root(part, f'<w:comments xmlns:w="{namespace}"/>')


def _run_of(element: Element) -> Element:
    return parent_of(element) if name_of(parent_of(element)) == "r" else element


def _new(neighbour: Element, name: str, attributes: dict[str, str], *children: Element) -> Element:
    element = neighbour.makeelement(
        beside(neighbour, name), {beside(neighbour, key): value for key, value in attributes.items()}
    )
    element.extend(children)
    return element
