"""The zip archive of a Word document. Parts are parsed on demand, and only changed ones are rewritten."""

import io
import posixpath
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy

from lxml import etree

from wazn.grammars.faults import InputError

Element = etree._Element

# No part that is read may expand past this. Nor may the whole, unless it is that large because of pictures.
LARGEST = 128 << 20
_USUAL_EXPANSION = 10
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"


class Package:
    def __init__(self, data: bytes, name: str) -> None:
        self.data = data
        self._name = name
        self._roots: dict[str, Element] = {}
        self.changed: set[str] = set()
        with self._reading():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        self.names = self._archive.namelist()
        size = sum(part.file_size for part in self._archive.infolist())
        self._refuse_expansion(size, max(LARGEST, _USUAL_EXPANSION * len(data)))

    def root(self, name: str, default: str = "") -> Element:
        """`default` is the XML of a part that the package lacks."""
        if name not in self.names and not default:
            return self._roots.get(name, etree.Element("absent"))
        if name not in self._roots:
            with self._reading():
                xml = default.encode()
                if name in self.names:
                    # zipfile gives no more than the size that the archive states.
                    self._refuse_expansion(self._archive.getinfo(name).file_size, LARGEST)
                    with self._archive.open(name) as stream:
                        xml = stream.read(LARGEST)
                parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
                root = etree.fromstring(xml, parser)
                if root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
                    raise ValueError("its XML has a DOCTYPE, which Word never writes")
            self._roots[name] = root
        return self._roots[name]

    def relationships(self, part: str) -> tuple[str, Element]:
        folder, file = posixpath.split(part)
        name = f"{folder}/_rels/{file}.rels"
        return name, self.root(name, f'<Relationships xmlns="{_RELATIONSHIPS}"/>')

    def related(self, part: str, kind: str) -> list[str]:
        """The names of the parts of one kind, such as `comments`, that this part refers to."""
        return [
            posixpath.normpath(posixpath.join(posixpath.dirname(part), one.get("Target", ""))).lstrip("/")
            for one in self.relationships(part)[1]
            if one.get("Type", "").endswith(f"/{kind}")
        ]

    def saved(self) -> bytes:
        if not self.changed:
            return self.data
        output = io.BytesIO()
        with self._reading(), zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.comment = self._archive.comment
            for part in self._archive.infolist():
                if part.filename in self.changed:
                    archive.writestr(copy(part), self._xml(part.filename))
                else:
                    with self._archive.open(part) as old, archive.open(copy(part), "w") as new:
                        shutil.copyfileobj(old, new)
            for name in sorted(self.changed.difference(self.names)):
                archive.writestr(name, self._xml(name))
        return output.getvalue()

    def _xml(self, name: str) -> bytes:
        return etree.tostring(self._roots[name].getroottree(), encoding="UTF-8", standalone=True)

    def _refuse_expansion(self, size: int, limit: int) -> None:
        if size > limit:
            raise InputError(
                f"{self._name} expands to {size >> 20:,} MB, past the limit of {limit >> 20:,} MB"
            )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        # zipfile reports encryption and unknown compression as RuntimeError.
        except (
            zipfile.BadZipFile,
            zlib.error,
            etree.XMLSyntaxError,
            EOFError,
            OSError,
            RuntimeError,
            ValueError,
            LookupError,
        ) as error:
            raise self.damaged(error) from None

    def damaged(self, cause: object) -> InputError:
        return InputError(
            f"{self._name} is not a Word document, or is damaged or password-protected ({cause})"
        )
