"""The one place that decides how a file's bytes become text.

A byte order mark settles it, then the encoding that the caller names. Otherwise UTF-16 shows in
its pattern of small bytes, and UTF-8 in its valid sequences. Last come the legacy encodings of the
grammar's script. Those accept any bytes, so they are believed only if their words keep to one script.
"""

import codecs
import re
import unicodedata
from collections.abc import Iterator, Sequence
from io import BufferedIOBase
from pathlib import Path

from wazn.grammars.faults import InputError

_CHUNK = 1 << 16
# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_BOMS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# These codecs would write a mark of their own, which the file does not have.
_WITHOUT_BOM = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}
_SIGNATURES = {
    b"%PDF-": "a PDF",
    b"PK\x03\x04": "a zip archive or an Office document",
    b"\xd0\xcf\x11\xe0\xa1\xb1": "an old or password-protected Office document",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b\x08": "a gzip archive",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_HIGH_BYTE = re.compile(b"[\x80-\xff]")


class TextStream:
    """Bytes decoded piece by piece, as they arrive. `bom + text.encode(codec)` gives them back.

    With `lenient`, nothing is refused, and what cannot be decoded becomes U+FFFD.
    """

    def __init__(
        self,
        stream: BufferedIOBase,
        name: str,
        encoding: str | None = None,
        legacy: Sequence[str] = (),
        *,
        lenient: bool = False,
    ) -> None:
        self.bom = b""
        # Until a byte outside ASCII has been seen, this is only a guess that fits the text so far.
        self.codec = codec_named(encoding) if encoding else "utf-8"
        self.bytes_read = 0
        self._stream = stream
        self._name = name
        self._encoding = encoding
        self._legacy = legacy
        self._lenient = lenient

    def __iter__(self) -> Iterator[str]:
        data, settled = self._head()
        decoder = self._decoder()
        line = 1
        while True:
            if not settled and (high := _HIGH_BYTE.search(data)):
                data = self._extend(data, high.start(), 1024)
                self.codec, settled = self._eight_bit_codec(data), True
                decoder = self._decoder()
            try:
                text = decoder.decode(data, final=not data)
            except UnicodeDecodeError as error:
                line += error.object[: error.start].decode(self.codec, "replace").count("\n")
                raise InputError(
                    f"{self._name}:{line}: the byte 0x{error.object[error.start]:02X} is not valid "
                    f"{self.codec}; the file is damaged, or in another encoding, which --encoding can name"
                ) from None
            except UnicodeError as error:
                raise InputError(f"{self._name} cannot be read as {self.codec}: {error}") from None
            if not self._lenient:
                self._refuse_misreading(data, text)
            line += text.count("\n")
            if text:
                yield text
            if not data:
                return
            data = self._read()

    def _read(self) -> bytes:
        try:
            data = self._stream.read1(_CHUNK)
        except OSError as error:
            raise unreadable(self._name, error) from None
        self.bytes_read += len(data)
        return data

    def _extend(self, data: bytes, start: int, wanted: int) -> bytes:
        """Read on until there is enough to judge, but never past a line's end: a pipe may be waiting."""
        while len(data) - start < wanted and b"\n" not in data[start:] and (more := self._read()):
            data += more
        return data

    def _head(self) -> tuple[bytes, bool]:
        """The first bytes after any mark, and whether they settle the codec."""
        data = self._extend(b"", 0, 64)
        for bom, codec in _BOMS.items():
            if data.startswith(bom):
                self.bom, self.codec = bom, codec
                return data[len(bom) :] or self._read(), True
        for signature, kind in _SIGNATURES.items():
            if data.startswith(signature) and not self._lenient:
                raise InputError(f"{self._name} is {kind}, not plain text; save it as text")
        if self._encoding and codecs.lookup(self._encoding).name != "utf-16":
            return data, True
        if wide := _utf16_codec(data):
            self.codec = wide
        return data, bool(wide or self._encoding or self._lenient)

    def _decoder(self) -> codecs.IncrementalDecoder:
        return codecs.getincrementaldecoder(self.codec)("replace" if self._lenient else "strict")

    def _eight_bit_codec(self, sample: bytes) -> str:
        if _is_mostly_utf8(sample):
            return "utf-8"
        self._refuse_binary(sample.decode("latin-1"))
        for codec in map(codec_named, self._legacy):
            if _words_keep_to_one_script(sample.decode(codec, "replace")):
                return codec
        tried = ", ".join(["UTF-8", "UTF-16", *self._legacy])
        raise InputError(f"{self._name}: its encoding is none of {tried}; name it with --encoding")

    def _refuse_binary(self, text: str) -> None:
        if "\x00" in text or len(_CONTROL.findall(text)) > 4 + len(text) // 20:
            raise InputError(f"{self._name} is a binary file, not text: it holds NUL or other control bytes")

    def _refuse_misreading(self, data: bytes, text: str) -> None:
        self._refuse_binary(text)
        guessed_legacy = not self._encoding and not self.codec.startswith("utf")
        if guessed_legacy and _is_mostly_utf8(data, at_least=8):
            raise InputError(f"{self._name} mixes {self.codec} and UTF-8; save it in one encoding")


def read_text(path: Path, encoding: str | None = None, legacy: Sequence[str] = ()) -> str:
    """A whole file's text, without its byte order mark and with its line ends as they are."""
    try:
        with path.open("rb") as stream:
            return "".join(TextStream(stream, str(path), encoding, legacy))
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


def _utf16_codec(sample: bytes) -> str | None:
    """In UTF-16, every other byte of an alphabet's text is too small to be text in any other encoding."""
    sample = sample[:4096]
    even, odd = (sum(byte <= 8 for byte in sample[start::2]) for start in (0, 1))
    if len(sample) < 4 or max(even, odd) < len(sample) / 16:
        return None
    codec = "utf-16-le" if odd > even else "utf-16-be"
    try:
        text = codecs.getincrementaldecoder(codec)().decode(sample)
    except UnicodeDecodeError:
        return None
    # Other bytes read this way fall among the ideographs, which no grammar's text is made of.
    strays = sum("\u2e80" <= character < "\ufb00" for character in text)
    return None if _CONTROL.search(text) or strays > len(text) / 4 else codec


def _is_mostly_utf8(sample: bytes, at_least: int = 0) -> bool:
    """True also of UTF-8 with a few bad bytes, which must be reported and not read as a legacy encoding."""
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(sample)
    bad = text.count("\ufffd") - sample.count("\ufffd".encode())
    good = len(text) - len(text.encode("ascii", "ignore")) - bad
    return good >= max(bad, at_least)


def _words_keep_to_one_script(text: str) -> bool:
    words = [word for word in re.findall(r"[^\W\d_]{2,}", text[:_CHUNK]) if not word.isascii()]
    mixed = sum(len({unicodedata.name(letter, "?").split()[0] for letter in word}) > 1 for word in words)
    return "\ufffd" not in text and mixed <= len(words) / 5
