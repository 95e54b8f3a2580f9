"""The published figures of quality, in percent, beside Hunspell's. Usage: quality.py DATA [GROUP...]"""

import random
import re
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from data import LETTERS, MARKS, Data, unmarked
from programs import WAZN, Hunspell, json_lines, wazn_answers

SEED = 1995
FATHA, SHADDA, SUKUN = "\u064e", "\u0651", "\u0652"
SHORT_VOWELS, WESTERN_VOWELS = "\u064e\u064f\u0650", "\u0730\u0733\u0736\u073a"
UNIMORPH = {
    **{person: f"Person={person}" for person in "123"},
    **{name.upper(): f"Gender={name}" for name in ("Masc", "Fem")},
    **{name.upper(): f"Voice={name}" for name in ("Act", "Pass")},
    **{name.upper(): f"Case={name}" for name in ("Nom", "Acc", "Gen")},
    **{tag: f"Number={name}" for tag, name in (("SG", "Sing"), ("DU", "Dual"), ("PL", "Plur"))},
    **{tag: f"Definite={name}" for tag, name in (("DEF", "Def"), ("NDEF", "Ind"), ("PSSD", "Cons"))},
    **{
        tag: f"Mood={name}"
        for tag, name in (("IPFV", "Ind"), ("SBJV", "Sub"), ("LGSPEC1", "Jus"), ("IMP", "Imp"))
    },
    "PRF": "Aspect=Perf",
}

Answers = dict[str, dict[str, Any]]
Speller = Callable[[Sequence[str], int], Answers]
Figures = Iterator[tuple[str, float]]


def wazn(words: Sequence[str], n: int) -> Answers:
    return wazn_answers("suggest", words, "-n", str(n))


def hunspell(words: Sequence[str], n: int) -> Answers:
    peer = Hunspell()
    answers = {word: peer.verdict(word) for word in dict.fromkeys(words)}
    peer.close()
    return answers


def percent(outcomes: Iterable[object]) -> float:
    truths = list(map(bool, outcomes))
    return 100 * sum(truths) / len(truths)


def comparable(word: str) -> str:
    """Without the marks on which fully vocalised texts differ."""
    word = re.sub(
        "([اى])\u064b", "\u064b\\1", word.replace("ٱ", "ا").replace(SUKUN, "").replace("\u0670", FATHA)
    )
    word = re.sub(
        f"{FATHA}(?={SHADDA}?[اى])|(?<=[اإ])[{SHORT_VOWELS}]", "", unicodedata.normalize("NFC", word)
    )
    after_article = f"^(?:[وفبك].?){{0,2}}(?:ال|لِل).[{SHORT_VOWELS}]?(?={SHADDA})"
    if sun_letter := re.match(after_article, word):
        return word[: sun_letter.end()] + word[sun_letter.end() + 1 :]
    return word


def among_first(
    n: int, pairs: Iterable[tuple[str, str]], answers: Answers, key: Callable[[str], str]
) -> float:
    return percent(
        key(right) in [key(offer["word"]) for offer in answers[wrong].get("suggestions", [])[:n]]
        for wrong, right in pairs
    )


def with_another_vowel(word: str, vowels: str, rng: random.Random) -> str:
    place = rng.choice([at for at, character in enumerate(word) if character in vowels])
    return word[:place] + rng.choice(vowels.replace(word[place], "")) + word[place + 1 :]


def with_marks_late(word: str) -> str:
    """The last letter must have none."""
    return re.sub(f"([{MARKS}]+)([{LETTERS}])", r"\2\1", word)


def accept(data: Data, speller: Speller) -> Figures:
    plain, full = data.words("news.txt"), data.words("news-vocalised.txt")
    partial = [row[0] for row in data.rows("partly-vocalised.tsv")]
    answers = speller(plain + full + partial, 0)
    yield "false_alarms", percent(not answers[word].get("correct") for word in plain)
    yield "vocalised_accepted", percent(answers[word].get("correct") for word in full)
    yield "partly_accepted", percent(answers[word].get("correct") for word in partial)


def correct(data: Data, speller: Speller) -> Figures:
    sets = data.errors()
    pairs = sets["news"] + sets["essays"]
    answers = speller([wrong for wrong, _ in pairs], 5)
    careless = str.maketrans("أإآؤئءةى", "ااااااهي")
    sets["hard"] = [pair for pair in pairs if len({word.translate(careless) for word in pair}) > 1]
    for name, some in sets.items():
        yield f"{name}_flagged", percent(answers[wrong].get("correct") is False for wrong, _ in some)
        for n in (1, 5):
            yield f"{name}_top{n}", among_first(n, some, answers, unmarked)


def vowels(data: Data, speller: Speller) -> Figures:
    in_pause = {re.sub(f"[{MARKS}]+$", "", word) for word in data.words("news-vocalised.txt")}
    long_enough = [
        one for one in in_pause if len(unmarked(one)) > 4 and sum(map(one.count, SHORT_VOWELS)) > 2
    ]
    rng = random.Random(SEED)
    words = rng.sample(sorted(long_enough), 400)
    shifts = [(with_marks_late(word), word) for word in words]
    swaps = [(with_another_vowel(word, SHORT_VOWELS, rng), word) for word in words]
    answers = speller([wrong for wrong, _ in shifts + swaps], 5)
    yield "shift_top1", among_first(1, shifts, answers, comparable)
    yield "swap_flagged", percent(answers[wrong].get("correct") is False for wrong, _ in swaps)
    yield "swap_top5", among_first(5, swaps, answers, comparable)


def roots(data: Data) -> Figures:
    tokens = [
        (unmarked(form), root)
        for form, _, root, *_, count in data.rows("roots.tsv")
        for _ in range(int(count))
    ]
    found = _roots_of([word for word, _ in tokens])
    yield "root_found", percent(root in found[word] for word, root in tokens)
    yield "root_first", percent(root in found[word][:1] for word, root in tokens)


def _roots_of(words: list[str], *options: str) -> dict[str, list[str]]:
    answers = wazn_answers("analyse", words, *options)
    return {
        word: [one["root"] or "" for one in answer.get("analyses", [])] for word, answer in answers.items()
    }


def _inflections(data: Data) -> Iterator[tuple[str, str, str]]:
    """The class, the request and the form of each single word that has its ending."""
    for lemma, form, labels in data.rows("inflections.tsv"):
        tags = labels.split(";")
        if " " not in lemma + form and {"INFM", "V.PTCP", "V.MSDR"}.isdisjoint(tags):
            # The source cites adjectives with the article, and leaves out the plural's silent alef.
            cited = unmarked(lemma).removeprefix("ال") if tags[0] == "ADJ" else lemma
            silent = "ا" * (tags[0] == "V" and "PL" in tags and "MASC" in tags and unmarked(form)[-1] == "و")
            request = " ".join([cited, *filter(None, map(UNIMORPH.get, tags))])
            yield "verbs" if tags[0] == "V" else "nouns", request, comparable(form + silent)


def generate(data: Data) -> Figures:
    cases = list(_inflections(data))
    answers = wazn_answers("generate", [request for _, request, _ in cases])
    forms = {
        key: {comparable(one["vocalised"]) for one in answer.get("forms", [])}
        for key, answer in answers.items()
    }
    for name in ("verbs", "nouns"):
        yield (
            f"generated_{name}",
            percent(form in forms[request] for kind, request, form in cases if kind == name),
        )
    yield "over_three_forms", percent(len(some) > 3 for some in forms.values())


def replacements(text: str, *options: str) -> list[dict[str, Any]]:
    return [one for one in json_lines([*WAZN, "fix", "-", "--json", *options], text) if one["replacement"]]


def fix(data: Data) -> Figures:
    sets = data.errors()
    for name, pairs in {**sets, "both": sets["news"] + sets["essays"]}.items():
        made = replacements("\n".join(wrong for wrong, _ in pairs), "--no-context")
        yield f"fix_{name}_made", 100 * len(made) / len(pairs)
        yield (
            f"fix_{name}_precision",
            percent(one["replacement"] == pairs[one["line"] - 1][1] for one in made),
        )
    news = (data.folder / "news.txt").read_text(encoding="utf-8")
    yield "fix_news_text_changed", 100 * len(replacements(news, "--no-context")) / len(data.words("news.txt"))


def syriac(data: Data) -> Figures:
    def strong_radicals(word: str) -> str:
        """The source cites weak verbs in several ways."""
        return re.sub(r"(.)\1", r"\1", unmarked(word).translate(str.maketrans("", "", "ܐܘܝ")))

    rows, rng = data.rows("syriac-verbs.tsv"), random.Random(SEED)
    vocalised = [form for _, form in rows[::5] if any(vowel in form for vowel in WESTERN_VOWELS)]
    swaps = [with_another_vowel(form, WESTERN_VOWELS, rng) for form in vocalised]
    found = _roots_of([form for _, form in rows] + swaps, "-g", "syriac")
    yield (
        "syriac_root_found",
        percent(strong_radicals(lemma) in map(strong_radicals, found[form]) for lemma, form in rows),
    )
    yield "syriac_swap_flagged", percent(not found[word] for word in swaps)


WITH_A_PEER = {group.__name__: group for group in (accept, correct, vowels)}
WAZN_ALONE = {group.__name__: group for group in (roots, generate, fix, syriac)}


def main() -> None:
    groups = [*WITH_A_PEER, *WAZN_ALONE]
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(groups):
        raise SystemExit(f"{__doc__}\nThe groups: {' '.join(groups)}")
    data = Data(Path(sys.argv[1]))
    print("| Figure | wazn | Hunspell |\n| --- | --- | --- |")
    for group in sys.argv[2:] or groups:
        ours = WITH_A_PEER[group](data, wazn) if group in WITH_A_PEER else WAZN_ALONE[group](data)
        peer = dict(WITH_A_PEER[group](data, hunspell)) if group in WITH_A_PEER else {}
        for name, value in ours:
            beside = f"{peer[name]:.1f}" if name in peer else ""
            print(f"| `{name}` | {value:.{2 if value < 1 else 1}f} | {beside} |", flush=True)


if __name__ == "__main__":
    main()
