"""The one place where a file's bytes become text: one call of charset-normalizer, then a stream."""

from __future__ import annotations

import codecs
import math
import re
from collections.abc import Callable, Iterator, Sequence
from io import BufferedIOBase
from pathlib import Path
from typing import TYPE_CHECKING

from wazn.grammars.faults import InputError

if TYPE_CHECKING:
    from charset_normalizer import CharsetMatch

_CHUNK, _SAMPLE = 1 << 16, 1 << 10
_UNICODE = ("utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32")
# These codecs would write a mark of their own, which the file may not have.
_WITHOUT_BOM = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}
_SIGNATURES = {
    b"%PDF-": "a PDF",
    b"PK\x03\x04": "a zip archive or an Office document",
    b"\xd0\xcf\x11\xe0\xa1\xb1": "an old or password-protected Office document",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b\x08": "a gzip archive",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_NO_ALPHABET = re.compile("[\u2100-\ufaff]")
_CUT_CHARACTER = re.compile(rb"[\xc2-\xdb\xe0-\xf4](.|[\x80-\xbf]{2})?\Z", re.DOTALL)
_BEYOND_ASCII = re.compile(b"[^\t-\x7f]")


class TextStream:
    """Bytes decoded piece by piece, as they arrive. `bom + text.encode(codec)` gives them back.

    With `lenient`, nothing is refused, and what cannot be decoded becomes U+FFFD.
    `warn` is told which code page was taken for a file that is not Unicode.
    """

    def __init__(
        self,
        stream: BufferedIOBase,
        name: str,
        encoding: str | None = None,
        legacy: Sequence[str] = (),
        *,
        lenient: bool = False,
        warn: Callable[[str], None] | None = None,
    ) -> None:
        self.bom = b""
        self.codec = codec_named(encoding or "utf-8")
        self.bytes_read = 0
        self._stream = stream
        self._name = name
        self._encoding = encoding
        self._legacy = legacy
        self._lenient = lenient
        self._warn = warn
        self._line = 1

    @property
    def is_guessed_legacy(self) -> bool:
        return not self._encoding and not self.codec.startswith("utf")

    def __iter__(self) -> Iterator[str]:
        data = self._sample(b"", 0)
        for signature, kind in _SIGNATURES.items():
            if data.startswith(signature) and not self._lenient:
                raise InputError(f"{self._name} is {kind}, not plain text; save it as text")
        # Plain ASCII is the same in every candidate, so it says nothing of what follows it.
        while data and not self._encoding and not _BEYOND_ASCII.search(data):
            yield self._checked(data.decode("ascii"))
            data = self._read()
        if telling := _BEYOND_ASCII.search(data):
            data = self._sample(data, telling.start())
            self.codec = self._codec_of(data[telling.start() // _SAMPLE * _SAMPLE :][: 4 * _SAMPLE])
            if self.is_guessed_legacy and self._warn:
                title = self.codec.replace("cp125", "Windows-125").replace("iso8859", "ISO 8859")
                self._warn(f"{self._name} is not Unicode, and is read as {title} ({self.codec})")
        decoder = codecs.getincrementaldecoder(self.codec)("replace" if self._lenient else "strict")
        at_start = len(data) == self.bytes_read
        while True:
            text = self._decoded(decoder, data)
            if at_start and text.startswith("\ufeff"):
                self.bom, text = text[0].encode(self.codec), text[1:]
            at_start = False
            if text:
                yield self._checked(text)
            if not data:
                return
            data = self._read()

    def _codec_of(self, sample: bytes) -> str:
        from charset_normalizer import from_bytes

        if len(sample) >= _SAMPLE:
            sample = _CUT_CHARACTER.sub(lambda cut: b" " * len(cut[0]), sample)
        matches = from_bytes(
            sample + b" " * (len(sample) % 2),
            threshold=math.inf,
            cp_isolation=[*_UNICODE, *self._legacy],
            preemptive_behaviour=False,
        )
        # `matches.best()` takes about one lone word of UTF-8 in fifteen for UTF-16 or a code page.
        best = min(filter(_is_text, matches), key=_preference, default=None)
        # With no match, decoding names the fault.
        codec = best.encoding if best else "utf_8"
        if codec in ("utf_16", "utf_32"):
            codec += "_le" if sample.startswith(codecs.BOM_LE) else "_be"
        if self._encoding and not (best and best.bom):
            names_no_order = codecs.lookup(self._encoding).name == "utf-16" and "16" in codec
            return codec_named(codec if names_no_order else self._encoding)
        return codec_named(codec)

    def _read(self) -> bytes:
        try:
            data = self._stream.read1(_CHUNK)
        except OSError as error:
            raise unreadable(self._name, error) from None
        self.bytes_read += len(data)
        return data

    def _sample(self, data: bytes, start: int) -> bytes:
        """Read on until there is enough to judge, but never past a line's end: a pipe may be waiting."""
        while len(data) - start < _SAMPLE:
            # A line end in UTF-32 has three more bytes.
            ends_a_line = b"\n" in data[start:] and not (b"\0\0\0" in data and len(data) % 4)
            if ends_a_line or not (more := self._read()):
                break
            data += more
        return data

    def _decoded(self, decoder: codecs.IncrementalDecoder, data: bytes) -> str:
        if self.is_guessed_legacy and _is_mostly_utf8(data, at_least=8):
            raise InputError(f"{self._name} mixes {self.codec} and UTF-8; save it in one encoding")
        try:
            return decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            self._refuse_binary(error.object.decode(self.codec, "replace"))
            line = self._line + error.object[: error.start].decode(self.codec, "replace").count("\n")
            raise InputError(
                f"{self._name}:{line}: the byte 0x{error.object[error.start]:02X} is not valid "
                f"{self.codec}; the file is damaged, or in another encoding: name it with --encoding"
            ) from None
        except UnicodeError as error:
            raise InputError(f"{self._name} cannot be read as {self.codec}: {error}") from None

    def _checked(self, text: str) -> str:
        self._refuse_binary(text)
        self._line += text.count("\n")
        return text

    def _refuse_binary(self, text: str) -> None:
        if not self._lenient and ("\x00" in text or len(_CONTROL.findall(text)) > 4 + len(text) // 20):
            raise InputError(f"{self._name} is a binary file, not text: it holds NUL or other control bytes")


def _is_text(match: CharsetMatch) -> bool:
    """Most bytes decode as UTF-16 or in a code page, and in a few words the library sees no harm in that."""
    text = str(match)
    if match.bom:
        return True
    if match.encoding.startswith("utf_16"):
        return len(_NO_ALPHABET.findall(text)) <= len(text) / 4 and not _CONTROL.search(text)
    if match.encoding != "utf_8" and (_is_mostly_utf8(match.raw) or (match.chaos > 0.9 and len(text) > 24)):
        return False
    return len(_CONTROL.findall(text)) <= len(text) / 16


def _preference(match: CharsetMatch) -> tuple[bool, bool, bool, int]:
    return not match.bom, match.encoding != "utf_8", "16" in match.encoding, len(match.alphabets)


def _is_mostly_utf8(data: bytes | bytearray, at_least: int = 0) -> bool:
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(data)
    bad = text.count("\ufffd") - data.count("\ufffd".encode())
    return len(text) - len(text.encode("ascii", "ignore")) - bad >= max(bad, at_least)


def read_text(
    path: Path,
    encoding: str | None = None,
    legacy: Sequence[str] = (),
    warn: Callable[[str], None] | None = None,
) -> str:
    """A whole file's text, without its byte order mark and with its line ends as they are."""
    try:
        with path.open("rb") as stream:
            return "".join(TextStream(stream, str(path), encoding, legacy, warn=warn))
    except OSError as error:
        raise unreadable(str(path), error) from None


def unreadable(name: str, error: OSError) -> InputError:
    return InputError(f"cannot read {name}: {(error.strerror or str(error)).lower()}")


def codec_named(encoding: str) -> str:
    try:
        # Encoding something also rules out codecs that are not for text, such as base64.
        "a".encode(encoding)
        name = codecs.lookup(encoding).name
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {encoding!r}; try utf-8, utf-16 or a code page") from None
    return _WITHOUT_BOM.get(name, name)
