"""The labelled corpora, as lines of plain text with what is known of each word."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from marks import SUKUN, WORD, bare

# The first lines of classical.txt are for scoring. Past this many more, its idiom outweighs modern prose.
_CLASSICAL = slice(120, 200)
_PROCLITICS = {"وَ", "فَ", "بِ", "لِ", "كَ", "سَ", "لَ"}


class Label(NamedTuple):
    vocalised: str = ""
    lemma: str = ""
    pos: str = ""
    features: tuple[tuple[str, str], ...] = ()


class Line(NamedTuple):
    """`labels` are by the start of their word. Only `is_free` text may weigh content words."""

    text: str
    labels: dict[int, Label]
    is_free: bool


def vocalised_lines(rows: list[str]) -> list[Line]:
    lines = []
    for row in rows:
        text, words = bare(row), WORD.findall(row)
        labels = {}
        for at, (match, word) in enumerate(zip(WORD.finditer(text), words, strict=False)):
            if match[0] == bare(word) != word:
                labels[match.start()] = Label(_without_helping_vowel(word, words[at + 1 : at + 2]))
        lines.append(Line(text, labels, True))
    return lines


def _without_helping_vowel(word: str, following: list[str]) -> str:
    is_helped = following and following[0].startswith("ا") and re.search("(َتِ|^مِنَ|^عَنِ|[هك][ُِ]مُ)$", word)
    return word[:-1] + SUKUN if is_helped and not word.startswith("ال") else word


def news(data: Path) -> list[Line]:
    return vocalised_lines((data / "news-vocalised.txt").read_text(encoding="utf-8").splitlines())


def unfitted_classical(data: Path) -> list[str]:
    """Vocalised lines that neither the weights nor the scores use."""
    return (data / "classical.txt").read_text(encoding="utf-8").splitlines()[_CLASSICAL.stop :][:50]


def prose() -> list[Line]:
    """Short sentences of the kinds that news and classical books lack. Model-written."""
    return vocalised_lines(Path(__file__).with_name("prose.txt").read_text(encoding="utf-8").splitlines())


def short_sentences() -> list[Line]:
    """Everyday ones, in every person. Model-written."""
    return vocalised_lines(rows_in("short"))


def deceptive_sentences() -> list[Line]:
    """Right ones that look wrong without their marks. Model-written."""
    return vocalised_lines(rows_in("deceptive"))


def expository_prose() -> list[Line]:
    """Sentences of essays, comments and letters. Model-written."""
    return vocalised_lines(rows_in("vocalised"))


def errors_of_grammar() -> list[tuple[str, str]]:
    """Short sentences as a learner might write them, and as they should be. Model-written."""
    return _typed_and_right(Path(__file__).with_name("grammar-errors.tsv"))


def rows_in(folder: str) -> list[str]:
    files = sorted(Path(__file__).with_name(folder).glob("*.txt"))
    return [row for file in files for row in file.read_text(encoding="utf-8").splitlines() if row]


def classical(data: Path) -> list[Line]:
    return vocalised_lines((data / "classical.txt").read_text(encoding="utf-8").splitlines()[_CLASSICAL])


def sentences_of(file: Path) -> list[str]:
    return file.read_text(encoding="utf-8").strip().split("\n\n")


def _rows(file: Path) -> Iterator[list[list[str]]]:
    for block in sentences_of(file):
        yield [line.split("\t") for line in block.splitlines() if not line.startswith("#")]


def _features(row: list[str], names: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
    pairs = (field.partition("=")[::2] for field in row[5].split("|"))
    return tuple((name, value.replace("Red", "Cons")) for name, value in pairs if name in names)


def parallel_treebank(data: Path) -> list[Line]:
    """It has lemmas and cases, and no vowels."""
    lines = []
    for rows in _rows(data / "treebank.conllu"):
        text, labels, start = "", dict[int, Label](), 0
        for row in rows:
            start = start if WORD.match(text[-1:]) else len(text)
            if row[3] in ("NOUN", "ADJ", "VERB", "PROPN") and WORD.fullmatch(row[1]):
                lemma = row[2] if row[2] != bare(row[2]) else ""
                features = _features(row, ("Voice", "Person", "Aspect") if row[3] == "VERB" else ("Case",))
                labels[start] = Label("", lemma, row[3] if row[3] != "PROPN" else "", features)
            text += bare(row[1]) + ("" if "SpaceAfter=No" in row[9] else " ")
        lines.append(Line(text, labels, True))
    return lines


def prague_treebank(data: Path) -> list[Line]:
    """Its clitics are split, and are joined here as a writer would spell them."""
    lines = []
    for rows in _rows(data / "treebank-vocalised.conllu"):
        words: list[Label] = []
        prefix = ""
        for row, following in zip(rows, [*rows[1:], None], strict=True):
            is_pronoun = row[4].startswith("SP") and row[4][8] in "24"
            if is_pronoun and (prefix or words):
                host = Label(prefix) if prefix else words.pop()
                words.append(
                    host._replace(vocalised=_with_pronoun(host.vocalised, row[1]), features=host.features[:1])
                )
                prefix = ""
            elif row[1] in _PROCLITICS and following and WORD.match(following[1]):
                prefix += row[1]
            else:
                features = _features(row, ("Voice", "Person", "Mood") if row[3] == "VERB" else ("Case",))
                pos = row[3] if row[3] in ("NOUN", "ADJ", "VERB", "X") else ""
                words.append(Label(_with_prefix(prefix, row[1]), "", pos, features))
                prefix = ""
        text, labels = "", {}
        for word in words:
            if WORD.fullmatch(word.vocalised) and word.vocalised != bare(word.vocalised):
                labels[len(text)] = word
            text += bare(word.vocalised) + " "
        lines.append(Line(text, labels, False))
    return lines


def _with_prefix(prefix: str, word: str) -> str:
    return prefix + (re.sub("^اَ?ل(?=ل)|^اَ?(?=ل)", "", word) if prefix.endswith("لِ") else word)


def _with_pronoun(host: str, pronoun: str) -> str:
    host = re.sub("^((?:[وف]َ)?(?:عَل|إِل|لَد))َى$", r"\1َي", host)
    host = re.sub("لِ$", "لَ", host) if bare(host) in ("ل", "ول", "فل") else host
    for end, spelt in (("ة(?=.?$)", "ت"), ("ى$", "ا"), ("ُوا$", "ُو"), ("ءِ$", "ئِ"), ("ءُ$", "ؤُ")):
        host = re.sub(end, spelt, host)
    return host + (pronoun.replace("هُ", "هِ") if host.endswith(("ِ", "ي")) else pronoun)


def essays(data: Path) -> list[tuple[str, str]]:
    return _typed_and_right(data / "essays-train.tsv")


def comments() -> list[tuple[str, str]]:
    """Readers' comments on the news. Model-written, errors and all."""
    return _typed_and_right(Path(__file__).with_name("comments.tsv"))


def _typed_and_right(file: Path) -> list[tuple[str, str]]:
    """They are the last two columns."""
    _, *rows = (row.split("\t") for row in file.read_text(encoding="utf-8").splitlines())
    return [(typed, right) for *_, typed, right in rows]
