"""The text of a Word document, one paragraph a line, streamed out of its XML.

The body comes first, then footnotes, endnotes, headers and footers. A text box follows the
paragraph that it is anchored in.
"""

import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from wazn.grammars.decoding import unreadable
from wazn.grammars.faults import InputError

_PARTS = ("document", "footnotes", "endnotes", "header", "footer")
_NAMESPACES = (
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "http://purl.oclc.org/ooxml/wordprocessingml/main",
)
_CHARACTERS = {"tab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
# Properties, text that tracked changes took away, and the copy of a drawing that is kept for old readers.
_SKIPPED = {"pPr", "del", "moveFrom", "Fallback"}


class WordDocument:
    def __init__(self, path: Path) -> None:
        self.bytes_read = 0
        self._path = path

    def __iter__(self) -> Iterator[str]:
        try:
            with zipfile.ZipFile(self._path) as archive:
                for part in self._parts(archive):
                    yield from self._text(archive, part)
        except OSError as error:
            raise unreadable(str(self._path), error) from None
        # zipfile reports encryption and unknown compression as RuntimeError.
        except (
            zipfile.BadZipFile,
            zlib.error,
            expat.ExpatError,
            EOFError,
            RuntimeError,
            ValueError,
            LookupError,
        ) as error:
            raise InputError(
                f"{self._path} is not a Word document, or is damaged or password-protected ({error})"
            ) from None

    def _parts(self, archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
        names = sorted(archive.namelist())
        parts = [name for part in _PARTS for name in names if re.fullmatch(rf"word/{part}\d*\.xml", name)]
        if not parts or not parts[0].startswith("word/document"):
            raise zipfile.BadZipFile("it has no word/document.xml")
        return [archive.getinfo(name) for name in parts]

    def _text(self, archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Iterator[str]:
        paragraphs = _Paragraphs()
        with archive.open(part) as stream:
            while data := stream.read(1 << 16):
                self.bytes_read += len(data) * part.compress_size // max(part.file_size, 1)
                paragraphs.parser.Parse(data)
                yield paragraphs.take()
        paragraphs.parser.Parse(b"", True)
        yield paragraphs.take()


class _Paragraphs:
    def __init__(self) -> None:
        self.parser = expat.ParserCreate(namespace_separator=" ")
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._characters
        self.parser.StartDoctypeDeclHandler = self._refuse_doctype
        self._text: list[str] = []
        self._boxes: list[str] = []
        self._depth = 0
        self._skipping = 0
        self._in_text = False

    def take(self) -> str:
        text, self._text = "".join(self._text), []
        return text

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        namespace, _, tag = name.rpartition(" ")
        if self._skipping or tag in _SKIPPED:
            self._skipping += 1
        elif namespace in _NAMESPACES:
            self._depth += tag == "p"
            self._in_text = tag == "t"
            self._write(_CHARACTERS.get(tag, ""))

    def _end(self, name: str) -> None:
        namespace, _, tag = name.rpartition(" ")
        self._in_text = False
        if self._skipping:
            self._skipping -= 1
        elif namespace in _NAMESPACES and tag == "p":
            self._write("\n")
            self._depth -= 1
            if not self._depth:
                self._text += self._boxes
                self._boxes = []

    def _characters(self, text: str) -> None:
        if self._in_text:
            self._write(text.replace("\n", " ").replace("\r", " "))

    def _write(self, text: str) -> None:
        (self._boxes if self._depth > 1 else self._text).append(text)

    def _refuse_doctype(self, *declaration: object) -> None:
        raise expat.ExpatError("its XML has a DOCTYPE, which Word never writes")
