"""Plain text, where a line is a passage or, if the text is wrapped, a paragraph is."""

from collections.abc import Iterable, Iterator

from wazn.text.passages import LONGEST, Passage, lines_of


def batches(file: str, chunks: Iterable[str], wrapped: bool) -> Iterator[list[Passage]]:
    lines = lines_of(file, chunks)
    return _paragraphs(lines) if wrapped else lines


def _paragraphs(batches: Iterable[list[Passage]]) -> Iterator[list[Passage]]:
    held: Passage | None = None
    for batch in batches:
        done = []
        for line in batch:
            is_blank = not line.prose.strip()
            if held and not (is_blank or line.mid_word) and len(held.text) + len(line.text) <= LONGEST:
                held = held._replace(text=held.text + line.text, prose=held.prose + line.prose)
                continue
            done += [held] if held else []
            done += [line] if is_blank else []
            held = None if is_blank else line
        if done:
            yield done
    if held:
        yield [held]
