"""The questions that can be asked in bulk. An answer is one JSON object, as bytes.

Bytes are what the cache stores, what workers send back and what `--json` prints, so an answer is
encoded once and decoded only to be shown to a person. A task's repr is part of its cache key.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, Protocol, TypeVar

import msgspec

from wazn.grammars.faults import InputError
from wazn.results import Analyses, Forms, Refusal, Suggestions
from wazn.service.settings import CostChoice, Pairs
from wazn.text.characters import Characters

if TYPE_CHECKING:
    from wazn.service.service import Service

Result = TypeVar("Result")


class Task(Protocol):
    """What `run` returns may be fit only to be encoded."""

    def run(self, service: Service, request: str) -> object: ...


@dataclass(frozen=True)
class Analyse:
    where: Pairs = ()
    best: bool = False

    def run(self, service: Service, request: str) -> Analyses:
        return service.word(request, dict(self.where)).analyses(self.best, service.morphology.printer)


@dataclass(frozen=True)
class Suggest:
    n: int | None = 5
    max_errors: int | None = None
    where: Pairs = ()
    marks: Literal["full", "stem"] | None = None
    costs: CostChoice = CostChoice()  # noqa: RUF009
    lang: str = "en"

    def run(self, service: Service, request: str) -> Suggestions:
        word = service.word(request, dict(self.where), service.profile_for[self.costs])
        wording, printer = service.wording(self.lang), service.morphology.printer
        return word.suggestions(self.n, self.max_errors, self.marks, wording, printer)


@dataclass(frozen=True)
class Generate:
    """A request is `LEMMA Feature=Value…`, with a root in place of the lemma if `from_root`."""

    where: Pairs = ()
    from_root: bool = False

    def run(self, service: Service, request: str) -> Forms:
        lemma, *fields = request.split() or [""]
        features = dict(parse_pairs([*map("=".join, self.where), *fields]))
        # These choose among entries that are spelt alike. They are not features of a form.
        entry = {key: features.pop(key) for key in ("lemma", "root") if key in features}
        gloss = "" if "gloss" in service.grammar.features.domains else features.pop("gloss", "").casefold()
        found = service.morphology.generate(lemma, features, self.from_root)
        kept = (form for form in found.forms if all(getattr(form, key) == entry[key] for key in entry))
        return replace(found, forms=tuple(form for form in kept if gloss in form.gloss.casefold()))


@dataclass(frozen=True)
class DescribeScript:
    """A task, so that it is cached too: a text whose words are all remembered needs no grammar."""

    def run(self, service: Service, request: str) -> Characters:
        return replace(Characters.of(service.grammar.script), untouched=service.grammar.untouched)


@dataclass(frozen=True)
class CheckPersonalWords:
    """A task too, so that a run from the cache gives the same warnings."""

    def run(self, service: Service, request: str) -> list[str]:
        return service.problems_of_words()


def parse_pairs(fields: Iterable[str]) -> Pairs:
    pairs: dict[str, str] = {}
    for field in fields:
        key, _, value = field.partition("=")
        if not key or not value:
            raise InputError(f"{field!r} is not of the form Feature=Value")
        if pairs.setdefault(key, value) != value:
            raise InputError(f"{key} is given twice, as {pairs[key]} and as {value}")
    return tuple(sorted(pairs.items()))


def answer(service: Service, task: Task, request: str) -> bytes:
    try:
        if "\ufffd" in request:
            raise InputError("the request has bytes that cannot be decoded; --encoding names their encoding")
        return msgspec.json.encode(task.run(service, request))
    except InputError as error:
        return msgspec.json.encode(Refusal(request, str(error)))
    except Exception as error:
        error.add_note(f"while answering {request!r}")
        raise


def is_refusal(encoded: bytes) -> bool:
    # A quote inside a JSON string is escaped, so only a key can match. No result ends in a string.
    return encoded.endswith(b'"}') and b',"error":' in encoded


def decode(encoded: bytes, kind: type[Result]) -> Result | Refusal:
    if is_refusal(encoded):
        return msgspec.json.decode(encoded, type=Refusal)
    return msgspec.json.decode(encoded, type=kind)
