"""The explanation of a sentence, drawn for people."""

from wazn.cli.display import Display
from wazn.cli.readings import pos_and_features
from wazn.cli.terminal import counted
from wazn.research.explaining_sentences import SentenceExplanation


def show_sentence(display: Display, found: SentenceExplanation) -> None:
    table = display.table("", "Word", "Reading", "Link", "Slack", whole=2)
    for number, token in enumerate(found.tokens, 1):
        links = (one.rule if one.head is None else f"{one.rule} ({one.head})" for one in token.links)
        guess = f"{token.pos}, guessed" if token.classes > 1 else token.pos
        table.add_row(
            str(number),
            display.text(token.analysis.vocalised if token.analysis else token.word, "green"),
            display.text(pos_and_features(token.analysis) if token.analysis else guess),
            display.text(", ".join(links)),
            display.text(", ".join(f"{one.need} {one.cost:g}" for one in token.slack), "yellow"),
        )
    display.show(table)
    size = found.model
    made_of = f"{counted(size.variables, 'Boolean')}, {counted(size.constraints, 'constraint')}"
    display.line(f"Model: {made_of}; least cost {size.minimum:g}; solved in {1000 * size.seconds:.1f} ms")
    display.note_if_incomplete(found.complete)
