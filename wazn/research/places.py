"""Where an error rule fits between a typed word and its correction, judged by their symbols alone."""

from collections.abc import Iterator

from wazn.encoding.edits import typed_symbol
from wazn.grammars.formalism import ErrorInstance, Grammar, Space
from wazn.grammars.patterns import holds

OTHER = "other"


def fits_typed(instance: ErrorInstance, typed: str, start: int) -> bool:
    """Whether its `after` and `before` hold when its typed side starts here."""
    end = start + len(instance.typed)
    return (not instance.after or holds(instance.after, [*map(typed_symbol, typed[:start][::-1])])) and (
        not instance.before or holds(instance.before, [*map(typed_symbol, typed[end:])])
    )


def plain_instances(
    grammar: Grammar, typed: str, start: int, end: int, correct: str
) -> Iterator[ErrorInstance]:
    """Those that make this one edit whatever the word's derivation is."""
    for instance in grammar.errors_by_typed.get(typed[start:end], ()):
        contextual = instance.left or instance.right
        if correct in instance.correct and not contextual and fits_typed(instance, typed, start):
            yield instance


def kind_of_error(grammar: Grammar, typed: str, right: str) -> str:
    """The rule that the grammar rates likeliest among those of which one use makes the correction.

    No profile and no lexicon has a say, so a pair has its kind whether or not anything finds the answer.
    """
    lost_space = " " in right and right.replace(" ", "", 1) == typed
    rules = [rule for rule in grammar.errors if rule.splits and lost_space and rule.space == Space()]
    for start in range(len(typed) + 1):
        if typed[:start] != right[:start]:
            break
        for end in range(start, len(typed) + 1):
            stop = len(right) - (len(typed) - end)
            if stop >= start and right[stop:] == typed[end:]:
                rules += [one.rule for one in plain_instances(grammar, typed, start, end, right[start:stop])]
    return min(rules, key=lambda rule: (rule.cost, rule.rank)).name if rules else OTHER
