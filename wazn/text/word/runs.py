"""Cutting and rewriting the runs of a Word paragraph, so that every character keeps its formatting."""

import re
from collections.abc import Callable
from copy import deepcopy

from wazn.text.passages import OPAQUE, PARTING
from wazn.text.splicing import Change, differences
from wazn.text.word.package import Element
from wazn.text.word.paragraphs import Piece, beside, name_of, pieces_of

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_ELEMENTS = {"\n": "br", "\t": "tab"}


class Runs:
    """`new_id` numbers a tracked change, and a copy of one."""

    def __init__(self, paragraph: Element, new_id: Callable[[], str]) -> None:
        self._paragraph = paragraph
        self._new_id = new_id

    def replace(self, change: Change) -> None:
        for piece, text in reversed(self._shares(self._covering(change), change)):
            if text != piece.text and piece.text not in (OPAQUE, PARTING):
                for element in reversed(self._content(text)):
                    piece.element.addnext(element)
                parent_of(piece.element).remove(piece.element)

    def track(self, change: Change, attributes: dict[str, str]) -> None:
        """Whole words are struck out and written anew, since a change inside one would part its letters."""
        shares = self._shares(self.isolate(change.start, change.end), change)
        # A deletion and then an insertion, for each stretch of runs that lie side by side.
        trackers: list[Element] = []
        for piece, text in shares:
            run = parent_of(piece.element)
            if not trackers or run.getprevious() is not trackers[-1]:
                for name in ("del", "ins"):
                    trackers.append(self._tracker(name, attributes))
                    run.addprevious(trackers[-1])
            deleted, inserted = trackers[-2:]
            if text:
                inserted.append(self._like(run))
                is_kept = text == piece.text and name_of(piece.element) != "t"
                inserted[-1].extend([deepcopy(piece.element)] if is_kept else self._content(text))
            if name_of(piece.element) == "t":
                piece.element.tag = beside(run, "delText")
            deleted.append(run)
            if not piece.text:
                deleted.remove(run)
        for tracker in trackers:
            if not len(tracker):
                parent_of(tracker).remove(tracker)
            elif name_of(tracker) == "ins":
                self.lift(tracker)

    def isolate(self, start: int, end: int) -> list[Piece]:
        """The pieces from `start` to `end`, each now alone in its run. For no stretch, one empty piece."""
        isolated = []
        for piece in self._covering(Change(start, end, "")):
            element = piece.element
            first, last = max(start - piece.start, 0), min(end - piece.start, len(piece.text))
            typed = element.text or ""
            if name_of(element) == "t" and piece.text:
                if typed[:first]:
                    element.addprevious(self._text(typed[:first]))
                if typed[last:]:
                    element.addnext(self._text(typed[last:]))
                element.text = typed[first:last]
                element.set(_SPACE, "preserve")
            for edge in (element, element.getnext()) if name_of(parent_of(element)) == "r" else ():
                if edge is not None and any(
                    name_of(one) != "rPr" for one in edge.itersiblings(preceding=True)
                ):
                    self._split_before(edge, self._like(parent_of(edge)))
            isolated.append(Piece(element, piece.start + first, piece.text[first:last]))
        return isolated

    def _covering(self, change: Change) -> list[Piece]:
        pieces = pieces_of(self._paragraph)
        if change.start < change.end:
            return [piece for piece in pieces if piece.start < change.end and change.start < piece.end]
        # What is inserted takes the formatting of what it follows.
        near = next((piece for piece in pieces if piece.end >= change.start), None)
        if near and name_of(near.element) == "t":
            return [near]
        run, empty = self._element("r"), self._text("")
        run.append(empty)
        if near is None:
            self._paragraph.append(run)
        elif name_of(parent_of(near.element)) == "r":
            (near.element.addnext if change.start else near.element.addprevious)(empty)
        else:
            (near.element.addnext if change.start else near.element.addprevious)(run)
        return [Piece(empty, change.start, "")]

    def _shares(self, pieces: list[Piece], change: Change) -> list[tuple[Piece, str]]:
        """Each piece with its new text. A new character goes with the one that it follows or ousts."""
        origin = pieces[0].start
        cells = [*"".join(piece.text for piece in pieces), ""]
        shift = change.start - origin
        for start, end, new in differences("".join(cells[shift : change.end - origin]), change.replacement):
            start, end = start + shift, end + shift
            if start == end and start:
                cells[start - 1] += new
            elif start == end:
                cells[0] = new + cells[0]
            else:
                cells[start:end] = [
                    *new[: end - start - 1].ljust(end - start - 1, "\0"),
                    new[end - start - 1 :],
                ]
        return [
            (piece, "".join(cells[piece.start - origin : max(piece.end - origin, 1)]).replace("\0", ""))
            for piece in pieces
        ]

    def _tracker(self, name: str, attributes: dict[str, str]) -> Element:
        tracker = self._element(name)
        for key, value in {"id": self._new_id(), **attributes}.items():
            tracker.set(beside(tracker, key), value)
        return tracker

    def lift(self, element: Element) -> None:
        """Out of someone else's insertion, which may not hold another and would take it along if rejected."""
        while name_of(outer := parent_of(element)) in ("ins", "moveTo"):
            if (following := element.getnext()) is not None:
                self._split_before(following, self._renumbered(_emptied(outer)))
            outer.addnext(element)
            if not len(outer):
                parent_of(outer).remove(outer)

    def _split_before(self, child: Element, shell: Element) -> None:
        parent_of(child).addnext(shell)
        shell.extend([child, *child.itersiblings()])

    def _like(self, run: Element) -> Element:
        """An empty run with the same formatting."""
        like = _emptied(run)
        like.extend([self._renumbered(deepcopy(one)) for one in run if name_of(one) == "rPr"])
        return like

    def _renumbered(self, copy: Element) -> Element:
        key = beside(self._paragraph, "id")
        for element in copy.iter():
            if element.get(key) is not None:
                element.set(key, self._new_id())
        return copy

    def _content(self, text: str) -> list[Element]:
        parts = filter(None, re.split("([\n\t])", _NOT_XML.sub("", text)))
        return [self._element(_ELEMENTS[part]) if part in _ELEMENTS else self._text(part) for part in parts]

    def _text(self, text: str) -> Element:
        element = self._element("t")
        element.text = text
        element.set(_SPACE, "preserve")
        return element

    def _element(self, name: str) -> Element:
        return self._paragraph.makeelement(beside(self._paragraph, name))


def _emptied(element: Element) -> Element:
    return element.makeelement(element.tag, {str(key): str(value) for key, value in element.items()})


def parent_of(element: Element) -> Element:
    parent = element.getparent()
    assert parent is not None
    return parent
