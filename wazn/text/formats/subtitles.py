"""SRT, WebVTT and ASS subtitles, where a cue is a passage. pysubs2 knows their timings and events."""

import re
import warnings
from collections.abc import Iterator

import pysubs2
from pysubs2.formats.subrip import SubripFormat
from pysubs2.formats.webvtt import WebVTTFormat

from wazn.text.formats.html import unescaped
from wazn.text.prose import BREAK, Comment, Found, Prose, WrongFormat, at_once

_LINE = re.compile(r"[^\r\n]+")
_BLANK_LINE = re.compile(r"(?>\r\n?|\n)[ \t]*(?>\r\n?|\n)")
_OVERRIDE = re.compile(r"\{[^{}]*\}")
_TAG = re.compile(r"\{[^{}]*\}|<!--.*?-->|</?[a-zA-Z0-9][^<>]*>")
_SPACE = re.compile(r"\\[Nnh]")
# A dash at the start of a line brings in another speaker.
_SPEAKER = re.compile(r"\r?\n(?=[\u200e\u200f\u202a-\u202e]*[-\u2013\u2014])")
_NEXT_NUMBER = re.compile(r"(?<=[\r\n])[ \t]*\d+\s*\Z")
_NOTE = re.compile(r"(?<![^\r\n])NOTE\b(?:[^\r\n]|(?>\r\n?|\n)(?![\r\n]))*")


@at_once
def read_srt(text: str) -> Iterator[Found]:
    for start, end in _after_timings(text, SubripFormat.TIMESTAMP):
        number = _NEXT_NUMBER.search(text, start, end)
        yield from _cue(Prose.of(text, start, number.start() if number else end), _TAG)


@at_once
def read_vtt(text: str) -> Iterator[Found]:
    if not WebVTTFormat.guess_format(text):
        raise WrongFormat("it does not start with WEBVTT")
    yield from (Comment(*note.span(), note[0]) for note in _NOTE.finditer(text))
    for start, end in _after_timings(text, WebVTTFormat.TIMESTAMP) if "-->" in text else ():
        blank = _BLANK_LINE.search(text, start, end)
        for found in _cue(Prose.of(text, start, blank.start() if blank else end), _TAG):
            yield unescaped(found) if isinstance(found, Prose) else found


def _after_timings(text: str, timestamp: re.Pattern[str]) -> list[tuple[int, int]]:
    timings = [one for one in _LINE.finditer(text) if "->" in one[0] and len(timestamp.findall(one[0])) >= 2]
    if text.strip() and not timings:
        raise WrongFormat("it has no line of timings")
    ends = [*(timing.start() for timing in timings[1:]), len(text)]
    return [(timing.end(), end) for timing, end in zip(timings, ends, strict=False)]


@at_once
def read_ass(text: str) -> Iterator[Found]:
    if "[events]" not in text.lower():
        raise WrongFormat("it has no [Events]")
    lines = list(_LINE.finditer(text))
    written = [line for line in lines if line[0].lstrip().startswith(("Dialogue:", "Comment:"))]
    try:
        with warnings.catch_warnings(action="ignore"):
            events = pysubs2.SSAFile.from_string("\n".join(["[Events]", *(one[0] for one in written)]), "ass")
    except (ValueError, LookupError, pysubs2.Pysubs2Error) as error:
        raise WrongFormat(str(error)) from None
    yield from (Comment(*line.span(), line[0]) for line in lines if line[0].lstrip().startswith(";"))
    for line, event in zip(written, events, strict=True):
        end = line.start() + len(line[0].rstrip())
        if event.is_comment:
            yield Comment(*line.span(), line[0])
        elif event.text and not event.is_drawing:
            yield from _cue(Prose.of(text, end - len(event.text), end), _OVERRIDE)


def _cue(source: Prose, tags: re.Pattern[str]) -> Iterator[Found]:
    yield from (source[tag.start() : tag.end()].comment() for tag in tags.finditer(source.text))
    prose = source.sub(tags, lambda tag: "\n" if re.match(r"<br\b", tag[0]) else "")
    yield prose.sub(_SPACE, lambda space: "\u00a0" if space[0] == "\\h" else "\n").sub(_SPEAKER, BREAK)
