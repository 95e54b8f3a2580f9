"""Every way to write the tokens of one sentence: as typed, respelt, reinflected or joined."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from wazn.encoding.sentence.cues import RESPELT
from wazn.grammars.profiles import in_units
from wazn.grammars.syntax.formalism import SpaceError
from wazn.proofreading.spellings import Reinflection, Respelling, Speller, Spellings
from wazn.proofreading.written import Written
from wazn.service.context import SentenceToken
from wazn.solver.sentence.choices import Choices
from wazn.solver.sentence.options import Option

# So many of a word's options are those of its likeliest stem, in each case and state.
_LIKELY = 6
# A correction is also reinflected if it costs at most this much more than the best spelling of its word.
_LIKELY_WITHIN = in_units(1.5)


class Joining(NamedTuple):
    """Some tokens as one word: their text from `start` to `end` gives way to the `replacement`."""

    error: SpaceError
    start: int
    end: int
    replacement: str = ""
    # It may be reported, but is never made unasked.
    is_doubtful: bool = False


@dataclass(eq=False, slots=True)
class Proposal:
    """It stands for the `tokens`, as the word `typed` after any joining. `cost` is that of its changes."""

    tokens: range
    typed: Spellings
    words: tuple[Choices[Option], ...]
    joining: Joining | None = None
    respelling: Respelling | None = None
    reinflection: Reinflection | None = None
    # The same without its reinflection, if it has one.
    uninflected: "Proposal | None" = None
    cost: int = 0

    @property
    def spelling(self) -> "Proposal":
        return self.uninflected or self

    @property
    def letters(self) -> tuple[str, ...]:
        """Those of each word, before any reinflection."""
        return self.respelling.letters if self.respelling else (self.typed.letters,)

    @property
    def written(self) -> tuple[Written, ...]:
        """Each word, before any reinflection."""
        return self.respelling.written if self.respelling else (self.typed.written,)

    def reinflected(self, change: Reinflection) -> "Proposal":
        return replace(self, words=(change.choices,), reinflection=change, uninflected=self)

    @property
    def joins_a_clitic(self) -> bool:
        return self.joining is not None and self.joining.error.mends == "clitic"

    @property
    def is_a_look_alike(self) -> bool:
        """Only the word's neighbours suggested its respelling."""
        return self.respelling is not None and self.respelling not in self.typed.respellings

    @property
    def least_cost(self) -> int:
        """Whatever its neighbours are."""
        return self.cost + sum([word.costs[0] for word in self.words])

    @property
    def changed(self) -> str:
        """As a span has it."""
        return self.reinflection.error.feature if self.reinflection else RESPELT if self.respelling else ""

    @property
    def changes(self) -> bool:
        return bool(self.joining or self.respelling or self.reinflection)


def spellings_of(
    speller: Speller, tokens: Sequence[SentenceToken], words: Sequence[Spellings]
) -> tuple[list[Proposal], list[Proposal]]:
    """One that keeps each token, and those that respell or join. None has its cost yet."""
    kept = [Proposal(range(at, at + 1), word, (word.kept.choices,)) for at, word in enumerate(words)]
    changes: list[Proposal] = []
    for at, word in enumerate(words):
        changes += [Proposal(range(at, at + 1), word, one.words, respelling=one) for one in word.respellings]
        if at and tokens[at].gap not in ("", "\n"):
            changes += [_with_any_double(one, tokens) for one in _joined(speller, at - 1, tokens, words)]
    return kept, changes


def worth_reinflecting(speller: Speller, spellings: Sequence[Proposal]) -> Iterator[tuple[Proposal, str]]:
    """Each accepted word, and the likely corrections of any other, with its text."""
    least: dict[range, int] = {}
    for one in spellings:
        least[one.tokens] = min(one.least_cost, least.get(one.tokens, one.least_cost))
    for one in spellings:
        # A correction of marks alone has its other endings among its rivals already.
        if one.respelling and one.letters == (one.typed.letters,):
            continue
        if one.respelling and len(one.words) == 1 and one.least_cost <= least[one.tokens] + _LIKELY_WITHIN:
            yield one, speller.context.morphology.grammar.script.write(one.respelling.correction.symbols)
        elif one.typed.standing == "accepted" and not one.respelling:
            yield one, one.typed.text


def _with_any_double(joined: Proposal, tokens: Sequence[SentenceToken]) -> Proposal:
    """A clitic that stands apart may be typed twice as well. One edit then drops it with both spaces."""
    at, joining = joined.tokens.start, joined.joining
    clitic = tokens[at]
    is_doubled = at > 0 and tokens[at - 1].text == clitic.text and clitic.gap not in ("", "\n")
    if not (joining and joined.joins_a_clitic and is_doubled):
        return joined
    longer = joining._replace(end=joining.end + len(clitic.gap + clitic.text))
    return replace(joined, tokens=range(at - 1, joined.tokens.stop), joining=longer)


def _joined(
    speller: Speller, at: int, tokens: Sequence[SentenceToken], words: Sequence[Spellings]
) -> Iterator[Proposal]:
    first, second = tokens[at : at + 2]
    if not {first.kind, second.kind} <= {"word", "fragment"}:
        return
    place, cut = range(at, at + 2), len(first.text)
    letters = speller.context.letters(first.text)
    # A clitic that ends in a stretcher is written apart on purpose.
    is_plain = speller.context.morphology.grammar.script.ignored.isdisjoint(first.text[-1:])
    for error in speller.context.syntax.space_errors:
        if error.mends == "list" or any(
            error.unless.fits(one.facts) for one in words[at + 1].kept.options[:_LIKELY]
        ):
            continue
        if error.mends == "repeat":
            if first.text == second.text and words[at].standing == "accepted":
                joining = Joining(error, cut, 2 * cut + len(second.gap))
                yield Proposal(place, words[at], (words[at].kept.choices,), joining)
            continue
        if error.mends == "contraction":
            if text := error.becomes.get(f"{first.text} {second.text}"):
                word = speller.of(text, "word")
                yield Proposal(
                    place,
                    word,
                    (word.kept.choices,),
                    Joining(error, 0, cut + len(second.gap) + len(second.text), text),
                )
            continue
        if error.mends == "clitic":
            applies = letters in error.words and second.kind == "word" and is_plain
        else:
            is_broken = {words[at].standing, words[at + 1].standing} != {"accepted"}
            is_clitic = (
                letters in speller.context.clitics
                or speller.context.letters(second.text) in speller.context.clitics
            )
            applies = is_broken and not is_clitic and speller.is_accepted(first.text + second.text)
        if applies and not (word := speller.of(first.text + second.text, "word")).refusal:
            joining = Joining(error, cut, cut + len(second.gap))
            yield Proposal(place, word, (word.kept.choices,), joining)
            for one in word.respellings:
                # Joined only to be parted again, they would rival the same words mended one by one.
                if len(one.words) == 1 or error.mends == "clitic":
                    yield Proposal(place, word, one.words, joining, one)
