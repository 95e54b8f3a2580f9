"""From a word's options to its classes, each of which costs what its best option does."""

from collections.abc import Iterable
from typing import Generic, NamedTuple, TypeVar

from wazn.encoding.sentence.classes import WordClass
from wazn.encoding.sentence.links import Span
from wazn.encoding.sentence.prices import Prices
from wazn.grammars.profiles import in_units
from wazn.solver.sentence.options import Option

Member = TypeVar("Member")
# A word keeps this many classes, and none that costs more than its cheapest by this much.
MOST_CLASSES = 12
DEAREST = in_units(3.5)
RARITY = "scale", "rarity"


class Choices(NamedTuple, Generic[Member]):
    """Cheapest first, with the member that stands for each class."""

    classes: tuple[WordClass, ...]
    costs: tuple[int, ...]
    members: tuple[Member, ...]

    def span(self, start: int, end: int, changed: str = "") -> Span:
        return Span(start, end, self.classes, self.costs, changed)


def cost_of(option: Option, prices: Prices) -> int:
    return in_units(option.rarity * (1 + prices.weights.get(RARITY, 0.0)) + prices.weigh(option.cues))


def choices_among(priced: Iterable[tuple[WordClass, int, Member]], dearest: int = DEAREST) -> Choices[Member]:
    """Each later class costs one unit more, so that a tie goes to the one that was given first."""
    best: dict[WordClass, tuple[int, Member]] = {}
    for word_class, cost, member in sorted(priced, key=lambda one: one[1]):
        best.setdefault(word_class, (cost, member))
    least = next(iter(best.values()))[0]
    kept = [item for item in best.items() if item[1][0] <= least + dearest][:MOST_CLASSES]
    return Choices(
        tuple([word_class for word_class, _ in kept]),
        tuple([cost + rank for rank, (_, (cost, _)) in enumerate(kept)]),
        tuple([member for _, (_, member) in kept]),
    )


def choices_of(options: Iterable[Option], prices: Prices) -> Choices[Option]:
    return choices_among((one.word_class, cost_of(one, prices), one) for one in options)
