"""Running text through `analyse --text`: sentences, offsets, and the three formats."""

import csv
import io

import pytest
from commands import objects, paper, run
from hypothesis import given, settings
from hypothesis import strategies as st

TEXT = 'wakatab sahm. "kutub!" kxtb,  12.5 كتاب\r\n\nd. kaatib?\n'
texts = st.lists(
    st.sampled_from(["katab", "kxtb", "a@b.c", "-1+1@a", *' \t\r\n.!"#|=_\\\u2028\x85\u200f'])
    | st.characters(min_codepoint=32, exclude_categories=["Cs"], exclude_characters="\ufeff"),
    max_size=25,
).map("".join)


def analysed(text, *options):
    result = paper("analyse", "--text", "-", "--encoding", "utf-8", *options, stdin=text.encode())
    assert result.exit_code == 0
    return result


def tsv_rows(text, *options):
    output = analysed(text, "--format", "tsv", *options).stdout_bytes.decode()
    return list(csv.DictReader(io.StringIO(output, newline=""), delimiter="\t", strict=True))


def conllu_sentences(text):
    """The comments of each sentence, and its rows."""
    *blocks, rest = analysed(text, "--format", "conllu").stdout_bytes.decode().split("\n\n")
    assert rest == ""
    return [
        (
            dict(line[2:].split(" = ", 1) for line in lines if line.startswith("#")),
            [line.split("\t") for line in lines if not line.startswith("#")],
        )
        for lines in (block.split("\n") for block in blocks)
    ]


def test_sentences_keep_their_punctuation_and_closing_quotes():
    assert [comments["text"] for comments, _ in conllu_sentences(TEXT)] == [
        "wakatab sahm.",
        '"kutub!"',
        "kxtb, 12.5 كتاب",
        "d. kaatib?",
    ]


def test_conllu_has_the_best_reading_and_the_place():
    (_, first), _, (_, third), _ = conllu_sentences(TEXT)
    assert first[1][:6] == ["2", "sahm", "sahm", "NOUN", "_", "Number=Sing"]
    assert {"Root=shm", "TokenRange=8:12", "SpaceAfter=No"} <= set(first[1][9].split("|"))
    assert [row[3] for row in third] == ["X", "PUNCT", "NUM", "X"]


def test_tsv_has_a_row_for_each_reading_or_only_the_best():
    every, best = tsv_rows("kutb kxtb"), tsv_rows("kutb kxtb", "--best")
    assert [row["rank"] for row in every] == ["1", "2", "3", ""]
    assert {row["vocalised"] for row in every} == {"kutib", "kutiba", "kutub", ""}
    assert best == [every[0], every[-1]]


def test_no_cell_is_a_formula():
    assert [row["word"] for row in tsv_rows("@name -1+1@a =")] == ["'@name", "'-1+1@a", "="]


def test_an_overlong_word_keeps_its_place():
    long, after = objects(analysed("k" * 70 + " katab", "--json"))
    assert "64" in long["refusal"]
    assert (after["offset"], after["analyses"][0]["root"]) == (71, "ktb")


def test_single_words_take_the_formats_too():
    assert paper("analyse", "--format", "conllu", "katab", "sahm").stdout.count("# sent_id") == 2


@pytest.mark.usefixtures("arabic")
def test_arabic_punctuation_ends_a_sentence():
    tokens = objects(run("analyse", "--text", "-", "--json", "--best", stdin="هل كتب؟ نعم، كتب."))
    assert [token["sentence"] for token in tokens] == [1, 1, 1, 2, 2, 2, 2]


@settings(derandomize=True, deadline=None, max_examples=40)
@given(texts)
def test_the_formats_agree_and_offsets_point_into_the_text(text):
    tokens = objects(analysed(text, "--json", "--best"))
    assert all(text.startswith(token["word"], token["offset"]) for token in tokens)
    rows = tsv_rows(text, "--best")
    assert [int(row["offset"]) for row in rows] == [token["offset"] for token in tokens]
    assert all(None not in (*row, *row.values()) for row in rows)
    lines = [row for _, sentence in conllu_sentences(text) for row in sentence]
    assert [row[1] for row in lines] == [token["word"] for token in tokens]
    assert all(len(row) == 10 and all(row) for row in lines)
