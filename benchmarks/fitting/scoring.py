"""Figures on text that was left out of the fitting, with the wrong words sorted by kind."""

from collections import Counter
from collections.abc import Mapping, Sequence

from corpora import Line
from marks import same_lemma, stem_and_ending

from wazn.bulk.answerer import Answerer
from wazn.sentences.annotating import Annotator
from wazn.sentences.vocalising import vocalise_passages
from wazn.service.service import Service
from wazn.text.passages import passages_of

RIGHT = "right"


def kinds_of_vocalisation(service: Service, lines: Sequence[Line]) -> Counter[str]:
    """A helping vowel counts as the sukun that it stands for."""
    answerer, kinds, script = Answerer(service), Counter[str](), service.grammar.script
    for line in lines:
        for passage, changes, _ in vocalise_passages(answerer, passages_of(line.text)[:1]):
            given = {one.start: one.replacement for one in changes}
            for token in answerer.tokeniser.tokens(passage):
                if label := line.labels.get(token.start):
                    options = service.context.options(token.text, token.kind, ()).options
                    spelt = [
                        script.write("".join(one.reading.derivation.vocalised_parts()))
                        for one in options
                        if one.reading
                    ]
                    is_helped = label.vocalised.endswith("\u0652") and line.text[token.end :].startswith(" ا")
                    kinds[_kind(label.vocalised, given.get(token.start, token.text), spelt, is_helped)] += 1
    return kinds


def _kind(right: str, given: str, offered: Sequence[str], is_helped: bool) -> str:
    (stem, ending), ours, theirs = (
        stem_and_ending(right),
        stem_and_ending(given),
        set(map(stem_and_ending, offered)),
    )
    if ours[0] != stem:
        known = any(one == stem for one, _ in theirs)
        return (
            "stem: another reading"
            if known
            else "stem: the lexicon has other vowels"
            if theirs
            else "stem: no reading"
        )
    if ours[1] == ending or is_helped:
        return RIGHT
    return "ending: another case or mood" if (stem, ending) in theirs else "ending: no reading has it"


def tags_right(service: Service, lines: Sequence[Line]) -> Counter[str]:
    annotator, counts = Annotator(Answerer(service), best=True), Counter[str]()
    for line in lines:
        tokens = (
            one for some in annotator.sentences(passages_of(line.text)) for it in some for one in it.tokens
        )
        for token in tokens:
            if (label := line.labels.get(token.offset or 0)) and label.lemma and label.pos:
                counts["words"] += 1
                counts["lemma"] += any(same_lemma(one.lemma, label.lemma) for one in token.analyses)
                counts["pos"] += any(one.pos == label.pos for one in token.analyses)
    return counts


def print_figures(kinds: Counter[str], tags: Mapping[str, int]) -> None:
    total = kinds.total()
    stems = total - sum(count for kind, count in kinds.items() if kind.startswith("stem"))
    print("| On the folds left out | % |\n| --- | ---: |")
    print(f"| Words right | {100 * kinds[RIGHT] / total:.1f} |\n| Stems right | {100 * stems / total:.1f} |")
    for name in ("lemma", "pos"):
        print(f"| {name} right | {100 * tags[name] / tags['words']:.1f} |")
    for kind, count in kinds.most_common()[1:]:
        print(f"| Wrong {kind} | {100 * count / total:.1f} |", flush=True)
