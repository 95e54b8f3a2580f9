"""What is asked of a text that is checked, and what is found in it."""

from dataclasses import dataclass
from typing import Literal

from wazn.results import ErrorKind, Suggestion
from wazn.service.settings import CostChoice, Pairs


@dataclass(frozen=True)
class Check:
    """What is asked of a text. With `fixing`, each finding says whether its correction is safe."""

    n: int = 5
    marks: Literal["full", "stem"] | None = None
    where: Pairs = ()
    costs: CostChoice = CostChoice()  # noqa: RUF009
    context: bool = True
    style: bool = False
    lang: str = "en"
    fixing: bool = False


@dataclass(frozen=True, slots=True)
class Finding:
    """An error from `start` to `end` of a passage's prose. `safe` may replace it unasked."""

    start: int
    end: int
    kind: ErrorKind
    complete: bool = True
    suggestions: tuple[Suggestion, ...] = ()
    refusal: str | None = None
    safe: str | None = None
    # Why a correction that would be safe is not.
    withheld: str | None = None
