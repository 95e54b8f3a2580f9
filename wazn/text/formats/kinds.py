"""The formats that wazn reads, and the suffixes that name them."""

from pathlib import PurePath
from typing import NamedTuple

from wazn.text import escaping
from wazn.text.escaping import Escaping


class Format(NamedTuple):
    title: str
    suffixes: tuple[str, ...]
    # The module of this package that reads it, and the function there. Plain text and Word have none.
    reader: str = ""
    escaping: Escaping = escaping.PLAIN
    # It is a list of strings or cues, and not a running text.
    has_entries: bool = True


FORMATS = {
    "text": Format("plain text", (".txt", ".text")),
    "markdown": Format("Markdown", (".md", ".markdown"), "markdown.read", escaping.MARKDOWN, False),
    "docx": Format("a Word document", (".docx",)),
    "html": Format("HTML", (".html", ".htm", ".xhtml"), "html.read", escaping.HTML, False),
    "po": Format("gettext PO", (".po",), "po.read", escaping.PO),
    "json": Format("JSON", (".json", ".jsonc", ".arb"), "json.read", escaping.JSON),
    "properties": Format("Java properties", (".properties",), "properties.read", escaping.PROPERTIES),
    "android": Format("Android XML", (".xml",), "android.read", escaping.ANDROID),
    "srt": Format("SRT", (".srt",), "subtitles.read_srt"),
    "vtt": Format("WebVTT", (".vtt",), "subtitles.read_vtt", escaping.HTML),
    "ass": Format("ASS", (".ass", ".ssa"), "subtitles.read_ass"),
}
BY_SUFFIX = {suffix: name for name, kind in FORMATS.items() for suffix in kind.suffixes}
# People write these for their prose. A file with another known suffix may well hold something else.
ALWAYS_PROSE = ("text", "markdown", "docx")


def format_of(name: str) -> str | None:
    return BY_SUFFIX.get(PurePath(name).suffix.lower())
