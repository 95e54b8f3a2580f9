"""The parameters of each route. One that is not listed here is refused, so a misspelt one is not ignored."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from wazn.web.limits import MOST_CHARACTERS, MOST_SUGGESTIONS

Word = Annotated[str, Field(description="One word, with any of its marks.")]
Where = Annotated[
    list[str],
    Field(description="KEY=VALUE: only readings with this lemma, root, pos or feature. Repeatable."),
]


class Named(BaseModel):
    model_config = ConfigDict(extra="forbid")

    grammar: str | None = Field(None, description="A grammar's name. By default, the server's.")


class Judged(Named):
    costs: str | None = Field(None, description="A cost profile's name. By default, the grammar's.")
    n: int = Field(5, ge=0, le=MOST_SUGGESTIONS, description="How many suggestions. 0 only judges.")
    marks: Literal["full", "stem"] | None = Field(
        None, description="A missing mark is an error too: anywhere, or anywhere but in the ending."
    )


class AnalyseRequest(Named):
    word: Word
    where: Where = []


class SuggestRequest(Judged):
    word: Word
    where: Where = []
    max_errors: int | None = Field(None, ge=0, le=3, description="By default, the profile's.")
    override: list[str] = Field([], description="RULE=COST: a cost in place of the profile's. Repeatable.")


class GenerateRequest(Named):
    lemma: str = Field(description="A dictionary form, with all, some or none of its marks.")
    feature: list[str] = Field([], description="NAME=VALUE: only forms with this feature. Repeatable.")


class CheckRequest(Judged):
    text: str = Field(max_length=MOST_CHARACTERS, description="Running text.")
