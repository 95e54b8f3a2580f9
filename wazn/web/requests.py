"""The parameters of each route. One that is not listed here is refused, so a misspelt one is not ignored."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from wazn.bulk.tasks import parse_pairs
from wazn.service.settings import CostChoice
from wazn.web.limits import MOST_CHARACTERS, MOST_PERSONAL_WORDS, MOST_SUGGESTIONS

Word = Annotated[str, Field(description="One word, with any of its marks.")]
Where = Annotated[
    list[str],
    Field(description="KEY=VALUE: only readings with this lemma, root, pos or feature. Repeatable."),
]
Context = Annotated[bool, Field(description="Take words in their sentences. If false, each alone.")]
Lang = Annotated[
    Literal["en", "ar"], Field(description="The language of the reasons, if the grammar has them in it.")
]


class Named(BaseModel):
    model_config = ConfigDict(extra="forbid")

    grammar: str | None = Field(None, description="A grammar's name. By default, the server's.")


class Costed(Named):
    costs: str | None = Field(None, description="A cost profile's name. By default, the grammar's.")


class MovedCosts(Costed):
    override: list[str] = Field(
        [], description="RULE=COST: a cost in place of the profile's, and of its `pairs`. Repeatable."
    )
    scale: list[str] = Field(
        [], description="RULE=FACTOR: multiplies the rule's cost and those of its `pairs`. Repeatable."
    )

    def choice(self) -> CostChoice:
        return CostChoice(self.costs, parse_pairs(self.override), parse_pairs(self.scale))


class Judged(Costed):
    n: int = Field(5, ge=0, le=MOST_SUGGESTIONS, description="How many suggestions. 0 only judges.")
    marks: Literal["full", "stem"] | None = Field(
        None, description="A missing mark is an error too: anywhere, or anywhere but in the ending."
    )


class AnalyseRequest(Named):
    word: Word
    where: Where = []


class SuggestRequest(Judged, MovedCosts):
    word: Word
    where: Where = []
    lang: Lang = "en"
    max_errors: int | None = Field(None, ge=0, le=3, description="By default, the profile's.")


class GenerateRequest(Named):
    lemma: str = Field(description="A dictionary form, with all, some or none of its marks.")
    feature: list[str] = Field([], description="NAME=VALUE: only forms with this feature. Repeatable.")


class TextRequest(Named):
    text: str = Field(max_length=MOST_CHARACTERS, description="Running text.")
    words: list[str] = Field(
        [],
        max_length=MOST_PERSONAL_WORDS,
        description="Personal words, which take clitics, as with `--words`.",
    )


class FixRequest(Costed, TextRequest):
    context: Context = True
    style: bool = Field(False, description="Also punctuation and the spaces around it.")
    lang: Lang = "en"


class CheckRequest(Judged, FixRequest):
    pass


class VocaliseRequest(TextRequest):
    marks: Literal["full", "stem"] = Field("full", description="`stem` leaves the endings out.")


class SentencesRequest(TextRequest):
    context: Context = True
    best: bool = Field(False, description="Only the chosen reading of each word.")
    lang: Lang = "en"
